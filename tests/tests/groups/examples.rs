//! Fastenings that passed or failed wrongly in 0.1.1, each with its right utilisation.

use anchors::{ConcreteClass::*, Side::*, catalogue::*, *};
use anchors_approval::Approval;
use anchors_tests::assert_near;

/// A bonded rod of `docs/examples/approval.csv`.
pub fn example_rod(size: u8) -> Anchor {
    let approval = Approval::read(include_bytes!("../../../docs/examples/approval.csv")).unwrap();
    *approval.anchors().iter().find(|anchor| anchor.size() == size).unwrap()
}

/// Cracked C25/30 with no sustained load, by the full method.
pub fn slab(thickness: f32) -> Fastening {
    Fastening::new(Concrete::cracked(C25_30), Mm(thickness)).method(Method::Full).sustained(0.0)
}

pub fn between_edges(fastening: Fastening, distance: f32) -> Fastening {
    Side::ALL.iter().fold(fastening, |fastening, &side| fastening.edge(side, Mm(distance)))
}

/// `right` is text, so that its last digit is known.
#[track_caller]
fn assert_used(fastening: Fastening, anchor: Anchor, right: &str, mode: Mode) {
    let design = fastening.design(anchor).unwrap();
    let decimals = right.len() - "0.".len();
    assert_eq!(format!("{:.decimals$}", design.utilisation().unwrap()), right);
    assert_eq!(design.governing_mode(), Some(mode));
}

#[test]
fn a_corner_anchor_is_not_hidden_by_three_stronger_ones() {
    let grid = slab(250.0).h_ef(Mm(100.0)).columns(2, Mm(400.0)).rows(2, Mm(400.0)).tension(Kn(58.0));
    let corner = grid.edge(Right, Mm(60.0)).edge(Top, Mm(60.0));
    assert_used(corner, example_rod(16), "1.406", Mode::Cone);
    assert_used(corner.plate(Mm(500.0), Mm(500.0)), example_rod(16), "1.406", Mode::Cone);

    // A program that compares the whole tension with N_Rd comes to the same verdict.
    let design = corner.design(example_rod(16)).unwrap();
    assert_eq!(format!("{:.3}", 58.0 / design.n_rd().0), "1.406");
    assert!(design.group(Mode::Cone).eq([3]));
}

#[test]
fn nor_is_it_at_an_edge_by_the_simplified_method() {
    let pair = slab(300.0).method(Method::Simplified).rows(2, Mm(600.0)).shear_x(Kn(15.0));
    assert_used(pair.edge(Right, Mm(100.0)).edge(Top, Mm(80.0)), HST_M12, "1.127", Mode::Edge(Right));
}

#[test]
fn in_a_narrow_member_s_max_may_be_that_of_the_outer_anchors() {
    let mut row = slab(900.0).h_ef(Mm(400.0)).splitting_reinforcement(true).columns(3, Mm(200.0)).tension(Kn(44.0));
    row.concrete.class = C30_37;
    assert_used(between_edges(row, 100.0), example_rod(20), "1.59", Mode::Cone);
}

#[test]
fn shear_that_points_away_does_not_load_the_edge() {
    let away = slab(200.0).edge(Right, Mm(60.0)).shear_x(Kn(-15.0));
    assert_used(away, HST_M12, "0.645", Mode::PryOut);
    assert_eq!(away.design(HST_M12).unwrap().load(Mode::Edge(Right)), Some(Kn(0.0)));
    // The same holds before any load is given.
    let unloaded = slab(200.0).edge(Right, Mm(60.0)).angle(Degrees(180.0));
    assert_eq!(unloaded.design(HST_M12).unwrap().v_mode(), Mode::PryOut);
}

#[test]
fn nor_does_it_dilute_the_eccentricity() {
    let pair = slab(300.0).edge(Right, Mm(100.0)).plate(Mm(100.0), Mm(360.0)).rows(2, Mm(300.0));
    assert_used(pair.mz(KnM(4.455)).shear_x(Kn(-11.7)), HST_M16, "1.039", Mode::Edge(Right));
}

#[test]
fn shear_along_an_edge_is_shared_by_all_anchors() {
    let grid = |s_1| slab(200.0).edge(Right, Mm(70.0)).columns(2, Mm(s_1)).rows(2, Mm(150.0)).shear_y(Kn(30.0));
    assert_used(grid(150.0), HST_M12, "0.557", Mode::Edge(Right));
    // Below s_1 = c_1 the front row takes it all.
    let at_edge = |s_1| grid(s_1).edge(Right, Mm(80.0)).design(HST_M12).unwrap().ratio(Mode::Edge(Right)).unwrap();
    assert_near(at_edge(79.0), 2.0 * at_edge(80.0));
}

#[test]
fn an_anchor_slightly_out_of_line_stays_in_its_row() {
    let plate = slab(200.0).edge(Right, Mm(100.0)).plate(Mm(300.0), Mm(300.0)).shear_x(Kn(15.0));
    let places = [[100.0, 100.0], [99.5, -100.0], [-100.0, 100.0], [-100.0, -100.0]];
    let near_grid = places.iter().fold(plate, |plate, &[x, y]| plate.at(Mm(x), Mm(y)));
    assert_used(near_grid, HST_M12, "0.89", Mode::Edge(Right));
    assert!(near_grid.design(HST_M12).unwrap().warnings().eq([Note::RigidPlate]));
}

#[test]
fn the_groups_pry_out_stays_when_the_single_anchors_begins() {
    let pair = slab(400.0).h_ef(Mm(100.0)).plate(Mm(460.0), Mm(160.0)).columns(2, Mm(300.0));
    let used = |mz| {
        let design = pair.shear_x(Kn(35.0)).shear_y(Kn(35.0)).mz(KnM(mz)).design(example_rod(16)).unwrap();
        design.utilisation().unwrap()
    };
    assert!(used(7.4) > 1.0 && used(7.5) > used(7.4));
}

#[test]
fn a_pedestal_has_no_concrete_round_its_plate() {
    let grid = slab(500.0).columns(2, Mm(150.0)).rows(2, Mm(150.0)).plate(Mm(300.0), Mm(300.0)).tension(Kn(-4400.0));
    assert_used(between_edges(grid, 75.0), HST_M12, "2.93", Mode::Bearing);
}
