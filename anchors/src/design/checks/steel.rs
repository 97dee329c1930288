//! The checks in which each anchor's own force counts.

use super::check::{Check, Share};
use crate::{
    Kn,
    base::math::max,
    design::{
        groups::members::Members,
        loads::forces::Forces,
        standards::{
            case::Case,
            chain::Chain,
            en_1993,
            lever_arm::{Bent, Lever},
        },
    },
};

fn all(forces: &Forces) -> Members {
    Members::all(forces.placement.count())
}

fn even_share(forces: &Forces, whole: f32) -> Share {
    Share::new(whole, forces.placement.count() as f32, all(forces))
}

/// The anchors' axial forces, whether they pull or push.
pub fn axial_share(forces: &Forces) -> Share {
    match forces.even_tension {
        Some(whole) => even_share(forces, whole),
        None => Share::of_worst(all(forces), |nth| forces.tension_on(nth).abs()),
    }
}

pub fn shear_share(forces: &Forces) -> Share {
    if forces.shear.is_even() {
        return even_share(forces, forces.shear.total);
    }
    Share::of_worst(all(forces), |nth| forces.shear_on(nth).length())
}

/// `None` unless an anchor pushes.
pub fn buckling<P: Chain>(case: &Case, forces: &Forces, lever: &Lever) -> Option<Check<P>> {
    let pushing = all(forces).such_that(|nth| forces.tension_on(nth) < 0.0);
    if pushing.is_empty() {
        return None;
    }
    let share = Share::of_worst(pushing, |nth| -forces.tension_on(nth));
    Some(Check::of_worst(en_1993::buckling(case, lever.arm), share))
}

/// The anchor that bends first. `buckling` is one anchor's N_b,Rd.
pub fn first_bent(case: &Case, forces: &Forces, lever: &Lever, buckling: Option<Kn>) -> Option<Bent> {
    let share = shear_share(forces);
    let shear = |nth: usize| forces.shear_on(nth).length();
    let greatest_shear = all(forces).map(shear).fold(0.0, max);
    let bent = |nth: usize| {
        let tension = forces.tension_on(nth);
        Bent {
            count: if greatest_shear > 0.0 { share.count * (greatest_shear / shear(nth)) } else { share.count },
            axial_force: Kn(tension.abs()),
            axial_resistance: buckling.filter(|_| tension < 0.0).unwrap_or(Kn(case.anchor().record().steel_tension)),
            is_pushing: tension < 0.0,
        }
    };
    // Without any shear, all count alike.
    let sheared = all(forces).such_that(|nth| shear(nth) > 0.0 || greatest_shear == 0.0);
    sheared.least_by(|nth| lever.resistance_of_all(&bent(nth)).0).map(bent)
}
