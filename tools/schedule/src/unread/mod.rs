//! Columns that the check does not read. One with a unit may hold a load or an edge under any name,
//! so its values withhold the pass until the user says what it is. Other numbers are named beside the verdict.

mod cells;
mod description;

use std::sync::Arc;

use anchors_dialect::Dimension;
use anchors_input::{Input, Inputs, is_blank, names::squash, text::quoted};
use foldhash::HashMap;

pub use self::description::{Description, Rival};
use crate::{
    claim::Claim,
    findings::Findings,
    inputs::is_unsafe_to_omit,
    names::{Basis, Likeness, List, Meaning, Names, Role, plain_words, resembled},
    question::Question,
    record::{Kind, Label, Record},
    remedy::Wording,
    units::{Measured, Mentions, Quantity, measure_below_name, measure_in},
};

/// The most different texts of a column that are searched for a word on the loads.
const MAX_NOTES: usize = 1000;

#[derive(Clone)]
pub struct Unread {
    pub at: usize,
    pub name: Arc<str>,
    pub has_name: bool,
    /// Its name says that it holds units.
    pub is_for_units: bool,
    /// What the rows that were looked at have in it.
    pub has_cells: bool,
    pub has_numbers: bool,
    meanings: Vec<Meaning>,
    measured: Option<Measured>,
    likeness: Option<Likeness>,
    rival_at: Option<usize>,
    question: Arc<Question>,
    /// Its texts that speak of the loads, such as `unfactored`, with what they say.
    notes: HashMap<String, Claim>,
}

impl Unread {
    pub fn new(column: Description<'_>) -> Self {
        let name = &column.label.name;
        let is_for_units = name.split(|c: char| !c.is_alphabetic()).any(|word| List::Units.has(word))
            || List::UnitColumns.has(&squash(name));
        let measures = column
            .texts
            .iter()
            .enumerate()
            .filter_map(|(nth, text)| if nth == 0 { measure_in(text) } else { measure_below_name(text) });
        let measured = measures.max_by_key(|measured| measured.is_sure);

        let inputs: Vec<_> = column.meanings.iter().filter_map(|meaning| meaning.input()).collect();
        let likeness = if inputs.iter().copied().any(is_unsafe_to_omit) {
            Some(Likeness { inputs: inputs.clone(), is_slip: false })
        } else if column.texts.len() > 1 {
            resembled(name).or_else(|| column.texts.iter().find_map(|text| resembled(text)))
        } else {
            resembled(name)
        };
        let like = match &likeness {
            Some(likeness) if inputs.is_empty() => &likeness.inputs,
            _ => &inputs,
        };
        let dimension = measured.and_then(|measured| measured.unit).map(|unit| unit.dimension());
        Self {
            at: column.label.at,
            name: name.clone(),
            has_name: column.has_name,
            is_for_units,
            has_cells: false,
            has_numbers: false,
            meanings: column.meanings.to_vec(),
            measured,
            rival_at: column.rival.as_ref().map(|rival| rival.at),
            question: Arc::new(column.question(like, dimension)),
            likeness,
            notes: HashMap::default(),
        }
    }

    /// A schedule's column that has cells and no name.
    pub fn without_name(label: Label, wording: Wording) -> Self {
        let key = label.name.clone();
        Self::new(Description {
            role: Role::Schedule,
            label,
            has_name: true,
            key: &key,
            texts: Vec::new(),
            meanings: &[],
            rival: None,
            taken: Inputs::default(),
            wording,
        })
    }

    pub fn label(&self) -> Label {
        Label { at: self.at, name: self.name.clone() }
    }

    pub fn may_be(&self, meaning: Meaning) -> bool {
        self.meanings.contains(&meaning)
    }

    /// Whether its name is a sentence about all loads, such as `Loads are unfactored`, and not that of some loads.
    pub fn is_note(&self) -> bool {
        plain_words(&self.name).iter().any(|word| ["all", "are"].iter().any(|cue| cue.eq_ignore_ascii_case(word)))
    }

