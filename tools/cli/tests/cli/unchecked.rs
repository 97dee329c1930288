//! Schedules with something in them that could go unchecked. Utilisations are those of `design` for the same fastening.

use crate::{
    run_on,
    schedule::{check, column, used},
    units::check_sheet,
};

pub const START: &str = "id,anchor,concrete,cracked,thickness";
pub const HST: &str = "HST M12,C30/37,yes,200";

/// One fastening under 5 kN, with further columns.
pub fn with(names: &str, cells: &str) -> String {
    format!("{START},tension,{names}\nA,{HST},5,{cells}\n")
}

#[test]
fn an_unread_column_with_a_unit_withholds_the_pass_and_keeps_the_results() {
    let headers =
        ["Q kN", "Q [kN]", "Q_kN", "Q/kN", "QkN", "kN Q", "Beanspruchung in kN", "Tw kip-ft", "Abstand (m)", "V_kN"];
    let in_headers = headers.map(|name| with(name, "12"));
    let in_cells = ["12 kN", "±12kN", "60 mm", "2 tons", "2'-6\""].map(|cell| with("Q", cell));
    for file in in_headers.into_iter().chain(in_cells).chain([format!("{START},tension,Q\n,,,,,,Tonf\nA,{HST},5,12")]) {
        let run = check(&file).ends(2).says("was not read");
        assert_eq!((column(&run, "ok"), used(&run)), (vec!["false".into()], vec!["0.514".into()]), "{file}");
    }
}

#[test]
fn one_message_gives_the_carry_that_lifts_it() {
    let file = with("Bolt length (mm),\"Torque\n[Nm]\"", "115,60") + &format!("B,{HST},5,,-\n");
    let run = check(&file).ends(2);
    assert_eq!([column(&run, "ok"), column(&run, "Bolt length (mm)")], [["false", "true"], ["115", ""]]);
    let options = run.err.lines().find_map(|line| line.split_once("add: ")).unwrap().1;
    assert_eq!(options, "--carry \"Bolt length (mm)\" --carry \"Torque [Nm]\"");
    assert_eq!(run_on(&format!("check - --format csv {options}"), &file).ends(0).err, "");
}

#[test]
fn numbers_under_a_symbol_withhold_the_pass() {
    for name in ["Vz", "ca1", "Grout height", "tenson", "N_Ed"] {
        check(with(name, "12")).ends(2).says(&format!("`{name}` was not read, and looks like an input"));
    }
    check(with("Seismic class", "C2")).ends(2);
    check(with("Q,Unit", "12,kN")).ends(2).says("--carry \"Q\"");
    for cell in ["12 kN uplift", "ca. 12 kN", "12/15"] {
        assert_eq!(column(&check(with("Q", cell)).ends(0), "warnings"), ["unread:Q"], "{cell}");
    }
}

/// A sheet has 16,384 columns. Fuzzing finds such a header slow to read.
#[test]
fn a_slip_is_found_in_the_last_column_of_the_widest_sheet() {
    let file = with(&("remark,".repeat(16_377) + "tensión"), &(",".repeat(16_377) + "12"));
    check_sheet(&file, |sheet| Ok(sheet)).ends(2).says("`tensión` was not read, and looks like an input");
}

#[test]
fn other_numbers_are_named_beside_the_verdict_and_words_are_just_carried() {
    let file = with("Qty,fck (N/mm2),Ref,Column,Row,Wedge,Shear wall,Checked in,Unit", "4,30,A,C4,B,yes,W1,May,pcs");
    let run = check(&file).ends(0);
    assert_eq!(column(&run, "warnings"), ["unread:Qty unread:fck_(N/mm2)"]);
    assert_eq!(run.err, "Warning: not read, so in no check: `Qty`, `fck (N/mm2)`.\n");
    run_on("check -", &file).says("0.514 passes (warning: unread:Qty,");
    assert_eq!(run_on("check - --format json", &file).json()[0]["warnings"][0]["id"], "unread:Qty");
}

#[test]
fn an_older_schedule_may_use_a_new_inputs_name_for_something_else() {
    let run = check(with("Plate,Standard,Grout,At,Sustained,Mx", "BP1,BS 8539,non-shrink,Grid A1,no,none")).ends(0);
    assert_eq!([used(&run), column(&run, "Plate"), column(&run, "At")], [["0.514"], ["BP1"], ["Grid A1"]]);
    assert_eq!(used(&check(with("Plate", "200x200x15")).ends(2).says("--carry \"Plate\"")), ["0.514"]);
    check(with("Mx (kNm)", "10")).ends(2).says("needs a base plate");
    run_on("check - --carry mx", with("Mx (kNm)", "10")).ends(0);
}

#[test]
fn a_designs_warning_stands_beside_the_verdict() {
    let file = "anchor,concrete,cracked,thickness,hef,tension\nHSA M8,C30/37,no,200,30,1";
    let id = &column(&check(file).ends(0), "warnings")[0];
    assert!(id.contains("shallow"), "{id}");
    run_on("check -", file).says(&format!("passes (warning: {}", id.replace(' ', ", ")));
}

