//! What a cell holds.

/// What a cell says. Numbers are in the cell's [unit](crate::tables::Cell::unit).
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// A figure.
    Number(f32),
    /// A lower bound, such as `≥ 3.68`.
    AtLeast(f32),
    /// A range, such as `10-12`.
    Range(f32, f32),
    /// A dash: the product is not offered so.
    NotOffered,
    /// "No pull-out": the mode does not govern.
    NotDecisive,
    /// Nothing is printed.
    Blank,
    /// Words or a formula: see [`Cell::printed`](crate::tables::Cell::printed).
    Text,
}

/// The neighbour that a merged cell repeats.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Merge {
    /// The cell to its left.
    Left,
    /// The cell above.
    Above,
}
