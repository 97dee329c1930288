//! A row as the cells that CSV and xlsx have in common.

use anchors_input::text::join;

use super::{
    layout::{CarriedCell, Layout},
    row::{InputNotes, Row},
};
use crate::{combination::LOADS, reader::append};

pub trait Cells {
    /// A text that may have the user's words in it.
    fn text(&mut self, text: &str);
    /// One of the program's own words, or several between spaces.
    fn word(&mut self, word: &str);
    fn number(&mut self, number: f32);
    fn line_number(&mut self, line: u64);
    fn flag(&mut self, flag: bool);
    /// `is_number` if a workbook holds it as one.
    fn carried(&mut self, text: &str, is_number: bool);

    fn optional(&mut self, number: Option<f32>) {
        match number {
            Some(number) => self.number(number),
            None => self.word(""),
        }
    }
}

/// Makes a row's cells. Its lists of ids last from row to row.
#[derive(Default)]
pub struct Grid {
    notes: String,
    warnings: String,
    input_notes: InputNotes,
    input_notes_text: String,
}

impl Grid {
    pub fn fill(&mut self, layout: &Layout<'_>, row: &Row<'_>, cells: &mut impl Cells) {
        cells.text(row.id);
        cells.text(row.anchor());
        cells.optional(row.design.map(|design| design.n_rd().0));
        cells.optional(row.design.map(|design| design.v_rd().0));
        cells.word(row.design.map_or("", |design| design.n_mode().name()));
        cells.word(row.design.map_or("", |design| design.v_mode().name()));
        cells.optional(row.utilisation());
        match row.ok() {
            Some(ok) => cells.flag(ok),
            None => cells.word(""),
        }
        cells.text(row.error.unwrap_or_default());

        self.list_notes(row);
        cells.word(&self.notes);
        // An unread column's warning has its name.
        if row.findings.unread.is_empty() {
            cells.word(&self.warnings);
        } else {
            cells.text(&self.warnings);
        }
        cells.word(self.input_notes(row));

        if layout.has_combinations {
            cells.text(row.combination);
        }
        if layout.is_joined {
            match row.joined {
                Some(joined) => cells.line_number(joined.place.line),
                None => cells.word(""),
            }
            for load in LOADS {
                cells.optional(if row.joined.is_some() { row.actions.get(load) } else { None });
            }
        }
        for CarriedCell { text, is_number, .. } in layout.carried(row) {
            cells.carried(text, is_number);
        }
    }

    fn list_notes(&mut self, row: &Row<'_>) {
        self.notes.clear();
        self.warnings.clear();
        if let Some(design) = row.design {
            for note in design.notes() {
                append(&mut self.notes, note.name());
                if note.is_warning() {
                    append(&mut self.warnings, note.name());
                }
            }
        }
        for warning in row.input_warnings() {
            append(&mut self.warnings, &warning.id());
        }
    }

    /// They are mostly those of the row above.
    fn input_notes(&mut self, row: &Row<'_>) -> &str {
        if self.input_notes != row.input_notes() {
            self.input_notes = row.input_notes();
            self.input_notes_text = join(self.input_notes.ids(), " ");
        }
        &self.input_notes_text
    }
}
