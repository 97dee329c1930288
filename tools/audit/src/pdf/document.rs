//! A PDF's words in lines, by their positions alone.

use std::{collections::HashMap, ops::Range};

use super::{
    glyphs::{self, Glyph, Link},
    poppler::Boxed,
    straighten,
};

#[derive(Default)]
pub struct Word {
    pub text: String,
    pub glyphs: Vec<Glyph>,
    ends_in_point: bool,
    pub left: f32,
    pub right: f32,
    pub height: f32,
    /// The middle of its height, or for a script that of its symbol.
    level: f32,
    /// Its place in the order of drawing.
    pub drawn: usize,
    pub line: usize,
    pub drawn_next: Option<usize>,
    /// The word that is drawn next is on the same line and only a space away. The two are in one phrase.
    pub is_joined: bool,
    /// No word is joined to it but a footnote mark.
    pub starts_phrase: bool,
    /// Where the punctuation that follows it ends.
    end: f32,
}

impl Word {
    /// Whether it may be a footnote mark and nothing else.
    pub fn is_mark(&self) -> bool {
        self.glyphs.iter().all(|glyph| glyph.is_optional)
    }

    /// Whether one stands over the other, if only in part.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.right.min(other.right) - self.left.max(other.left) > self.slack()
    }

    pub fn is_left_of(&self, other: &Self) -> bool {
        self.right <= other.left + self.slack()
    }

    fn slack(&self) -> f32 {
        0.1 * self.height
    }

    /// How a digit at the start of `next` may follow this word. A number may be broken over lines or fonts.
    pub fn link_to(&self, next: &Self) -> Link {
        let own = next.glyphs[0].link;
        let touches = self.line != next.line || next.left - self.right < self.slack();
        match self.glyphs.last() {
            Some(last) if own == Link::APART && last.char.is_ascii_digit() && self.ends_in_point => own.or(Link::POINT),
            Some(last) if own == Link::APART && last.char.is_ascii_digit() && touches => own.or(Link::TIGHT),
            _ => own,
        }
    }
}

pub struct Line {
    pub words: Range<usize>,
    /// Counted from 1.
    pub page: usize,
    /// Its page, or its column on a page that has two.
    pub frame: usize,
    pub level: f32,
    /// How many lines of its frame stand above it, and below it.
    pub above: usize,
    pub below: usize,
}

impl Line {
    /// Where a running header or a table's repeated head may stand.
    pub fn is_near_top(&self) -> bool {
        self.above < 10
    }

    /// Where a running footer may stand, or the last line before it.
    pub fn is_near_bottom(&self) -> bool {
        self.below < 4
    }

    /// Whether it is next to a break that lies between these frames.
    pub fn is_in_margin(&self, first: usize, last: usize) -> bool {
        (self.frame < last && self.is_near_bottom()) || (self.frame > first && self.is_near_top())
    }
}

#[derive(Default)]
pub struct Document {
    /// Line by line, from the left.
    pub words: Vec<Word>,
    pub lines: Vec<Line>,
    by_start: HashMap<(char, Option<char>), Vec<usize>>,
}

impl Document {
    pub fn new(pages: Vec<Vec<Boxed>>) -> Self {
        let (mut document, mut drawn) = (Self::default(), 0);
        let frames = (1..).zip(pages).flat_map(|(page, boxes)| straighten::frames(boxes).map(move |f| (page, f)));
        for (frame, (page, boxes)) in frames.enumerate() {
            let mut words = words(boxes, drawn);
            drawn += words.len();
            attach_scripts(&mut words);
            let lines = lines(words);
            let last = lines.len().saturating_sub(1);
            for (above, words) in lines.into_iter().enumerate() {
                let (line, first, level) = (document.lines.len(), document.words.len(), words[0].level);
                document.words.extend(words.into_iter().map(|word| Word { line, ..word }));
                let words = first..document.words.len();
                document.lines.push(Line { words, page, frame, level, above, below: last - above });
            }
        }
        document.join_phrases();
        for (at, word) in document.words.iter().enumerate() {
            let second = word.glyphs.get(1).filter(|glyph| !glyph.is_optional).map(|glyph| glyph.char);
            document.by_start.entry((word.glyphs[0].char, second)).or_default().push(at);
        }
        document
    }

    fn join_phrases(&mut self) {
        let mut order: Vec<_> = (0..self.words.len()).collect();
        order.sort_by_key(|&word| self.words[word].drawn);
        for &[before, after] in order.array_windows() {
            let (last, next) = (&self.words[before], &self.words[after]);
            if last.line == next.line && before < after && next.left - last.end < 0.6 * last.height.max(next.height) {
                self.words[after].starts_phrase = last.is_mark() && last.starts_phrase;
                self.words[before].is_joined = true;
            }
            self.words[before].drawn_next = Some(after);
        }
    }

