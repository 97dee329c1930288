//! Inputs that lie exactly on a limit.

use anchors::{ConcreteClass::C20_25, catalogue::*, *};

use crate::{cracked, uncracked};

#[test]
fn a_menu_offers_the_lower_limit_from_the_very_distance_that_allows_it() {
    // Cracked, s_min = 60 holds for c ≥ 75, and c_min = 55 for s ≥ 120.
    let choices = HST_M12.choices().crack_state(CrackState::Cracked);
    assert_eq!([119.0, 120.0].map(|s| choices.spacing(Mm(s)).least_edge()), [Some(Mm(75.0)), Some(Mm(55.0))]);
    assert_eq!([74.0, 75.0].map(|c| choices.edge(Mm(c)).least_spacing()), [Some(Mm(120.0)), Some(Mm(60.0))]);
}

#[test]
fn a_menus_greatest_depth_leaves_the_least_cover() {
    // h_min is h_ef + 30.
    assert!(HIT_V_8_8_M12.choices().thickness(Mm(200.0)).depths().eq([(Mm(70.0), Mm(170.0))]));
}

#[test]
fn a_selection_takes_steel_that_is_exactly_used_up() {
    // Under a plate the search asks at each depth whether the steel has failed.
    let fastening = cracked(C20_25, 400.0).temperature_range(TemperatureRange::I).plate(Mm(100.0), Mm(100.0));
    let pulled = fastening.tension(HIT_V_5_8_M12.steel_tension().value());
    let sheared = fastening.shear(HIT_V_8_8_M12.steel_shear().value());
    for (loaded, anchor) in [(pulled, HIT_V_5_8_M12), (sheared, HIT_V_8_8_M12)] {
        let design = loaded.select(|each| each == anchor).unwrap().next().unwrap();
        assert!(design.utilisation() == Some(1.0) && design.setting().h_ef() > Mm(70.0));
    }
}

#[test]
fn an_earthquake_is_refused_for_what_it_is_and_not_for_its_cracks() {
    let fastening = uncracked(C20_25, 200.0).h_ef(Mm(50.0)).seismic(Seismic::C1);
    assert_eq!(fastening.design(HSA_M10).unwrap_err(), Error::Seismic(HSA_M10));
}

#[test]
fn a_centroid_within_a_hundredth_of_a_millimetre_is_the_centre() {
    let plate = cracked(C20_25, 200.0).plate(Mm(200.0), Mm(100.0)).shear(Kn(1.0)).at(Mm(-80.0), Mm(0.0));
    assert_eq!([80.01, 80.03].map(|x| plate.at(Mm(x), Mm(0.0)).mx(KnM(0.1)).design(HST_M12).is_ok()), [true, false]);
}

#[test]
fn the_nearest_is_among_the_anchors_that_were_wanted() {
    let selection = cracked(C20_25, 200.0).tension(Kn(20.0)).select(|anchor| anchor == HST_M8).unwrap();
    assert_eq!(selection.nearest().map(|design| design.anchor()), Some(HST_M8));
}
