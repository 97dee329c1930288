//! The menus offer what a design takes, and nothing else.

use anchors::{catalogue::*, *};

/// A pair of anchors along an edge, in mm.
#[derive(Clone, Copy)]
struct Pair {
    h_ef: Mm,
    thickness: f32,
    edge: f32,
    spacing: f32,
}

fn takes(anchor: Anchor, concrete: Concrete, seismic: Option<Seismic>, pair: Pair) -> bool {
    let mut fastening = Fastening::new(concrete, Mm(pair.thickness))
        .h_ef(pair.h_ef)
        .edge(Side::Left, Mm(pair.edge))
        .rows(2, Mm(pair.spacing));
    fastening.seismic = seismic;
    fastening.temperature_range = anchor.choices().temperature_ranges().last();
    fastening.method(fastening.usual_method(anchor)).design(anchor).is_ok()
}

/// Checks each limit of `anchor` from both sides, and gives the number of cases.
fn agrees_with_design(anchor: Anchor) -> usize {
    let mut cases = 0;
    for h_ef in anchor.choices().depths().flat_map(|(least, most)| [least, most]) {
        for &state in CrackState::ALL {
            for seismic in [None, Some(Seismic::C2)] {
                cases += agrees_at(anchor, h_ef, state, seismic);
            }
        }
    }
    cases
}

fn agrees_at(anchor: Anchor, h_ef: Mm, state: CrackState, seismic: Option<Seismic>) -> usize {
    let choices = anchor.choices().h_ef(h_ef).crack_state(state).seismic(seismic);
    let takes = |pair| takes(anchor, Concrete::new(ConcreteClass::C30_37, state), seismic, pair);
    let roomy = Pair { h_ef, thickness: 5000.0, edge: 5000.0, spacing: 5000.0 };
    assert_eq!(choices.is_possible(), takes(roomy), "{choices:?}");

    let Some(Mm(thickness)) = choices.least_thickness() else { return 0 };
    let c_min = choices.least_edge().unwrap();
    let s_min = choices.least_spacing().unwrap();
    let tightest = [
        Pair { h_ef, thickness, edge: c_min.0, spacing: choices.edge(c_min).least_spacing().unwrap().0 },
        Pair { h_ef, thickness, edge: choices.spacing(s_min).least_edge().unwrap().0, spacing: s_min.0 },
    ];
    for pair in tightest {
        assert!(takes(pair), "{choices:?}");
        assert!(!takes(Pair { thickness: pair.thickness - 0.1, ..pair }), "{choices:?}");
        assert!(!takes(Pair { edge: pair.edge - 0.1, ..pair }), "{choices:?}");
        assert!(!takes(Pair { spacing: pair.spacing - 0.1, ..pair }), "{choices:?}");
    }
    tightest.len()
}

#[test]
fn each_limit_is_the_least_that_a_design_takes() {
    let cases: Vec<_> = Anchor::all().map(agrees_with_design).collect();
    assert!(cases.iter().all(|&count| count >= 4), "{cases:?}");
}

#[test]
fn own_anchors_have_menus_too() {
    for file in [anchors_approval::BONDED_TEMPLATE, anchors_approval::MECHANICAL_TEMPLATE] {
        let approval = anchors_approval::Approval::read(file.as_bytes()).unwrap();
        let menu = Menu::new(Anchor::all().chain(approval.anchors().iter().copied()));
        let sizes: Vec<_> = menu.variants(menu.families().last().unwrap()).flat_map(|each| menu.sizes(each)).collect();
        assert_eq!(sizes, approval.anchors());
        assert!(sizes.into_iter().all(|anchor| agrees_with_design(anchor) >= 4));
    }
}

#[test]
fn classes_are_those_that_a_design_takes() {
    for anchor in Anchor::all() {
        let roomy = Pair { h_ef: anchor.setting(0).unwrap().h_ef(), thickness: 900.0, edge: 900.0, spacing: 900.0 };
        let mut taken = ConcreteClass::ALL.to_vec();
        taken.retain(|&class| takes(anchor, Concrete::uncracked(class), None, roomy));
        assert_eq!(anchor.choices().concrete_classes().collect::<Vec<_>>(), taken, "{anchor}");
    }
}

#[test]
fn the_menu_leads_to_each_anchor_once() {
    let menu = Menu::new(Anchor::all());
    let variants = menu.families().flat_map(|family| menu.variants(family));
    let mut found: Vec<_> = variants.flat_map(|variant| menu.sizes(variant)).map(Anchor::name).collect();
    let mut all: Vec<_> = Anchor::all().map(Anchor::name).collect();
    found.sort_unstable();
    all.sort_unstable();
    assert_eq!(found, all);

    let mixed = Menu::new([HST_M8, HSA_M8, HST_R_M8, HST_M10].into_iter());
    assert!(mixed.families().eq(["HST", "HSA"]) && mixed.variants("HST").eq(["HST", "HST-R"]));
    assert_eq!(menu.variants("no such").count(), 0);
}

#[test]
fn choices_narrow_each_other_in_any_order() {
    // HSA M12 needs h = 100, 140 and 180 mm at its three depths.
    let hsa = HSA_M12.choices().thickness(Mm(140.0));
    assert!(hsa.depths().map(|(h_ef, _)| h_ef.0).eq([50.0, 65.0]));
    assert_eq!(hsa.h_ef(Mm(100.0)).least_thickness(), Some(Mm(180.0)));
    assert_eq!(hsa.h_ef(Mm(100.0)).least_edge(), None);
    assert_eq!(hsa.h_ef(Mm(100.0)).concrete_classes().count(), 0);
    assert_eq!(hsa.seismic_categories().count(), 0);

    let seismic = HST_M12.choices().seismic(Seismic::C1);
    assert!(seismic.crack_states().eq([CrackState::Cracked]) && seismic.seismic_categories().count() == 2);
    assert_eq!(HST_M12.choices().spacing(Mm(59.0)).least_edge(), None);
    for nonsense in [f32::NAN, -1.0].map(Mm) {
        let open = HIT_V_8_8_M12.choices();
        let all = [open.h_ef(nonsense), open.thickness(nonsense), open.edge(nonsense), open.spacing(nonsense)];
        assert!(!all.iter().any(|choices| choices.is_possible()));
    }
}
