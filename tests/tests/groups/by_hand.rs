//! Model-made hand calculations. The anchor is an M16 rod 100 mm deep in cracked C25/30, under EN 1992-4.

use anchors::{Mode::*, Side::*, catalogue::*, *};
use anchors_tests::assert_near;

use crate::examples::{between_edges, example_rod, slab};

/// 7.7 √25 × 100^1.5 / 1.5, with s_cr = 300 mm.
const CONE: f32 = 25.667;
/// 9.5 × 1.25^0.1 × π × 16 × 100 / 1.5.
const BOND: f32 = 32.553;
/// At c_1 = 100: 1.7 × 16^0.1 × 100^(0.1 × 0.16^0.2) × √25 × 100^1.5 / 1.5.
const EDGE: f32 = 10.289;

fn rods() -> Fastening {
    slab(400.0).h_ef(Mm(100.0))
}

fn placed(places: &[[f32; 2]]) -> Fastening {
    places.iter().fold(rods().plate(Mm(1500.0), Mm(1500.0)), |plate, &[x, y]| plate.at(Mm(x), Mm(y)))
}

#[track_caller]
fn design(fastening: Fastening) -> Design {
    fastening.design(example_rod(16)).unwrap()
}

#[track_caller]
fn assert_ratio(fastening: Fastening, mode: Mode, by_hand: f32) {
    assert_near(design(fastening).ratio(mode).unwrap(), by_hand);
}

#[test]
fn a_pair_passes_s_cr_without_a_step() {
    // The anchor at the edge has 210 / 300 of a cone, and ψ_s = 0.82.
    for spacing in [250.0, 299.0, 300.0, 301.0] {
        let pair = rods().columns(2, Mm(spacing)).edge(Right, Mm(60.0)).tension(Kn(20.0));
        assert_ratio(pair, Cone, 10.0 / (CONE * 0.7 * 0.82));
    }
}

#[test]
fn an_anchor_alone_keeps_the_groups_psi_m() {
    // Two anchors 400 apart are pulled alike, about 45 mm from the compression.
    let plate = rods().plate(Mm(500.0), Mm(100.0)).columns(2, Mm(400.0)).mx(KnM(1.0));
    let design = design(plate);
    let z = -design.bearing().unwrap().at.y.0;
    assert_near(design.resistance(Cone).unwrap().0, CONE * (2.0 - z / 150.0));
}

#[test]
fn hole_clearance_leaves_two_of_a_row_however_far_apart() {
    for spacing in [300.0, 400.0] {
        let row = rods().rows(4, Mm(spacing)).edge(Right, Mm(100.0)).shear_x(Kn(12.0));
        assert_ratio(row, Edge(Right), 6.0 / EDGE);
        assert_ratio(row.filled_clearance(true), Edge(Right), 3.0 / EDGE);
    }
}

#[test]
fn an_anchor_behind_hands_its_shear_on_by_the_lever_rule() {
    // Each has 4 kN. That at y = -100 gives three quarters to y = -200, and that at y = 100 one quarter.
    let four = placed(&[[100.0, -200.0], [100.0, 200.0], [-100.0, -100.0], [-100.0, 100.0]]);
    assert_ratio(four.edge(Right, Mm(100.0)).shear_x(Kn(16.0)), Edge(Right), 8.0 / EDGE);
    // Here the lower anchor of the row, at y = -250, takes 4 kN and 200 / 450 of the 4 kN at y = 0 and 150 / 450 at y = 50.
    // The upper one takes the rest of the 16 kN.
    let uneven = placed(&[[100.0, -250.0], [100.0, 200.0], [-50.0, 0.0], [-150.0, 50.0]]);
    let upper = 16.0 - 4.0 * (1.0 + 350.0 / 450.0);
    assert_ratio(uneven.edge(Right, Mm(100.0)).shear_x(Kn(16.0)), Edge(Right), upper / EDGE);
}

#[test]
fn staggered_anchors_whose_bodies_do_not_overlap_carry_their_own_shear() {
    // The bodies reach 150 and 225 mm along the edge.
    let apart = placed(&[[25.0, -190.0], [-25.0, 190.0]]).edge(Right, Mm(100.0)).shear_x(Kn(8.0));
    assert_ratio(apart, Edge(Right), 4.0 / EDGE);
    // Closer together, the front one takes all, 180 mm off its centre.
    let close = placed(&[[25.0, -180.0], [-25.0, 180.0]]).edge(Right, Mm(100.0)).shear_x(Kn(8.0));
    assert_ratio(close, Edge(Right), 8.0 / EDGE * (1.0 + 360.0 / 300.0));
}

#[test]
fn a_row_takes_anchors_that_are_set_back_by_a_tenth_of_its_distance() {
    let pair = |set_back: f32| placed(&[[0.5 * set_back, -100.0], [-0.5 * set_back, 100.0]]).shear_x(Kn(8.0));
    let row = |set_back, c_1| design(pair(set_back).edge(Right, Mm(c_1))).group(Edge(Right)).count();
    assert_eq!([row(10.0, 80.0), row(11.0, 80.0)], [2, 1]);
    assert_eq!([row(20.0, 200.0), row(21.0, 200.0)], [2, 1]);
}

