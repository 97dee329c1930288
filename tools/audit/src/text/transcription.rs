//! From the tables to the text: each cell is on its line, in its place.

use anchors::tables::{self, Column, Printing, Row};
use anchors_report::format::{printable, quoted};

use crate::{
    manual::{Manual, fields},
    marks,
    outcome::Outcome,
    tokens::tokens,
};

pub fn check(manual: &Manual) -> Outcome {
    let mut outcome = Outcome::new("transcription", "each row of each printing says what its line says, cell by cell");
    for row in tables::printings().flat_map(Printing::rows) {
        let difference = difference(manual, row, row.layout());
        let failure = difference.map(|difference| format!("{} ({}): {difference}", row.table().id(), row.source()));
        outcome.require_none(failure);
    }
    outcome
}

/// The first way in which the row's lines differ from it, if it has this layout.
pub fn difference(manual: &Manual, row: Row, layout: &str) -> Option<String> {
    let source = row.source();
    let expected = expected_fields(row, layout);
    let in_a_field = match fields(manual.line(source.sheet.text, source.line)) {
        Some(found) => difference_in_a_field(&expected, found, layout),
        None if is_layout_known(row, layout) => None,
        None => Some(format!("only spaces divide the line, and nothing shows that its layout is `{layout}`")),
    };
    in_a_field.or_else(|| difference_as_a_whole(manual, row, &expected))
}

/// A field that a row's line should have.
struct Field {
    column: &'static str,
    /// Empty for a cell that is merged or blank.
    printed: &'static str,
}

/// The fields that the row's line should end with.
fn expected_fields(row: Row, layout: &str) -> Vec<Field> {
    let mut cells = row.cells().map(|cell| Field { column: cell.column().name, printed: cell.printed() });
    if layout.is_empty() {
        return cells.filter(|cell| !cell.printed.is_empty()).collect();
    }
    let mut fields = Vec::new();
    for mark in layout.chars() {
        if mark == marks::NO_COLUMN {
            fields.push(Field { column: "between columns", printed: "" });
        } else if let Some(cell) = cells.next() {
            let printed = if mark == marks::PRINTED { cell.printed } else { "" };
            fields.push(Field { printed, ..cell });
        }
    }
    fields
}

/// Compares from the right, because a label may take any number of fields.
fn difference_in_a_field(expected: &[Field], mut found: Vec<&str>, layout: &str) -> Option<String> {
    // Without a layout, empty fields at the end are padding.
    if layout.is_empty() {
        while found.last().is_some_and(|field| field.trim().is_empty()) {
            found.pop();
        }
    }
    for (expected, found) in expected.iter().rev().zip(found.iter().rev()) {
        if tokens(expected.printed) != tokens(found) {
            let in_table = quoted(expected.printed);
            let in_text = quoted(found.trim());
            return Some(format!("[{}] is {in_table} in the table and {in_text} in the text", expected.column));
        }
    }
    None
}

/// This covers the label, and lines whose fields only spaces divide.
fn difference_as_a_whole(manual: &Manual, row: Row, expected: &[Field]) -> Option<String> {
    let mut in_table = row.label().to_owned();
    for field in expected {
        in_table.push(' ');
        in_table.push_str(field.printed);
    }
    let in_text = manual.passage(row.source().sheet.text, row.lines());
    if tokens(&in_table) == tokens(&in_text) {
        return None;
    }
    Some(format!("the table has `{}` and the text `{}`", in_table.trim(), printable(in_text.trim())))
}

/// Whether something shows the layout of a line that only spaces divide.
fn is_layout_known(row: Row, layout: &str) -> bool {
    // With one cell for each column, their order places them.
    layout.is_empty()
        || (row.is_heading() && layout == spanning_runs_of_sizes(row.table().columns()))
        || has_layout_in_another_issue(row, layout)
}

/// The layout of a heading that has one merged cell over each run of rising sizes.
fn spanning_runs_of_sizes(columns: &[Column]) -> String {
    let mark = |index: usize| {
        let starts_a_run = index == 0 || columns[index].size < columns[index - 1].size;
        if starts_a_run { marks::PRINTED } else { marks::MERGED_LEFT }
    };
    (0..columns.len()).map(mark).collect()
}

/// Whether another text prints the same table, and this row of it has this layout there.
fn has_layout_in_another_issue(row: Row, layout: &str) -> bool {
    let table = row.table();
    let issues = tables::all().filter(|other| other.title() == table.title() && other.columns() == table.columns());
    issues.flat_map(|issue| issue.rows()).any(|twin| {
        twin.source().sheet.text != row.source().sheet.text && twin.name() == row.name() && twin.layout() == layout
    })
}
