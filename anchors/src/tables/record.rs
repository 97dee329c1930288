//! How the generator stores a table's parts.

use super::Value;
use crate::CrackState;

/// The first and the last line of something.
pub type Lines = (u16, u16);

#[derive(Debug)]
pub struct PrintingRecord {
    pub sheet: u8,
    pub lines: Lines,
    pub title: &'static str,
    pub notes: &'static str,
    /// The lines and label of each row. Empty in the printing that the rows themselves describe.
    pub rows: &'static [(Lines, &'static str)],
}

#[derive(Debug)]
pub struct RowRecord {
    pub lines: Lines,
    pub label: &'static str,
    /// The cells, joined by `|`.
    pub printed: &'static str,
    pub keys: Keys,
    pub layout: &'static str,
    /// Empty in a heading.
    pub values: &'static [Value],
    /// The column, erratum and reading of each cell at fault.
    pub marks: &'static [(u8, u16, Value)],
}

/// A row's name, symbol, unit, variants (joined by `|`), state and case.
#[derive(Debug)]
pub struct Keys(
    pub &'static str,
    pub &'static str,
    pub &'static str,
    pub &'static str,
    pub Option<CrackState>,
    pub &'static str,
);

pub const fn heading(lines: Lines, label: &'static str, layout: &'static str, printed: &'static str) -> RowRecord {
    RowRecord { lines, label, printed, keys: Keys("", "", "", "", None, ""), layout, values: &[], marks: &[] }
}
