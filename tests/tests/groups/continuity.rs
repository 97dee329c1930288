//! A slight change of an input changes the utilisation by little, except at the steps that `docs/groups.md` lists.

use anchors::{Design, Fastening, KnM, Mm, Mode, Point, Side};
use anchors_tests::{random::Random, reference::Reference};

use crate::{
    failures::{Failures, kind_of},
    fastenings::Fastenings,
    layouts::Layouts,
    tally::{ANCHORS_AND_STANDARDS, Tally},
};

const GREATEST_CHANGE: f32 = 0.05;

struct Comparisons {
    tally: Tally,
    failures: Failures,
    greatest_smooth_change: f32,
}

impl Comparisons {
    fn new(tally: Tally) -> Self {
        Self { tally, failures: Failures::default(), greatest_smooth_change: 0.0 }
    }

    /// A jump is excused only by a step that the reference finds between the two, in the mode that jumped.
    fn compare(&mut self, before: &Design, changed: Fastening, change: &str) {
        // Such as an anchor that now stands inside c_min, or a single anchor that is twisted.
        let Ok(after) = changed.design(before.anchor()) else {
            self.tally.add("refused after the change");
            return;
        };
        self.tally.add_design(before);
        let used_before = before.utilisation().expect("it has loads");
        let used_after = after.utilisation().expect("it has loads");
        let relative_change = (used_after / used_before - 1.0).abs();
        if relative_change < GREATEST_CHANGE {
            self.greatest_smooth_change = self.greatest_smooth_change.max(relative_change);
            return;
        }
        let mode = mode_that_changed_most(before, &after);
        match Reference::of(before).steps_to(&Reference::of(&after), mode).first() {
            Some(step) => self.tally.add(&format!("step {step:?}")),
            None => self.failures.add(&kind_of(mode), before, &format!("{change} takes {used_before} to {used_after}")),
        }
    }

    #[track_caller]
    fn finish(self) {
        println!("greatest change below the limit: {:.2}%", 100.0 * self.greatest_smooth_change);
        self.failures.assert_none();
    }
}

/// The modes that may enter the utilisation. EN 1992-4 combines the concrete's worst apart from the steel.
fn governing_modes(design: &Design) -> Vec<Mode> {
    let ratio = |mode: &Mode| design.ratio(*mode).unwrap_or(0.0);
    let worst = |modes: &[Mode]| *modes.iter().max_by(|one, other| ratio(one).total_cmp(&ratio(other))).expect("modes");
    let mut concrete_in_shear = vec![Mode::PryOut];
    concrete_in_shear.extend(Side::ALL.iter().copied().map(Mode::Edge));
    vec![
        worst(&[Mode::SteelTension, Mode::Buckling]),
        worst(&[Mode::PullOut, Mode::Bond, Mode::Cone, Mode::Splitting]),
        Mode::SteelShear,
        worst(&concrete_in_shear),
        design.governing_mode().expect("it has loads"),
    ]
}

/// Of the modes that govern either design.
fn mode_that_changed_most(before: &Design, after: &Design) -> Mode {
    let change = |mode: &Mode| (after.ratio(*mode).unwrap_or(0.0) - before.ratio(*mode).unwrap_or(0.0)).abs();
    let modes = governing_modes(before).into_iter().chain(governing_modes(after));
    modes.max_by(|one, other| change(one).total_cmp(&change(other))).expect("some modes")
}

/// The fastening of `design`, under a plate if it has none. Moments and free places need one.
fn under_a_plate(random: &mut Random, design: &Design) -> Fastening {
    let fastening = *design.fastening();
    if fastening.plate.is_some() {
        return fastening;
    }
    Layouts { random, h_ef: design.setting().h_ef().0, d: design.anchor().size().into() }.covered(fastening)
}

