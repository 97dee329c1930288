//! Post-installed bars, cold and in fire.

use anchors::{ConcreteClass, ConcreteClass::*, Kn, Mm, Mpa, rebar::*, tables::POST_INSTALLED_MINIMUM_LENGTHS};
use anchors_tests::{assert_near, random::Random};

use crate::message;

fn bar(diameter: f32) -> Bar {
    Bar::new(Mm(diameter)).unwrap()
}

#[test]
fn all_20_printed_minimum_lengths_are_computed() {
    let rows: Vec<_> = POST_INSTALLED_MINIMUM_LENGTHS.rows().filter(|row| !row.is_heading()).collect();
    assert_eq!(rows.len(), 10);
    for row in rows {
        let printed = |column| row.cell(column).unwrap().number().unwrap();
        let minimum = |connection: Connection| connection.design(bar(printed("d_s [mm]"))).unwrap().minimum.0.round();
        assert_eq!(minimum(Connection::anchorage(C20_25, Bond::Good)), printed("l_b,min [mm]"));
        assert_eq!(minimum(Connection::lap(C20_25, Bond::Good).lapped_percent(25.0)), printed("l_0,min [mm]"));
    }
}

#[test]
fn anchorage_and_lap_in_poor_bond() {
    // f_bd = 0.7 × 2.7 = 1.89. l_b,rqd = 4 × 400 / 1.89 = 846.6. α_2 = 1 - 0.15 × 24/16 = 0.775.
    let anchorage = Connection::anchorage(C25_30, Bond::Poor);
    let lap = Connection::lap(C25_30, Bond::Poor);
    let cases = [
        (anchorage, 0.3 * 846.6, 0.775 * 846.6),
        (anchorage.compression(true), 0.6 * 846.6, 846.6),
        (lap.lapped_percent(50.0), 359.2, 927.8), // α_6 = √2
        (lap.compression(true), 0.3 * 1.5 * 846.6, 1.5 * 846.6),
    ];
    for (connection, minimum, required) in cases {
        let lengths = connection.stress(Mpa(400.0)).cover(Mm(40.0)).design(bar(16.0)).unwrap();
        assert_near(lengths.minimum.0, minimum);
        assert_near(lengths.required.0, required);
    }
}

#[test]
fn a_light_load_gets_the_minimum_and_the_smaller_bit() {
    let lengths = Connection::anchorage(C50_60, Bond::Good).force(Kn(2.0)).design(bar(8.0)).unwrap();
    assert_eq!(
        (lengths.required, lengths.drill_bit.value(), lengths.smaller_drill_bit.unwrap().value()),
        (Mm(100.0), Mm(12.0), Mm(10.0))
    );
    let deeper = lengths.connection.length(Mm(251.0)).design(bar(8.0)).unwrap();
    assert_eq!((deeper.passes(), deeper.smaller_drill_bit), (Some(true), None));
    assert_eq!(lengths.connection.length(Mm(99.0)).design(bar(8.0)).unwrap().passes(), Some(false));
    assert_eq!(bar(20.0).drill_bit(Drilling::CompressedAir).unwrap().value(), Mm(26.0));
}

#[test]
fn a_class_between_two_printed_ones_takes_the_lower() {
    let f_bd = |class, d| bar(d).bond_strength(class).unwrap().value().0;
    assert_eq!(
        [f_bd(C12_15, 8.0), f_bd(C28_35, 8.0), f_bd(C32_40, 8.0), f_bd(C40_50, 24.0), f_bd(C40_50, 25.0)],
        [1.6, 2.7, 3.0, 3.4, 3.7]
    );
}

#[test]
fn an_anchorage_in_fire() {
    // Cold: 15 kN is 132.6 N/mm², so 3 × 132.6 / 3.0 = 132.6 mm. In R90, Ø12 carries 17.8 kN at
    // 180 mm and 27.0 kN at 220 mm, so 20 kN needs 220 mm, and 219 mm carries the lower row's force.
    let connection =
        Connection::anchorage(C30_37, Bond::Good).force(Kn(15.0)).fire(FireClass::R90).fire_force(Kn(20.0));
    let lengths = connection.design(bar(12.0)).unwrap();
    assert_near(lengths.cold.0, 132.6);
    assert_eq!((lengths.required, lengths.fire.unwrap().resistance), (Mm(220.0), Kn(27.0)));
    let short = connection.length(Mm(219.0)).design(bar(12.0)).unwrap();
    assert_eq!((short.passes(), short.fire.unwrap().resistance), (Some(false), Kn(17.8)));
    // A blank is the bar's greatest force, and so is anything beyond the last row.
    assert_eq!(
        [280.0, 900.0].map(|mm| bar(12.0).fire_anchorage(FireClass::R30, Mm(mm)).unwrap().value()),
        [Kn(36.4); 2]
    );
}

