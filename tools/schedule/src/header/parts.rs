//! The columns of a header that are no inputs.

use crate::{
    names::Source,
    record::{Label, Record},
};

/// A column that may name the fastening.
#[derive(Clone)]
pub struct IdColumn {
    pub label: Label,
    pub source: Source,
    /// Its name's place in the vocabulary.
    pub(super) order: usize,
    /// Its cells have the combination too, after a slash.
    pub holds_combination: bool,
}

impl IdColumn {
    /// For a column whose name does not say that it has ids.
    pub fn of(label: Label) -> Self {
        Self { label, source: Source::Usual, order: usize::MAX, holds_combination: false }
    }

    /// The id in `record`, and any combination that follows it.
    pub fn split<'r>(&self, record: &'r Record) -> (&'r str, &'r str) {
        let text = record.cell(self.label.at);
        match text.split_once('/') {
            Some((id, combination)) if self.holds_combination => (id.trim(), combination.trim()),
            _ => (text, ""),
        }
    }
}

/// A column whose cells give the units of their row.
#[derive(Clone)]
pub struct UnitColumn {
    pub label: Label,
    /// The one column that it is for, if it is not for all.
    pub only: Option<usize>,
}

/// A column that goes through to the results.
#[derive(Clone)]
pub struct Carried {
    pub label: Label,
    /// Results for people leave out a column that they show as an input already.
    pub is_shown: bool,
}
