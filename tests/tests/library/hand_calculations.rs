//! Designs worked out by hand from the sheets' figures, in mm and kN.

use anchors::{
    ConcreteClass::*, Degrees, Design, Interaction, Kn, Method, Mm, Mode, Mode::*, Seismic, Side::*, TemperatureRange,
    catalogue::*,
};
use anchors_tests::assert_near;

use crate::{cracked, uncracked};

#[track_caller]
fn assert_modes(design: &Design, by_hand: &[(Mode, f32)]) {
    for &(mode, kn) in by_hand {
        assert_near(design.resistance(mode).unwrap().0, kn);
    }
}

fn errata(design: &Design) -> Vec<&'static str> {
    design.errata().map(|erratum| erratum.id()).collect()
}

#[test]
fn hst_at_an_edge() {
    // f_B = √(37/25) = 1.2166. Pull-out 8.0 f_B = 9.732.
    // Cone 14.1 f_B × 0.9857 × 0.9762 = 16.51, and pry-out 2.2 times that.
    // Splitting is the cone × (200/140)^(2/3) = 20.94.
    // Edge 8.3 f_B × (100/70)^1.5 × 0.05 (70/12)^1.68 × (12/100)^0.19 = 10.097 × 1.7075 × 0.9676 × 0.6684.
    // Utilisation ((5/9.732)^1.5 + (4/11.15)^1.5)^(2/3) = 0.6979, below (0.5137 + 0.3587) / 1.2.
    let design = cracked(C30_37, 200.0).edge(Right, Mm(100.0)).tension(Kn(5.0)).shear(Kn(4.0)).design(HST_M12).unwrap();
    assert_modes(
        &design,
        &[
            (SteelTension, 30.0),
            (PullOut, 9.732),
            (Cone, 16.51),
            (Splitting, 20.94),
            (SteelShear, 28.0),
            (PryOut, 36.31),
            (Edge(Right), 11.15),
        ],
    );
    assert_eq!((design.n_mode(), design.v_mode()), (PullOut, Edge(Right)));
    assert_near(design.utilisation().unwrap(), 0.6979);
    let (recommended_tension, _) = design.recommended().unwrap();
    assert_near(recommended_tension.0, 6.951);
    assert_eq!(errata(&design), ["hst-cracked-splitting", "hst-f-beta"]);
}

#[test]
fn hsa_f_pair_at_an_edge() {
    // Pull-out 2 × 16.7, with no f_B. One cone is 17.6 × 1.2166 = 21.41, and c is beyond c_cr,N.
    // Cone 2 × 21.41 × 0.5 (1 + 120/195) = 34.59.
    // Splitting 2 × 21.41 × 0.9885 × 0.9808 × 0.5 (1 + 120/312) × (160/140)^(2/3) = 31.42.
    // Edge 2 × 11.6 × 1.2166 × √(160/225) × (150/65)^1.5 × 0.5 (1 + 120/450) × 0.8544 × 0.6189 = 27.94.
    let design =
        uncracked(C30_37, 160.0).h_ef(Mm(65.0)).edge(Right, Mm(150.0)).rows(2, Mm(120.0)).design(HSA_F_M12).unwrap();
    assert_modes(&design, &[(PullOut, 33.4), (Cone, 34.59), (Splitting, 31.42), (PryOut, 69.17), (Edge(Right), 27.94)]);
    assert_near(design.per_anchor(Edge(Right)).unwrap().0, 13.97);
    assert_eq!(errata(&design), ["hsa-f-cone-label", "hsa-f-pull-out-strength"]);
}

#[test]
fn hsv_f_at_an_edge() {
    // f_B = √(40/25) = 1.2649, and not for pull-out. Cone 17.6 f_B = 22.26, with k = 1.
    // Splitting 22.26 × 0.9308 × 0.8846 × (160/130)^(2/3) = 21.05.
    // Edge (17.6 / 1.5) f_B × 0.8433 × 3.5056 × 0.8544 × 0.6189 = 23.20.
    let design = uncracked(C32_40, 160.0).h_ef(Mm(65.0)).edge(Left, Mm(150.0)).design(HSV_F_M12).unwrap();
    assert_modes(&design, &[(PullOut, 13.3), (Cone, 22.26), (Splitting, 21.05), (PryOut, 22.26), (Edge(Left), 23.20)]);
    assert_eq!(errata(&design), ["hsv-f-pry-out-span", "hsv-f-edge"]);
}

