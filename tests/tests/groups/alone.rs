//! No anchor passes in a group with a load that it would fail alone, ψ_M aside.

use anchors::{AnchorForce, Design, Mm, Mode, Positions, Side};
use anchors_tests::reference::Reference;

use crate::{
    failures::{Failures, kind_of},
    fastenings::Fastenings,
    loads,
    tally::{ANCHORS_AND_STANDARDS, Tally},
};

/// What the rounding of `f32` may add to a ratio near 1.
const ROUNDING: f32 = 1e-4;

/// One anchor of `group` with no neighbours, at its own edge distances and under its own forces.
fn alone(group: &Design, force: AnchorForce) -> Design {
    let member = group.fastening().member();
    let mut single = *group.fastening();
    single.columns = 1;
    single.rows = 1;
    single.spacing_x = None;
    single.spacing_y = None;
    single.positions = Positions::NONE;
    for &side in Side::ALL {
        let distance = match side {
            Side::Right => member.max.x.0 - force.x.0,
            Side::Top => member.max.y.0 - force.y.0,
            Side::Left => force.x.0 - member.min.x.0,
            Side::Bottom => force.y.0 - member.min.y.0,
        };
        if distance.is_finite() {
            single = single.edge(side, Mm(distance));
        }
    }

    single.mx = None;
    single.my = None;
    single.mz = None;
    single.tension = Some(force.tension);
    if single.shear.is_some() && single.angle.is_none() {
        single.shear = Some(force.shear);
    } else {
        single.shear = None;
        single.angle = None;
        single = single.shear_x(force.shear_x).shear_y(force.shear_y);
    }
    // Only a plate can push an anchor.
    if force.tension.0 >= 0.0 {
        single.plate = None;
    }
    single.design(group.anchor()).expect("one anchor of a group is within the limits")
}

/// With its loads raised or lowered until it only just passes, where a weaker anchor would show.
fn just_passing(design: &Design) -> Design {
    let factor = 0.999 / design.utilisation().expect("it has loads");
    loads::scaled(*design.fastening(), factor).design(design.anchor()).expect("the loads' size refuses nothing")
}

#[test]
fn no_anchor_passes_in_a_group_with_a_load_that_it_would_fail_alone() {
    let mut tally = Tally::new("Groups against each anchor alone")
        .demand(200, &ANCHORS_AND_STANDARDS)
        .demand(200, &["with a plate", "without a plate", "lever arm", "HIT-TZ", "edges: 0", "edges: 4"])
        .demand(1000, &["mode SteelTension", "mode PullOut", "mode Bond", "mode Cone", "mode Splitting"])
        .demand(1000, &["mode SteelShear", "mode PryOut", "mode Edge"])
        .demand(200, &["mode Buckling"])
        .demand(20_000, &["verdicts"])
        .demand(1000, &["verdicts with the anchor alone above 0.99"]);
    let mut failures = Failures::default();
    let mut fastenings = Fastenings::new(3);
    for _ in 0..8000 {
        let group = just_passing(&fastenings.full());
        if group.fastening().anchor_count() == 1 {
            continue;
        }
        tally.add_design(&group);
        let psi_m = Reference::of(&group).moment_factor() as f32;
        for force in group.anchor_forces() {
            let single = alone(&group, force);
            for (mode, _) in single.modes() {
                let ratio_alone = single.ratio(mode).expect("it has loads");
                let relief = if mode == Mode::Cone { psi_m } else { 1.0 };
                let in_group = group.ratio(mode).unwrap_or(0.0);
                if ratio_alone / relief > in_group + ROUNDING * in_group.max(1.0) {
                    failures.add(
                        &kind_of(mode),
                        &group,
                        &format!("{mode:?} is {in_group}, and {ratio_alone} for {force:?} alone"),
                    );
                }
                if ratio_alone > 0.0 {
                    tally.add_mode(mode);
                }
            }

            if !group.passes() {
                continue;
            }
            let used_alone = single.utilisation().expect("it has loads");
            let is_held_by_psi_m = psi_m > 1.0 && used_alone <= psi_m;
            if !single.passes() && !is_held_by_psi_m {
                failures.add("Verdict", &group, &format!("it passes, and {force:?} alone is used to {used_alone}"));
            }
            tally.add("verdicts");
            tally.add_if("verdicts with the anchor alone above 0.99", used_alone > 0.99);
            tally.add_if("verdicts that ψ_M decides", !single.passes() && is_held_by_psi_m);
        }
    }
    failures.assert_none();
}
