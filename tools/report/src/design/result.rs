//! The governing resistances, and the combined check.

use anchors::{Design, Kn, Mode, figures::LOAD_FACTOR};

use super::displacements;
use crate::{
    format::{document::Table, utilisation, verdict},
    outcome::{Pair, PairKind, pairs},
};

pub fn table(design: &Design) -> Table {
    let mut table = Table::default();
    table.pair("N_Rd", governing(design, design.n_rd(), design.n_mode()));
    table.pair("V_Rd", governing(design, design.v_rd(), design.v_mode()));
    if design.fastening().plate.is_none()
        && let Some((tension, shear)) = design.recommended()
    {
        let loads = format!("{tension:.2} in tension, {shear:.2} in shear (resistance / {LOAD_FACTOR})");
        table.pair("Recommended loads", loads);
    }
    if let Some(moved) = displacements::of(design) {
        table.pair("Seismic", displacements::in_words(&moved));
    }
    if let Some((beta_n, beta_v)) = design.ratios()
        && let Some(used) = design.utilisation()
    {
        table.pair("β_N = N_Sd / N_Rd", division(design, design.n_mode(), beta_n));
        table.pair("β_V = V_Sd / V_Rd", division(design, design.v_mode(), beta_v));
        for pair in pairs(design) {
            table.pair(pair_name(pair), combined_check(design, pair));
        }
        let meaning = "the loads over the largest in the same proportions that pass";
        table.pair("Utilisation", format!("{} ({meaning}): {}", utilisation(used), verdict(design.passes())));
    }
    table
}

/// A load over its resistance. It is unbounded where tension has used that resistance up.
pub fn ratio(beta: f32) -> String {
    if beta.is_finite() { utilisation(beta) } else { "unbounded".to_owned() }
}

pub fn pair_name(pair: Pair) -> &'static str {
    match pair.kind {
        PairKind::All => "Combined",
        PairKind::Steel => "Combined, steel",
        PairKind::Concrete => "Combined, concrete",
    }
}

/// A resistance and its mode. Anchors that share the load evenly get their share too.
fn governing(design: &Design, resistance: Kn, mode: Mode) -> String {
    let count = design.fastening().anchor_count();
    if count > 1 && design.fastening().plate.is_none() {
        let share = Kn(resistance.0 / f32::from(count));
        format!("{resistance:.2} for the group, {share:.2} per anchor ({mode})")
    } else {
        format!("{resistance:.2} ({mode})")
    }
}

fn division(design: &Design, mode: Mode, beta: f32) -> String {
    let Kn(load) = design.load(mode).unwrap_or(Kn(0.0));
    let Kn(resistance) = design.resistance(mode).unwrap_or(Kn(0.0));
    format!("{load:.2} / {resistance:.2} = {}", ratio(beta))
}

/// The pair's rule, and its ratios unless they are the design's own.
fn combined_check(design: &Design, pair: Pair) -> String {
    if pair.rule == design.interaction() {
        pair.rule.to_string()
    } else {
        format!("{}, with β_N = {} and β_V = {}", pair.rule, ratio(pair.beta_n), ratio(pair.beta_v))
    }
}
