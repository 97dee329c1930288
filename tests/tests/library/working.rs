//! The words and the figures of a design's working.

use anchors::{ConcreteClass::*, Mode::*, Side::Right, catalogue::*, *};

use crate::cracked;

fn step(fastening: Fastening, mode: Mode, symbol: &str) -> Step {
    let working = fastening.design(HST_M12).unwrap().calculation(mode).unwrap();
    *working.steps().iter().find(|step| step.symbol() == symbol).unwrap_or_else(|| panic!("no {symbol} in {working:?}"))
}

fn worked(fastening: Fastening, mode: Mode, symbol: &str) -> String {
    step(fastening, mode, symbol).working().unwrap().to_string()
}

fn near_an_edge() -> Fastening {
    cracked(C20_25, 200.0).edge(Right, Mm(100.0))
}

#[test]
fn a_step_shows_the_figures_that_went_in() {
    // The gap of 400 mm counts up to 3c.
    let row = near_an_edge().rows(2, Mm(400.0));
    assert_eq!(worked(row, Edge(Right), "f_4"), "(100 / 70)^1.5 × (1 + 300 / 300) / 2");
    // 6 kN and 4 kN.
    let plate = row.plate(Mm(100.0), Mm(440.0)).tension(Kn(10.0)).mx(KnM(0.4));
    assert_eq!(worked(plate, SteelTension, "n_eff"), "10 / 6");
    let turned = |angle| worked(near_an_edge().angle(Degrees(angle)), Edge(Right), "f_β");
    assert_eq!(turned(60.0), "1 / √((cos 60°)² + (sin 60° / 2.5)²)");
    assert_eq!([90.0, 120.0].map(turned), ["2.5 for 90° ≥ 90°", "2.5 for 120° ≥ 90°"]);
    let below = cracked(C20_25, 200.0).edge(Side::Bottom, Mm(100.0)).angle(Degrees(-300.0));
    assert_eq!(worked(below, Edge(Side::Bottom), "f_β"), "2.5 for 150° ≥ 90°");
}

#[test]
fn splitting_keeps_its_own_symbols_and_its_sheets_base() {
    // For HST, c_cr,sp is c_cr,N.
    let formula = |symbol| step(near_an_edge(), Splitting, symbol).formula().unwrap().to_string();
    assert_eq!(formula("f_1,sp"), "0.7 + 0.3 × c / c_cr,sp ≤ 1");
    assert_eq!(formula("f_h,sp"), "(h / (2 h_ef))^(2/3) ≤ 1.5");
}

#[test]
fn a_factor_that_does_not_apply_is_no_step() {
    let symbols = |fastening: Fastening, mode| {
        fastening
            .design(HST_M12)
            .unwrap()
            .calculation(mode)
            .unwrap()
            .steps()
            .iter()
            .map(Step::symbol)
            .collect::<Vec<_>>()
    };
    let pair = cracked(C20_25, 200.0).plate(Mm(100.0), Mm(200.0)).rows(2, Mm(160.0));
    assert_eq!(symbols(pair.tension(Kn(10.0)).mx(KnM(0.1)), Cone), ["N0_Rd,c", "f_B", "A/A0", "ψ_ec,y"]);
    // An edge at c_cr = 105 mm is not one of the three that make a member narrow.
    let channel = near_an_edge().method(Method::Full).edge(Side::Top, Mm(100.0)).edge(Side::Bottom, Mm(105.0));
    assert_eq!(symbols(channel, Cone), ["N0_Rd,c", "f_B", "A/A0", "ψ_s,N"]);
    // HST M12 moves 6.7 mm in tension.
    let shaken = cracked(C20_25, 200.0).seismic(Seismic::C2).max_displacement(Mm(6.7));
    assert_eq!(symbols(shaken, PullOut), ["N_Rd,p,seis", "n", "α_seis"]);
}

#[test]
fn each_step_cites_its_source() {
    let fastening = near_an_edge().lever_arm(Mm(30.0));
    assert_eq!(step(fastening, SteelShear, "V_Rd,s").clause(), Some("the data sheet's simplified design method"));
    assert_eq!(step(fastening, SteelShear, "V_Rd,M").clause(), Some("ETAG 001 Annex C, 5.2.3.2"));
    assert_eq!([SteelTension, SteelShear].map(|mode| mode.to_string()), ["steel in tension", "steel in shear"]);
}

#[test]
fn a_narrow_thin_member_takes_its_edge_distance_from_a_wide_spacing() {
    // c'_1 = max(200 / 1.5, 450 / 3).
    let fastening = cracked(C20_25, 200.0).method(Method::Full).rows(2, Mm(450.0)).edge(Right, Mm(300.0));
    let fastening = fastening.edge(Side::Top, Mm(100.0)).edge(Side::Bottom, Mm(100.0));
    assert_eq!(worked(fastening, Edge(Right), "V0"), "1.7 × √25 × 150^1.5 / 1000 / 1.5");
}

#[test]
fn a_stud_has_no_bond_and_a_tie_goes_to_the_first_mode() {
    let bent = cracked(C20_25, 200.0).plate(Mm(100.0), Mm(100.0)).mx(KnM(0.1));
    assert!(bent.design(HST_M12).unwrap().calculation(Bond).is_none());
    // At h = 2 h_ef splitting equals the cone, 14.1 (1 + 60 / 210)² = 23.3 kN. Pull-out is 32.
    let close = cracked(C20_25, 140.0).columns(2, Mm(60.0)).rows(2, Mm(60.0)).design(HST_M12).unwrap();
    assert_eq!((close.resistance(Cone), close.n_mode()), (close.resistance(Splitting), Cone));
}
