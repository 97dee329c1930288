//! What is refused, and in which words.

use anchors::{
    Anchor, Concrete, ConcreteClass::*, CrackState, Degrees, Error, Fastening, Kn, Mm, Quantity, Seismic, Side,
    TemperatureRange, catalogue::*,
};

use crate::{cracked, message, uncracked};

#[test]
fn nan_infinite_zero_and_negative_inputs_are_errors() {
    type Set = fn(Fastening, f32) -> Fastening;
    let lengths: [(Quantity, Set); 9] = [
        (Quantity::Thickness, |fastening, x| Fastening::new(fastening.concrete, Mm(x))),
        (Quantity::Embedment, |fastening, x| fastening.h_ef(Mm(x))),
        (Quantity::EdgeDistance, |fastening, x| fastening.edge(Side::Right, Mm(x))),
        (Quantity::EdgeDistance, |fastening, x| fastening.edge(Side::Top, Mm(x))),
        (Quantity::EdgeDistance, |fastening, x| fastening.edge(Side::Left, Mm(x))),
        (Quantity::EdgeDistance, |fastening, x| fastening.edge(Side::Bottom, Mm(x))),
        (Quantity::SpacingX, |fastening, x| fastening.columns(2, Mm(x))),
        (Quantity::SpacingY, |fastening, x| fastening.rows(1, Mm(x))),
        (Quantity::LeverArm, |fastening, x| fastening.lever_arm(Mm(x))),
    ];
    let loads: [(Quantity, Set); 2] = [
        (Quantity::Tension, |fastening, x| fastening.tension(Kn(x))),
        (Quantity::Shear, |fastening, x| fastening.shear(Kn(x))),
    ];
    let angle: [(Quantity, Set); 1] = [(Quantity::Angle, |fastening, x| fastening.angle(Degrees(x)))];
    let assert_refused = |inputs: &[(Quantity, Set)], also_bad: &[f32]| {
        for &(wanted, set) in inputs {
            for &value in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, 1e30].iter().chain(also_bad) {
                let result = set(cracked(C20_25, 200.0), value).design(HST_M12);
                let is_refused = matches!(result, Err(Error::Invalid { quantity, .. }) if quantity == wanted);
                assert!(is_refused, "{wanted:?} = {value}: {result:?}");
            }
        }
    };
    assert_refused(&lengths, &[0.0, -0.0, -100.0]);
    assert_refused(&loads, &[-0.001]);
    assert_refused(&angle, &[-361.0]);
    assert_eq!(
        message(cracked(C20_25, 1e30).design(HST_M12)),
        "thickness 1e30 mm is not a number from 0.1 to 100000 mm"
    );
}

#[test]
fn a_load_of_zero_is_a_load_and_none_is_no_pass() {
    let unloaded = cracked(C20_25, 200.0);
    let zero = cracked(C20_25, 200.0).shear(Kn(0.0));
    assert_eq!(unloaded.design(HST_M12).map(|design| (design.utilisation(), design.passes())), Ok((None, false)));
    assert_eq!(zero.design(HST_M12).map(|design| (design.utilisation(), design.passes())), Ok((Some(0.0), true)));
}

