//! `list`, `show`, `design` and `select`. The library's tests work these figures out by hand.

mod own;
mod plate;

use crate::{assert_about, run};

const HST: &str = r#"design "HST M12" --concrete C30/37 --cracked --thickness 200 --edge-right 100"#;

#[test]
fn the_text_reads_like_a_hand_calculation() {
    run(&format!("{HST} --tension 5 --shear 4"))
        .ends(0)
        .says("HST M12: passes, utilisation 0.698")
        .says(
            "Pull-out: N_Rd,p = 9.73 kN, governs N0_Rd,p 8.00 kN hst-2013:281 × f_B 1.217 √(f_ck,cube / 25) √(37 / 25)",
        )
        .says("Dense reinforcement no")
        .says("hst-f-beta")
        .says("not Hilti's");
}

#[test]
fn json_has_a_verdict_only_with_loads() {
    let (unloaded, failing) = (
        run(&format!("{HST} --format json")).ends(0).json(),
        run(&format!("{HST} --tension 10 --format json")).ends(1).json(),
    );
    assert_about(&unloaded["n_rd"], 9.732);
    assert_about(&unloaded["v_rd"], 11.15);
    assert!(unloaded["n_mode"] == "pull-out" && unloaded["v_mode"] == "edge" && unloaded.get("ok").is_none());
    assert_about(&failing["utilisation"], 10.0 / 9.732);
    assert_eq!(failing["ok"], false);
    assert_eq!(unloaded["modes"][2]["steps"][0]["value"].to_string(), "14.1");
}

#[test]
fn a_near_miss_is_not_rounded_into_a_pass() {
    run(&format!("{HST} --tension 9.7325")).ends(1).says("FAILS, utilisation 1.001");
}

#[test]
fn every_option_reaches_the_library() {
    let options = "--concrete c25/30 --uncracked --thickness 300 --hef 70 --edge-right 201 --edge-top 202 --edge-left 203 --edge-bottom 204 \
        --columns 3 --rows 2 --spacing-x 150 --spacing-y 160 --tension 1 --shear 2 --angle -30 --dense-reinforcement \
        --temperature-range ii --method full --seismic c2 --filled-clearance";
    let result = run(&format!("design HST M12 {options} --format json")).ends(0).json();
    let expected = serde_json::json!({
        "concrete": { "class": "C25/30", "state": "non-cracked" }, "thickness": 300.0, "h_ef": 70.0,
        "edge_right": 201.0, "edge_top": 202.0, "edge_left": 203.0, "edge_bottom": 204.0,
        "columns": 3, "rows": 2, "spacing_x": 150.0, "spacing_y": 160.0, "tension": 1.0, "shear": 2.0, "angle": -30.0,
        "lever_arm": null, "dense_reinforcement": true, "temperature_range": "II", "method": "full", "seismic": "C2",
        "filled_clearance": true,
    });
    assert_eq!((&result["inputs"], &result["displacements"]["tension"]), (&expected, &15.9.into()));
    run(&format!("design HST M12 {options}")).says("temperature range does not apply").says("δ_N = 15.9 mm");
    assert_about(&run(&format!("{HST} --lever-arm 25 --format json")).json()["v_rd"], 105.0 / 25.0 / 1.25);
}

#[test]
fn nothing_favourable_is_assumed() {
    run("design HST M12 --concrete C30/37 --thickness 200").refuses("--cracked");
    run("design HST M12 --concrete C30/37 --cracked --uncracked --thickness 200").refuses("cannot be used with");
    let bonded = "design HIT-V 8.8 M16 --concrete C30/37 --cracked --thickness 300";
    run(bonded).refuses("from 80 mm to 320 mm (give --hef)");
    run(&format!("{bonded} --hef 125")).refuses("(give --temperature-range)");
    run(&format!("{bonded} --hef 125 --temperature-range I"))
        .ends(0)
        .says("Mortar HIT-HY 150 MAX")
        .says("-40 °C to +40 °C");
    run(&format!("{HST} --edge-top -5")).refuses("edge distance -5 mm is not a number from 0.1");
    run(&format!("{HST} --shear NaN")).refuses("shear NaN kN");
}

