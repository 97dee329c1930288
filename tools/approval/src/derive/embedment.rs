//! The records of one column: a size at one depth, or over its range of depths.

use anchors::{
    CrackState,
    record::{ByState, Embedment, InState, OwnDepth},
};

use super::{
    critical, depth_range, geometry::Geometry, installation, leak::leak, limits, product::Product,
    resistance::Resistances,
};
use crate::{
    error::Result,
    read::{column::Column, formula::Diameters, symbol::Symbol},
};

pub struct Depth<'a> {
    pub column: Column<'a>,
    /// What the catalogue's anchors have too.
    pub embedment: Embedment,
    /// What only an approval adds.
    pub own: OwnDepth,
}

pub fn read(column: Column<'_>, diameters: Diameters, product: Product) -> Result<Depth<'_>> {
    let range = depth_range::read(column, diameters, product.kind)?;
    let geometry = Geometry { column, diameters, range };
    let resistances = Resistances::read(&geometry, product)?;
    let h_min = limits::thickness(&geometry)?;
    let embedment = Embedment {
        h_ef: range.least,
        range,
        thickness: h_min.thickness,
        cone: critical::cone(&geometry)?,
        splitting: critical::splitting(&geometry)?,
        diameter: diameters.d,
        k: column.need(Symbol::PryOut)?.number(0.5..=5.0)?,
        // Only the simplified method has a use for it.
        f_hef: 0.0,
        bond_spacing: resistances.bond_spacing(),
        states: ByState::try_new(|state| in_state(&geometry, &resistances, state))?,
    };
    let installation = installation::read(&geometry)?.map(leak);
    let own = OwnDepth { approved: resistances.approved, thickness_line: h_min.line, installation };
    Ok(Depth { column, embedment, own })
}

/// `None` if the anchor is not for `state`.
fn in_state(
    geometry: &Geometry<'_>,
    resistances: &Resistances<'_>,
    state: CrackState,
) -> Result<Option<&'static InState>> {
    let Some(pull_out) = resistances.design_pull_out(state) else { return Ok(None) };
    let limits = limits::spacing_and_edge(geometry, state)?;
    Ok(Some(leak(InState {
        pull_out: pull_out.leak(),
        cone: resistances.design_cone(state),
        // Only the simplified method has a use for it.
        edge: 0.0,
        limits,
        bond_stress: resistances.bond_stress_per_kn(),
    })))
}
