//! The sheets' conditions of use, and the limits of the fixture. Each limit is read from its line.

use anchors::{
    ConcreteClass::C20_25,
    catalogue::*,
    rebar::{Bar, Bond, Connection, FireClass},
    *,
};

use crate::{cracked, message, uncracked};

fn ids(conditions: impl Iterator<Item = ConditionOfUse>, topic: Topic) -> Vec<&'static str> {
    conditions.filter(|each| each.topic() == topic).map(ConditionOfUse::id).collect()
}

fn design_at(fastening: Fastening, anchor: Anchor, h_ef: f32) -> Result<Design, Error> {
    fastening.h_ef(Mm(h_ef)).temperature_range(TemperatureRange::I).design(anchor)
}

#[test]
fn cleaning_and_injection_follow_size_depth_and_crack_state() {
    let uncracked = uncracked(C20_25, 900.0);
    let cracked = cracked(C20_25, 900.0);
    let cases = [
        (uncracked, HIT_V_8_8_M16, 160.0, Topic::Cleaning, "hit-v-hand-cleaning"),
        (uncracked, HIT_V_8_8_M16, 161.0, Topic::Cleaning, "hit-v-air-cleaning"),
        (cracked, HIT_V_8_8_M16, 160.0, Topic::Cleaning, "hit-v-air-cleaning"),
        (uncracked, HIT_V_8_8_M20, 160.0, Topic::Cleaning, "hit-v-air-cleaning"),
        (uncracked, REBAR_14, 140.0, Topic::Cleaning, "rebar-hand-cleaning"),
        (uncracked, REBAR_14, 141.0, Topic::Cleaning, "rebar-air-cleaning"),
        (cracked, REBAR_14, 140.0, Topic::Cleaning, "rebar-air-cleaning"),
        (uncracked, REBAR_16, 140.0, Topic::Cleaning, "rebar-air-cleaning"),
        (uncracked, HIS_N_M10, 110.0, Topic::Cleaning, "his-n-hand-cleaning"),
        (uncracked, HIS_N_M12, 125.0, Topic::Cleaning, "his-n-air-cleaning"),
        (uncracked, HIT_V_8_8_M16, 250.0, Topic::Injection, "hit-v-overhead"),
        (uncracked, HIT_V_8_8_M16, 251.0, Topic::Injection, "hit-v-piston-plug"),
        (uncracked, HAS_8_8_M30, 270.0, Topic::Injection, "hit-v-piston-plug"),
        (uncracked, REBAR_16, 251.0, Topic::Injection, "rebar-piston-plug"),
        (uncracked, HSA_M10, 50.0, Topic::Drilling, "hsa-drilling"),
        (uncracked, HSA_M12, 50.0, Topic::Drilling, "hsa-diamond-coring"),
    ];
    for (fastening, anchor, h_ef, topic, expected) in cases {
        assert_eq!(
            ids(design_at(fastening, anchor, h_ef).unwrap().conditions(), topic),
            [expected],
            "{anchor} at {h_ef}"
        );
    }
}

#[test]
fn an_anchor_has_what_can_bear_and_a_design_what_does() {
    assert_eq!(ids(HIT_V_8_8_M16.conditions(), Topic::Injection), ["hit-v-overhead", "hit-v-piston-plug"]);
    assert_eq!(ids(HIT_V_8_8_M12.conditions(), Topic::Injection), ["hit-v-overhead"]);
    let seismic = |conditions: &mut dyn Iterator<Item = ConditionOfUse>| ids(conditions, Topic::Seismic).len();
    let plain = cracked(C20_25, 300.0);
    let shaken = cracked(C20_25, 300.0).seismic(Seismic::C1);
    assert_eq!([HST_M12, HST_M8, HST_HCR_M12].map(|anchor| seismic(&mut anchor.conditions())), [2, 0, 0]);
    assert_eq!([plain, shaken].map(|fastening| seismic(&mut fastening.design(HST_M12).unwrap().conditions())), [0, 2]);
    for &anchor in anchors_tests::known_anchors() {
        assert!(anchor.conditions().any(|each| each.topic() == Topic::Drilling), "{anchor}");
        assert!(anchor.conditions().all(|each| each.source().sheet == anchor.sheet()), "{anchor}");
    }
}

