//! The texts that the manual was extracted into, by name.

use std::fmt;

use anchors::Sheet;

use crate::format::quoted;

/// The names of the manual's texts, in its order.
pub fn texts() -> Vec<&'static str> {
    let mut texts: Vec<_> = Sheet::all().map(|sheet| sheet.text).collect();
    texts.dedup();
    texts
}

/// The text called `name`, with or without `.txt`.
///
/// # Errors
///
/// If there is none.
pub fn find_text(name: &str) -> Result<&'static str, UnknownText> {
    let lower = name.trim().to_lowercase();
    let stem = lower.strip_suffix(".txt").unwrap_or(&lower);
    texts().into_iter().find(|&text| text == stem).ok_or_else(|| UnknownText { name: name.to_owned() })
}

/// [`find_text`], with its error in words.
pub fn text_named(name: &str) -> Result<&'static str, String> {
    find_text(name).map_err(|error| error.to_string())
}

/// A name that is none of [`texts`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownText {
    /// As it was typed.
    pub name: String,
}

impl fmt::Display for UnknownText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is not one of the manual's texts: {}", quoted(&self.name), texts().join(", "))
    }
}

impl std::error::Error for UnknownText {}
