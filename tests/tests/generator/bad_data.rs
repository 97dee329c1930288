//! Each kind of bad data stops the build with its file, line and cause.

use std::fs;

use anchors_tests::scratch::{Scratch, replace};

/// Makes one change to one file, and expects an error that starts with `place` and holds `cause`.
#[track_caller]
fn refused(file: &str, (from, to): (&str, &str), place: &str, cause: &str) {
    let tables = Scratch::tables();
    replace(&tables.path().join(file), from, to);
    let error = anchors_codegen::generate(tables.path()).map(drop).unwrap_err().to_string();
    assert!(error.starts_with(&format!("data-csv/{place}")) && error.contains(cause), "{error}");
}

const STEEL: &str = "hst-2013/steel-tension.csv";

#[test]
fn a_ragged_row() {
    refused(STEEL, (",30.0,", ","), "hst-2013/steel-tension.csv:3:", "ragged row: 13 fields under a header of 14");
    refused(STEEL, (",30.0,", ",30,0,"), "hst-2013/steel-tension.csv:3:", "ragged row: 15 fields");
}

#[test]
fn an_unknown_or_wrong_unit() {
    refused(STEEL, (",kN,", ",kips,"), "hst-2013/steel-tension.csv:3, column `unit`", "unknown unit `kips`");
    refused(STEEL, (",kN,", ",Nm,"), "hst-2013/steel-tension.csv:3, column `unit`", "differs from the label's [kN]");
}

#[test]
fn a_cell_that_is_no_figure() {
    for (text, cause) in [
        ("3O.0", "is not a figure in [kN]"),
        ("NaN", "is not a figure"),
        ("30-Jan", "is not a figure"),
        ("3.0E+01", "is not a figure"),
        ("30.000", "is ambiguous"),
        ("", "the cell is empty"),
        ("0", "a number above zero"),
    ] {
        refused(STEEL, (",30.0,", &format!(",{text},")), "hst-2013/steel-tension.csv:3, column `M12`", cause);
    }
}

#[test]
fn a_duplicate_key() {
    refused(STEEL, (",HST-R,", ",HST,"), "hst-2013/steel-tension.csv:4:", "duplicate key: `N_Rd,s HST`");
    refused(STEEL, (",M10,", ",M8,"), "hst-2013/steel-tension.csv:1, column `M8`", "duplicate key");
    refused("variants.csv", ("HAS-E-R", "HST R"), "variants.csv:19:", "duplicate key");
    refused("errata.csv", ("hsa-f-pull-out-cells", "hsa-f-letter-q"), "errata.csv:", "duplicate key");
}

#[test]
fn an_unsorted_axis() {
    refused("factors/f-c.csv", (",4,6,8,", ",6,4,8,"), "factors/f-c.csv:1, column `4`", "unsorted axis");
    refused("factors/f-4.csv", (",,0.75,0.65,", ",,0.25,0.65,"), "factors/f-4.csv:5, column `c/h_ef`", "unsorted axis");
    refused(
        "post-installed/fire-lap.csv",
        (",35,0.7,", ",35,0.5,"),
        "post-installed/fire-lap.csv:5",
        "less than the value above it",
    );
}

#[test]
fn a_missing_design_input() {
    refused(
        "hst-2013/pry-out.csv",
        (",k,k,", ",k,K,"),
        "variants.csv:2:",
        "missing design input: no table gives k of HST M8",
    );
    refused(STEEL, (",30.0,", ",-,"), "hst-2013/steel-tension.csv:3, column `M12`", "where design needs a number");
    refused("sheets.csv", (",strength,2 h_ef,", ",,2 h_ef,"), "sheets.csv:2:", "missing design input");
}

#[test]
fn keys_that_name_nothing() {
    refused(
        STEEL,
        (",HST-R,", ",HST-X,"),
        "hst-2013/steel-tension.csv:4, column `variant`",
        "`HST-X` is not in variants.csv",
    );
    refused(
        "variants.csv",
        (",zinc,", ",gold,"),
        "variants.csv:2, column `corrosion`",
        "`gold` is not a corrosion class",
    );
    refused(
        "errata.csv",
        (",hsv-f,255,", ",hsv-f,256,"),
        "errata.csv:",
        "no table of this sheet has a row on line 256",
    );
    refused("index.csv", ("hst-2013/cone,", "hst-2013/cones,"), "hst-2013/cones.csv:1:", "cannot read");
}

#[test]
fn a_table_that_disagrees_with_itself_or_another() {
    refused(
        STEEL,
        (",M20,M24\n", ",M20,M27\n"),
        "hst-2013/steel-tension.csv:1, column `M27`",
        "no heading of this column says `M27`",
    );
    refused(
        "hsv-f/steel-tension.csv",
        ("17.4,17.4", "17.4,17.5"),
        "hsv-f/steel-tension.csv:4",
        "a merged cell must repeat",
    );
    refused(
        "hsv-f/steel-tension.csv",
        ("x<x<x<,17.4,17.4", ",17.4,17.5"),
        "hsv-f/steel-tension.csv:4",
        "conflict: N_Rd,s of HSV-F M10",
    );
}

#[test]
fn a_file_that_the_index_leaves_out() {
    let tables = Scratch::tables();
    fs::copy(tables.path().join(STEEL), tables.path().join("hsa/copy.csv")).unwrap();
    let error = anchors_codegen::generate(tables.path()).map(drop).unwrap_err();
    assert_eq!(error.to_string(), "data-csv/hsa/copy.csv:1: index.csv does not list this table");
}

#[test]
fn blank_lines_count_in_the_line_of_a_fault() {
    for blank in ["\n\n", "\r\n\r\n", "\r\r", "\n,,,\n", " \n\n"] {
        let tables = Scratch::tables();
        let path = tables.path().join(STEEL);
        // The row of line 274 is the file's fourth line.
        replace(&path, "\n274,", &format!("\n{blank}274,"));
        replace(&path, ",26.7,", ",lots,");
        let error = anchors_codegen::generate(tables.path()).map(drop).unwrap_err();
        assert_eq!((error.file(), error.line(), error.column()), (STEEL, 6, Some("M12")), "{blank:?}");
        assert_eq!(error.fault(), anchors_codegen::Fault::BadValue);
    }
}

#[test]
fn a_list_needs_each_of_its_columns_even_one_that_may_be_empty() {
    refused("sheets.csv", (",mortar,", ",motar,"), "sheets.csv:1:", "missing field `mortar`");
}

#[test]
fn a_symbol_too_long_for_its_record() {
    refused(
        STEEL,
        ("\"N_Rd,s\"", &"N".repeat(256)),
        "hst-2013/steel-tension.csv:3, column `symbol`",
        "256 bytes, and 255",
    );
}