#[test]
fn a_lap_in_fire() {
    // A cover of 62 takes the row of 60: τ = 0.8 in R60, so π × 12 × 0.8 = 30.16 N for each mm.
    // 18 kN needs 596.8 mm. Of 1,000 mm only 80 d = 960 count, which carry 28.95 kN.
    let connection = Connection::lap(C30_37, Bond::Good)
        .force(Kn(30.0))
        .fire(FireClass::R60)
        .fire_cover(Mm(62.0))
        .fire_force(Kn(18.0));
    assert_near(connection.design(bar(12.0)).unwrap().required.0, 596.8);
    assert_near(connection.length(Mm(1000.0)).design(bar(12.0)).unwrap().fire.unwrap().resistance.0, 28.95);
    // Deep down the bond would outlast the steel's 36.4 kN.
    assert_eq!(
        connection.fire_cover(Mm(150.0)).length(Mm(900.0)).design(bar(12.0)).unwrap().fire.unwrap().resistance,
        Kn(36.4)
    );
    // The row of 130 mm, which has slid to the left, and a column that has not begun.
    let row =
        |cover| FireClass::ALL.iter().map(|class| class.bond_stress(Mm(cover)).unwrap().value().0).collect::<Vec<_>>();
    assert_eq!((row(132.0), row(35.0)), (vec![3.7, 3.7, 2.8, 1.9, 0.8], vec![0.7, 0.3, 0.0, 0.0, 0.0]));
}

#[test]
fn each_refusal_names_the_value_and_the_limit() {
    let anchorage = Connection::anchorage(C20_25, Bond::Good);
    let lap = Connection::lap(C20_25, Bond::Good).stress(Mpa(100.0));
    let cases = [
        (anchorage.stress(Mpa(436.0)), 12.0, "stress 436 N/mm² is above f_yd = 435 N/mm²"),
        (anchorage.force(Kn(49.21)), 12.0, "force 49.21 kN is above the bar's A_s f_yd = 49.2 kN"),
        (anchorage.cover(Mm(80.0)).clear_cover(Mm(79.0)), 12.0, "least clear cover 79 mm is below c_d = 80 mm"),
        (
            lap.fire(FireClass::R30).fire_cover(Mm(60.0)).clear_cover(Mm(70.0)),
            12.0,
            "least clear cover 70 mm is above the clear cover in fire, 60 mm",
        ),
        (lap.lap_gap(Mm(-1.0)), 12.0, "gap of the lap -1 mm is not a number from 0 to 100000 mm"),
        // 200 + 900 - 4 × 12
        (lap.lap_gap(Mm(900.0)), 12.0, "length 1052 mm is above l_max = 1000 mm"),
        (anchorage.length(Mm(1001.0)), 12.0, "length 1001 mm is above l_max = 1000 mm"),
        // 3.5 × 400 / (0.7 × 1.6)
        (Connection::anchorage(C12_15, Bond::Poor).stress(Mpa(400.0)), 14.0, "length 1250 mm is above l_max = 1000 mm"),
        (anchorage.cover(Mm(f32::NAN)), 12.0, "cover c_d NaN mm is not a number from 0.1 to 100000 mm"),
        (lap.lapped_percent(0.5), 12.0, "share of lapped bars 0.5 % is not a number from 1 to 100 %"),
        (
            anchorage.drilling(Drilling::CompressedAir),
            8.0,
            "a bar of 8 mm needs hammer drilling: it has no compressed air bit",
        ),
        (
            anchorage.fire(FireClass::R30),
            18.0,
            "the fire table for anchorages has no bar of 18 mm, only 8 mm, 10 mm, 12 mm, 14 mm, 16 mm, 20 mm or 25 mm",
        ),
        (
            anchorage.fire(FireClass::R30).fire_force(Kn(37.0)),
            12.0,
            "force in fire 37 kN is above the most that the connection can carry in this class, 36.4 kN",
        ),
        (lap.fire(FireClass::R30), 12.0, "the clear cover in fire is needed and not given"),
        (
            lap.fire(FireClass::R30).fire_cover(Mm(29.0)),
            12.0,
            "clear cover in fire 29 mm is below the table's first entry, 30 mm",
        ),
        (
            lap.fire(FireClass::R30).fire_cover(Mm(40.0)).cover(Mm(50.0)),
            12.0,
            "cover c_d 50 mm is above the clear cover in fire, 40 mm",
        ),
        (
            lap.fire(FireClass::R180).cover(Mm(40.0)).fire_force(Kn(0.1)),
            12.0,
            "force in fire 0.1 kN is above the most that the connection can carry in this class, 0 kN",
        ),
    ];
    for (connection, diameter, expected) in cases {
        assert_eq!(message(connection.design(bar(diameter))), expected);
    }
    assert!(
        message(Bar::new(Mm(13.0))).starts_with("there is no post-installed bar of 13 mm: the diameter is 8 mm, 10 mm")
    );
    assert_eq!(
        message(bar(12.0).fire_anchorage(FireClass::R30, Mm(119.0))),
        "length 119 mm is below the fire table's first entry, 120 mm"
    );
}

