use anchors::{Anchor, Concrete, ConcreteClass, Fastening, Mm, Setting};

use super::Misfit;
use crate::{Input, names, text::join};

fn bare() -> Fastening {
    Fastening::new(Concrete::uncracked(ConcreteClass::C20_25), Mm(300.0))
}

fn at(h_ef: f32) -> Fastening {
    bare().h_ef(Mm(h_ef))
}

fn check(name: &str, fastening: Fastening) -> Result<(), Box<Misfit>> {
    names::order(name, &[]).unwrap().check(&fastening)
}

#[track_caller]
fn assert_refused(name: &str, fastening: Fastening, input: Input, words: &str) {
    let misfit = check(name, fastening).unwrap_err();
    assert_eq!(misfit.input(), input, "{misfit}");
    assert!(misfit.to_string().contains(words), "{misfit}");
}

/// A plate of `limit` passes, and a thicker one does not.
#[track_caller]
fn assert_limit(name: &str, fastening: Fastening, limit: f32) {
    assert_eq!(check(name, fastening.plate_thickness(Mm(limit))), Ok(()));
    let thicker = fastening.plate_thickness(Mm(limit + 0.1));
    assert_refused(name, thicker, Input::PlateThickness, &format!("at most {limit} mm"));
}

#[test]
fn the_thickness_in_a_name_is_the_limit() {
    assert_limit("HST M12x115/20", bare(), 20.0);
    assert_limit("HST M12x115/15", at(70.0), 15.0);
    // Its length alone would give 305 - (450 - 170) = 25.
    assert_limit("HST M20x170/30", bare(), 30.0);
    assert_limit("HIT-V 8.8 M12x150/20", at(100.0), 20.0);
}

#[test]
fn a_gap_and_grout_count_with_the_plate_and_alone() {
    let name = "HST M12x115/20";
    assert_eq!(check(name, bare().plate_thickness(Mm(12.3)).stand_off(Mm(7.7))), Ok(()));
    assert_refused(name, bare().plate_thickness(Mm(12.0)).stand_off(Mm(9.0)), Input::StandOff, "needs 21 mm");
    assert_refused(name, bare().plate_thickness(Mm(16.0)).grout(Mm(5.0)), Input::Grout, "needs 21 mm");
    assert_refused(name, bare().plate_thickness(Mm(25.0)).grout(Mm(5.0)), Input::PlateThickness, "needs 30 mm");
    assert_refused(name, bare().stand_off(Mm(21.0)), Input::StandOff, "at least 21 mm");
    assert_refused(name, bare().stand_off(Mm(0.0)).grout(Mm(21.0)), Input::Grout, "at least 21 mm");
}

#[test]
fn a_lever_arm_must_fit() {
    let name = "HST M12x115/20";
    // A gap of 10, half of a plate of 10, and half of M12.
    let plate = bare().plate_thickness(Mm(10.0));
    assert_eq!(check(name, plate.lever_arm(Mm(21.0))), Ok(()));
    assert_refused(name, plate.lever_arm(Mm(22.0)), Input::LeverArm, "needs 21 mm");
    assert_eq!(check(name, bare().lever_arm(Mm(26.0))), Ok(()));
    assert_refused(name, bare().lever_arm(Mm(27.0)), Input::LeverArm, "at least 21 mm");
    // An arm that ends below the plate's middle does not make the plate thinner.
    assert_limit(name, bare().lever_arm(Mm(8.0)), 20.0);
}

#[test]
fn each_depth_has_its_own_thickness() {
    assert_limit("HSA M10x83 20/10/-", at(40.0), 20.0);
    assert_limit("HSA M10x83 20/10/-", at(50.0), 10.0);
    assert_refused("HSA M10x83 20/10/-", at(80.0), Input::Hef, "does not reach a depth of 80 mm");
    assert_refused("HSA M10x83 10/20/-", at(80.0), Input::Hef, "does not reach a depth of 80 mm");
    // The sheet's example of a marking.
    assert_limit("Hilti HSA M12 65/50/15", at(100.0), 15.0);
    // The sheet marks three depths, and offers two.
    assert_limit("HSA-F M6 20/10/-", at(40.0), 10.0);
}

