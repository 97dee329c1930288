//! The table's entries agree with each other, and errors point at the right one.

use std::collections::BTreeSet;

use anchors::{Error, Kn, KnM, Mm, Quantity, catalogue::HST_M12};
use anchors_input::{Form, Input, Inputs, Kind, NumberError, Refusal, ValueError};

fn form(pairs: &[(Input, &str)]) -> Form<'static> {
    let required =
        [(Input::Anchor, "HST M12"), (Input::Concrete, "C20/25"), (Input::Cracked, "yes"), (Input::Thickness, "200")];
    let mut form = Form::new(&[]);
    for (input, text) in required.iter().chain(pairs) {
        form.set_text(*input, text).unwrap();
    }
    form
}

#[test]
fn each_input_has_a_name_and_places_of_its_own() {
    let mut help_places = BTreeSet::new();
    let mut form_places = BTreeSet::new();
    for &input in Input::ALL {
        assert_eq!(Input::from_name(&input.name().to_uppercase().replace('_', "-")), Some(input));
        let help = input.help();
        assert!(help_places.insert((help.heading, help.place)), "{input:?} shares its place in the help");
        let field = input.field();
        assert!(form_places.insert((field.group, field.row, field.column)), "{input:?} shares its place in the form");
        assert_eq!(help.value_name.is_none(), input.kind() == Kind::Flag, "{input:?}");
    }
}

#[test]
fn a_description_mentions_only_inputs_and_names_no_option() {
    for input in Input::ALL {
        let description = input.description(|other| other.name().to_owned());
        assert!(!description.contains(['{', '}']) && !description.contains("--"), "{description}");
    }
    let description = Input::ShearX.description(|other| other.name().to_uppercase());
    assert!(description.ends_with("With SHEAR_Y, in place of SHEAR and ANGLE"), "{description}");
}

#[test]
fn a_set_tells_all_inputs_apart() {
    for &input in Input::ALL {
        let set: Inputs = [input].into_iter().collect();
        assert_eq!(set.iter().collect::<Vec<_>>(), [input]);
        assert_eq!(set.first(), Some(input));
    }
    assert_eq!(Inputs::default().first(), None);
}

#[test]
fn the_first_required_input_that_is_missing_is_named() {
    let mut form = Form::new(&[]);
    for (input, text) in [
        (Input::Anchor, "HST M12"),
        (Input::Concrete, "C20/25"),
        (Input::Cracked, "non-cracked"),
        (Input::Thickness, "200"),
    ] {
        assert_eq!(form.design().unwrap_err(), Refusal::Empty(input));
        form.set_text(input, text).unwrap();
    }
    assert!(form.design().is_ok());
}

#[test]
fn an_error_points_at_the_input_that_gave_rise_to_it() {
    let blamed = |error, pairs: &[(Input, &str)]| Input::refused_by(error, &form(pairs).fastening(HST_M12).unwrap());

    let edge = Error::TooSmall { quantity: Quantity::EdgeDistance, value: 40.0, limit: 55.0 };
    assert_eq!(blamed(edge, &[(Input::EdgeRight, "90"), (Input::EdgeBottom, "40")]), Some(Input::EdgeBottom));

    let arm = Error::LeverArm(HST_M12);
    assert_eq!(blamed(arm, &[(Input::LeverArm, "20")]), Some(Input::LeverArm));
    assert_eq!(blamed(arm, &[(Input::Grout, "20")]), Some(Input::Grout));
    assert_eq!(blamed(arm, &[(Input::Grout, "20"), (Input::StandOff, "5")]), Some(Input::StandOff));

    let outside = Error::OutsidePlate { x: Mm(90.0), y: Mm(0.0), reach_x: Mm(50.0), reach_y: Mm(50.0) };
    assert_eq!(blamed(outside, &[]), Some(Input::Plate));
    assert_eq!(blamed(outside, &[(Input::At, "90/0")]), Some(Input::At));
    assert_eq!(blamed(Error::AnchorCount(12), &[]), Some(Input::Columns));

    assert_eq!(blamed(Error::Torsion(KnM(1.0)), &[]), Some(Input::Mz));
    assert_eq!(blamed(Error::Missing(Quantity::SpacingY), &[]), Some(Input::SpacingY));
    assert_eq!(blamed(Error::Missing(Quantity::FireCover), &[]), None);
}

#[test]
fn a_bad_value_is_refused_with_a_typed_cause() {
    let cause = |input, text| match Form::new(&[]).set_text(input, text) {
        Err(Refusal::Value { error, .. }) => error,
        other => panic!("{other:?}"),
    };
    assert!(matches!(cause(Input::Tension, "1,250"), ValueError::Number(bad) if bad.error == NumberError::Ambiguous));
    assert_eq!(cause(Input::Columns, "2,5"), ValueError::NotACount(2.5));
    assert_eq!(cause(Input::Cracked, "perhaps"), ValueError::NotYesOrNo("perhaps".to_owned()));
    assert_eq!(cause(Input::Plate, "240"), ValueError::NotASize("240".to_owned()));
    let refusal = Form::new(&[]).set_number(Input::Method, 1.0).unwrap_err();
    assert_eq!(refusal.to_string(), "method: 1 is a number, and this input is not");
}

#[test]
fn a_blank_text_sets_nothing_and_none_takes_a_category_back() {
    let pairs = [(Input::Tension, "5"), (Input::Tension, "-"), (Input::Seismic, "C1"), (Input::Seismic, "none")];
    let fastening = form(&pairs).fastening(HST_M12).unwrap();
    assert_eq!(fastening.tension, Some(Kn(5.0)));
    assert_eq!(fastening.seismic, None);
}
