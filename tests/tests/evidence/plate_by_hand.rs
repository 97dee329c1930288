//! Model-made hand calculations of plates. The anchor is an M16 rod 125 mm deep in cracked C20/25,
//! with a cone of 32.083 kN and s_cr = 375 mm.

use anchors::{ConcreteClass::*, Mode::*, *};
use anchors_tests::assert_near;

use crate::{cracked, kn, made_up::rod, placed, tensions};

const CONE: f32 = 32.083;

fn slab() -> Fastening {
    cracked(C20_25, 400.0).h_ef(Mm(125.0)).sustained(0.0)
}

fn square() -> Fastening {
    placed(slab(), [200.0, 200.0], &[[-70.0, -70.0], [70.0, -70.0], [-70.0, 70.0], [70.0, 70.0]])
}

#[track_caller]
fn design(f: Fastening) -> Design {
    f.design(rod(16, &[])).unwrap()
}

#[track_caller]
fn assert_tensions(design: &Design, by_hand: &[f32]) {
    assert_eq!(tensions(design).len(), by_hand.len());
    tensions(design).into_iter().zip(by_hand).for_each(|(ours, &by_hand)| assert_near(ours, by_hand));
}

#[test]
fn compression_alone_is_checked_on_the_concrete() {
    // f_cd = 13.33 N/mm², on 40,000 mm².
    let [light, noted, crushing] = [-400.0, -800.0, -2000.0].map(|n| design(square().tension(Kn(n))));
    assert_tensions(&light, &[0.0; 4]);
    assert_near(light.bearing().unwrap().stress.0, 10.0);
    assert_near(light.utilisation().unwrap(), 10.0 / 40.0);
    assert_eq!([light, noted, crushing].map(|d| d.passes()), [true, true, false]);
    assert_eq!(noted.notes().count(), light.notes().count() + 1);
    assert_eq!(crushing.governing_mode(), Some(Bearing));
}

#[test]
fn a_plate_bears_only_on_the_member() {
    // Of 400 mm, 100 overhang. The load is 50 mm off the centre of the other 300, on the edge of
    // their kern, so the stress is twice the mean.
    let f = placed(slab(), [400.0, 100.0], &[[0.0, 0.0]]).edge(Side::Right, Mm(100.0));
    let d = design(f.tension(Kn(-30.0)));
    assert_near(d.bearing().unwrap().stress.0, 2.0);
    assert!(d.compressed_zone().all(|corner| corner.x.0 <= 100.0));
}

#[test]
fn moments_follow_the_right_hand_rule() {
    // 40 kN at x = -7 and y = 14: each has 10 ± 1 ± 2.
    let d = design(square().tension(Kn(40.0)).mx(KnM(0.56)).my(KnM(0.28)));
    assert_tensions(&d, &[9.0, 7.0, 13.0, 11.0]);
    assert_near(kn(&d, Cone), CONE * (515.0_f32 / 375.0).powi(2) / (1.0 + 14.0 / 375.0) / (1.0 + 28.0 / 375.0));
    assert_near(d.ratio(SteelTension).unwrap(), 13.0 / 83.733);
    // 1.4 kNm over Σ r² = 39,200 mm² gives 2.5 kN each way.
    let corner = design(square().mz(KnM(1.4))).anchor_forces().last().unwrap();
    assert_near(corner.shear_x.0, -2.5);
    assert_near(corner.shear_y.0, 2.5);
}

#[test]
fn the_area_is_the_union_of_the_squares() {
    // An L whose centroid is the centre: 525² - 150².
    let f = placed(slab(), [300.0, 300.0], &[[-50.0, -50.0], [100.0, -50.0], [-50.0, 100.0]]);
    assert_near(kn(&design(f.tension(Kn(30.0))), Cone), CONE * 1.8);
}

