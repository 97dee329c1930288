//! Tables and lists that cannot be read.

use std::fs;

use anchors_tests::scratch::Scratch;

use crate::edits::{assert_refused, edited};

#[test]
fn keys_and_layouts() {
    assert_refused(
        "hst-2013/steel-tension.csv",
        &[
            ("line,label,", "label,line,", "the header must be"),
            (",M8,M10,M12,M16,M20,M24\n272", ",M0,M10,M12,M16,M20,M24 wet\n272", "unknown key `wet`"),
            ("kN,HST,,", "kN,HST,wet,", "column `state`: `wet` is not a crack state"),
            ("\n274,", "\n273,", "the lines must rise"),
            ("\n272,", "\n0,", "`0` is not a line number"),
            ("\n273,", "\n274-273,", "`274-273` is not a line number or a rising span"),
            ("\n272,", "\n271,", "line 271 is outside the lines 272-275"),
            ("\n275,", "\n276,", "line 276 is outside the lines 272-275"),
            ("HST,,,,12.7", "HST,,,xx,12.7", "`xx` does not cover 6 columns"),
            ("HST,,,,12.7", "HST,,,_xxxxx,12.7", "`layout` says that the cell is blank"),
            ("HST,,,,12.7", "HST,,,^xxxxx,12.7", "a merged cell must repeat the one above"),
            ("heading,,,,,,M8", "heading,,,,,x,M8", "`x` does not cover 6 columns"),
            ("12.7,21.3,30.0,50.7,78.0,90.1", ",,,,,", "the cell is empty"),
            ("M8", "M0", "conflict: N_Rd,s of HST M10"),
            (",12.7,", ",1|2,", "a cell cannot hold `|`"),
        ],
    );
    assert_refused("hsa/setting-details-m6-m10.csv", &[("M6 h_nom=37", "M6 h_nom=38", "h_nom is `37`, unlike")]);
}

#[test]
fn cells_that_only_look_like_figures() {
    let cases = ["30-30", "31-30", "1/2/1000", "1/2 a", "-/30", "30 31", "1234567890"].map(|text| format!(",{text},"));
    let cases: Vec<_> = cases.iter().map(|text| (",30.0,", text.as_str(), "is not a figure in [kN]")).collect();
    assert_refused("hst-2013/steel-tension.csv", &cases);
}

#[test]
fn the_index() {
    assert_refused(
        "index.csv",
        &[
            (
                "\n,hst-2013,omitted,Product box",
                "\nhst-2013/box,hst-2013,omitted,Product box",
                "omitted lines name no table",
            ),
            ("3-6,,,\"Pictures and sales copy, with no design data.\"", "3-6,,,", "need a reason"),
            ("hst-2013/cone,hst-2013", "hst-2013/cone,hsa", "is not in `hsa/` or `factors/`"),
            ("hst-2013/cone,", "hst-2013/steel-tension,", "is listed twice"),
            ("571-607,571 607,", "571-607,571,", "a line and a label for each of 2 rows"),
            ("571 607,Angle ß|,", "571 607,Angle ß,", "a line and a label for each of 2 rows"),
        ],
    );
}

#[test]
fn sheets_and_variants() {
    assert_refused(
        "sheets.csv",
        &[
            ("\nhst-2011,", "\nhst-2013,", "`hst-2013` is taken"),
            ("\nhst-2011,", "\nfactors,", "`factors` is taken"),
            ("\nhst-2011,", "\n2011,", "must start with a letter"),
            ("\nhst-2011,", "\nhst..2011,", "must start with a letter"),
            ("\nhst-2011,", "\nhßt,", "must start with a letter"),
            ("2013-05-08", "08.05.2013", "is not a date"),
            ("2013-05-08,,C20/25", "2013-05-08,,C20", "is not a concrete class"),
            ("2013-05-08,,C20/25", "2013-05-08,,C20.5/25", "is not a concrete class"),
            ("2013-05-08,,", "2013-05-08,HY&150,", "may hold only letters"),
            (",bond,", ",strength,", "a variable depth needs the `bond` rule"),
        ],
    );
    assert_refused("variants.csv", &[("HAS-E-R", "HAS&R", "`HAS&R` may hold only letters")]);
}

#[test]
fn errata_that_cannot_be_applied() {
    assert_refused(
        "errata.csv",
        &[
            ("scale,1 / 1.5,", "scale,0 / 1.5,", "is not a fraction"),
            ("scale,1 / 1.5,", "scale,1 / 0,", "is not a fraction"),
            ("M8,yes,use-lines,224,", "M8,yes,use-lines,385,", "one row with the same columns"),
            ("M8,yes,use-lines,69,", "M8,yes,use-lines,324,", "one row with the same columns"),
            (",hsv-f,255,,yes,scale,1 / 1.5,", ",hsv-f,256,M10,yes,,,", "has a row on line 256"),
            (",hsv-f,255,,yes,scale,", ",hsv-f,255 255,,yes,scale,", "already has an erratum"),
        ],
    );
}

#[test]
fn a_fault_in_a_list_names_its_line_once() {
    assert_refused("variants.csv", &[(",zinc,", ",gold,", "variants.csv:2, column `corrosion`: `gold` is not a")]);
    assert_refused("conditions.csv", &[("188 179,drilling,,", "188 179,drilling,HSA,", "`HSA` is no variant of this")]);
    let tables = Scratch::tables();
    fs::write(tables.path().join("sheets.csv"), b"sheet\nhst\nd\xfcbel\n").unwrap();
    let error = anchors_codegen::generate(tables.path()).map(drop).unwrap_err().to_string();
    assert!(error.starts_with("data-csv/sheets.csv:3: the file is not UTF-8"), "{error}");
}

#[test]
fn a_table_holds_255_columns() {
    let widened = |columns: usize| {
        let names: String = (1..columns).map(|nth| format!("c{nth},")).collect();
        let (file, cells) = ("hit-v/pry-out.csv", "k = 2 for h_ef ≥ 60 mm,".repeat(columns - 1));
        edited(&[(file, "layout,", &format!("layout,{names}")), (file, ",1,,", &format!(",1,,{cells}"))]).map(drop)
    };
    assert_eq!(widened(255), Ok(()));
    assert!(widened(256).unwrap_err().contains("at most 255 columns"));
}
