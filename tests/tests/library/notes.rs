//! Each note appears where its sentence is true, and nowhere else.

use anchors::{ConcreteClass::*, Note::*, Side::*, catalogue::*, *};

use crate::{cracked, uncracked};

/// Asserts that each fastening of `with` gets `note`, and that none of `without` does.
#[track_caller]
fn noted(note: Note, anchor: Anchor, with: &[Fastening], without: &[Fastening]) {
    for (fastenings, is_noted) in [(with, true), (without, false)] {
        for fastening in fastenings {
            assert_eq!(
                fastening.design(anchor).unwrap().notes().any(|each| each == note),
                is_noted,
                "{note:?} {fastening:?}"
            );
        }
    }
}

const OPEN: Fastening = Fastening::new(Concrete::cracked(C20_25), Mm(200.0));
const EDGE: Fastening = OPEN.edge(Right, Mm(100.0));
const CORNER: Fastening = EDGE.edge(Top, Mm(100.0));
const PAIR: Fastening = EDGE.plate(Mm(100.0), Mm(200.0)).rows(2, Mm(150.0));

#[test]
fn one_method_caps_the_other() {
    noted(CappedAtFull, HST_M12, &[CORNER], &[EDGE, CORNER.method(Method::Full)]);
    noted(CappedAtSheet, HST_M12, &[], &[CORNER, CORNER.method(Method::Full)]);
    noted(CappedAtSheet, HIT_TZ_M12, &[EDGE.method(Method::Full)], &[EDGE, CORNER]);
    noted(CappedAtFull, HIT_TZ_M12, &[CORNER], &[EDGE.method(Method::Full)]);
}

#[test]
fn the_sheet_is_bolder_than_the_full_method() {
    // HST M8 has 2 h_ef = 94 under h_min = 100, and the full method's factor reaches 1.5 at 183.7 mm.
    let thin = cracked(C20_25, 180.0);
    let others = [cracked(C20_25, 185.0), thin.splitting_reinforcement(true), thin.method(Method::Full)];
    noted(FullIsLower, HST_M8, &[thin], &others);
    // For HST M12 both are 140.
    noted(FullIsLower, HST_M12, &[], &[thin, thin.dense_reinforcement(true)]);
    // HIT-TZ's bond has no f_re,N, which is 1 from h_ef = 100: M12 has 75, and M20 has 120.
    noted(FullIsLower, HIT_TZ_M12, &[OPEN.dense_reinforcement(true)], &[OPEN]);
    noted(FullIsLower, HIT_TZ_M20, &[], &[cracked(C20_25, 300.0).dense_reinforcement(true)]);
}

#[test]
fn the_direction_of_the_shear() {
    noted(WorstAngle, HST_M12, &[EDGE, CORNER], &[OPEN, EDGE.angle(Degrees(0.0)), PAIR.mz(KnM(0.1))]);
    let twisted = OPEN.plate(Mm(100.0), Mm(200.0)).rows(2, Mm(150.0)).mz(KnM(0.1)).angle(Degrees(0.0));
    noted(AngleUnused, HST_M12, &[OPEN.angle(Degrees(0.0))], &[OPEN, twisted]);
    let bent = PAIR.lever_arm(Mm(20.0));
    noted(LeverArmAtEdge, HST_M12, &[bent.shear(Kn(1.0)), bent.mz(KnM(0.1))], &[bent.tension(Kn(1.0))]);
}

#[test]
fn splitting() {
    // c_cr,sp is 4.6 × 160 - 1.8 × 220 = 340, beyond the cone's 240.
    let thin =
        |fastening: Fastening| fastening.h_ef(Mm(160.0)).temperature_range(TemperatureRange::I).edge(Right, Mm(240.0));
    let cracked_pair = thin(cracked(C20_25, 220.0)).rows(2, Mm(480.0));
    let uncracked_single = thin(uncracked(C20_25, 220.0));
    noted(SplittingGoverns, HIT_V_8_8_M24, &[], &[uncracked_single, cracked_pair.splitting_reinforcement(true)]);
    // A catalogue anchor is held to ETAG 001, which waives nothing.
    noted(SplittingWaived, HST_M12, &[], &[OPEN, EDGE, OPEN.standard(Standard::En1992_4)]);
}

