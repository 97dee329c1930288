//! The design data of an anchor at one embedment depth, or over a range of depths.

use std::f64::consts::PI;

use super::facts::{Fact, Figure, Query};
use crate::{
    error::Result,
    model::{Manual, PullOutRule, State, Value},
    sorted,
};

/// Lengths in mm; those that the library stores in two bytes are checked to fit.
pub struct Embedment {
    /// The depth that the resistances are printed for.
    pub h_ef: f64,
    pub h_ef_min: f64,
    pub h_ef_max: f64,
    pub diameter: f64,
    /// h_min = max(h_ef + `below`, `least_thickness`).
    pub below: f64,
    pub least_thickness: f64,
    /// c_cr,N and s_cr,N at `h_ef`.
    pub cone: (f64, f64),
    pub splitting: Splitting,
    pub k: f64,
    /// f_hef at `h_ef`.
    pub f_hef: f64,
    /// s_cr,Np before its cap of 3 h_ef.
    pub bond_spacing: f64,
    /// Non-cracked, then cracked.
    pub states: [Option<InState>; 2],
}

pub enum Splitting {
    /// c_cr,sp and s_cr,sp.
    Fixed(f64, f64),
    /// c_cr,sp = `a` h_ef - `b` h, from `thick` h_ef to `thin` h_ef.
    ByThickness { thick: f64, a: f64, b: f64, thin: f64 },
}

pub struct InState {
    /// Empty if not decisive; otherwise one value for each temperature range.
    pub pull_out: Vec<Figure>,
    pub cone: Figure,
    pub edge: Figure,
    /// s_min and its c, then c_min and its s.
    pub limits: [Figure; 4],
    /// The characteristic bond stress, in N/mm2, for each kN of N0_Rd,p.
    pub bond_stress: f64,
}

impl Embedment {
    pub fn is_variable(&self) -> bool {
        self.h_ef_min < self.h_ef_max
    }
}

pub fn all(manual: &Manual, query: Query<'_>, rule: PullOutRule) -> Result<Vec<Embedment>> {
    let mut depths = Vec::new();
    for fact in query.all("h_ef") {
        let depth = length(fact)?;
        if !depths.contains(&depth) {
            query.note(fact);
            sorted::insert(&mut depths, depth);
        }
    }
    if let (Some(typical), [fixed]) = (query.find("h_ef,typ")?, depths.as_slice())
        && length(typical)? != *fixed
    {
        return Err(typical.is_not(&format!("the fixed depth of {query}, {fixed} mm")));
    }
    if !depths.is_empty() {
        return depths.into_iter().map(|h_ef| at(manual, query.depth(h_ef), [h_ef; 3], rule)).collect();
    }
    let typical = query.find("h_ef,typ")?.ok_or_else(|| query.missing("h_ef or h_ef,typ"))?;
    let range = [length(query.require("h_ef,min")?)?, length(typical)?, length(query.require("h_ef,max")?)?];
    if !range.is_sorted() || !matches!(rule, PullOutRule::Bond | PullOutRule::BondWithShearFactor) {
        return Err(typical.error("a variable depth needs the `bond` rule and h_ef,min <= h_ef,typ <= h_ef,max"));
    }
    Ok(vec![at(manual, query, range, rule)?])
}

fn at(manual: &Manual, query: Query<'_>, [h_ef_min, h_ef, h_ef_max]: [f64; 3], rule: PullOutRule) -> Result<Embedment> {
    let diameter = query.find("d")?.map_or(Ok(f64::from(query.size.mm)), |fact| fact.positive("mm"))?;
    let (below, least_thickness) = min_thickness(query)?;
    let [uncracked, cracked] = State::BOTH.map(|state| in_state(query.state(state), state, rule, diameter, h_ef));
    let states = [uncracked?, cracked?];
    let reference = states[0].as_ref().ok_or_else(|| query.state(State::Uncracked).missing("N0_Rd,c"))?;
    let tau_ucr = reference.pull_out.first().map_or(0.0, |bond| bond.value * reference.bond_stress);
    let splitting = splitting(query, h_ef, h_ef_min < h_ef_max)?;
    Ok(Embedment {
        h_ef,
        h_ef_min,
        h_ef_max,
        diameter,
        below,
        least_thickness,
        cone: critical(query, "N", h_ef)?,
        splitting,
        k: pry_out_factor(query, h_ef_min)?,
        f_hef: manual.figure("f-hef-scale")? * (h_ef / diameter).powf(manual.figure("f-hef-power")?),
        // TR 029, 5.2.2.3.
        bond_spacing: 20.0 * diameter * (tau_ucr / 7.5).sqrt(),
        states,
    })
}