#[test]
fn hit_v_deeper_than_typical_in_range_ii() {
    // c_cr,N = 240, so f_1 f_2 = 0.85 × 0.75. Bond 50.3 × 1.2^0.1 × 160/125 × 0.6375 = 41.80.
    // One cone is 47.1 × √1.2 × 1.28^1.5 = 74.72. c_cr,sp = 4.6 × 160 - 1.8 × 240 = 304.
    // Splitting 74.72 × 0.8184 × 0.6974 = 42.64. Pry-out is twice the bond.
    // Edge 18.7 × √1.2 × 1.644 × 0.75^1.5 × 0.05 × 10^1.68 × (16/120)^0.19 = 35.70.
    let fastening = uncracked(C25_30, 240.0).h_ef(Mm(160.0)).temperature_range(TemperatureRange::II);
    let design = fastening.edge(Top, Mm(120.0)).angle(Degrees(30.0)).design(HIT_V_8_8_M16).unwrap();
    assert_modes(&design, &[(Bond, 41.80), (Cone, 47.63), (Splitting, 42.64), (PryOut, 83.60), (Edge(Top), 35.70)]);
}

#[test]
fn hit_tz_pair_in_dense_reinforcement() {
    // With c_cr,sp = 150, f_1 f_2 f_3 = 0.9 × 0.8333 × 0.7333 = 0.55. Bond 2 × 13.3 × 0.55.
    // With c_cr,N = 112.5 they give 0.7405. Cone 2 × 15.6 × 0.875 × 0.7405 = 20.22.
    // Pry-out 2 × min(20.22, 26.6 × 0.7405) = 39.40. Edge 2 × 3.1 × (100/75)^1.5 × 0.5 (1 + 140/300).
    let fastening = cracked(C20_25, 150.0).dense_reinforcement(true).edge(Right, Mm(100.0)).rows(2, Mm(140.0));
    let design = fastening.design(HIT_TZ_M12).unwrap();
    assert_modes(&design, &[(Bond, 14.63), (Cone, 20.22), (PryOut, 39.40), (Edge(Right), 7.000)]);
    assert!(errata(&design).contains(&"hit-tz-pull-out"));
}

#[test]
fn only_the_nearest_anchors_carry_shear_to_an_edge() {
    // A pair across the edge gives the single anchor's 11.15. Along it, a spacing counts up to 3 c.
    let fastening = cracked(C30_37, 200.0).edge(Right, Mm(100.0));
    assert_modes(&fastening.columns(2, Mm(150.0)).design(HST_M12).unwrap(), &[(Edge(Right), 11.15)]);
    assert_modes(
        &fastening.rows(3, Mm(150.0)).filled_clearance(true).design(HST_M12).unwrap(),
        &[(Edge(Right), 11.15 * 2.0)],
    );
    let wide = fastening.rows(2, Mm(900.0)).design(HST_M12).unwrap();
    assert_modes(&wide, &[(Edge(Right), 11.15 * 2.0)]);
    assert!(errata(&wide).contains(&"hst-f-4-cap"));
}

#[test]
fn a_corner() {
    // Cone 14.1 × (185 × 205 / 210²) × (0.7 + 0.3 × 80/105) = 11.26.
    // Right: V0 = 1.7 × 12^0.0935 × 70^0.0684 × 5 × 80^1.5 = 10,263 N,
    //   × (220 × 120 / (4.5 × 80²)) × (0.7 + 0.3 × 100/120) / 1.5 = 5.958.
    // Top: V0 = 13,818 N, × (230 × 150 / (4.5 × 100²)) × (0.7 + 0.3 × 80/150) × 2.5 / 1.5 = 15.18.
    let fastening = cracked(C20_25, 200.0).edge(Right, Mm(80.0)).edge(Top, Mm(100.0)).angle(Degrees(0.0));
    let edges = [(Edge(Right), 5.958), (Edge(Top), 15.18)];
    let full = fastening.method(Method::Full).design(HST_M12).unwrap();
    assert_modes(&full, &[(Cone, 11.26), (PryOut, 24.77), edges[0], edges[1]]);
    // The sheet's factors miss the corner in shear, and are capped. Their cone is lower already:
    // 14.1 × 0.9286 × 0.8810 × 0.9857 × 0.9762 = 11.10.
    assert_modes(&fastening.design(HST_M12).unwrap(), &[(Cone, 11.10), edges[0], edges[1]]);
}

