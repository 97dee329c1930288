//! Pull-out, bond, cone and splitting: each tensioned group, each anchor alone, and the anchors that push.

use anchors::Standard;

use super::{
    basic::basic_pull_out,
    body::{Body, Group},
    case::{Case, Loaded, places},
    geometry::{Vector, centroid, greatest},
    groups::checked_sets,
};

pub fn pull_out(case: &Case, standard: Standard) -> Option<f64> {
    let resistance = basic_pull_out(case, standard)?;
    Some(greatest(case.anchors.iter().map(|anchor| anchor.tension.abs() / resistance)))
}

pub fn bond(case: &Case, standard: Standard) -> Option<f64> {
    let body = Body::bond(case, standard)?;
    let by_sheet = Body::sheet_bond(case, standard).map_or(0.0, |sheet| pulled_ratio(case, &sheet));
    Some(greatest([pulled_ratio(case, &body), pushed_ratio(case, &body), by_sheet]))
}

pub fn cone(case: &Case, standard: Standard) -> f64 {
    let body = Body::cone(case, standard);
    let psi_m = if standard == Standard::En1992_4 { moment_factor(case) } else { 1.0 };
    let pulled = pulled_ratio(case, &body) / psi_m;
    let stands_in_for_pull_out = case.figures.pull_out.is_none() && case.figures.bond.is_none();
    if stands_in_for_pull_out { pulled.max(pushed_ratio(case, &body)) } else { pulled }
}

pub fn splitting(case: &Case, standard: Standard) -> Option<f64> {
    case.can_split(standard).then(|| pulled_ratio(case, &Body::splitting(case, standard)))
}

/// ψ_M of EN 1992-4.
pub fn moment_factor(case: &Case) -> f64 {
    let Some(compression) = &case.compression else { return 1.0 };
    let pulled = pulled(case);
    if pulled.is_empty() || !case.standards().contains(&Standard::En1992_4) {
        return 1.0;
    }
    let reach = 1.5 * case.figures.h_ef;
    if case.nearest_edge(&case.anchors) < reach || compression.force < 0.8 * total_tension(&pulled) {
        return 1.0;
    }
    let z = (resultant_place(&pulled) - compression.at).length();
    f64::max(2.0 - z / reach, 1.0)
}

/// The anchors in tension.
pub fn pulled(case: &Case) -> Vec<Loaded> {
    case.anchors.iter().copied().filter(|anchor| anchor.tension > 0.0).collect()
}

fn total_tension(anchors: &[Loaded]) -> f64 {
    anchors.iter().map(|anchor| anchor.tension).sum()
}

fn resultant_place(anchors: &[Loaded]) -> Vector {
    Vector::sum(anchors.iter().map(|anchor| anchor.at * anchor.tension)) * (1.0 / total_tension(anchors))
}

fn pulled_ratio(case: &Case, body: &Body) -> f64 {
    greatest(checked_sets(&pulled(case), body.critical.s_cr).iter().map(|anchors| ratio_of(case, body, anchors)))
}

/// An anchor that pushes is checked alone.
fn pushed_ratio(case: &Case, body: &Body) -> f64 {
    let pushing = case.anchors.iter().filter(|anchor| anchor.tension < 0.0);
    greatest(pushing.map(|&anchor| ratio_of(case, body, &[anchor])))
}

fn ratio_of(case: &Case, body: &Body, anchors: &[Loaded]) -> f64 {
    let places = places(anchors);
    let eccentricity = resultant_place(anchors) - centroid(&places);
    total_tension(anchors).abs() / body.resistance(case, &Group { places, eccentricity, rivals: Vec::new() })
}
