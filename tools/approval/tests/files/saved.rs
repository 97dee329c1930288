//! A whole design, saved and opened. The pinned forms are stored data: they may never change.

use anchors::{Concrete, ConcreteClass, Design, Fastening, Kn, KnM, Mm, Side, catalogue::HST_M12};
use anchors_approval::{Approval, Fault, MECHANICAL_TEMPLATE, SavedDesign, SavedDesignError};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Value, json};

use crate::{ROD, changed};

fn rod() -> Approval {
    Approval::read_named("rod.csv", ROD.as_bytes()).unwrap()
}

fn member() -> Fastening {
    Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0))
}

fn design_of(approval: &Approval) -> Design {
    member().h_ef(Mm(100.0)).tension(Kn(8.0)).design(approval.anchors()[0]).unwrap()
}

fn saved_rod() -> SavedDesign {
    let rod = rod();
    SavedDesign::new(&design_of(&rod), [&rod]).unwrap()
}

fn pinned_json() -> Value {
    json!({
        "anchor": "Test rod M12",
        "fastening": {
            "concrete": { "class": "C20/25", "state": "cracked" },
            "thickness": 200.0,
            "h_ef": 100.0,
            "edge_right": null,
            "edge_top": null,
            "edge_left": null,
            "edge_bottom": null,
            "columns": 1,
            "rows": 1,
            "spacing_x": null,
            "spacing_y": null,
            "tension": 8.0,
            "shear": null,
            "angle": null,
            "lever_arm": null,
            "dense_reinforcement": false,
            "temperature_range": null,
            "method": "full",
            "seismic": null,
            "filled_clearance": false,
        },
        "approval": { "name": "rod.csv", "text": ROD },
    })
}

/// `value` as it comes back from each format.
fn through_each_format<T: Serialize + DeserializeOwned>(value: &T) -> Vec<T> {
    let mut all = through_each_format_with_names(value);
    all.push(postcard::from_bytes(&postcard::to_allocvec(value).unwrap()).unwrap());
    all
}

/// postcard has no tagged enums.
fn through_each_format_with_names<T: Serialize + DeserializeOwned>(value: &T) -> Vec<T> {
    let mut cbor = Vec::new();
    ciborium::into_writer(value, &mut cbor).unwrap();
    vec![
        serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap(),
        ciborium::from_reader(cbor.as_slice()).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec(value).unwrap()).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec_named(value).unwrap()).unwrap(),
    ]
}

/// Why the pinned design does not open once `edit` has changed it.
#[track_caller]
fn refusal(edit: impl FnOnce(&mut Value)) -> SavedDesignError {
    let mut json = pinned_json();
    edit(&mut json);
    serde_json::from_value::<SavedDesign>(json).unwrap().open().unwrap_err()
}

#[test]
fn the_json_form_is_pinned() {
    assert_eq!(serde_json::to_value(saved_rod()).unwrap(), pinned_json());
    let opened = serde_json::from_value::<SavedDesign>(pinned_json()).unwrap().open().unwrap();
    // Bond: 0.6 × 9.5 π 12 × 100 / 1.5.
    assert_eq!(format!("{:.2}", opened.design.n_rd()), "14.33 kN");
    assert_eq!(opened.design.anchor().steel_tension().source().to_string(), "rod.csv:14");
    assert_eq!(opened.approval.unwrap().anchor("Test rod M12"), Some(opened.design.anchor()));
}

#[test]
fn the_postcard_form_is_pinned() {
    // A text starts with its length, in groups of seven bits.
    let length_of_rod = [0x80 | (ROD.len() % 128) as u8, (ROD.len() / 128) as u8];
    let parts: [&[u8]; _] = [
        b"\x0cTest rod M12",
        &[2, 1],                // concrete
        &[0, 0, 0x48, 0x43],    // thickness
        &[1, 0, 0, 0xC8, 0x42], // h_ef
        &[0, 0, 0, 0],          // edges
        &[1, 1, 0, 0],          // columns, rows and spacings
        &[1, 0, 0, 0, 0x41],    // tension
        &[0, 0, 0, 0, 0],       // shear, angle, lever arm, dense reinforcement and temperature range
        &[1, 0, 0],             // method, seismic and filled clearance
        &[1],                   // There is an approval.
        b"\x07rod.csv",
        &length_of_rod,
        ROD.as_bytes(),
    ];
    let pinned = parts.concat();
    assert_eq!(postcard::to_allocvec(&saved_rod()).unwrap(), pinned);
    assert_eq!(postcard::from_bytes(&pinned), Ok(saved_rod()));
}

