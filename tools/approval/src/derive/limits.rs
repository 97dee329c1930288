//! The least thickness, spacing and edge distance of one column.

use anchors::{
    CrackState,
    record::{Length, Limits, PairedLimit, Thickness},
};

use super::{geometry::Geometry, length::at_least};
use crate::{
    error::Result,
    read::{cell::Cell, formula::Sum, key::Key, symbol::Symbol},
};

/// In mm: any anchor needs this much concrete below it.
const LEAST_BELOW: f32 = 10.0;

pub struct GivenThickness {
    pub thickness: Thickness,
    /// The file's line that gives it.
    pub line: u16,
}

/// From the rows `h_min` and `h_min - h_ef`. Where a file has both, the greater holds.
pub fn thickness(geometry: &Geometry<'_>) -> Result<GivenThickness> {
    let column = geometry.column;
    let whole_cell = column.optional(Symbol::Thickness)?;
    let below_cell = column.optional(Symbol::Below)?;
    let cited = match below_cell {
        Some(cell) => cell,
        None => column.need(Symbol::Thickness)?,
    };

    let mut mm = Thickness { below: 0.0, least: 0.0 };
    if let Some(cell) = below_cell {
        mm.below = geometry.constant(cell, LEAST_BELOW..=1000.0, "")?;
    }
    if let Some(cell) = whole_cell {
        raise_to_h_min(&mut mm, geometry, cell)?;
    }
    if !geometry.is_variable() {
        mm = Thickness { below: 0.0, least: mm.least.max(geometry.h_ef() + mm.below) };
    }
    let thickness = Thickness { below: at_least(cited, mm.below)?, least: at_least(cited, mm.least)? };
    Ok(GivenThickness { thickness, line: cited.row.line })
}

/// Raises `thickness` to what a cell of h_min asks for, such as `h_ef + 30 ≥ 100`.
fn raise_to_h_min(thickness: &mut Thickness<f32>, geometry: &Geometry<'_>, cell: Cell<'_>) -> Result<()> {
    for sum in geometry.sums(cell)? {
        match sum {
            Sum { mm, h_ef: 0.0, h: 0.0, c_cr: 0.0 } => {
                let least = cell.check(mm, 20.0..=3000.0, "")?;
                thickness.least = thickness.least.max(least);
            }
            Sum { mm, h_ef: 1.0, h: 0.0, c_cr: 0.0 } => {
                let below = cell.check(mm, LEAST_BELOW..=1000.0, "beyond h_ef")?;
                thickness.below = thickness.below.max(below);
            }
            _ => return Err(cell.bad_value("must have the form h_ef + 30 ≥ 100, as the depth varies")),
        }
    }
    // A thickness that does not grow with the depth must do for the greatest.
    if thickness.below == 0.0 {
        let deepest = geometry.range.most.mm();
        cell.check(thickness.least, deepest + LEAST_BELOW..=3000.0, &format!("for h_ef = {deepest} mm"))?;
    }
    Ok(())
}

/// s_min and c_min in `state`, each with what it requires of the other.
pub fn spacing_and_edge(geometry: &Geometry<'_>, state: CrackState) -> Result<Limits> {
    let column = geometry.column;
    let least = geometry.diameters.d.max(15.0);
    let c_min = distance(geometry, column.key_in(Symbol::Edge, state), least, "")?;
    let s_min = distance(geometry, column.key_in(Symbol::Spacing, state), least, "")?;

    let edge_key = column.key_in(Symbol::EdgeForSpacing, state);
    let spacing_key = column.key_in(Symbol::SpacingForEdge, state);
    for key in [edge_key, spacing_key] {
        // A row for the other state alone may be meant for this one too, so its absence is not taken as no limit.
        if key.state.is_some() && !column.table.has_row(key) {
            return Err(column.absent_row(key));
        }
    }
    let edge_cell = column.optional(edge_key)?;
    let spacing_cell = column.optional(spacing_key)?;
    if edge_cell.is_none() && spacing_cell.is_none() {
        return Ok(Limits::unpaired(s_min, c_min));
    }
    let edge_for_s_min = distance(geometry, edge_key, c_min.mm(), "beside c_min")?;
    let spacing_for_c_min = distance(geometry, spacing_key, s_min.mm(), "beside s_min")?;
    Ok(Limits {
        s_min: PairedLimit { minimum: s_min, requires: edge_for_s_min },
        c_min: PairedLimit { minimum: c_min, requires: spacing_for_c_min },
    })
}

/// The limit in the row `key`, which must be `least` or more. `basis` says why.
fn distance(geometry: &Geometry<'_>, key: Key, least: f32, basis: &str) -> Result<Length> {
    let cell = geometry.column.need(key)?;
    at_least(cell, geometry.constant(cell, least..=2000.0, basis)?)
}
