//! The rows of a CSV file or of a sheet, from its header on.

mod csv;
mod csv_file;
mod dialect;
mod error;
mod foreign;
mod lines;
mod rows;
mod search;
mod sheet_choice;

use std::io::{Cursor, Read};

use anchors_dialect::read_up_to;

pub use self::{dialect::Dialect, error::TableError, foreign::ForeignFile, rows::Table, search::MAX_TITLES};
use crate::{names::Names, workbook};

/// Reads up to the header. `sheet` chooses among a workbook's.
pub fn open<'a>(
    mut input: Box<dyn Read + Send + 'a>,
    names: &Names,
    sheet: Option<&str>,
) -> Result<Table<'a>, TableError> {
    let start = read_up_to(&mut input, 4)?;
    let is_workbook = workbook::is_workbook(&start);
    let is_utf_16 = start.contains(&0) || matches!(start[..], [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]);
    let input = Box::new(Cursor::new(start).chain(input));
    if is_workbook { sheet_choice::open(input, names, sheet) } else { csv_file::open(input, names, is_utf_16) }
}
