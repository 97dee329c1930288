//! The details of installation in one column. Reports show them, and design does not use them.

use anchors::record::{Given, OwnInstallation};

use super::geometry::Geometry;
use crate::{
    error::Result,
    read::{cell::Cell, formula::Sum, symbol::Symbol},
};

/// In mm: no hole or anchor reaches further beyond h_ef.
const MOST_BEYOND_DEPTH: f32 = 200.0;

/// Reads one detail from its cell.
type Reader = fn(&Geometry<'_>, Cell<'_>) -> Result<f32>;

/// `None` if the file has none of them.
pub fn read(geometry: &Geometry<'_>) -> Result<Option<OwnInstallation>> {
    let details = OwnInstallation {
        drill_bit: given(geometry, Symbol::DrillBit, width)?,
        hole_depth: given(geometry, Symbol::HoleDepth, hole_depth)?,
        nominal_depth: given(geometry, Symbol::NominalDepth, fixed_depth)?,
        clearance_hole: given(geometry, Symbol::ClearanceHole, width)?,
        torque: given(geometry, Symbol::Torque, torque)?,
        max_torque: given(geometry, Symbol::GreatestTorque, torque)?,
        width_across: given(geometry, Symbol::WidthAcross, width)?,
    };
    Ok(if details == OwnInstallation::NONE { None } else { Some(details) })
}

fn given(geometry: &Geometry<'_>, symbol: Symbol, read: Reader) -> Result<Option<Given>> {
    let Some(cell) = geometry.column.optional(symbol)? else { return Ok(None) };
    Ok(Some(Given { value: read(geometry, cell)?, line: cell.row.line }))
}

/// Of a drill bit, a hole or a nut.
fn width(geometry: &Geometry<'_>, cell: Cell<'_>) -> Result<f32> {
    let d = geometry.diameters.d;
    cell.number_for(0.4 * d..=4.0 * d, &format!("for d = {d} mm"))
}

/// At the least depth. It may grow with the depth, as `h_ef + 10` does.
fn hole_depth(geometry: &Geometry<'_>, cell: Cell<'_>) -> Result<f32> {
    if let [Sum { mm, h_ef: 1.0, h: 0.0, c_cr: 0.0 }] = geometry.sums(cell)?[..] {
        let beyond = cell.check(mm, 0.0..=MOST_BEYOND_DEPTH, "beyond h_ef")?;
        return Ok(geometry.h_ef() + beyond);
    }
    fixed_depth(geometry, cell)
}

/// A depth that holds at every h_ef of the column.
fn fixed_depth(geometry: &Geometry<'_>, cell: Cell<'_>) -> Result<f32> {
    let plausible = geometry.range.most.mm()..=geometry.h_ef() + MOST_BEYOND_DEPTH;
    geometry.constant(cell, plausible, &geometry.for_depth())
}

fn torque(_: &Geometry<'_>, cell: Cell<'_>) -> Result<f32> {
    cell.number(1.0..=3000.0)
}