#[test]
fn a_bar_has_those_of_its_length_and_of_fire() {
    let plain = Connection::anchorage(C20_25, Bond::Good).force(Kn(5.0));
    let ids_of = |connection: Connection, diameter, topic| {
        let lengths = connection.design(Bar::new(Mm(diameter)).unwrap()).unwrap();
        ids(lengths.conditions(), topic)
    };
    assert_eq!(ids_of(plain, 16.0, Topic::Cleaning), ["post-installed-hand-cleaning"]);
    assert_eq!(ids_of(plain.length(Mm(161.0)), 16.0, Topic::Cleaning), ["post-installed-air-cleaning"]);
    assert_eq!(ids_of(plain, 18.0, Topic::Cleaning), ["post-installed-air-cleaning"]);
    assert_eq!(ids_of(plain, 16.0, Topic::Fire).len(), 0);
    assert_eq!(ids_of(plain.fire(FireClass::R30), 16.0, Topic::Fire).len(), 1);
}

#[test]
fn only_a_sleeve_warns_of_its_screw() {
    for setting in Anchor::all().flat_map(Anchor::settings) {
        let design = design_at(uncracked(C20_25, 900.0), setting.anchor(), setting.h_ef().0).unwrap();
        let is_sleeve = setting.anchor().family() == "HIS";
        assert_eq!(design.warnings().any(|note| note == Note::ScrewClass), is_sleeve, "{setting:?}");
        assert_eq!(design.conditions().any(ConditionOfUse::is_warning), is_sleeve, "{setting:?}");
    }
    assert_eq!(ids(HIS_RN_M12.conditions(), Topic::Screw), ["his-n-stainless-screw", "his-n-thread-engagement"]);
    let cells = HIS_N_M12
        .conditions()
        .filter(|each| each.is_warning())
        .flat_map(|each| each.cells(HIS_N_M12.setting(0).unwrap()));
    assert_eq!(cells.map(|cell| cell.value()).collect::<Vec<_>>(), [tables::Value::Range(12.0, 30.0)]);
}

#[test]
fn a_fixture_with_its_gap_and_grout_keeps_to_the_sheet() {
    let fastening = uncracked(C20_25, 400.0).tension(Kn(1.0));
    let thickest_fixtures = [
        (HST_M12, 70.0, 200.0),
        (HST_R_M24, 125.0, 330.0),
        (HSV_F_M16, 65.0, 35.0),
        (HSV_F_M16, 80.0, 20.0),
        (HSA_M12, 100.0, 95.0),
        (HSA_F_M6, 40.0, 10.0),
        (HSA_F_M20, 115.0, 15.0),
    ];
    for (anchor, h_ef, most) in thickest_fixtures {
        for total in [most, most + 0.1] {
            let thin = fastening.plate_thickness(Mm(total - 2.3));
            for fastening in [fastening.plate_thickness(Mm(total)), thin.stand_off(Mm(2.3)), thin.grout(Mm(2.3))] {
                assert_eq!(design_at(fastening, anchor, h_ef).is_ok(), total == most, "{anchor}: {fastening:?}");
            }
        }
    }
    let expected = "fixture thickness with any gap and grout 25 mm is above the longest anchor's t_fix = 20 mm";
    assert_eq!(message(design_at(fastening.plate_thickness(Mm(25.0)), HSV_F_M16, 80.0)), expected);
    assert!(
        message(design_at(fastening.plate_thickness(Mm(4.0)), HSV_F_M16, 65.0))
            .ends_with("4 mm is below t_fix,min = 5 mm")
    );
    assert!(
        message(design_at(fastening.plate_thickness(Mm(1.5)), HST_M12, 70.0))
            .ends_with("1.5 mm is below t_fix,min = 2 mm")
    );
}

