//! The groups in tension: for the cone, bond and splitting.

use super::{
    group::{Group, take_overlapping},
    load::{Load, Sharing},
    members::Members,
};
use crate::{
    Mm,
    design::{input::vector::Vector, loads::forces::Forces},
};

/// A compression below this share of the tension confines nothing: EN 1992-4, 7.2.1.4.
const CONFINING_SHARE: f32 = 0.8;

/// Visits each group of tensioned anchors whose squares of side `s_cr` overlap, and each of its anchors alone.
pub fn pulled(forces: &Forces, s_cr: Mm, visit: &mut dyn FnMut(&Group<'_>)) {
    let count = forces.placement.count();
    let tensioned = Members::all(count).such_that(|nth| forces.tension_on(nth) > 0.0);
    // Where no anchor pulls, the resistances are those under a centric tension.
    let even_tension = if tensioned.is_empty() { Some(0.0) } else { forces.even_tension };
    let inner_lever = inner_lever(forces, tensioned);

    let mut visit_members = |members: Members| {
        let mut group;
        if let Some(whole) = even_tension {
            let load = Sharing::Even { count, whole }.load(f32::from(members.size()));
            group = Group::new(&forces.placement, members, load);
        } else {
            let resultant = Resultant::of(forces, members);
            group = Group::new(&forces.placement, members, Load::Force(resultant.kn));
            group.offset_load(resultant.place - group.centroid());
        }
        group.inner_lever = inner_lever;
        visit(&group);
    };
    let mut waiting = if even_tension.is_some() { Members::all(count) } else { tensioned };
    while let Some(members) = take_overlapping(&mut waiting, &forces.placement, s_cr) {
        members.together_and_alone().for_each(&mut visit_members);
    }
}

/// Visits each anchor that pushes over a stand-off, alone.
pub fn pushed(forces: &Forces, visit: &mut dyn FnMut(&Group<'_>)) {
    for nth in Members::all(forces.placement.count()).such_that(|nth| forces.tension_on(nth) < 0.0) {
        visit(&Group::new(&forces.placement, Members::only(nth), Load::Force(-forces.tension_on(nth))));
    }
}

/// The tension on some anchors, and where it acts.
struct Resultant {
    kn: f32,
    place: Vector,
}

impl Resultant {
    /// Each of `members` must pull.
    fn of(forces: &Forces, members: Members) -> Self {
        let kn: f32 = members.map(|nth| forces.tension_on(nth)).sum();
        let weighted = members.map(|nth| forces.placement.place(nth) * (forces.tension_on(nth) / kn));
        Self { kn, place: weighted.fold(Vector::ZERO, |sum, place| sum + place) }
    }
}

/// z of the whole plate, if its compression confines the cone.
fn inner_lever(forces: &Forces, tensioned: Members) -> Option<f32> {
    if tensioned.is_empty() || forces.axial.compression == 0.0 {
        return None;
    }
    let tension = Resultant::of(forces, tensioned);
    let confines = forces.axial.compression >= CONFINING_SHARE * tension.kn;
    confines.then(|| (tension.place - forces.axial.compression_at.vector()).length())
}