#[test]
fn layouts_beyond_the_guidelines() {
    let plate = OPEN.plate(Mm(900.0), Mm(900.0));
    let at = |places: &[[f32; 2]]| places.iter().fold(plate, |fastening, &[x, y]| fastening.at(Mm(x), Mm(y)));
    let nine = plate.columns(3, Mm(100.0)).rows(3, Mm(100.0));
    let six = at(&[[0.0, 50.0], [100.0, 50.0], [200.0, 50.0], [0.0, 170.0], [100.0, 170.0], [200.0, 170.0]]);
    let uneven = [[10.0, 50.0], [110.0, 50.0], [260.0, 50.0]];
    let unusual = [nine, at(&uneven), at(&uneven.map(|[x, y]| [y, x])), at(&[[0.0, 0.0], [100.0, 0.0], [0.0, 100.0]])];
    let usual = [nine.standard(Standard::En1992_4), six, at(&[[0.0, 0.0], [100.0, 100.0]])];
    noted(UnusualLayout, HST_M12, &unusual, &usual);
}

#[test]
fn a_limit_on_displacement_that_is_met() {
    // HST M12 moves 6.7 mm in tension and 5.3 in shear.
    let limited = |mm| OPEN.seismic(Seismic::C2).max_displacement(Mm(mm));
    noted(DisplacementMet, HST_M12, &[limited(6.7), limited(10.0)], &[limited(6.0), limited(3.0)]);
}

#[test]
fn data_without_an_approval() {
    noted(NoApproval, HSV_F_M12, &[uncracked(C20_25, 200.0).h_ef(Mm(65.0))], &[]);
    noted(NoApproval, HST_M12, &[], &[OPEN]);
}

#[test]
fn the_options_of_en_1992_4() {
    let en = OPEN.standard(Standard::En1992_4);
    let factored = OPEN.gamma_c(1.8);
    noted(GammaCUnused, HST_M12, &[factored], &[OPEN, en.gamma_c(1.8)]);
    noted(AllSustained, HIT_TZ_M12, &[en], &[OPEN, en.sustained(1.0)]);
    noted(AllSustained, HST_M12, &[], &[en]);
    let reinforced = en.edge_reinforcement(true);
    noted(EdgeReinforcementUnused, HST_M12, &[reinforced], &[reinforced.edge(Right, Mm(100.0))]);
}

#[test]
fn a_fixture_that_stands_off() {
    let raised = PAIR.lever_arm(Mm(20.0));
    noted(AnchorsPush, HST_M12, &[raised.mx(KnM(0.1))], &[raised.mz(KnM(0.1)), PAIR.mx(KnM(0.1))]);
    noted(LeverArmAtEdge, HST_M12, &[], &[OPEN.lever_arm(Mm(20.0))]);
    // It holds 200 mm. The gap and the fixture are the arm, less 6 mm, plus half the fixture.
    let fixture = |thickness| OPEN.lever_arm(Mm(200.0)).plate_thickness(Mm(thickness));
    noted(LongLeverArm, HST_M12, &[fixture(14.0)], &[fixture(12.0)]);
    // f_cd is 20 / 2, on 20,000 mm².
    let pressed = |kn| PAIR.standard(Standard::En1992_4).gamma_c(2.0).tension(Kn(kn));
    noted(HighStress, HST_M12, &[pressed(-201.0)], &[pressed(-199.0)]);
}

#[test]
fn an_earthquake_reverses_every_load() {
    let shaken = OPEN.seismic(Seismic::C2);
    // 8 kN pass away from an edge or along it, and fail toward it.
    let sheared = |side, angle| shaken.edge(side, Mm(100.0)).shear(Kn(8.0)).angle(Degrees(angle));
    let away = [sheared(Left, 0.0), sheared(Bottom, 90.0), sheared(Top, -90.0), sheared(Top, 270.0)];
    noted(ReversedFails, HST_M12, &away, &[sheared(Left, 270.0), sheared(Left, -270.0)]);
    // A row 40 mm from one rim has 160 mm of plate to lever on, or 40. It carries 11.3 kN.
    let plate = shaken.plate(Mm(200.0), Mm(200.0));
    let top = plate.at(Mm(-70.0), Mm(60.0));
    let right = plate.at(Mm(60.0), Mm(-70.0));
    let bent = [top.at(Mm(70.0), Mm(60.0)).mx(KnM(1.0)), right.at(Mm(60.0), Mm(70.0)).my(KnM(-1.0))];
    noted(ReversedFails, HST_M12, &bent, &[]);
    // The torsion moves the shear to the anchors' centroid, and must reverse with it.
    let aside = shaken.plate(Mm(400.0), Mm(100.0)).at(Mm(50.0), Mm(0.0)).at(Mm(150.0), Mm(0.0));
    let balanced = aside.shear_y(Kn(8.0)).mz(KnM(0.8));
    assert!(balanced.design(HST_M12).unwrap().passes());
    noted(ReversedFails, HST_M12, &[], &[balanced]);
}
