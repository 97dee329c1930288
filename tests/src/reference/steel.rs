//! The steel of each anchor: tension, buckling, shear and bending.

use std::f64::consts::PI;

use anchors::Standard;

use super::{
    case::{Case, Loaded},
    geometry::greatest,
};

const E_S: f64 = 210_000.0;

pub fn tension(case: &Case) -> f64 {
    greatest(case.anchors.iter().map(|anchor| anchor.tension.abs() / case.figures.steel_tension))
}

/// `None` if no anchor pushes.
pub fn buckling(case: &Case) -> Option<f64> {
    let pushing = case.anchors.iter().filter(|anchor| anchor.tension < 0.0);
    pushing.map(|anchor| axial_ratio(case, anchor)).reduce(f64::max)
}

/// With all the loads multiplied by `load_factor`.
pub fn shear(case: &Case, load_factor: f64) -> f64 {
    greatest(case.anchors.iter().map(|anchor| shear_ratio(case, anchor, load_factor)))
}

/// One anchor's force over N_Rd,s, or over N_b,Rd if it pushes.
pub fn axial_ratio(case: &Case, anchor: &Loaded) -> f64 {
    let chi = if anchor.tension < 0.0 { buckling_factor(case) } else { 1.0 };
    anchor.tension.abs() / (chi * case.figures.steel_tension)
}

/// One anchor's, with its forces multiplied by `load_factor`. Infinite where the axial force leaves nothing for bending.
pub fn shear_ratio(case: &Case, anchor: &Loaded, load_factor: f64) -> f64 {
    let shear = load_factor * anchor.shear.length();
    if shear == 0.0 {
        return 0.0;
    }
    let mut resistance = ductility_factor(case) * case.figures.steel_shear;
    if let Some(lever_arm) = case.lever_arm {
        let moment = case.figures.bending.expect("a lever arm needs M0_Rk,s").moment;
        let share_left = f64::max(1.0 - load_factor * axial_ratio(case, anchor), 0.0);
        resistance = resistance.min(moment * share_left / lever_arm);
    }
    shear / resistance
}

/// k_7, which a sheet's anchor has only under EN 1992-4.
fn ductility_factor(case: &Case) -> f64 {
    let has_k_7 = case.figures.sheet.is_none() || case.standard == Standard::En1992_4;
    if has_k_7 && case.anchors.len() > 1 { case.figures.k_7 } else { 1.0 }
}

/// χ of curve c, over twice the lever arm.
fn buckling_factor(case: &Case) -> f64 {
    let length = 2.0 * case.lever_arm.expect("anchors push only over a stand-off");
    let stress_area = case.figures.bending.expect("a lever arm needs M0_Rk,s").stress_area;
    let second_moment = stress_area * stress_area / (4.0 * PI);
    let critical_force = PI * PI * E_S * second_moment / (length * length) / 1000.0;
    let slenderness = (1.2 * case.figures.steel_tension / critical_force).sqrt();
    let phi = 0.5 * (1.0 + 0.49 * (slenderness - 0.2) + slenderness * slenderness);
    f64::min(1.0 / (phi + (phi * phi - slenderness * slenderness).sqrt()), 1.0)
}
