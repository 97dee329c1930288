//! A column that is read as an input.

use std::{fmt, sync::Arc};

use anchors_dialect::Unit;
use anchors_input::{Input, names::squash};

use super::{
    columns::Column,
    instructions::Instructions,
    naming::{Named, Reach},
    units::HeaderUnit,
};
use crate::{
    inputs::was_carried,
    names::{List, Role, Source},
    units::UnitDoubt,
};

#[derive(Clone)]
pub struct Field {
    pub at: usize,
    pub input: Input,
    pub name: Arc<str>,
    /// What a map calls the column, and its input.
    pub key: String,
    pub meaning: &'static str,
    pub source: Source,
    /// It is a force along one of the model's axes.
    pub is_axis: bool,
    /// It holds the opposite of its input.
    pub is_reversed: bool,
    pub is_headed_vertical: bool,
    /// The headings over it, but for titles.
    pub headings: Vec<String>,
    /// The unit in the header, or the user's.
    pub unit: Option<Unit>,
    /// Why a number that has no unit cannot be taken to be in the usual one.
    pub doubt: Option<UnitDoubt>,
    /// It is a load, and some cell of a load shows a larger unit than the usual one.
    pub is_among_larger: bool,
    /// A cell that cannot be read is treated as unread, for older schedules may use the name for something else.
    pub is_lenient: bool,
    /// Some cell that was looked at could be read.
    pub is_in_use: bool,
}

/// What a column is taken for.
#[derive(Clone, Copy, PartialEq)]
pub struct TakenAs {
    pub name: &'static str,
    pub change: Change,
}

/// What is done to a column's values.
#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    None,
    Sign,
    /// By half a turn.
    TurnedRound,
    /// Yes for no.
    Opposite,
}

impl fmt::Display for TakenAs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.name;
        match self.change {
            Change::None => f.write_str(name),
            Change::Sign => write!(f, "{name}, with its sign changed,"),
            Change::TurnedRound => write!(f, "{name}, turned round,"),
            Change::Opposite => write!(f, "the opposite of {name}"),
        }
    }
}

impl Field {
    /// Whether a column for `input` with a name from `source` was carried through by an earlier release.
    pub fn is_lenient(role: Role, input: Input, source: Source) -> bool {
        if role == Role::Loads {
            return false;
        }
        match source {
            Source::Usual => !input.is_required(),
            Source::Own => was_carried(input),
            Source::Mapped => false,
        }
    }

    /// What a schedule's column is taken for.
    pub fn taken_as(&self) -> TakenAs {
        if !self.is_reversed {
            return TakenAs { name: self.meaning, change: Change::None };
        }
        let change = if self.input == Input::Cracked { Change::Opposite } else { Change::Sign };
        TakenAs { name: self.input.name(), change }
    }

    pub(super) fn new(
        instructions: &Instructions,
        column: &Column<'_>,
        named: &Named,
        input: Input,
        unit: HeaderUnit<'_>,
    ) -> Self {
        let role = instructions.names.role;
        let headings = || named.headings(&column.layers).iter().filter(|layer| layer.reach != Reach::Title);
        let mut right_over = headings().filter(|layer| layer.reach == Reach::Over);
        Self {
            at: column.at,
            input,
            name: column.name.clone(),
            key: column.key.clone(),
            meaning: if named.name.sense.is_axis { role.name_of(input) } else { input.name() },
            source: named.name.source,
            is_axis: named.name.sense.is_axis,
            is_reversed: named.name.sense.is_reversed,
            is_headed_vertical: right_over.any(|layer| List::Vertical.has(&squash(layer.text))),
            headings: headings().map(|layer| layer.text.to_owned()).collect(),
            unit: unit.unit,
            doubt: unit.doubt,
            is_among_larger: false,
            is_lenient: Self::is_lenient(role, input, named.name.source),
            is_in_use: false,
        }
    }
}
