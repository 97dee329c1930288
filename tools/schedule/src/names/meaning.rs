//! What a column can be.

use anchors_input::{Input, names::squash};

use crate::inputs::is_of_combination;

/// Which of the two files a table is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    /// The fastenings.
    Schedule,
    /// The table of loads.
    Loads,
}

impl Role {
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Schedule => "schedule",
            Self::Loads => "table of loads",
        }
    }

    /// What its header must name.
    pub(crate) fn wanted(self) -> &'static str {
        match self {
            Self::Schedule => "anchor, concrete, cracked and thickness",
            Self::Loads => "an id and loads, such as Joint, Fx, Fy and Fz",
        }
    }

    /// Whether such a table can have a column with this meaning.
    pub(crate) fn admits(self, meaning: Meaning) -> bool {
        match (self, meaning) {
            (Self::Loads, Meaning::Input(input)) => is_of_combination(input),
            (Self::Schedule, Meaning::Detail | Meaning::IdAndCombination) => false,
            _ => true,
        }
    }

    /// What a map calls `input` in such a table.
    pub(crate) fn name_of(self, input: Input) -> &'static str {
        let axis = AXES.iter().find(|axis| self == Self::Loads && axis.input == input);
        axis.map_or(input.name(), |axis| axis.name)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Meaning {
    Input(Input),
    /// The name of the fastening.
    Id,
    /// The name of the load combination, or a part of it.
    Combination,
    /// Both in one cell: `7/ULS1`.
    IdAndCombination,
    /// Whether a row is a load case or a combination.
    CaseType,
    /// `Max` or `Min`. It is part of the combination's name.
    StepType,
    /// The units of the row.
    Units,
    /// What analysis programs add to their reactions, such as the joint's coordinates.
    Detail,
    /// No input, as the user has said.
    Carried,
}

/// A force that is named by the model's axis, and its input if z is up.
struct Axis {
    name: &'static str,
    input: Input,
}

const AXES: [Axis; 3] = [
    Axis { name: "fx", input: Input::ShearX },
    Axis { name: "fy", input: Input::ShearY },
    Axis { name: "fz", input: Input::Tension },
];

impl Meaning {
    /// The meaning that a map or the vocabulary calls `name`.
    pub fn parse(name: &str) -> Option<Self> {
        let key = squash(name);
        let axis = AXES.iter().find(|axis| axis.name == key);
        if let Some(input) = Input::from_name(name).or(axis.map(|axis| axis.input)) {
            return Some(Self::Input(input));
        }
        match key.as_str() {
            "id" => Some(Self::Id),
            "combination" => Some(Self::Combination),
            "idcombination" => Some(Self::IdAndCombination),
            "casetype" => Some(Self::CaseType),
            "steptype" => Some(Self::StepType),
            "units" => Some(Self::Units),
            "detail" => Some(Self::Detail),
            "carry" => Some(Self::Carried),
            _ => None,
        }
    }

    pub fn input(self) -> Option<Input> {
        match self {
            Self::Input(input) => Some(input),
            _ => None,
        }
    }
}

/// Whether the meaning called `name` is a force along one of the model's axes.
pub fn is_axis(name: &str) -> bool {
    AXES.iter().any(|axis| axis.name == squash(name))
}

/// Where a name is known from. Of two columns for one input, that with the greater source is read.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    /// The vocabulary.
    Usual,
    /// It is the input's own name.
    Own,
    /// The user's map.
    Mapped,
}

/// What a name may mean.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Sense {
    pub meanings: Vec<Meaning>,
    /// It may also mean something else, or have the other sign.
    pub is_doubtful: bool,
    /// It names a force by the model's axis, and not by what it does to the fastening.
    pub is_axis: bool,
    /// The column holds the opposite of its input: compression for tension, or uncracked for cracked.
    pub is_reversed: bool,
    /// Its place in the vocabulary. Of several columns of ids, the earliest is the likeliest.
    pub order: usize,
    pub is_french: bool,
}

impl Sense {
    pub fn of(meaning: Meaning) -> Self {
        Self { meanings: vec![meaning], ..Self::default() }
    }

    /// Its meaning, if it has just one.
    pub fn certain(&self) -> Option<Meaning> {
        match self.meanings[..] {
            [only] if !self.is_doubtful => Some(only),
            _ => None,
        }
    }

    pub fn inputs(&self) -> impl Iterator<Item = Input> {
        self.meanings.iter().filter_map(|meaning| meaning.input())
    }

    /// Adds what `other` may mean.
    pub fn widen(&mut self, other: &Self) {
        for meaning in &other.meanings {
            if !self.meanings.contains(meaning) {
                self.meanings.push(*meaning);
            }
        }
        self.is_axis |= other.is_axis;
        self.is_reversed |= other.is_reversed;
    }
}
