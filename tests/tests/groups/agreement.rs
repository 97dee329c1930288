//! Every mode and the utilisation agree with the rules written out again in `f64`.

use anchors::{Design, Interaction};
use anchors_tests::reference::{MODES, Reference};

use crate::{
    failures::{Failures, kind_of},
    fastenings::Fastenings,
    tally::{ANCHORS_AND_STANDARDS, Tally},
};

const TOLERANCE: f64 = 1e-3;

/// Below this a ratio is what rounding leaves of forces that cancel, and its error is measured against this.
const SLIGHT_RATIO: f64 = 1e-2;

fn relative_error(calculated: f32, expected: f64) -> f64 {
    let calculated = f64::from(calculated);
    // Both are infinite where tension has left no resistance to bending.
    if calculated == expected { 0.0 } else { (calculated - expected).abs() / expected.max(SLIGHT_RATIO) }
}

fn compare(designs: impl Iterator<Item = Design>, mut tally: Tally) {
    let mut failures = Failures::default();
    let mut worst_error = 0.0_f64;
    for design in designs {
        let reference = Reference::of(&design);
        let mut check = |kind: &str, calculated: Option<f32>, expected: Option<f64>| {
            let error = match (calculated, expected) {
                (Some(calculated), Some(expected)) => relative_error(calculated, expected),
                (None, None) => 0.0,
                _ => f64::INFINITY,
            };
            if error <= TOLERANCE {
                worst_error = worst_error.max(error);
            } else {
                failures.add(kind, &design, &format!("{calculated:?}, and the reference has {expected:?}"));
            }
        };
        for mode in MODES {
            let expected = reference.ratio(mode);
            check(&kind_of(mode), design.ratio(mode), expected);
            if expected.is_some_and(|ratio| ratio > SLIGHT_RATIO) {
                tally.add_mode(mode);
            }
        }
        check("Utilisation", design.utilisation(), Some(reference.utilisation()));
        assert!(design.modes().all(|(mode, _)| MODES.contains(&mode)), "a mode has no reference: {design:?}");
        tally.add_design(&design);
        tally.add_if("steel governs both under ETAG", design.interaction() == Interaction::Steel);
        tally.add_if("ψ_M above 1", reference.moment_factor() > 1.0);
    }
    println!("worst relative error: {worst_error:.1e}");
    failures.assert_none();
}

#[test]
fn the_full_method_and_en_1992_4_agree_with_the_reference() {
    let tally = Tally::new("Full methods against the reference")
        .demand(300, &ANCHORS_AND_STANDARDS)
        .demand(300, &["with a plate", "without a plate", "lever arm", "HIT-TZ", "edges: 0", "edges: 4"])
        .demand(1000, &["mode SteelTension", "mode PullOut", "mode Bond", "mode Cone", "mode Splitting"])
        .demand(1000, &["mode SteelShear", "mode PryOut", "mode Edge", "mode Bearing"])
        .demand(100, &["mode Buckling", "ψ_M above 1", "steel governs both under ETAG"]);
    let mut fastenings = Fastenings::new(1);
    compare((0..10_000).map(|_| fastenings.full()), tally);
}

#[test]
fn the_simplified_method_agrees_with_the_reference() {
    let tally = Tally::new("Simplified method against the reference")
        .demand(3000, &["simplified"])
        .demand(150, &["lever arm", "HIT-TZ", "edges: 0", "edges: 1", "edges: 2", "edges: 3", "edges: 4"])
        .demand(300, &["mode PullOut", "mode Bond", "mode Cone", "mode Splitting", "mode PryOut", "mode Edge"]);
    let mut fastenings = Fastenings::new(2);
    compare((0..3000).map(|_| fastenings.simplified()), tally);
}
