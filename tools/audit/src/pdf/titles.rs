//! Tables that only their titles and their order tell apart.

use anchors::tables::{Printing, Row};

use super::{
    document::Document,
    fields::{cell_texts, field_texts},
    glyphs::Glyph,
    place::{Place, Placed},
    spelling::spell_text,
};
use crate::tokens::title_parts;

/// The text in which a table's title may stand: its own lines, and those up to the nearest table above that has another
/// title.
pub struct TitleArea {
    text: String,
}

impl TitleArea {
    pub fn of(document: &Document, printing: Printing, place: &Place, placed: &[Placed]) -> Self {
        let is_other_table_above =
            |other: &&Placed| other.place.lines.end <= place.lines.start && other.printing.title() != printing.title();
        let start = placed.iter().filter(is_other_table_above).map(|other| other.place.lines.end).max().unwrap_or(0);
        let lines = &document.lines[start..place.lines.end];
        let mut words: Vec<_> = lines.iter().flat_map(|line| line.words.clone()).collect();
        document.sort_as_drawn(&mut words);
        Self { text: comparable(words.iter().flat_map(|&word| &document.words[word].glyphs)) }
    }

    pub fn has_title_of(&self, printing: Printing) -> bool {
        title_parts(printing.title()).all(|part| self.text.contains(&comparable_text(part)))
    }
}

/// Whether two tables have the same labels and headings, and other figures.
pub fn look_alike(one: Printing, other: Printing) -> bool {
    let have_same_words = one.rows().map(label_or_heading).eq(other.rows().map(label_or_heading));
    have_same_words && one.rows().map(cell_texts).ne(other.rows().map(cell_texts))
}

fn label_or_heading(row: Row) -> String {
    if row.is_heading() { comparable_text(&field_texts(row).concat()) } else { comparable_text(row.label()) }
}

/// In lower case, and without what may be footnote marks.
fn comparable<'a>(glyphs: impl Iterator<Item = &'a Glyph>) -> String {
    glyphs.filter(|glyph| !glyph.is_optional).flat_map(|glyph| glyph.char.to_lowercase()).collect()
}

fn comparable_text(text: &str) -> String {
    comparable(spell_text(text).iter().flatten())
}
