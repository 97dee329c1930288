//! Pry-out: each group, each anchor alone, and each anchor among its neighbours once shears oppose.

use anchors::Standard;

use super::{
    body::{Body, Group, Rule},
    case::{Case, Loaded, places},
    geometry::{Vector, centroid, greatest},
    groups::checked_sets,
    sheet,
};

pub fn ratio(case: &Case, standard: Standard) -> f64 {
    let in_tension = greatest(bodies(case, standard).iter().map(|body| ratio_to_body(case, body)));
    in_tension / (case.figures.k_8 * partial_factor_relief(case, standard))
}

/// The cone, and for a bonded anchor its bond.
pub fn bodies(case: &Case, standard: Standard) -> Vec<Body> {
    let mut bodies = vec![Body::cone(case, standard)];
    if let Some(mut bond) = Body::bond(case, standard) {
        if standard == Standard::Etag && case.figures.sheet.is_some() {
            // The catalogue's bond has the cone's squares, and no ψ_g.
            bond.critical = case.figures.cone_distances;
            bond.rule = Rule::Plain;
            bond.cap = sheet::cap(case, standard, sheet::Formula::bond_in_pry_out);
        }
        bodies.push(bond);
    }
    bodies
}

/// The partial factor in tension over that of pry-out.
fn partial_factor_relief(case: &Case, standard: Standard) -> f64 {
    let figures = &case.figures;
    let keeps_gamma_of_tension = standard == Standard::Etag && (figures.bond.is_none() || figures.is_rebar);
    if keeps_gamma_of_tension { 1.0 } else { figures.gamma_inst }
}

fn ratio_to_body(case: &Case, body: &Body) -> f64 {
    let sets = checked_sets(&case.anchors, body.critical.s_cr);
    let mut ratios: Vec<f64> = sets.iter().map(|anchors| group_ratio(case, body, anchors)).collect();
    if case.shears_oppose() {
        ratios.extend(case.anchors.iter().map(|anchor| ratio_among_neighbours(case, body, anchor)));
    }
    greatest(ratios)
}

fn group_ratio(case: &Case, body: &Body, anchors: &[Loaded]) -> f64 {
    let shear = Vector::sum(anchors.iter().map(|anchor| anchor.shear));
    if shear.length() == 0.0 {
        return 0.0;
    }
    let places = places(anchors);
    let centre = centroid(&places);
    let torsion: f64 = anchors.iter().map(|anchor| (anchor.at - centre).cross(anchor.shear)).sum();
    let farthest = greatest(places.iter().map(|&place| (place - centre).length()));
    let polar_moment: f64 = places.iter().map(|&place| (place - centre).dot(place - centre)).sum();
    // For one anchor this is NaN, which `max` passes over.
    let limit = f64::max(body.critical.s_cr / 2_f64.sqrt(), polar_moment / (places.len() as f64 * farthest));
    let e = f64::min(torsion.abs() / shear.length(), limit);
    let eccentricity = Vector { x: e * shear.y.abs() / shear.length(), y: e * shear.x.abs() / shear.length() };
    shear.length() / body.resistance(case, &Group { places, eccentricity, rivals: Vec::new() })
}

fn ratio_among_neighbours(case: &Case, body: &Body, anchor: &Loaded) -> f64 {
    let rivals = case.anchors.iter().filter(|other| other.index != anchor.index).map(|other| other.at).collect();
    let group = Group { places: vec![anchor.at], eccentricity: Vector::default(), rivals };
    anchor.shear.length() / body.resistance(case, &group)
}