    /// The words on `lines` that may start a text with these first two glyphs.
    pub fn starting(&self, first: char, second: Option<char>, lines: Range<usize>) -> impl Iterator<Item = usize> {
        let keys = [Some((first, None)), second.map(|_| (first, second))];
        keys.into_iter().filter_map(|key| self.by_start.get(&key?)).flat_map(move |all| {
            let from = |line: usize| all.partition_point(|&word| self.words[word].line < line);
            all[from(lines.start)..from(lines.end)].iter().copied()
        })
    }

    /// The words of a line, footnote marks aside.
    pub fn words_on(&self, line: usize) -> impl DoubleEndedIterator<Item = usize> + Clone {
        self.lines[line].words.clone().filter(|&word| !self.words[word].is_mark())
    }

    pub fn line_of(&self, word: usize) -> &Line {
        &self.lines[self.words[word].line]
    }

    /// The words as the PDF spells them.
    pub fn text(&self, words: impl IntoIterator<Item = usize>) -> String {
        let (mut text, mut last) = (String::new(), None::<&Word>);
        for word in words.into_iter().map(|word| &self.words[word]) {
            let is_apart = last.is_some_and(|last| last.line != word.line || word.left - last.right > last.slack());
            text.extend([if is_apart { " " } else { "" }, &word.text]);
            last = Some(word);
        }
        text
    }
}

/// The words that say something.
fn words(boxes: Vec<Boxed>, drawn_before: usize) -> Vec<Word> {
    let spellings = glyphs::spell(boxes.iter().map(|boxed| &*boxed.text));
    let mut words: Vec<Word> = Vec::new();
    for (Boxed { text, left, top, right, bottom }, spelling) in boxes.into_iter().zip(spellings) {
        let glyphs::Spelling { glyphs, ends_in_point } = spelling;
        let (height, level, drawn) = (bottom - top, f32::midpoint(top, bottom), drawn_before + words.len());
        if !glyphs.is_empty() {
            words.push(Word {
                text,
                glyphs,
                ends_in_point,
                left,
                right,
                height,
                level,
                drawn,
                end: right,
                starts_phrase: true,
                ..Word::default()
            });
        } else if let Some(last) = words.last_mut().filter(|last| text != "|" && (left - last.end).abs() < height) {
            last.end = right;
            last.ends_in_point |= ends_in_point;
        }
    }
    words
}

/// Puts each subscript, power and footnote mark on the level of the larger word beside it.
fn attach_scripts(words: &mut [Word]) {
    words.sort_by(|a, b| a.level.total_cmp(&b.level));
    let levels: Vec<_> = words.iter().map(|word| word.level).collect();
    // The height of the symbol that each word belongs to. Going from the left, a script hands it on.
    let mut heights: Vec<_> = words.iter().map(|word| word.height).collect();
    let mut order: Vec<_> = (0..words.len()).collect();
    order.sort_by(|&a, &b| words[a].left.total_cmp(&words[b].left));
    for at in order {
        let word = &words[at];
        let within = |reach: f32| levels.partition_point(|&level| level < word.level + reach * word.height);
        let gap = |other: usize| word.left - words[other].right;
        let shift = |other: usize| (words[other].level - word.level).abs().min((levels[other] - word.level).abs());
        let symbol = (within(-1.2).max(at.saturating_sub(200))..within(1.2).min(at + 200))
            .filter(|&other| word.height < 0.92 * heights[other] && shift(other) < 0.62 * heights[other])
            .filter(|&other| (-0.15..0.8).contains(&(gap(other) / heights[other])))
            .min_by(|&a, &b| (gap(a) + shift(a)).total_cmp(&(gap(b) + shift(b))));
        if let Some(symbol) = symbol {
            let is_raised = word.level < words[symbol].level;
            (words[at].level, heights[at]) = (words[symbol].level, heights[symbol]);
            if let [only] = &mut words[at].glyphs[..] {
                only.is_optional |= is_raised && matches!(only.char, 'a'..='e');
            }
        }
    }
}

fn lines(mut words: Vec<Word>) -> Vec<Vec<Word>> {
    words.sort_by(|a, b| a.level.total_cmp(&b.level));
    let mut lines: Vec<Vec<Word>> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if word.level - line[0].level < 0.3 * word.height.max(line[0].height) => line.push(word),
            _ => lines.push(vec![word]),
        }
    }
    for line in &mut lines {
        line.sort_by(|a, b| a.left.total_cmp(&b.left));
        // Some producers make text bold by drawing it twice.
        line.dedup_by(|a, b| a.text == b.text && a.left - b.left < a.slack());
    }
    lines
}
