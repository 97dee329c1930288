//! Saved forms in self-describing binary formats, inside a user's own enums, and of a whole design.

use std::fmt::Debug;

use anchors::{catalogue::HST_M12, *};
use anchors_approval::{Approval, MECHANICAL_TEMPLATE};
use serde::{
    Deserialize, Serialize,
    de::{DeserializeOwned, DeserializeSeed},
};

const PLAIN: Fastening = Fastening::new(Concrete::cracked(ConcreteClass::C30_37), Mm(300.0)).tension(Kn(5.0));
const PLATE: Fastening =
    PLAIN.plate(Mm(240.0), Mm(190.0)).at(Mm(-80.0), Mm(0.0)).at(Mm(80.0), Mm(0.0)).my(KnM(0.5)).grout(Mm(5.0));

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Tagged {
    Field { fastening: Fastening },
    Whole(Fastening),
    Bar(rebar::Connection),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", content = "content")]
enum Adjacent {
    Whole(Fastening),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged {
    Whole(Fastening),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flattened {
    position: String,
    #[serde(flatten)]
    fastening: Fastening,
}

/// `value` after each self-describing format.
fn reopened<T: Serialize + DeserializeOwned>(value: &T) -> [T; 4] {
    let mut cbor = Vec::new();
    ciborium::into_writer(value, &mut cbor).unwrap();
    [
        serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap(),
        ciborium::from_reader(&cbor[..]).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec(value).unwrap()).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec_named(value).unwrap()).unwrap(),
    ]
}

#[track_caller]
fn assert_opens_whole<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
    for opened in reopened(&value) {
        assert_eq!(opened, value);
    }
}

#[test]
fn a_fastening_opens_from_inside_each_kind_of_enum() {
    // Without its name, the last flag would be taken for the first.
    for fastening in [PLAIN, PLATE, PLAIN.edge_reinforcement(true)] {
        assert_opens_whole(fastening);
        assert_opens_whole(Tagged::Field { fastening });
        assert_opens_whole(Tagged::Whole(fastening));
        assert_opens_whole(Adjacent::Whole(fastening));
        assert_opens_whole(Untagged::Whole(fastening));
        assert_opens_whole(Flattened { position: "A1".to_owned(), fastening });
    }
    let lap = rebar::Connection::lap(ConcreteClass::C30_37, rebar::Bond::Good).lap_gap(Mm(30.0));
    assert_opens_whole(Tagged::Bar(lap));
}

#[test]
fn later_inputs_that_were_saved_without_their_names_are_refused() {
    let mut fields = serde_json::json!([{ "class": "C30/37", "state": "cracked" }, 300]).as_array().unwrap().clone();
    let rest = r#"[null, null, null, null, null, 1, 1, null, null, 5, null, null, null, false, null, "simplified", null, false]"#;
    fields.extend(serde_json::from_str::<Vec<serde_json::Value>>(rest).unwrap());
    assert_eq!(serde_json::from_value::<Fastening>(fields.clone().into()).unwrap(), PLAIN);
    fields.push(true.into());
    let error = serde_json::from_value::<Fastening>(fields.into()).unwrap_err();
    assert!(error.to_string().contains("without their names"), "{error}");
}

#[test]
fn an_input_in_both_places_is_refused() {
    let text = serde_json::to_string(&PLAIN.grout(Mm(5.0))).unwrap();
    let twice = text.replace(r#""simplified""#, r#"{"more":["simplified",[{"grout":9}]]}"#);
    assert!(serde_json::from_str::<Fastening>(&twice).unwrap_err().to_string().contains("duplicate field `grout`"));
}

#[test]
fn a_design_opens_with_its_inputs_and_its_result() {
    let design = PLATE.design(HST_M12).unwrap();
    let from_postcard = postcard::from_bytes(&postcard::to_allocvec(&design).unwrap()).unwrap();
    for opened in reopened(&design).into_iter().chain([from_postcard]) {
        assert_eq!((opened.anchor(), opened.fastening()), (HST_M12, &PLATE));
        assert_eq!(opened.utilisation(), design.utilisation());
    }
}

#[test]
fn a_saved_design_that_is_refused_or_incomplete_says_why() {
    let text = serde_json::to_string(&PLAIN.design(HST_M12).unwrap()).unwrap();
    let error = |text: &str| serde_json::from_str::<Design>(text).unwrap_err().to_string();
    assert!(error(&text.replace("300.0", "100.0")).contains("thickness 100 mm is below h_min = 140 mm"));
    assert!(error(r#"{"anchor":"HST M12"}"#).contains("missing field `fastening`"));
    assert!(error(&text.replacen('{', r#"{"anchor":"HST M16","#, 1)).contains("duplicate field `anchor`"));
    assert!(error(&text.replacen('{', r#"{"load":5,"#, 1)).contains("unknown field `load`"));
}

#[test]
fn an_own_anchor_and_its_design_open_among_the_own_anchors() {
    let approval = Approval::read(MECHANICAL_TEMPLATE.as_bytes()).unwrap();
    let own = approval.anchors();
    let design = PLAIN.design(own[0]).unwrap();

    let name = serde_json::to_value(own[0]).unwrap();
    assert_eq!(Anchor::among(own).deserialize(&name).unwrap(), own[0]);
    assert!(Anchor::deserialize(&name).unwrap_err().to_string().contains("is not an anchor of the catalogue"));

    let bytes = postcard::to_allocvec(&design).unwrap();
    let opened = Design::among(own).deserialize(&mut postcard::Deserializer::from_bytes(&bytes)).unwrap();
    assert_eq!((opened.anchor(), opened.n_rd()), (own[0], design.n_rd()));
}
