//! What holds for every fastening, tried on seeded ones.

use std::mem::swap;

use anchors::{
    Anchor, Concrete, ConcreteClass, CrackState, Degrees, Design, Fastening, Interaction, Kn, KnM, LoadLevel, Method,
    Mm, Mode, Side, Standard, StepKind, TemperatureRange, catalogue::*,
};
use anchors_tests::{Checked, random::Random, reference};

use crate::{cracked, uncracked};

fn designs(seed: u64, count: usize) -> impl Iterator<Item = Design> {
    let mut random = Random::new(seed);
    (0..count).map(move |_| random.design())
}

fn changed(design: &Design, change: impl FnOnce(&mut Fastening)) -> Design {
    let mut fastening = *design.fastening();
    change(&mut fastening);
    fastening.design(design.anchor()).unwrap()
}

/// Equal but for the rounding of a few `f32` operations.
fn is_same(a: f32, b: f32) -> bool {
    (a - b).abs() <= 1e-5 * a.abs().max(b.abs())
}

/// The modes in which `after` is below `before`.
fn lowered(before: &Design, after: &Design) -> Vec<Mode> {
    let is_lower =
        |&(mode, kn): &(Mode, Kn)| after.resistance(mode).is_some_and(|new| new < kn && !is_same(new.0, kn.0));
    before.modes().filter(is_lower).map(|(mode, _)| mode).collect()
}

#[test]
fn results_are_finite_and_positive() {
    for design in designs(1, 20_000) {
        // On a lever arm, tension can use up the steel's resistance in shear.
        let may_be_zero = design.fastening().lever_arm.is_some();
        assert!(design.modes().all(|(_, kn)| kn.0.is_finite() && (kn.0 > 0.0 || may_be_zero)), "{design:?}");
        assert!((0.0..f32::INFINITY).contains(&design.utilisation().unwrap()), "{design:?}");
        let fastening = design.fastening();
        let can_split = design.crack_state() == CrackState::Uncracked || !fastening.splitting_reinforcement;
        assert_eq!(design.resistance(Mode::Splitting).is_some(), can_split);
        assert_eq!(design.resistance(design.n_mode()), Some(design.n_rd()));
        // An edge that the shear points straight away from has no load, and never governs.
        for (mode, kn) in design.modes().filter(|&(mode, _)| design.load(mode) != Some(Kn(0.0))) {
            let governing = if mode.is_tension() { design.n_rd() } else { design.v_rd() };
            assert!(kn >= governing);
        }
    }
}

#[test]
fn the_working_multiplies_out_to_each_resistance() {
    for design in designs(3, 3000) {
        for (mode, kn) in design.modes() {
            let calculation = design.calculation(mode).unwrap();
            let product = calculation.steps().iter().fold(f32::NAN, |kn, step| match step.kind() {
                StepKind::Factor => kn * step.value(),
                StepKind::Cap => kn.min(step.value()),
                _ => step.value(),
            });
            assert!(calculation.resistance() == kn && is_same(product, kn.0), "{calculation:?}");
        }
    }
}

#[test]
fn a_long_working_is_kept_whole() {
    let fastening = Side::ALL
        .iter()
        .fold(uncracked(ConcreteClass::C30_37, 200.0), |fastening, &side| fastening.edge(side, Mm(60.0)))
        .rows(6, Mm(400.0));
    let design = fastening
        .h_ef(Mm(90.0))
        .dense_reinforcement(true)
        .temperature_range(TemperatureRange::I)
        .design(HIT_V_5_8_M12)
        .unwrap();
    // The basic value, three factors, two for each edge, one for each gap, n and k.
    assert_eq!(design.calculation(Mode::PryOut).unwrap().steps().len(), 1 + 3 + 8 + 5 + 2);
}

