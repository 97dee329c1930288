//! Tables of loads as programs export them. The anchor resists 8 kN of tension by pull-out, and 28 kN of shear by its steel.

use crate::{
    Run,
    project::joined,
    schedule::{column, used},
};

pub const SINGLE: &str = "id,anchor,concrete,cracked,thickness\n4,HST M12,C20/25,yes,200\n";
const PLATE: &str = "id,anchor,concrete,cracked,thickness,plate,columns,rows,spacing_x,spacing_y\n\
    4,HST M12,C20/25,yes,200,400x400,2,2,300,300\n";

pub fn reactions(loads: &str, options: &str) -> Run {
    joined(SINGLE, loads, &format!("--loads-are reactions --format csv {options}"))
}

/// The actions of the first row: the forces along the plate's x, y and z, and then the moments.
fn actions(run: &Run) -> [String; 6] {
    ["shear_x", "shear_y", "tension", "mx", "my", "mz"].map(|name| column(run, name).remove(0))
}

#[test]
fn a_unit_of_force_makes_a_coordinates_name_a_force() {
    let tables = [
        "Node,X [kN],Y [kN],Z [kN]\n4,0,0,-12",
        "Node,X,Y,Z\n,kN,kN,kN\n4,0,0,-12",
        "Joint,Global X (N),Global Y (N),Global Z (N)\n4,0,0,-12000",
        ",Forces [kN],,,Moments [kNm],,\nNode,X,Y,Z,X,Y,Z\n4,0,0,-12,0,0,0",
        "Node,X (m),Y (m),Z (m),Force Z kN\n4,30,20,-3,-12",
        ",Forces [kN],,,\nNode,Fz,X,Y,Z\n4,-12,0,0,-3",
        "Node,X,Y,Z,Fz kN\n4,30,20,-3,-12",
    ];
    for table in tables {
        assert_eq!(used(&reactions(table, "").ends(1)), ["1.500"], "{table}");
    }
}

#[test]
fn coordinates_that_may_be_forces_are_asked_about() {
    let table = "Node,X,Y,Z,MX kNm\n4,0,0,-12,0";
    let run = joined(PLATE, table, "--loads-are reactions").ends(2).says("--map \"Z=fz\"");
    assert!(!run.err.contains("--carry"), "{}", run.err);
    reactions("Node,Z,Fx kN\n4,-12 kN,1", "").ends(2).says("`Z` was not read, and holds a load");
}

#[test]
fn the_axis_that_is_up_turns_forces_and_moments() {
    let table = "Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n4,1,2,3,0.25,0.5,0.75";
    let read = |options: &str| actions(&joined(PLATE, table, &format!("--format csv {options}")));
    assert_eq!(read("--loads-are actions --loads-up z"), ["1.0", "2.0", "3.0", "0.25", "0.5", "0.75"]);
    assert_eq!(read("--loads-are actions --loads-up -z"), ["1.0", "-2.0", "-3.0", "0.25", "-0.5", "-0.75"]);
    assert_eq!(read("--loads-are actions --loads-up y"), ["1.0", "-3.0", "2.0", "0.25", "-0.75", "0.5"]);
    assert_eq!(read("--loads-are reactions --loads-up Y"), ["-1.0", "3.0", "-2.0", "-0.25", "0.75", "-0.5"]);
    assert_eq!(read("--loads-are reactions --loads-up=-z"), ["-1.0", "2.0", "3.0", "-0.25", "0.5", "0.75"]);
    let angle = joined(SINGLE, "id,shear kN,angle\n4,3,30", "--loads-are actions --loads-up -z --format csv");
    assert_eq!(column(&angle, "angle"), ["-30.0"]);
}

