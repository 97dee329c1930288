//! What the header tells of a column that is not read, and what the user is therefore asked.

use anchors_dialect::Dimension;
use anchors_input::{Input, Inputs};

use crate::{
    inputs::is_unsafe_to_omit,
    names::{List, Meaning, Role, plain_words},
    question::{Question, offer},
    record::Label,
    remedy::Wording,
};

/// What the header tells of a column that is not read.
pub struct Description<'a> {
    pub role: Role,
    pub label: Label,
    pub has_name: bool,
    /// What a map calls it.
    pub key: &'a str,
    /// Its cells in the header's rows.
    pub texts: Vec<&'a str>,
    /// What its name may mean.
    pub meanings: &'a [Meaning],
    pub rival: Option<Rival>,
    /// The inputs that other columns give.
    pub taken: Inputs,
    pub wording: Wording,
}

/// The column that is read for the same input.
pub struct Rival {
    pub at: usize,
    pub key: String,
    /// The user has mapped it.
    pub is_chosen: bool,
}

impl Description<'_> {
    /// `like` are the inputs that its name suggests, and `dimension` is that of any unit in its header.
    pub(super) fn question(&self, like: &[Input], dimension: Option<Dimension>) -> Question {
        let name = self.label.name.clone();
        let is_admitted = |input: &Input| self.role.admits(Meaning::Input(*input));
        let like: Vec<_> = like.iter().copied().filter(is_admitted).collect();
        let is_harmless = like.iter().all(|&input| !is_unsafe_to_omit(input) && self.taken.contains(input));
        if let (Some(rival), [input]) = (&self.rival, &like[..]) {
            let meaning = self.role.name_of(*input);
            let choice =
                format!("{} or {}", self.wording.map(self.key, meaning), self.wording.map(&rival.key, meaning));
            let offer = if rival.is_chosen { None } else { Some(choice) };
            return Question { column: name, offer, may_carry: rival.is_chosen || is_harmless };
        }

        let has_dimension = |input: &Input| dimension.is_none_or(|wanted| input.kind().dimension() == Some(wanted));
        let mut inputs: Vec<_> = like.iter().copied().filter(has_dimension).collect();
        if inputs.is_empty() && dimension.is_some() {
            let numbers = Input::ALL.iter().copied().filter(|input| input.kind().is_number());
            inputs = numbers.filter(is_admitted).filter(has_dimension).collect();
        }
        if inputs.iter().any(|&input| !self.taken.contains(input)) {
            inputs.retain(|&input| !self.taken.contains(input));
        }
        let mut meanings: Vec<_> = inputs.iter().map(|&input| self.role.name_of(input)).collect();
        if self.role == Role::Schedule && inputs == [Input::Tension] {
            let says_compression = List::Compression.is_among(&plain_words(&name));
            if says_compression {
                meanings.insert(0, "-tension");
            } else if !List::Tension.is_among(&plain_words(&name)) {
                meanings.push("-tension");
            }
        }
        Question { column: name, offer: Some(offer(self.key, &meanings, self.wording)), may_carry: is_harmless }
    }
}
