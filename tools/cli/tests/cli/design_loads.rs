//! Loads that are no design loads as they stand. The anchor resists 8 kN of tension, and 28 kN of shear.

use crate::{
    Run,
    project::joined,
    reactions::{SINGLE, reactions},
    run_on,
    schedule::{check, column, used},
    units::check_sheet,
};

/// Rows of a name, a type, a step, and the reactions Fx and Fz.
fn typed(rows: &[&str], options: &str) -> Run {
    let rows: String = rows.iter().map(|row| format!("4,{row}\n")).collect();
    reactions(&format!("Joint,Output Case,Case Type,Step Type,FX kN,FZ kN\n{rows}"), &format!("--loads-up z {options}"))
}

#[test]
fn beside_combinations_cases_and_modes_are_skipped_and_said_to_be() {
    let rows = ["Wind,LinStatic,,0,-30", "Modal,LinModEigen,Mode,0,-90", "U1,Combination,,0,-4"];
    let run = typed(&rows, "").ends(0).says("skipped 1 row of load cases").says("skipped 1 row of mode shapes");
    assert_eq!([used(&run), column(&run, "combination")], [["0.500"], ["U1"]]);
    for table in [
        "Knoten;Lastfall;Art;PZ [kN]\n4;Wind;Lastfall;-30\n4;U1;Lastkombination;-4",
        "Node;;PZ [kN]\n4;LC2;-30\n;CO1;-4",
        "Node/Case;FZ (kN)\n4/ 2;-30\n4/ 5 (C);-4",
    ] {
        assert_eq!(used(&reactions(table, "").ends(0).says("1 row of load cases")), ["0.500"], "{table}");
    }
}

#[test]
fn cases_alone_do_not_pass_unless_they_are_named() {
    let rows = ["Dead,LinStatic,,0,-1", "Wind,LinStatic,,0,-6"];
    let run = typed(&rows, "").ends(2).says("`Wind` is a load case, and this support has no combination");
    assert_eq!([used(&run), column(&run, "ok")], [["0.125", "0.750"], ["false", "false"]]);
    typed(&rows, "--loads-cases *").ends(0);
    typed(&["Wind,LinStatic,,0,-9"], "").ends(1);
    for name in ["DEAD", "2 LL", "Wind +X", "WL2", "Eigengewicht", "LF1", "Vent", "SLS 3"] {
        reactions(&format!("Node,Case,Fz kN\n4,{name},-1"), "").ends(2).says("looks like a load case");
    }
    for name in ["1.4D", "1_2D_1_6L", "101 DL + LL", "LC1", "Case 7", "ULS wind"] {
        reactions(&format!("Node,Case,Fz kN\n4,{name},-1"), "").ends(0);
    }
    reactions("Node,Combination,Fz kN\n4,Wind,-1", "").ends(0);
}

#[test]
fn a_support_without_combinations_gains_nothing_from_those_of_another() {
    let schedule = format!("{SINGLE}5,HST M12,C20/25,yes,200");
    let table = "Joint,Case,Case Type,Fz kN\n4,U1,Combination,1\n5,Wind,LinStatic,1";
    assert_eq!(column(&joined(&schedule, table, "--loads-are actions --format csv").ends(2), "ok"), ["true", "false"]);
}

#[test]
fn what_only_may_be_a_load_case_is_never_skipped() {
    for row in ["Wind,,,0,-12", "Push,NonStatic,,0,-12", "Other,Special,,0,-12"] {
        let run = typed(&[row, "U1,Combination,,0,-4"], "").ends(1);
        assert_eq!(column(&run, "warnings"), ["load-case", ""], "{row}");
    }
    typed(&["Other,Special,,0,-12", "U1,Combination,,0,-4"], "--map Special=case").ends(0);
    typed(&["Other,Special,,0,-4"], "--map Special=combination").ends(0);
}

