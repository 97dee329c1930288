//! What a table's columns are.

mod account;
pub mod claims;
mod columns;
mod doubts;
mod field;
pub mod missing;
mod naming;
mod preview;
mod read;
mod stack;
mod units;

use std::sync::Arc;

use anchors_report::form::Input;

use self::claims::Claim;
pub use self::{account::Account, columns::is_called, field::Field, stack::Stack, units::unit_remedy};
use crate::{
    LoadUnits,
    names::{Names, PairId, Source},
    units::Mentions,
    unread::Unread,
};

/// What the user has said of one file's columns.
#[derive(Clone)]
pub struct Instructions {
    pub names: Names,
    /// The columns that are no input, whatever they look like.
    pub carry: Vec<String>,
    /// The units of loads that have none.
    pub load_units: Option<LoadUnits>,
}

/// A column's place, and its name in results and messages.
#[derive(Clone)]
pub struct Label {
    pub at: usize,
    pub name: Arc<str>,
}

/// A column that may name the fastening.
#[derive(Clone)]
pub struct IdColumn {
    pub label: Label,
    pub source: Source,
    /// Its name's place in the vocabulary.
    order: usize,
    /// Its cells have the combination too, after a slash.
    pub holds_combination: bool,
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

#[derive(Clone, Default)]
pub struct Header {
    pub width: usize,
    /// The likeliest first. A schedule has at most one.
    pub ids: Vec<IdColumn>,
    /// The parts of the combination's name.
    pub combination: Vec<Label>,
    /// The one of them that has `Max` or `Min`.
    pub step_type: Option<usize>,
    pub case_type: Option<Label>,
    /// The inputs that describe the fastening.
    pub fastening: Vec<Field>,
    pub loads: Vec<Field>,
    pub unit_columns: Vec<UnitColumn>,
    pub unread: Vec<Unread>,
    /// Columns that are known to be no input, such as coordinates.
    pub details: Vec<Label>,
    /// The columns that the user has said are no input.
    pub declared: Vec<Label>,
    pub carried: Vec<Carried>,
    /// Columns with no name, which must stay empty.
    pub unnamed: Vec<usize>,
    /// What headings and titles say that the loads are.
    pub claims: Vec<Claim>,
    /// The pairs of the user's map that it has used.
    pub pairs: Vec<PairId>,
    /// What a map calls its columns.
    pub keys: Vec<String>,
    pub has_french_name: bool,
    /// What the titles and notes say of units, and the headings that head no input.
    mentions: Mentions,
}

impl Header {
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.fastening.iter().chain(&self.loads)
    }

    fn fields_mut(&mut self) -> impl Iterator<Item = &mut Field> {
        self.fastening.iter_mut().chain(&mut self.loads)
    }

    pub fn find(&self, input: Input) -> Option<&Field> {
        self.fields().find(|field| field.input == input)
    }

    /// Makes the unread column called `name` one of ids.
    pub fn read_as_id(&mut self, name: &str) {
        if let Some(nth) = self.unread.iter().position(|column| *column.name == *name) {
            self.ids.push(IdColumn::of(self.unread.remove(nth).label()));
        }
    }
}

impl IdColumn {
    /// For a column whose name does not say that it has ids.
    pub fn of(label: Label) -> Self {
        Self { label, source: Source::Usual, order: usize::MAX, holds_combination: false }
    }
}
