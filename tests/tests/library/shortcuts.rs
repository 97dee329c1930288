//! A selection skips depths and shares results between steels. It must find what trying each finds.

use anchors::{catalogue::*, *};
use anchors_tests::{Checked, random::Random};

/// Those of one family and size differ only in their steel.
const ANCHORS: [Anchor; 8] =
    [HST_M12, HST_R_M12, HST_HCR_M12, HIT_V_5_8_M12, HIT_V_8_8_M12, HIT_V_R_M12, HIT_V_HCR_M12, HIT_V_8_8_M16];

/// With loads near the resistances of one of the anchors at some depth.
fn loaded_fastening(random: &mut Random) -> Option<Fastening> {
    let concrete = Concrete::new(random.pick(&ConcreteClass::ALL[2..]), random.pick(CrackState::ALL));
    let mut fastening = Fastening::new(concrete, Mm(random.between(150.0, 400.0))).method(random.pick(Method::ALL));
    fastening =
        fastening.temperature_range(TemperatureRange::I).columns(random.0.u8(1..=3), Mm(random.between(80.0, 300.0)));
    for &side in &Side::ALL[..random.pick(&[0, 0, 1, 4, 4])] {
        fastening = fastening.edge(side, Mm(random.between(60.0, 250.0)));
    }
    fastening = match random.0.u8(..10) {
        0 => fastening.lever_arm(Mm(random.between(5.0, 40.0))),
        1 => fastening.grout(Mm(15.0)).plate_thickness(Mm(10.0)),
        2 => fastening.seismic(Seismic::C2),
        3 => fastening.standard(Standard::En1992_4),
        4 => fastening.plate(Mm(700.0), Mm(100.0)).my(KnM(random.between(0.0, 3.0))),
        _ => fastening,
    };
    let unloaded = fastening.h_ef(Mm(random.pick(&[70.0, 90.0, 140.0, 220.0]))).design(random.pick(&ANCHORS)).ok()?;
    let tension = Kn(random.between(0.0, 1.1) * unloaded.n_rd().0);
    let shear = Kn(random.between(0.0, 1.1) * unloaded.v_rd().0);
    Some(fastening.tension(tension).shear(shear))
}

/// Tries each depth in turn. Beyond 80 mm, the first refusal ends the search.
fn least_depth(fastening: Fastening, anchor: Anchor) -> Option<Setting> {
    for h_ef in 70..=320_u16 {
        match fastening.h_ef(Mm(h_ef.into())).design(anchor) {
            Ok(design) if design.passes() => return Some(design.setting()),
            Err(_) if h_ef > 80 => return None,
            _ => {}
        }
    }
    None
}

#[test]
fn every_kind_of_fastening_selects_the_least_depths() {
    let mut random = Random::new(61);
    let mut checked = Checked::at_least(400);
    for _ in 0..1500 {
        let Some(fastening) = loaded_fastening(&mut random) else { continue };
        let mut expected: Vec<_> = ANCHORS.into_iter().filter_map(|anchor| least_depth(fastening, anchor)).collect();
        expected.sort_by_key(|setting| (setting.anchor().size(), setting.h_ef().0 as u32));
        let selection = fastening.select(|anchor| ANCHORS.contains(&anchor)).unwrap();
        assert_eq!(selection.map(|design| design.setting()).collect::<Vec<_>>(), expected, "{fastening:?}");
        checked.one();
    }
}

#[test]
fn a_selection_counts_what_is_left() {
    // Cracked pull-out of HST is 2.8 and 6.0 kN for M8 and M10, and at least 8.0 from M12 to M24.
    let fastening = crate::cracked(ConcreteClass::C20_25, 300.0).tension(Kn(7.0));
    let mut selection = fastening.select(|anchor| anchor.variant() == "HST").unwrap();
    assert_eq!(selection.size_hint(), (4, Some(4)));
    selection.next();
    assert_eq!(selection.count(), 3);
}

#[test]
fn a_weaker_steel_does_not_inherit_a_pass() {
    let fastening = crate::cracked(ConcreteClass::C20_25, 400.0).temperature_range(TemperatureRange::I);
    let fastening = fastening.tension(Kn(HIT_V_R_M12.steel_tension().value().0 + 0.1));
    let selection = fastening.select(|anchor| [HIT_V_8_8_M12, HIT_V_R_M12].contains(&anchor)).unwrap();
    assert!(selection.map(|design| design.anchor()).eq([HIT_V_8_8_M12]));
}

#[test]
fn the_search_does_not_step_over_the_depth_at_which_a_fourth_edge_counts() {
    // The cone jumps where c_cr = 1.5 h_ef passes 340 mm, at a depth of 226.7.
    let fastening = crate::uncracked(ConcreteClass::C20_25, 600.0).method(Method::Full).columns(2, Mm(160.0));
    let fastening = Side::ALL
        .iter()
        .zip([90.0, 60.0, 140.0, 340.0])
        .fold(fastening, |fastening, (&side, c)| fastening.edge(side, Mm(c)));
    let fastening = fastening.temperature_range(TemperatureRange::I).tension(Kn(24.3));
    assert_eq!(fastening.design_shallowest(HIT_V_8_8_M12).unwrap().setting().h_ef(), Mm(227.0));
}
