//! The influencing factors, by formula and by table.

use anchors::{
    Mm,
    factors::*,
    tables::{self, Table},
};
use anchors_tests::assert_near;

use crate::message;

/// Each factor, its tables and its row. The closed forms are held to these nodes below.
fn printed() -> [(Factor, &'static Table, &'static str); 17] {
    use tables::*;
    [
        (F_B, &FACTORS_F_B, "f_B"),
        (F_B, &HSV_F_F_B, "f_B cone"),
        (F_B_P, &FACTORS_F_B_P, "f_B,p"),
        (F_B_P, &FACTORS_F_B_P_TZ, "f_B,p"),
        (F_1, &FACTORS_F_1_F_2, "f_1"),
        (F_2, &FACTORS_F_1_F_2, "f_2"),
        (F_3, &FACTORS_F_3, "f_3"),
        (F_H_SP, &FACTORS_F_H_SP, "f_h,sp"),
        (F_H_SP_MIN, &FACTORS_F_H_SP_MIN, "f_h,sp"),
        (F_RE, &FACTORS_F_RE, "f_re,N"),
        (F_RE, &FACTORS_F_RE_TZ, "f_re,N"),
        (F_BETA, &FACTORS_F_BETA, "f_beta"),
        (F_H, &FACTORS_F_H, "f_h"),
        (F_H_TZ, &FACTORS_F_H_TZ, "f_h"),
        (F_HEF, &FACTORS_F_HEF_4_11, "f_hef"),
        (F_HEF, &FACTORS_F_HEF_12_20, "f_hef"),
        (F_C, &FACTORS_F_C, "f_c"),
    ]
}

#[track_caller]
fn assert_node(interpolated: f32, formula: f32, printed: f32) {
    assert_eq!(interpolated, printed);
    assert!((formula - printed).abs() <= 0.00501, "{formula} does not round to {printed}");
}

#[test]
fn every_node_is_returned_as_printed_and_is_its_closed_form_rounded() {
    for (factor, table, row) in printed() {
        for cell in table.row(row).unwrap().cells() {
            let x = cell.column().axis.unwrap();
            assert_node(factor.interpolate(x).unwrap(), factor.formula(x).unwrap(), cell.number().unwrap());
        }
    }
    let mut nodes = 0;
    for row in tables::FACTORS_F_4.rows().filter(|row| !row.is_heading()) {
        let c = row.cell("c/h_ef").unwrap().number().unwrap();
        for cell in row.cells().skip(1) {
            let (interpolated, formula) = match cell.column().axis {
                Some(s) => (F_4_PAIR.interpolate(c, s), F_4_PAIR.formula(c, s)),
                None => (F_4_SINGLE.interpolate(c), F_4_SINGLE.formula(c)),
            };
            assert_node(interpolated.unwrap(), formula.unwrap(), cell.number().unwrap());
            nodes += 1;
        }
    }
    assert_eq!(nodes, 21 * 16);
}

#[test]
fn interpolation_is_linear_and_for_f_4_bilinear() {
    assert_near(F_BETA.interpolate(52.5).unwrap(), 1.40 + 0.25 * (1.64 - 1.40));
    // Across the join of f_hef's two tables.
    assert_near(F_HEF.interpolate(11.5).unwrap(), (2.81 + 3.25) / 2.0);
    // At s/h_ef = 0.9375 the rows give 0.29 and 0.4575, and c/h_ef = 0.6 is two fifths of the way.
    assert_near(F_4_PAIR.interpolate(0.6, 0.9375).unwrap(), 0.29 + 0.4 * (0.4575 - 0.29));
}

#[test]
fn only_a_table_that_says_so_holds_its_last_value() {
    let held = [
        (F_H_SP, 9.0, 1.5),
        (F_H_SP_MIN, 9.0, 1.5),
        (F_RE, 300.0, 1.0),
        (F_BETA, 180.0, 2.5),
        (F_H, 9.0, 1.0),
        (F_H_TZ, 9.0, 1.0),
    ];
    for (factor, x, last) in held {
        assert_eq!((factor.interpolate(x), factor.formula(x)), (Ok(last), Ok(last)));
    }
    for (factor, x) in [
        (F_B, 61.0),
        (F_B_P, 61.0),
        (F_1, 1.01),
        (F_2, 1.01),
        (F_3, 1.01),
        (F_HEF, 21.0),
        (F_C, 41.0),
        (F_4_SINGLE, 5.6),
    ] {
        assert!(message(factor.interpolate(x)).contains("is above the table's last entry"));
    }
    assert_eq!(message(F_H_SP.interpolate(1.9)), "factor argument 1.9 is below the table's first entry, 2");
    for (c, s) in [(0.4, 3.0), (5.6, 3.0), (2.0, 0.7), (2.0, 11.3)] {
        assert!(F_4_PAIR.interpolate(c, s).is_err());
    }
    assert_eq!([F_1, F_2, F_3].map(|factor| factor.formula(3.0)), [Ok(1.0); 3]);
}

#[test]
fn a_bad_argument_is_an_error() {
    for x in [f32::NAN, f32::INFINITY, -1.0, 1e30] {
        for (factor, ..) in printed() {
            assert!(factor.formula(x).is_err() && factor.interpolate(x).is_err());
        }
        assert!(F_4_PAIR.formula(x, 1.0).is_err());
        assert!(F_4_PAIR.interpolate(1.0, x).is_err());
        assert!(f_h_n(Mm(x), Mm(80.0)).is_err());
    }
    assert!(F_C.formula(0.0).is_err() && F_BETA.formula(181.0).is_err());
}

#[test]
fn the_depth_factors_have_only_a_formula() {
    assert_near(f_h_p(Mm(160.0), Mm(125.0)).unwrap(), 1.28);
    assert_near(f_h_n(Mm(160.0), Mm(125.0)).unwrap(), 1.4482);
}