#[test]
fn each_refusal_names_the_value_and_the_limit() {
    let fastening = cracked(C20_25, 200.0);
    let bonded = cracked(C20_25, 400.0).temperature_range(TemperatureRange::I);
    let mut without_spacing = fastening;
    without_spacing.rows = 2;
    let cases = [
        (cracked(C20_25, 139.0), HST_M12, "thickness 139 mm is below h_min = 140 mm"),
        (fastening.columns(2, Mm(59.0)), HST_M12, "spacing in x 59 mm is below s_min = 60 mm"),
        (without_spacing, HST_M12, "the spacing in y is needed and not given"),
        (
            fastening.rows(5, Mm(100.0)),
            HST_M12,
            "a group of 1 x 5 is not covered: it must have 1, 2, 3, 4 or 6 anchors, or up to 9 on a plate",
        ),
        (
            fastening.rows(0, Mm(100.0)),
            HST_M12,
            "a group of 1 x 0 is not covered: it must have 1, 2, 3, 4 or 6 anchors, or up to 9 on a plate",
        ),
        (cracked(C16_20, 200.0), HST_M12, "concrete C16/20 is below C20/25, the weakest class for anchors"),
        (fastening.h_ef(Mm(80.0)), HST_M12, "HST M12 has no embedment depth of 80 mm: h_ef is 70 mm"),
        (uncracked(C20_25, 200.0), HSA_M12, "HSA M12 needs an embedment depth: h_ef is 50 mm, 65 mm or 100 mm"),
        (bonded, HIT_V_5_8_M12, "HIT-V 5.8 M12 needs an embedment depth: h_ef is from 70 mm to 240 mm"),
        (bonded.h_ef(Mm(69.0)), HIT_V_5_8_M12, "embedment depth 69 mm is below h_ef,min = 70 mm"),
        (bonded.h_ef(Mm(241.0)), HIT_V_5_8_M12, "embedment depth 241 mm is above h_ef,max = 240 mm"),
        (fastening.h_ef(Mm(100.0)), HIT_V_5_8_M12, "HIT-V 5.8 M12 needs a temperature range: I, II or III"),
        (
            fastening.temperature_range(TemperatureRange::II),
            HIT_TZ_M12,
            "HIT-TZ M12 has no temperature range II, only I",
        ),
        (
            fastening.h_ef(Mm(169.0)).temperature_range(TemperatureRange::I),
            REBAR_12,
            "thickness 200 mm is below h_min = 201 mm",
        ),
        (bonded.h_ef(Mm(240.0)), HIT_V_5_8_M27, "HIT-V 5.8 M27 is for non-cracked concrete only"),
        (fastening.seismic(Seismic::C1), HST_HCR_M12, "HST-HCR M12 has no seismic data"),
        (
            fastening.seismic(Seismic::C1).lever_arm(Mm(20.0)),
            HST_M12,
            "the seismic data do not cover shear on a lever arm",
        ),
        (fastening.lever_arm(Mm(20.0)), HIT_TZ_M12, "HIT-TZ M12 cannot take a lever arm: its sheet gives no M0_Rk,s"),
        // The errata `hit-tz-limits` and `hst-hcr-m8-edge`.
        (uncracked(C20_25, 200.0).edge(Side::Top, Mm(60.0)), HIT_TZ_M12, "edge distance 60 mm is below c_min = 70 mm"),
        (uncracked(C20_25, 200.0).edge(Side::Top, Mm(55.0)), HST_HCR_M8, "edge distance 55 mm is below c_min = 60 mm"),
    ];
    for (fastening, anchor, expected) in cases {
        assert_eq!(message(fastening.design(anchor)), expected);
    }
}

#[test]
fn paired_limits_allow_no_interpolation() {
    // HST M12, cracked: s = 60 needs c = 75, and c = 55 needs s = 120.
    let at = |c, s| cracked(C20_25, 200.0).edge(Side::Left, Mm(c)).columns(2, Mm(300.0)).rows(2, Mm(s)).design(HST_M12);
    assert!(at(75.0, 60.0).is_ok() && at(55.0, 120.0).is_ok());
    let expected = "edge distance 74 mm with spacing 119 mm is not allowed: the sheet needs c ≥ 75 mm or s ≥ 120 mm";
    assert_eq!(message(at(74.0, 119.0)), expected);
}

#[test]
fn every_anchor_takes_its_limits_and_nothing_less() {
    for setting in Anchor::all().flat_map(Anchor::settings) {
        for &state in CrackState::ALL {
            let Some(values) = setting.design_values(state) else { continue };
            let takes = |thickness: Mm, edge: Mm, spacing: Mm| {
                Fastening::new(Concrete::new(C20_25, state), thickness)
                    .h_ef(setting.h_ef())
                    .temperature_range(TemperatureRange::I)
                    .edge(Side::Bottom, edge)
                    .columns(2, spacing)
                    .design(setting.anchor())
                    .is_ok()
            };
            let just_below = |Mm(limit)| Mm(limit.next_down());
            let h_min = setting.installation().min_thickness.value();
            let c_min = values.c_min.value();
            let s_min = values.s_min.value();
            let far = Mm(9999.0);
            assert!(takes(h_min, c_min, values.s_for_c_min.value()), "{setting:?}");
            assert!(takes(h_min, values.c_for_s_min.value(), s_min), "{setting:?}");
            assert!(!takes(just_below(h_min), c_min, values.s_for_c_min.value()), "{setting:?}");
            assert!(!takes(h_min, just_below(c_min), far), "{setting:?}");
            assert!(!takes(h_min, far, just_below(s_min)), "{setting:?}");
        }
    }
}

#[test]
fn cracks_and_earthquakes_are_for_the_anchors_that_the_sheets_name() {
    for &anchor in anchors_tests::known_anchors() {
        let allows_cracks = match anchor.family() {
            "HSA" | "HSV" | "HIS" => false,
            "HIT-V" | "HAS" => (10..=24).contains(&anchor.size()),
            "Rebar" => anchor.size() >= 10,
            _ => true,
        };
        let allows_seismic = matches!(anchor.variant(), "HST" | "HST-R") && (10..=16).contains(&anchor.size());
        let fastening =
            cracked(C20_25, 900.0).h_ef(anchor.setting(0).unwrap().h_ef()).temperature_range(TemperatureRange::I);
        assert_eq!(
            (fastening.design(anchor).is_ok(), fastening.seismic(Seismic::C2).design(anchor).is_ok()),
            (allows_cracks, allows_seismic),
            "{anchor}"
        );
    }
}
