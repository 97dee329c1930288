//! Tables that only their titles and their order tell apart.

use anchors::tables::{Printing, Row};

use super::{document::Document, glyphs::Glyph, pattern, place::Place};

/// Without what may be footnote marks, and in lower case.
fn letters<'a>(glyphs: impl Iterator<Item = &'a Glyph>) -> String {
    glyphs.filter(|glyph| !glyph.is_optional).flat_map(|glyph| glyph.char.to_lowercase()).collect()
}

fn spelled(text: &str) -> String {
    letters(pattern::spell(text).flatten().collect::<Vec<_>>().iter())
}

/// Whether `title` stands in or over the table at `place`, and below any table that has another title than `own`.
/// A title may join a caption and a heading.
pub fn stands_over(document: &Document, title: &str, own: &str, place: &Place, placed: &[(Printing, &Place)]) -> bool {
    let above = placed.iter().filter(|(other, at)| at.lines.end <= place.lines.start && other.title() != own);
    let from = above.map(|(_, at)| at.lines.end).max().unwrap_or(0);
    let mut words: Vec<_> = (from..place.lines.end).flat_map(|line| document.lines[line].words.clone()).collect();
    words.sort_by_key(|&word| document.words[word].drawn);
    let text = letters(words.iter().flat_map(|&word| &document.words[word].glyphs));
    title.split(": ").flat_map(|part| part.split(", ")).all(|part| text.contains(&spelled(part)))
}

/// Whether two tables have the same labels and headings, and other figures.
pub fn look_alike(a: Printing, b: Printing) -> bool {
    let label =
        |row: Row| spelled(&if row.is_heading() { pattern::fields(row).concat() } else { row.label().to_owned() });
    let cells = |row| pattern::fields(row).split_off(1);
    a.rows().map(label).eq(b.rows().map(label)) && a.rows().map(cells).ne(b.rows().map(cells))
}
