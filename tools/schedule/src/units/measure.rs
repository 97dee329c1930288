//! Units in a name or a cell that is not read, however they are attached.

use anchors_dialect::{Dimension, Unit, is_number, split_unit};

use super::words::{is_per_length, is_ton};

/// The longest start of a name that is searched.
const MAX_NAME: usize = 200;

/// A unit of force, moment or length in a column's name.
#[derive(Debug, Clone, Copy)]
pub struct Measured {
    /// `Cast in` and `Load t` may have none.
    pub is_sure: bool,
    /// None if it cannot be converted, or is glued to a word.
    pub unit: Option<Unit>,
}

/// A cell that holds a figure.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Quantity {
    Number,
    /// With a unit of force, moment or length.
    Measure,
}

impl Quantity {
    pub fn of(text: &str) -> Option<Self> {
        let text = text.trim_start_matches(['±', '~', '≈', '<', '>', '≤', '≥', '=', '(', ' ']);
        let text = text.strip_prefix("+/-").unwrap_or(text).trim_end_matches([')', '*', '?']);
        if !text.starts_with(|c: char| c.is_ascii_digit() || "+-−.,".contains(c)) {
            return None;
        }
        let (number, unit) = split_unit(text);
        if matches!(unit, "" | "%" | "°") {
            return is_number(number).then_some(Self::Number);
        }
        // `240x190 mm`, `1 1/2"` and `2'-6"` are measures, and `4M` is a label.
        let is_figures = number.chars().all(|c| !c.is_alphabetic() || "xXeE".contains(c));
        let is_label = matches!(unit, "n" | "M" | "T");
        (is_figures && !is_label && is_measure(unit)).then_some(Self::Measure)
    }
}

/// Also what cannot be converted: a ton, and a force on a length.
fn is_measure(word: &str) -> bool {
    Unit::parse(word).is_some_and(|unit| unit.dimension() != Dimension::Angle) || is_ton(word) || is_per_length(word)
}

impl Measured {
    fn sure(word: &str) -> Self {
        Self { is_sure: true, unit: Unit::parse(word) }
    }

    fn perhaps(word: &str) -> Self {
        Self { is_sure: false, unit: Unit::parse(word) }
    }
}

/// Like [`measure_in`], for a cell below a name. There the whole cell may be a unit.
pub fn measure_below_name(text: &str) -> Option<Measured> {
    let text = &text[..text.floor_char_boundary(MAX_NAME)];
    if is_measure(text) { Some(Measured::sure(text)) } else { measure_in(text) }
}

/// The surest unit in one of a header's cells.
pub fn measure_in(text: &str) -> Option<Measured> {
    let text = &text[..text.floor_char_boundary(MAX_NAME)];
    let after_brackets = text.split(['(', '[', '{', '<', '（']).skip(1);
    let mut bracketed = after_brackets.filter_map(|rest| rest.split([')', ']', '}', '>', '）']).next());
    if let Some(word) = bracketed.find(|word| is_measure(word)) {
        return Some(Measured::sure(word));
    }
    let parts = text.split([' ', '(', '[']).filter(|part| !is_area_or_stress(part));
    let words = parts.flat_map(|part| part.split(|c: char| !c.is_alphabetic()));
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let measures = words.iter().enumerate().filter_map(|(nth, word)| {
        let is_after_name = nth > 0 && nth + 1 == words.len();
        word_as_measure(word, is_after_name)
    });
    measures.max_by_key(|measured| measured.is_sure)
}

fn is_area_or_stress(text: &str) -> bool {
    ["m2", "m3", "m²", "m³", "m^", "in2", "in²", "ft2", "ft²"].iter().any(|power| text.contains(power))
}

fn word_as_measure(word: &str, is_after_name: bool) -> Option<Measured> {
    const GLUED: [&str; 8] = ["kn", "knm", "kips", "kip", "lbf", "kgf", "mm", "cm"];
    let lower = word.to_lowercase();

    match lower.as_str() {
        "in" | "m" | "n" | "t" if !is_after_name => None,
        "in" | "m" | "n" | "t" | "dan" | "foot" | "meter" | "mn" => Some(Measured::perhaps(word)),
        "kin" | "skip" | "comm" => None,
        _ if is_measure(word) => Some(Measured::sure(word)),
        _ => GLUED.into_iter().find(|unit| lower.ends_with(unit)).map(Measured::perhaps),
    }
}