#[test]
fn an_axis_that_the_table_speaks_against_is_warned_of_or_refused() {
    let table = "Node,Fx kN,Fy kN,Fz kN\n4,0,-12,0";
    let assumed = reactions(table, "").ends(0).says("--loads-up y");
    assert_eq!(column(&assumed, "warnings"), ["up-axis"]);
    assert_eq!(column(&reactions(table, "--loads-up z").ends(0), "warnings"), [""]);
    let turned = reactions(table, "--loads-up y").ends(1).says("a negative Fy is tension");
    assert_eq!([used(&turned), column(&turned, "input_notes")], [["1.500"], ["loads-are:reactions loads-up:y"]]);

    let headed = format!(",Horizontal,Vertical,Horizontal\n{table}");
    reactions(&headed, "").refuses("give --loads-up y");
    reactions(&headed, "--loads-up y").ends(1);
    reactions(",Vertical\nNode,Fz kN\n4,-1", "--loads-up y").refuses("give --loads-up z");
    reactions("Node,Uplift kN\n4,-1", "--loads-up y").refuses("is named by what it does to the plate");
    reactions("Node,Support Force (Pz) (kN)\n4,-1", "").ends(0).says("if Z points down, give --loads-up -z");
}

#[test]
fn moments_are_known_by_each_programs_names() {
    for names in ["Mxx,Myy,Mzz", "M1,M2,M3", "\"Mx,Ed\",\"My,Ed\",\"Mz,Ed\"", "Moment X,Moment Y,Moment Z"] {
        let table = format!("Node,Fx,Fy,Fz,{names}\n,kN,kN,kN,kNm,kNm,kNm\n4,1,2,3,0.25,0.5,0.75");
        let run = joined(PLATE, &table, "--loads-are actions --format csv");
        assert_eq!(actions(&run), ["1.0", "2.0", "3.0", "0.25", "0.5", "0.75"], "{names}");
    }
}

#[test]
fn two_columns_that_both_have_the_ids_are_asked_about() {
    let table = "Label,Unique Name,Fz kN\n4,9,-2\n6,4,-12";
    reactions(table, "").refuses("--loads-id \"Label\" or --loads-id \"Unique Name\"");
    assert_eq!(used(&reactions(table, "--loads-id label --skip-other-supports").ends(0)), ["0.250"]);
    assert_eq!(used(&reactions(table, "--map \"Unique Name=id\" --skip-other-supports").ends(1)), ["1.500"]);
    reactions("Label,Unique Name,Fz kN\n4,4,-2", "").ends(0);
    // The second column's id comes long after the rows that are looked at ahead.
    let long = format!("Label,Unique Name,Fz kN\n4,9,-2\n{}6,4,-12", "7,8,-1\n".repeat(60_000));
    reactions(&long, "--skip-other-supports").refuses("choose with --loads-id");
}

#[test]
fn closing_sums_are_skipped_and_said_to_be() {
    let endings = [
        "SUMMATION OF REACTION FORCES PRINTOUT,,\n,Load,FZ(kN)\n,U1,-900\n,U2,-950",
        "Summe der Lagerkräfte,,\n,U1,-900\n,U2,-950",
        "Totals,U1,-900\n,U2,-950",
        "Totals,,\nLoad,FX(kN),FZ(kN)\nU1,0,-900",
    ];
    for ending in endings {
        let run = reactions(&format!("Node,Load,FZ(kN)\n4,U1,-2\n4,U2,-4\n{ending}"), "").ends(0);
        assert_eq!(used(&run), ["0.250", "0.500"], "{ending}");
        run.says("sums of all supports, which are not checked");
    }
    // A row with an id is never one of the sums.
    reactions("Node,Load,FZ(kN)\n4,U1,-2\nTotal loads on level 2,,\n4,U2,-12", "").ends(1);
}

