//! Each condition, with figures worked out by hand in mm and kN.

use anchors::{ConcreteClass::C20_25, Mode::*, Side::*, catalogue::*, *};
use anchors_tests::assert_near;

const CRACKED: Fastening = Fastening::new(Concrete::cracked(C20_25), Mm(200.0));

fn kn(fastening: Fastening, anchor: Anchor, mode: Mode) -> f32 {
    fastening.design(anchor).unwrap().resistance(mode).unwrap().0
}

fn warnings(fastening: Fastening) -> Vec<Note> {
    fastening.design(HST_M12).unwrap().warnings().collect()
}

fn refusal(fastening: Fastening) -> String {
    fastening.design(HST_M12).unwrap_err().to_string()
}

#[test]
fn an_ordinary_fastening_has_no_warning() {
    let square = CRACKED.columns(2, Mm(150.0)).rows(2, Mm(150.0)).edge(Right, Mm(100.0));
    assert_eq!(warnings(square.tension(Kn(5.0)).shear(Kn(4.0))), []);
}

#[test]
fn cracked_concrete_splits_unless_reinforcement_is_declared() {
    // c_cr,sp = 4.6 × 160 - 1.8 × 220 = 340. One cracked cone is 73.0 × (160/210)^1.5 = 48.55.
    // Splitting 48.55 × (1060 × 1160 / 680²) × (0.7 + 0.3 × 240/340) = 117.7.
    // Non-cracked it is 102.5 / 73.0 times that. As there, a bonded anchor gets no ψ_h,sp, which would be 1.012.
    let group = |concrete| {
        let f = Fastening::new(concrete, Mm(220.0)).columns(2, Mm(480.0)).rows(2, Mm(480.0)).edge(Right, Mm(240.0));
        f.h_ef(Mm(160.0)).temperature_range(TemperatureRange::I).method(Method::Full)
    };
    let (cracked, uncracked) = (group(Concrete::cracked(C20_25)), group(Concrete::uncracked(C20_25)));
    let designs = [cracked, uncracked, cracked.splitting_reinforcement(true)].map(|f| f.design(HIT_V_8_8_M24).unwrap());
    assert_eq!(designs.map(|design| (10.0 * design.n_rd().0).round()), [1177.0, 1653.0, 1929.0]);
    assert_eq!((designs[0].n_mode(), designs[2].resistance(Splitting)), (Splitting, None));
    assert!(designs[0].notes().any(|note| note == Note::SplittingGoverns));
}

#[test]
fn with_hole_clearance_only_two_of_a_row_count_at_an_edge() {
    // V0 = 1.7 × 12^0.0837 × 70^0.0654 × 5 × 100^1.5 = 13,818 N, over 1.5. At 300 mm each anchor adds a whole one.
    let row = |count| CRACKED.rows(count, Mm(300.0)).edge(Right, Mm(100.0)).angle(Degrees(0.0)).method(Method::Full);
    for count in [2, 3, 4, 6] {
        assert_near(kn(row(count), HST_M12, Edge(Right)), 2.0 * 9.212);
        assert_near(row(count).design(HST_M12).unwrap().per_anchor(Edge(Right)).unwrap().0, 9.212);
        assert_near(kn(row(count).filled_clearance(true), HST_M12, Edge(Right)), f32::from(count) * 9.212);
    }
    assert_eq!(warnings(row(2)), []);
    assert_eq!(warnings(row(3)), [Note::GroupAtEdge]);
    assert_eq!(warnings(row(3).tension(Kn(1.0))), []);
    assert_eq!(warnings(row(6).filled_clearance(true)), [Note::UnusualLayout]);
    // Three in line toward the edge are not covered either.
    assert_eq!(warnings(CRACKED.columns(3, Mm(150.0)).edge(Right, Mm(100.0))), [Note::GroupAtEdge]);
}

#[test]
fn clearance_stops_mattering_at_ten_depths_or_sixty_diameters() {
    // For HST M12, 60 d = 720 is the greater. Three anchors are 3c + 600 wide, and two 3c + 300.
    let at = |c| CRACKED.rows(3, Mm(300.0)).edge(Right, Mm(c));
    assert_near(kn(at(720.0), HST_M12, Edge(Right)) / kn(at(719.99), HST_M12, Edge(Right)), 2760.0 / 2460.0);
    assert_eq!(warnings(at(720.0)), []);
    // For HIT-V M10 at 150 mm, 10 h_ef = 1500 is.
    let deep = |c| kn(at(c).h_ef(Mm(150.0)).temperature_range(TemperatureRange::I), HIT_V_8_8_M10, Edge(Right));
    assert_near(deep(1500.0) / deep(1499.99), 5100.0 / 4800.0);
}

#[test]
fn a_gap_or_thick_grout_gives_a_lever_arm() {
    // l = 10 + 20/2 + 12/2 = 26, and 105 / (26 × 1.25) = 3.231.
    let plate = CRACKED.plate_thickness(Mm(20.0));
    for f in [plate.stand_off(Mm(10.0)), plate.grout(Mm(10.0))] {
        assert_eq!(f.design(HST_M12).unwrap().lever_arm(), Some(Mm(26.0)));
        assert_near(kn(f, HST_M12, SteelShear), 3.231);
        assert_eq!(warnings(f.edge(Right, Mm(100.0))), [Note::LeverArmAtEdge]);
    }
    // A gap counts however small it is, and grout only above d/2.
    assert_near(kn(plate.stand_off(Mm(2.0)), HST_M12, SteelShear), 105.0 / 18.0 / 1.25);
    assert_eq!([plate.grout(Mm(6.0)), plate.stand_off(Mm(0.0))].map(|f| kn(f, HST_M12, SteelShear)), [28.0; 2]);
}

