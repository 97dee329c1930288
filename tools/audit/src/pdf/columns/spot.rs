//! Where the cells of a row are printed.

use anchors::tables::{Cell, Row, Value};

use crate::{
    marks,
    pdf::{
        document::Document,
        fields::{PrintedCell, printed_cells},
        trace::Trace,
    },
};

/// The index of a printing among those of its text, and of a row in it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct RowId {
    pub table: usize,
    pub row: usize,
}

/// A cell, and where it is printed.
#[derive(Clone, Copy)]
pub struct Spot {
    pub row: RowId,
    pub cell: Cell,
    pub column: usize,
    /// The last column before the row's next printed cell. If it is merged, it may stand anywhere up to there.
    pub last_column: usize,
    /// Its row has no blank or merged cell.
    pub is_in_full_row: bool,
    pub frame: usize,
    pub left: f32,
    pub right: f32,
    pub height: f32,
    /// `None` unless it is a figure, and the word before it on its line is the row's previous figure.
    pub gap_before: Option<Gap>,
}

/// The space between two figures of a row.
#[derive(Clone, Copy)]
pub struct Gap {
    /// How many the extracted line has there.
    pub empty_fields: usize,
    /// In heights of the font.
    pub width: f32,
}

impl Spot {
    pub fn may_span_columns(&self) -> bool {
        self.last_column > self.column
    }
}

/// Whether the row has figures, and also blank or merged cells.
pub fn has_figures_beside_gaps(row: Row) -> bool {
    let printed = printed_cells(row);
    !row.is_heading() && printed.len() < row.cells().count() && printed.iter().any(is_figure)
}

/// An extracted line with a field too many among its cells does not show where they stand.
pub fn has_known_columns(row: Row) -> bool {
    marks::extra_field(row).is_none()
}

fn is_figure(printed: &PrintedCell) -> bool {
    printed.cell.printed_value() != Value::Text
}

/// Every cell of a full row, or else the figures that can be checked.
pub fn of_row(document: &Document, id: RowId, row: Row, trace: &Trace) -> Vec<Spot> {
    let cells = printed_cells(row);
    let column_count = row.cells().count();
    let is_in_full_row = cells.len() == column_count;
    let has_figures_to_check = has_figures_beside_gaps(row) && has_known_columns(row);

    let mut spots = Vec::new();
    for (index, printed) in cells.iter().enumerate() {
        let is_wanted = is_in_full_row || (has_figures_to_check && is_figure(printed));
        if !is_wanted {
            continue;
        }
        let traced = trace.words.iter().filter(|word| word.field == printed.field);
        let words: Vec<_> = traced.map(|word| &document.words[word.id]).collect();
        // One word of the PDF may hold several cells, and then only the first has a position.
        let Some(first_word) = words.first() else { continue };
        let next_printed_column = cells.get(index + 1).map_or(column_count, |next| next.column);
        spots.push(Spot {
            row: id,
            cell: printed.cell,
            column: printed.column,
            last_column: next_printed_column - 1,
            is_in_full_row,
            frame: document.lines[trace.line].frame,
            left: words.iter().map(|word| word.left).fold(f32::MAX, f32::min),
            right: words.iter().map(|word| word.right).fold(f32::MIN, f32::max),
            height: first_word.height,
            gap_before: gap_before(document, row, trace, &cells, index),
        });
    }
    spots
}

/// The gap before the printed cell with this index.
fn gap_before(document: &Document, row: Row, trace: &Trace, cells: &[PrintedCell], index: usize) -> Option<Gap> {
    let previous_cell = cells[..index].last()?;
    if !is_figure(previous_cell) || !is_figure(&cells[index]) {
        return None;
    }
    let start = trace.words.iter().position(|word| word.field == cells[index].field)?;
    let id = trace.words[start].id;
    let previous_id = trace.words[..start].last()?.id;
    let word = &document.words[id];
    let previous_word = &document.words[previous_id];
    if previous_id + 1 != id || previous_word.line != word.line {
        return None;
    }
    Some(Gap { empty_fields: empty_fields_before(row, index), width: (word.left - previous_word.right) / word.height })
}

/// In the extracted line, between the printed cell with this index and the one before it.
fn empty_fields_before(row: Row, index: usize) -> usize {
    let printed_fields: Vec<_> = row.layout().match_indices(marks::PRINTED).map(|(position, _)| position).collect();
    match printed_fields.get(..=index) {
        Some([.., previous, this]) => this - previous - 1,
        _ => 0,
    }
}
