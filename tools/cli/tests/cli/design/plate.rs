//! `design` and `select` with a base plate, warnings, suggestions and EN 1992-4.

use serde_json::{Value, json};

use crate::{assert_about, run};

const HST: &str = "design HST M12 --concrete C20/25 --cracked --thickness 200";
/// PROFIS gives 18.542 kN in each upper anchor and 37.083 kN on the concrete (second hand).
const PUBLISHED: &str = "design HIT-V 8.8 M12 --hef 90 --temperature-range I --concrete C25/30 --cracked --thickness 400 \
    --plate 240x190 --at=95,65 --at -95,-65 --at=-95,65 --at=95,-65 --mx 5.5";
const GRID: &str = "--plate 300x250 --columns 2 --spacing-x 200 --rows 2 --spacing-y 150";

fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a Value> {
    list.as_array().unwrap().iter().map(|item| &item[field]).collect()
}

fn mode<'a>(result: &'a Value, name: &str) -> &'a Value {
    result["modes"].as_array().unwrap().iter().find(|mode| mode["mode"] == name).unwrap()
}

#[test]
fn every_option_of_a_plate_reaches_the_library_and_is_stated() {
    let line = format!(
        "{HST} --plate 300x250 --at=-100,-20 --at=90,30 --tension -1 --shear-x -2 --shear-y 3 --mx -0.1 --my 0.2 --mz -0.3 \
         --grout 4 --plate-thickness 12 --standard en1992-4 --gamma-c 1.45 --sustained 0.4 --edge-reinforcement \
         --splitting-reinforcement --max-displacement 5"
    );
    let inputs = &run(&format!("{line} --format json")).json()["inputs"];
    let expected = json!({
        "plate": { "x": 300.0, "y": 250.0 }, "positions": [{ "x": -100.0, "y": -20.0 }, { "x": 90.0, "y": 30.0 }],
        "tension": -1.0, "shear_x": -2.0, "shear_y": 3.0, "mx": -0.1, "my": 0.2, "mz": -0.3, "grout": 4.0,
        "plate_thickness": 12.0, "standard": "en1992-4", "gamma_c": 1.45, "sustained": 0.4, "edge_reinforcement": true,
        "splitting_reinforcement": true, "max_displacement": 5.0, "method": "full",
    });
    expected.as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(&inputs[key], value, "{key}"));
    run(&line)
        .says("Standard EN 1992-4:2018 Method full")
        .says("γ_c = 1.45 Dense reinforcement no Splitting reinforcement yes Edge reinforcement yes")
        .says("Anchors 2 at (-100, -20), (90, 30) mm")
        .says("Plate 300 mm along x by 250 mm along y, taken as rigid Plate thickness 12 mm Grout 4 mm")
        .says("N_Sd = -1 kN, at the plate's centre Sustained share α_sus = 0.4 Shear V_x = -2 kN, V_y = 3 kN")
        .says("M_x = -0.1 kNm, M_y = 0.2 kNm, M_z = -0.3 kNm")
        .says("Displacement limit 5 mm");
}

#[test]
fn forces_come_in_the_order_of_at() {
    let result = run(&format!("{PUBLISHED} --format json")).json();
    let forces = &result["anchor_forces"];
    assert_eq!(each(forces, "x"), [95.0, -95.0, -95.0, 95.0]);
    assert_eq!((&forces[1]["tension"], &forces[3]["tension"]), (&json!(0.0), &json!(0.0)));
    assert_about(&forces[0]["tension"], 18.542);
    assert_about(&forces[2]["tension"], 18.542);
    assert_about(&result["compression"], 37.083);
    assert_about(&mode(&result, "cone")["action"], 37.083);
    // The lever is 5500 / 37.083 = 148.32 mm, so the triangle of stress is 3 × (95 + 65 - 148.32) = 35.05 mm deep.
    assert_about(&result["concrete_stress"], 2.0 * 37_083.0 / (240.0 * 35.05));
    run(PUBLISHED).says("1 95 65 18.54 0.00 0.00 0.00 2 -95 -65 0.00").says("C = 37.08 kN at x = 0 mm, y = -83 mm");
    assert!(run(&format!("{HST} --tension 1 --format json")).json().get("anchor_forces").is_none());
}

