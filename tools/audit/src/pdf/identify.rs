//! Which of the manual's texts a PDF is.
//!
//! A text shows by its distinctive rows: those whose cells no other text prints.

use std::collections::{HashMap, HashSet};

use anchors::tables::{self, Printing, Row};
use anchors_report::printed_view::texts;

use super::{error::Error, fields::cell_texts, trace::Trace, tracer::Tracer};

/// A row with fewer printed cells is not distinctive.
const MIN_CELLS: usize = 2;
/// One distinctive row could be found by chance.
const MIN_ROWS_FOUND: usize = 2;
/// A text counts only if its share of rows found is more than this part of the best text's.
const MIN_PART_OF_BEST: f32 = 0.25;

/// Which text a PDF is expected to be. A text is named as in [`Sheet::text`](anchors::Sheet::text), such as `hsa`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Expected {
    /// Its tables must show which it is.
    AnyText,
    /// It must be this text.
    Text(&'static str),
    /// It is this text, unless its tables plainly show one other.
    TextIfInDoubt(&'static str),
}

pub fn text(tracer: &Tracer, expected: Expected) -> Result<&'static str, Error> {
    let found = texts_shown(tracer);
    match (expected, found.as_slice()) {
        (Expected::AnyText | Expected::TextIfInDoubt(_), &[only]) => Ok(only),
        (Expected::AnyText, []) => Err(Error::UnknownText),
        (Expected::AnyText, _) => Err(Error::SeveralTexts { found }),
        (Expected::Text(expected) | Expected::TextIfInDoubt(expected), _) => confirm(tracer, expected, found),
    }
}

/// Where no text shows, any one row of the expected text will do.
fn confirm(tracer: &Tracer, expected: &'static str, found: Vec<&'static str>) -> Result<&'static str, Error> {
    if found.contains(&expected) {
        Ok(expected)
    } else if !found.is_empty() {
        Err(Error::OtherText { expected, found })
    } else if body_rows(expected).iter().any(|row| row.is_found(tracer)) {
        Ok(expected)
    } else {
        Err(Error::OtherDocument { expected })
    }
}

struct Evidence {
    text: &'static str,
    /// Of the text's distinctive rows.
    share_found: f32,
}

/// The texts that the PDF plainly holds.
fn texts_shown(tracer: &Tracer) -> Vec<&'static str> {
    let mut texts_by_cells: HashMap<_, HashSet<_>> = HashMap::new();
    for row in tables::printings().flat_map(Printing::rows) {
        texts_by_cells.entry(cell_texts(row)).or_default().insert(row.source().sheet.text);
    }
    let is_distinctive = |row: Row| {
        let cells = cell_texts(row);
        cells.len() >= MIN_CELLS && texts_by_cells[&cells].len() == 1
    };

    let mut evidence = Vec::new();
    for text in texts() {
        let mut distinctive = body_rows(text);
        distinctive.retain(|body_row| is_distinctive(body_row.row));
        let found = distinctive.iter().filter(|row| row.is_found(tracer)).count();
        if found >= MIN_ROWS_FOUND {
            evidence.push(Evidence { text, share_found: found as f32 / distinctive.len() as f32 });
        }
    }
    let best_share = evidence.iter().map(|each| each.share_found).fold(0.0, f32::max);
    evidence.retain(|each| each.share_found > MIN_PART_OF_BEST * best_share);
    evidence.iter().map(|each| each.text).collect()
}

/// A row that is no heading.
struct BodyRow {
    row: Row,
    printing: Printing,
    index: usize,
}

fn body_rows(text: &str) -> Vec<BodyRow> {
    let mut rows = Vec::new();
    for printing in tables::printings().filter(|printing| printing.sheet().text == text) {
        for (index, row) in printing.rows().enumerate() {
            if !row.is_heading() {
                rows.push(BodyRow { row, printing, index });
            }
        }
    }
    rows
}

impl BodyRow {
    /// Whether it reads exactly somewhere, with nothing else on its line.
    fn is_found(&self, tracer: &Tracer) -> bool {
        let fills_its_line =
            |trace: &Trace| tracer.document.words_on(trace.line).all(|word| trace.word_ids().any(|own| own == word));
        tracer.row(self.printing, self.index).iter().any(|trace| fills_its_line(trace))
    }
}
