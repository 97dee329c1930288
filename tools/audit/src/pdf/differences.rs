//! Says how some words differ from the row that they stand in place of.

use anchors::tables::Row;
use anchors_report::review::Difference;

use super::{
    document::Document,
    fields::{field_texts, printed_cells},
    glyphs::figures,
    spelling::spell_text,
    word::WordId,
};

/// Cell by cell where that is possible, and otherwise as a whole. It is never empty.
pub fn between(document: &Document, row: Row, mut words: Vec<WordId>) -> Vec<Difference> {
    let is_one_line = words.iter().all(|&word| document.words[word].line == document.words[words[0]].line);
    if is_one_line {
        words.sort_unstable();
    } else {
        // The order of drawing keeps wrapped cells together.
        document.sort_as_drawn(&mut words);
    }
    if let Some(differences) = by_cell(document, row, &words) {
        return differences;
    }
    let table = field_texts(row).join(" ").trim().to_owned();
    vec![Difference { column: None, table, pdf: document.text(words) }]
}

/// A figure of the PDF.
struct Found {
    figure: String,
    /// The index of its word among those that are compared.
    position: usize,
}

/// The cells whose figures differ. `None` unless the words have as many figures as the row, those of its label are the
/// same, and some cell's are not.
fn by_cell(document: &Document, row: Row, words: &[WordId]) -> Option<Vec<Difference>> {
    let mut found = Vec::new();
    for (position, &word) in words.iter().enumerate() {
        found.extend(figures(&document.words[word].glyphs).into_iter().map(|figure| Found { figure, position }));
    }
    let mut unread = found.as_slice();

    let in_label = figures_of(row.label());
    if !are_the_same(&in_label, unread.split_off(..in_label.len())?) {
        return None;
    }
    let mut differences = Vec::new();
    for printed in printed_cells(row) {
        let in_table = figures_of(printed.cell.printed());
        let in_pdf = unread.split_off(..in_table.len())?;
        if !are_the_same(&in_table, in_pdf) {
            let its_words = &words[in_pdf.first()?.position..=in_pdf.last()?.position];
            differences.push(Difference {
                column: Some(printed.cell.column().name),
                table: printed.cell.printed().to_owned(),
                pdf: document.text(its_words.iter().copied()),
            });
        }
    }
    if !unread.is_empty() || differences.is_empty() {
        return None;
    }
    Some(differences)
}

fn figures_of(text: &str) -> Vec<String> {
    spell_text(text).iter().flat_map(|word| figures(word)).collect()
}

fn are_the_same(in_table: &[String], in_pdf: &[Found]) -> bool {
    in_table.iter().eq(in_pdf.iter().map(|found| &found.figure))
}
