//! What reading a row brought to light, beside its inputs.

use std::sync::Arc;

use anchors_dialect::Units;
use anchors_report::format::{join, quoted};

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Findings {
    pub is_hidden: bool,
    pub is_envelope: bool,
    pub is_repeated: bool,
    /// Its loads have RFEM's names.
    pub may_point_down: bool,
    /// A load has no unit, where others show a larger one.
    pub assumes_unit: bool,
    /// The units that its numbers were converted from.
    pub converted: Units,
    /// The unread columns that are named beside its verdict.
    pub unread: Vec<Arc<str>>,
    /// The unread columns that withhold its pass, each with the reason.
    pub withheld: Vec<(Arc<str>, String)>,
}

impl Findings {
    #[inline]
    pub fn clear(&mut self) {
        (self.is_hidden, self.is_envelope, self.is_repeated, self.may_point_down) = (false, false, false, false);
        (self.assumes_unit, self.converted) = (false, Units::default());
        self.unread.clear();
        self.withheld.clear();
    }

    pub fn name(&mut self, column: &Arc<str>) {
        if !self.unread.contains(column) {
            self.unread.push(column.clone());
        }
    }

    /// `why` completes a sentence about the column.
    pub fn withhold(&mut self, column: &Arc<str>, why: &str) {
        if !self.withheld.iter().any(|(other, _)| other == column) {
            self.withheld.push((column.clone(), why.to_owned()));
        }
    }

    #[inline]
    pub fn add(&mut self, other: &Self) {
        self.is_hidden |= other.is_hidden;
        self.is_envelope |= other.is_envelope;
        self.is_repeated |= other.is_repeated;
        self.may_point_down |= other.may_point_down;
        self.assumes_unit |= other.assumes_unit;
        self.converted = self.converted.with(other.converted);
        other.unread.iter().for_each(|column| self.name(column));
        other.withheld.iter().for_each(|(column, why)| self.withhold(column, why));
    }

    /// Why the pass is withheld, if it is.
    #[inline]
    pub fn objection(&self) -> Option<String> {
        let causes =
            self.withheld.iter().map(|(column, why)| format!("the column {} was not read, and {why}", quoted(column)));
        (!self.withheld.is_empty()).then(|| join(causes, "; "))
    }
}