#[test]
fn stronger_concrete_and_a_thicker_member_lower_nothing_but_in_the_exceptions() {
    for design in designs(4, 10_000) {
        let class = ConcreteClass::ALL.iter().copied().find(|&class| class > design.fastening().concrete.class);
        let stronger = changed(&design, |fastening| fastening.concrete.class = class.unwrap_or(ConcreteClass::C50_60));
        assert_eq!(lowered(&design, &stronger), [], "{design:?}");
        let thicker = changed(&design, |fastening| fastening.thickness.0 *= 1.1);
        let lowered = lowered(&design, &thicker);
        // A bonded anchor's s_cr,sp falls with the thickness.
        let is_excepted = |&mode: &Mode| {
            is_flanked(&design, mode) || (mode == Mode::Splitting && has_parted(&design, &thicker, mode))
        };
        assert!(lowered.iter().all(is_excepted), "{lowered:?}: {design:?}");
    }
}

/// Whether another group governs `mode` in `after` than in `before`, and is only a part of the anchors.
fn has_parted(before: &Design, after: &Design, mode: Mode) -> bool {
    let members = |design: &Design| changed(design, |fastening| fastening.method = Method::Full).group(mode).count();
    members(after) != members(before) && members(after) < usize::from(after.fastening().anchor_count())
}

/// Two columns at an edge are averaged while their cones touch. Beyond s_cr = 210 mm the nearer one stands alone.
#[test]
fn exception_blocks_of_anchors_lose_resistance_as_they_part() {
    let fastening =
        cracked(ConcreteClass::C20_25, 200.0).method(Method::Full).edge(Side::Right, Mm(80.0)).rows(2, Mm(100.0));
    let cone = |s| fastening.columns(2, Mm(s)).design(HST_M12).unwrap().resistance(Mode::Cone).unwrap().0;
    // The widths are 80 + 210 + 105, and twice 80 + 105.
    assert!(is_same(cone(211.0) / cone(210.0), 370.0 / 395.0));
}

/// Whether the cone is that of h'_ef, which is no steady function of the edges and spacings.
fn is_narrow(design: &Design) -> bool {
    let cone = changed(design, |fastening| fastening.method = Method::Full).calculation(Mode::Cone).unwrap();
    cone.steps().iter().any(|step| step.symbol().contains("h'_ef"))
}

/// Whether `mode` is an edge between two others, where c'_1 may stand for c_1.
fn is_flanked(design: &Design, mode: Mode) -> bool {
    let fastening = design.fastening();
    match mode {
        Mode::Edge(Side::Right | Side::Left) => fastening.edge_top.and(fastening.edge_bottom).is_some(),
        Mode::Edge(_) => fastening.edge_right.and(fastening.edge_left).is_some(),
        _ => false,
    }
}

/// c'_1 grows with h. Under a large anchor the powers of d and h_ef, and ψ_s,V, then fall faster than √c'_1 grows.
#[test]
fn exception_a_narrow_member_can_lose_edge_resistance_as_it_thickens() {
    let at = |h| {
        let fastening = uncracked(ConcreteClass::C20_25, h).h_ef(Mm(240.0)).temperature_range(TemperatureRange::I);
        let fastening = fastening.edge(Side::Right, Mm(300.0)).edge(Side::Left, Mm(260.0)).edge(Side::Top, Mm(304.0));
        fastening.method(Method::Full).design(HAS_R_M27).unwrap()
    };
    assert_eq!(lowered(&at(304.0), &at(334.0)), [Mode::Edge(Side::Top)]);
}

/// [`lowered`], without the modes that h'_ef enters in either design.
fn lowered_apart_from_narrow_cones(before: &Design, after: &Design) -> Vec<Mode> {
    let mut modes = lowered(before, after);
    modes.retain(|mode| !matches!(mode, Mode::Cone | Mode::PryOut) || !(is_narrow(before) || is_narrow(after)));
    modes
}

