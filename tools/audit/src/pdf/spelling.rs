//! From the characters of words to their glyphs.

use std::{ops::Range, sync::LazyLock};

use regex::Regex;
use unicode_normalization::UnicodeNormalization;

use super::glyphs::{Glyph, Link};

/// One word.
#[derive(Clone, Default)]
pub struct Spelling {
    pub glyphs: Vec<Glyph>,
    /// A decimal mark follows its last glyph.
    pub ends_in_point: bool,
}

/// Markup and footnote marks may run over several words, so words are spelled together.
pub fn spell(words: &[&str]) -> Vec<Spelling> {
    let chars = without_markup(words);
    let mut spellings = vec![Spelling::default(); words.len()];
    // How a digit would follow what has been read.
    let mut next_link = Link::APART;
    for (index, &CharOfWord { char, word }) in chars.iter().enumerate() {
        let spelling = &mut spellings[word];
        let before = char_before_in_word(&chars, index);
        if before.is_none() {
            next_link = Link::APART;
        }

        let mut buffer = [0; 4];
        let Some(name) = name_of(char, &mut buffer) else {
            let is_point = matches!(char, '.' | ',') && before.is_none_or(|before| before.is_ascii_digit());
            spelling.ends_in_point = is_point;
            next_link = if is_point { Link::AFTER_POINT } else { Link::APART };
            continue;
        };

        let link = if char.is_ascii_digit() { next_link } else { Link::APART };
        let is_optional = if name == "-" { breaks_a_word(&chars, index) } else { may_be_mark(&chars, index, link) };
        spelling.glyphs.extend(name.chars().map(|char| Glyph { char, link, is_optional }));
        spelling.ends_in_point = false;
        next_link = if char.is_ascii_digit() { Link::TIGHT } else { Link::APART };
    }
    spellings
}

/// The glyphs of each word of a text.
pub fn spell_text(text: &str) -> Vec<Vec<Glyph>> {
    let words: Vec<_> = text.split_whitespace().collect();
    spell(&words).into_iter().map(|spelling| spelling.glyphs).collect()
}

/// The glyphs that a character stands for, or `None` for punctuation.
///
/// A sign that has several characters goes by its TeX name. The private codes are those of the Symbol and Wingdings
/// fonts.
fn name_of(char: char, buffer: &mut [u8; 4]) -> Option<&str> {
    let name = match char {
        '-' | '–' | '—' | '−' | '‐' | '‒' | '\u{ad}' => "-",
        '≤' | '⩽' | '\u{f0a3}' => "leq",
        '≥' | '⩾' | '\u{f0b3}' => "geq",
        '±' | '\u{f0b1}' => "pm",
        '°' | '∘' | '\u{f0b0}' => "circ",
        'Ø' | 'ø' | '∅' | '⌀' | '\u{f0c6}' => "emptyset",
        '✓' | '✔' | '\u{f0fc}' => "checkmark",
        'α' | '\u{f061}' => "alpha",
        'β' | 'ß' | '\u{f062}' => "beta",
        'γ' | '\u{f067}' => "gamma",
        'δ' | '\u{f064}' => "delta",
        'ε' | '\u{f065}' => "epsilon",
        'μ' | '\u{f06d}' => "mu",
        'τ' | '\u{f074}' => "tau",
        '×' => "x",
        '?' | '\u{fffd}' => "?",
        '+' | '<' | '>' | '=' | '%' => char.encode_utf8(buffer),
        _ if char.is_alphanumeric() => char.encode_utf8(buffer),
        _ => return None,
    };
    Some(name)
}

#[derive(Clone, Copy)]
struct CharOfWord {
    char: char,
    /// The index of its word.
    word: usize,
}

fn char_before_in_word(chars: &[CharOfWord], index: usize) -> Option<char> {
    let before = chars[..index].last()?;
    (before.word == chars[index].word).then_some(before.char)
}

/// The next character, past what is left of markup that closes.
fn char_after(chars: &[CharOfWord], index: usize) -> Option<CharOfWord> {
    chars[index + 1..].iter().take(4).copied().find(|after| !matches!(after.char, ' ' | '}' | '$'))
}

/// Whether the character starts a footnote mark such as `a)` or `1)`. The last digit of a longer number does not.
fn may_be_mark(chars: &[CharOfWord], index: usize, link: Link) -> bool {
    let is_possible = match chars[index].char {
        'a'..='e' => true,
        '1'..='9' => link == Link::APART,
        _ => false,
    };
    is_possible && char_after(chars, index).is_some_and(|after| after.char == ')')
}

/// Whether this hyphen ends its word, after a small letter.
fn breaks_a_word(chars: &[CharOfWord], index: usize) -> bool {
    let ends_word = char_after(chars, index).is_none_or(|after| after.word != chars[index].word);
    ends_word && char_before_in_word(chars, index).is_some_and(char::is_lowercase)
}

/// Markup that says nothing, and then signs of several characters, each in a group that has the sign's name.
static MARKUP: LazyLock<Regex> = LazyLock::new(|| {
    let html_tags = r"</?(?:sub|sup|b|i|p|br|em|strong)/?>";
    let tex_commands = r"\\?left|right|text|mathrm|frac|sqrt|cdot";
    let signs = r"(?<leq><=|\\leq?)|(?<geq>>=|\\geq?)|(?<pm>\+/-)|(?<emptyset>\\varnothing)";
    Regex::new(&[html_tags, tex_commands, signs].join("|")).expect("a valid pattern")
});

/// The characters of all words. Ligatures and scripts become plain, markup becomes a space, and a sign of several
/// characters becomes its name.
fn without_markup(words: &[&str]) -> Vec<CharOfWord> {
    let mut text = String::new();
    let mut word_of_byte = Vec::new();
    for (index, word) in words.iter().enumerate() {
        text.extend(word.nfkc());
        word_of_byte.resize(text.len(), index);
    }
    let unchanged = |bytes: Range<usize>| {
        let words = &word_of_byte[bytes.clone()];
        text[bytes].char_indices().map(|(offset, char)| CharOfWord { char, word: words[offset] })
    };

    let mut chars = Vec::new();
    let mut done = 0;
    for captures in MARKUP.captures_iter(&text) {
        let markup = captures.get_match();
        chars.extend(unchanged(done..markup.start()));
        let sign_name = MARKUP.capture_names().flatten().find(|name| captures.name(name).is_some());
        let word = word_of_byte[markup.start()];
        chars.extend(sign_name.unwrap_or(" ").chars().map(|char| CharOfWord { char, word }));
        done = markup.end();
    }
    chars.extend(unchanged(done..text.len()));
    chars
}
