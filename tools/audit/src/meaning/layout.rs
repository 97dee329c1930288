//! What the empty fields of a table mean.

use std::collections::BTreeSet;

use anchors::tables::{Row, Table};
use anchors_report::format::join;

/// An empty field continues the cell to its left, unless an exception says otherwise.
pub const USUAL: &str = "merged left";

/// [`USUAL`], or else the marks of each column's empty fields, and `x` for a column with none.
pub fn empty_fields(table: &'static Table, layouts: &[&str]) -> String {
    let mut marks = vec![BTreeSet::new(); table.columns().len()];
    for (_, layout) in table.rows().zip(layouts).filter(|(row, _)| !row.is_heading()) {
        for (column, mark) in marks.iter_mut().zip(layout.replace('!', "").chars()) {
            column.extend(Some(mark).filter(|&mark| mark != 'x'));
        }
    }
    if marks.iter().flatten().all(|&mark| mark == '<') {
        return USUAL.to_owned();
    }
    join(marks.iter().map(|marks| if marks.is_empty() { "x".to_owned() } else { join(marks, "") }), " ")
}

/// Whether each of the row's cells is what `layout` says: printed, blank, or its neighbour again.
pub fn fits(row: Row, above: Option<Row>, layout: &str) -> bool {
    let printed = |row: Row| row.cells().map(|cell| cell.printed()).collect::<Vec<_>>();
    let (cells, above, marks) = (printed(row), above.map(printed), layout.replace('!', ""));
    let is_right = |(at, mark): (usize, char)| match mark {
        'x' => !cells[at].is_empty(),
        '<' => at > 0 && cells[at - 1] == cells[at] && !cells[at].is_empty(),
        '^' => above.as_ref().is_some_and(|above| above[at] == cells[at]),
        _ => cells[at].is_empty(),
    };
    if layout.is_empty() {
        return cells.iter().all(|cell| cell.is_empty() == cells[0].is_empty());
    }
    marks.len() == cells.len() && marks.chars().enumerate().all(is_right)
}