#[test]
fn a_narrow_member() {
    // Cone and splitting 19.7 × (210 × 140 / 210²) × (0.7 + 0.3 × 70/105) = 11.82.
    // c'_1 = 140/1.5 = 93.33, so V0 = 2.4 × 12^0.0866 × 70^0.0663 × 5 × 93.33^1.5 = 17,788 N,
    //   × (140 × 140 / (4.5 × 93.33²)) × (0.7 + 0.3 × 70/140) / 1.5 = 5.040.
    let fastening = uncracked(C20_25, 140.0).edge(Top, Mm(70.0)).edge(Bottom, Mm(70.0)).edge(Right, Mm(120.0));
    let design = fastening.angle(Degrees(0.0)).method(Method::Full).design(HST_M12).unwrap();
    assert_modes(&design, &[(Cone, 11.82), (Splitting, 11.82), (Edge(Right), 5.040)]);
}

#[test]
fn between_close_edges_the_simplified_cone_is_capped() {
    // One cone is 47.1 × 1.6^1.5 = 95.32. At c = 0.3 c_cr the factors give (0.79 × 0.65)² = 0.264,
    // and the areas 0.3 × 0.79 = 0.237.
    let fastening = uncracked(C20_25, 400.0).h_ef(Mm(200.0)).temperature_range(TemperatureRange::I);
    assert_modes(
        &fastening.edge(Top, Mm(90.0)).edge(Bottom, Mm(90.0)).design(HIT_V_8_8_M16).unwrap(),
        &[(Cone, 22.59)],
    );
}

#[test]
fn a_bonded_group_of_four() {
    // γ = 1.5. τ_ucr = 54,500 × 1.5 / (π × 16 × 125) = 13.01, so s_cr,Np = 320 √(13.01/7.5) = 421.5.
    // τ = 5.992, g0 = 2 - (16 τ / (2.3 √4000))^1.5 = 1.465, ψ_g = 1.465 - √(200/421.5) × 0.465 = 1.1447.
    // Bond 25.1 × 1.28 × (621.5 × 571.5 / 421.5²) × ψ_g = 73.52.
    // Cone 33.5 × 1.28^1.5 × (680 × 630 / 480²) = 90.20. Pry-out 2 × 25.1 × 1.28 × 1.8594 = 119.5.
    let fastening = cracked(C20_25, 300.0).h_ef(Mm(160.0)).temperature_range(TemperatureRange::I).method(Method::Full);
    let design = fastening.columns(2, Mm(200.0)).rows(2, Mm(150.0)).design(HIT_V_8_8_M16).unwrap();
    assert_modes(&design, &[(SteelTension, 336.0), (Bond, 73.52), (Cone, 90.20), (SteelShear, 201.6), (PryOut, 119.5)]);
}

#[test]
fn steel_in_both_directions_combines_by_squares_in_the_full_method() {
    // HIT-V 5.8 M8 has 12.0 and 7.2 in steel. With ratios of 0.6 and 0.75: √(0.36 + 0.5625) = 0.9605,
    // where the simplified method gives (0.4648 + 0.6495)^(2/3) = 1.0748.
    let fastening =
        uncracked(C20_25, 200.0).h_ef(Mm(80.0)).temperature_range(TemperatureRange::I).tension(Kn(7.2)).shear(Kn(5.4));
    let simplified = fastening.design(HIT_V_5_8_M8).unwrap();
    let full = fastening.method(Method::Full).design(HIT_V_5_8_M8).unwrap();
    assert_near(full.utilisation().unwrap(), 0.9605);
    assert_near(simplified.utilisation().unwrap(), 1.0748);
    assert_eq!((full.passes(), simplified.passes()), (true, false));
}