/// Whether all that an option can change is the same. The clearance counts only where a cover is checked.
fn has_same_figures(one: &Lengths, other: &Lengths) -> bool {
    let checked_clearance = |lengths: &Lengths| lengths.clearance.cover.is_some().then_some(lengths.clearance);
    one.alpha_2 == other.alpha_2
        && one.alpha_6 == other.alpha_6
        && one.minimum == other.minimum
        && one.fire == other.fire
        && one.for_gap == other.for_gap
        && checked_clearance(one) == checked_clearance(other)
}

#[test]
fn the_required_length_passes_and_every_option_counts_or_is_noted() {
    type Set = fn(&mut Connection, bool);
    let options: [(Set, Note); 7] = [
        (|connection, on| connection.drilling_aid = on, Note::DrillingAidUnused),
        (|connection, on| connection.lap_gap = on.then_some(Mm(60.0)), Note::LapGapUnused),
        (|connection, on| connection.cover = on.then_some(Mm(35.0)), Note::CoverUnused),
        (|connection, on| connection.lapped_percent = on.then_some(30.0), Note::LappedPercentUnused),
        (|connection, on| connection.compression = on, Note::CompressionUnused),
        (|connection, on| connection.fire_force = on.then_some(Kn(3.0)), Note::FireForceUnused),
        (|connection, on| connection.fire_cover = on.then_some(Mm(190.0)), Note::FireCoverUnused),
    ];
    let mut random = Random::new(50);
    let mut tried = 0;
    for _ in 0..5000 {
        let mut connection =
            Connection::new(random.pick(Joint::ALL), random.pick(ConcreteClass::ALL), random.pick(Bond::ALL));
        connection.demand = Demand::Stress(Mpa(random.between(300.0, 435.0)));
        if random.0.bool() {
            connection.fire = Some(random.pick(FireClass::ALL));
        }
        for (set, _) in options {
            set(&mut connection, random.0.bool());
        }
        let bar = random.0.choice(Bar::all()).unwrap();
        let Ok(lengths) = connection.design(bar) else { continue };
        let checked = connection.length(lengths.required).design(bar).unwrap();
        let carries =
            checked.fire.zip(connection.fire_force).is_none_or(|(fire, force)| fire.resistance.0 >= 0.9999 * force.0);
        assert!(checked.length_passes() == Some(true) && carries, "{lengths:?}");
        assert!(lengths.required <= bar.max_length().value(), "{lengths:?}");
        for (set, note) in options {
            let mut without = connection;
            set(&mut without, false);
            let is_unused =
                without != connection && without.design(bar).is_ok_and(|other| has_same_figures(&other, &lengths));
            assert!(!is_unused || lengths.notes().any(|each| each == note), "{note}: {lengths:?}");
        }
        tried += 1;
    }
    assert!(tried > 2000, "{tried}");
}
