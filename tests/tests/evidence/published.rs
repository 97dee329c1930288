//! Results of other programs, all at second hand. `docs/base-plate.md` lists them.
//!
//! Forces must agree within 0.2% or the printed rounding, and so must resistances.

use anchors::{ConcreteClass::*, Mode::*, *};

use crate::{
    cracked, kn,
    made_up::{rod, stud},
    placed, tensions,
};

/// `printed` is text, so that its last digit is known.
#[track_caller]
fn assert_printed(ours: f32, printed: &str) {
    let decimals = printed.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let theirs: f32 = printed.parse().unwrap();
    let slack = (0.002 * theirs.abs()).max(0.5 * 0.1_f32.powi(decimals as i32));
    assert!((ours - theirs).abs() <= slack, "calculated {ours}, published {printed}");
}

#[track_caller]
fn assert_all(ours: impl IntoIterator<Item = f32>, printed: &str) {
    let (ours, printed): (Vec<_>, Vec<_>) = (ours.into_iter().collect(), printed.split(' ').collect());
    assert_eq!(ours.len(), printed.len());
    for (ours, printed) in ours.into_iter().zip(printed) {
        assert_printed(ours, printed);
    }
}

fn compression(design: &Design) -> f32 {
    design.bearing().unwrap().compression.0
}

fn each(design: &Design, mode: Mode) -> f32 {
    design.per_anchor(mode).unwrap().0
}

/// The value of a step in the working of `mode`.
#[track_caller]
fn step(design: &Design, mode: Mode, symbol: &str) -> f32 {
    let working = design.calculation(mode).unwrap();
    let found = working.steps().iter().find(|step| step.symbol() == symbol);
    found.unwrap_or_else(|| panic!("no {symbol} in {working:?}")).value()
}

fn steps<const N: usize>(design: &Design, mode: Mode, symbols: [&str; N]) -> [f32; N] {
    symbols.map(|symbol| step(design, mode, symbol))
}

/// The exponents a and b, V0_Rk,c, and the projected area at `c_1`.
fn edge_figures(design: &Design, side: Side, c_1: f32) -> [f32; 4] {
    let [v_0, d_a, l_b, area] = steps(design, Edge(side), ["V0", "d^a", "l_f^b", "A/A0"]);
    let (d, l_f) = (f32::from(design.anchor().size()), design.setting().h_ef().0);
    [d_a.log(d), l_b.log(l_f), v_0 * d_a * l_b, area * 4.5 * c_1 * c_1]
}

/// Hilti PROFIS Engineering 3.1.38 with the Danish annex, as quoted in `app/src/core/profis.test.ts` of
/// <https://github.com/simonhansen8/Befaestning-i-beton>. The rods' data are from there too.
mod danish {
    use super::*;

    fn design(f: Fastening, d: u8, h_ef: f32) -> Design {
        f.h_ef(Mm(h_ef)).gamma_c(1.45).sustained(0.0).design(rod(d, &["\"γ_Ms,V\",-,1.35"])).unwrap()
    }

    #[test]
    fn b26_one_row_under_a_moment() {
        let f = placed(cracked(C25_30, 270.0), [250.0, 220.0], &[[-75.0, 0.0], [75.0, 0.0]]);
        let d = design(f.shear_y(Kn(-50.2)).mx(KnM(5.5)), 30, 200.0);
        assert_all(tensions(&d), "30.271 30.271");
        assert_all(d.anchor_forces().map(|force| force.shear.0), "25.1 25.1");
        assert_all([compression(&d), step(&d, Cone, "ψ_M")], "60.541 1.697");
        assert_all([each(&d, SteelTension), each(&d, SteelShear)], "299.2 166.222");
        assert_all([Bond, Cone, PryOut].map(|mode| kn(&d, mode)), "157.855 159.321 187.749");
    }

    #[test]
    fn heb100_two_of_four_in_tension() {
        let f = cracked(C25_30, 400.0).plate(Mm(240.0), Mm(190.0)).columns(2, Mm(190.0)).rows(2, Mm(130.0));
        let d = design(f.mx(KnM(5.5)), 12, 90.0);
        assert!(d.anchor_forces().all(|force| (force.tension.0 == 0.0) == (force.y.0 < 0.0)));
        assert_all(tensions(&d).into_iter().filter(|&force| force > 0.0), "18.542 18.542");
        assert_all(
            [compression(&d), each(&d, SteelTension), kn(&d, Bond), kn(&d, Cone)],
            "37.083 44.933 38.727 38.623",
        );
    }

