//! From the tables to the text: each cell is on its line, in its place.

use anchors::tables::{self, Row};

use super::{Manual, Outcome, manual::fields, tokens::tokens};
use anchors_report::format::{join, quoted};

pub fn check(manual: &Manual) -> Outcome {
    let mut outcome = Outcome::new("transcription", "each row of each printing says what its line says, cell by cell");
    for row in tables::printings().flat_map(|printing| printing.rows()) {
        let difference = difference(manual, row, row.layout());
        outcome.require(difference.is_none(), || {
            format!("{} ({}): {}", row.table().id(), row.source(), join(difference, ""))
        });
    }
    outcome
}

/// The fields that the row's line should end with: empty for a cell that is merged or blank.
fn expected_fields(row: Row, layout: &str) -> Vec<(&'static str, &'static str)> {
    let mut cells = row.cells().map(|cell| (cell.column().name, cell.printed()));
    if layout.is_empty() {
        return cells.filter(|(_, printed)| !printed.is_empty()).collect();
    }
    let field = |mark| match mark {
        '!' => Some(("between columns", "")),
        'x' => cells.next(),
        _ => cells.next().map(|(column, _)| (column, "")),
    };
    layout.chars().filter_map(field).collect()
}

/// Where only spaces divide a line, its order places the cells if it has one for each column. Any
/// other layout must be that of the same table in another issue, or span each run of rising sizes.
fn spans_are_known(row: Row, layout: &str) -> bool {
    let (table, columns) = (row.table(), row.table().columns());
    let starts = |at: usize| if at == 0 || columns[at].size < columns[at - 1].size { 'x' } else { '<' };
    let issues = tables::all().filter(|other| other.title() == table.title() && other.columns() == columns);
    let mut twins =
        issues.flat_map(|other| other.rows()).filter(|other| other.source().sheet.text != row.source().sheet.text);
    layout.is_empty()
        || (row.is_heading() && layout.chars().eq((0..columns.len()).map(starts)))
        || twins.any(|twin| twin.name() == row.name() && twin.layout() == layout)
}

pub(super) fn difference(manual: &Manual, row: Row, layout: &str) -> Option<String> {
    let (text, expected) = (row.source().sheet.text, expected_fields(row, layout));
    let line = manual.line(text, row.source().line);
    if let Some(mut found) = fields(line) {
        while layout.is_empty() && found.last().is_some_and(|field| field.trim().is_empty()) {
            found.pop();
        }
        for ((column, printed), field) in expected.iter().rev().zip(found.iter().rev()) {
            if tokens(printed) != tokens(field) {
                return Some(format!(
                    "[{column}] is {} in the table and {} in the text",
                    quoted(printed),
                    quoted(field.trim())
                ));
            }
        }
    }
    if fields(line).is_none() && !spans_are_known(row, layout) {
        return Some(format!("only spaces divide the line, and nothing shows that its layout is `{layout}`"));
    }
    // This covers the label, and lines whose fields only spaces divide.
    let (in_table, in_text) = (
        join([row.label()].into_iter().chain(expected.iter().map(|(_, printed)| *printed)), " "),
        manual.passage(text, row.lines()),
    );
    (tokens(&in_table) != tokens(&in_text)).then(|| {
        format!(
            "the table has `{}` and the text `{}`",
            in_table.trim(),
            anchors_report::format::printable(in_text.trim())
        )
    })
}