#[test]
fn patterns_choose_the_combinations_and_each_must_match() {
    let rows = ["ULS1,Combination,,0,-2", "ULS2,Combination,,0,-4", "Fire,Combination,,0,-12", "Test,LinStatic,,0,-6"];
    let run = typed(&rows, "--loads-cases uls* --loads-cases Test").ends(0);
    assert_eq!(column(&run, "combination"), ["ULS1", "ULS2", "Test"]);
    run.says("skipped 1 row that --loads-cases does not name: `Fire`");
    typed(&rows, "--loads-cases ULS* --loads-cases USL3").refuses("names `USL3`, and no combination is called so");
    let schedule = format!("{SINGLE}5,HST M12,C20/25,yes,200");
    joined(&schedule, "id,Case,Fz kN\n4,A,1\n5,B,1", "--loads-are actions --loads-cases A")
        .ends(2)
        .says("names none of the combinations of the id `5`");
}

#[test]
fn a_spectrum_is_tried_with_every_sign() {
    for row in ["EX,LinRespSpec,Max,0,12", "EX,Response Spectrum,,0,-12", "RSX,,,0,12"] {
        let run = typed(&[row], "").ends(1).says("at its corner with tension 12 kN");
        assert_eq!([used(&run), column(&run, "tension"), column(&run, "warnings")], [["1.500"], ["12.0"], ["bound"]]);
    }
    typed(&["EX,LinRespSpec,Max,0,4"], "").ends(2).says("is a response spectrum, and this support has no combination");
    typed(&["EX,LinRespSpec,Max,0,4"], "--loads-cases EX").ends(0);
    // Only an envelope can have the spectrum in it.
    typed(&["EX,LinRespSpec,Max,0,12", "U1,Combination,,0,-1"], "").ends(1);
    typed(&["EX,LinRespSpec,Max,0,12", "E,Combination,Max,0,-1", "E,Combination,Min,0,-2"], "")
        .ends(0)
        .says("skipped 1 row of response spectra");
}

/// 6 kN of tension with 20 kN of shear use (0.750^1.5 + 0.714^1.5)^(2/3) = 1.162.
#[test]
fn an_envelope_is_tried_at_every_corner() {
    let run = typed(&["E,Combination,Max,20,-1", "U1,Combination,,0,-2", "E,Combination,Min,2,-6"], "").ends(1);
    assert_eq!(used(&run), ["0.714", "0.250", "0.750", "1.162"]);
    assert_eq!(column(&run, "combination")[3], "E at its corner with tension 6 kN, shear_x -20 kN");
    assert_eq!(column(&run, "warnings"), ["envelope", "", "envelope", "bound"]);
    for [max, min] in [["ENV(max)", "ENV(min)"], ["Max", "Min"], ["ELU maxi", "ELU mini"]] {
        let run = reactions(&format!("Node,Case,Fx kN,Fz kN\n4,{max},20,-1\n4,{min},2,-6"), "").ends(1);
        assert_eq!(used(&run)[2], "1.162", "{max}");
    }
    let schedule = "id,anchor,concrete,cracked,thickness,Case,Step Type,tension,shear\n\
        A,HST M12,C20/25,yes,200,E,Max,1,20\n,,,,,E,Min,6,2";
    assert_eq!(used(&check(schedule).ends(1)), ["0.714", "0.750", "1.162"]);
}

#[test]
fn rows_whose_loads_act_together_get_no_corners() {
    let table = |max: &str, min: &str| format!("Node,Case,Fx kN,Fz kN\n4,{max},20,-1\n4,{min},2,-6");
    reactions(&table("Max PZ", "Min PZ"), "").ends(0);
    reactions(&table("ULS max", "ULS min"), "--map \"ULS max=combination\"").ends(0);
    assert_eq!(used(&typed(&["E,Combination,Max,0,-1", "E,Combination,Min,0,-6"], "").ends(0)), ["0.125", "0.750"]);
}