    #[test]
    fn b12_eight_with_torsion_and_no_contact() {
        let places = [-105.0, 105.0].map(|y| [-255.0, -85.0, 85.0, 255.0].map(|x| [x, y]));
        let f = placed(cracked(C30_37, 250.0), [600.0, 300.0], places.as_flattened()).tension(Kn(169.0));
        let d = design(f.shear_x(Kn(81.0)).shear_y(Kn(-1.0)).mx(KnM(3.38)).my(KnM(8.1)).mz(KnM(-1.62)), 20, 205.0);
        assert_all(tensions(&d), "24.248 19.484 14.719 9.954 32.296 27.531 22.766 18.002");
        assert_all(d.anchor_forces().map(|force| force.shear.0), "9.723 9.677 9.686 9.751 10.620 10.579 10.587 10.646");
        assert_all([compression(&d), each(&d, SteelTension), each(&d, SteelShear)], "0.000 130.667 72.593");
        assert_all([Bond, Cone, PryOut].map(|mode| kn(&d, mode)), "175.178 170.175 393.088");
    }

    /// Its two blocks of four stand exactly s_cr apart, and count as one group.
    #[test]
    fn g10_seven_of_eight_in_tension() {
        let places = [-90.0, 90.0].map(|x| [270.0, 180.0, -180.0, -270.0].map(|y| [x, y]));
        let f = placed(cracked(C30_37, 250.0), [290.0, 640.0], places.as_flattened()).tension(Kn(72.0));
        let d = design(f.shear_x(Kn(31.0)).shear_y(Kn(-54.0)).mx(KnM(10.8)).my(KnM(6.2)), 20, 120.0);
        assert_all(tensions(&d), "21.943 20.282 13.639 11.978 9.152 7.491 0.847 0.000");
        assert_printed(compression(&d), "13.331");
        d.anchor_forces().for_each(|force| assert_printed(force.shear.0, "7.783"));
        assert_all([Bond, Cone, PryOut].map(|mode| kn(&d, mode)), "119.299 88.668 286.759");
    }

    /// The screw's stress area is not published, and was fitted to the compression.
    #[test]
    fn angle_of_three_separate_cones() {
        let f = cracked(C35_45, 200.0).plate(Mm(1500.0), Mm(60.0)).columns(3, Mm(500.0)).gamma_c(1.45);
        let screw = stud(10, 50.15, &["A_s,mm2,68.8", "γ_inst,-,1.2"]);
        let d = f.shear_y(Kn(-8.8)).mx(KnM(0.352)).design(screw).unwrap();
        assert_all(tensions(&d), "4.226 4.226 4.226");
        let at = d.bearing().unwrap().at;
        assert_all([compression(&d), at.x.0, at.y.0, step(&d, Cone, "ψ_M")], "12.677 0.0 -27.8 1.631");
        assert_all([d.load(Cone).unwrap().0, kn(&d, Cone)], "4.226 15.164");
    }
}

/// fischer C-FIX 1.117: <https://www.scribd.com/document/693244831/Anchor-design-Landscape>.
#[test]
fn one_anchor_off_centre_is_pried() {
    let f = placed(cracked(C50_60, 200.0), [250.0, 150.0], &[[0.0, 10.0]]).tension(Kn(12.15));
    assert_all(tensions(&f.design(catalogue::HST_M12).unwrap()), "14.07");
    // C-FIX takes E_c = 37,000 N/mm² here. Only E_s A_s / E_c counts, so a smaller area stands for it.
    let d = f.design(stud(12, 70.0, &[&format!("A_s,mm2,{}", 84.3 * 30.0 / 37.0)])).unwrap();
    let bearing = d.bearing().unwrap();
    assert_all([tensions(&d)[0], compression(&d), bearing.at.x.0, bearing.at.y.0], "14.07 1.92 0 73");
    assert_all([bearing.stress.0, bearing.stress.0 / 37.0], "2.8 0.07");
}

/// Hilti's guide to concrete breakout in shear under ACI 318, October 2025, pages 63 to 68:
/// <https://viewer.joomag.com/design-guide-for-considering-concrete-breakout-in-shear-using-aci-318-anchoring-to-concrete-provisions-october-2025/0323980001758646474>.
/// Here an inch is 25 mm, and a pound 1 N.
mod shear_guide {
    use super::*;

    const C_1: f32 = 300.0;

    fn design(pounds: f32, inch_pounds: f32) -> Design {
        let f = cracked(C20_25, 600.0).plate(Mm(700.0), Mm(350.0)).columns(4, Mm(200.0)).rows(2, Mm(250.0));
        let f = f.edge(Side::Bottom, Mm(C_1)).filled_clearance(true).h_ef(Mm(150.0));
        f.shear_y(Kn(pounds / 1000.0)).mz(KnM(25e-6 * inch_pounds)).design(rod(16, &[])).unwrap()
    }