#[test]
fn a_larger_edge_distance_lowers_nothing_but_in_the_exceptions() {
    let mut checked = Checked::at_least(15_000);
    for design in designs(5, 10_000) {
        let fastening = *design.fastening();
        for (index, &side) in Side::ALL.iter().enumerate() {
            let Some(Mm(c)) = fastening.edge_distance(side) else { continue };
            let has_edge =
                |quarter_turns: usize| fastening.edge_distance(Side::ALL[(index + quarter_turns) % 4]).is_some();
            let has_edge_beside = has_edge(1) || has_edge(3);
            let has_edge_opposite = has_edge(2);
            let (count_along, count_across, spacing_across) = match side {
                Side::Right | Side::Left => (fastening.rows, fastening.columns, fastening.spacing_x),
                Side::Top | Side::Bottom => (fastening.columns, fastening.rows, fastening.spacing_y),
            };
            let is_long_and_thin = count_along >= 4 && fastening.thickness.0 < 1.5 * 1.2 * c;
            // Below 150 mm the anchors behind share the shear along the edge only while s_1 ≥ c_1.
            let outgrows_spacing = spacing_across.is_some_and(|Mm(s_1)| (c..1.2 * c).contains(&s_1));
            let stops_sharing = count_across > 1 && outgrows_spacing && 1.2 * c < 150.0;
            let is_excepted = |mode: &Mode| match *mode {
                Mode::Edge(own) if own == side => has_edge_beside || is_long_and_thin || stops_sharing,
                // Between this edge and the opposite one, c'_1 grows.
                Mode::Edge(_) => has_edge_opposite && fastening.thickness.0 < 1.2 * c,
                _ => false,
            };
            let farther = changed(&design, |fastening| *fastening = fastening.edge(side, Mm(1.2 * c)));
            let lowered = lowered_apart_from_narrow_cones(&design, &farther);
            assert!(lowered.iter().all(is_excepted), "{side}, {lowered:?}: {design:?}");
            checked.one();
        }
    }
}

/// Once width and thickness both cut the failure body, its area would stop growing with c_1, while
/// ψ_s,V and the powers of d and h_ef still fell. With c'_1 the edge's distance no longer matters.
#[test]
fn a_far_edge_of_a_narrow_thin_member_keeps_its_resistance() {
    let fastening = cracked(ConcreteClass::C20_25, 140.0)
        .edge(Side::Top, Mm(80.0))
        .edge(Side::Bottom, Mm(80.0))
        .method(Method::Full);
    let at = |c| fastening.edge(Side::Right, Mm(c)).design(HST_M12).unwrap().resistance(Mode::Edge(Side::Right));
    assert_eq!(at(200.0), at(400.0));
}

/// With one side edge there is no c'_1, and ψ_s,V falls faster than a wide row's area grows.
#[test]
fn exception_a_row_at_a_corner_loses_resistance_as_the_edge_recedes() {
    let fastening =
        cracked(ConcreteClass::C20_25, 140.0).rows(4, Mm(450.0)).filled_clearance(true).method(Method::Full);
    let at = |c| fastening.edge(Side::Top, Mm(225.0)).edge(Side::Right, Mm(c)).design(HST_M12).unwrap();
    assert_eq!(lowered(&at(150.0), &at(165.0)), [Mode::Edge(Side::Right)]);
}

/// In a thin member f_h cancels the growth of (c/h_ef)^1.5, and a long row's 3c + Σs then grows
/// more slowly than f_c falls.
#[test]
fn exception_a_long_row_in_a_thin_member_loses_resistance_as_the_edge_recedes() {
    let fastening = cracked(ConcreteClass::C20_25, 140.0).rows(6, Mm(600.0)).filled_clearance(true);
    let at = |c| fastening.edge(Side::Right, Mm(c)).design(HST_M12).unwrap();
    assert_eq!(lowered(&at(200.0), &at(220.0)), [Mode::Edge(Side::Right)]);
}