#[test]
fn half_an_envelope_does_not_pass() {
    typed(&["E,Combination,Max,0,-1"], "").ends(2).says("the envelope `E` has no row Min");
    typed(&["E,Combination,Max,0,-1"], "--loads-cases E").ends(0);
}

#[test]
fn a_schedules_column_of_types_counts_too() {
    let file = "id,anchor,concrete,cracked,thickness,Case Type,tension\nA,HST M12,C20/25,yes,200,LinStatic,4";
    run_on("check -", file).ends(2).says("--map \"LinStatic=combination\"");
    run_on("check - --map LinStatic=combination", file).ends(0);
}

/// A pair that is far apart, and so resists 16 kN, under a `heading` over its loads.
fn headed(heading: &str, loads: &str, options: &str) -> Run {
    let file = format!(
        ",,,,,,,{heading},\nid,anchor,concrete,cracked,thickness,rows,spacing_y,tension,mz\n\
         A,HST M12,C20/25,yes,200,2,300,{loads}"
    );
    run_on(&format!("check - --format csv {options}"), file)
}

#[test]
fn loads_per_anchor_are_multiplied_or_asked_about() {
    for heading in ["Load per anchor (kN)", "per bolt", "Last je Dübel [kN]", "Charge par cheville", "kN/anchor"] {
        let run = headed(heading, "10,", "").ends(1);
        assert_eq!([used(&run), column(&run, "input_notes")], [["1.250"], ["per-anchor:2"]], "{heading}");
    }
    for heading in ["Load per fixing", "Most loaded anchor"] {
        headed(heading, "10,", "").ends(2).says("suggests that the loads are per anchor");
        headed(heading, "10,", &format!("--map \"{heading}=design_loads\"")).ends(0);
        headed(heading, "10,", &format!("--map \"{heading}=per_anchor\"")).ends(1);
    }
    assert_eq!(used(&headed("Loads per anchor group", "10,", "").ends(0)), ["0.625"]);
    check("All loads are per anchor\nanchor,concrete,cracked,thickness,tension\nHST M12,C20/25,yes,200,4").ends(0);

    let pair = "id,anchor,concrete,cracked,thickness,rows,spacing_y\n4,HST M12,C20/25,yes,200,2,300";
    let run = joined(
        pair,
        "id,Uplift per bolt (kN)\n4,10",
        "--loads-are actions --format csv --map \"Uplift per bolt=tension\"",
    );
    assert_eq!(column(&run.ends(1), "tension"), ["20.0"]);
}

#[test]
fn loads_that_are_not_factored_do_not_pass() {
    let headings = [
        "Unfactored",
        "Characteristic loads (kN)",
        "SLS",
        "Service",
        "Charakteristische Lasten",
        "Charges non pondérées",
    ];
    for heading in headings {
        let run = headed(heading, "4,", "").ends(2).says("suggests that the loads are not factored");
        assert_eq!(used(&run), ["0.250"], "{heading}");
        headed(heading, "20,", "").ends(1);
    }
    headed("Service", "4,", "--map Service=design_loads").ends(0);
    headed("Load per metre", "4,", "").ends(2).says("are for a length");

    let row = "anchor,concrete,cracked,thickness,tension,note\nHST M12,C20/25,yes,200,4,";
    for file in [
        format!("All loads are unfactored\n{row}"),
        format!("Working loads\n\n{row}"),
        format!("{row}\nNote: loads are characteristic values"),
        format!("{row}unfactored"),
    ] {
        check(&file).ends(2).says("are not factored");
    }
    for title in ["Service riser: anchor schedule", "Loads are factored from the characteristic values", "Design loads"]
    {
        check(format!("{title}\n{row}")).ends(0);
    }
    let sections = reactions("Node,Fz kN\nFactored loads,\n4,-1\nUnfactored loads,\n4,-1", "");
    assert_eq!(column(&sections, "ok"), ["true", "false"]);
}