#[test]
fn a_combinations_name_is_found_wherever_a_program_puts_it() {
    let tables = [
        ("Node,Load,FZ(kN)\n4,201,-2\n4,202,-4", ["201", "202"]),
        ("Node/Case;FZ (kN)\n 4/ 7 (C);-2,0\n 4/ 8 (C);-4,0", ["7 (C)", "8 (C)"]),
        ("Noeud/Cas;FZ [kN]\n4/ELU1;-2\n4/ELU2;-4", ["ELU1", "ELU2"]),
        ("Knoten;;PZ [kN]\n4;LK1;-2\n;LK2;-4", ["LK1", "LK2"]),
    ];
    for (table, names) in tables {
        let run = reactions(table, "").ends(0);
        assert_eq!([used(&run), column(&run, "combination")], [["0.250", "0.500"], names], "{table}");
    }
    reactions("Node,Load (kN),Fx kN\n4,12,1", "").ends(2).says("--map \"Load=fz\"");
    reactions("Node,Case,Load,Fx kN\n4,U1,12,1", "").ends(2).says("--map \"Load=fz\"");
}

#[test]
fn units_can_be_given_for_a_table_that_states_none() {
    let table = "Node,FZ,MX\n4,-1,0";
    reactions(table, "").refuses("--loads-units kN,kNm");
    assert_eq!(used(&reactions(table, "--loads-units kN,kNm").ends(0)), ["0.125"]);
    // 1 kip is 4.448 kN, and 1 kip·ft is 1.356 kNm.
    assert_eq!(used(&reactions(table, "--loads-units kip,kip-ft").ends(0)), ["0.556"]);
    let moment = joined(PLATE, "Node,FZ,MX\n4,0,1", "--loads-are actions --loads-units kip,ft --format csv");
    assert!(column(&moment, "mx")[0].starts_with("1.3558"), "{}", moment.out);
    reactions("Node,FZ,MX\n4,-1,2", "--loads-units kN").refuses("mx: `2` has no unit");
    reactions("Node,FZ kip\n4,-1", "--loads-units kN,kNm").refuses("is in kip, and --loads-units gives kN");
    reactions(&format!("Forces in kips\n{table}"), "--loads-units kN,kNm").refuses("speaks of other units");
    reactions(table, "--loads-units tons").refuses("`tons` is not one unit of force");
}

#[test]
fn other_supports_are_skipped_only_on_request_and_a_fastening_still_needs_its_loads() {
    let table = "Joint,Case,Fz kN\n4,U1,-2\n5,U1,700\n5,U2,800";
    reactions(table, "").ends(2).says("give --skip-other-supports");
    let run = reactions(table, "--skip-other-supports").ends(0).says("skipped 2 rows of other supports");
    assert_eq!(used(&run), ["0.250"]);
    reactions("Joint,Fz kN\n04,-20", "--skip-other-supports").ends(2).says("no loads for the id `4`");
    // A row whose cells have slipped may be this fastening's.
    reactions(&format!("{table}\nBase,4,U2,-20"), "--skip-other-supports").ends(2).says("the row has 4 cells");
}

#[test]
fn the_results_say_how_the_table_was_read() {
    let table = "Story,Joint,Case,Fy kip,Fz kip\nBase,4,U1,-1,0";
    for format in ["text", "csv", "json", "html"] {
        joined(SINGLE, table, &format!("--loads-are reactions --loads-up y --format {format}"))
            .says("`Fy kip`: tension, with its sign changed, in kip")
            .says("`Fz kip`: shear_y in kip")
            .says("`Case`: the combination")
            .says("`Story`: not read")
            .says("X, -Z and Y");
    }
}

#[test]
fn in_a_table_without_units_any_unread_number_may_be_a_load() {
    reactions("Node,FZ,Tilt\n4,-1,12", "--loads-units kN,kNm").ends(2).says("`Tilt` was not read");
    let table = "JOINT,LOAD,FORCE-X,FORCE-Y,FORCE-Z,MOM-X,MOM-Y,MOM Z\n4,101,1,2,3,0.25,0.5,0.75";
    let run = joined(PLATE, table, "--loads-are actions --loads-units kN,kNm --format csv");
    assert_eq!(actions(&run), ["1.0", "2.0", "3.0", "0.25", "0.5", "0.75"]);
}

#[test]
fn a_map_may_rename_a_support_and_turn_a_sign() {
    assert_eq!(used(&reactions("Support,P kN\nSn1/N4,12", "--map Sn1/N4=4 --map P=-fz").ends(1)), ["1.500"]);
}