/// Three edges at 60 make h'_ef 40. A fourth just inside c_cr = 300 makes it nearly h_ef again.
#[test]
fn exception_a_fourth_edge_can_raise_the_cone_of_a_narrow_member() {
    let fastening = uncracked(ConcreteClass::C20_25, 400.0).h_ef(Mm(200.0)).temperature_range(TemperatureRange::I);
    let three =
        Side::ALL[..3].iter().fold(fastening.method(Method::Full), |fastening, &side| fastening.edge(side, Mm(60.0)));
    let [three, four] =
        [three, three.edge(Side::Bottom, Mm(290.0))].map(|fastening| fastening.design(HIT_V_8_8_M12).unwrap());
    assert!(lowered(&four, &three).contains(&Mode::Cone));
}

#[test]
fn a_larger_spacing_lowers_nothing_but_in_the_exceptions() {
    for design in designs(6, 10_000) {
        let wider = changed(&design, |fastening| fastening.spacing_x = fastening.spacing_x.map(|s| Mm(1.2 * s.0)));
        let psi_g = |design: &Design| {
            let full = changed(design, |fastening| fastening.method = Method::Full).calculation(Mode::Bond)?;
            full.steps().iter().find(|step| step.symbol() == "ψ_g").map(|step| step.value())
        };
        let mut lowered = lowered_apart_from_narrow_cones(&design, &wider);
        // Between two edges, c'_1 grows with the spacing.
        lowered.retain(|&mode| !has_parted(&design, &wider, mode) && !is_flanked(&design, mode));
        assert!(
            lowered.is_empty() || (lowered == [Mode::Bond] && psi_g(&wider) < psi_g(&design)),
            "{lowered:?}: {design:?}"
        );
    }
}

/// ψ_g of TR 029 falls with the spacing. With six anchors and weak bond it can outrun the area.
#[test]
fn exception_a_close_group_of_six_loses_bond_as_it_spreads() {
    let fastening = cracked(ConcreteClass::C50_60, 600.0)
        .h_ef(Mm(200.0))
        .temperature_range(TemperatureRange::III)
        .method(Method::Full);
    let at = |s| fastening.rows(3, Mm(50.0)).columns(2, Mm(s)).design(REBAR_10).unwrap();
    assert_eq!(lowered(&at(150.0), &at(220.0)), [Mode::Bond]);
}

/// With one edge or none the sheets' formulas stand as printed, and the docs quote these bounds.
#[test]
fn uncapped_the_simplified_method_is_above_the_full_only_where_the_docs_say() {
    let mut random = Random::new(13);
    for _ in 0..20_000 {
        let shape = random.pick(&[(1, 1), (1, 2), (2, 1), (2, 2), (2, 3)]);
        let edges = random.0.usize(..2);
        let design = random.shaped(shape, &[Side::Right][..edges]);
        let full = changed(&design, |fastening| fastening.method = Method::Full);
        // In the full method a shear that points away does not load the edge at all.
        for (mode, kn) in design.modes().filter(|&(mode, _)| full.load(mode) != Some(Kn(0.0))) {
            let most = match (design.anchor().family(), mode) {
                // f_h,sp from 2 h_ef, where the full method starts from h_min: (120/80)^(2/3) and (100/94)^(2/3).
                ("HSV", Mode::Splitting) => 1.311,
                ("HST", Mode::Splitting) => 1.043,
                // No f_re,N, which is 0.775 for M8.
                ("HIT-TZ", Mode::Bond | Mode::PryOut) if design.fastening().dense_reinforcement => 1.291,
                // V0_Rd,c is rounded, and f_hef f_c is a fit to the guideline's powers.
                (_, Mode::Edge(_)) => 1.02,
                _ => 1.00001,
            };
            let ratio = kn.0 / full.resistance(mode).unwrap().0;
            let is_noted = design.notes().any(|note| note == anchors::Note::FullIsLower);
            assert!(ratio <= most && (ratio <= 1.02 || is_noted), "{mode}: {design:?}");
        }
    }
}