    #[test]
    fn eccentric_shear() {
        let (d, edge) = (design(-8000.0, 48_000.0), Edge(Side::Bottom));
        assert_all(
            d.anchor_forces().filter(|at| at.y.0 < 0.0).map(|at| 1000.0 * at.shear_y.0),
            "-1686 -1229 -771 -314",
        );
        let eccentricity = 1.5 * C_1 * (1.0 / step(&d, edge, "ψ_ec,V") - 1.0) / 25.0;
        assert_all([1000.0 * d.load(edge).unwrap().0, eccentricity], "8081 4.528");
    }

    #[test]
    fn torsion_alone() {
        let d = design(0.0, 160_000.0);
        let parallel: f32 = d.anchor_forces().filter(|at| at.y.0 < 0.0).map(|at| at.shear_x.0).sum();
        let towards: f32 = d.anchor_forces().map(|at| (-at.shear_y.0).max(0.0)).sum();
        assert_all([parallel, towards, d.load(Edge(Side::Bottom)).unwrap().0].map(|kn| 1000.0 * kn), "3808 6098 7189");
    }
}

/// PROFIS Engineering reports under <https://files-ask.hilti.com/original/>, as public test files
/// quote them. The PDFs were not seen.
mod forum {
    use super::*;

    /// `cf/cfip8ziqve.pdf`: cast-in M16.
    #[test]
    fn pry_out_and_edge_at_a_corner() {
        let f = cracked(C20_25, 175.0).columns(2, Mm(200.0)).rows(2, Mm(125.0)).edge(Side::Left, Mm(150.0));
        let f = f.edge(Side::Bottom, Mm(200.0)).edge(Side::Top, Mm(500.0)).shear(Kn(10.0)).angle(Degrees(180.0));
        let d = f.design(stud(16, 120.0, &["\"k_cr,N\",-,8.9", "\"k_ucr,N\",-,12.7"])).unwrap();
        // The 0.903 is Hilti's own factor for grout.
        assert_all([kn(&d, PryOut), 0.903 * kn(&d, Edge(Side::Left))], "131.447 15.244");
        let [single, area, psi_s] = steps(&d, PryOut, ["N0_Rk,c", "A/A0", "ψ_s,N"]);
        assert_all([single, area * 129_600.0, psi_s], "52.321 257050 0.95");
        assert_all(edge_figures(&d, Side::Left, 150.0), "0.089 0.064 24.305 96250");
        assert_all(steps(&d, Edge(Side::Left), ["ψ_s,V", "ψ_h,V"]), "0.967 1.134");
    }

    /// `62/62zrajuzqr.pdf`. Its depth of 68.85 mm is printed as 68.8.
    fn narrow() -> Fastening {
        let f = cracked(C20_25, 300.0).rows(2, Mm(100.0)).edge(Side::Left, Mm(650.0)).edge(Side::Right, Mm(650.0));
        f.edge(Side::Bottom, Mm(600.0)).edge(Side::Top, Mm(600.0)).shear_x(Kn(13.84))
    }

    #[test]
    fn pry_out_and_edge_in_a_narrow_thin_member() {
        let d = narrow().design(stud(14, 68.85, &[])).unwrap();
        assert_all([kn(&d, PryOut), kn(&d, Edge(Side::Right))], "38.929 43.029");
        let [single, area] = steps(&d, PryOut, ["N0_Rk,c", "A/A0"]);
        assert_all([single, area * (3.0_f32 * 68.85).powi(2)], "19.673 63318");
        assert_all(edge_figures(&d, Side::Right, 400.0), "0.041 0.051 84.257 390000");
        assert_printed(step(&d, Edge(Side::Right), "ψ_h,V"), "1.414");
    }

    /// The report's plate is not known. This one gives one anchor its 9.585 kN and its three resistances.
    #[test]
    fn steel_and_concrete_combine_separately() {
        let rows = ["\"N_Rk,s\",kN,101.5", "\"V_Rk,s\",kN,49.6", "\"N_Rk,p,cr\",kN,18.59", "\"N_Rk,p,ucr\",kN,26"];
        let f = narrow().plate(Mm(100.0), Mm(100.0)).tension(Kn(9.585)).mx(KnM(0.05 * 9.585));
        let d = f.design(stud(14, 68.85, &rows)).unwrap();
        let sum = |((n, v, _), power): ((f32, f32, Interaction), f32)| (100.0 * (n.powf(power) + v.powf(power))).ceil();
        assert_eq!(d.combined().zip([2.0, 1.5]).map(sum).collect::<Vec<_>>(), [6.0, 90.0]);
    }

