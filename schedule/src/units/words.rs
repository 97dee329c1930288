//! The words that are units, or speak of them.

use anchors_dialect::{Dimension, Unit};

use crate::header::is_among;

/// What a text may say has a unit: anything, loads, and lengths.
pub const UNITS: &str = "unit units uom einheit einheiten unité unités unidad unidades eenheid enhet jednostka";
pub const LOAD_WORDS: &str = "load loads force forces reaction reactions actions moments values figures \
    lasten kräfte momente einwirkungen bemessungslasten schnittgrößen auflagerkräfte lagerkräfte \
    charges efforts sollicitations réactions cargas fuerzas acciones esfuerzos reacciones \
    carichi forze azioni sollecitazioni reazioni belastingen krachten laster obciążenia siły";
pub const LENGTH_WORDS: &str = "dimensions lengths values figures maße abmessungen längen cotes dimensiones";

/// Without brackets, and without the dash that stands for no unit.
pub fn bare(text: &str) -> &str {
    let text = text.trim_matches(['(', ')', '[', ']', '-', '–', ' ']);
    text.strip_prefix("in ").unwrap_or(text)
}

/// Whether `word` is a unit, and could not as well be initials, a symbol or a mass.
pub fn is_unmistakable(word: &str) -> bool {
    matches!(word, "cm" | "daN")
        || is_ton(word)
        || (word.len() > 2 && Unit::parse(word).is_some() && !is_named_so(word, "dan foot meter pound kin"))
}

/// Whether `word` is meant as a unit of force or moment, and cannot be converted.
pub fn is_unclear(word: &str) -> bool {
    is_ton(word) || is_per_length(word) || is_named_so(word, "k mt tn # kilo kilos kilogram kilograms")
}

/// A ton has three sizes.
pub fn is_ton(word: &str) -> bool {
    is_named_so(word.split(['-', '·', '.', '*']).next().unwrap_or(word), "ton tons tonnen toneladas klb klbs klbf")
}

/// `kN/m`
pub fn is_per_length(word: &str) -> bool {
    let dimension = |word: &str| Unit::parse(word).map(Unit::dimension);
    word.split_once('/')
        .is_some_and(|(load, length)| dimension(load).is_some() && dimension(length) == Some(Dimension::Length))
}

/// Whether `word` is one of `words`, in any letter case.
pub fn is_named_so(word: &str, words: &str) -> bool {
    is_among(&word.to_lowercase(), words)
}

pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    let parts = text.split(|c: char| c.is_whitespace() || ",;:=()[]{}\"".contains(c));
    parts.map(|word| word.trim_end_matches(['.', '!'])).filter(|word| !word.is_empty())
}
