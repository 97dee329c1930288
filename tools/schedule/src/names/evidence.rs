//! Whether a record has enough names to be a header.

use anchors::{Anchor, ConcreteClass};

use super::{
    Name, Names,
    meaning::{Meaning, Role, Source},
};
use crate::record::Record;

/// The kind of names that make a record a header, from the weakest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// Some have several meanings.
    Ambiguous,
    Usual,
    /// The inputs' own, or the user's.
    Own,
}

impl Evidence {
    fn of(name: &Name) -> Self {
        if name.sense.certain().is_none() {
            return Self::Ambiguous;
        }
        match name.source {
            Source::Usual => Self::Usual,
            Source::Own | Source::Mapped => Self::Own,
        }
    }
}

/// How many of a record's cells name an input, and how many an id or a combination.
#[derive(Default)]
struct Count {
    inputs: usize,
    keys: usize,
}

impl Names {
    /// Whether `record` alone names enough columns to be a header.
    pub fn is_header(&self, record: &Record) -> bool {
        self.header_evidence(None, record) >= Some(Evidence::Usual)
    }

    /// The best kind of names of which `record` has enough to be a header, alone or with the row `above`.
    pub fn header_evidence(&self, above: Option<&Record>, record: &Record) -> Option<Evidence> {
        let names = self.in_record(record);
        // A title block may have `Anchor, HST M12, Concrete, C30/37`.
        if names.is_empty() || record.cells().any(|cell| Anchor::from_name(cell).is_some()) {
            return None;
        }
        let names_above = above.map(|above| self.in_record(above)).unwrap_or_default();
        let is_enough = |least: &Evidence| {
            let Count { inputs, keys } = self.count(&names, *least);
            let upper = self.count(&names_above, *least);
            let upper = upper.inputs + upper.keys;
            match self.role {
                Role::Schedule => inputs + keys >= 3 || (inputs > 0 && inputs + keys + upper >= 4),
                Role::Loads => inputs > 0 && (inputs + keys >= 2 || upper > 0),
            }
        };
        let evidence = [Evidence::Own, Evidence::Usual, Evidence::Ambiguous].into_iter().find(is_enough)?;
        // So may it have `Mark, A1, Concrete grade, C30/37, h, 200`.
        let has_class = || record.cells().any(|cell| cell.parse::<ConcreteClass>().is_ok());
        let has_numbers = || record.cells().filter(|cell| anchors_dialect::is_number(cell)).count() > 1;
        (evidence == Evidence::Own || !(has_class() || has_numbers())).then_some(evidence)
    }

    fn in_record(&self, record: &Record) -> Vec<Name> {
        record.filled().filter_map(|(_, cell)| self.read(cell)).collect()
    }

    fn count(&self, names: &[Name], least: Evidence) -> Count {
        let mut count = Count::default();
        for name in names.iter().filter(|name| Evidence::of(name) >= least) {
            let is_key = match name.sense.certain() {
                Some(Meaning::Id | Meaning::IdAndCombination) => true,
                Some(Meaning::Combination | Meaning::StepType) => self.role == Role::Loads,
                _ => false,
            };
            count.keys += usize::from(is_key);
            count.inputs += usize::from(name.sense.inputs().next().is_some());
        }
        count
    }
}
