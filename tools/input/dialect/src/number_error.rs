//! Why a text is not read as a number.

use std::fmt;

/// Why a text is not read as a number. It displays as the rest of a sentence about that text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NumberError {
    /// It is none under either decimal mark.
    NotANumber,
    /// It is beyond the range of an `f32`.
    TooLarge,
    /// Its decimal mark is not the one that the user gave.
    OtherMark,
    /// Its mark could be decimal or thousands, as in `1,250`. Giving the decimal mark settles it.
    Ambiguous,
}

impl NumberError {
    /// What it displays.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::NotANumber => "is not a number",
            Self::TooLarge => "is too large",
            Self::OtherMark => "has another decimal mark than the one given",
            Self::Ambiguous => "is ambiguous: its mark could be decimal or thousands",
        }
    }
}

impl fmt::Display for NumberError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl std::error::Error for NumberError {}
