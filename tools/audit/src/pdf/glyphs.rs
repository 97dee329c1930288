//! What words say, however they are spelled: their digits, letters and signs, without markup or punctuation.

use std::sync::LazyLock;

use regex::Regex;
use unicode_normalization::UnicodeNormalization;

/// The ways in which a digit may follow the glyph before it. `15`, `1,5` and `1 5` differ in nothing else.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Link(u8);

impl Link {
    pub const TIGHT: Self = Self(1);
    pub const POINT: Self = Self(2);
    pub const APART: Self = Self(4);

    pub fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn allows(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

#[derive(Clone, Copy)]
pub struct Glyph {
    pub char: char,
    pub link: Link,
    /// It may be a footnote mark, or the hyphen of a broken word.
    pub is_optional: bool,
}

#[derive(Default)]
pub struct Spelling {
    pub glyphs: Vec<Glyph>,
    /// A decimal mark follows its last glyph.
    pub ends_in_point: bool,
}

/// Markup that says nothing, and then signs that are typed in several ways, each with the name that stands for it.
static MARKUP: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(concat!(
        r"</?(?:sub|sup|b|i|p|br|em|strong)/?>|\\?left|right|text|mathrm|frac|sqrt|cdot",
        r"|(?<leq><=|\\leq?)|(?<geq>>=|\\geq?)|(?<pm>\+/-)|(?<emptyset>\\varnothing)",
    ))
    .expect("a valid pattern")
});

/// Signs by their TeX names. The private codes are those of the Symbol and Wingdings fonts.
const NAMES: [(&str, &str); 16] = [
    ("-–—−‐‒\u{ad}", "-"),
    ("≤⩽\u{f0a3}", "leq"),
    ("≥⩾\u{f0b3}", "geq"),
    ("±\u{f0b1}", "pm"),
    ("°∘\u{f0b0}", "circ"),
    ("Øø∅⌀\u{f0c6}", "emptyset"),
    ("✓✔\u{f0fc}", "checkmark"),
    ("α\u{f061}", "alpha"),
    ("βß\u{f062}", "beta"),
    ("γ\u{f067}", "gamma"),
    ("δ\u{f064}", "delta"),
    ("ε\u{f065}", "epsilon"),
    ("μ\u{f06d}", "mu"),
    ("τ\u{f074}", "tau"),
    ("×", "x"),
    ("?\u{fffd}", "?"),
];

/// Markup and footnote marks may run over several words, so words are read together.
pub fn spell<'a>(words: impl ExactSizeIterator<Item = &'a str>) -> Vec<Spelling> {
    let mut spellings: Vec<_> = (0..words.len()).map(|_| Spelling::default()).collect();
    let chars = without_markup(words);
    let mut link = Link::APART;
    for (at, &(word, char)) in chars.iter().enumerate() {
        let before = at.checked_sub(1).map(|at| chars[at]).filter(|&(of, _)| of == word).map(|(_, char)| char);
        link = if before.is_some() { link } else { Link::APART };
        let is_point = matches!(char, '.' | ',') && before.is_none_or(|before| before.is_ascii_digit());
        let mut buffer = [0; 4];
        let name =
            match NAMES.iter().take_while(|_| !char.is_ascii_alphanumeric()).find(|(signs, _)| signs.contains(char)) {
                Some((_, name)) => name,
                None if char.is_alphanumeric() || "+<>=%".contains(char) => &*char.encode_utf8(&mut buffer),
                None => {
                    spellings[word].ends_in_point = is_point;
                    link = if is_point { Link::POINT } else { Link::APART };
                    continue;
                }
            };
        let mut after = chars[at + 1..].iter().take(4).filter(|(_, char)| !" }$".contains(*char));
        let is_optional = match (char, after.next()) {
            ('a'..='e', Some((_, ')'))) => true,
            ('1'..='9', Some((_, ')'))) => link == Link::APART,
            (_, next) => {
                name == "-" && before.is_some_and(char::is_lowercase) && next.is_none_or(|next| next.0 != word)
            }
        };
        let link_here = if char.is_ascii_digit() { link } else { Link::APART };
        spellings[word].glyphs.extend(name.chars().map(|char| Glyph { char, link: link_here, is_optional }));
        spellings[word].ends_in_point = false;
        link = if char.is_ascii_digit() { Link::TIGHT } else { Link::APART };
    }
    spellings
}

/// Each character with its word. Ligatures and scripts become plain, and markup becomes a space.
fn without_markup<'a>(words: impl Iterator<Item = &'a str>) -> Vec<(usize, char)> {
    let (mut text, mut owners) = (String::new(), Vec::new());
    for (nth, word) in words.enumerate() {
        text.extend(word.nfkc());
        owners.resize(text.len(), nth);
    }
    let (mut chars, mut done) = (Vec::new(), 0);
    let plain = |from: usize, to: usize| text[from..to].char_indices().map(move |(at, char)| (from + at, char));
    for found in MARKUP.captures_iter(&text) {
        let name = MARKUP.capture_names().flatten().find(|name| found.name(name).is_some()).unwrap_or(" ");
        let span = found.get_match().range();
        chars.extend(plain(done, span.start).chain(name.chars().map(|char| (span.start, char))));
        done = span.end;
    }
    chars.into_iter().chain(plain(done, text.len())).map(|(at, char)| (owners[at], char)).collect()
}

/// The numbers in a word, with a point for the comma, or the dash that it is.
pub fn figures(glyphs: &[Glyph]) -> Vec<String> {
    let mut figures: Vec<String> = Vec::new();
    for glyph in glyphs.iter().filter(|glyph| glyph.char.is_ascii_digit() || (glyph.char == '-' && glyphs.len() == 1)) {
        match (glyph.link, figures.last_mut()) {
            (Link::TIGHT, Some(figure)) => figure.push(glyph.char),
            (Link::POINT, Some(figure)) => figure.extend(['.', glyph.char]),
            _ => figures.push(glyph.char.into()),
        }
    }
    figures
}
