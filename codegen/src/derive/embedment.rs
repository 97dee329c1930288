//! The design data of an anchor at one embedment depth, or over a range of depths.

use std::f64::consts::PI;

use anchors_core::{
    concrete::CrackState,
    guideline::{BOND_SPACING_DIAMETERS, BOND_SPACING_STRESS, GAMMA_C, implied_gamma_inst},
    parts::{ByState, Span, Thickness},
    rules::PullOutRule,
    tables::Unit,
    units::Kn,
};

use super::{
    critical,
    length::{length, storable},
    query::Query,
    values::{self, DesignValues},
};
use crate::{
    error::Result,
    model::{Manual, Value},
    record::{Embedment, InState, Number},
};

/// A part of the design record, and the printed figures that it was made of.
pub struct Depth {
    pub embedment: Embedment,
    pub values: ByState<Option<DesignValues>>,
}

/// The depths for which an anchor is approved, and the one that its resistances are printed for.
struct Range {
    span: Span<Number>,
    typical: Number,
}

/// Shallowest first.
pub fn all(manual: &Manual, query: Query<'_>, rule: PullOutRule) -> Result<Vec<Depth>> {
    let fixed = fixed_depths(query)?;
    if let Some(typical) = query.find("h_ef,typ")?
        && let [only] = &fixed[..]
        && length(typical)?.value() != only.value
    {
        return Err(typical.is_not(&format!("the fixed depth of {query}, {} mm", only.value)));
    }
    if fixed.is_empty() {
        return Ok(vec![depth(manual, query, variable_range(query, rule)?, rule)?]);
    }
    let mut depths = Vec::new();
    for h_ef in fixed {
        let query = query.depth(h_ef.value);
        let range = Range { span: Span { least: h_ef.clone(), most: h_ef.clone() }, typical: h_ef };
        depths.push(depth(manual, query, range, rule)?);
    }
    Ok(depths)
}

fn fixed_depths(query: Query<'_>) -> Result<Vec<Number>> {
    let mut depths: Vec<Number> = Vec::new();
    for fact in query.all("h_ef") {
        let depth = length(fact)?.number;
        if !depths.iter().any(|known| known.value == depth.value) {
            query.note(fact);
            depths.push(depth);
        }
    }
    depths.sort_by(|one, other| one.value.total_cmp(&other.value));
    Ok(depths)
}

fn variable_range(query: Query<'_>, rule: PullOutRule) -> Result<Range> {
    let fact = query.find("h_ef,typ")?.ok_or_else(|| query.missing("h_ef or h_ef,typ"))?;
    let least = length(query.require("h_ef,min")?)?.number;
    let typical = length(fact)?.number;
    let most = length(query.require("h_ef,max")?)?.number;
    let is_in_order = least.value <= typical.value && typical.value <= most.value;
    if !is_in_order || !matches!(rule, PullOutRule::Bond | PullOutRule::BondWithShearFactor) {
        return Err(fact.bad_value("a variable depth needs the `bond` rule and h_ef,min <= h_ef,typ <= h_ef,max"));
    }
    Ok(Range { span: Span { least, most }, typical })
}

fn depth(manual: &Manual, query: Query<'_>, range: Range, rule: PullOutRule) -> Result<Depth> {
    let h_ef = range.typical.value;
    let diameter = match query.find("d")? {
        Some(fact) => fact.figure(Unit::Mm)?.number,
        None => Number::derived(query.size.mm, "the nominal size"),
    };
    let shank = Shank { diameter: diameter.value, h_ef, is_bonded: rule.is_bonded() };
    let thickness = min_thickness(query)?;
    let values = ByState::try_new(|state| values::in_state(query.state(state), rule))?;
    let Some(uncracked) = &values.uncracked else {
        return Err(query.state(CrackState::Uncracked).missing("N0_Rd,c"));
    };
    let uncracked = shank.in_state(CrackState::Uncracked, uncracked);
    let cracked = values.cracked.as_ref().map(|values| shank.in_state(CrackState::Cracked, values));
    let is_variable = range.span.least.value < range.span.most.value;
    let splitting =
        if is_variable { critical::splitting_at_any_depth(query, h_ef)? } else { critical::splitting(query, h_ef)? };
    let embedment = Embedment {
        cone: critical::cone(query, h_ef)?,
        k: pry_out_factor(query, range.span.least.value)?,
        f_hef: shank.f_hef(manual)?,
        bond_spacing: shank.bond_spacing(&uncracked),
        states: ByState { uncracked: Some(uncracked), cracked },
        h_ef: range.typical,
        range: range.span,
        thickness,
        splitting,
        diameter,
    };
    Ok(Depth { embedment, values })
}

