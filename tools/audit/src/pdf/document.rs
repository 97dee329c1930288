//! All words of a PDF, in lines and phrases.

use std::{collections::HashMap, ops::Range};

use anchors_report::review::Stray;

use super::{
    frames, lines,
    word::{LineId, Word, WordId},
    word_boxes::WordBox,
};

/// The widest space within a phrase, as a share of the words' height.
const MAX_SPACE: f32 = 0.6;

#[derive(Default)]
pub struct Document {
    /// In reading order: line by line, from the left.
    pub words: Vec<Word>,
    pub lines: Vec<Line>,
    /// Each list is in reading order.
    words_by_start: HashMap<Start, Vec<WordId>>,
}

pub struct Line {
    pub words: Range<WordId>,
    /// Counted from 1.
    pub page: usize,
    /// The index of its page, or of its column on a page that has two, among all [`frames`].
    pub frame: usize,
    pub level: f32,
    /// In its frame.
    pub lines_above: usize,
    pub lines_below: usize,
}

/// The first two glyphs of a word or a text.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Start {
    pub first: char,
    /// `None` if there is none, or it is optional.
    pub second: Option<char>,
}

impl Line {
    /// Where a running header or a table's repeated head may stand.
    pub fn is_near_top(&self) -> bool {
        self.lines_above < 10
    }

    /// Where a running footer may stand, or the last line before it.
    pub fn is_near_bottom(&self) -> bool {
        self.lines_below < 4
    }

    /// Whether it is next to a break of page or column that lies between these two lines.
    pub fn is_at_break_between(&self, upper: &Line, lower: &Line) -> bool {
        (self.frame < lower.frame && self.is_near_bottom()) || (self.frame > upper.frame && self.is_near_top())
    }
}

impl Document {
    pub fn new(pages: Vec<Vec<WordBox>>) -> Self {
        let mut document = Self::default();
        let mut frame = 0;
        let mut boxes_drawn = 0;
        for (page, boxes) in (1..).zip(pages) {
            for boxes in frames::of_page(boxes) {
                let box_count = boxes.len();
                document.add_frame(lines::of_frame(boxes, boxes_drawn), page, frame);
                boxes_drawn += box_count;
                frame += 1;
            }
        }
        document.join_phrases();
        document.index_starts();
        document
    }

    fn add_frame(&mut self, lines: Vec<Vec<Word>>, page: usize, frame: usize) {
        let line_count = lines.len();
        for (lines_above, words) in lines.into_iter().enumerate() {
            let line = self.lines.len();
            let first_word = self.words.len();
            self.lines.push(Line {
                words: first_word..first_word + words.len(),
                page,
                frame,
                level: words[0].level,
                lines_above,
                lines_below: line_count - lines_above - 1,
            });
            self.words.extend(words.into_iter().map(|word| Word { line, ..word }));
        }
    }

    fn join_phrases(&mut self) {
        let mut as_drawn: Vec<WordId> = (0..self.words.len()).collect();
        self.sort_as_drawn(&mut as_drawn);
        for &[earlier, later] in as_drawn.array_windows() {
            self.words[earlier].drawn_next = Some(later);
            if earlier < later && is_within_a_space(&self.words[earlier], &self.words[later]) {
                self.words[earlier].is_joined_to_next = true;
                self.words[later].starts_phrase = self.words[earlier].is_mark() && self.words[earlier].starts_phrase;
            }
        }
    }

    fn index_starts(&mut self) {
        for (id, word) in self.words.iter().enumerate() {
            let second = word.glyphs.get(1).filter(|glyph| !glyph.is_optional).map(|glyph| glyph.char);
            self.words_by_start.entry(Start { first: word.glyphs[0].char, second }).or_default().push(id);
        }
    }

    /// The words on `lines` with which a text may begin: those that have its first glyph alone, and then those that
    /// have its first two.
    pub fn words_starting(&self, start: Start, lines: &Range<LineId>) -> Vec<WordId> {
        let mut words = self.words_with_start(Start { second: None, ..start }, lines).to_vec();
        if start.second.is_some() {
            words.extend(self.words_with_start(start, lines));
        }
        words
    }

    fn words_with_start(&self, start: Start, lines: &Range<LineId>) -> &[WordId] {
        let Some(words) = self.words_by_start.get(&start) else { return &[] };
        let first_from = |line: LineId| words.partition_point(|&word| self.words[word].line < line);
        &words[first_from(lines.start)..first_from(lines.end)]
    }

    /// The words of a line, footnote marks aside.
    pub fn words_on(&self, line: LineId) -> impl DoubleEndedIterator<Item = WordId> {
        self.lines[line].words.clone().filter(|&word| !self.words[word].is_mark())
    }

    pub fn line_of(&self, word: WordId) -> &Line {
        &self.lines[self.words[word].line]
    }

    pub fn sort_as_drawn(&self, words: &mut [WordId]) {
        words.sort_by_key(|&word| self.words[word].drawn);
    }

    /// The words as the PDF spells them, with a space between those that do not touch.
    pub fn text(&self, words: impl IntoIterator<Item = WordId>) -> String {
        let mut text = String::new();
        let mut previous: Option<&Word> = None;
        for id in words {
            let word = &self.words[id];
            if let Some(previous) = previous
                && (previous.line != word.line || word.left - previous.right > previous.tolerance())
            {
                text.push(' ');
            }
            text.push_str(&word.text);
            previous = Some(word);
        }
        text
    }

    /// A whole line, as the reviewer is shown it.
    pub fn stray(&self, line: LineId) -> Stray {
        let line = &self.lines[line];
        Stray { page: line.page, text: self.text(line.words.clone()) }
    }
}

fn is_within_a_space(word: &Word, next: &Word) -> bool {
    word.line == next.line && next.left - word.right_with_punctuation < MAX_SPACE * word.height.max(next.height)
}
