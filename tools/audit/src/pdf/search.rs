//! Follows a row through a PDF word by word: along a line, down a wrapped cell, and on to the next cell.

use std::ops::Range;

use super::{
    document::{Document, Word},
    pattern::{Field, LABEL, Pattern},
    trace::Trace,
};

/// How many lines away a cell that spans many rows may be printed.
const REACH: usize = 40;
/// How many words the search from one start may take back before it gives up.
const PATIENCE: usize = 200;

/// At most one for each word that the row could start with.
pub fn traces(document: &Document, pattern: &Pattern) -> Vec<Trace> {
    let from = |word| Search { document, pattern, path: Vec::new(), retreats: 0 }.take(word, 0);
    starts(document, pattern, 0, 0..document.lines.len()).filter_map(from).collect()
}

/// The words on `lines` that may be read from step `at`.
fn starts<'a>(
    document: &'a Document,
    pattern: &Pattern,
    at: usize,
    lines: Range<usize>,
) -> impl Iterator<Item = usize> + use<'a> {
    let glyph = |at: usize| pattern.steps.get(at).map(|step| step.glyph);
    glyph(at).map(|first| document.starting(first, glyph(at + 1), lines)).into_iter().flatten()
}

struct Search<'a> {
    document: &'a Document,
    pattern: &'a Pattern<'a>,
    path: Vec<(usize, Field)>,
    retreats: usize,
}

