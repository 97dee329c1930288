//! What the empty fields of a table mean.

use std::collections::BTreeSet;

use anchors::tables::{Cell, Row, Table};
use anchors_report::format::join;

use crate::marks::{self, MERGED_ABOVE, MERGED_LEFT, PRINTED};

/// An empty field continues the cell to its left, unless an exception says otherwise.
pub const USUAL_MEANING: &str = "merged left";

/// [`USUAL_MEANING`], or else the marks of each column's empty fields, with `x` for a column that has none.
pub fn meaning_of_empty_fields(table: &'static Table) -> String {
    let mut marks_by_column = vec![BTreeSet::new(); table.columns().len()];
    for row in table.rows().filter(|row| !row.is_heading()) {
        for (column_marks, mark) in marks_by_column.iter_mut().zip(marks::of_columns(row.layout())) {
            if mark != PRINTED {
                column_marks.insert(mark);
            }
        }
    }
    if marks_by_column.iter().flatten().all(|&mark| mark == MERGED_LEFT) {
        return USUAL_MEANING.to_owned();
    }
    let written = |marks: &BTreeSet<char>| if marks.is_empty() { PRINTED.to_string() } else { join(marks, "") };
    join(marks_by_column.iter().map(written), " ")
}

/// Whether each of the row's cells is what `layout` says: printed, blank, or its neighbour again.
pub fn fits(row: Row, above: Option<Row>, layout: &str) -> bool {
    let cells = printed_cells(row);
    // Without a layout, all cells are printed or none is.
    if layout.is_empty() {
        return cells.iter().all(|cell| cell.is_empty()) || cells.iter().all(|cell| !cell.is_empty());
    }
    let marks: Vec<char> = marks::of_columns(layout).collect();
    if marks.len() != cells.len() {
        return false;
    }
    let cells_above = above.map(printed_cells).unwrap_or_default();
    cells.iter().enumerate().all(|(column, cell)| match marks[column] {
        PRINTED => !cell.is_empty(),
        MERGED_LEFT => !cell.is_empty() && cells[..column].last() == Some(cell),
        MERGED_ABOVE => cells_above.get(column) == Some(cell),
        _ => cell.is_empty(),
    })
}

fn printed_cells(row: Row) -> Vec<&'static str> {
    row.cells().map(Cell::printed).collect()
}
