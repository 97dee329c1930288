//! Workbooks, tables of loads, and results in files.

use std::fs;

use tempfile::TempDir;

use crate::{
    Run, run, run_on,
    schedule::{check, column, used},
};

const PLATE: &str = "id,anchor,concrete,cracked,thickness,plate,columns,rows,spacing_x,spacing_y,edge_right\n\
    7,HST M12,C30/37,yes,300,240x190,2,2,190,130,150\n";

pub fn joined(schedule: &str, loads: &str, options: &str) -> Run {
    let dir = TempDir::new().unwrap();
    fs::write(dir.path().join("loads.csv"), loads).unwrap();
    run_on(&format!("check - --loads \"{}/loads.csv\" {options}", dir.path().display()), schedule)
}

/// The files were saved by LibreOffice.
#[test]
fn each_kind_of_workbook_is_read_by_the_same_rules() {
    for path in ["xlsx", "xls", "ods"].map(|kind| format!("tools/cli/tests/files/project.{kind}")) {
        run(&format!("check {path}")).refuses("`Anchors`, `Kips`; choose with --sheet");
        let sheet = run(&format!("check {path} --sheet anchors --format csv")).ends(2).says("row 8: a hidden row");
        assert_eq!(used(&sheet), ["0.523", "2.101", "0.547", "", ""], "{path}");
        assert_eq!([&column(&sheet, "id")[1], &column(&sheet, "Set on")[0]], ["A", "2024-03-05"]);
        sheet
            .says("the sheet `Anchors`, and not")
            .says("cell I9 holds the error `#DIV/0!`")
            .says("cell F10 holds a date");
        // The kips stand in the cells' number format.
        let both = run(&format!("check {path} --sheet Kips --loads {path} --loads-are reactions --format csv"));
        assert_eq!(used(&both.ends(1)), ["2.434", "0.547"], "{path}");
    }
    run("check tools/cli/tests/files/uncalculated.xlsx --sheet Anchors")
        .ends(2)
        .says("cell I6 is a formula with no saved value");
}

#[test]
fn a_workbook_past_a_limit_is_refused() {
    run("check tools/cli/tests/files/repeated.ods").refuses("over the limit of 4 million cells");
    check([&b"PK\x03\x04"[..], &vec![0; 64_000_000]].concat()).refuses("over the limit of 64 MB");
}

#[test]
fn each_programs_reactions_give_the_design_of_their_opposite() {
    let design = run(
        "design HST M12 --concrete C30/37 --cracked --thickness 300 --plate 240x190 --columns 2 --rows 2 \
        --spacing-x 190 --spacing-y 130 --edge-right 150 --shear-x 4 --shear-y -2 --tension 8 --mx 0.5 --my -1 --mz 0.25 --format json",
    );
    let expected = [format!("{:.3}", design.json()["utilisation"].as_f64().unwrap())];
    let tables = [
        "TABLE:  Joint Reactions\nJoint,OutputCase,CaseType,StepType,F1,F2,F3,M1,M2,M3\n\
         Text,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n7,ULS,Combination,,-4,2,-8,-0.5,1,-0.25",
        "Story,Joint Label,Unique Name,Output Case,Case Type,Step Type,FX,FY,FZ,MX,MY,MZ\n\
         ,,,,,,N,N,N,N-mm,N-mm,N-mm\nBase,7,31,ULS,Combination,,-4000,2000,-8000,-500000,1000000,-250000",
        "Designation;Load combination;Rx [kN];Ry [kN];Rz [kN];Rxx [kNm];Ryy [kNm];Rzz [kNm]\n7;ULS;-4;2;-8;-0,5;1;-0,25",
        "Node;;Support Forces [kN];;;Support Moments [kNm];;\nNo.;LC/CO;PX;PY;PZ;MX;MY;MZ\n7;ULS;-4;2;-8;-0,5;1;-0,25\nΣ Supp.;;-4;2;-8;;;",
        "Column,Combination,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n7.0,ULS,-4,2,-8,-0.5,1,-0.25",
    ];
    for table in tables {
        let run = joined(PLATE, table, "--loads-are reactions --format csv").says("all six change sign");
        assert_eq!(used(&run), expected, "{table}{}", run.out);
        assert_eq!([column(&run, "combination"), column(&run, "tension")], [["ULS"], ["8.0"]]);
        assert_eq!(column(&run, "warnings")[0].contains("z-axis"), table.contains("PZ"));
    }
    assert_eq!(column(&joined(PLATE, tables[4], "--loads-are actions --format csv"), "tension"), ["-8.0"]);
}

#[test]
fn loads_need_their_signs_and_their_units() {
    joined(PLATE, "id,Fz kN\n7,5", "").refuses("--loads needs --loads-are");
    joined(PLATE, "Node,PX,PY,PZ\n7,1,2,3", "--loads-are actions").refuses("must state its units");
    joined(PLATE, "id,Fz kN,Q kN\n7,5,12", "--loads-are actions").ends(2).says("--carry \"Q kN\"");
}

#[test]
fn a_column_called_tension_is_not_turned_into_compression() {
    let run = joined(PLATE, "id,Tension kN\n7,200\n7,-8", "--loads-are reactions --format csv").ends(2);
    assert_eq!(column(&run.says("200 kN would be compression"), "tension"), ["", "8.0"]);
}

