//! Units, wherever they stand. The anchor resists a tension of 9.73 kN: 5 kN use 0.514 of that, and 5 kips 2.285.

use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet, XlsxError};

use crate::{
    Run, run_on,
    schedule::{check, column, used},
    unchecked::{HST, START, with},
};

/// Checks a workbook with these lines from its second row on, and what `edit` does to it.
pub fn check_sheet(lines: &str, edit: impl FnOnce(&mut Worksheet) -> Result<&mut Worksheet, XlsxError>) -> Run {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    for (row, line) in (1..).zip(lines.lines()) {
        sheet.write_row(row, 0, line.split(',')).unwrap();
    }
    edit(sheet).unwrap();
    check(book.save_to_buffer().unwrap())
}

#[test]
fn units_are_converted_wherever_they_stand() {
    let files = [
        format!("{START},Tension (kips),shear_kip\nA,{HST},5,4"),
        format!("{START},tension,shear\nText,Text,Text,Text,mm,Kip,Kip\nA,{HST},5,4"),
        format!("{START},tension,shear,Units\nA,{HST},5,4,kips"),
        format!(",,,,,Loads [kips],\n{START},tension,shear\nA,{HST},5,4"),
        format!("{START},tension,shear\nA,HST M12,C30/37,yes,0.2 m,5 kips,4000lbf"),
    ];
    for file in files {
        let run = check(&file).ends(1).says("1 kip = 4.4482217 kN");
        assert!(used(&run) == ["2.434"] && column(&run, "input_notes")[0].contains("converted:kip"), "{file}");
    }
    assert_eq!(
        used(&check(format!("{START},tension,shear\nText,Text,Text,Text,mm,Tonf,Tonf\nA,{HST},5,4"))),
        ["5.366"]
    );
}

#[test]
fn an_unknown_or_contradictory_unit_is_an_error() {
    let cases = [
        (with("shear (kN)", "4 kips"), "both kip and kN"),
        (with("shear (kN),Units", "4,kips"), "both kN and kip"),
        (with("shear", "4 tons"), "no known unit of force"),
        (with("Units", "stone"), "could be a unit"),
        (with("Units", "kips") + &format!("B,{HST},5,"), "`Units` does not give it"),
        (format!("All loads in kips\n{}", with("note", "")), "speaks of other units"),
        (with("note", "").replace("tension", "Tension N"), "a symbol or newtons"),
    ];
    for (file, cause) in cases {
        check(file).ends(2).says(cause);
    }
}

#[test]
fn a_title_over_the_header_converts_nothing() {
    for title in [
        "Dimensions in mm; levels in m",
        "Loads (N = tension)",
        "Project X,Building (N)",
        "Prepared by,KG",
        "Crane of 20 tons",
        "Design (M Smith)",
        "Loads [kN]",
    ] {
        assert_eq!(used(&check(format!("{title}\n{}", with("note", ""))).ends(0)), ["0.514"], "{title}");
    }
    let titles = [
        "Project X,Drawing dimensions in cm",
        "Project X,Loads in N",
        "Units: Kip, in, F",
        "All loads in US tons",
        "Alle Lasten in t",
        "Loads in kN/m",
        "[kips]",
        "\"Dimensions in mm, loads in t\"",
        "Tower A - all are kips",
        "Imperial units",
    ];
    for title in titles {
        check(format!("{title}\n{}", with("note", ""))).ends(2).says("speaks of other units");
    }
}

#[test]
fn a_heading_converts_only_what_it_surely_heads() {
    let file = |heading: &str, cells: &str| check(format!(",,,,{heading}\n{START},tension,shear\nA,{HST},{cells}"));
    for heading in [",Loads [N]", ",ULS (N)", ",[N]", "mm,N,N", ",Uplift [N],Shear [N]"] {
        assert_eq!(used(&file(heading, "5000,4000").ends(0)), ["0.547"], "{heading}");
    }
    for heading in [",Block (N)", ",KG", ",N,V", ",Uplift [kips]", "Equipment [t]", ",Loads [tons]", ",Loads [k]"] {
        file(heading, "5,4").ends(2).says("speaks of other units");
    }
    assert_eq!(used(&file(",Uplift [N]", "5000,4").ends(0)), ["0.547"]);
    for heading in ["Loads [kN; m]", ",Spacing [cm]"] {
        let file = format!(",,,,,{heading}\n{START},shear,spacing_y,edge_right,tension\nA,{HST},12,,60,3");
        assert_eq!(used(&check(file).ends(1)), ["2.101"], "{heading}");
    }
    // 44.48 kN of the steel's 28.
    let shears = format!(",,,,,Shear [kips]\n{START},shear_x,shear_y\nA,{HST},0,10");
    assert_eq!(used(&check(shears).ends(1)), ["1.589"]);
    let torque = format!(",,,,,Torque [Nm],Loads\n{START},T,tension\nA,{HST},60,5");
    assert_eq!(used(&run_on("check - --format csv --carry T", torque).ends(0)), ["0.514"]);
}

#[test]
fn a_merged_heading_ends_where_its_cells_do() {
    let lines = format!("{START},tension,shear_x,shear_y\nA,{HST},1000,0,50");
    let run = check_sheet(&lines, |sheet| sheet.merge_range(0, 5, 0, 6, "Loads [N]", &Format::new()));
    // 50 kN of the steel's 28.
    assert_eq!(used(&run.ends(1)), ["1.786"]);
}

