//! A header that has been read: each of its columns, in the list of its kind.

use anchors_input::Input;

use super::{
    field::Field,
    parts::{Carried, IdColumn, UnitColumn},
};
use crate::{claim::Claim, names::PairId, record::Label, units::Mentions, unread::Unread};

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
    pub(super) mentions: Mentions,
}

impl Header {
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.fastening.iter().chain(&self.loads)
    }

    pub fn fields_mut(&mut self) -> impl Iterator<Item = &mut Field> {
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