/// With one anchor moved 1 mm toward `side`. The plate and the member's edges stay where they are.
fn moved(fastening: Fastening, index: usize, side: Side) -> Fastening {
    let mut places: Vec<Point> = fastening.anchors().as_slice().to_vec();
    match side {
        Side::Right => places[index].x.0 += 1.0,
        Side::Top => places[index].y.0 += 1.0,
        Side::Left => places[index].x.0 -= 1.0,
        Side::Bottom => places[index].y.0 -= 1.0,
    }
    let mut changed = fastening;
    changed.columns = 1;
    changed.rows = 1;
    changed.spacing_x = None;
    changed.spacing_y = None;
    changed.positions = places.into_iter().collect();

    // Edges are measured from the outer anchors, so they may have gone along.
    let old = fastening.member();
    let new = changed.member();
    changed.edge_right = changed.edge_right.map(|c| Mm(c.0 - (new.max.x.0 - old.max.x.0)));
    changed.edge_top = changed.edge_top.map(|c| Mm(c.0 - (new.max.y.0 - old.max.y.0)));
    changed.edge_left = changed.edge_left.map(|c| Mm(c.0 + (new.min.x.0 - old.min.x.0)));
    changed.edge_bottom = changed.edge_bottom.map(|c| Mm(c.0 + (new.min.y.0 - old.min.y.0)));
    changed
}

/// Whether the plate stands off on anchors that are all within 25 mm of one line.
///
/// Only their offsets from that line keep it from tipping over, so its forces hang on every millimetre. It is
/// not a plate that people build.
fn can_tip_over(fastening: &Fastening) -> bool {
    let anchors = fastening.anchors();
    let places = anchors.as_slice();
    let are_all_near = |from: &Point, to: &Point| {
        let run = to.x.0 - from.x.0;
        let rise = to.y.0 - from.y.0;
        let offset = |at: &Point| ((at.y.0 - from.y.0) * run - (at.x.0 - from.x.0) * rise) / run.hypot(rise);
        from != to && places.iter().all(|at| offset(at).abs() <= 25.0)
    };
    let stands_off = fastening.stand_off.is_some() || fastening.lever_arm.is_some();
    stands_off && places.iter().any(|from| places.iter().any(|to| are_all_near(from, to)))
}

fn tally(title: &'static str) -> Tally {
    Tally::new(title)
        .demand(500, &ANCHORS_AND_STANDARDS)
        .demand(500, &["with a plate", "without a plate", "lever arm", "HIT-TZ", "edges: 0", "edges: 4"])
}

#[test]
fn a_slight_moment_changes_the_utilisation_by_little() {
    let mut comparisons = Comparisons::new(tally("A moment of 0.0001 kNm"));
    let mut fastenings = Fastenings::new(4);
    for _ in 0..8000 {
        let design = fastenings.full();
        let plate = under_a_plate(&mut fastenings.random, &design);
        if can_tip_over(&plate) {
            comparisons.tally.add("left out, as the plate can tip over");
            continue;
        }
        let slight = fastenings.random.pick(&[-0.0001, 0.0001]);
        let more = |moment: Option<KnM>| KnM(moment.map_or(0.0, |moment| moment.0) + slight);
        comparisons.compare(&design, plate.mx(more(plate.mx)), &format!("{slight} kNm more about x"));
        comparisons.compare(&design, plate.my(more(plate.my)), &format!("{slight} kNm more about y"));
        comparisons.compare(&design, plate.mz(more(plate.mz)), &format!("{slight} kNm more about z"));
    }
    comparisons.finish();
}

#[test]
fn moving_an_anchor_by_a_millimetre_changes_the_utilisation_by_little() {
    let mut comparisons = Comparisons::new(tally("An anchor moved by 1 mm"));
    let mut fastenings = Fastenings::new(5);
    for _ in 0..8000 {
        let design = fastenings.full();
        let plate = under_a_plate(&mut fastenings.random, &design);
        if can_tip_over(&plate) {
            comparisons.tally.add("left out, as the plate can tip over");
            continue;
        }
        for &side in Side::ALL {
            let index = fastenings.random.0.usize(..plate.anchors().len());
            comparisons.compare(&design, moved(plate, index, side), &format!("moving anchor {index} to the {side}"));
        }
    }
    comparisons.finish();
}
