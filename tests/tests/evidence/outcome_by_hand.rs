//! Model-made hand calculations of what a design reports beside its verdict.
//!
//! Unless a test says otherwise: an M16 rod 125 mm deep in cracked C20/25. It has a cone of 32.083 kN
//! with s_cr = 375 mm, steel of 83.733 and 50.24 kN, and 9.657 kN at an edge 100 mm off.

use anchors::{ConcreteClass::*, Mode::*, Side::*, *};
use anchors_tests::assert_near;

use crate::{cracked, kn, made_up::rod, placed, tensions};

const CONE: f32 = 32.083;

fn slab() -> Fastening {
    cracked(C20_25, 400.0).h_ef(Mm(125.0)).sustained(0.0)
}

fn square() -> Fastening {
    slab().plate(Mm(200.0), Mm(200.0)).columns(2, Mm(140.0)).rows(2, Mm(140.0))
}

#[track_caller]
fn design(f: Fastening) -> Design {
    f.design(rod(16, &[])).unwrap()
}

fn areas(design: &Design, mode: Mode) -> Vec<[f32; 4]> {
    design.projected_area(mode).map(|Rectangle { min, max }| [min.x.0, min.y.0, max.x.0, max.y.0]).collect()
}

#[test]
fn an_edge_breaks_out_one_and_a_half_distances_to_each_side() {
    let body = |side| areas(&design(slab().edge(side, Mm(100.0))), Edge(side));
    assert_eq!([Right, Left].map(body), [[[0.0, -150.0, 100.0, 150.0]], [[-100.0, -150.0, 0.0, 150.0]]]);
    assert_eq!([Top, Bottom].map(body), [[[-150.0, 0.0, 150.0, 100.0]], [[-150.0, -100.0, 150.0, 0.0]]]);
    let by_sheet = cracked(C20_25, 200.0).method(Method::Simplified).edge(Right, Mm(100.0)).design(catalogue::HST_M12);
    assert_eq!(areas(&by_sheet.unwrap(), Edge(Right)), body(Right));
}

#[test]
fn only_an_anchor_that_pries_out_alone_ends_halfway_to_its_neighbours() {
    let pair = slab().plate(Mm(200.0), Mm(100.0)).columns(2, Mm(140.0));
    let (left, right) = ([-257.5, -187.5, 117.5, 187.5], [-117.5, -187.5, 257.5, 187.5]);
    assert_eq!(areas(&design(pair.shear_y(Kn(10.0)).mz(KnM(0.1))), PryOut), [left, right]);
    assert_eq!(areas(&design(pair.shear_y(Kn(1.0)).mz(KnM(1.0))), PryOut), [[0.0, -187.5, 257.5, 187.5]]);
    assert_eq!(areas(&design(pair.lever_arm(Mm(20.0)).my(KnM(1.0))), Cone), [left]);
}

#[test]
fn the_compressed_zone_has_each_corner_once() {
    let corners = |f| design(f).compressed_zone().map(|at| [at.x.0.round(), at.y.0.round()]).collect::<Vec<_>>();
    let is_zone =
        |f, expected: [[f32; 2]; 4]| corners(f).len() == 4 && expected.iter().all(|at| corners(f).contains(at));
    assert!(is_zone(square().tension(Kn(-10.0)), [[-100.0, -100.0], [100.0, -100.0], [100.0, 100.0], [-100.0, 100.0]]));
    // With n A = 7 × 314 mm² on the centre line, 100 x² = 2198 (100 - x) gives a depth of 37.16.
    let bent = slab().plate(Mm(200.0), Mm(200.0)).columns(2, Mm(125.0)).mx(KnM(2.0));
    assert!(is_zone(bent, [[-100.0, -100.0], [100.0, -100.0], [100.0, -63.0], [-100.0, -63.0]]));
    assert!(corners(square().tension(Kn(40.0)).mx(KnM(0.1))).is_empty());
}

