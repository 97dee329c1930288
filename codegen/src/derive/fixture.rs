//! The thinnest and the thickest fixture of an anchor.

use anchors_core::tables::{Role, Unit};

use super::{fact::Figure, length::storable, query::Query};
use crate::error::Result;

pub struct FixtureLimits {
    pub least: Option<Figure>,
    pub most: Option<Figure>,
}

/// Where letters code the length, the longest anchor sets the upper limit: that is `by_letter`.
pub fn limits(query: Query<'_>, by_letter: Option<Figure>) -> Result<FixtureLimits> {
    Ok(FixtureLimits { least: limit(query, "t_fix,min")?, most: limit(query, "t_fix,max")?.or(by_letter) })
}

fn limit(query: Query<'_>, symbol: &str) -> Result<Option<Figure>> {
    let among_design_inputs = query.offered(symbol)?;
    let among_dimensions = query.role(Role::Other).offered(symbol)?;
    let Some(fact) = among_design_inputs.or(among_dimensions) else { return Ok(None) };
    let mm = fact.number(Unit::Mm)?;
    Ok(Some(fact.printing(if mm == 0.0 { mm } else { storable(fact, mm)? })))
}
