//! More torsion on a symmetrical group with no edge never lowers the utilisation.

use anchors::{Design, KnM};

use crate::{
    failures::Failures,
    fastenings::Fastenings,
    tally::{ANCHORS_AND_STANDARDS, Tally},
};

/// What the rounding of `f32`, and the bisection for a lever arm, may take from the utilisation.
const ROUNDING: f32 = 1e-4;

const STEP_COUNT: u8 = 24;

/// A torsion in kNm that is well beyond the one at which the anchors' shears come to oppose.
fn large_torsion(design: &Design) -> f32 {
    let fastening = design.fastening();
    let shear = fastening.shear_x.map_or(0.0, |kn| kn.0).hypot(fastening.shear_y.map_or(0.0, |kn| kn.0));
    let reach = fastening.anchors().as_slice().iter().map(|at| at.x.0.hypot(at.y.0)).fold(0.0, f32::max);
    2.0 * shear.max(5.0) * reach / 1000.0
}

fn shears_oppose(design: &Design) -> bool {
    design.anchor_forces().any(|one| {
        design.anchor_forces().any(|other| one.shear_x.0 * other.shear_x.0 + one.shear_y.0 * other.shear_y.0 < 0.0)
    })
}

#[test]
fn more_torsion_never_lowers_the_utilisation() {
    let mut tally = Tally::new("More torsion")
        .demand(80, &ANCHORS_AND_STANDARDS)
        .demand(80, &["lever arm", "HIT-TZ"])
        .demand(20_000, &["increases that raise the utilisation"])
        .demand(1000, &["increases at which shears come to oppose"]);
    let mut failures = Failures::default();
    let mut fastenings = Fastenings::new(6);
    for _ in 0..2000 {
        let design = fastenings.symmetrical();
        let increment = fastenings.random.pick(&[-1.0, 1.0]) * large_torsion(&design) / f32::from(STEP_COUNT);
        let twisted = |step: u8| {
            let torsion = KnM(f32::from(step) * increment);
            design.fastening().mz(torsion).design(design.anchor()).expect("a group takes any torsion")
        };
        let series: Vec<Design> = (0..=STEP_COUNT).map(twisted).collect();
        for [less, more] in series.array_windows() {
            let used_with_less = less.utilisation().expect("it has loads");
            let used_with_more = more.utilisation().expect("it has loads");
            if used_with_more < used_with_less * (1.0 - ROUNDING) {
                failures.add(
                    &format!("{:?}", design.standard()),
                    less,
                    &format!("{increment} kNm more takes {used_with_less} to {used_with_more}"),
                );
            }
            tally.add("increases");
            tally.add_if("increases that raise the utilisation", used_with_more > used_with_less);
            tally.add_if("increases at which shears come to oppose", shears_oppose(more) && !shears_oppose(less));
        }
        tally.add_design(&design);
    }
    failures.assert_none();
}