fn length(fact: Fact<'_>) -> Result<f64> {
    storable(fact, fact.positive("mm")?)
}

/// The library keeps a length in two bytes: in twentieths of a millimetre, and c_cr in fortieths.
pub fn storable(fact: Fact<'_>, mm: f64) -> Result<f64> {
    let per_mm = if fact.row.symbol.starts_with("c_cr") { 40.0 } else { 20.0 };
    let steps = (per_mm * mm).round();
    if (steps - per_mm * mm).abs() < 1e-6 && (1.0..=f64::from(u16::MAX)).contains(&steps) {
        return Ok(steps / per_mm);
    }
    let (step, most) = (1.0 / per_mm, f64::from(u16::MAX) / per_mm);
    Err(fact.error(format!("{} = {mm} mm must be a multiple of {step} mm, up to {most}", fact.row.symbol)))
}

fn min_thickness(query: Query<'_>) -> Result<(f64, f64)> {
    let fact = query.require("h_min")?;
    let (shape, numbers) = fact.shape();
    match (shape.as_str(), numbers.as_slice()) {
        ("h_ef + # mm ≥ # mm", &[below, least]) => Ok((storable(fact, below)?, storable(fact, least)?)),
        ("h_ef + # mm", &[below]) => Ok((storable(fact, below)?, 0.0)),
        ("h_ef + # d_0", &[times]) => {
            let bit = query.require("d_0")?;
            let larger = if let Value::Range(_, larger) = *bit.reading() { larger } else { bit.positive("mm")? };
            Ok((storable(fact, times * larger)?, 0.0))
        }
        _ => Ok((0.0, length(fact)?)),
    }
}

/// c_cr and s_cr of the mode `N` or `sp`. Some sheets print one pair for both modes.
fn critical(query: Query<'_>, mode: &str, h_ef: f64) -> Result<(f64, f64)> {
    let find = |symbol: &str| {
        let own = format!("{symbol},{mode}");
        query.find(&own)?.or(query.find(symbol)?).ok_or_else(|| query.missing(&own))
    };
    let multiple = |fact: Fact<'_>, of: &str, base: f64| match fact.reading() {
        Value::Text(_) => storable(fact, fact.formula::<1>(&format!("# {of}"))?[0] * base),
        _ => length(fact),
    };
    let c_cr = multiple(find("c_cr")?, "h_ef", h_ef)?;
    Ok((c_cr, multiple(find("s_cr")?, &format!("c_cr,{mode}"), c_cr)?))
}

fn splitting(query: Query<'_>, h_ef: f64, is_variable: bool) -> Result<Splitting> {
    let rule = match query.case("between").find("c_cr,sp")? {
        Some(between) => by_thickness(query, between)?,
        None if is_variable => {
            let fact = query.require("c_cr,sp")?;
            let [times] = fact.formula("# h_ef")?;
            storable(fact, times * h_ef)?;
            Splitting::ByThickness { thick: times, a: times, b: 0.0, thin: times }
        }
        None => return critical(query, "sp", h_ef).map(|(c_cr, s_cr)| Splitting::Fixed(c_cr, s_cr)),
    };
    let spacing = query.require("s_cr,sp")?;
    if spacing.formula("# c_cr,sp")? != [2.0] {
        return Err(spacing.is_not("`2 c_cr,sp`"));
    }
    Ok(rule)
}

fn by_thickness(query: Query<'_>, between: Fact<'_>) -> Result<Splitting> {
    let [a, b, from, to] = between.formula("# h_ef - # h for # > h / h_ef > #")?;
    let [thick, thick_from] = query.case("thick").require("c_cr,sp")?.formula("# h_ef for h / h_ef ≥ #")?;
    let [thin, thin_to] = query.case("thin").require("c_cr,sp")?.formula("# h_ef for h / h_ef ≤ #")?;
    let meets = |ratio: f64, value: f64| (a - b * ratio - value).abs() < 1e-9;
    if (from, to) != (thick_from, thin_to) || !meets(from, thick) || !meets(to, thin) || thick <= 0.0 {
        return Err(between.error("the three branches of c_cr,sp do not meet"));
    }
    Ok(Splitting::ByThickness { thick, a, b, thin })
}

