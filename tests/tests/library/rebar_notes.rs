//! What a post-installed bar is told, and its limits in fire.

use anchors::{
    ConcreteClass::*,
    Error, Kn, Mm, Mpa,
    rebar::{Note::*, *},
};
use anchors_tests::assert_near;

const ANCHORAGE: Connection = Connection::anchorage(C20_25, Bond::Good);
const LAP: Connection = Connection::lap(C20_25, Bond::Good).stress(Mpa(100.0));

fn design(connection: Connection, diameter: f32) -> Result<Lengths, Error> {
    connection.design(Bar::new(Mm(diameter))?)
}

#[test]
fn each_note_shows_where_it_is_true_and_not_elsewhere() {
    let covered = ANCHORAGE.cover(Mm(80.0));
    let burning = LAP.fire(FireClass::R30).fire_cover(Mm(90.0));
    let poor = Connection::anchorage(C20_25, Bond::Poor);
    let cases: [(Note, Connection, &[Connection]); 11] = [
        (FullyStressed, ANCHORAGE, &[LAP]),
        (LowerClass, Connection::anchorage(C28_35, Bond::Good), &[ANCHORAGE]),
        (NoCover, ANCHORAGE, &[covered, ANCHORAGE.compression(true)]),
        (CoverUnused, covered.compression(true), &[covered, ANCHORAGE]),
        (AllLapped, LAP, &[ANCHORAGE, LAP.lapped_percent(50.0)]),
        (LappedPercentUnused, ANCHORAGE.lapped_percent(50.0), &[ANCHORAGE, LAP.lapped_percent(50.0)]),
        (
            CompressionUnused,
            LAP.compression(true),
            &[LAP, ANCHORAGE.compression(true), LAP.compression(true).cover(Mm(80.0))],
        ),
        (FireCoverUnused, LAP.fire_cover(Mm(90.0)), &[LAP, burning]),
        (DrillingAidUnused, ANCHORAGE.drilling_aid(true), &[ANCHORAGE, covered.drilling_aid(true)]),
        // A gap counts above 4 d.
        (LapGapUnused, LAP.lap_gap(Mm(48.0)), &[LAP, LAP.lap_gap(Mm(49.0))]),
        (PoorBondInFire, poor.fire(FireClass::R30), &[poor, burning]),
    ];
    for (note, with, without) in cases {
        let is_noted = |&connection: &Connection| design(connection, 12.0).unwrap().notes().any(|each| each == note);
        assert!(is_noted(&with) && !without.iter().any(is_noted), "{note}");
    }
}

#[test]
fn a_light_anchorage_is_ten_diameters_long() {
    assert_eq!(design(ANCHORAGE.stress(Mpa(10.0)), 16.0).unwrap().required, Mm(160.0));
}

#[test]
fn the_fire_table_ends_at_the_longest_bar() {
    let at = |length| Bar::new(Mm(12.0)).unwrap().fire_anchorage(FireClass::R30, Mm(length)).map(|force| force.value());
    assert_eq!(at(1000.0), Ok(Kn(36.4)));
    assert!(matches!(at(1001.0), Err(Error::TooLarge { limit: 1000.0, .. })));
}

#[test]
fn a_lap_in_fire_carries_no_more_than_its_steel_or_its_longest_bond() {
    let burning = |cover, force| LAP.fire(FireClass::R60).fire_cover(Mm(cover)).fire_force(Kn(force));
    assert!(design(burning(150.0, 36.4), 12.0).is_ok() && design(burning(150.0, 36.5), 12.0).is_err());
    // A gap of 248 takes 200 of the 1,000 mm. The rest carry π × 12 × 0.8 × 800 = 24.13 kN.
    let Err(Error::TooLarge { limit, .. }) = design(burning(60.0, 25.0).lap_gap(Mm(248.0)), 12.0) else { panic!() };
    assert_near(limit, 24.13);
}

#[test]
fn no_force_in_fire_still_needs_a_length_that_carries_some() {
    // For Ø8 in R180 the table has 0 at 80 mm, and 0.2 kN at 120.
    let fire = design(ANCHORAGE.fire(FireClass::R180).fire_force(Kn(0.0)), 8.0).unwrap().fire.unwrap();
    assert_eq!(fire.length, Some(Mm(120.0)));
}
