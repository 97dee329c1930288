//! What titles, headings and notes such as `All loads in kips` say of units. They convert nothing.

use std::sync::Arc;

use anchors_dialect::{Dimension, Unit, Units, is_number};

use super::{
    doubt::UnitDoubt,
    words::{is_unclear, is_unmistakable, words},
};
use crate::names::List;

#[derive(Debug, Clone, Default)]
pub struct Mentions {
    units: Units,
    /// A unit of force is mentioned that cannot be converted.
    has_unclear: bool,
    /// For each dimension, the first text that mentions another unit than the usual one.
    others: [Option<Arc<str>>; 4],
}

impl Mentions {
    pub fn of(text: &str) -> Self {
        Self::default().and(text)
    }

    /// With those of `text` too.
    pub fn and(mut self, text: &str) -> Self {
        // `(N = tension)` explains a symbol.
        let spelt = text.replace("(N =", "").replace("(N=", "").replace(['(', '['], " in ");
        let words: Vec<_> = words(&spelt).collect();
        let has = |list: List| words.iter().any(|word| list.has(word));
        let has_subject = has(List::Units) || has(List::Loads) || has(List::Lengths);
        if has_subject && has(List::Imperial) {
            self.note_other(Dimension::Force, text);
            self.note_other(Dimension::Length, text);
        }
        for nth in 0..words.len() {
            if is_meant_as_unit(&words, nth, has_subject) && !is_aside(&words[..nth]) {
                self.add(words[nth], text);
            }
        }
        self
    }

    fn add(&mut self, word: &str, text: &str) {
        if is_unclear(word) {
            self.has_unclear = true;
            self.note_other(Dimension::Force, text);
        }
        let Some(unit) = Unit::parse(word) else { return };
        self.units.insert(unit);
        if !unit.is_usual() {
            self.note_other(unit.dimension(), text);
        }
        // Moments in kip·ft speak for forces in kips.
        if unit.force().is_some_and(|force| force.size() > 1.0) {
            self.note_other(Dimension::Force, text);
        }
    }

    fn note_other(&mut self, dimension: Dimension, text: &str) {
        self.others[dimension as usize].get_or_insert_with(|| text.into());
        if dimension == Dimension::Force {
            self.note_other(Dimension::Moment, text);
        }
    }

    /// Why a number of `dimension` that has no unit cannot be taken to be in the usual one.
    pub fn doubt(&self, dimension: Dimension) -> Option<UnitDoubt> {
        let text = self.others[dimension as usize].clone()?;
        Some(UnitDoubt::Mentioned { text, dimension })
    }

    pub fn is_usual(&self) -> bool {
        self.others.iter().all(Option::is_none)
    }

    /// Whether it has units of the same dimension as `unit`, and not that one.
    pub fn contradicts(&self, unit: Unit) -> bool {
        let alike: Vec<_> = self.units.iter().filter(|other| other.dimension() == unit.dimension()).collect();
        let has_alike = !alike.is_empty() || (self.has_unclear && unit.dimension() == Dimension::Force);
        has_alike && !alike.contains(&unit)
    }
}

/// Whether `words[nth]` stands where a unit would. `has_subject` if the text is about units, loads or lengths.
fn is_meant_as_unit(words: &[&str], nth: usize, has_subject: bool) -> bool {
    let word = words[nth];
    let before = nth.checked_sub(1).map_or("", |at| words[at]);
    let after = words.get(nth + 1);
    if List::Per.has(before) && List::Metres.has(word) {
        return false;
    }
    let is_announced = has_subject && (List::Units.has(before) || before == "en" || Unit::parse(before).is_some());
    if word.eq_ignore_ascii_case("in") {
        // Inches, as in `Units: Kip, in, F`.
        return is_announced && after.is_none_or(|after| after.len() == 1);
    }
    let ends_text = after.is_none() && matches!(before, "" | "in");
    let stands_out = has_subject || ends_text || matches!(word, "kip" | "kips" | "lbf" | "kgf");
    is_announced || (stands_out && is_unmistakable(word) && !is_number(before))
}

/// Whether the words `before` a unit make it that of no input, as in `levels in m`.
fn is_aside(before: &[&str]) -> bool {
    let subject = before.iter().rfind(|word| !List::Links.has(word));
    subject.is_some_and(|subject| List::Asides.has(subject))
}
