//! Choosing an anchor.

use anchors::{ConcreteClass::*, Design, Error, Kn, Mm, Mode, Side, TemperatureRange, catalogue::*};
use anchors_tests::{assert_near, is_known, known_anchors, random::Random};

use crate::{cracked, message, uncracked};

#[test]
fn the_least_depth_that_works() {
    // Cracked bond of M12 is 15.2 kN at 110 mm, so 20 kN needs 144.7 mm.
    let fastening = cracked(C20_25, 300.0).temperature_range(TemperatureRange::I).tension(Kn(20.0));
    assert_eq!(fastening.design_shallowest(HIT_V_5_8_M12).unwrap().setting().h_ef(), Mm(145.0));
    // HSA M10 carries 8.5 kN at 40 mm and 11.9 kN at 50 mm.
    assert_eq!(
        uncracked(C20_25, 300.0).tension(Kn(10.0)).design_shallowest(HSA_M10).unwrap().setting().h_ef(),
        Mm(50.0)
    );
    assert!(!fastening.h_ef(Mm(100.0)).design_shallowest(HIT_V_5_8_M12).unwrap().passes());
}

#[test]
fn a_selection_is_what_trying_everything_gives_smallest_first() {
    let mut random = Random::new(40);
    let mut passing = 0;
    for round in 0..120 {
        let mut fastening = *random.design().fastening();
        // One round in five keeps its fixed depth.
        if round % 5 != 0 {
            fastening.h_ef = None;
        }
        match round % 8 {
            1 => fastening = fastening.standard(anchors::Standard::En1992_4),
            2 => fastening = fastening.plate(Mm(9000.0), Mm(9000.0)).mx(anchors::KnM(5.0)),
            _ => {}
        }
        if fastening.select(|_| false).is_err() {
            continue;
        }
        let depths = (30..=600).map(|mm| Mm(mm as f32)).filter(|&h_ef| fastening.h_ef.is_none_or(|only| only == h_ef));
        let least =
            |anchor| depths.clone().filter_map(|h_ef| fastening.h_ef(h_ef).design(anchor).ok()).find(Design::passes);
        let mut expected: Vec<_> =
            known_anchors().iter().copied().filter_map(least).map(|design| design.setting()).collect();
        expected.sort_by_key(|setting| (setting.anchor().size(), setting.h_ef().0 as u32));
        assert_eq!(fastening.select(is_known).unwrap().map(|design| design.setting()).collect::<Vec<_>>(), expected);
        assert_eq!(fastening.select(is_known).unwrap().count(), expected.len());
        passing += expected.len();
    }
    assert!(passing > 1500, "{passing}");
}

#[test]
fn when_none_passes_the_nearest_says_why() {
    // Only M8 to M16 fit 160 mm, and stainless M16 has the most cracked pull-out: 16.7 kN.
    let mut selection = cracked(C20_25, 160.0).tension(Kn(20.0)).select(|anchor| anchor.family() == "HST").unwrap();
    let nearest = selection.nearest().unwrap();
    assert_eq!((nearest.anchor(), nearest.governing_mode()), (HST_R_M16, Some(Mode::PullOut)));
    assert_near(nearest.utilisation().unwrap(), 20.0 / 16.7);
    assert!(selection.next().is_none());
}

#[test]
fn a_selection_needs_loads_and_sense() {
    assert_eq!(cracked(C20_25, 200.0).select(|_| true).unwrap_err(), Error::NoLoads);
    let fastening = cracked(C20_25, 200.0).shear(Kn(1.0));
    assert!(message(fastening.edge(Side::Top, Mm(f32::NAN)).select(|_| true)).starts_with("edge distance NaN mm"));
    assert!(fastening.select(|anchor| anchor.family() == "HIT-V").unwrap().next().is_none());
    assert_eq!(
        message(fastening.design_shallowest(HIT_V_5_8_M12)),
        "HIT-V 5.8 M12 needs a temperature range: I, II or III"
    );
}

#[test]
fn own_anchors_are_selected_beside_the_catalogues() {
    let approval = anchors_approval::Approval::read(include_bytes!("../../../docs/examples/approval.csv")).unwrap();
    let rod = approval.anchors()[0];
    let candidates: Vec<_> = [HST_M16, rod, HST_M12, HST_M8].map(anchors::Candidate::new).into();
    // The rod's bond is 9.5 π × 12 h_ef × 0.74 / 1.5, so 14 kN need 79.2 mm. HST M12 pulls out at 8 kN, and M16 at 13.3.
    let f = cracked(C20_25, 300.0).tension(Kn(14.0));
    let mut selection = f.method(anchors::Method::Full).select_among(candidates.clone()).unwrap();
    assert_eq!(selection.next().map(|design| design.setting()), rod.at(Mm(80.0)).ok());
    assert!(selection.next().is_none());
    assert_eq!(selection.nearest().map(|design| design.anchor()), Some(HST_M16));
    // The sheets' method does not cover the rod, and a selection that names it says so.
    let f = f.method(anchors::Method::Simplified);
    assert!(f.select_among(candidates).unwrap().refused().eq([(rod, Error::NeedsFullMethod)]));
}

#[test]
fn a_list_of_candidates_can_be_used_again() {
    // Cracked pull-out is 8 kN for M12, and 13.3 kN for M16.
    let mut candidates = [HST_M16, HST_M12].map(anchors::Candidate::new);
    let mut passing = |kn| {
        let selection = cracked(C20_25, 300.0).tension(Kn(kn)).select_among(&mut candidates[..]).unwrap();
        selection.map(|design| design.anchor()).collect::<Vec<_>>()
    };
    assert_eq!(passing(10.0), [HST_M16]);
    assert_eq!(passing(7.0), [HST_M12, HST_M16]);
}
