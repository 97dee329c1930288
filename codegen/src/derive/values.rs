//! The basic resistances and the limits of an anchor in one crack state.

use anchors_core::{
    classes::TemperatureRange,
    parts::{Limits, PairedLimit},
    rules::PullOutRule,
    tables::Unit,
};

use super::{
    fact::{Fact, Figure},
    length::length,
    query::Query,
};
use crate::{error::Result, model::Value};

#[derive(Clone)]
pub struct DesignValues {
    /// N0_Rd,p. Empty if not decisive; otherwise one value for each temperature range.
    pub pull_out: Vec<Figure>,
    /// N0_Rd,c.
    pub cone: Figure,
    /// V0_Rd,c.
    pub edge: Figure,
    pub limits: Limits<Figure>,
}

/// `None` if the anchor is not for the query's crack state.
pub fn in_state(query: Query<'_>, rule: PullOutRule) -> Result<Option<DesignValues>> {
    let Some(cone) = query.offered("N0_Rd,c")? else { return Ok(None) };
    let edge = query.require("V0_Rd,c")?;
    query.all("N0_Rd,p").into_iter().chain([cone, edge]).try_for_each(check_has_state)?;
    Ok(Some(DesignValues {
        cone: cone.figure(Unit::Kn)?,
        limits: limits(query)?,
        pull_out: if rule.is_bonded() { bond(query)? } else { pull_out(query)? },
        edge: edge.figure(Unit::Kn)?,
    }))
}

/// A resistance with no state would count for cracked concrete too.
fn check_has_state(fact: Fact<'_>) -> Result<()> {
    match fact.state() {
        Some(_) => Ok(()),
        None => Err(fact.bad_value(format!("{} needs a state: cracked or non-cracked", fact.row.symbol))),
    }
}

fn limits(query: Query<'_>) -> Result<Limits<Figure>> {
    let s_min = length(query.require("s_min")?)?;
    let c_min = length(query.require("c_min")?)?;
    match (query.find("c(s_min)")?, query.find("s(c_min)")?) {
        (Some(edge), Some(spacing)) => Ok(Limits {
            s_min: PairedLimit { minimum: s_min, requires: length(edge)? },
            c_min: PairedLimit { minimum: c_min, requires: length(spacing)? },
        }),
        (None, None) => Ok(Limits::unpaired(s_min, c_min)),
        _ => Err(query.missing("both c(s_min) and s(c_min)")),
    }
}

fn pull_out(query: Query<'_>) -> Result<Vec<Figure>> {
    let fact = query.require("N0_Rd,p")?;
    if *fact.reading() == Value::NotDecisive { Ok(Vec::new()) } else { Ok(vec![fact.figure(Unit::Kn)?]) }
}

/// For each range up to the warmest that the sheet names.
fn bond(query: Query<'_>) -> Result<Vec<Figure>> {
    let mut warmest = 0;
    for fact in query.all("N0_Rd,p") {
        let Some(range) = TemperatureRange::ALL.iter().position(|range| range.name() == fact.row.case) else {
            return Err(fact.row.place.bad_value("case", "the temperature range must be I, II or III"));
        };
        warmest = warmest.max(range);
    }
    TemperatureRange::ALL[..=warmest].iter().map(|range| query.case(range.name()).figure("N0_Rd,p", Unit::Kn)).collect()
}
