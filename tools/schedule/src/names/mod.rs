//! What the names in a header mean: by the user's map, as the inputs' own names, or by the vocabulary.

mod basis;
mod compound;
mod evidence;
mod lookalike;
mod map;
mod map_error;
mod map_file;
mod meaning;
mod spelling;
mod vocabulary;

use anchors_dialect::{Dimension, Unit};
use anchors_input::Input;

pub use self::{
    basis::Basis,
    evidence::Evidence,
    lookalike::{Likeness, resembled},
    map::{Map, Pair, PairId, Target, header_key},
    map_error::MapError,
    meaning::{Meaning, Role, Sense, Source},
    spelling::Spelling,
    vocabulary::{CellWord, List, VOCABULARY, name_key, plain_words},
};
use crate::remedy::Wording;

/// The names of one file.
#[derive(Clone)]
pub struct Names {
    pub role: Role,
    pub map: Map,
    /// For the remedy where a name is not understood.
    pub wording: Wording,
}

/// What a header's text was found to be.
#[derive(Debug, Clone)]
pub struct Name {
    pub sense: Sense,
    pub source: Source,
    /// What the text has for a unit.
    pub unit: Option<String>,
    /// That could as well be a symbol.
    pub is_unit_doubtful: bool,
    /// The pair that maps it, and the unit which that states.
    pub pair: Option<PairId>,
    pub mapped_unit: Option<Unit>,
}

impl Name {
    fn new(sense: Sense, source: Source, spelling: Spelling<'_>) -> Self {
        // After `Tension` or `Fz`, a single letter is no index.
        let is_plain = source == Source::Own || (source == Source::Usual && sense.is_axis);
        Self {
            sense,
            source,
            unit: spelling.unit.map(str::to_owned),
            is_unit_doubtful: spelling.is_unit_doubtful && !is_plain,
            pair: None,
            mapped_unit: None,
        }
    }

    /// Keeps those of a usual name's meanings that fit a unit of `dimension`: `X [kN]` is a force, and `H [kN]`
    /// is no thickness.
    pub fn narrow_to(&mut self, dimension: Dimension) {
        if self.source == Source::Usual {
            self.sense.meanings.retain(|meaning| match meaning {
                Meaning::Input(input) => input.kind().dimension() == Some(dimension),
                Meaning::Detail => dimension == Dimension::Length,
                _ => false,
            });
        }
    }
}

impl Names {
    /// The meaning of a header's cell, with its unit.
    pub fn read(&self, text: &str) -> Option<Name> {
        if text.len() > spelling::MAX_NAME {
            return None;
        }
        let mut name = self.mapped(text).or_else(|| self.known(text))?;
        if !name.is_unit_doubtful
            && let Some(unit) = name.unit.as_deref().and_then(Unit::parse)
        {
            name.narrow_to(unit.dimension());
        }
        (!name.sense.meanings.is_empty()).then_some(name)
    }

    fn mapped(&self, text: &str) -> Option<Name> {
        if self.map.is_empty() {
            return None;
        }
        let with_other_units = Spelling::joined(text).chain(Spelling::with_any_bracket(text));
        [Spelling::likeliest(text)].into_iter().chain(with_other_units).find_map(|spelling| self.mapped_as(spelling))
    }

    /// The meaning that the user has given to a name without a unit.
    pub fn mapped_key(&self, key: &str) -> Option<Name> {
        self.mapped_as(Spelling::whole(key))
    }

    fn mapped_as(&self, spelling: Spelling<'_>) -> Option<Name> {
        self.map.for_header(spelling.name).find_map(|(id, pair)| {
            let (sense, mapped_unit) = pair.column(self.role)?;
            Some(Name { pair: Some(id), mapped_unit, ..Name::new(sense.clone(), Source::Mapped, spelling) })
        })
    }

    fn known(&self, text: &str) -> Option<Name> {
        let in_any_way = |spelling| self.exact(spelling).or_else(|| self.compound(spelling));
        let whole = Spelling::whole(text);
        (Spelling::bracketed(text).and_then(in_any_way))
            .or_else(|| self.exact(whole))
            .or_else(|| Spelling::joined(text).find_map(in_any_way))
            .or_else(|| self.compound(whole))
            .or_else(|| self.id_and_combination(text))
            .or_else(|| Spelling::with_any_bracket(text).and_then(in_any_way))
    }

    fn exact(&self, spelling: Spelling<'_>) -> Option<Name> {
        let own = Input::from_name(spelling.name).map(Meaning::Input).filter(|&own| self.role.admits(own));
        if let Some(own) = own {
            return Some(Name::new(Sense::of(own), Source::Own, spelling));
        }
        let key = name_key(spelling.name);
        let sense = VOCABULARY.name(self.role, &key)?.clone();
        let source = if key == "id" { Source::Own } else { Source::Usual };
        Some(Name::new(sense, source, spelling))
    }

    fn compound(&self, spelling: Spelling<'_>) -> Option<Name> {
        Some(Name::new(compound::sense(self.role, spelling.name)?, Source::Usual, spelling))
    }

    /// `Node/Case`
    fn id_and_combination(&self, text: &str) -> Option<Name> {
        let mut parts = text.split('/').map(|part| VOCABULARY.name(self.role, &name_key(part)));
        let id = parts.next().flatten().filter(|sense| sense.certain() == Some(Meaning::Id))?;
        parts.next().flatten().filter(|sense| sense.meanings.contains(&Meaning::Combination))?;
        let sense = Sense { order: id.order, ..Sense::of(Meaning::IdAndCombination) };
        self.role.admits(Meaning::IdAndCombination).then(|| Name::new(sense, Source::Usual, Spelling::whole(text)))
    }

    /// The meaning of a header's cell, if it has just one.
    pub fn meaning(&self, text: &str) -> Option<Meaning> {
        self.read(text)?.sense.certain()
    }

    /// What the user says of the loads under a heading or a title.
    pub fn mapped_basis(&self, text: &str) -> Option<(PairId, Basis)> {
        self.map.for_header(Spelling::likeliest(text).name).find_map(|(id, pair)| match pair.target {
            Target::Heading(basis) => Some((id, basis)),
            _ => None,
        })
    }
}
