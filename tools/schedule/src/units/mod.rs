//! Units that stand apart from a number: in a column of units, in a heading, in a title or in a name.

mod doubt;
mod measure;
mod mentions;
mod stated;
mod words;

pub use self::{
    doubt::UnitDoubt,
    measure::{Measured, Quantity, measure_below_name, measure_in},
    mentions::Mentions,
    stated::{Implied, LoadUnits, LoadUnitsError, Stated},
    words::{bare, is_load, is_unclear, is_unmistakable, words},
};
