//! The critical distances of the cone and of splitting.

use anchors_core::parts::{CriticalDistances, SplittingRule};

use super::{
    fact::Fact,
    length::{length, storable},
    query::Query,
};
use crate::{
    error::Result,
    model::Value,
    record::{Number, Splitting},
};

/// c_cr,N and s_cr,N at the depth `h_ef`.
pub fn cone(query: Query<'_>, h_ef: f64) -> Result<CriticalDistances<Number, Number>> {
    distances(query, "N", h_ef)
}

/// For an anchor of one depth, `h_ef`.
pub fn splitting(query: Query<'_>, h_ef: f64) -> Result<Splitting> {
    match by_thickness(query)? {
        Some(rule) => with_double_spacing(query, rule),
        None => distances(query, "sp", h_ef).map(Splitting::Fixed),
    }
}

/// For an anchor whose depth varies. Its typical depth is `h_ef`.
pub fn splitting_at_any_depth(query: Query<'_>, h_ef: f64) -> Result<Splitting> {
    if let Some(rule) = by_thickness(query)? {
        return with_double_spacing(query, rule);
    }
    let fact = query.require("c_cr,sp")?;
    let [times] = fact.formula("# h_ef")?;
    storable(fact, times * h_ef)?;
    with_double_spacing(query, SplittingRule::multiple(times as f32))
}

/// Of the `mode` with the subscript `N` or `sp`.
fn distances(query: Query<'_>, mode: &str, h_ef: f64) -> Result<CriticalDistances<Number, Number>> {
    let edge = length_or_multiple(of_mode(query, "c_cr", mode)?, "h_ef", h_ef)?;
    let spacing = length_or_multiple(of_mode(query, "s_cr", mode)?, &format!("c_cr,{mode}"), edge.value)?;
    Ok(CriticalDistances { edge, spacing })
}

/// Some sheets print one pair of distances for both modes.
fn of_mode<'a>(query: Query<'a>, symbol: &str, mode: &str) -> Result<Fact<'a>> {
    let with_subscript = format!("{symbol},{mode}");
    let its_own = query.find(&with_subscript)?;
    let for_both = query.find(symbol)?;
    its_own.or(for_both).ok_or_else(|| query.missing(&with_subscript))
}

/// A cell holds a length, or a multiple of `base_symbol`, whose length is `base`.
fn length_or_multiple(fact: Fact<'_>, base_symbol: &str, base: f64) -> Result<Number> {
    if !matches!(fact.reading(), Value::Text(_)) {
        return Ok(length(fact)?.number);
    }
    let [times] = fact.formula(&format!("# {base_symbol}"))?;
    Ok(fact.implying(storable(fact, times * base)?).number)
}

/// The rule, if the sheet prints c_cr,sp in three branches.
fn by_thickness(query: Query<'_>) -> Result<Option<SplittingRule>> {
    let Some(between) = query.case("between").find("c_cr,sp")? else { return Ok(None) };
    let [a, b, from, to] = between.formula("# h_ef - # h for # > h / h_ef > #")?;
    let [thick, thick_from] = query.case("thick").require("c_cr,sp")?.formula("# h_ef for h / h_ef ≥ #")?;
    let [thin, thin_to] = query.case("thin").require("c_cr,sp")?.formula("# h_ef for h / h_ef ≤ #")?;
    let passes_through = |ratio: f64, value: f64| (a - b * ratio - value).abs() < 1e-9;
    let meets_thick = from == thick_from && passes_through(from, thick) && thick > 0.0;
    let meets_thin = to == thin_to && passes_through(to, thin);
    if !meets_thick || !meets_thin {
        return Err(between.bad_value("the three branches of c_cr,sp do not meet"));
    }
    Ok(Some(SplittingRule { thick: thick as f32, a: a as f32, b: b as f32, thin: thin as f32 }))
}

/// A rule holds no s_cr,sp, so the sheet's must be the usual one.
fn with_double_spacing(query: Query<'_>, rule: SplittingRule) -> Result<Splitting> {
    let spacing = query.require("s_cr,sp")?;
    if spacing.formula("# c_cr,sp")? != [2.0] {
        return Err(spacing.is_not("`2 c_cr,sp`"));
    }
    Ok(Splitting::ByThickness(rule))
}