    /// `x0/x0w2kzspbz.pdf`. Its fixture is restrained, α_M = 2, and here every fixture is free to turn.
    #[test]
    fn lever_arm() {
        let f = cracked(C20_25, 400.0).h_ef(Mm(200.0)).stand_off(Mm(16.0)).plate_thickness(Mm(16.0));
        let d = f.shear(Kn(5.0)).design(rod(20, &[])).unwrap();
        assert_all([d.lever_arm().unwrap().0, 2.0 * kn(&d, SteelShear)], "34 24.424");
    }

    /// `jh/jhtmzriaax.pdf`, with the tension 2.1 mm off centre.
    #[test]
    fn splitting() {
        let f = cracked(C30_37, 400.0).h_ef(Mm(200.0)).plate(Mm(280.0), Mm(100.0)).columns(2, Mm(200.0));
        let f = Side::ALL.iter().zip([150.0, 500.0, 100.0, 700.0]).fold(f, |f, (&side, c)| f.edge(side, Mm(c)));
        let d = f.sustained(0.0).tension(Kn(50.0)).my(KnM(-0.105)).design(rod(20, &["\"τ_Rk,cr\",N/mm2,8.5"])).unwrap();
        assert_printed(kn(&d, Splitting), "89.274");
        assert_all(steps(&d, Splitting, ["A/A0", "ψ_s,sp", "ψ_ec,x", "ψ_h,sp"]), "1.125 0.85 0.99 1.272");
    }

    /// `n3/n3rqw3rbpk.pdf`: a pair in tension, too far from the compression for ψ_M.
    #[test]
    fn bond() {
        let f = cracked(C30_37, 300.0).h_ef(Mm(80.0)).plate(Mm(260.0), Mm(250.0)).columns(2, Mm(200.0));
        let f = f.rows(2, Mm(190.0)).sustained(0.0).mx(KnM(4.0));
        let d = f.design(rod(16, &["\"τ_Rk,cr\",N/mm2,8.5"])).unwrap();
        assert_all([kn(&d, Bond), kn(&d, Cone)], "43.499 36.879");
        let [bond, psi_c, area] = steps(&d, Bond, ["N0_Rk,p", "ψ_c", "A/A0"]);
        assert_all([bond * psi_c, area * 57_600.0], "35.595 105600");
        assert_all(steps(&d, Cone, ["N0_Rk,c", "ψ_M"]), "30.178 1.000");
    }
}

/// PROFIS results for bonded anchors under ETAG 001, from a public test file. The rows that it does not
/// print are made up.
mod etag {
    use super::*;

    const ETAG: &str = "standard,,ETAG 001";

    fn pair() -> Fastening {
        cracked(C20_25, 200.0).columns(2, Mm(100.0))
    }

    #[test]
    fn bond_splitting_and_pry_out_of_a_rod() {
        let taus = ["\"τ_Rk,cr\",N/mm2,8", "\"τ_Rk,ucr\",N/mm2,20"];
        let rod = rod(12, &[ETAG, "γ_inst,-,1.2", "\"c_cr,sp\",mm,1.624 h_ef", taus[0], taus[1]]);
        let two = pair().h_ef(Mm(121.0));
        assert_all([Bond, Splitting].map(|mode| kn(&two.design(rod).unwrap(), mode)), "27.584 40.27");
        assert_printed(kn(&two.rows(2, Mm(100.0)).design(rod).unwrap(), PryOut), "91.904");
    }

    #[test]
    fn splitting_of_a_short_anchor_counts_twice_its_depth() {
        let helix = rod(12, &[ETAG, "h_min - h_ef,mm,60", "\"c_cr,sp\",mm,1.708 h_ef"]);
        assert_printed(kn(&pair().h_ef(Mm(89.0)).design(helix).unwrap(), Splitting), "30.160");
    }
}

/// Würth's lecture slides of 2023, which round down: <https://www.tvz.hr/wp-content/uploads/2023/12/2311-EN1992-4-new.pdf>.
#[test]
fn characteristic_cones() {
    let cone = |h_ef| (15.0 * kn(&cracked(C20_25, 400.0).design(stud(12, h_ef, &[])).unwrap(), Cone)).floor() / 10.0;
    let depths = [40.0, 50.0, 60.0, 70.0, 80.0, 100.0, 125.0, 170.0];
    assert_eq!(depths.map(cone), [8.7, 12.1, 16.0, 20.1, 24.6, 34.4, 48.1, 76.3]);
}