#[test]
fn from_150_mm_all_anchors_share_the_shear_along_the_edge() {
    let on_row = |c_1| {
        let grid = rods().plate(Mm(200.0), Mm(200.0)).columns(2, Mm(100.0)).rows(2, Mm(100.0)).mx(KnM(0.1));
        design(grid.edge(Right, Mm(c_1)).shear_y(Kn(20.0))).load(Edge(Right)).unwrap()
    };
    assert_eq!([on_row(149.0), on_row(150.0)], [Kn(20.0), Kn(10.0)]);
}

#[test]
fn c_1_of_a_narrow_member_may_follow_the_outer_anchors() {
    // c'_1 is 150 / 1.5 = 100 by the neighbours, and 600 / 3 = 200 by the outer anchors. That gives less:
    // 1.7 × 16^0.0707 × 100^0.0603 × √25 × 200^1.5 / 1.5 = 25.746, × 800 × 150 / 180,000 × √2 × 0.8.
    let row = slab(150.0).h_ef(Mm(100.0)).rows(3, Mm(300.0)).filled_clearance(true).edge(Right, Mm(400.0));
    let beam = row.edge(Top, Mm(100.0)).edge(Bottom, Mm(100.0)).shear_x(Kn(10.0));
    assert_ratio(beam, Edge(Right), 10.0 / 19.419);
}

#[test]
fn a_slight_shear_beside_a_torsion_changes_little() {
    // 3 kNm put 10 kN on each, whose cone ends halfway to the other.
    let twisted = rods().plate(Mm(460.0), Mm(160.0)).columns(2, Mm(300.0)).mz(KnM(3.0));
    assert_ratio(twisted, PryOut, 10.0 / (2.0 * CONE));
    assert_ratio(twisted.shear_x(Kn(0.001)).shear_y(Kn(0.001)), PryOut, 10.0 / (2.0 * CONE));
}

#[test]
fn an_area_is_cut_askew_by_a_diagonal_neighbour() {
    // A triangle with sides of 200 mm is cut off the square. 1 kNm puts 7.071 kN on each.
    let diagonal = placed(&[[50.0, 50.0], [-50.0, -50.0]]).mz(KnM(1.0));
    assert_ratio(diagonal, PryOut, 7.0711 / (2.0 * CONE * 7.0 / 9.0));
}

#[test]
fn bearing_grows_with_the_concrete_round_the_compressed_zone() {
    let plate = rods().plate(Mm(100.0), Mm(150.0)).tension(Kn(-150.0));
    let limit = |fastening| design(fastening).bearing().unwrap().limit.0;
    let f_cd = 25.0 / 1.5;
    assert_near(limit(plate), 3.0 * f_cd);
    assert_near(limit(plate.edge(Left, Mm(80.0))), (1.0 + 60.0 / 100.0) * f_cd);
    assert_near(limit(plate.edge(Top, Mm(105.0))), (1.0 + 60.0 / 150.0) * f_cd);
    assert_near(limit(plate.plate(Mm(100.0), Mm(800.0))), (1.0 + 400.0 / 800.0) * f_cd);
    assert_near(limit(plate.grout(Mm(5.0))), 2.0 * f_cd);
    assert_near(limit(between_edges(plate, 50.0)), f_cd);
}

#[test]
fn a_lower_gamma_c_does_not_lift_bearing_under_an_anchor_of_etag() {
    let plate = slab(400.0).plate(Mm(100.0), Mm(100.0)).tension(Kn(-100.0)).standard(Standard::En1992_4).gamma_c(1.25);
    assert_near(plate.design(HST_M12).unwrap().bearing().unwrap().limit.0, 3.0 * 25.0 / 1.5);
    assert_near(design(plate.h_ef(Mm(100.0))).bearing().unwrap().limit.0, 3.0 * 25.0 / 1.25);
}

#[test]
fn an_anchor_that_pushes_is_held_to_its_bond_and_may_buckle() {
    let post = rods().plate(Mm(300.0), Mm(100.0)).columns(2, Mm(200.0)).tension(Kn(-60.0));
    assert_ratio(post.lever_arm(Mm(40.0)), Bond, 30.0 / BOND);
    assert!(design(post.lever_arm(Mm(40.0))).passes());
    // N_cr = π² × 210 × 1,961.5 / 400² = 25.41 kN, so λ = 1.9886, Φ = 2.9155 and χ = 0.19812.
    assert_ratio(post.lever_arm(Mm(200.0)), Buckling, 30.0 / (0.19812 * 83.733));
    assert_eq!(design(post.lever_arm(Mm(200.0))).governing_mode(), Some(Buckling));
    assert_eq!(design(post).resistance(Buckling), None);
}

#[test]
fn a_stud_that_pushes_is_held_to_its_pull_out_or_else_its_cone() {
    let post = |concrete| Fastening::new(concrete, Mm(300.0)).plate(Mm(100.0), Mm(100.0)).lever_arm(Mm(20.0));
    let pushed = post(Concrete::cracked(ConcreteClass::C20_25)).tension(Kn(-10.0)).design(HST_M12).unwrap();
    assert_near(pushed.ratio(PullOut).unwrap(), 10.0 / 8.0);
    // Pull-out of HSA M12 is not decisive at 65 mm, where the cone is 17.6 kN.
    let uncracked = post(Concrete::uncracked(ConcreteClass::C20_25)).h_ef(Mm(65.0));
    assert_near(uncracked.tension(Kn(-10.0)).design(HSA_M12).unwrap().ratio(Cone).unwrap(), 10.0 / 17.6);
}
