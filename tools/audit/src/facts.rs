//! Finding the cells that a cross-check compares.

use anchors::{
    Anchor, Setting,
    tables::{self, Cell, Role, Value},
};

/// Every cell that is not a heading, once however often its table is printed.
pub fn cells() -> impl Iterator<Item = Cell> {
    tables::all().flat_map(|table| table.rows()).filter(|row| !row.is_heading()).flat_map(|row| row.cells())
}

/// Which values a check compares.
#[derive(Clone, Copy, PartialEq)]
pub enum View {
    /// As printed, so that each erratum's fault is found again.
    Printed,
    /// As the errata read them, so that each reading is seen to mend its fault.
    Read,
}

impl View {
    pub fn value(self, cell: Cell) -> Value {
        if self == Self::Printed { cell.printed_value() } else { cell.value() }
    }

    pub fn figure(self, cell: Cell) -> Option<f32> {
        if let Value::Number(number) = self.value(cell) { Some(number) } else { None }
    }

    /// The figures of these symbols.
    pub fn figures<'a>(self, symbols: &'a [&str]) -> impl Iterator<Item = (Cell, f32)> + 'a {
        let rows = tables::all().flat_map(|table| table.rows()).filter(|row| symbols.contains(&row.symbol()));
        rows.flat_map(|row| row.cells()).filter_map(move |cell| Some((cell, self.figure(cell)?)))
    }

    /// Each figure of `first` with each figure of `second` that one sheet prints for the same anchor in
    /// the same state. The sheets' own results are left out, for each has a geometry of its own.
    pub fn pairs(self, first: &str, second: &str) -> Vec<([Cell; 2], f32, f32)> {
        let of =
            |symbol| self.figures(&[symbol]).filter(|&(cell, _)| role(cell) != Role::Precalculated).collect::<Vec<_>>();
        let (mut pairs, seconds) = (Vec::new(), of(second));
        for (a, x) in of(first) {
            let matches = |b: Cell| {
                a.source().sheet.id == b.source().sheet.id && same_anchor(a, b) && agree(a.state(), b.state())
            };
            pairs.extend(seconds.iter().filter(|&&(b, _)| matches(b)).map(|&(b, y)| ([a, b], x, y)));
        }
        pairs
    }
}

pub fn role(cell: Cell) -> Role {
    cell.row().table().role()
}

/// Whether two cells are about the same anchors at the same depth, whatever their sheet and state.
pub fn same_anchor(a: Cell, b: Cell) -> bool {
    let (mut one, other) = (a.row().variants(), b.row().variants());
    let shares_variant = one.clone().count() == 0
        || other.clone().count() == 0
        || one.any(|name| other.clone().any(|each| each == name));
    a.column().size.is_some()
        && a.column().size == b.column().size
        && agree(a.column().h_ef, b.column().h_ef)
        && shares_variant
}

/// Equal, unless one leaves it open.
pub fn agree<T: PartialEq>(a: Option<T>, b: Option<T>) -> bool {
    a.is_none() || b.is_none() || a == b
}

/// The figure that the same table prints in the same column for `symbol`, in the nearest row above.
pub fn above(cell: Cell, symbol: &str) -> Option<f32> {
    let rows = cell.row().table().rows().take_while(|row| row.source().line < cell.source().line);
    rows.filter(|row| row.symbol() == symbol).last()?.cell(cell.column().name)?.number()
}

/// The settings that a cell is about: its column's depth, or else the printed one.
pub fn settings(cell: Cell) -> impl Iterator<Item = Setting> {
    cell.anchors().flat_map(Anchor::settings).filter(move |setting| agree(cell.column().h_ef, Some(setting.h_ef())))
}

/// The tolerance for a printed resistance: 0.1 kN and 1%.
pub fn is_close(calculated: f32, printed: f32) -> bool {
    (calculated - printed).abs() <= 0.1 + 0.01 * printed
}

/// Whether `printed` is `exact`, rounded to two decimals or to its own if it has more.
pub fn rounds_to(exact: f32, printed: f32) -> bool {
    (exact - printed).abs() <= 0.005_01
}