#[test]
fn merged_cells_are_never_lost() {
    let file = |rows: &str| check(format!("{START},edge_right,combination,tension,shear\nA,{HST},60,1,3,2\n{rows}"));
    let run = file(",,,,,,2,3,12").ends(1);
    assert_eq!(
        [used(&run), column(&run, "id"), column(&run, "combination")],
        [["0.523", "2.101"], ["A", "A"], ["1", "2"]]
    );
    let run = file(&format!(",{HST},,2,3,12\nA,{HST},,3,3,12\n,,,,,,4,3,12")).ends(2);
    assert!(column(&run, "error")[1..].iter().all(|error| error.contains("merged cells")));
    assert_eq!(used(&file(&format!("A,{HST},-,2,3,12\nB,{HST},,1,3,12")).ends(0)), ["0.523", "0.589", "0.589"]);
    assert_eq!(used(&file(",-,-,-,-,-,2,3,12\n,,,,,-,3,3,12").ends(2)), ["0.523", "2.101", ""]);
    assert_eq!(column(&check(with("Q [kN]", "12") + ",,,,,4,\n"), "ok"), ["false", "false"]);
}

#[test]
fn rows_are_read_by_their_own_header_or_refused() {
    let file = |header: &str| check(format!("{START},tension,shear\nA,{HST},5,4\n\n{header}\nB,{HST},2,15\n"));
    assert_eq!(used(&file(&format!("Level 2\n{START},shear,tension")).ends(1)), ["0.547", "1.541"]);
    for header in [",,,,,shear,tension", ",,,,,kips,kips", "Pos,Dübel,Beton,Riss,Dicke,Quer,Zug", "Loads in kips,,,,,,"]
    {
        assert_eq!(used(&file(header).ends(2)).last().unwrap(), "", "{header}");
    }
}

#[test]
fn one_stray_mark_does_not_make_thousands() {
    for cells in ["62,500;2.5", "62.500;2,5"] {
        let file = format!(
            "id;anchor;concrete;cracked;thickness;edge_right;tension;shear\nA;HST M12;C30/37;yes;200;{cells};12"
        );
        check(file).ends(2).says("is ambiguous");
    }
}

#[test]
fn reactions_in_a_schedule_are_not_taken_for_no_loads() {
    check(format!("TABLE:  Joint Reactions\n{START},Output Case,FX,FZ\n,,,,mm,,kN,kN\nA,{HST},ULS1,40,-90"))
        .ends(2)
        .says("`FZ`");
}

#[test]
fn a_stray_quote_swallows_no_row() {
    let run = check(with("note", "\"as built") + "B,HST M13,C30/37,yes,200,50,plate 1\"\n").ends(2);
    assert_eq!(column(&run, "id"), ["A", "B"]);
}

#[test]
fn a_signed_load_is_told_what_to_do_and_a_residue_is_zero() {
    let run = check(format!("{START},tension,shear\nA,{HST},-20,4\nB,{HST},5,-4\nC,{HST},-1.2E-14,4")).ends(2);
    assert_eq!(used(&run.says("fill in plate, or give 0").says("give its size, 4 kN")), ["", "", "0.143"]);
}

#[test]
fn totals_are_skipped_and_said_to_be() {
    assert_eq!(used(&check(with("shear", "4") + "Total,,,,200,5,4").ends(0).says("line 3: totals")), ["0.547"]);
}

#[test]
fn a_further_combination_is_not_taken_for_totals() {
    for (place, id) in [("", "Grand hall"), ("", "Total Energies"), ("Grand hall", ""), ("Sum", "A")] {
        let first = if id.is_empty() { "A" } else { id };
        let file = format!("place,{START},tension\n{place},{first},{HST},5\n{place},{id},,,,,50");
        assert_eq!(used(&check(&file).ends(1)), ["0.514", "5.137"], "{file}");
    }
    check(format!("{START},combination,tension\nSum,{HST},dead,5\nSum,,,,,wind,50")).ends(1);
    check(with("note", "") + "Grand total of loads:,,,,,50,").ends(0).says("line 3: totals");
}

#[test]
fn an_order_length_is_no_depth() {
    let file = |hef: &str| {
        format!("{START},hef,temperature_range,tension\nA,Hilti HIT-V-5.8 M12x150,C30/37,yes,300,{hef},I,5")
    };
    check(file("")).ends(2).says("needs an embedment depth");
    check(file("200")).ends(2).says("150 mm");
    check(file("110")).ends(0);
}

#[test]
fn results_can_keep_the_schedules_dialect() {
    let file = "\u{feff}id;anchor;concrete;cracked;thickness;tension;Drift;Ort\r\nA;HST M12;C20/25;yes;200;5,5;-1,5E-03;Straße\r\n";
    let out = run_on("check - --format csv --dialect input", file).ends(0).out;
    assert!(
        out.starts_with("\u{feff}id;anchor;") && out.contains(";0,6875;true;") && out.ends_with(";-1,5E-03;Straße\r\n"),
        "{out}"
    );
    assert_eq!(column(&check(file), "Drift"), ["-1,5E-03"]);
}
