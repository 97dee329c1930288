//! A row as the cells that CSV and xlsx have in common.

use std::fmt::Write;

use super::{Layout, Row, layout::CarriedCell};
use crate::{loads::LOADS, reader::append};

pub trait Cells {
    /// A text that may have the user's words in it.
    fn text(&mut self, text: &str);
    /// One of the program's own words, or several between spaces.
    fn word(&mut self, word: &str);
    fn number(&mut self, number: f32);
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

/// Makes a row's cells, with a buffer that lasts from row to row.
#[derive(Default)]
pub struct Grid {
    list: String,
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

        self.list.clear();
        for note in row.design.iter().flat_map(|design| design.notes()) {
            append(&mut self.list, note.name());
        }
        cells.word(&self.list);
        self.list.clear();
        for warning in row.warnings() {
            append(&mut self.list, &warning.id());
        }
        cells.text(&self.list);
        self.list.clear();
        for note in row.input_notes() {
            // Writing to a string cannot fail.
            write!(self.list, " {note}").ok();
        }
        cells.word(self.list.trim_start());

        if layout.has_combinations {
            cells.text(row.combination);
        }
        if layout.is_joined {
            cells.carried(&row.joined.map_or(String::new(), |joined| joined.place.line.to_string()), true);
            for load in LOADS {
                cells.optional(row.joined.and_then(|_| row.actions.get(load)));
            }
        }
        for CarriedCell { text, is_number, .. } in layout.carried(row) {
            cells.carried(text, is_number);
        }
    }
}
