//! From a case and its plan to a verdict.
//!
//! What reads the plan is inlined, so that a firmware links only the formulas that it can reach.

use super::{
    alone,
    bearing::BearingLimit,
    combined::Combined,
    interaction::Interaction,
    modes,
    plan::{Plan, Sets},
    resistances::{Resistances, Shares},
    steel,
    verdict::{Detail, Verdict},
};
use crate::{
    Fastening, Mode, Standard,
    base::math::max,
    design::{
        input::placement::Placement,
        loads::forces::Forces,
        standards::{case::Case, lever_arm::Lever, sheet, tr_045::Earthquake},
    },
};

/// A grid whose anchors all carry the same, by either method.
#[inline(always)] // For the budget `flash calculator`.
pub fn grid(case: &Case, plan: &Plan, verdict: &mut Verdict) {
    if !plan.is_simplified {
        return by_groups(case, plan, &even_forces(case), verdict);
    }
    let mut resistances = by_sheet(case);
    if plan.is_capped {
        cap_sheet(&plan.sets(), case, &mut resistances);
    }
    verdict.resistances = resistances;
    if let Some(earthquake) = plan.earthquake {
        apply_earthquake(earthquake, case, verdict);
    }
    verdict.rule = rule(plan);
    if plan.lever.is_some() {
        return combine(&[None; 3], case, &even_forces(case), plan.lever, verdict);
    }
    // The two least resistances decide.
    let least = verdict.resistances.least();
    verdict.n_rd = least.tension;
    verdict.v_rd = least.shear;
    if verdict.has_loads {
        verdict.utilisation = Some(verdict.rule.apply(least.used_by(verdict.tension, verdict.shear)));
    }
}

/// A plate with its `forces`, by a full method.
#[inline]
pub fn plate(fastening: &Fastening, case: &Case, plan: &Plan, forces: &Forces, verdict: &mut Verdict) {
    verdict.bearing_ratio = forces.axial.stress / BearingLimit::of(fastening, case, plan, forces).stress().0;
    if let Some(check) = plan.lever.and_then(|lever| steel::buckling::<f32>(case, forces, &lever)) {
        verdict.resistances.set(Mode::Buckling, check.resistance);
        detail(verdict, forces).shares.set(Mode::Buckling, check.share);
    }
    by_groups(case, plan, forces, verdict);
}

fn even_forces(case: &Case) -> Forces {
    Forces::even(Placement::of_grid(&case.layout), case.actions)
}

fn detail<'a>(verdict: &'a mut Verdict, forces: &Forces) -> &'a mut Detail {
    verdict.detail.get_or_insert(Detail { axial: forces.axial, shares: Shares::NONE })
}

fn by_sheet(case: &Case) -> Resistances {
    let mut resistances = Resistances::NONE;
    sheet::each_mode::<f32>(case, |mode, kn| resistances.set(mode, kn));
    resistances
}

/// Holds each of the sheet's resistances to that of `sets`.
fn cap_sheet(sets: &Sets<f32>, case: &Case, resistances: &mut Resistances) {
    let forces = even_forces(case);
    for &formulas in sets.iter().flatten() {
        for mode in Mode::all_of(case.anchor()) {
            if let Some(check) = modes::governing(formulas, case, &forces, mode).filter(|check| !check.share.is_idle) {
                resistances.cap(mode, &check, check.share.load);
            }
        }
    }
}

#[inline(always)] // For the budget `flash own`.
fn by_groups(case: &Case, plan: &Plan, forces: &Forces, verdict: &mut Verdict) {
    let sets = plan.sets();
    check_modes(&sets, case, forces, verdict);
    if let Some(earthquake) = plan.earthquake {
        apply_earthquake(earthquake, case, verdict);
    }
    verdict.rule = rule(plan);
    combine(&sets, case, forces, plan.lever, verdict);
}

fn check_modes(sets: &Sets<f32>, case: &Case, forces: &Forces, verdict: &mut Verdict) {
    for &formulas in sets.iter().flatten() {
        for mode in Mode::all_of(case.anchor()) {
            let Some(check) = modes::governing(formulas, case, forces, mode) else { continue };
            // The first set that has the mode says what it stands against.
            if verdict.resistances.get(mode).is_none() {
                detail(verdict, forces).shares.set(mode, check.share);
            }
            verdict.resistances.cap(mode, &check, verdict.share(mode).load);
        }
    }
}

/// From static resistances to seismic ones.
fn apply_earthquake(earthquake: Earthquake, case: &Case, verdict: &mut Verdict) {
    for &mode in Mode::OF_ANCHORS {
        if let Some(kn) = verdict.resistances.get(mode) {
            let share = verdict.share(mode);
            verdict.resistances.set(mode, earthquake.resistance(case, mode, kn, |one| share.times_count(one)));
        }
    }
}

/// [`Interaction::Steel`] stands only until [`combine`] has seen which modes govern: ETAG 001 Annex C, 5.2.4.
#[inline]
fn rule(plan: &Plan) -> Interaction {
    match plan.standard {
        Standard::En1992_4 => Interaction::Separate,
        Standard::Etag if plan.earthquake.is_some() => Interaction::Linear,
        Standard::Etag if plan.is_simplified => Interaction::Standard,
        Standard::Etag => Interaction::Steel,
    }
}

/// Bends the steel, finds the governing modes, and checks tension and shear together.
fn combine(sets: &Sets<f32>, case: &Case, forces: &Forces, lever: Option<Lever>, verdict: &mut Verdict) {
    verdict.unbent_shear = verdict.resistances.get(Mode::SteelShear).unwrap_or(0.0);
    if let Some(lever) = lever
        && let Some(bent) = steel::first_bent(case, forces, &lever, verdict.buckling_resistance())
    {
        verdict.resistances.set(Mode::SteelShear, lever.cap(verdict.unbent_shear, &bent));
    }
    let tension = verdict.governing(true);
    let shear = verdict.governing(false);
    verdict.n_rd = tension.resistance;
    verdict.v_rd = shear.resistance;

    let combined = Combined::new(verdict, forces, lever);
    if verdict.rule == Interaction::Steel {
        let steel_governs = tension.mode.is_steel() && shear.mode.is_steel();
        if !steel_governs || alone::is_an_anchor_used_more(sets, case, forces, &combined) {
            verdict.rule = Interaction::Standard;
        }
    }
    if verdict.has_loads {
        verdict.utilisation = Some(max(combined.utilisation(verdict.rule), verdict.bearing_ratio));
    }
}
