//! What an installer needs for one anchor at one depth.

use anchors_core::{
    parts::Thickness,
    tables::{Role, Unit},
};

use super::{fact::Figure, query::Query};
use crate::{error::Result, model::Value, record::Embedment};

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

#[derive(Default)]
struct DrillBits {
    usual: Option<Figure>,
    smaller: Option<Figure>,
}

pub fn at(query: Query<'_>, embedment: &Embedment) -> Result<Installation> {
    let bits = drill_bits(query)?;
    Ok(Installation {
        min_thickness: min_thickness(query, embedment)?,
        drill_bit: bits.usual,
        smaller_drill_bit: bits.smaller,
        hole_depth: hole_depth(query, embedment)?,
        nominal_depth: query.optional_figure("h_nom", Unit::Mm)?,
        clearance_hole: query.optional_figure("d_f", Unit::Mm)?,
        torque: query.optional_figure("T_inst", Unit::Nm)?,
        max_torque: query.optional_figure("T_max", Unit::Nm)?,
        width_across: query.optional_figure("SW", Unit::Mm)?,
        rotary_hammer: query.role(Role::Other).offered("hammer")?.map(|fact| fact.cell().printed.clone()),
    })
}

fn drill_bits(query: Query<'_>) -> Result<DrillBits> {
    let Some(fact) = query.offered("d_0")? else { return Ok(DrillBits::default()) };
    Ok(match *fact.reading() {
        Value::Range { low, high } => DrillBits { usual: Some(fact.printing(high)), smaller: Some(fact.printing(low)) },
        _ => DrillBits { usual: Some(fact.figure(Unit::Mm)?), smaller: None },
    })
}

fn min_thickness(query: Query<'_>, embedment: &Embedment) -> Result<Figure> {
    let fact = query.require("h_min")?;
    let Thickness { below, least } = &embedment.thickness;
    let thickness = f64::max(embedment.h_ef.value + below.value, least.value);
    let is_printed = *fact.reading() == Value::Number(thickness);
    Ok(if is_printed { fact.printing(thickness) } else { fact.implying(thickness) })
}

/// A sheet with no h_1 gives the hole's depth as h_ef.
fn hole_depth(query: Query<'_>, embedment: &Embedment) -> Result<Option<Figure>> {
    let h_1 = query.optional_figure("h_1", Unit::Mm)?;
    let h_ef = query.optional_figure(if embedment.is_variable() { "h_ef,typ" } else { "h_ef" }, Unit::Mm)?;
    Ok(h_1.or(h_ef))
}