#[test]
fn adding_an_edge_raises_nothing_but_in_a_narrow_member() {
    for design in designs(7, 10_000) {
        let removals: [fn(&mut Fastening); 4] = [
            |fastening| fastening.edge_right = None,
            |fastening| fastening.edge_top = None,
            |fastening| fastening.edge_left = None,
            |fastening| fastening.edge_bottom = None,
        ];
        for remove in removals {
            let lowered = lowered_apart_from_narrow_cones(&design, &changed(&design, remove));
            assert!(lowered.iter().all(|&mode| is_flanked(&design, mode)), "{lowered:?}: {design:?}");
        }
    }
}

#[test]
fn turning_or_mirroring_a_fastening_with_its_load_changes_nothing() {
    let turn = |turned: &mut Fastening| {
        let old = *turned;
        turned.edge_top = old.edge_right;
        turned.edge_left = old.edge_top;
        turned.edge_bottom = old.edge_left;
        turned.edge_right = old.edge_bottom;
        swap(&mut turned.columns, &mut turned.rows);
        swap(&mut turned.spacing_x, &mut turned.spacing_y);
        turned.angle = old.angle.map(|angle| Degrees((angle.0 + 90.0) % 360.0));
    };
    let mirror = |mirrored: &mut Fastening| {
        swap(&mut mirrored.edge_top, &mut mirrored.edge_bottom);
        mirrored.angle = mirrored.angle.map(|angle| Degrees(-angle.0));
    };
    let figures = |design: &Design| {
        let mut figures: Vec<_> = design.modes().map(|(_, kn)| kn.0).chain(design.utilisation()).collect();
        figures.sort_by(f32::total_cmp);
        figures
    };
    for design in designs(8, 10_000) {
        for moved in [changed(&design, turn), changed(&design, mirror)] {
            let before = figures(&design);
            let after = figures(&moved);
            assert!(before.len() == after.len() && before.iter().zip(after).all(|(&a, b)| is_same(a, b)), "{design:?}");
        }
    }
}

#[test]
fn an_anchor_far_from_everything_gives_the_basic_design_loads() {
    let mut compared = 0;
    let mut known_faults = 0;
    for setting in Anchor::all().flat_map(Anchor::settings) {
        for loads in CrackState::ALL.iter().filter_map(|&state| setting.loads(LoadLevel::Design, state)) {
            let fastening = Fastening::new(Concrete::new(loads.concrete, loads.state), Mm(2000.0))
                .h_ef(loads.h_ef)
                .temperature_range(TemperatureRange::I);
            let far = Side::ALL.iter().fold(fastening, |fastening, &side| fastening.edge(side, Mm(20_000.0)));
            for design in
                [fastening, far, far.method(Method::Full)].map(|fastening| fastening.design(setting.anchor()).unwrap())
            {
                for (kn, printed) in [(design.n_rd(), loads.tension), (design.v_rd(), loads.shear)] {
                    compared += 1;
                    if (kn.0 - printed.value().0).abs() > 0.1 + 0.01 * printed.value().0 {
                        assert!(design.errata().any(|erratum| Some(erratum) == printed.erratum()), "{design:?}");
                        known_faults += 1;
                    }
                }
            }
        }
    }
    // Two cells of HST and three of HIS-N, each in three designs.
    assert!(compared > 900 && known_faults == 5 * 3, "{compared}, {known_faults}");
}

#[test]
fn loads_divided_by_the_utilisation_just_pass() {
    let mut checked = Checked::at_least(9900);
    for design in designs(9, 10_000) {
        let scaled = |factor: f32| {
            let factor = factor / design.utilisation().unwrap();
            changed(&design, |fastening| {
                fastening.tension = fastening.tension.map(|kn| Kn(kn.0 * factor));
                fastening.shear = fastening.shear.map(|kn| Kn(kn.0 * factor));
            })
        };
        // With a lever arm the loads can move the governing mode, and with it the rule.
        if scaled(1.0).interaction() == design.interaction() {
            assert!(scaled(0.999).passes() && !scaled(1.001).passes(), "{design:?}");
            checked.one();
        }
    }
}

