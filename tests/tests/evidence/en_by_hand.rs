//! Model-made hand calculations of the rules of EN 1992-4 that no published example covers.
//!
//! Unless a test says otherwise: an M16 rod 125 mm deep in cracked C20/25, and γ = 1.5. Its cone is
//! 7.7 √20 125^1.5 = 48.125 kN, and its bond 9.5 π 16 × 125 = 59.69 kN.

use anchors::{ConcreteClass::*, Mode::*, *};
use anchors_tests::assert_near;

use crate::{
    cracked, kn,
    made_up::{rod, stud},
};

const EDGE: Mode = Edge(Side::Right);

fn slab() -> Fastening {
    cracked(C20_25, 400.0).h_ef(Mm(125.0))
}

fn uncracked(mut f: Fastening) -> Fastening {
    f.concrete.state = CrackState::Uncracked;
    f
}

/// V0 = 1.7 × 16^0.11180 × 125^0.06931 √20 100^1.5 = 14.486 kN, so 9.657 kN.
fn at_an_edge() -> Fastening {
    slab().edge(Side::Right, Mm(100.0))
}

#[track_caller]
fn of(f: Fastening, mode: Mode) -> f32 {
    kn(&f.design(rod(16, &[])).unwrap(), mode)
}

#[test]
fn partial_factors() {
    assert_near(of(uncracked(slab()), Cone), 68.75 / 1.5);
    // γ_inst counts in tension alone, and γ_c everywhere but in steel.
    let d = at_an_edge().sustained(0.0).gamma_c(1.8).design(rod(16, &["γ_inst,-,1.4"])).unwrap();
    let near_edge = (100.0 + 187.5) / 375.0 * (0.7 + 0.3 * 100.0 / 187.5);
    assert_near(kn(&d, Cone), 48.125 * near_edge / (1.8 * 1.4));
    assert_near(kn(&d, Bond), 59.69 * near_edge / (1.8 * 1.4));
    assert_near(kn(&d, PryOut), 2.0 * 48.125 * near_edge / 1.8);
    assert_near(kn(&d, EDGE), 14.486 / 1.8);
    assert_near(kn(&d, SteelTension), 125.6 / 1.5);
}

#[test]
fn sustained_load() {
    for (f, psi) in
        [(slab(), 0.74), (slab().sustained(0.9), 0.84), (slab().sustained(0.74), 1.0), (slab().sustained(0.3), 1.0)]
    {
        assert_near(of(f, Bond), psi * 59.69 / 1.5);
    }
    assert_near(kn(&slab().design(rod(16, &["ψ0_sus,-,"])).unwrap(), Bond), 0.6 * 59.69 / 1.5);
    // The bond, at 44.17 kN, is now below the cone.
    assert_near(of(slab(), PryOut), 2.0 * 0.74 * 59.69 / 1.5);
}

#[test]
fn group_factor_and_critical_spacing_of_bond() {
    // Two M12, 200 deep and 100 apart. τ_c = 7.7 √(200 × 20) / 12 π = 12.918, so
    // ψ0_g = √2 - (√2 - 1) (9.5 / 12.918)^1.5 = 1.1530.
    let pair = cracked(C20_25, 500.0).h_ef(Mm(200.0)).columns(2, Mm(100.0));
    let bond = |share| kn(&pair.sustained(share).design(rod(12, &[])).unwrap(), Bond);
    // s_cr = 7.3 × 12 √18 = 371.66, and ψ_g = 1.1530 - 0.1530 √(100 / 371.66) = 1.0736.
    assert_near(bond(0.0), 71.628 * (1.0 + 100.0 / 371.66) * 1.0736 / 1.5);
    // s_cr = 7.3 × 12 √(0.74 × 18) = 319.71, and ψ_g = 1.0674.
    assert_near(bond(1.0), 0.74 * 71.628 * (1.0 + 100.0 / 319.71) * 1.0674 / 1.5);
}

#[test]
fn dense_reinforcement() {
    // ψ_re = 0.5 + 80 / 200, on a cone of 24.64 kN and a bond of 38.20 kN.
    let f = slab().h_ef(Mm(80.0)).sustained(0.0).dense_reinforcement(true);
    assert_near(of(f, Cone), 0.9 * 24.64 / 1.5);
    assert_near(of(f, Bond), 0.9 * 38.20 / 1.5);
}

