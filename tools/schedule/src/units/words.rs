//! The words that are units, or speak of them.

use anchors_dialect::{Dimension, Unit};

use crate::names::List;

/// Without brackets, and without the dash that stands for no unit.
pub fn bare(text: &str) -> &str {
    let text = text.trim_matches(['(', ')', '[', ']', '-', '–', ' ']);
    text.strip_prefix("in ").unwrap_or(text)
}

/// Whether `word` is a unit, and could not as well be initials, a symbol or a mass.
pub fn is_unmistakable(word: &str) -> bool {
    if matches!(word, "cm" | "daN") || is_ton(word) {
        return true;
    }
    let is_also_a_name = ["dan", "foot", "meter", "pound", "kin"].iter().any(|name| name.eq_ignore_ascii_case(word));
    word.len() > 2 && Unit::parse(word).is_some() && !is_also_a_name
}

/// Whether `word` is meant as a unit of force or moment, and cannot be converted.
pub fn is_unclear(word: &str) -> bool {
    is_ton(word) || is_per_length(word) || List::UnclearUnits.has(word)
}

/// A ton has three sizes.
pub fn is_ton(word: &str) -> bool {
    let force = word.split(['-', '·', '.', '*']).next().unwrap_or(word);
    List::Tons.has(force)
}

/// `kN/m`
pub fn is_per_length(word: &str) -> bool {
    let Some((load, length)) = word.split_once('/') else { return false };
    Unit::parse(load).is_some() && Unit::parse(length).map(Unit::dimension) == Some(Dimension::Length)
}

/// Whether `dimension` is that of a force or a moment.
pub fn is_load(dimension: Dimension) -> bool {
    matches!(dimension, Dimension::Force | Dimension::Moment)
}

/// The words of `text`. Slashes, hyphens and points stay within them, as units have those.
pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    let parts = text.split(|c: char| c.is_whitespace() || ",;:=()[]{}\"".contains(c));
    parts.map(|word| word.trim_end_matches(['.', '!'])).filter(|word| !word.is_empty())
}
