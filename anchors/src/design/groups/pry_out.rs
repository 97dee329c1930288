//! The groups in pry-out.

use core::f32::consts::FRAC_1_SQRT_2;

use super::{
    group::{Group, Shape, take_overlapping},
    load::{Load, Sharing},
    members::Members,
};
use crate::{
    Mm,
    base::math::{max, min, sqrt},
    design::{
        input::vector::Vector,
        loads::{forces::Forces, shear::Opposition},
    },
};

/// Visits each group of anchors whose squares of side `s_cr` overlap, and each of its anchors alone.
/// Once the shears oppose as far as `cells_from`, it also visits each anchor with its area cut halfway
/// to the others: CEN/TS 1992-4-2, 6.3.4.
pub fn sheared(forces: &Forces, s_cr: Mm, cells_from: Opposition, visit: &mut dyn FnMut(&Group<'_>)) {
    let all = Members::all(forces.placement.count());
    let mut waiting = all;
    while let Some(overlapping) = take_overlapping(&mut waiting, &forces.placement, s_cr) {
        for members in overlapping.together_and_alone() {
            visit(&with_shear(forces, members, s_cr));
        }
    }
    if forces.shear.opposition >= cells_from {
        for nth in all {
            visit(&Group { shape: Shape::Cell, ..with_shear(forces, Members::only(nth), s_cr) });
        }
    }
}

/// The group of `members`, under the resultant of their shears.
fn with_shear(forces: &Forces, members: Members, Mm(s_cr): Mm) -> Group<'_> {
    let placement = &forces.placement;
    if forces.shear.is_even() {
        let sharing = Sharing::Even { count: placement.count(), whole: forces.shear.total };
        return Group::new(placement, members, sharing.load(f32::from(members.size())));
    }
    let mut group = Group::new(placement, members, Load::Force(0.0));
    let centroid = group.centroid();
    let resultant = forces.shear.at(centroid) * group.count();
    let kn = resultant.length();
    group.load = Load::Force(kn);
    if kn > 0.0 && !members.is_single() {
        let squared_radii = members.map(|nth| (placement.place(nth) - centroid).squared_length());
        let polar_moment: f32 = squared_radii.clone().sum();
        let farthest = sqrt(squared_radii.fold(0.0, max));
        // As the resultant vanishes beside a torsion, its eccentricity would grow without bound. Beyond
        // the first limit, less shear would give a higher utilisation. Within the second, the anchors
        // need not oppose each other yet, so that no check of single anchors stands in.
        let limit = max(FRAC_1_SQRT_2 * s_cr, polar_moment / (group.count() * farthest));
        let eccentricity = min((forces.shear.twist * polar_moment / kn).abs(), limit);
        group.offset_load(Vector::new(resultant.y / kn, resultant.x / kn) * eccentricity);
    }
    group
}
