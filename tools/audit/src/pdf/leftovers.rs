//! From the PDF to the tables: the words that no row accounts for.

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
    sync::LazyLock,
};

use anchors::tables::Printing;
use regex::Regex;

use super::{
    document::Document,
    trace::{Trace, Tracer},
};

/// The words that rows have taken.
pub type Taken = HashSet<usize>;

pub struct Leftovers<'a> {
    document: &'a Document,
    /// For each line, whether it ends as a row of figures does, and is no running header or repeated head.
    is_row: Vec<bool>,
}

impl<'a> Leftovers<'a> {
    pub fn new(tracer: &Tracer<'a>, printings: &[Printing]) -> Self {
        let document = tracer.document;
        let figures: Vec<_> = (0..document.lines.len()).map(|line| closing_figures(document, line)).collect();
        let mut is_row: Vec<_> = figures.iter().map(|&figures| figures >= 3).collect();
        // A date and a page number make a few figures, but not many.
        for line in running_lines(document).filter(|&line| figures[line] <= 4) {
            is_row[line] = false;
        }
        // A row that an earlier page has too may be a repeated head.
        for traces in printings.iter().flat_map(|&printing| tracer.rows(printing)) {
            let frame = |trace: &Trace| document.lines[trace.line].frame;
            let repeats = traces.array_windows().filter(|[earlier, later]| frame(earlier) < frame(later));
            let lines = repeats.flat_map(|[_, later]| later.words()).map(|word| document.words[word].line);
            lines.filter(|&line| document.lines[line].is_near_top()).for_each(|line| is_row[line] = false);
        }
        Self { document, is_row }
    }

    pub fn is_row(&self, line: usize) -> bool {
        self.is_row[line]
    }

    /// Whether the table's rows have taken the whole line. Where the table keeps only the last of a row's labels, more
    /// words may stand to their left.
    pub fn is_used_up(&self, printing: Printing, line: usize, taken: &Taken) -> bool {
        let mut words = self.document.words_on(line).peekable();
        let before: Vec<_> = std::iter::from_fn(|| words.next_if(|word| !taken.contains(word))).collect();
        words.all(|word| taken.contains(&word))
            && (before.is_empty() || (self.has_letter(before.into_iter()) && has_more_labels(printing)))
    }

    /// The lines within a table that hold a further row, further words beside a row, or a passage of text.
    pub fn within(&self, printing: Printing, lines: Range<usize>, taken: &Taken) -> Vec<usize> {
        let document = self.document;
        let is_touched = |line: usize| document.words_on(line).any(|word| taken.contains(&word));
        let (first, last) = (document.lines[lines.start].frame, document.lines[lines.end - 1].frame);
        let is_text = |&line: &usize| {
            !is_touched(line)
                && !document.lines[line].is_in_margin(first, last)
                && self.has_letter(document.words_on(line))
        };
        // Such a passage parts two tables, and a row beyond it is the other's. One line may be a caption.
        let has_passage = !has_more_labels(printing) && lines.clone().filter(is_text).count() >= 3;
        let is_extra = |&line: &usize| match is_touched(line) {
            true => !self.is_used_up(printing, line, taken),
            false => self.is_row(line) || (has_passage && is_text(&line)),
        };
        lines.filter(is_extra).collect()
    }

    fn has_letter(&self, words: impl Iterator<Item = usize>) -> bool {
        words.flat_map(|word| &self.document.words[word].glyphs).any(|glyph| glyph.char.is_alphabetic())
    }
}

/// Whether the text has lines in this table that are in no row.
fn has_more_labels(printing: Printing) -> bool {
    printing.rows().flat_map(|row| row.lines()).count() < printing.lines().count()
}

/// How many figures, sizes and dashes a line ends with.
fn closing_figures(document: &Document, line: usize) -> usize {
    static FIGURE: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"^(?:[MØ]?[0-9][0-9.,x/°-]*|-)$").expect("a valid pattern"));
    let words = document.words_on(line).rev().flat_map(|word| document.words[word].text.rsplit('|'));
    let figures: Vec<_> = words.filter(|word| !word.is_empty()).take_while(|word| FIGURE.is_match(word)).collect();
    // A sentence may end in a range.
    if matches!(figures[..], [_, "-", _]) { 1 } else { figures.len() }
}

/// The lines at a page's edge that another page has in the same place, but for their digits.
fn running_lines(document: &Document) -> impl Iterator<Item = usize> {
    let mut alike: HashMap<_, Vec<usize>> = HashMap::new();
    for (at, line) in document.lines.iter().enumerate().filter(|(_, line)| line.above.min(line.below) < 2) {
        let mut text: Vec<_> = document.text(line.words.clone()).chars().filter(|char| char.is_alphabetic()).collect();
        // Facing pages may mirror it.
        text.sort_unstable();
        alike.entry((text, line.level.round() as i32)).or_default().push(at);
    }
    alike.into_values().filter(|lines| lines.len() > 1).flatten()
}