    /// Its unit may stand elsewhere, such as in the next column.
    pub fn may_have_unit(&mut self) {
        self.measured.get_or_insert(Measured { is_sure: false, unit: None });
    }

    /// Takes note of the cells that are to come.
    pub fn preview(&mut self, names: &Names, records: &[&Record]) {
        let cells = || records.iter().map(|record| record.cell(self.at));
        self.has_cells = cells().any(|text| !text.is_empty());
        self.has_numbers = cells().any(|text| Quantity::of(text).is_some());
        let mut texts = indexmap::IndexSet::new();
        for text in cells().filter(|text| text.contains(char::is_alphabetic)) {
            if texts.len() < MAX_NOTES {
                texts.insert(text);
            }
        }
        self.notes.clear();
        for text in texts {
            if let Some(claim) = Claim::of_title(names, text)
                && (claim.basis != Basis::Design || claim.pair.is_some())
            {
                self.notes.insert(text.to_owned(), claim);
            }
        }
    }

    /// What its cell in `record` says of the row's loads.
    pub fn claim(&self, record: &Record) -> Option<&Claim> {
        if self.notes.is_empty() { None } else { self.notes.get(record.cell(self.at)) }
    }

    /// Adds what is to be said of its cell in `record`.
    pub fn judge(&self, record: &Record, findings: &mut Findings) {
        let text = record.cell(self.at);
        if is_blank(text) || (self.is_plain() && cells::is_plain_words(text)) {
            return;
        }
        let is_date = record.kind(self.at) == Kind::Date;
        let quantity = match record.kind(self.at) {
            Kind::Date => None,
            Kind::Unclear => Some(Quantity::Number),
            _ => Quantity::of(text),
        };
        let repeats_rival = self.rival_at.is_some_and(|at| record.cell(at) == text);
        let likeness = if repeats_rival { None } else { self.likeness.as_ref() };
        let is_value = self.has_numbers || text.starts_with('#') || text.contains(|c: char| c.is_ascii_digit());
        if is_value && cells::is_nothing(text) {
            return;
        }
        if let Some(why) = self.objection(text, quantity, likeness, is_value) {
            findings.withhold(&self.question, why);
        } else if quantity.is_some() || (!is_date && cells::may_be_load(text)) {
            findings.name(&self.name);
        }
    }

    /// Whether nothing in its header makes words under it suspect.
    fn is_plain(&self) -> bool {
        self.measured.is_none() && self.likeness.is_none() && !self.is_for_units
    }

    /// Why `text` withholds the pass. It completes a sentence about the column.
    fn objection(
        &self,
        text: &str,
        quantity: Option<Quantity>,
        likeness: Option<&Likeness>,
        is_value: bool,
    ) -> Option<String> {
        if quantity == Some(Quantity::Measure) {
            return Some("holds a value with a unit".to_owned());
        }
        if self.measured.is_some_and(|measured| quantity.is_some() || (measured.is_sure && is_value)) {
            return Some("has a unit".to_owned());
        }
        if let Some(like) = likeness {
            let fits = |input: &&Input| match quantity {
                Some(_) if input.kind().is_number() => true,
                _ => cells::would_change_design(**input, text, like.is_slip),
            };
            if let Some(input) = like.inputs.iter().find(fits) {
                return Some(format!("looks like an input such as `{}`", input.name()));
            }
        }
        if quantity.is_some() {
            return None;
        }
        if self.is_for_units && cells::could_be_unit(text, &self.name) {
            return Some(format!("holds {}, which could be a unit", quoted(text)));
        }
        let has_other_unit = text.contains(" in ") && Mentions::of(text).doubt(Dimension::Force).is_some();
        has_other_unit.then(|| "speaks of other units than kN".to_owned())
    }
}
