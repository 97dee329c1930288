//! A word of a PDF, and where it stands. Positions are in points.

use super::glyphs::{Glyph, Link};

/// An index into [`Document::words`](super::document::Document::words).
pub type WordId = usize;
/// An index into [`Document::lines`](super::document::Document::lines).
pub type LineId = usize;

pub struct Word {
    /// As the PDF spells it.
    pub text: String,
    /// Never empty.
    pub glyphs: Vec<Glyph>,
    /// A decimal mark follows its last glyph.
    pub ends_in_point: bool,
    pub left: f32,
    pub right: f32,
    /// Its right edge, or that of the punctuation that follows it.
    pub right_with_punctuation: f32,
    pub height: f32,
    /// The middle of its height. A subscript or a power has the level of its symbol.
    pub level: f32,
    /// A word that is drawn later has a higher number.
    pub drawn: usize,
    pub line: LineId,
    pub drawn_next: Option<WordId>,
    /// The word that is drawn next is on the same line and only a space away. The two are in one phrase.
    pub is_joined_to_next: bool,
    /// Nothing stands before it in its phrase but footnote marks.
    pub starts_phrase: bool,
}

impl Word {
    /// Whether it may be a footnote mark and nothing else.
    pub fn is_mark(&self) -> bool {
        self.glyphs.iter().all(|glyph| glyph.is_optional)
    }

    /// Whether one stands over the other, if only in part.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.right.min(other.right) - self.left.max(other.left) > self.tolerance()
    }

    pub fn is_left_of(&self, other: &Self) -> bool {
        self.right <= other.left + self.tolerance()
    }

    /// A distance too small to be a space.
    pub fn tolerance(&self) -> f32 {
        0.1 * self.height
    }

    /// How a digit at the start of `next` may follow this word. A number may be broken over lines or fonts.
    pub fn link_to(&self, next: &Self) -> Link {
        let as_spelled = next.glyphs[0].link;
        let ends_in_digit = self.glyphs.last().is_some_and(|last| last.char.is_ascii_digit());
        if as_spelled != Link::APART || !ends_in_digit {
            return as_spelled;
        }
        let may_touch = self.line != next.line || next.left - self.right < self.tolerance();
        if self.ends_in_point {
            as_spelled.or(Link::AFTER_POINT)
        } else if may_touch {
            as_spelled.or(Link::TIGHT)
        } else {
            as_spelled
        }
    }
}
