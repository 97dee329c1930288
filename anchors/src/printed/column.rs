//! A column of a table, and the functions with which the generated code writes one.

use anchors_core::tables::Unit;

use crate::{CrackState, Mm};

/// A column, and the keys in its name.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub struct Column {
    /// Unique in its table: `M12`, `M12 cracked`, `M6 h_ef=30`, `R30 [kN]`.
    pub name: &'static str,
    /// The unit of its cells, where their rows have none.
    pub unit: &'static str,
    /// 12 for M12 and for Ø12.
    pub size: Option<u8>,
    /// The crack state that it holds for.
    pub state: Option<CrackState>,
    /// The depth that it holds for.
    pub h_ef: Option<Mm>,
    /// Its place on the axis of a factor table. For a concrete class, the cube strength.
    pub axis: Option<f32>,
}

pub const fn column(name: &'static str, unit: Unit) -> Column {
    Column { name, unit: unit.name(), size: None, state: None, h_ef: None, axis: None }
}

pub const fn axis(name: &'static str, place: f32) -> Column {
    Column { axis: Some(place), ..column(name, Unit::None) }
}

pub const fn size(name: &'static str, size: u8) -> Column {
    Column { size: Some(size), ..column(name, Unit::None) }
}

#[allow(dead_code, reason = "the data need not use every key")]
impl Column {
    pub(super) const fn in_state(self, state: CrackState) -> Self {
        Self { state: Some(state), ..self }
    }

    pub(super) const fn at_depth(self, h_ef: f32) -> Self {
        Self { h_ef: Some(Mm(h_ef)), ..self }
    }
}