#[test]
fn a_design_comes_back_from_each_format() {
    let approvals = [Approval::read(MECHANICAL_TEMPLATE.as_bytes()).unwrap(), rod()];
    let on_plate = member().columns(2, Mm(150.0)).plate(Mm(300.0), Mm(200.0)).my(KnM(1.0));
    let designs = [
        member().edge(Side::Left, Mm(80.0)).shear(Kn(2.0)).design(approvals[0].anchors()[0]).unwrap(),
        on_plate.h_ef(Mm(110.0)).design(approvals[1].anchors()[1]).unwrap(),
        member().tension(Kn(5.0)).design(HST_M12).unwrap(),
        on_plate.design(HST_M12).unwrap(),
    ];
    for design in designs {
        let saved = SavedDesign::new(&design, &approvals).unwrap();
        for read in through_each_format(&saved) {
            assert_eq!(read, saved);
            let opened = read.open().unwrap();
            assert_eq!(format!("{:?}", opened.design), format!("{design:?}"));
            assert_eq!(opened.design.anchor().sheet(), design.anchor().sheet());
            assert_eq!(opened.approval.is_some(), design.anchor().is_own());
            assert_eq!(SavedDesign::new(&opened.design, &opened.approval).unwrap(), saved);
        }

        let item = Item::Design(saved);
        for read in through_each_format_with_names(&item) {
            assert_eq!(read, item);
        }
    }
}

/// A user's own type around a design.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Item {
    Design(SavedDesign),
}

#[test]
fn a_file_in_any_encoding_and_of_any_name_comes_back() {
    let utf_16: Vec<_> = format!("\u{feff}{ROD}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    // Each of these bytes becomes three, so the text is larger than a file may be.
    let mut windows_1252 = changed(ROD, "Test rod", "Rod").replace('\n', "\r\n").into_bytes();
    windows_1252.push(b'#');
    windows_1252.extend([0x80].repeat(360_000));
    for (name, bytes) in [("=rod", utf_16), ("hsa", windows_1252)] {
        let approval = Approval::read_named(name, &bytes).unwrap();
        let design = design_of(&approval);
        let opened = SavedDesign::new(&design, [&approval]).unwrap().open().unwrap();
        assert_eq!(opened.design.anchor().steel_shear(), design.anchor().steel_shear());
        assert_eq!(opened.design.n_rd(), design.n_rd());
    }
}

#[test]
fn only_the_anchors_own_approval_is_saved() {
    let approval = rod();
    let design = design_of(&approval);
    let namesake = Approval::read(changed(ROD, "9.5", "12").as_bytes()).unwrap();
    assert_eq!(SavedDesign::new(&design, []), Err(SavedDesignError::NoApproval(design.anchor())));
    assert_eq!(SavedDesign::new(&design, [&namesake]), Err(SavedDesignError::NoApproval(design.anchor())));
    assert_eq!(SavedDesign::new(&design, [&namesake, &approval.clone()]), Ok(saved_rod()));

    let of_catalogue = SavedDesign::new(&member().design(HST_M12).unwrap(), [&approval]).unwrap();
    assert_eq!(serde_json::to_value(of_catalogue).unwrap().get("approval"), Some(&Value::Null));
}

#[test]
fn an_unknown_field_is_refused_at_each_level() {
    for pointer in ["", "/fastening", "/approval"] {
        let mut json = pinned_json();
        json.pointer_mut(pointer).unwrap()["fire"] = json!("R90");
        let in_json = serde_json::from_value::<SavedDesign>(json.clone()).unwrap_err();
        assert!(in_json.to_string().contains("unknown field `fire`"), "{in_json}");

        let mut cbor = Vec::new();
        ciborium::into_writer(&json, &mut cbor).unwrap();
        let in_cbor = ciborium::from_reader::<SavedDesign, _>(cbor.as_slice()).unwrap_err();
        assert!(in_cbor.to_string().contains("unknown field `fire`"), "{in_cbor}");

        let in_message_pack = rmp_serde::from_slice::<SavedDesign>(&rmp_serde::to_vec(&json).unwrap()).unwrap_err();
        assert!(in_message_pack.to_string().contains("unknown field `fire`"), "{in_message_pack}");
    }
}

#[test]
fn a_damaged_design_says_what_is_wrong() {
    let error = refusal(|json| json["approval"] = Value::Null);
    assert_eq!(error, SavedDesignError::NotInCatalogue("Test rod M12".to_owned()));
    assert_eq!(error.to_string(), "the catalogue has no anchor `Test rod M12`, and no approval file is saved");

    let error = refusal(|json| json["anchor"] = json!("HST M12"));
    assert_eq!(error, SavedDesignError::NotInApproval("HST M12".to_owned()));

    let error = refusal(|json| json["fastening"]["thickness"] = json!(90.0));
    assert!(matches!(error, SavedDesignError::Design(_)), "{error}");

    let error = refusal(|json| json["approval"]["text"] = json!(changed(ROD, "45,50", "45,-")));
    assert_eq!(
        error.to_string(),
        "the saved approval file is refused: rod.csv: line 11, row c_min, size M16: the value is missing"
    );

    let error = refusal(|json| json["approval"]["text"] = json!("#".repeat(4 << 20)));
    assert!(matches!(&error, SavedDesignError::Approval(error) if error.fault() == Fault::BadFile), "{error}");
}
