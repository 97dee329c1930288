//! The characteristic bond or pull-out of one column.

use anchors::{
    CrackState::{self, Cracked, Uncracked},
    TemperatureRange,
    record::ByState,
};

use super::{geometry::Geometry, ranges};
use crate::{
    error::Result,
    read::{cell::Cell, column::Column, key::Key, symbol::Symbol},
    text::plain,
};

/// The annexes' ways to say that pull-out is not decisive, as [`plain`] spells them. An encoding may have lost the `≥`.
const NOT_DECISIVE: [&str; 4] = ["notdecisive", "notgoverning", "≥n0rkc", "?n0rkc"];

/// τ_Rk for each temperature range, or N_Rk,p unless it is not decisive. `None` in a state that the anchor is not for.
pub type Characteristic = ByState<Option<Vec<f32>>>;

/// τ_Rk in N/mm².
pub fn bond(column: Column<'_>) -> Result<Characteristic> {
    let ranges = ranges::all(column.table);
    let mut uncracked = Vec::new();
    for &range in ranges {
        let cell = column.need(bond_key(column, Uncracked, range))?;
        uncracked.push(bond_stress(cell, uncracked.last().copied())?);
    }

    let is_for_cracked = ranges.iter().any(|&range| with_value(column, bond_key(column, Cracked, range)).is_some());
    if !is_for_cracked {
        return Ok(ByState { uncracked: Some(uncracked), cracked: None });
    }
    let mut cracked = Vec::new();
    for (&range, &tau_uncracked) in ranges.iter().zip(&uncracked) {
        let cell = column.need(bond_key(column, Cracked, range))?;
        let tau = bond_stress(cell, cracked.last().copied())?;
        check_states(cell, ByState { uncracked: tau_uncracked, cracked: tau })?;
        cracked.push(tau);
    }
    Ok(ByState { uncracked: Some(uncracked), cracked: Some(cracked) })
}

fn bond_key(column: Column<'_>, state: CrackState, range: TemperatureRange) -> Key {
    ranges::key_for(column.table, Key::in_state(Symbol::Bond, state), range)
}

/// It may not be above that of the `cooler` range.
fn bond_stress(cell: Cell<'_>, cooler: Option<f32>) -> Result<f32> {
    let tau = cell.number(0.5..=40.0)?;
    match cooler {
        Some(cooler) if cooler < tau => Err(cell.implausible(format!("it is above the cooler range's {cooler}"))),
        _ => Ok(tau),
    }
}

/// N_Rk,p in kN. `cone` is N0_Rk,c.
pub fn mechanical(geometry: &Geometry<'_>, cone: ByState<f32>) -> Result<Characteristic> {
    let column = geometry.column;
    let uncracked = decisive_force(geometry, column.need(Key::in_state(Symbol::PullOut, Uncracked))?, cone)?;
    let Some(cracked_cell) = with_value(column, Key::in_state(Symbol::PullOut, Cracked)) else {
        return Ok(ByState { uncracked: Some(Vec::from_iter(uncracked)), cracked: None });
    };
    let cracked = decisive_force(geometry, cracked_cell, cone)?;
    if let Some(uncracked) = uncracked {
        // What is not decisive is at least the cone, but for the annex's rounding.
        let cracked = cracked.unwrap_or(0.9 * cone.cracked);
        check_states(cracked_cell, ByState { uncracked, cracked })?;
    }
    Ok(ByState { uncracked: Some(Vec::from_iter(uncracked)), cracked: Some(Vec::from_iter(cracked)) })
}

/// `None` if the cell says that pull-out is not decisive.
fn decisive_force(geometry: &Geometry<'_>, cell: Cell<'_>, cone: ByState<f32>) -> Result<Option<f32>> {
    if NOT_DECISIVE.contains(&plain(cell.text()).as_str()) {
        return Ok(None);
    }
    if cell.entry.number.is_err() {
        return Err(cell.bad_value("is neither a number nor `not decisive`"));
    }
    force(geometry, cell, cone).map(Some)
}

/// A resistance of the concrete in kN, which must be in proportion to the `cone`.
pub fn force(geometry: &Geometry<'_>, cell: Cell<'_>, cone: ByState<f32>) -> Result<f32> {
    cell.number_for(0.02 * cone.uncracked..=10.0 * cone.uncracked, &geometry.for_depth())
}

/// Among cracked values a gap is no slip: it means, as a dash does, that the anchor is not for cracked concrete.
fn with_value(column: Column<'_>, cracked: Key) -> Option<Cell<'_>> {
    column.find(cracked).filter(|cell| cell.has_value())
}

/// Cracks never add strength. `cell` has the cracked value.
pub fn check_states(cell: Cell<'_>, values: ByState<f32>) -> Result<()> {
    if values.cracked > values.uncracked {
        return Err(cell.implausible(format!("the cracked value is above the non-cracked {}", values.uncracked)));
    }
    Ok(())
}
