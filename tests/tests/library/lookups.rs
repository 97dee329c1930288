//! Typed lookups.

use anchors::{Anchor, Celsius, CrackState::*, Kn, LoadLevel, Minutes, Mm, Nm, Setting, catalogue::*};

use crate::message;

const HST: Setting = HST_M12.setting(0).unwrap();

#[test]
fn lookups_are_const() {
    const STEEL: Kn = HST_M12.steel_shear().value();
    const CONE: Kn = HST.design_values(Cracked).unwrap().cone.value();
    const TORQUE: Nm = HST.installation().torque.unwrap().value();
    const CURE: Minutes = match HIT_TZ_M12.curing(Celsius(10.0)) {
        Ok(band) => band.curing_time.value(),
        Err(_) => panic!(),
    };
    assert_eq!((STEEL, CONE, TORQUE, CURE), (Kn(28.0), Kn(14.1), Nm(60.0), Minutes(60.0)));
}

#[test]
fn four_load_levels_with_their_sources() {
    let tension =
        |&level| HST.loads(level, Uncracked).map(|loads| (loads.tension.value().0, loads.tension.source().line));
    assert_eq!(
        LoadLevel::ALL.iter().map(tension).collect::<Option<Vec<_>>>().unwrap(),
        [(35.2, 90), (20.0, 103), (13.3, 116), (9.5, 129)]
    );
    // HIT-V's sheet prints them for grade 5.8 at the typical depth alone.
    let at = |anchor: Anchor, h_ef| {
        anchor.at(Mm(h_ef)).unwrap().loads(LoadLevel::Design, Cracked).map(|loads| loads.tension.value())
    };
    assert_eq!(
        [at(HIT_V_5_8_M16, 125.0), at(HIT_V_5_8_M16, 126.0), at(HIT_V_8_8_M16, 125.0)],
        [Some(Kn(25.1)), None, None]
    );
}

#[test]
fn a_lookup_gives_the_safe_reading_and_names_the_erratum() {
    let edge = HSV_F_M10.at(Mm(40.0)).unwrap().design_values(Uncracked).unwrap().edge;
    assert_eq!((edge.value(), edge.has_erratum(), edge.erratum().unwrap().id()), (Kn(13.0 / 1.5), true, "hsv-f-edge"));
    let shear = HST_R_M16.setting(0).unwrap().loads(LoadLevel::Design, Cracked).unwrap().shear;
    assert_eq!((shear.value(), shear.erratum().unwrap().id()), (Kn(35.6), "hst-m16-shear"));
    assert!(!HST_M12.steel_tension().has_erratum());
    assert!(REBAR_16.errata().any(|erratum| erratum.id() == "rebar-cracked-cone"));
}

#[test]
fn every_figure_of_design_is_among_the_anchors_sources() {
    for setting in Anchor::all().flat_map(Anchor::settings) {
        let anchor = setting.anchor();
        let values = setting.design_values(Uncracked).unwrap();
        let cells: Vec<_> = anchor.sources().collect();
        let figures = [anchor.steel_tension(), anchor.steel_shear(), values.cone, values.edge];
        for figure in figures.iter().chain(values.pull_out) {
            assert!(
                cells.iter().any(|cell| cell.source() == figure.source() && cell.number() == Some(figure.value().0)),
                "{setting:?}"
            );
        }
    }
}

#[test]
fn installation_follows_the_depth() {
    let details = REBAR_10.at(Mm(150.0)).unwrap().installation();
    let lengths = [details.drill_bit, details.smaller_drill_bit, details.hole_depth, Some(details.min_thickness)];
    assert_eq!(lengths.map(|figure| figure.unwrap().value().0), [14.0, 12.0, 150.0, 180.0]);
    let holes: Vec<_> =
        HSA_M10.settings().map(|setting| setting.installation().hole_depth.unwrap().value().0).collect();
    assert_eq!(holes, [55.0, 65.0, 95.0]);
    let bonded = HAS_5_8_M16.setting(0).unwrap().installation();
    assert_eq!((bonded.torque, bonded.max_torque.unwrap().value()), (None, Nm(80.0)));
}

#[test]
fn curing_bands_include_their_lower_bound() {
    let times = |celsius| {
        HIT_V_5_8_M12
            .curing(Celsius(celsius))
            .map(|band| (band.working_time.unwrap().value().0, band.curing_time.value().0))
    };
    assert_eq!(
        [-10.0, -5.0, 4.9, 5.0, 40.0].map(times),
        [(180.0, 720.0), (40.0, 240.0), (20.0, 120.0), (8.0, 60.0), (2.0, 30.0)].map(Ok)
    );
    assert_eq!(message(times(40.5)), "temperature 40.5 °C is above the table's last entry, 40 °C");
    assert_eq!(message(HIT_TZ_M12.curing(Celsius(4.0))), "temperature 4 °C is below the table's first entry, 5 °C");
    assert_eq!(message(HST_M12.curing(Celsius(20.0))), "HST M12 is not set in mortar, so it has no curing time");
    assert!(times(f32::NAN).is_err());
    assert_eq!(anchors::rebar::curing(Celsius(2.0)).unwrap().curing_time.value(), Minutes(270.0));
}

#[test]
fn length_letters_go_both_ways() {
    let deep = HSA_M10.at(Mm(80.0)).unwrap();
    assert_eq!([5.0, 5.1, 90.0].map(|mm| deep.length_letter(Mm(mm)).unwrap().letter), ['r', 'q', 'a']);
    assert_eq!(
        ['Q', 's', '?'].map(|letter| deep.fixture_thickness(letter).map(|figure| figure.value())),
        [Some(Mm(10.0)), None, None]
    );
    assert_eq!(
        message(deep.length_letter(Mm(91.0))),
        "fixture thickness 91 mm is above the longest anchor's t_fix = 90 mm"
    );
    assert_eq!(message(HST.length_letter(Mm(10.0))), "the sheet of HST M12 has no length letters");
    for setting in Anchor::all().flat_map(Anchor::settings) {
        assert!(setting.length_letters().all(|each| setting.length_letter(each.fixture.value()) == Ok(each)));
    }
    // HSA-F prints g for q. The longest M12 and M16 step by 10 mm, as printed.
    let q = HSA_F_M10.at(Mm(40.0)).unwrap().length_letter(Mm(50.0)).unwrap();
    assert_eq!((q.letter, q.fixture.erratum().unwrap().id()), ('q', "hsa-f-letter-q"));
    let printed = [
        (HSA_M12, 'c', 125.0),
        (HSA_M12, 'b', 135.0),
        (HSA_M12, 'a', 145.0),
        (HSA_M16, 'a', 135.0),
        (HSA_F_M12, 'a', 145.0),
    ];
    for (anchor, letter, mm) in printed {
        let fixture = anchor.setting(0).unwrap().fixture_thickness(letter).unwrap();
        assert_eq!((fixture.value(), fixture.erratum()), (Mm(mm), None));
    }
}