#[test]
fn the_moment_factor_needs_room_and_enough_compression() {
    // A row through the centre of a 200 mm square. With n A = 7 × 314 mm², the zone's depth solves
    // 100 x² = 2198 (100 - x): x = 37.16, z = 87.61, and ψ_M = 2 - 87.61 / 187.5 = 1.5327.
    let f = slab().plate(Mm(200.0), Mm(200.0)).columns(2, Mm(125.0)).mx(KnM(2.0));
    let pair = 48.125 * (500.0 / 375.0) / 1.5;
    assert_near(of(f, Cone), 1.5327 * pair);
    assert_near(of(f.edge(Side::Top, Mm(188.0)), Cone), 1.5327 * pair);
    assert_near(of(f.edge(Side::Top, Mm(187.0)), Cone), pair * (374.5 / 375.0) * 0.9992);
    // C is about 22 kN. It is over 0.8 of the anchors' tension with N = 5 kN, and under with 6.
    assert!(of(f.tension(Kn(5.0)), Cone) > 1.5 * pair);
    assert_near(of(f.tension(Kn(6.0)), Cone), pair);
    assert_near(of(f.sustained(0.0).shear_x(Kn(1.0)), PryOut), 2.0 * pair);
}

#[test]
fn splitting_and_when_it_is_waived() {
    // h_min = 161. At h = 400, c_cr,sp = 125 and ψ_h = ((125 + 150) / 161)^(2/3) = 1.4289.
    let near_edge = (225.0 / 250.0) * (0.7 + 0.3 * 100.0 / 125.0);
    assert_near(of(at_an_edge().sustained(0.0), Splitting), 48.125 * near_edge * 1.4289 / 1.5);
    // At h = 250, ψ_h = (250 / 161)^(2/3) = 1.3409.
    let mut thinner = at_an_edge().sustained(0.0);
    thinner.thickness = Mm(250.0);
    assert_near(of(thinner, Splitting), 48.125 * near_edge * 1.3409 / 1.5);

    let splits = |f: Fastening| f.design(rod(16, &[])).unwrap().resistance(Splitting).is_some();
    let (single, pair) = (|c| slab().edge(Side::Right, Mm(c)), |c| slab().edge(Side::Right, Mm(c)).rows(2, Mm(100.0)));
    assert_eq!([single(124.0), single(125.0), pair(149.0), pair(151.0)].map(splits), [true, false, true, false]);
    let reinforced = at_an_edge().splitting_reinforcement(true);
    assert_eq!([reinforced, uncracked(reinforced)].map(splits), [false, true]);
}

#[test]
fn splitting_starts_from_pull_out_and_gains_at_most_twice_from_thickness() {
    // c_cr,sp = 300, h_min = 140, and ((100 + 1.5 × 240) / 140)^(2/3) = 2.21.
    let anchor = stud(16, 100.0, &["\"c_cr,sp\",mm,300", "\"N_Rk,p,cr\",kN,25", "\"N_Rk,p,ucr\",kN,35"]);
    let d = cracked(C20_25, 600.0).edge(Side::Right, Mm(240.0)).design(anchor).unwrap();
    assert_near(kn(&d, Splitting), 25.0 * (540.0 / 600.0) * 0.94 * 2.0 / 1.5);
    // Pull-out grows by (45 / 20)^0.5.
    assert_near(kn(&cracked(C45_55, 600.0).design(anchor).unwrap(), PullOut), 25.0 * 1.5 / 1.5);
}

#[test]
fn steel_in_shear() {
    let brittle = |f: Fastening| kn(&f.design(rod(16, &["k_7,-,0.8"])).unwrap(), SteelShear);
    assert_near(brittle(slab()), 62.8 / 1.25);
    assert_near(brittle(slab().columns(2, Mm(200.0))), 2.0 * 0.8 * 62.8 / 1.25);
    // 266 Nm × (1 - 20 / 83.73) / 40 mm.
    assert_near(of(slab().lever_arm(Mm(40.0)).tension(Kn(20.0)), SteelShear), 266.0 * 0.7611 / 40.0 / 1.25);
}

#[test]
fn direction_of_the_shear() {
    // ψ_α = 1 / √(cos² α + sin² α / 4).
    for (angle, psi) in [(0.0, 1.0), (30.0, 1.1094), (-60.0, 1.5119), (90.0, 2.0)] {
        assert_near(of(at_an_edge().shear(Kn(5.0)).angle(Degrees(angle)), EDGE), 9.657 * psi);
    }
}

