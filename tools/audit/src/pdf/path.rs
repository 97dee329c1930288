//! The words that a row has taken so far, and the rules of where its next word may stand.

use std::ops::Range;

use super::{
    document::Document,
    fields::{Field, LABEL},
    pattern::{Pattern, StepId},
    trace::{Trace, TracedWord},
    word::{LineId, Word, WordId},
};

/// How many lines away a cell that spans many rows may be printed.
pub const MAX_LINES_AWAY: usize = 40;
/// How many words of other rows may stand between two of a row's words on one line.
const MAX_WORDS_PASSED: usize = 2;

pub struct Path<'a> {
    pub document: &'a Document,
    pub pattern: &'a Pattern<'a>,
    /// In the row's order.
    pub words: Vec<TracedWord>,
}

impl<'a> Path<'a> {
    pub fn word(&self, id: WordId) -> &'a Word {
        &self.document.words[id]
    }

    /// Whether the row has not taken this word.
    pub fn is_free(&self, id: WordId) -> bool {
        self.words.iter().all(|taken| taken.id != id)
    }

    /// The free words among these, footnote marks aside.
    fn free_among(&self, ids: Range<WordId>) -> impl Iterator<Item = WordId> {
        ids.filter(|&id| !self.word(id).is_mark() && self.is_free(id))
    }

    /// Each later step that this word can lead to from `step`.
    pub fn read(&self, id: WordId, step: StepId) -> Vec<StepId> {
        let word = self.word(id);
        // The mark `c)` is not the symbol c, unless a bracket closes after that in the row too, as in `(d / c)`.
        let is_lettered_mark = word.is_mark() && word.glyphs[0].char.is_alphabetic() && word.text.contains(')');
        if is_lettered_mark && !self.pattern.steps[step].glyph.is_optional {
            return Vec::new();
        }
        let link = match self.words.last() {
            Some(last) => self.word(last.id).link_to(word),
            None => word.glyphs[0].link,
        };
        let mut ends = self.pattern.read(step, &word.glyphs, link);
        ends.retain(|&end| end > step);
        ends
    }

    /// Whether the row may go on at `step` from one word to another that is not the next in reading order.
    pub fn may_move(&self, from: WordId, to: WordId, step: StepId) -> bool {
        let from_line = self.word(from).line;
        let to_line = self.word(to).line;
        if from_line == to_line {
            return self.moves_along_line(from, to, step);
        }
        if self.turns_the_page(from, to) {
            return true;
        }
        from_line.abs_diff(to_line) <= MAX_LINES_AWAY
            && (self.wraps_within_cell(from, to, step) || self.enters_next_cell(from, to, step))
    }

    /// To the right, past a few words that cannot be this row's, such as the merged cells of a row above.
    fn moves_along_line(&self, from: WordId, to: WordId, step: StepId) -> bool {
        if to <= from {
            return false;
        }
        let passed: Vec<_> = self.free_among(from + 1..to).take(MAX_WORDS_PASSED + 1).collect();
        passed.len() <= MAX_WORDS_PASSED && passed.iter().all(|&id| self.read(id, step).is_empty())
    }

    /// From the end of a line at the bottom of one frame, to the start of a line at the top of the next.
    fn turns_the_page(&self, from: WordId, to: WordId) -> bool {
        let upper = self.document.line_of(from);
        let lower = self.document.line_of(to);
        if lower.frame != upper.frame + 1 || !upper.is_near_bottom() || !lower.is_near_top() {
            return false;
        }
        let ends_its_line = self.free_among(from + 1..upper.words.end).next().is_none();
        let starts_its_line = self.free_among(lower.words.start..to).next().is_none();
        ends_its_line && starts_its_line
    }

    /// Down to a further line of the cell that is being read.
    fn wraps_within_cell(&self, from: WordId, to: WordId, step: StepId) -> bool {
        let last = self.word(from);
        let next = self.word(to);
        let Some(cell_left) = self.left_edge_of(self.pattern.steps[step].field) else { return false };
        // In a centred cell the first word of a long line may end before a short line starts.
        let is_under_cell = next.left < last.right && (next.right > cell_left || next.is_joined_to_next);
        next.line > last.line && is_under_cell && self.has_clear_view(to, last.line)
    }

    /// Of the field's words, if it is the one that was read last.
    fn left_edge_of(&self, field: Field) -> Option<f32> {
        let in_field = self.words.iter().rev().take_while(|word| word.field == field);
        in_field.map(|word| self.word(word.id).left).reduce(f32::min)
    }

    /// To the right and to another line, as beside a wrapped or merged cell.
    fn enters_next_cell(&self, from: WordId, to: WordId, step: StepId) -> bool {
        let next = self.word(to);
        self.word(from).is_left_of(next)
            && !self.pattern.is_inside_a_number(step)
            && self.has_clear_view(from, next.line)
    }

    /// Whether this word, read as `steps`, is a whole cell on another line although the row's own line has a word in
    /// its place. The row must not take it then.
    pub fn passes_over_a_cell(&self, id: WordId, steps: Range<StepId>) -> bool {
        let Some(last) = self.words.last() else { return false };
        let own_line = self.document.line_of(last.id);
        // A spanning field may stand on any line, so its line is not the row's own.
        if own_line.words.contains(&id) || self.pattern.is_spanning(last.field) {
            return false;
        }
        let is_whole_cell = self.pattern.is_boundary(steps.start) && self.pattern.is_boundary(steps.end);
        let mut rest_of_line = self.free_among(last.id + 1..own_line.words.end);
        is_whole_cell && rest_of_line.any(|other| self.word(other).overlaps(self.word(id)))
    }

    /// The trace of a row that has been read to its end, if its words stand together.
    pub fn finish(&self) -> Option<Trace> {
        let line = self.own_line()?;
        let stands_together =
            self.cells_are_in_order() && self.words.iter().all(|word| self.has_clear_view(word.id, line));
        stands_together.then(|| Trace { words: self.words.clone(), line })
    }

    /// The line on which the last cell starts that does not span rows. If all do, that of the row's first word.
    fn own_line(&self) -> Option<LineId> {
        let first_word = match self.words.iter().rfind(|word| !self.pattern.is_spanning(word.field)) {
            Some(last) => self.words.iter().find(|word| word.field == last.field)?,
            None => self.words.first()?,
        };
        Some(self.word(first_word.id).line)
    }

    /// Either as running text, or side by side as in a grid.
    fn cells_are_in_order(&self) -> bool {
        let label_length = self.words.partition_point(|word| word.field == LABEL);
        let in_cells = &self.words[label_length..];
        let is_left_of_later_cells = |word: &TracedWord| {
            let mut later = in_cells.iter().filter(|other| other.field > word.field);
            later.all(|other| self.word(word.id).is_left_of(self.word(other.id)))
        };
        in_cells.is_sorted_by_key(|word| word.id) || in_cells.iter().all(is_left_of_later_cells)
    }

    /// A word belongs to the row on `line` only if no other row's word stands between them, or in its place on that
    /// line. Running headers and footers do not count.
    fn has_clear_view(&self, id: WordId, line: LineId) -> bool {
        let word = self.word(id);
        let lines = &self.document.lines;
        let top = word.line.min(line);
        let bottom = word.line.max(line);
        for between in top..=bottom {
            let may_be_running =
                top < between && between < bottom && lines[between].is_at_break_between(&lines[top], &lines[bottom]);
            if between == word.line || may_be_running {
                continue;
            }
            if self.document.words_on(between).any(|other| self.word(other).overlaps(word) && self.is_free(other)) {
                return false;
            }
        }
        true
    }
}