#[test]
fn a_column_without_a_unit_is_refused_where_its_neighbours_would_be_the_worse() {
    let files = [
        format!("{START},tension,shear\n,,,,mm,kips,\nA,{HST},1,20"),
        format!(",,,,,,Loads [tonnes]\n{START},tension,shear\nA,{HST},5,1"),
        format!("{START} (in),shear,lever_arm\nA,HST M12,C30/37,yes,8,1,2"),
    ];
    for file in files {
        check(file).ends(2).says("has no unit, and `");
    }
    assert_eq!(used(&check(with("shear (N)", "4000")).ends(0)), ["0.547"]);
    assert_eq!(used(&check(format!("{START},tension (kips),shear\nA,{HST},5,0")).ends(1)), ["2.285"]);
    let moment = check(format!("{START},tension (kips),my\nA,{HST},1,1")).ends(2).says("my: `1` has no unit");
    assert!(!moment.err.contains("--carry"), "{}", moment.err);
}

#[test]
fn a_cell_without_the_unit_of_others_is_warned_of_and_refused_if_most_have_it() {
    let file = |cells: &[&str]| {
        check(cells.iter().fold(format!("{START},tension\n"), |file, cell| file + &format!(",{HST},{cell}\n")))
    };
    assert_eq!(column(&file(&["1 kip", "5"]).ends(0), "warnings"), ["", "assumed-unit"]);
    assert_eq!(column(&file(&["5000 N", "5"]).ends(0), "warnings"), ["", ""]);
    assert_eq!(used(&file(&["5 kips", "5", "5 kips"]).ends(2)), ["2.285", "", "2.285"]);
}

#[test]
fn a_note_under_the_table_or_beside_its_header_counts_like_a_title() {
    for file in
        [with("note", "") + "1) All loads are in kips.", with("All loads in kips", ""), with("Units:,kips", ",")]
    {
        assert_eq!(column(&check(&file).ends(2).says("speaks of other units"), "utilisation")[0], "", "{file}");
    }
    let converted = format!("{START},tension (kips)\nA,{HST},5\n");
    let note =
        |sheet: &mut Worksheet, row| sheet.merge_range(row, 0, row, 3, "Loads in kips", &Format::new()).map(drop);
    assert_eq!(used(&check_sheet(&converted, |sheet| note(sheet, 4).map(|()| sheet)).ends(1)), ["2.285"]);
    let long = format!("{START},tension,note\n") + &format!(",{HST},5,{}\n", "x".repeat(30_000)).repeat(200);
    check_sheet(&long, |sheet| note(sheet, 300).map(|()| sheet)).ends(2).says("comes too late for the rows above");
}

#[test]
fn a_later_section_does_not_keep_a_unit_that_it_may_have_left() {
    let file = |unit: &str, between: &str, load: &str| {
        check(format!("{START},tension\n,,,,,{unit}\nA,{HST},0\n{between}\nB,{HST},{load}"))
    };
    let header = format!("{START},tension");
    for between in ["Level 2 - loads in kN,,,,,", "2nd floor: loads in kN,,,,,", ",,,,,tension [kN]", &header] {
        assert_eq!(used(&file("daN", between, "50").ends(2)).last().unwrap(), "", "{between}");
    }
    assert_eq!(used(&file("kips", &header, "5").ends(1))[1], "2.285");
    assert_eq!(used(&file("kips", &format!("Loads in kN\n{header}"), "5").ends(2))[1], "");
}

#[test]
fn n_is_not_taken_for_newtons_where_it_looks_like_the_symbol() {
    check(format!("All loads in kN\n{START},Tension (N)\nA,{HST},50")).refuses("a symbol or newtons");
    check(format!(",,,,,Tension (N),Shear (V)\n{START},tension,shear\nA,{HST},50,1")).refuses("a symbol or newtons");
    assert_eq!(used(&check(format!("All loads in kN\n{START},Tension (newtons)\nA,{HST},5000")).ends(0)), ["0.514"]);
}

#[test]
fn a_number_in_several_fonts_is_refused() {
    let plain = Format::new();
    let struck = Format::new().set_font_strikethrough();
    let run =
        check_sheet(&with("edge_right", ""), |sheet| sheet.write_rich_string(2, 6, &[(&struck, "90"), (&plain, "60")]));
    run.ends(2).says("cell G3 has `9060` in several fonts");
}

#[test]
fn what_may_be_another_unit_is_not_taken_for_kilonewtons() {
    for cell in ["k", "metric tons", "\"kN, kips\"", "kN/m"] {
        check(with("unit", cell)).ends(2).says("could be a unit");
    }
    assert_eq!(used(&check(with("Unit,Remark", "Flat in block K,cast in place")).ends(0)), ["0.514"]);
    check(with("Remark", "loads in kips")).ends(2).says("speaks of other units");
    check(with("Units", "\"kN, m\"")).ends(2).says("`200` in m is 10 m or more");
    for name in ["shear (#)", "shear %"] {
        check(with(name, "4")).refuses("no known unit of force");
    }
}

#[test]
fn a_number_format_gives_its_unit() {
    let formatted = |code: &str| {
        check_sheet(&with("note", ""), |sheet| sheet.write_with_format(2, 5, 5, &Format::new().set_num_format(code)))
    };
    assert_eq!(used(&formatted("General\" kips\"").ends(1)), ["2.285"]);
    formatted("0.0 \"tons\"").ends(2).says("`5 tons` has no known unit");
}

#[test]
fn a_unit_that_a_formula_did_not_save_refuses_the_header() {
    for (row, units) in [(0, ""), (2, ""), (2, ",,,,mm")] {
        let lines = format!("{START},tension\n{units}\nA,{HST},5");
        let run = check_sheet(&lines, |sheet| sheet.write(row, 5, Formula::new("=Z1")));
        run.refuses(&format!("cell F{} of the header is a formula with no saved value", row + 1));
    }
}