#[test]
fn selection_takes_the_depth_that_suits_the_fixture() {
    let found = |mm| {
        let selection =
            uncracked(C20_25, 400.0).tension(Kn(1.0)).plate_thickness(Mm(mm)).select(|anchor| anchor == HSV_F_M16);
        selection.unwrap().next().map(|design| design.setting().h_ef().0)
    };
    assert_eq!([3.0, 30.0, 36.0].map(found), [Some(80.0), Some(65.0), None]);
}

#[test]
fn a_fixture_that_cannot_be_checked_is_a_warning() {
    let fastening = uncracked(C20_25, 400.0);
    let notes = |fastening, anchor, h_ef| {
        let wanted = [Note::FixtureUnchecked, Note::PlateThicknessUnused, Note::LongLeverArm];
        design_at(fastening, anchor, h_ef).unwrap().notes().filter(|note| wanted.contains(note)).collect::<Vec<_>>()
    };
    let plate = fastening.plate_thickness(Mm(20.0));
    assert_eq!(notes(plate, HIT_TZ_M12, 75.0), [Note::FixtureUnchecked]);
    assert_eq!(notes(plate, HAS_5_8_M12, 110.0), [Note::FixtureUnchecked]);
    assert_eq!(notes(plate, HIT_V_5_8_M12, 110.0), [Note::PlateThicknessUnused]);
    assert_eq!([notes(plate, HST_M12, 70.0), notes(fastening, HIT_TZ_M12, 75.0)], [[], []]);
    // The arm reaches d / 2 = 8 mm into the concrete, and the anchor holds 20 mm.
    assert_eq!(
        [28.0, 29.0].map(|arm| notes(fastening.lever_arm(Mm(arm)), HSV_F_M16, 80.0)),
        [vec![], vec![Note::LongLeverArm]]
    );
}

#[test]
fn a_cracked_design_reports_the_erratum_on_splitting_unless_it_is_reinforced() {
    let reports = |fastening: Fastening, (anchor, h_ef)| {
        design_at(fastening, anchor, h_ef).unwrap().errata().any(|erratum| erratum.id().ends_with("-cracked-splitting"))
    };
    let with_cracks = cracked(C20_25, 400.0);
    for anchor in [(HST_M12, 70.0), (HIT_TZ_M12, 75.0), (HAS_5_8_M12, 110.0), (REBAR_12, 110.0)] {
        let fastenings = [with_cracks, with_cracks.splitting_reinforcement(true), uncracked(C20_25, 400.0)];
        assert_eq!(fastenings.map(|fastening| reports(fastening, anchor)), [true, false, false]);
    }
}

#[test]
fn five_printed_pairs_are_cracked_splitting() {
    let mut found = std::collections::BTreeSet::new();
    for case in tables::precalculated() {
        if !case.cell.erratum().is_some_and(|erratum| erratum.fault().contains("splitting")) {
            continue;
        }
        let anchor = case.cell.anchors().next().unwrap();
        let mut fastening = case.fastening.splitting_reinforcement(false);
        // Ø25 is printed in a member thinner than the least at its least depth.
        let h_min = anchor.at(fastening.h_ef.unwrap()).unwrap().installation().min_thickness.value();
        fastening.thickness = Mm(fastening.thickness.0.max(h_min.0));
        let splitting = fastening.method(Method::Full).design(anchor).unwrap().per_anchor(Mode::Splitting).unwrap();
        assert!((splitting.0 - case.printed.0).abs() < 0.15, "{anchor}: {splitting} for {}", case.printed);
        found.insert((case.cell.source().line, anchor.size()));
    }
    assert_eq!(Vec::from_iter(found), [(981, 20), (981, 24), (2060, 20), (2060, 25), (2110, 25)]);
}
