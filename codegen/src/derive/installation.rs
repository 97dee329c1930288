//! What an installer needs for one anchor at one depth.

use super::{
    embedment::Embedment,
    facts::{Figure, Query},
};
use crate::{
    error::Result,
    model::{Role, Value},
};

/// Each field is `None` where the sheet prints nothing.
pub struct Installation {
    pub min_thickness: Figure,
    pub drill_bit: Option<Figure>,
    pub smaller_drill_bit: Option<Figure>,
    pub hole_depth: Option<Figure>,
    pub nominal_depth: Option<Figure>,
    pub clearance_hole: Option<Figure>,
    pub torque: Option<Figure>,
    pub max_torque: Option<Figure>,
    pub width_across: Option<Figure>,
    pub rotary_hammer: Option<String>,
}

pub fn at(query: Query<'_>, embedment: &Embedment) -> Result<Installation> {
    let query = query.depth(embedment.h_ef);
    let figure = |symbol: &str, unit: &str| query.offered(symbol)?.map(|fact| fact.figure(unit)).transpose();
    let (smaller_drill_bit, drill_bit) = match query.offered("d_0")?.map(|fact| (fact, fact.reading())) {
        Some((fact, &Value::Range(small, large))) => (Some(fact.with_value(small)), Some(fact.with_value(large))),
        _ => (None, figure("d_0", "mm")?),
    };
    // A sheet with no h_1 gives the hole's depth as h_ef.
    let depth = if embedment.is_variable() { "h_ef,typ" } else { "h_ef" };
    let thickness = f64::max(embedment.h_ef + embedment.below, embedment.least_thickness);
    Ok(Installation {
        min_thickness: query.require("h_min")?.with_value(thickness),
        drill_bit,
        smaller_drill_bit,
        hole_depth: figure("h_1", "mm")?.or(figure(depth, "mm")?),
        nominal_depth: figure("h_nom", "mm")?,
        clearance_hole: figure("d_f", "mm")?,
        torque: figure("T_inst", "Nm")?,
        max_torque: figure("T_max", "Nm")?,
        width_across: figure("SW", "mm")?,
        rotary_hammer: query.role(Role::Other).offered("hammer")?.map(|fact| fact.cell().printed.clone()),
    })
}
