//! Every option changes the result, or is reported as not applying.

use anchors::{CrackState, Degrees, Design, Fastening, Kn, Method, Mm, Note, Seismic, Side, TemperatureRange};
use anchors_tests::random::Random;

/// The resistances and their working.
fn outcome(design: &Design) -> String {
    format!("{:?}", design.modes().map(|(mode, _)| design.calculation(mode)).collect::<Vec<_>>())
}

#[test]
fn an_option_that_changes_no_figure_has_a_note_and_no_other_does() {
    type Set = fn(&mut Fastening, bool);
    let options: [(Set, &[Note]); 9] = [
        (|f, on| f.dense_reinforcement = on, &[Note::DenseReinforcementUnused]),
        (|f, on| f.filled_clearance = on, &[Note::FilledClearanceUnused]),
        (|f, on| f.lever_arm = on.then_some(Mm(3.0)), &[Note::LeverArmUnused]),
        (|f, on| f.angle = on.then_some(Degrees(33.0)), &[Note::AngleUnused]),
        (|f, on| f.spacing_x = Some(Mm(if on { 2000.0 } else { 1000.0 })), &[Note::SpacingXUnused]),
        (|f, on| f.spacing_y = Some(Mm(if on { 2000.0 } else { 1000.0 })), &[Note::SpacingYUnused]),
        (|f, on| f.h_ef = f.h_ef.filter(|_| on), &[Note::OnlyDepth]),
        (
            |f, on| f.temperature_range = on.then_some(TemperatureRange::I),
            &[Note::TemperatureRangeUnused, Note::OnlyTemperatureRange],
        ),
        (
            |f, on| f.concrete.state = if on { CrackState::Uncracked } else { CrackState::Cracked },
            &[Note::CountsAsCracked],
        ),
    ];
    let mut random = Random::new(20);
    let mut met = [[false; 2]; 9];
    for _ in 0..1000 {
        let base = random.design();
        for (nth, (set, notes)) in options.iter().enumerate() {
            let with = |on| {
                let mut f = *base.fastening();
                set(&mut f, on);
                f.design(base.anchor())
            };
            let Ok(on) = with(true) else { continue };
            let is_noted = on.notes().any(|note| notes.contains(&note));
            // A spacing beyond every critical one changes no figure, and still shows in the working.
            let is_same = with(false).is_ok_and(|off| {
                off.modes().eq(on.modes()) && (!matches!(nth, 4 | 5) || is_noted || outcome(&off) == outcome(&on))
            });
            assert!(
                is_noted == is_same || (matches!(nth, 4 | 5) && on.fastening().method == Method::Full),
                "option {nth}: {on:?}"
            );
            met[nth][usize::from(is_noted)] = true;
        }
    }
    assert_eq!(met, [[true; 2]; 9]);
}

#[test]
fn the_method_a_category_an_edge_and_the_loads_always_show() {
    let mut random = Random::new(21);
    for _ in 0..500 {
        let design = random.shaped((1, 1), &[Side::Top]);
        let f = *design.fastening();
        let others = [f.method(Method::Full), f.seismic(Seismic::C1), f.edge(Side::Left, Mm(5000.0))];
        for other in others.iter().filter_map(|f| f.design(design.anchor()).ok()) {
            assert_ne!(outcome(&other), outcome(&design));
        }
        assert_ne!(f.tension(Kn(500.0)).design(design.anchor()).unwrap().utilisation(), design.utilisation());
    }
}

#[test]
fn a_fastening_and_its_anchor_survive_serde() {
    let design = Random::new(22).design();
    let text = serde_json::to_string(&(design.anchor(), design.fastening())).unwrap();
    assert_eq!(serde_json::from_str::<(_, _)>(&text).unwrap(), (design.anchor(), *design.fastening()));
    // A misspelt edge must not be dropped.
    assert!(serde_json::from_str::<(anchors::Anchor, Fastening)>(&text.replace("edge_right", "edge_rihgt")).is_err());
}