#[test]
fn the_utilisation_of_any_two_ratios_follows_the_rules() {
    let mut random = Random::new(10);
    for _ in 0..20_000 {
        let beta_n = random.between(0.0, 2.0);
        let beta_v = random.between(0.0, 2.0);
        for (rule, is_steel) in [(Interaction::Standard, false), (Interaction::Steel, true)] {
            let expected = reference::utilisation(beta_n.into(), beta_v.into(), is_steel) as f32;
            assert!(is_same(rule.utilisation(beta_n, beta_v).unwrap(), expected), "{beta_n}, {beta_v}");
        }
    }
    assert_eq!(Interaction::Standard.utilisation(f32::NAN, 0.5), None);
}

#[test]
fn a_zero_resistance_never_passes() {
    // The whole steel resistance of HSA M6 is taken in tension, which leaves none for bending.
    let fastening = uncracked(ConcreteClass::C50_60, 300.0).h_ef(Mm(60.0)).lever_arm(Mm(10.0));
    for (tension, shear) in [(1.0, 0.0), (1.0, 1e-6), (1.5, 0.0), (3.0, 5.0)] {
        let design =
            fastening.tension(Kn(tension * HSA_M6.steel_tension().value().0)).shear(Kn(shear)).design(HSA_M6).unwrap();
        assert!(
            design.v_rd() == Kn(0.0) && !design.passes() && design.utilisation().unwrap().is_finite(),
            "{design:?}"
        );
    }
}

#[test]
fn any_bits_give_an_error_or_a_finite_result() {
    let mut random = Random::new(11);
    let mut accepted = 0;
    for design in designs(12, 40_000) {
        let mut fastening = *design.fastening();
        let extremes = [
            0.0,
            -0.0,
            1e-45,
            1e-38,
            0.1,
            360.0,
            -360.0,
            1e5,
            1e6,
            f32::MAX,
            f32::NAN,
            f32::INFINITY,
            f32::from_bits(random.0.u32(..)),
        ];
        for _ in 0..random.0.u8(1..4) {
            let x = random.pick(&extremes);
            match random.0.u8(..17) {
                0 => fastening.thickness = Mm(x),
                1 => fastening.h_ef = Some(Mm(x)),
                2 => fastening = fastening.edge(random.pick(Side::ALL), Mm(x)),
                3 => fastening.spacing_x = Some(Mm(x)),
                4 => fastening.tension = Some(Kn(x)),
                5 => fastening.shear = Some(Kn(x)),
                6 => fastening.angle = Some(Degrees(x)),
                7 => fastening.lever_arm = Some(Mm(x)),
                8 => fastening = fastening.stand_off(Mm(x)).plate_thickness(Mm(10.0)),
                9 => fastening = fastening.grout(Mm(20.0)).plate_thickness(Mm(x)),
                10 => fastening.max_displacement = Some(Mm(x)),
                11 => {
                    fastening.shear = None;
                    fastening.angle = None;
                    fastening = fastening.shear_x(Kn(x)).shear_y(Kn(-x));
                }
                12 => fastening = fastening.standard(Standard::En1992_4).gamma_c(x),
                13 => fastening = fastening.standard(Standard::En1992_4).sustained(x),
                14 => fastening = fastening.plate(Mm(5000.0), Mm(x)).mx(KnM(1.0)),
                15 => fastening = fastening.plate(Mm(5000.0), Mm(5000.0)).mz(KnM(x)).my(KnM(x)),
                _ => fastening.rows = random.0.u8(..),
            }
        }
        match fastening.design(design.anchor()) {
            Ok(design) => {
                let mut figures = [design.n_rd().0, design.v_rd().0, design.utilisation().unwrap()].into_iter();
                assert!(figures.all(|x| (0.0..f32::INFINITY).contains(&x)), "{design:?}");
                accepted += 1;
            }
            Err(error) => assert!(error.to_string().len() < 200, "{error}"),
        }
    }
    assert!(accepted > 4000, "{accepted}");
}