#[test]
fn a_lever_arm_that_cannot_be_worked_out_is_refused() {
    let plate = CRACKED.plate_thickness(Mm(20.0));
    for (f, words) in [
        (CRACKED.stand_off(Mm(10.0)), "the plate thickness is needed"),
        (CRACKED.grout(Mm(10.0)), "the plate thickness is needed"),
        (CRACKED.lever_arm(Mm(0.026)), "lever arm 0.026 mm is not a number from 1 to"),
        (plate.stand_off(Mm(0.01)), "stand-off 0.01 mm is not a number from 1 to"),
        (plate.stand_off(Mm(10.0)).lever_arm(Mm(26.0)), "the stand-off and the lever arm are both given"),
        (plate.stand_off(Mm(10.0)).grout(Mm(10.0)), "the stand-off and the grout thickness are both given"),
        (plate.stand_off(Mm(10.0)).seismic(Seismic::C1), "the seismic data do not cover shear on a lever arm"),
        (plate.grout(Mm(10.0)).seismic(Seismic::C1), "the seismic data do not cover shear on a lever arm"),
    ] {
        assert!(refusal(f).starts_with(words), "{}", refusal(f));
    }
}

#[test]
fn an_earthquake_reverses_the_shear() {
    // Toward the edge 0.5 × 9.165 carries 8 kN at 1.75. Away from it the steel's 0.5 × 21/1.25 governs: 0.95.
    let f = CRACKED.edge(Right, Mm(100.0)).seismic(Seismic::C2).max_displacement(Mm(10.0));
    let away = [f.shear(Kn(8.0)).angle(Degrees(180.0)), f.shear(Kn(8.0)).angle(Degrees(-180.0)), f.shear_x(Kn(-8.0))];
    for f in away {
        assert_near(f.design(HST_M12).unwrap().utilisation().unwrap(), 8.0 / 8.4);
        assert_eq!(warnings(f), [Note::ReversedFails]);
    }
    assert_near(f.shear_x(Kn(8.0)).design(HST_M12).unwrap().utilisation().unwrap(), 8.0 / (0.5 * 9.165));
    assert_eq!(warnings(f.shear_x(Kn(-4.0))), []);
}

#[test]
fn a_limit_on_displacement_scales_each_direction_by_its_own() {
    // HST M12 moves 6.7 in tension and 5.3 in shear. Pull-out is 10/1.5, and steel in shear 8.4.
    let f = CRACKED.seismic(Seismic::C2);
    for (limit, tension, shear) in [(3.0, 3.0 / 6.7, 3.0 / 5.3), (6.0, 6.0 / 6.7, 1.0), (6.7, 1.0, 1.0)] {
        let design = f.max_displacement(Mm(limit)).design(HST_M12).unwrap();
        assert_near(design.n_rd().0, 10.0 / 1.5 * tension);
        assert_near(design.v_rd().0, 8.4 * shear);
        assert_eq!(design.warnings().count(), 0);
    }
    assert_eq!(warnings(f), [Note::DisplacementUnchecked]);
    for unchecked in [CRACKED, CRACKED.seismic(Seismic::C1)] {
        assert_eq!(warnings(unchecked.max_displacement(Mm(3.0))), [Note::DisplacementUnused]);
    }
}

#[test]
fn an_anchor_shallower_than_40_mm_has_a_warning() {
    let f = Fastening::new(Concrete::uncracked(C20_25), Mm(200.0));
    let is_warned = |h_ef| f.h_ef(Mm(h_ef)).design(HSA_M8).unwrap().warnings().any(|note| note == Note::Shallow);
    assert_eq!([30.0, 40.0].map(is_warned), [true, false]);
}

#[test]
fn between_three_close_edges_the_cone_is_a_shallower_one() {
    // One cone is 47.1 × 1.6^1.5 = 95.32, with c_cr = 300. At 90 mm h'_ef = 60, and the whole cone of that
    // depth forms: 95.32 × 0.3^1.5. With a pair 360 apart h'_ef = 120: 95.32 × 0.6^1.5 × (630 × 180 / 360²) × 0.85
    // = 32.95, but neither may carry more than the end anchor alone. Up to 180 mm apart, h'_ef stays 60.
    let f = Fastening::new(Concrete::uncracked(C20_25), Mm(400.0)).h_ef(Mm(200.0)).method(Method::Full);
    let f = f.temperature_range(TemperatureRange::I).edge(Top, Mm(90.0)).edge(Bottom, Mm(90.0)).edge(Right, Mm(90.0));
    assert_near(kn(f, HIT_V_8_8_M16, Cone), 15.66);
    assert_near(kn(f.columns(2, Mm(360.0)), HIT_V_8_8_M16, Cone), 2.0 * 15.66);
    assert_near(kn(f.columns(2, Mm(180.0)), HIT_V_8_8_M16, Cone), 2.0 * 15.66);
    assert_near(kn(f.columns(2, Mm(90.0)), HIT_V_8_8_M16, Cone), 1.5 * 15.66);
    // An edge beyond c_cr is not one of the three.
    assert_near(kn(f.edge(Left, Mm(301.0)), HIT_V_8_8_M16, Cone), 15.66);
}