#[test]
fn over_a_stand_off_anchors_push_and_bend() {
    let line = format!("{HST} {GRID} --stand-off 10 --plate-thickness 20 --tension 4 --mx 0.9 --mz 0.25");
    let result = run(&format!("{line} --format json")).json();
    // 4 / 4 ± 900 × 75 / (4 × 75²) = 1 ± 3, and 250 × 125 / (4 × 125²) = 0.5.
    for force in result["anchor_forces"].as_array().unwrap() {
        assert_about(&force["tension"], if force["y"] == 75.0 { 4.0 } else { -2.0 });
        assert_about(&force["shear"], 0.5);
    }
    assert_eq!((&result["compression"], &result["lever_arm"]), (&json!(0.0), &json!(26.0)));
    run(&line).says("Lever arm l = 26 mm: the gap").says("Anchors carry compression");
}

#[test]
fn compression_alone_is_a_load() {
    // 750 kN on 300 x 250 mm is 10 N/mm², against k × 20 / 1.5. The member is 200 thick, so k = 1 + 200 / 300.
    run(&format!("{HST} {GRID} --tension -750")).ends(0).says("Bearing, governs 10.00 N/mm² 22.22 N/mm² 0.450");
    run(&format!("{HST} {GRID} --tension -2000")).ends(1).says("FAILS, utilisation 1.200");
}

#[test]
fn the_drawing_has_forces_zone_and_areas() {
    let page = run(&format!("{PUBLISHED} --format html"));
    let count = |part| page.out.matches(part).count();
    assert_eq!([count(">N 18.54<"), count(">N 0<"), count(">C 37.08<"), count("class=\"compressed\"")], [2, 2, 1, 1]);
    // Two squares of 3 × 90 mm, 190 mm apart.
    page.says("<b>Cone</b><br>460 × 270 mm");
    for awkward in [
        "--plate 100000x1 --tension 1",
        "--plate 200x200 --at=-100,-100 --at=100,100 --tension 0",
        "--plate 900x900 --edge-left 100000 --edge-top 55 --tension -1000000 --shear 1e-30",
    ] {
        let page = run(&format!("{HST} {awkward} --format html")).says("<svg");
        assert!(!["NaN", "inf\"", "inf ", "inf,"].iter().any(|part| page.out.contains(part)), "{awkward}");
    }
}

#[test]
fn a_refusal_names_the_option_that_mends_it() {
    for (options, advice) in [
        ("--mx 1", "(give --plate)"),
        ("--at=0,0", "(give --plate)"),
        ("--stand-off 10", "(give --plate-thickness)"),
        ("--plate 200x200 --at=120,0", "±100 mm in x and ±100 mm in y (see --at)"),
        ("--plate 200x200 --at=0,0 --at=30,40", "50 mm is below s_min = 60 mm (see --at)"),
        ("--plate 200x200 --mz 1", "(see --mz)"),
        ("--plate 200x200 --mx 1 --method simplified", "(see --method)"),
        ("--shear 1 --shear-x 1", "(see --shear-x)"),
        ("--edge-left 90 --edge-top 40", "(see --edge-top)"),
        ("--standard en1992-4 --seismic C1", "(see --standard)"),
        ("--plate 200", "such as 240x190"),
        ("--plate 200x200 --at=5", "such as --at=-75,50"),
    ] {
        run(&format!("{HST} {options}")).refuses(advice);
    }
    run("select --concrete C20/25 --cracked --thickness 200 --plate 200x200 --mz 1").refuses("(see --mz)");
    run("design HSA M12x85 --hef 100 --concrete C20/25 --uncracked --thickness 200").refuses("length of 85 mm");
}

