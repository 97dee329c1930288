//! A table and the handles into it. Each leads to the others, so their methods have modules of their own.

use anchors_core::tables::{Lines, Role};

use super::{
    column::Column,
    record::{PlacedRow, PrintingRecord, RowRecord},
};
use crate::source::generated::SheetId;

/// A table as printed, with keys for its rows and columns.
///
/// ```
/// let table = &anchors::tables::HST_2013_STEEL_TENSION;
/// assert_eq!(table.id(), "hst-2013/steel-tension");
/// assert_eq!(table.cell("N_Rd,s HST-R", "M12").unwrap().number(), Some(26.7));
/// ```
///
/// Flash: [1.4 KB](crate#flash "table") for that table, read by row and column.
#[derive(Debug)]
pub struct Table {
    pub(super) id: &'static str,
    pub(super) role: Role,
    pub(super) printing: PrintingRecord,
    pub(super) reprints: &'static [PrintingRecord],
    pub(super) columns: &'static [Column],
    pub(super) rows: &'static [PlacedRow],
}

/// One appearance of a table on a sheet.
#[derive(Debug, Clone, Copy)]
pub struct Printing {
    pub(super) table: &'static Table,
    pub(super) record: &'static PrintingRecord,
}

/// A row of figures or a heading, in one printing of its table.
///
/// ```
/// let row = anchors::tables::HST_2013_STEEL_TENSION.row("N_Rd,s HST-HCR").unwrap();
/// assert!(row.cells().filter_map(|cell| cell.number()).eq([12.9, 21.5, 30.5, 56.3]));
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Row {
    pub(super) table: &'static Table,
    pub(super) record: &'static RowRecord,
    pub(crate) sheet: SheetId,
    pub(super) lines: Lines,
    pub(super) label: &'static str,
}

/// One cell: what is printed, what it means, and any known fault.
///
/// ```
/// let cell = anchors::tables::HST_2013_STEEL_TENSION.cell("N_Rd,s HST-R", "M12").unwrap();
/// assert_eq!((cell.number(), cell.unit(), cell.source().line), (Some(26.7), "kN", 274));
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Cell {
    pub(super) row: Row,
    pub(super) column: &'static Column,
    pub(super) index: usize,
    pub(super) printed: &'static str,
}

/// Lines that look like a table and are not transcribed.
#[derive(Debug)]
pub struct Omission {
    pub(super) sheet: SheetId,
    pub(super) lines: Lines,
    pub(super) title: &'static str,
    pub(super) reason: &'static str,
}
