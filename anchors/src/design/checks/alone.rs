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
    design::{
        groups::members::{Members, PerAnchor},
        loads::forces::Forces,
        standards::case::Case,
    },
};

/// Whether any anchor alone would be used more than the fastening is with the power 2.
//
// Never inlined, so that it takes its stack only where steel governs.
#[inline(never)]
pub fn is_an_anchor_used_more(sets: &Sets<f32>, case: &Case, forces: &Forces, combined: &Combined) -> bool {
    let mut concrete = PerAnchor::filled(Ratios::NONE);
    for &formulas in sets.iter().flatten() {
        for mode in Mode::all_of(case.anchor()).filter(|mode| !mode.is_steel()) {
            modes::each_check(formulas, case, forces, mode, &mut |check| {
                let members = check.share.members;
                if mode == Mode::PullOut {
                    let of_one = check.resistance / check.share.count;
                    members.for_each(|nth| concrete[nth].raise(mode, forces.tension_on(nth).abs() / of_one));
                } else if members.is_single() && !check.share.is_cell {
                    members.for_each(|nth| concrete[nth].raise(mode, check.ratio()));
                }
            });
        }
    }
    let of_fastening = combined.used(Interaction::Steel, 1.0);
    Members::all(forces.placement.count()).has(|nth| {
        // Alone, its steel has no k_7.
        let unbent = ratio(forces.shear_on(nth).length(), case.anchor().0.steel_shear);
        let bent = combined.bending_of(nth);
        let steel = Ratios { shear: max(unbent, bent.shear), ..bent };
        let concrete_governs = concrete[nth].tension > steel.tension || concrete[nth].shear > steel.shear;
        concrete_governs && Interaction::Standard.apply(steel.max(concrete[nth])) > of_fastening
    })
}
