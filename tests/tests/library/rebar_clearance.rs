//! The cover, spacing and gap of post-installed bars, and their saved forms.

use anchors::{ConcreteClass::*, Kn, Mm, Mpa, rebar::*};
use anchors_tests::assert_near;

const ANCHORAGE: Connection = Connection::anchorage(C20_25, Bond::Good);
const LAP: Connection = Connection::lap(C30_37, Bond::Good).force(Kn(30.0));

fn design(connection: Connection, diameter: f32) -> Lengths {
    connection.design(Bar::new(Mm(diameter)).unwrap()).unwrap()
}

#[test]
fn the_least_cover_grows_with_the_hole_and_passes_exactly() {
    let hammer = Drilling::Hammer;
    let air = Drilling::CompressedAir;
    let cases = [
        (16.0, hammer, false, 800.0, 78.0),
        (16.0, hammer, true, 800.0, 46.0),
        (16.0, hammer, false, 805.0, 78.3),
        (24.0, hammer, false, 1000.0, 90.0),
        (25.0, hammer, false, 1000.0, 100.0),
        (25.0, hammer, true, 1000.0, 60.0),
        (16.0, air, false, 800.0, 114.0),
        (16.0, air, true, 800.0, 66.0),
        (25.0, air, false, 1000.0, 140.0),
        (25.0, air, true, 1000.0, 80.0),
        (24.0, hammer, true, 400.0, 48.0), // 2 d, above 38
    ];
    for (d, drilling, aid, length, least) in cases {
        let connection = ANCHORAGE.stress(Mpa(100.0)).drilling(drilling).drilling_aid(aid).length(Mm(length));
        assert_eq!(design(connection, d).clearance.least_cover, Mm(least));
        for connection in [connection, connection.compression(true)] {
            let verdicts = |mm| {
                [connection.cover(Mm(mm)), connection.clear_cover(Mm(mm))]
                    .map(|connection| design(connection, d).passes())
            };
            assert_eq!((verdicts(least), verdicts(least - 0.1)), ([Some(true); 2], [Some(false); 2]), "{connection:?}");
        }
    }
}

#[test]
fn too_little_cover_fails_without_a_length() {
    // α_2 = 0.7 from 48 mm, so 529.3 mm are required, and a hole of 530 mm needs 61.8 mm.
    assert_eq!(
        [1.0, 61.7, 61.8].map(|mm| design(ANCHORAGE.cover(Mm(mm)), 16.0).passes()),
        [Some(false), Some(false), None]
    );
    // 18 kN need 596.8 mm under 62 mm of cover, and a hole of 597 mm needs 65.82 mm.
    let in_fire = LAP.fire(FireClass::R60).fire_force(Kn(18.0)).fire_cover(Mm(62.0));
    assert_eq!(
        [in_fire, in_fire.drilling_aid(true)].map(|connection| design(connection, 12.0).passes()),
        [Some(false), None]
    );
}

#[test]
fn a_clear_cover_shows_that_the_spacing_set_c_d() {
    let check = |c_d, d| design(ANCHORAGE.length(Mm(800.0)).clear_cover(Mm(80.0)).cover(Mm(c_d)), d);
    // 2 × 32 + 16 = 5 d, and 2 × 21 + 8 = 50 mm.
    for (c_d, d, spacing) in [(32.0, 16.0, 80.0), (21.0, 8.0, 50.0)] {
        assert_eq!((check(c_d, d).clearance.spacing, check(c_d, d).passes()), (Some(Mm(spacing)), Some(true)));
        let close = check(c_d - 0.1, d);
        assert_eq!((close.clearance.cover_passes(), close.passes()), (Some(true), Some(false)));
    }
}

