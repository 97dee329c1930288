//! What titles, headings and notes such as `All loads in kips` say of units. They convert nothing.

use anchors_dialect::{Dimension, Unit, Units, is_number};
use anchors_report::format::quoted;

use super::{LENGTH_WORDS, LOAD_WORDS, UNITS, is_named_so, is_unclear, is_unmistakable, words};

/// Their units are no input's, as in `levels in m`.
const ASIDES: &str = "level levels elevations heights coordinates grids weight weights torque torques";

#[derive(Debug, Clone, Default)]
pub struct Spoken {
    units: Units,
    /// It has a unit of force that cannot be converted.
    is_unclear: bool,
    /// For each dimension, the first text that speaks of another unit than the usual one.
    others: [Option<String>; 4],
}

impl Spoken {
    pub fn of(text: &str) -> Self {
        Self::default().and(text)
    }

    pub fn and(mut self, text: &str) -> Self {
        // `(N = tension)` explains a symbol.
        let spelt = text.replace("(N =", "").replace("(N=", "").replace(['(', '['], " in ");
        let words: Vec<_> = words(&spelt).collect();
        let has = |list: &str| words.iter().any(|word| is_named_so(word, list));
        let has_subject = has(UNITS) || has(LOAD_WORDS) || has(LENGTH_WORDS);
        if has_subject && has("imperial customary") {
            [Dimension::Force, Dimension::Length].into_iter().for_each(|dimension| self.mark(dimension, text));
        }
        for (nth, &word) in words.iter().enumerate() {
            let (before, next) = (nth.checked_sub(1).map_or("", |at| words[at]), words.get(nth + 1));
            let is_announced =
                has_subject && (is_named_so(before, UNITS) || before == "en" || Unit::parse(before).is_some());
            let stands_out = has_subject
                || matches!(word, "kip" | "kips" | "lbf" | "kgf")
                || (next.is_none() && matches!(before, "" | "in"));
            let is_clear = match word {
                "in" | "In" | "IN" => is_announced && next.is_none_or(|next| next.len() == 1),
                _ => is_announced || (stands_out && is_unmistakable(word) && !is_number(before)),
            };
            let subjects = words[..nth].iter().rev().skip_while(|word| is_named_so(word, "in are values"));
            if is_clear && !subjects.take(1).any(|word| is_named_so(word, ASIDES)) {
                self.add(word, text);
            }
        }
        self
    }

    fn add(&mut self, word: &str, text: &str) {
        let unit = Unit::parse(word);
        unit.into_iter().for_each(|unit| self.units.insert(unit));
        self.is_unclear |= is_unclear(word);
        if let Some(unit) = unit.filter(|unit| !unit.is_usual()) {
            self.mark(unit.dimension(), text);
        }
        if is_unclear(word) || unit.and_then(Unit::force).is_some_and(|force| force.size() > 1.0) {
            self.mark(Dimension::Force, text);
        }
    }

    fn mark(&mut self, dimension: Dimension, text: &str) {
        self.others[dimension as usize].get_or_insert_with(|| quoted(text));
        if dimension == Dimension::Force {
            self.mark(Dimension::Moment, text);
        }
    }

    /// Why a number of `dimension` that has no unit cannot be taken to be in the usual one.
    pub fn doubt(&self, dimension: Dimension) -> Option<String> {
        let text = self.others[dimension as usize].as_ref()?;
        Some(format!("{text} speaks of other units than {}", dimension.usual()))
    }

    pub fn is_usual(&self) -> bool {
        self.others.iter().all(Option::is_none)
    }

    /// Whether it has units of the same dimension as `unit`, and not that one.
    pub fn contradicts(&self, unit: Unit) -> bool {
        let alike = || self.units.iter().filter(|other| other.dimension() == unit.dimension());
        (alike().next().is_some() || (self.is_unclear && unit.dimension() == Dimension::Force))
            && alike().all(|other| other != unit)
    }
}