#[test]
fn a_centric_load_is_shared_evenly_and_no_force_is_minus_zero() {
    assert_eq!(tensions(&design(square().tension(Kn(10.0)))), [2.5; 4]);
    let d = design(square().tension(Kn(-0.0)).shear(Kn(0.0)).angle(Degrees(225.0)));
    for force in d.anchor_forces() {
        assert_eq!([force.tension, force.shear_x, force.shear_y].map(|kn| kn.0.to_bits()), [0; 3]);
    }
}

#[test]
fn the_mode_that_is_used_most_governs() {
    let governs = |f| design(f).governing_mode().unwrap();
    assert_eq!(governs(slab().tension(Kn(10.0)).shear(Kn(30.0))), SteelShear);
    assert_eq!(governs(slab().tension(Kn(20.0)).shear(Kn(30.0))), Cone);
    // A tie goes to tension, and concrete that is pressed a little does not govern.
    assert_eq!([square().tension(Kn(0.0)), square().mx(KnM(2.0))].map(governs), [Cone; 2]);
    assert_eq!(design(slab().sustained(1.0)).n_mode(), Bond);
    assert_eq!([slab().tension(Kn(1.0)), square()].map(|f| design(f).ratio(Bearing)), [None; 2]);
}

#[test]
fn recommended_loads_are_the_resistances_over_1_4() {
    let (tension, shear) = design(slab()).recommended().unwrap();
    assert_near(tension.0, CONE / 1.4);
    assert_near(shear.0, 50.24 / 1.4);
    assert_eq!(design(slab()).temperature_range(), Some(TemperatureRange::I));
}

#[test]
fn each_anchor_of_a_group_combines_its_own_steel_forces() {
    let d = design(square().tension(Kn(40.0)).shear(Kn(20.0)));
    let (beta_n, beta_v, _) = d.combined().next().unwrap();
    assert_near(beta_n, 10.0 / 83.733);
    assert_near(beta_v, 5.0 / 50.24);
}

#[test]
fn a_shear_without_direction_meets_each_row_through_the_centroid() {
    // Unloaded, so that the centroid may lie anywhere. The one on the right is 50 mm off it, and the
    // centre of the pair on the left 25 mm.
    for [x, y] in [[0.0, 0.0], [20.0, 30.0]] {
        let places = [[-50.0, -50.0], [100.0, -50.0], [-50.0, 100.0]].map(|at| [at[0] + x, at[1] + y]);
        let d = design(placed(slab(), [300.0, 300.0], &places).edge(Right, Mm(100.0)).edge(Left, Mm(100.0)));
        assert_near(kn(&d, Edge(Right)), 9.657 / (1.0 + 100.0 / 300.0));
        assert_near(kn(&d, Edge(Left)), 9.657 * 1.5 / (1.0 + 50.0 / 300.0));
    }
}

#[test]
fn on_a_lever_arm_the_anchor_with_the_most_tension_decides() {
    let pair = slab().plate(Mm(200.0), Mm(100.0)).columns(2, Mm(140.0)).lever_arm(Mm(40.0));
    assert_near(kn(&design(pair), SteelShear), 2.0 * 266.0 / 40.0 / 1.25);
    // Shears of 3 and 1 kN.
    assert_near(kn(&design(pair.shear_y(Kn(4.0)).mz(KnM(0.14))), SteelShear), 4.0 / 3.0 * 266.0 / 40.0 / 1.25);
    // 15 ± 5 kN.
    for my in [-0.7, 0.7] {
        let d = design(pair.tension(Kn(30.0)).my(KnM(my)).shear_x(Kn(4.0)));
        assert_near(kn(&d, SteelShear), 2.0 * 266.0 * (1.0 - 20.0 / 83.733) / 40.0 / 1.25);
    }
}