/// k is a number for each size, or a rule by depth. The least depth decides the rule.
fn pry_out_factor(query: Query<'_>, h_ef: f64) -> Result<f64> {
    if let Some(fact) = query.find("k")? {
        return fact.positive("-");
    }
    for fact in query.all("k") {
        let (shape, numbers) = fact.shape();
        let (k, holds) = match (shape.as_str(), numbers.as_slice()) {
            ("k = # for h_ef < # mm", &[k, bound]) if k > 0.0 => (k, h_ef < bound),
            ("k = # for h_ef ≥ # mm", &[k, bound]) if k > 0.0 => (k, h_ef >= bound),
            _ => return Err(fact.is_not("the form `k = # for h_ef ≥ # mm`")),
        };
        if holds {
            query.note(fact);
            return Ok(k);
        }
    }
    Err(query.missing("k"))
}

fn in_state(query: Query<'_>, state: State, rule: PullOutRule, diameter: f64, h_ef: f64) -> Result<Option<InState>> {
    let Some(cone) = query.offered("N0_Rd,c")? else { return Ok(None) };
    let edge = query.require("V0_Rd,c")?;
    for fact in [query.all("N0_Rd,p"), vec![cone, edge]].concat() {
        if fact.state().is_none() {
            return Err(fact.error(format!("{} needs a state: cracked or non-cracked", fact.row.symbol)));
        }
    }
    let cone = cone.figure("kN")?;
    let limit = |fact: Fact<'_>| length(fact).map(|mm| fact.with_value(mm));
    let (s_min, c_min) = (limit(query.require("s_min")?)?, limit(query.require("c_min")?)?);
    let limits = match (query.find("c(s_min)")?, query.find("s(c_min)")?) {
        (Some(c), Some(s)) => [s_min, limit(c)?, c_min, limit(s)?],
        (None, None) => [s_min, c_min, c_min, s_min],
        _ => return Err(query.missing("both c(s_min) and s(c_min)")),
    };
    let is_bonded = !matches!(rule, PullOutRule::Strength | PullOutRule::Constant);
    let bond_stress = 1000.0 * partial_factor(state, cone.value, h_ef) / (PI * diameter * h_ef);
    Ok(Some(InState {
        pull_out: if is_bonded { bond(query)? } else { pull_out(query)? },
        cone,
        edge: edge.figure("kN")?,
        limits,
        bond_stress: if is_bonded { bond_stress } else { 0.0 },
    }))
}

fn pull_out(query: Query<'_>) -> Result<Vec<Figure>> {
    let fact = query.require("N0_Rd,p")?;
    Ok(if *fact.reading() == Value::NotDecisive { Vec::new() } else { vec![fact.figure("kN")?] })
}

fn bond(query: Query<'_>) -> Result<Vec<Figure>> {
    const RANGES: [&str; 3] = ["I", "II", "III"];
    let mut count = 1;
    for fact in query.all("N0_Rd,p") {
        let range = RANGES.iter().position(|range| *range == fact.row.case);
        count = count.max(
            1 + range.ok_or_else(|| fact.row.place.error_in("case", "the temperature range must be I, II or III"))?,
        );
    }
    RANGES[..count].iter().map(|range| query.case(range).require("N0_Rd,p")?.figure("kN")).collect()
}

/// The sheets do not print the partial factor. It is the usual value nearest to the ratio of
/// the guideline's characteristic cone resistance in C20/25 to the printed design resistance.
fn partial_factor(state: State, cone: f64, h_ef: f64) -> f64 {
    let k_1 = if state == State::Cracked { 7.2 } else { 10.1 };
    match k_1 * 25_f64.sqrt() * h_ef.powf(1.5) / (1000.0 * cone) {
        ..1.65 => 1.5,
        ..1.95 => 1.8,
        _ => 2.1,
    }
}