#[test]
fn a_lever_arm() {
    // f_yk/f_uk = 0.8, so γ = 1.25. V = 105 × (1 - 6/30) / (25 × 1.25) = 2.688.
    // With the loads over u: (0.75/u)^1.5 + (2 / (3.36 (u - 0.2)))^1.5 = 1 at u = 1.1657.
    let fastening = cracked(C20_25, 200.0).lever_arm(Mm(25.0)).method(Method::Full).shear(Kn(2.0));
    let design = fastening.tension(Kn(6.0)).design(HST_M12).unwrap();
    assert_modes(&design, &[(SteelShear, 2.688)]);
    assert_near(design.utilisation().unwrap(), 1.1657);
    assert_near(fastening.design(HST_M12).unwrap().utilisation().unwrap(), 2.0 / 3.36);
    // Never above V_Rd,s.
    assert_modes(&fastening.lever_arm(Mm(1.0)).design(HST_M12).unwrap(), &[(SteelShear, 28.0)]);
    // HST M24 has f_yk/f_uk = 451/530 above 0.8, so γ = 1.5. HST-R M20 has 650/450 = 1.444.
    let fastening = cracked(C20_25, 300.0).lever_arm(Mm(50.0));
    assert_modes(&fastening.design(HST_M24).unwrap(), &[(SteelShear, 595.0 / 50.0 / 1.5)]);
    assert_modes(&fastening.design(HST_R_M20).unwrap(), &[(SteelShear, 422.0 / 50.0 / 1.4444)]);
}

#[test]
fn a_seismic_pair() {
    // Steel 2 × 45/1.5. Pull-out 0.85 × 2 × 10.0/1.5, with no f_B.
    // The static cone is 2 × 16.51 × 0.5 (1 + 150/210) = 28.30, and the static edge 11.15 × 1.5 = 16.73.
    // Cone 0.75 × 28.30, and splitting (200/140)^(2/3) times that.
    // Steel 0.5 × 0.85 × 2 × 21/1.25. Pry-out 0.5 × 0.75 × 2.2 × 28.30. Edge 0.5 × 0.85 × 16.73.
    let fastening = uncracked(C30_37, 200.0)
        .edge(Right, Mm(100.0))
        .rows(2, Mm(150.0))
        .seismic(Seismic::C2)
        .tension(Kn(5.0))
        .shear(Kn(2.0));
    let design = fastening.design(HST_M12).unwrap();
    assert_modes(
        &design,
        &[
            (SteelTension, 60.0),
            (PullOut, 11.33),
            (Cone, 21.22),
            (Splitting, 21.22 * 1.2684),
            (SteelShear, 14.28),
            (PryOut, 23.34),
            (Edge(Right), 7.109),
        ],
    );
    assert_eq!((design.interaction(), design.recommended()), (Interaction::Linear, None));
    assert_near(design.utilisation().unwrap(), 5.0 / 11.333 + 2.0 / 7.109);
    assert_modes(
        &fastening.filled_clearance(true).design(HST_M12).unwrap(),
        &[(Cone, 21.22), (SteelShear, 28.56), (Edge(Right), 14.22)],
    );
    let moved = HST_M12.displacements(Seismic::C2).unwrap();
    assert_eq!(
        (moved.tension, moved.shear, moved.tension_dls, moved.shear_dls),
        (Mm(15.9), Mm(7.9), Some(Mm(6.7)), Some(Mm(5.3)))
    );
}

#[test]
fn a_single_anchor_in_category_c1() {
    // Pull-out 10.7/1.5. Cone 0.85 × 14.1. Steel 0.5 × 27/1.25. Pry-out 0.5 × 0.85 × 2.2 × 14.1.
    let fastening = cracked(C20_25, 200.0).seismic(Seismic::C1);
    assert_modes(
        &fastening.design(HST_M12).unwrap(),
        &[(PullOut, 7.133), (Cone, 11.985), (SteelShear, 10.8), (PryOut, 13.18)],
    );
    // 69/1.5 = 46.0 would be above the static 44.2.
    assert_modes(&fastening.design(HST_R_M16).unwrap(), &[(SteelTension, 44.2)]);
}
