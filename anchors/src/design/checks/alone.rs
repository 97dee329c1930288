//! The interaction of each anchor on its own, under ETAG 001.
//!
//! Where steel governs a fastening, concrete may still govern one of its anchors. Alone, that anchor would
//! get the stricter power of 1.5, and it must not carry more in the group than it could so.

use super::{
    check::ratio,
    combined::Combined,
    interaction::{Interaction, Ratios},
    modes,
    plan::Sets,
};
use crate::{
    Mode,
    base::math::max,
    design::{groups::members::Members, input::layout::Layout, loads::forces::Forces, standards::case::Case},
};

/// Whether any anchor alone would be used more than the fastening is with the power 2.
pub fn is_an_anchor_used_more(sets: &Sets<f32>, case: &Case, forces: &Forces, combined: &Combined) -> bool {
    if !case.is_group() {
        return false;
    }
    let of_fastening = combined.used(Interaction::Steel, 1.0);
    Members::all(forces.placement.count()).has(|nth| {
        // Alone, its steel has no k_7.
        let unbent = ratio(forces.shear_on(nth).length(), case.anchor().record().steel_shear);
        let bent = combined.bending_of(nth);
        let steel = Ratios { shear: max(unbent, bent.shear), ..bent };
        // The power matters only under both loads.
        if steel.tension == 0.0 || steel.shear == 0.0 {
            return false;
        }
        let concrete = concrete_ratios(sets, case, forces, nth);
        let concrete_governs = concrete.tension > steel.tension || concrete.shear > steel.shear;
        concrete_governs && Interaction::Standard.apply(steel.max(concrete)) > of_fastening
    })
}

/// The greatest ratios in the modes other than steel, of a fastening that has only the `nth` anchor.
fn concrete_ratios(sets: &Sets<f32>, case: &Case, forces: &Forces, nth: usize) -> Ratios {
    let layout = Layout::single(forces.placement.edges_from_anchor(nth));
    let case = Case { layout, count: 1.0, ..*case };
    let forces = forces.of_anchor(nth, &layout);
    let mut ratios = Ratios::NONE;
    for &formulas in sets.iter().flatten() {
        for mode in Mode::all_of(case.anchor()).filter(|mode| !mode.is_steel()) {
            if let Some(check) = modes::governing(formulas, &case, &forces, mode) {
                ratios.raise(mode, check.ratio());
            }
        }
    }
    ratios
}