#[test]
fn anchors_far_apart_are_separate_groups() {
    // Over a stand-off, 30 kN at the centre give each 10. The pair has 20 kN on 475 / 375 of a cone.
    let f = placed(slab(), [900.0, 200.0], &[[-200.0, -50.0], [-200.0, 50.0], [400.0, 0.0]]);
    let d = design(f.tension(Kn(30.0)));
    assert_near(d.load(Cone).unwrap().0, 20.0);
    assert_near(kn(&d, Cone), CONE * 475.0 / 375.0);
}

#[test]
fn over_a_stand_off_anchors_push() {
    let d = design(square().stand_off(Mm(20.0)).plate_thickness(Mm(24.0)).mx(KnM(2.8)).shear_x(Kn(4.0)));
    assert_tensions(&d, &[-10.0, -10.0, 10.0, 10.0]);
    // No concrete is pressed, so there is no ψ_M.
    assert_near(kn(&d, Cone), CONE * 515.0 / 375.0);
    // l = 20 + 12 + 8. I = 157² / 4π = 1,961.5 mm⁴, so N_cr = π² × 210 × 1,961.5 / 80² = 635.2 kN.
    // λ = √(1.2 × 83.733 / 635.2) = 0.3977, Φ = 0.6275 and χ = 0.8985.
    assert_near(d.per_anchor(Buckling).unwrap().0, 75.24);
    // Each carries 1 kN of shear, and those that push bend first.
    assert_near(d.ratio(SteelShear).unwrap(), 1.0 / (266.0 * (1.0 - 10.0 / 75.24) / 40.0 / 1.25));
    // Steel is checked when it is pushed, too.
    assert!(!design(square().stand_off(Mm(20.0)).plate_thickness(Mm(24.0)).tension(Kn(-400.0))).passes());
}

#[test]
fn pry_out_with_torsion() {
    // 20 kN act 20 mm off centre, and all four push much the same way.
    let d = design(square().shear_x(Kn(20.0)).mz(KnM(0.4)));
    assert_near(kn(&d, PryOut), 2.0 * CONE * (515.0_f32 / 375.0).powi(2) / (1.0 + 40.0 / 375.0));
    // Torsion alone: 3.536 kN on one, whose area ends halfway to its neighbours.
    let d = design(square().mz(KnM(1.4)));
    assert_near(d.ratio(PryOut).unwrap(), 3.5355 / (2.0 * CONE * (257.5_f32 / 375.0).powi(2)));
}

#[test]
fn shear_at_the_centre_twists_a_group_that_is_off_centre() {
    let f = placed(slab(), [400.0, 100.0], &[[50.0, 0.0], [150.0, 0.0]]);
    let shears: Vec<_> = design(f.shear_y(Kn(2.0))).anchor_forces().map(|force| force.shear_y.0).collect();
    assert_near(shears[0], 3.0);
    assert_near(shears[1], -1.0);
}

#[test]
fn suggestions_move_the_plate_with_its_anchors_and_find_own_sizes() {
    let grid = slab().plate(Mm(200.0), Mm(200.0)).columns(2, Mm(140.0));
    // 50 kN need 32.083 (1 + s / 375), so s = 209.4. A larger rod has the same cone, which is 50.25 kN at 139 mm.
    let (d, sizes) = (design(grid.tension(Kn(50.0))), [rod(12, &[]), rod(20, &[]), rod(30, &[])]);
    let phrases: Vec<_> = d.remedies_among(&sizes).map(|remedy| remedy.to_string()).collect();
    assert_eq!(
        phrases[1..3],
        ["Test rod M20 at a depth of 139 mm", "a spacing of 210 mm in x, on a plate of 270 x 200 mm"]
    );
    let d = design(placed(slab(), [200.0, 200.0], &[[-70.0, 0.0], [70.0, 0.0]]).tension(Kn(50.0)));
    let spread = d.remedies().find(|remedy| remedy.change() == Change::Spacing).unwrap();
    assert_eq!(spread.to_string(), "anchors further apart, at (-105, 0) (105, 0), on a plate of 300 x 300 mm");
}