#[test]
fn warnings_stand_beside_the_verdict_and_apart_from_notes() {
    let fastening = "--concrete C20/25 --uncracked --thickness 200 --tension 1 --temperature-range I";
    let design = format!("design HSA M6 --hef 30 {fastening}");
    let text = run(&design).ends(0).out;
    let (beside, rest) = text.split_once("Failure modes").unwrap();
    assert!(beside.contains("Warnings\n  - Below h_ef = 40 mm") && !beside.contains("temperature"));
    assert!(rest.contains("Notes\n  - The temperature range") && !rest.contains("indeterminate"));
    run(&format!("{design} --format html")).says("</p><div class=\"warnings\"><b>Warnings</b><ul><li>Below");
    let result = run(&format!("{design} --format json")).json();
    assert_eq!(each(&result["warnings"], "id"), ["shallow"]);
    assert!(each(&result["notes"], "id").contains(&&json!("temperature-range-unused")));

    let select = format!("select {fastening} --family HSA --corrosion zinc");
    let rows = run(&format!("{select} --format csv")).csv();
    assert!(rows.iter().all(|row| (row["warnings"] == "shallow") == (row["h_ef"] == "30")));
    assert_eq!((&*rows[0]["warnings"], &*rows.last().unwrap()["warnings"]), ("shallow", ""));
    assert_eq!(run(&format!("{select} --format json")).json()["anchors"][0]["warnings"], result["warnings"]);
    run(&select).says("0.250 [1] pull-out").says("Warnings - [1] Below h_ef = 40 mm");
}

#[test]
fn a_failing_design_suggests_changes_that_pass() {
    // Pull-out is 8.0 × √(f_ck,cube / 25): 8.76 kN in C25/30 and 9.47 kN in C28/35. HST M16 has 13.3 kN.
    let failing = format!("{HST} --tension 9");
    let words = "HST M16: utilisation 0.677. - Concrete C28/35: utilisation 0.951.";
    run(&failing).ends(1).says(words);
    run(&format!("{failing} --format html")).says("<li>Concrete C28/35: utilisation 0.951.</li>");
    let suggestions = &run(&format!("{failing} --format json")).json()["suggestions"];
    assert_eq!(each(suggestions, "change"), ["size", "concrete"]);
    assert_eq!(suggestions[1]["inputs"]["concrete"]["class"], "C28/35");
    run(&format!("{HST} --tension 900")).ends(1).says("No one change");
    assert!(!run(&format!("{HST} --tension 7")).ends(0).out.contains("change"));
}

#[test]
fn the_standard_and_each_clause_are_named() {
    let result = run(&format!("{HST} --tension 4 --shear 3 --standard en1992-4 --format json")).ends(0).json();
    let cone = mode(&result, "cone");
    assert_eq!((&result["standard"], &cone["clause"]), (&json!("en1992-4"), &json!("EN 1992-4:2018, 7.2.1.4")));
    let by_hand = 7.7 * 20.0_f64.sqrt() * 70.0_f64.powf(1.5) / 1500.0;
    assert_about(&cone["resistance"], by_hand);
    assert_about(&cone["utilisation"], 4.0 / by_hand);
    assert!(each(&cone["steps"], "clause").iter().all(|clause| clause.is_string()));
    // Steel has 30 kN in tension and 28 kN in shear.
    assert_about(&result["combined"][0]["utilisation"], (4.0_f64 / 30.0).hypot(3.0 / 28.0));
    run(&format!("{HST} --tension 4 --method full")).says("Standard ETAG 001").says("By ETAG 001 Annex C, 5.2.2.4.");
    run(&format!("{HST} --tension 4 --seismic C2")).says("hst-2013:515, N_Rk,p,seis over its partial factor");
}

#[test]
fn select_takes_a_plate() {
    let select = format!("select --concrete C20/25 --cracked --thickness 300 --family HST --corrosion zinc {GRID}");
    // Each of four anchors takes 9 kN: too much for the 8.0 kN of M12's pull-out.
    let rows = run(&format!("{select} --tension 36 --format csv")).ends(0).csv();
    assert_eq!([&rows[0]["anchor"], &rows[0]["method"], &rows[0]["warnings"]], ["HST M16", "full", "rigid-plate"]);
}