#[test]
fn a_mistyped_name_gets_a_suggestion() {
    run("show HTS-R M12").refuses("did you mean `HST-R M12`?");
    run("show HSV-F M8").refuses("did you mean one of HSV-F M10, HSV-F M12, HSV-F M16?");
    run("show HST M12 A4").refuses("did you mean `HST-R M12`?");
    run("show screw").refuses("`anchors list` shows what is here");
    run("table hst-2013/cones").refuses("did you mean `hst-2013/cone`?");
}

#[test]
fn the_report_is_one_page_with_its_drawings() {
    let page = run(&format!("{HST} --rows 2 --spacing-y 150 --tension 8 --shear 6 --format html")).ends(0);
    let count = |part| page.out.matches(part).count();
    // The plan, the diagram, and the areas of the cone, splitting, pry-out and the edge.
    assert_eq!((count("<svg"), count("class=\"anchor\"")), (6, 2));
    assert!(!["src=", "href=", "<script", "NaN", "url("].iter().any(|part| page.out.contains(part)));
    page.says(">150</text>").says("load (0.36, 0.41)").says("ETA-98/0001").says("hst-f-beta").says("60 Nm");
    // No resistance is left in shear, and the load is far off the diagram.
    let extreme = run(&format!("{HST} --lever-arm 20 --tension 900 --shear 1 --edge-left 90000 --format html")).ends(1);
    assert!(!extreme.out.contains("NaN") && !extreme.out.contains("inf "));
    extreme.says("off the scale");
}

#[test]
fn list_and_show() {
    assert_eq!(run("list --format json").ends(0).json().as_array().unwrap().len(), anchors::Anchor::all().len());
    assert_eq!(run("list --family hst,HIS --corrosion a4 --format csv").ends(0).csv().len(), 6 + 5);
    run("list --family HSV --corrosion A4").refuses("no anchor of the family HSV is A4");
    run("show HST M12").ends(0).says("C20/25 cracked recommended 5.7 kN 20.0 kN").says("Torque T_inst 60 Nm");
    run("show HAS-R M16 --temperature 7 --sources")
        .ends(0)
        .says("5 °C to 20 °C 8 min 60 min")
        .says("hit-v/steel-shear");
    assert_eq!(
        run("show HSA M10 --hef 50 --fixture 38 --format json").json()["settings"][0]["letters"][0]["letter"],
        "q"
    );
    run("show HSA M10 --letter Q").ends(0).says("q=50").says("q=40").says("q=10");
    run("show HSA M10 --fixture 131").refuses("above the longest anchor's t_fix = 130 mm");
    run("show HSA M10 --hef 80 --letter z").refuses("no length letter 'z'");
    run("show HST M12 --temperature 20").refuses("not set in mortar");
}

#[test]
fn select_lists_the_smallest_first_or_says_what_came_nearest() {
    let select = "select --concrete C20/25 --cracked --thickness 160";
    let rows = run(&format!("{select} --tension 7 --family HST --corrosion zinc --format csv")).ends(0).csv();
    assert_eq!(
        rows.iter().map(|row| (&*row["anchor"], &*row["governing_mode"])).collect::<Vec<_>>(),
        [("HST M12", "pull-out"), ("HST M16", "pull-out")]
    );
    assert_eq!(rows[0]["utilisation"], "0.875");
    let none = run(&format!("{select} --tension 20 --family HST --format csv"))
        .ends(1)
        .says("The nearest is HST-R M16")
        .says("pull-out");
    assert_eq!(
        none.out.trim().split(',').collect::<std::collections::HashSet<_>>(),
        rows[0].keys().map(String::as_str).collect()
    );
    run(&format!("{select} --tension 7")).ends(0).says("(give --temperature-range)");
    assert_eq!(
        run(&format!("{select} --tension 7 --family HSA --format json")).ends(1).json()["refused"]
            .as_array()
            .unwrap()
            .len(),
        30
    );
    run(select).refuses("needs a tension, a shear or both");
}
