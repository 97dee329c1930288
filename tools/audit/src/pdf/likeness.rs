//! Finds the lines that may stand in place of a row that does not read exactly. Nothing here confirms a row.

use std::{
    cmp::Ordering,
    hash::{DefaultHasher, Hash, Hasher},
    ops::Range,
};

use anchors::tables::Row;

use super::{
    document::Document,
    fields::field_texts,
    glyphs::{Glyph, figures},
    spelling::spell_text,
    word::LineId,
};

/// The lines that a wrapped row may take.
const MAX_LINES: usize = 8;
/// Lines that are no more like the row than this are not offered.
const MIN_LIKENESS: f32 = 0.4;
/// Taken off for each line, so that the shorter of two equal runs wins.
const LENGTH_COST: f32 = 0.001;
/// Of the figures' likeness, this much is for their values, and the rest for being as many as the row's.
const WEIGHT_OF_VALUES: f32 = 0.6;
const WEIGHT_OF_COUNT: f32 = 0.4;

/// A run of lines that is like a row.
pub struct Lookalike {
    pub lines: Range<LineId>,
    /// Up to 1.
    pub likeness: f32,
}

/// The content of each line of a document, ready to compare with rows.
pub struct LineContents {
    lines: Vec<Content>,
}

impl LineContents {
    pub fn new(document: &Document) -> Self {
        let content_of = |line: LineId| {
            let words: Vec<_> = document.words_on(line).map(|word| document.words[word].glyphs.as_slice()).collect();
            Content::of(&words)
        };
        Self { lines: (0..document.lines.len()).map(content_of).collect() }
    }

    /// For each line of `within`, the run from there that is most like the row, if that is like enough.
    pub fn lookalikes(&self, row: Row, within: Range<LineId>) -> Vec<Lookalike> {
        let words: Vec<_> = field_texts(row).into_iter().flat_map(spell_text).collect();
        let wanted = Content::of(&words);
        let overlaps: Vec<_> = self.lines[within.clone()].iter().map(|line| Overlap::of(&wanted, line)).collect();

        let mut lookalikes = Vec::new();
        for first_line in within.clone() {
            if let Some(best) = best_run(&wanted, first_line, &overlaps[first_line - within.start..])
                && best.likeness > MIN_LIKENESS
            {
                lookalikes.push(best);
            }
        }
        lookalikes
    }
}

/// The run from `first_line` that is most like `wanted`. `overlaps` are those of that line and the following ones.
fn best_run(wanted: &Content, first_line: LineId, overlaps: &[Overlap]) -> Option<Lookalike> {
    let mut best: Option<Lookalike> = None;
    let mut total = Overlap::default();
    for (length, overlap) in (1..=MAX_LINES).zip(overlaps) {
        total.add(overlap);
        let likeness = total.likeness(wanted) - LENGTH_COST * length as f32;
        if best.as_ref().is_none_or(|best| likeness >= best.likeness) {
            best = Some(Lookalike { lines: first_line..first_line + length, likeness });
        }
    }
    best
}

/// What a text holds, in no order.
struct Content {
    /// Each letter with the one before it.
    letter_pairs: Bag,
    figures: Bag,
}

impl Content {
    fn of(words: &[impl AsRef<[Glyph]>]) -> Self {
        let chars = words.iter().flat_map(AsRef::as_ref).map(|glyph| glyph.char);
        // The space gives the first letter its pair.
        let mut letters = vec![' '];
        letters.extend(chars.filter(|char| char.is_alphabetic()));
        Self {
            letter_pairs: Bag::of(letters.windows(2)),
            figures: Bag::of(words.iter().flat_map(|word| figures(word.as_ref()))),
        }
    }
}

/// Items that may repeat.
struct Bag {
    sorted_hashes: Vec<u64>,
}

impl Bag {
    fn of(items: impl Iterator<Item: Hash>) -> Self {
        let mut sorted_hashes = Vec::new();
        for item in items {
            let mut hasher = DefaultHasher::new();
            item.hash(&mut hasher);
            sorted_hashes.push(hasher.finish());
        }
        sorted_hashes.sort_unstable();
        Self { sorted_hashes }
    }

    fn len(&self) -> usize {
        self.sorted_hashes.len()
    }

    /// How many items both have.
    fn shared_with(&self, other: &Self) -> usize {
        let mut ours = self.sorted_hashes.as_slice();
        let mut theirs = other.sorted_hashes.as_slice();
        let mut shared = 0;
        while let ([our_first, our_rest @ ..], [their_first, their_rest @ ..]) = (ours, theirs) {
            match our_first.cmp(their_first) {
                Ordering::Less => ours = our_rest,
                Ordering::Greater => theirs = their_rest,
                Ordering::Equal => {
                    shared += 1;
                    ours = our_rest;
                    theirs = their_rest;
                }
            }
        }
        shared
    }
}

/// The content of some lines against that of a row.
#[derive(Default)]
struct Overlap {
    letter_pairs: Tally,
    figures: Tally,
}

impl Overlap {
    fn of(wanted: &Content, line: &Content) -> Self {
        Self {
            letter_pairs: Tally::of(&wanted.letter_pairs, &line.letter_pairs),
            figures: Tally::of(&wanted.figures, &line.figures),
        }
    }

    fn add(&mut self, other: &Self) {
        self.letter_pairs.add(&other.letter_pairs);
        self.figures.add(&other.figures);
    }

    /// From 0 to 1. Letters and figures count alike, and lines with under half as many figures are not like at all.
    fn likeness(&self, wanted: &Content) -> f32 {
        if 2 * self.figures.found < wanted.figures.len() {
            return 0.0;
        }
        let for_count = if self.figures.found == wanted.figures.len() { WEIGHT_OF_COUNT } else { 0.0 };
        let of_figures = self.figures.dice(&wanted.figures).map(|dice| WEIGHT_OF_VALUES * dice + for_count);
        let of_letters = self.letter_pairs.dice(&wanted.letter_pairs);
        match (of_letters, of_figures) {
            (Some(of_letters), Some(of_figures)) => f32::midpoint(of_letters, of_figures),
            (Some(only), None) | (None, Some(only)) => only,
            (None, None) => 0.0,
        }
    }
}

/// How many items of one kind some lines have, and how many of them the row has too.
#[derive(Default)]
struct Tally {
    found: usize,
    shared: usize,
}

impl Tally {
    fn of(wanted: &Bag, found: &Bag) -> Self {
        Self { found: found.len(), shared: wanted.shared_with(found) }
    }

    fn add(&mut self, other: &Self) {
        self.found += other.found;
        self.shared += other.shared;
    }

    /// The Sørensen–Dice coefficient, or `None` if neither side has an item.
    fn dice(&self, wanted: &Bag) -> Option<f32> {
        let all = wanted.len() + self.found;
        if all == 0 {
            return None;
        }
        // Several lines may each share the same item.
        let shared = self.shared.min(wanted.len());
        Some(2.0 * shared as f32 / all as f32)
    }
}