#[test]
pub fn joined_loads_do_not_pass_for_a_situation_that_they_were_not_checked_in() {
    let file = |seismic: &str| {
        let start = "id,anchor,concrete,cracked,thickness,seismic,combination,tension";
        let schedule = format!("{start}\n1,HST M12,C30/37,yes,200,-,ULS,1\n1,HST M12,C30/37,yes,200,{seismic},EQ,1");
        joined(&schedule, "id,combination,Fz kN\n1,EQ2,8", "--loads-are actions")
    };
    file("-").ends(0);
    file("C2").ends(2).says("went to line 2, which differs in seismic");
}

#[test]
fn no_load_goes_to_the_wrong_axis_or_fastening_or_is_lost_in_silence() {
    let run = |loads: &str| joined(PLATE, loads, "--loads-are reactions");
    run(",Horizontal,Vertical\nNode,Fx kN,Fy kN\n7,0,-70").refuses("`Fy kN` is headed as vertical");
    run("Node,Case,Fz kN\n7,a,-1\nNode 2,,\n,b,-1").refuses("line 4: `Node` is empty");
    run("7,-200\nNode,Fz kN\n7,-1").says("Above the loads' header, and not checked: `7,-200`");
    run("Story,Joint,Fz kN\nBase,7,-1\nTotal,7,-200").ends(1);
}

#[test]
fn a_heading_or_an_extreme_names_a_combination() {
    let run = |loads: &str| joined(PLATE, loads, "--loads-are actions --format csv").ends(0);
    let headed = run("Node,Fz kN\nCO1 - dead,\n7,1\nCO2 - wind,\n7,2\n,3");
    assert_eq!(column(&headed, "combination"), ["CO1 - dead", "CO2 - wind", "CO2 - wind"]);
    assert!(!headed.out.contains("repeated-id"), "{}", headed.out);
    assert_eq!(column(&run("Node,,Fz kN\n7,Max PZ,2\n,Min PZ,1"), "combination"), ["Max PZ", "Min PZ"]);
}

#[test]
fn what_does_not_join_is_reported() {
    let schedule = "id,anchor,concrete,cracked,thickness\nA,HST M12,C20/25,yes,200\nB,HST M12,C20/25,yes,200\nA,HST M16,C20/25,yes,200";
    let loads = "id,Case,Step type,Fz kN\nA,1,,2\nC,1,,2\nA,2,Max,6\nA,1,,4";
    let run = joined(schedule, loads, "--loads-are actions --format csv").ends(2);
    assert_eq!(column(&run, "id"), ["A", "A", "A", "B", "A", "C"]);
    assert_eq!(column(&run, "warnings"), ["", "envelope", "repeated-id", "", "repeated-id", ""]);
    run.says("no loads for the id `B`").says("its loads went to line 2").says("no fastening for the loads of `C`");
    let text = joined(schedule, loads, "--loads-are actions").says("a positive Fz is tension");
    assert!(text.out.lines().nth(2).unwrap().ends_with("governing, of 3 combinations: 2 Max"), "{}", text.out);
}

#[test]
fn results_go_to_a_file_only_when_they_are_whole() {
    let dir = TempDir::new().unwrap();
    let [input, link, output] =
        ["in.csv", "link.csv", "out.json"].map(|name| dir.path().join(name).display().to_string());
    fs::write(&input, PLATE).unwrap();
    fs::hard_link(&input, &link).unwrap();
    run(&format!("check \"{input}\" --output \"{link}\"")).refuses("is an input");
    run(&format!("check \"{input}\" --output \"{output}.xls\"")).refuses("cannot be written as .xls");
    run(&format!("check \"{input}\" --output \"{output}\"")).ends(0);
    let earlier = fs::read_to_string(&output).unwrap();
    run_on(&format!("check - --output \"{output}\""), PLATE.lines().next().unwrap()).refuses("no fastenings");
    assert!(earlier.starts_with("[\n{\"id\":\"7\"") && fs::read_to_string(&output).unwrap() == earlier);
    assert_eq!((fs::read_to_string(&input).unwrap(), fs::read_dir(&dir).unwrap().count()), (PLATE.to_owned(), 3));
}

#[test]
fn the_report_has_each_fastenings_governing_calculation_and_users_text_stays_text() {
    let file = "id,anchor,concrete,cracked,thickness,combination,tension,<i>\n<script>,HST M12,C20/25,yes,200,<u>,2,<s>\n,,,,,wind,10,<s>";
    let page = run_on("check - --format html", file).ends(1).out;
    assert_eq!(page.matches("<section").count(), 1);
    assert!(page.contains("Governing combination: wind") && page.contains("1.250") && page.contains("&lt;script&gt;"));
    assert!(!["<script", "<u>", "<s>", "<i>"].iter().any(|tag| page.contains(tag)));
}

#[test]
fn own_anchors_are_found() {
    let file = "anchor,concrete,cracked,thickness,hef,tension\nExample rod M12,C30/37,yes,300,100,5";
    run_on("check - --approval docs/examples/approval.csv", file).ends(0).says("passes");
}