#[test]
fn a_lap_grows_by_its_gap_above_4_d() {
    // 265.3 N/mm² need 1.5 × 3 × 265.3 / 3.0 = 397.9 mm, and 4 d is 48 mm.
    for (gap, required) in [(0.0, 397.9), (48.0, 397.9), (100.0, 449.9)] {
        assert_near(design(LAP.lap_gap(Mm(gap)), 12.0).required.0, required);
    }
    assert_eq!(design(LAP.force(Kn(1.0)).lap_gap(Mm(100.0)), 12.0).required, Mm(252.0));
    // τ = 1.5 in R60 under 80 mm, so each mm carries 56.55 N: 30 kN need 530.5 mm.
    let in_fire = design(LAP.lap_gap(Mm(100.0)).clear_cover(Mm(80.0)).fire(FireClass::R60).fire_force(Kn(30.0)), 12.0);
    assert_near(in_fire.required.0, 582.5);
    assert_near(in_fire.fire.unwrap().resistance.0, 30.0);
}

#[test]
fn the_yield_force_to_a_tenth_is_accepted() {
    for (d, kn) in [(8.0, 21.9), (10.0, 34.2), (12.0, 49.2), (14.0, 67.0), (16.0, 87.5), (20.0, 136.7), (25.0, 213.5)] {
        assert!((434.7..435.8).contains(&design(ANCHORAGE.force(Kn(kn)), d).stress.0));
        assert!(ANCHORAGE.force(Kn(kn + 0.1)).design(Bar::new(Mm(d)).unwrap()).is_err());
    }
}

#[test]
fn whatever_is_unchecked_is_a_warning() {
    let warnings = |connection| design(connection, 12.0).warnings().collect::<Vec<_>>();
    assert_eq!(warnings(ANCHORAGE), [Note::CoverUnchecked]);
    assert_eq!(warnings(ANCHORAGE.clear_cover(Mm(80.0))), [Note::SpacingUnchecked]);
    let anchorage = ANCHORAGE.cover(Mm(80.0));
    let lap = LAP.cover(Mm(80.0));
    assert_eq!(warnings(anchorage), []);
    assert_eq!(warnings(anchorage.fire_force(Kn(5.0))), [Note::FireForceUnused]);
    let mut poor = anchorage.fire(FireClass::R30);
    poor.bond = Bond::Poor;
    assert_eq!(warnings(poor), [Note::FireUnchecked, Note::PoorBondInFire]);
    assert_eq!(warnings(lap), [Note::LapHole, Note::CloseLap, Note::CastInBar]);
    assert_eq!(warnings(lap.lap_gap(Mm(20.0))), [Note::LapHole, Note::CastInBar]);
}

#[test]
fn connections_open_inside_a_struct_and_a_list() {
    type Job = (u8, Vec<Connection>, Connection, u8);
    // The first version saved `ANCHORAGE` as these bytes and this text.
    let old = [0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    let text = r#"{"joint":"anchorage","concrete":"C20/25","bond":"good","demand":"yield","compression":false,"cover":null,"lapped_percent":null,"drilling":"hammer","length":null,"fire":null,"fire_force":null,"fire_cover":null}"#;
    let job: Job = (7, vec![ANCHORAGE; 2], ANCHORAGE, 9);
    // The list starts with its length.
    let bytes = [&[7, 2][..], &old, &old, &old, &[9]].concat();
    assert_eq!(postcard::from_bytes::<Job>(&bytes).unwrap(), job);
    assert_eq!(postcard::to_allocvec(&job).unwrap(), bytes);
    assert_eq!(serde_json::from_str::<Connection>(text).unwrap(), ANCHORAGE);
    assert_eq!(serde_json::to_string(&ANCHORAGE).unwrap(), text);

    let all = Connection::lap(C30_37, Bond::Poor).drilling_aid(true).clear_cover(Mm(70.0)).lap_gap(Mm(0.0));
    let job: Job = (7, vec![all, ANCHORAGE, LAP.lap_gap(Mm(90.0))], ANCHORAGE.drilling_aid(true), 9);
    assert_eq!(postcard::from_bytes::<Job>(&postcard::to_allocvec(&job).unwrap()).unwrap(), job);
    assert_eq!(serde_json::from_str::<Job>(&serde_json::to_string(&job).unwrap()).unwrap(), job);
    assert!(serde_json::from_str::<Connection>(&text.replace('}', r#","lap_gaps":90}"#)).is_err());
}
