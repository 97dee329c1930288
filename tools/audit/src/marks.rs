//! The marks of [`Row::layout`], which has one for each field of the row's extracted line.

use anchors::tables::Row;

/// The field holds its cell's text.
pub const PRINTED: char = 'x';
/// The field is empty, and its cell repeats the one to its left.
pub const MERGED_LEFT: char = '<';
/// The field is empty, and its cell repeats the one above.
pub const MERGED_ABOVE: char = '^';
/// The field is empty, and belongs to no column.
pub const NO_COLUMN: char = '!';

/// One mark for each column.
pub fn of_columns(layout: &str) -> impl Iterator<Item = char> {
    layout.chars().filter(|&mark| mark != NO_COLUMN)
}

/// The column before which the row first has a field too many. One at either end is the extraction's padding, and does
/// not count.
pub fn extra_field(row: Row) -> Option<usize> {
    row.layout().trim_matches(NO_COLUMN).find(NO_COLUMN)
}