#[test]
fn with_a_lever_arm_the_loads_over_the_utilisation_just_use_up_the_steel() {
    // It is pushed and deep, so that the concrete has little to do.
    let post = cracked(C45_55, 900.0).h_ef(Mm(320.0)).sustained(0.0).plate(Mm(100.0), Mm(100.0));
    // N_b,Rd is 83.733 χ, with λ = 0.020, 0.3977 and 3.977.
    for (arm, buckling) in [(2.0, 83.733), (40.0, 75.24), (400.0, 4.7116)] {
        for (n, v) in [0.5, 80.0, 400.0].into_iter().flat_map(|n| [0.01, 0.3, 5.0, 200.0].map(|v| (n, v))) {
            let used = design(post.lever_arm(Mm(arm)).tension(Kn(-n)).shear(Kn(v))).utilisation().unwrap();
            let steel = |divisor: f32| {
                let beta_n = n / divisor / buckling;
                beta_n.hypot(v / divisor / (266.0 * (1.0 - beta_n) / arm / 1.25).clamp(0.0, 50.24))
            };
            assert!(steel(1.001 * used) < 1.0 && steel(0.999 * used) > 1.0, "{arm} {n} {v}: {used}");
        }
    }
    // Where pry-out governs, at 2 × 7.7 √20 80^1.5 / 1.5 = 32.853 kN.
    let shallow = slab().h_ef(Mm(80.0)).plate(Mm(100.0), Mm(100.0)).lever_arm(Mm(2.0));
    assert_near(design(shallow.tension(Kn(-1.0)).shear(Kn(20.0))).utilisation().unwrap(), 20.0 / 32.853);
}

#[test]
fn the_other_standard_caps_a_mode_even_where_it_finds_other_groups() {
    assert_near(kn(&design(slab().standard(Standard::Etag)), Cone), CONE);
    // Two M12 carry 20 and 10 kN, 350 apart. ETAG joins their bond, at s_cr = 372. EN 1992-4 does
    // not, at 320, and gives each 0.74 × 71.628 / 1.5 = 35.336 kN.
    let pair = cracked(C20_25, 500.0).h_ef(Mm(200.0)).plate(Mm(400.0), Mm(100.0)).columns(2, Mm(350.0));
    let d = pair.standard(Standard::Etag).tension(Kn(30.0)).my(KnM(1.75)).design(rod(12, &[])).unwrap();
    assert_near(d.load(Bond).unwrap().0, 30.0);
    assert_near(kn(&d, Bond), 35.336 * 30.0 / 20.0);
    let working = d.calculation(Bond).unwrap();
    assert_near(working.resistance().0, 35.336 * 30.0 / 20.0);
    assert_eq!(working.steps().last().map(|step| (step.kind(), step.symbol())), Some((StepKind::Cap, "EN 1992-4")));
    // Steel is the same by both, so nothing caps it.
    assert!(d.calculation(SteelTension).unwrap().steps().iter().all(|step| step.kind() != StepKind::Cap));
}

#[test]
fn a_mode_without_load_is_that_of_the_whole_group_and_is_still_capped() {
    let pair = slab().plate(Mm(200.0), Mm(100.0)).columns(2, Mm(140.0));
    assert_near(kn(&design(pair.mx(KnM(0.1))), PryOut), 2.0 * CONE * 515.0 / 375.0);
    assert_near(kn(&design(pair.mz(KnM(0.1)).standard(Standard::Etag)), Cone), CONE * 515.0 / 375.0);
}

#[test]
fn shears_at_a_right_angle_do_not_oppose() {
    // Each has half of V along the pair and as much across it, so V acts 70 mm off centre.
    let pair = slab().plate(Mm(200.0), Mm(100.0)).columns(2, Mm(140.0));
    for v in (1..40).map(|step| 0.3 * step as f32) {
        let d = design(pair.shear_x(Kn(v)).mz(KnM(0.07 * v)));
        assert_near(kn(&d, PryOut), 2.0 * CONE * 515.0 / 375.0 / (1.0 + 140.0 / 375.0));
    }
}
