//! The method of a fastening that names none.

use anchors::{ConcreteClass::C20_25, catalogue::*, *};
use anchors_approval::{Approval, BONDED_TEMPLATE, MECHANICAL_TEMPLATE};
use anchors_tests::Checked;

use crate::{cracked, uncracked};

/// Bonded and mechanical ones, approved for each standard.
fn own_anchors() -> Vec<Anchor> {
    let templates = [BONDED_TEMPLATE, MECHANICAL_TEMPLATE];
    let for_etag = templates.map(|file| {
        let rows = file.lines().filter(|row| !row.contains("k_cr") && !row.contains("k_ucr"));
        rows.collect::<Vec<_>>().join("\n").replace("EN 1992-4", "ETAG 001")
    });
    let files = templates.into_iter().chain(for_etag.iter().map(String::as_str));
    files.flat_map(|file| Approval::read(file.as_bytes()).unwrap().anchors().to_vec()).collect()
}

#[track_caller]
fn assert_same(one: &Design, other: &Design) {
    assert_eq!(one.fastening(), other.fastening());
    assert!(one.modes().eq(other.modes()) && one.notes().eq(other.notes()), "{one:?}");
    assert_eq!((one.utilisation(), one.interaction()), (other.utilisation(), other.interaction()));
}

#[test]
fn an_own_anchor_takes_the_full_method() {
    let pair = cracked(C20_25, 400.0).temperature_range(TemperatureRange::I).rows(2, Mm(160.0));
    let loaded = pair.edge(Side::Right, Mm(150.0)).tension(Kn(6.0)).shear(Kn(3.0));
    let mut on_plate = loaded;
    on_plate.plate = Some(Plate { x: Mm(100.0), y: Mm(260.0) });
    let anchors = own_anchors();
    assert!(Standard::ALL.iter().all(|&standard| anchors.iter().any(|anchor| anchor.standard() == standard)));
    let mut checked = Checked::at_least(20);
    for anchor in anchors {
        for fastening in [loaded, loaded.lever_arm(Mm(20.0)), loaded.standard(Standard::Etag), on_plate] {
            let fastening = fastening.h_ef(anchor.settings().last().unwrap().h_ef());
            match fastening.method(Method::Full).design(anchor) {
                Ok(full) => {
                    assert_same(&fastening.design(anchor).unwrap(), &full);
                    assert_eq!(
                        fastening.method(Method::Simplified).design(anchor).unwrap_err(),
                        Error::NeedsFullMethod
                    );
                    checked.one();
                }
                Err(error) => assert_eq!(fastening.design(anchor).unwrap_err(), error),
            }
        }
    }
}

#[test]
fn a_selection_tries_own_anchors_beside_the_catalogues_each_by_its_own_method() {
    let own = own_anchors()[0];
    let fastening = uncracked(C20_25, 400.0).temperature_range(TemperatureRange::I).tension(Kn(3.0));
    let selection = fastening.select_among([HST_M24, own].map(Candidate::new)).unwrap();
    let found: Vec<_> = selection.map(|design| (design.anchor(), design.fastening().method)).collect();
    assert_eq!(found, [(own, Method::Full), (HST_M24, Method::Simplified)]);
}

#[test]
fn setting_the_field_of_a_plate_or_a_standard_gives_what_its_method_gives() {
    let pair = cracked(C20_25, 200.0).columns(2, Mm(150.0));
    let beyond_the_factors = [pair.my(KnM(0.5)), pair.tension(Kn(-5.0)), cracked(C20_25, 200.0).at(Mm(9.0), Mm(0.0))];
    for without_plate in beyond_the_factors {
        let mut by_field = without_plate;
        by_field.plate = Some(Plate { x: Mm(250.0), y: Mm(100.0) });
        let by_method = without_plate.plate(Mm(250.0), Mm(100.0));
        assert_same(&by_field.design(HST_M12).unwrap(), &by_method.design(HST_M12).unwrap());
        assert_eq!(by_field.method(Method::Simplified).design(HST_M12).unwrap_err(), Error::NeedsFullMethod);
    }
    let mut by_field = pair.tension(Kn(5.0));
    by_field.standard = Some(Standard::En1992_4);
    assert_same(&by_field.design(HST_M12).unwrap(), &by_field.standard(Standard::En1992_4).design(HST_M12).unwrap());
    assert!(by_field.select(|_| true).unwrap().len() > 0);
    assert_eq!(by_field.method(Method::Simplified).select(|_| true).unwrap_err(), Error::NeedsFullMethod);
}

#[test]
fn a_plate_that_the_factors_cover_keeps_the_simplified_method() {
    let pair = cracked(C20_25, 200.0).columns(2, Mm(150.0)).tension(Kn(5.0));
    let mut by_field = pair;
    by_field.plate = Some(Plate { x: Mm(250.0), y: Mm(100.0) });
    let design = by_field.design(HST_M12).unwrap();
    assert_eq!(design.fastening().method, Method::Simplified);
    assert_eq!(design.n_rd(), pair.design(HST_M12).unwrap().n_rd());
}