#[test]
fn edge_reinforcement_counts_in_cracked_concrete() {
    let f = at_an_edge().edge_reinforcement(true);
    assert_near(of(f, EDGE), 1.4 * 9.657);
    assert_near(of(uncracked(f), EDGE), 9.657 * 2.4 / 1.7);
}

#[test]
fn the_length_that_carries_shear_is_limited() {
    let edge = |d, h_ef, c| {
        kn(&cracked(C20_25, 900.0).h_ef(Mm(h_ef)).edge(Side::Right, Mm(c)).design(rod(d, &[])).unwrap(), EDGE)
    };
    // l_f = 12 d: 1.7 × 12^0.12 × 144^0.06544 √20 100^1.5.
    assert_near(edge(12, 240.0, 100.0), 14.181 / 1.5);
    // l_f = 300: 1.7 × 30^0.12247 × 300^0.06843 √20 200^1.5.
    assert_near(edge(30, 500.0, 200.0), 48.186 / 1.5);
}

#[test]
fn eccentric_shear_and_opposing_shear() {
    // A pair 150 apart along the edge has A / A0 = 1.5. 10 kN act 30 mm off its centre, so ψ_ec = 1 / 1.2.
    let pair = at_an_edge().plate(Mm(100.0), Mm(220.0)).rows(2, Mm(150.0));
    assert_near(of(pair.shear_x(Kn(10.0)).mz(KnM(0.3)), EDGE), 9.657 * 1.5 / 1.2);
    // Torsion alone pushes one at the edge with 4 kN, 75 mm off centre, and pulls the other away.
    let twisted = pair.mz(KnM(0.6)).design(rod(16, &[])).unwrap();
    assert_near(twisted.load(EDGE).unwrap().0, 4.0);
    assert_near(kn(&twisted, EDGE), 0.8 * 9.657 * 1.5 / 1.5);
}

#[test]
fn combined_loads() {
    let used = |f: Fastening, n, v| f.sustained(0.0).tension(Kn(n)).shear(Kn(v)).design(rod(16, &[])).unwrap();
    // Cone 32.08 and pry-out 64.17 kN. β = 0.6 and 0.5 give 1.1 / 1.2 = 0.917, or by the powers 0.8749.
    assert_near(used(slab(), 19.25, 32.083).utilisation().unwrap(), 0.8749);
    // At 320 mm steel governs, with 83.73 and 50.24 kN: √(0.5² + 0.8²). Bond and pry-out give 0.50.
    assert_near(used(slab().h_ef(Mm(320.0)), 41.867, 40.192).utilisation().unwrap(), 0.9434);
}

#[test]
fn a_catalogue_anchor_takes_the_lower_of_the_two_standards() {
    let mut random = anchors_tests::random::Random::new(21);
    for _ in 0..2000 {
        let etag = random.plain(Method::Full);
        let en = etag.fastening().standard(Standard::En1992_4).design(etag.anchor()).unwrap();
        for (mode, kn) in etag.modes() {
            assert!(en.resistance(mode).is_some_and(|lower| lower <= kn), "{mode:?} {en:?}");
        }
    }
    // HST M12: 7.7 √20 70^1.5 / 1.5 = 13.45 kN for the sheet's 14.1, and k_7 = 0.8 on its 28.0.
    let pair = cracked(C20_25, 200.0).columns(2, Mm(210.0)).standard(Standard::En1992_4);
    let d = pair.design(catalogue::HST_M12).unwrap();
    assert_near(kn(&d, Cone), 2.0 * 13.445);
    assert_near(kn(&d, SteelShear), 2.0 * 0.8 * 28.0);
}

#[test]
fn k_7_lowers_the_steel_of_a_group_under_etag_too() {
    let brittle = rod(12, &["standard,,ETAG 001", "k_7,-,0.8"]);
    let single = cracked(C20_25, 300.0).h_ef(Mm(100.0));
    // 0.4 × 84.3 / 1.25 for each.
    assert_near(kn(&single.design(brittle).unwrap(), SteelShear), 26.976);
    assert_near(kn(&single.columns(2, Mm(200.0)).design(brittle).unwrap(), SteelShear), 2.0 * 0.8 * 26.976);
}
