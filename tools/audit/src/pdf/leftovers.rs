//! From the PDF to the tables: the words that no row accounts for.

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
    sync::LazyLock,
};

use anchors::tables::{Printing, Row};
use regex::Regex;

use super::{
    document::Document,
    tracer::Tracer,
    word::{LineId, WordId},
};

/// A line that ends in this many figures looks like a row.
const FIGURES_OF_A_ROW: usize = 3;
/// A date and a page number make a few figures, but no more than this.
const MAX_FIGURES_OF_A_RUNNING_LINE: usize = 4;
/// A running header or footer is among this many lines at an edge of its frame.
const EDGE_LINES: usize = 2;
/// This many lines of text are a passage. Fewer may be a caption.
const LINES_OF_A_PASSAGE: usize = 3;

/// The words that the rows of one table have taken.
pub type Taken = HashSet<WordId>;

pub struct Leftovers<'a> {
    document: &'a Document,
    /// One for each line.
    looks_like_row: Vec<bool>,
}

impl<'a> Leftovers<'a> {
    pub fn new(tracer: &Tracer<'a>, printings: &[Printing]) -> Self {
        let document = tracer.document;
        let figures: Vec<_> = (0..document.lines.len()).map(|line| closing_figures(document, line)).collect();
        let mut looks_like_row: Vec<_> = figures.iter().map(|&count| count >= FIGURES_OF_A_ROW).collect();
        for line in running_lines(document) {
            if figures[line] <= MAX_FIGURES_OF_A_RUNNING_LINE {
                looks_like_row[line] = false;
            }
        }
        for line in repeated_heads(tracer, printings) {
            looks_like_row[line] = false;
        }
        Self { document, looks_like_row }
    }

    /// Whether the line ends as a row of figures does, and is no running header or repeated head.
    pub fn looks_like_row(&self, line: LineId) -> bool {
        self.looks_like_row[line]
    }

    /// Whether the table's rows have taken the whole line. Where the table keeps only the last of a row's labels, more
    /// words may stand to their left.
    pub fn is_used_up(&self, printing: Printing, line: LineId, taken: &Taken) -> bool {
        let words: Vec<_> = self.document.words_on(line).collect();
        let first_taken = words.iter().position(|word| taken.contains(word)).unwrap_or(words.len());
        let (to_the_left, rest) = words.split_at(first_taken);
        if !rest.iter().all(|word| taken.contains(word)) {
            return false;
        }
        to_the_left.is_empty() || (to_the_left.iter().any(|&word| self.has_letter(word)) && has_more_labels(printing))
    }

    /// The lines within a table that hold a further row, further words beside a row, or a passage of text.
    pub fn extra_lines(&self, printing: Printing, lines: Range<LineId>, taken: &Taken) -> Vec<LineId> {
        let document = self.document;
        let first = &document.lines[lines.start];
        let last = &document.lines[lines.end - 1];
        let has_taken_word = |line: LineId| document.words_on(line).any(|word| taken.contains(&word));
        let is_text = |line: LineId| {
            !has_taken_word(line)
                && !document.lines[line].is_at_break_between(first, last)
                && document.words_on(line).any(|word| self.has_letter(word))
        };
        // A passage parts two tables, and a row beyond it is the other's.
        let has_passage =
            !has_more_labels(printing) && lines.clone().filter(|&line| is_text(line)).count() >= LINES_OF_A_PASSAGE;

        let is_extra = |&line: &LineId| {
            if has_taken_word(line) {
                !self.is_used_up(printing, line, taken)
            } else {
                self.looks_like_row(line) || (has_passage && is_text(line))
            }
        };
        lines.filter(is_extra).collect()
    }

    fn has_letter(&self, word: WordId) -> bool {
        self.document.words[word].glyphs.iter().any(|glyph| glyph.char.is_alphabetic())
    }
}

/// Whether the text has lines in this table that are in no row.
fn has_more_labels(printing: Printing) -> bool {
    printing.rows().flat_map(Row::lines).count() < printing.lines().count()
}

/// How many figures, sizes and dashes a line ends with.
fn closing_figures(document: &Document, line: LineId) -> usize {
    static FIGURE: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"^(?:[MØ]?[0-9][0-9.,x/°-]*|-)$").expect("a valid pattern"));
    // One word may hold several cells, with rules between them.
    let from_the_right = document.words_on(line).rev().flat_map(|word| document.words[word].text.rsplit('|'));
    let figures: Vec<_> =
        from_the_right.filter(|part| !part.is_empty()).take_while(|part| FIGURE.is_match(part)).collect();
    match figures[..] {
        // A sentence may end in a range, which is one figure.
        [_, "-", _] => 1,
        _ => figures.len(),
    }
}

/// What a running header or footer has in common from page to page.
#[derive(PartialEq, Eq, Hash)]
struct Signature {
    /// Sorted, for facing pages may mirror the line.
    letters: Vec<char>,
    level: i32,
}

/// The lines at a frame's edge that another frame has in the same place, but for their digits.
fn running_lines(document: &Document) -> Vec<LineId> {
    let mut alike: HashMap<Signature, Vec<LineId>> = HashMap::new();
    for (id, line) in document.lines.iter().enumerate() {
        if line.lines_above >= EDGE_LINES && line.lines_below >= EDGE_LINES {
            continue;
        }
        let text = document.text(line.words.clone());
        let mut letters: Vec<_> = text.chars().filter(|char| char.is_alphabetic()).collect();
        letters.sort_unstable();
        alike.entry(Signature { letters, level: line.level.round() as i32 }).or_default().push(id);
    }
    alike.into_values().filter(|lines| lines.len() > 1).flatten().collect()
}

/// The lines near a frame's top that hold a row which an earlier frame has too.
fn repeated_heads(tracer: &Tracer, printings: &[Printing]) -> Vec<LineId> {
    let document = tracer.document;
    let mut lines = Vec::new();
    for traces in printings.iter().flat_map(|&printing| tracer.rows(printing)) {
        for [earlier, later] in traces.array_windows() {
            if document.lines[earlier.line].frame < document.lines[later.line].frame {
                lines.extend(later.word_ids().map(|word| document.words[word].line));
            }
        }
    }
    lines.retain(|&line| document.lines[line].is_near_top());
    lines
}
