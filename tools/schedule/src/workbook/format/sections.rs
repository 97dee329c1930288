//! A number format, whose sections each show some of the numbers.

use anchors_dialect::{Unit, is_number};
use calamine::Data;

use super::{condition::Condition, shown::Shown};
use crate::workbook::value::number_of;

/// One of a format's ways to show a number.
pub struct Section {
    /// None for all numbers that the sections before it leave.
    pub condition: Option<Condition>,
    pub shown: Shown,
}

#[derive(Default)]
pub struct NumberFormat {
    sections: Vec<Section>,
    /// How it shows a text.
    text: Shown,
}

impl NumberFormat {
    pub fn new(mut sections: Vec<Section>, text: Shown) -> Self {
        if sections.last().is_none_or(|last| last.condition.is_some()) {
            sections.push(Section { condition: None, shown: Shown::Plain });
        }
        let bare_number = meaning_of_bare_number(&sections);
        for section in sections.iter_mut().filter(|section| section.shown == Shown::Plain) {
            section.shown = bare_number.clone();
        }
        Self { sections, text }
    }

    /// Whether it leaves every value as it is.
    pub fn is_plain(&self) -> bool {
        self.text == Shown::Plain && self.sections.iter().all(|section| section.shown == Shown::Plain)
    }

    pub fn show(&self, value: &Data) -> &Shown {
        match (number_of(value), value) {
            (Some(number), _) => self.show_number(number),
            (None, Data::String(text)) if self.text != Shown::Plain && is_number(text.trim()) => &self.text,
            (None, _) => &Shown::Plain,
        }
    }

    fn show_number(&self, number: f64) -> &Shown {
        let applies = |section: &&Section| section.condition.is_none_or(|condition| condition.holds_for(number));
        self.sections.iter().find(applies).map_or(&Shown::Plain, |section| &section.shown)
    }
}

/// What a section without a unit means, where others may have one.
fn meaning_of_bare_number(sections: &[Section]) -> Shown {
    let all_shown = sections.iter().map(|section| &section.shown);
    let with_units: Vec<_> = all_shown.filter(|shown| matches!(shown, Shown::Unit { .. })).collect();

    // `0" kips";[Red]-0`: a number's sign does not change its unit.
    let only_signs_differ = sections.iter().filter_map(|section| section.condition).all(Condition::is_about_sign);
    if let Some(&first @ Shown::Unit { thousands: 0, .. }) = with_units.first()
        && only_signs_differ
        && with_units.iter().all(|&other| other == first)
    {
        return first.clone();
    }
    if with_units.into_iter().all(keeps_usual_unit) {
        Shown::Plain
    } else {
        Shown::Unclear("shown without its format's unit")
    }
}

/// Whether the stored number is in the unit that a bare one is taken to have. In `[>=1000]0.0," m";0` it is in mm.
fn keeps_usual_unit(shown: &Shown) -> bool {
    let Shown::Unit { unit, thousands } = shown else { return true };
    match Unit::parse(unit) {
        Some(unit) => unit.size() == 1000_f64.powi(i32::from(*thousands)),
        // After a scaled number, `k` or `million` only names the scale.
        None => *thousands > 0,
    }
}
