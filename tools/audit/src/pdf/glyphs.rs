//! What a word says, however it is spelled: its digits, letters and signs, without markup or punctuation.

/// A digit, a letter or a sign.
#[derive(Clone, Copy)]
pub struct Glyph {
    pub char: char,
    pub link: Link,
    /// It may be a footnote mark, or the hyphen of a broken word.
    pub is_optional: bool,
}

/// The ways in which a digit may follow the glyph before it. `15`, `1,5` and `1 5` differ in nothing else.
///
/// Any other glyph is always apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Link {
    tight: bool,
    after_point: bool,
    apart: bool,
}

impl Link {
    /// As the 5 of `15`.
    pub const TIGHT: Self = Self { tight: true, after_point: false, apart: false };
    /// As the 5 of `1,5` or `1.5`.
    pub const AFTER_POINT: Self = Self { tight: false, after_point: true, apart: false };
    /// As the 5 of `1 5`.
    pub const APART: Self = Self { tight: false, after_point: false, apart: true };

    /// The ways of both.
    pub fn or(self, other: Self) -> Self {
        Self {
            tight: self.tight || other.tight,
            after_point: self.after_point || other.after_point,
            apart: self.apart || other.apart,
        }
    }

    /// Whether they have a way in common.
    pub fn allows(self, other: Self) -> bool {
        (self.tight && other.tight) || (self.after_point && other.after_point) || (self.apart && other.apart)
    }
}

/// The numbers in a word, with a point for the decimal mark. A word that is only a dash counts as a figure too.
pub fn figures(word: &[Glyph]) -> Vec<String> {
    if let [Glyph { char: '-', .. }] = word {
        return vec!["-".to_owned()];
    }
    let mut figures: Vec<String> = Vec::new();
    for digit in word.iter().filter(|glyph| glyph.char.is_ascii_digit()) {
        match (digit.link, figures.last_mut()) {
            (Link::TIGHT, Some(figure)) => figure.push(digit.char),
            (Link::AFTER_POINT, Some(figure)) => figure.extend(['.', digit.char]),
            _ => figures.push(digit.char.to_string()),
        }
    }
    figures
}