fn min_thickness(query: Query<'_>) -> Result<Thickness<Number>> {
    let fact = query.require("h_min")?;
    let printed = |mm: f64| -> Result<Number> { Ok(fact.printing(storable(fact, mm)?).number) };
    match fact.shape().parts() {
        ("h_ef + # mm ≥ # mm", &[below, least]) => Ok(Thickness { below: printed(below)?, least: printed(least)? }),
        ("h_ef + # mm", &[below]) => Ok(Thickness { below: printed(below)?, least: Number::ZERO }),
        ("h_ef + # d_0", &[times]) => {
            let below = storable(fact, times * larger_drill_bit(query)?)?;
            Ok(Thickness { below: Number::derived(below, format!("{times} d_0")), least: Number::ZERO })
        }
        _ => Ok(Thickness { below: Number::ZERO, least: length(fact)?.number }),
    }
}

fn larger_drill_bit(query: Query<'_>) -> Result<f64> {
    let fact = query.require("d_0")?;
    match *fact.reading() {
        Value::Range { high, .. } => Ok(high),
        _ => fact.positive(Unit::Mm),
    }
}

/// k is a number for each size, or a rule by depth. The least depth, `h_ef`, decides the rule.
fn pry_out_factor(query: Query<'_>, h_ef: f64) -> Result<Number> {
    if let Some(fact) = query.find("k")? {
        return Ok(fact.figure(Unit::Pure)?.number);
    }
    for fact in query.all("k") {
        let (k, holds) = match fact.shape().parts() {
            ("k = # for h_ef < # mm", &[k, bound]) if k > 0.0 => (k, h_ef < bound),
            ("k = # for h_ef ≥ # mm", &[k, bound]) if k > 0.0 => (k, h_ef >= bound),
            _ => return Err(fact.is_not("the form `k = # for h_ef ≥ # mm`")),
        };
        if holds {
            query.note(fact);
            return Ok(fact.printing(k).number);
        }
    }
    Err(query.missing("k"))
}

/// The part of an anchor that is in the concrete. Lengths are in mm.
struct Shank {
    diameter: f64,
    h_ef: f64,
    is_bonded: bool,
}

impl Shank {
    fn in_state(&self, state: CrackState, values: &DesignValues) -> InState {
        InState {
            pull_out: values.pull_out.iter().map(|figure| figure.number.clone()).collect(),
            cone: values.cone.number.clone(),
            edge: values.edge.number.clone(),
            limits: values.limits.map(|figure| figure.number.clone()),
            bond_stress: self.bond_stress(state, Kn(values.cone.value() as f32)),
        }
    }

    /// τ_Rk in N/mm² for each kN of N0_Rd,p.
    fn bond_stress(&self, state: CrackState, design_cone: Kn) -> Number {
        if !self.is_bonded {
            return Number::ZERO;
        }
        let gamma_inst = implied_gamma_inst(state, self.h_ef.powf(1.5) as f32, design_cone);
        // Both factors are whole tenths, which an `f32` holds less closely than an `f64`.
        let gamma = (100.0 * f64::from(GAMMA_C * gamma_inst)).round() / 100.0;
        let stress = 1000.0 * gamma / (PI * self.diameter * self.h_ef);
        Number::derived(stress, format!("1000 γ / (π d h_ef), where the cone implies γ = {gamma}"))
    }

    /// s_cr,Np before its cap. TR 029, 5.2.2.3.
    fn bond_spacing(&self, uncracked: &InState) -> Number {
        let Some(bond) = uncracked.pull_out.first() else { return Number::ZERO };
        if !self.is_bonded {
            return Number::ZERO;
        }
        let stress = bond.value * uncracked.bond_stress.value;
        let spacing =
            f64::from(BOND_SPACING_DIAMETERS) * self.diameter * (stress / f64::from(BOND_SPACING_STRESS)).sqrt();
        Number::derived(spacing, format!("{BOND_SPACING_DIAMETERS} d √(τ_Rk,ucr / {BOND_SPACING_STRESS})"))
    }

    fn f_hef(&self, manual: &Manual) -> Result<Number> {
        let scale = manual.constant("f-hef-scale")?;
        let power = manual.constant("f-hef-power")?;
        let f_hef = scale.value * (self.h_ef / self.diameter).powf(power.value);
        Ok(Number::derived(f_hef, format!("{} (h_ef / d)^{}", scale.printed, power.printed)))
    }
}
