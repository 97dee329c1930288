//! The parts of a row that a PDF prints.

use anchors::tables::{Cell, Row};

/// A row's label, or one of its printed cells counted from 1.
pub type Field = usize;
pub const LABEL: Field = 0;

/// A cell with text of its own, which merged and blank cells lack.
pub struct PrintedCell {
    pub cell: Cell,
    pub column: usize,
    pub field: Field,
}

pub fn printed_cells(row: Row) -> Vec<PrintedCell> {
    let mut printed = Vec::new();
    for (column, cell) in row.cells().enumerate() {
        if cell.merge().is_none() && !cell.printed().is_empty() {
            printed.push(PrintedCell { cell, column, field: printed.len() + 1 });
        }
    }
    printed
}

/// The text of each printed cell.
pub fn cell_texts(row: Row) -> Vec<&'static str> {
    printed_cells(row).iter().map(|printed| printed.cell.printed()).collect()
}

/// The text of each field.
pub fn field_texts(row: Row) -> Vec<&'static str> {
    let mut texts = vec![row.label()];
    texts.extend(cell_texts(row));
    texts
}