impl Search<'_> {
    fn word(&self, word: usize) -> &Word {
        &self.document.words[word]
    }

    fn is_free(&self, word: usize) -> bool {
        self.path.iter().all(|&(taken, _)| taken != word)
    }

    /// The words among these that the row has not taken, footnote marks aside.
    fn others(&self, words: Range<usize>) -> impl Iterator<Item = usize> {
        words.filter(|&word| !self.word(word).is_mark() && self.is_free(word))
    }

    /// Each step that `word` can lead to from step `at`.
    fn read(&self, word: usize, at: usize) -> Vec<usize> {
        let (next, mut ends) = (self.word(word), Vec::new());
        // The mark `c)` is not the symbol c, though it may be the end of `(d / c)`.
        if next.is_mark()
            && next.glyphs[0].char.is_alphabetic()
            && next.text.contains(')')
            && !self.pattern.steps[at].closes_a_bracket
        {
            return ends;
        }
        let link = self.path.last().map_or(next.glyphs[0].link, |&(last, _)| self.word(last).link_to(next));
        self.pattern.read(at, &next.glyphs, link, &mut ends);
        ends.retain(|&end| end > at);
        ends
    }

    /// Reads `word` from step `at`, and then the rest of the row.
    fn take(&mut self, word: usize, at: usize) -> Option<Trace> {
        self.read(word, at).into_iter().find_map(|end| {
            if self.retreats > PATIENCE || self.passes_over_a_cell(word, at, end) {
                return None;
            }
            self.path.push((word, self.pattern.steps[at].field));
            let trace = if end == self.pattern.steps.len() { self.finish() } else { self.go_on(word, end) };
            self.path.pop();
            self.retreats += 1;
            trace
        })
    }

    fn go_on(&mut self, last: usize, at: usize) -> Option<Trace> {
        let word = self.word(last);
        let next = (last + 1..self.document.words.len()).find(|&word| self.is_free(word));
        let drawn = word.drawn_next.filter(|&drawn| self.is_free(drawn));
        // A phrase is taken whole. One that is entered in its middle is not left for another line either.
        let may_jump = !(word.is_joined && drawn.is_some()) && self.word(self.path[0].0).starts_phrase;
        let may_take = |&drawn: &usize| word.is_joined || (may_jump && self.is_within_reach(last, drawn, at));
        // The order of drawing proves nothing, but it is mostly right and so saves time.
        let likely = [next, drawn.filter(|drawn| Some(*drawn) != next).filter(may_take)];
        let mark = [drawn.filter(|_| word.is_joined), next]
            .into_iter()
            .flatten()
            .find(|&word| word > last && self.word(word).is_mark());
        (likely.into_iter().find_map(|word| self.take(word?, at)))
            .or_else(|| may_jump.then(|| self.jump(last, at, likely))?)
            .or_else(|| {
                self.retreats += 1;
                self.go_on(mark.filter(|_| self.retreats <= PATIENCE)?, at)
            })
    }

    /// To the nearest phrase that leads on, other than those `tried`.
    fn jump(&mut self, last: usize, at: usize, tried: [Option<usize>; 2]) -> Option<Trace> {
        let line = self.word(last).line;
        let mut around: Vec<_> = starts(self.document, self.pattern, at, line.saturating_sub(REACH)..line + REACH)
            .filter(|&word| self.word(word).starts_phrase && !tried.contains(&Some(word)))
            .filter(|&word| {
                !self.read(word, at).is_empty() && self.is_free(word) && self.is_within_reach(last, word, at)
            })
            .collect();
        around.sort_by_key(|&word| (self.word(word).line.abs_diff(line), word));
        around.into_iter().find_map(|word| self.take(word, at))
    }

    /// Whether a row may go on from one word to the other, if that is not the next in reading order.
    fn is_within_reach(&self, from: usize, to: usize, at: usize) -> bool {
        let (last, next) = (self.word(from), self.word(to));
        let (upper, lower) = (self.document.line_of(from), self.document.line_of(to));
        if last.line == next.line {
            // Past the cells of a row above.
            let mut passed = self.others(from + 1..to).enumerate();
            return to > from && passed.all(|(nth, word)| nth < 2 && self.read(word, at).is_empty());
        }
        let turns_the_page = lower.frame == upper.frame + 1
            && (upper.is_near_bottom() && self.others(from + 1..upper.words.end).next().is_none())
            && (lower.is_near_top() && self.others(lower.words.start..to).next().is_none());
        let wraps = || {
            let field = self.pattern.steps[at].field;
            let cell = self.path.iter().rev().take_while(|&&(_, of)| of == field);
            let left = cell.map(|&(word, _)| self.word(word).left).fold(f32::MAX, f32::min);
            // In a centred cell the first word of a long line may end before a short line starts.
            let is_below = next.left < last.right && (next.right > left || next.is_joined);
            next.line > last.line && left < f32::MAX && is_below && self.has_clear_view(to, last.line)
        };
        let enters_a_cell =
            || last.is_left_of(next) && !self.pattern.is_inside_a_number(at) && self.has_clear_view(from, next.line);
        turns_the_page || (last.line.abs_diff(next.line) <= REACH && (wraps() || enters_a_cell()))
    }

    /// A cell of one word is not sought on another line when this one has a word in its place.
    fn passes_over_a_cell(&self, word: usize, at: usize, end: usize) -> bool {
        let Some(&(last, field)) = self.path.last() else { return false };
        let (next, line) = (self.word(word), self.document.line_of(last));
        !line.words.contains(&word)
            && !self.pattern.is_spanning(field)
            && (self.pattern.is_boundary(at) && self.pattern.is_boundary(end))
            && self.others(last + 1..line.words.end).any(|other| self.word(other).overlaps(next))
    }

    fn finish(&self) -> Option<Trace> {
        let last_cell = self.path.iter().rfind(|&&(_, field)| !self.pattern.is_spanning(field));
        let anchor = self.path.iter().find(|(_, field)| last_cell.is_none_or(|last| last.1 == *field))?;
        let line = self.word(anchor.0).line;
        let fits = self.cells_are_in_order() && self.path.iter().all(|&(word, _)| self.has_clear_view(word, line));
        fits.then(|| Trace { words: self.path.clone(), line })
    }

    /// Either as running text, or side by side as in a grid.
    fn cells_are_in_order(&self) -> bool {
        let cells = &self.path[self.path.partition_point(|&(_, field)| field == LABEL)..];
        let is_left_of_later_cells = |&(word, field): &(usize, Field)| {
            cells.iter().all(|&(other, later)| later <= field || self.word(word).is_left_of(self.word(other)))
        };
        cells.is_sorted() || cells.iter().all(is_left_of_later_cells)
    }

    /// A word belongs to the row on `line` only if no other row's word stands between them, or in its place.
    fn has_clear_view(&self, word: usize, line: usize) -> bool {
        let (own, lines) = (self.word(word), &self.document.lines);
        let (top, bottom) = (own.line.min(line), own.line.max(line));
        let is_margin =
            |at: usize| top < at && at < bottom && lines[at].is_in_margin(lines[top].frame, lines[bottom].frame);
        let between = (top..=bottom).filter(|&at| at != own.line && !is_margin(at));
        let mut others = between.flat_map(|at| self.document.words_on(at));
        !others.any(|other| self.word(other).overlaps(own) && self.is_free(other))
    }
}