#[test]
fn every_marking_of_the_letter_tables_gives_its_thicknesses() {
    let mut checked = 0;
    for anchor in Anchor::all() {
        for letter in anchor.setting(0).unwrap().length_letters().map(|each| each.letter) {
            let printed = |setting: Setting| setting.fixture_thickness(letter).map(|figure| figure.value().0);
            let entries = anchor.settings().map(|setting| printed(setting).map_or("-".to_owned(), |mm| mm.to_string()));
            let name = format!("{anchor} {}", join(entries, "/"));
            for setting in anchor.settings() {
                let fastening = bare().h_ef(setting.h_ef());
                match printed(setting) {
                    Some(limit) => assert_limit(&name, fastening, limit),
                    None => assert_refused(&name, fastening, Input::Hef, "dash"),
                }
                checked += 1;
            }
        }
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn too_few_thicknesses_are_taken_for_the_shallowest_depths() {
    // Letter q of M10 is 50/40/10.
    assert_limit("HSA M10x113/50", at(40.0), 50.0);
    assert_limit("HSA M10x113/50", at(50.0), 40.0);
    assert_limit("HSA M10x113 50/40", at(80.0), 10.0);
    let plate = at(80.0).plate_thickness(Mm(5.0));
    assert_refused("HSA M10x113/20", plate, Input::PlateThickness, "its 20 mm is taken for h_ef = 40 mm");
}

#[test]
fn unclear_thicknesses_are_refused_only_with_a_fixture() {
    for name in ["HSA M10x83 10/20", "HSA M10x83 20/-", "HSA M10x83 20/-/5", "HSA M10x83 20/10/5/1", "HSA M10x83 20-10"]
    {
        assert_eq!(check(name, at(40.0)), Ok(()), "{name}");
        assert_refused(name, at(40.0).plate_thickness(Mm(5.0)), Input::Anchor, "in the order 40/50/80 mm");
    }
    assert_refused("HST M12x115 40/20", bare().lever_arm(Mm(10.0)), Input::Anchor, "one thickness");
}

#[test]
fn a_shorter_anchor_than_the_sheets_longest_clamps_that_much_less() {
    // 200 - (295 - 115), and 195 - (260 - 75)
    assert_limit("HST M12x115", bare(), 20.0);
    assert_limit("HST-R M8x75", bare(), 10.0);
    // 35 and 20, less 140 - 130
    assert_limit("HSV-F M16x130", at(65.0), 25.0);
    assert_limit("HSV-F M16x130", at(80.0), 10.0);
    assert_refused("HST M12x90", bare().plate_thickness(Mm(5.0)), Input::PlateThickness, "clamps nothing");
}

#[test]
fn what_is_in_the_concrete_clamps_nothing() {
    assert_limit("HIT-V 8.8 M12x150", at(110.0), 40.0);
    assert_limit("HAS-R M12x160", bare(), 50.0);
    // h_nom is 60 mm.
    assert_limit("HSA M10x83", at(50.0), 23.0);
    // h_nom is 51 mm, so the sheet's 55 mm do not fit its longest anchor.
    assert_limit("HSV-F M10x100", at(40.0), 49.0);
}

#[test]
fn a_bonded_anchors_fixed_depth_is_no_length() {
    assert_limit("HAS-R M12x110/28", bare(), 28.0);
    assert_limit("HIT-TZ M12x75/50", bare(), 50.0);
    let plate = bare().plate_thickness(Mm(40.0));
    for name in ["HAS-R M12x110", "HAS-R M12x110 mm", "HIS-N M12x125"] {
        assert_eq!(check(name, plate), Ok(()), "{name}");
    }
    assert_refused("HIT-V 8.8 M12x110", plate.h_ef(Mm(110.0)), Input::PlateThickness, "clamps nothing");
    assert_refused("HSA M12x100", plate.h_ef(Mm(100.0)), Input::PlateThickness, "clamps nothing");
}

#[test]
fn a_name_raises_no_limit() {
    // h_nom is 80 mm.
    assert_limit("HST M12x115/50", bare(), 35.0);
    assert_limit("HST M12x400/300", bare(), 200.0);
    assert_limit("HIT-V 8.8 M12x150/60", at(110.0), 40.0);
}

#[test]
fn without_a_fixture_the_length_limits_only_the_effective_depth() {
    assert_eq!(check("HST M12x80", bare().stand_off(Mm(0.0))), Ok(()));
    assert_eq!(check("HSA M10x83/20", at(80.0)), Ok(()));
    assert_refused("HSA M12x85", at(100.0), Input::Hef, "length of 85 mm");
}

#[test]
fn a_depth_that_leaves_no_room_for_a_fixture_needs_a_longer_anchor() {
    let order = names::order("HSA M10x83", &[]).unwrap();
    let design = |h_ef| at(h_ef).design(order.anchor()).unwrap();
    assert!(!order.is_too_short_for(&design(50.0)));
    assert!(order.is_too_short_for(&design(80.0)));
}