#[test]
fn a_heading_that_is_not_understood_is_shown() {
    headed("Stage II loads [kN]", "4,", "")
        .ends(0)
        .says("the heading `Stage II loads [kN]`, over tension and mz, was not");
    assert!(!headed("Design loads [kN]", "4,", "").ends(0).err.contains("not understood"));
}

#[test]
fn an_envelope_is_found_in_each_programs_layout() {
    let tables = [
        "Node,Case,,Fx kN,Fz kN\n4,ENV,Max,20,-1\n,,Min,2,-6",
        "Node,Case,Step Type,Fx kN,Fz kN\n4,E,Max,20,-1\n,,Min,2,-6",
        "Joint,,X [kN],LC,Y [kN],LC,Z [kN],LC\n4,max,20,1,0,2,-1,3\n,min,2,3,0,1,-6,2",
        "Node/Case,Fx kN,Fz kN\n4/ ELU+,20,-1\n4/ ELU-,2,-6",
        "Node,Env,Fx kN,Fz kN\n4,+ve,20,-1\n4,-ve,2,-6",
        "Node,Case,Fx kN,Fz kN\n4,EnvMax,20,-1\n4,EnvMin,2,-6",
    ];
    for table in tables {
        assert_eq!(used(&reactions(table, "").ends(1)), ["0.714", "0.750", "1.162"], "{table}");
    }
    reactions(tables[0], "--loads-cases ENV").ends(1);
    let pair = |max: &str, min: &str| format!("Node,Case,Fx kN,Fz kN\n4,{max},20,-1\n4,{min},2,-6");
    reactions(&pair("Hi", "Lo"), "--map Hi=max --map Lo=min").ends(1);
    for [one, other] in [["ULS G max + W", "ULS G min + W"], ["ULS Wind X+", "ULS Wind X-"]] {
        reactions(&pair(one, other), "").ends(0);
    }
    let schedule = "id,anchor,concrete,cracked,thickness,Case,Step Type,tension,shear\n\
        A,HST M12,C20/25,yes,200,E,Max,1,20\n,,,,,,Min,6,2";
    check(schedule).ends(1);
    for name in ["9 (C) (CQC)", "ENV(all)"] {
        assert_eq!(used(&reactions(&format!("Node,Case,Fz kN\n4,{name},12"), "")), ["1.500"], "{name}");
    }
}

#[test]
fn a_name_that_contradicts_its_type_leaves_the_row_in_doubt() {
    typed(&["ULS2,LinStatic,,0,-12", "ULS1,Combination,,0,-4"], "").ends(1);
    typed(&["Wind,LinStatic,,0,-4", "SLS1,Combination,,0,-4"], "").ends(2);
    reactions("Node,Case,Limit state,Fz kN\n4,7,SLS,-1", "").ends(2).says("a service load");
    assert_eq!(column(&reactions("Node/Case;FZ (kN)\n4/ 1;-1", "").ends(0), "warnings"), ["load-case"]);
}

#[test]
fn words_about_something_else_change_nothing() {
    for heading in ["Total load (not per anchor) [kN]", "Loads on each bracket [kN]"] {
        assert_eq!(used(&headed(heading, "10,", "").ends(0)), ["0.625"], "{heading}");
    }
    headed("Loads per anchor bracket [kN]", "10,", "").ends(2);
    headed("Unfactored loads per anchor", "10,", "").ends(2).says("per anchor=per_anchor");
    check("Imposed load 2.5 kPa\nanchor,concrete,cracked,thickness,tension,note\nHST M12,C20/25,yes,200,4,Live load governs").ends(0);
}

#[test]
fn a_sheets_name_counts_like_a_title() {
    let lines = "anchor,concrete,cracked,thickness,tension\nHST M12,C20/25,yes,200,4";
    check_sheet(lines, |sheet| sheet.set_name("SLS")).ends(2).says("`SLS` suggests that the loads are not factored");
    check_sheet(lines, |sheet| sheet.set_name("Service riser")).ends(0);
}
