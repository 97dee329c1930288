//! Follows a row through a PDF word by word: along a line, down a wrapped cell, and on to the next cell. At a dead end
//! it takes words back and tries others.

use super::{
    document::Document,
    path::{MAX_LINES_AWAY, Path},
    pattern::{Pattern, StepId},
    trace::{Trace, TracedWord},
    word::WordId,
};

/// How many dead ends the search from one word may meet before it gives up.
const MAX_DEAD_ENDS: usize = 200;

/// At most one for each word that the row could start with.
pub fn traces(document: &Document, pattern: &Pattern) -> Vec<Trace> {
    let Some(start) = pattern.start_at(0) else { return Vec::new() };
    let trace_from = |first_word: WordId| {
        let path = Path { document, pattern, words: Vec::new() };
        Search { path, dead_ends: 0 }.take(first_word, 0)
    };
    let all_lines = 0..document.lines.len();
    document.words_starting(start, &all_lines).into_iter().filter_map(trace_from).collect()
}

struct Search<'a> {
    path: Path<'a>,
    dead_ends: usize,
}

impl Search<'_> {
    fn has_given_up(&self) -> bool {
        self.dead_ends > MAX_DEAD_ENDS
    }

    /// Reads the word from `step`, and then the rest of the row.
    fn take(&mut self, id: WordId, step: StepId) -> Option<Trace> {
        let pattern = self.path.pattern;
        for end in self.path.read(id, step) {
            if self.has_given_up() || self.path.passes_over_a_cell(id, step..end) {
                continue;
            }
            self.path.words.push(TracedWord { id, field: pattern.steps[step].field });
            let trace = if pattern.is_end(end) { self.path.finish() } else { self.go_on(id, end) };
            self.path.words.pop();
            if trace.is_some() {
                return trace;
            }
            self.dead_ends += 1;
        }
        None
    }

    /// Takes the first of these words from which the rest of the row can be read.
    fn take_any(&mut self, ids: &[WordId], step: StepId) -> Option<Trace> {
        ids.iter().find_map(|&id| self.take(id, step))
    }

    /// Reads the rest of the row from `step`, with the words that may follow `last`.
    fn go_on(&mut self, last: WordId, step: StepId) -> Option<Trace> {
        let likely = self.likely_words(last, step);
        if let Some(trace) = self.take_any(&likely, step) {
            return Some(trace);
        }
        if self.may_leave_phrase(last) {
            let mut nearby = self.nearby_phrases(last, step);
            nearby.retain(|id| !likely.contains(id));
            if let Some(trace) = self.take_any(&nearby, step) {
                return Some(trace);
            }
        }
        self.dead_ends += 1;
        if self.has_given_up() {
            return None;
        }
        // A footnote mark may stand in the way.
        let mark = self.mark_after(last)?;
        self.go_on(mark, step)
    }

    /// The next free word in reading order.
    fn next_in_reading(&self, last: WordId) -> Option<WordId> {
        (last + 1..self.path.document.words.len()).find(|&id| self.path.is_free(id))
    }

    /// The word that is drawn next, if it is free.
    fn next_in_drawing(&self, last: WordId) -> Option<WordId> {
        self.path.word(last).drawn_next.filter(|&id| self.path.is_free(id))
    }

    /// The word that is drawn next, if it is free and in the same phrase.
    fn next_in_phrase(&self, last: WordId) -> Option<WordId> {
        if self.path.word(last).is_joined_to_next { self.next_in_drawing(last) } else { None }
    }

    /// A phrase is taken whole. A row that starts in the middle of one can only run on as text.
    fn may_leave_phrase(&self, last: WordId) -> bool {
        let first_word = self.path.word(self.path.words[0].id);
        first_word.starts_phrase && self.next_in_phrase(last).is_none()
    }

    /// The next words in reading and in drawing. The order of drawing proves nothing, but it is mostly right and so
    /// saves time.
    fn likely_words(&self, last: WordId, step: StepId) -> Vec<WordId> {
        let mut likely = Vec::from_iter(self.next_in_reading(last));
        if let Some(drawn) = self.next_in_drawing(last)
            && !likely.contains(&drawn)
        {
            let is_same_phrase = self.path.word(last).is_joined_to_next;
            if is_same_phrase || (self.may_leave_phrase(last) && self.path.may_move(last, drawn, step)) {
                likely.push(drawn);
            }
        }
        likely
    }

    /// The first words of the phrases that the row may move to, the nearest first.
    fn nearby_phrases(&self, last: WordId, step: StepId) -> Vec<WordId> {
        let path = &self.path;
        let Some(start) = path.pattern.start_at(step) else { return Vec::new() };
        let line = path.word(last).line;
        let lines = line.saturating_sub(MAX_LINES_AWAY)..line + MAX_LINES_AWAY;
        let mut nearby = path.document.words_starting(start, &lines);
        nearby.retain(|&id| {
            path.word(id).starts_phrase
                && !path.read(id, step).is_empty()
                && path.is_free(id)
                && path.may_move(last, id, step)
        });
        nearby.sort_by_key(|&id| (path.word(id).line.abs_diff(line), id));
        nearby
    }

    fn mark_after(&self, last: WordId) -> Option<WordId> {
        let is_later_mark = |&id: &WordId| id > last && self.path.word(id).is_mark();
        let in_phrase = self.next_in_phrase(last).filter(is_later_mark);
        in_phrase.or_else(|| self.next_in_reading(last).filter(is_later_mark))
    }
}
