//! The sheets' conditions of use in each command that they bear on.

use crate::run;

const SLEEVE: &str =
    "design HIS-N M12 --concrete C20/25 --uncracked --thickness 200 --temperature-range I --tension 10";

fn has(json: &serde_json::Value, id: &str) -> bool {
    json["conditions"].as_array().unwrap().iter().any(|each| each["id"] == id)
}

#[test]
fn show_gives_each_with_its_figures_and_lines() {
    run("show HIS-RN M12").ends(0).says("screw of class 70").says("(h_s = 12-30 mm; hit-hy-150-max:1324)");
    run("show HSV-F M16").ends(0).says("t_fix,max = 35 mm at h_ef = 65 mm; t_fix,max = 20 mm at h_ef = 80 mm");
    let shown =
        |depth: &str| has(&run(&format!("show HIT-V 8.8 M16 {depth} --format json")).json(), "hit-v-piston-plug");
    assert_eq!(["", "--hef 250", "--hef 251"].map(shown), [true, false, true]);
}

#[test]
fn a_design_names_the_screw_beside_its_verdict() {
    let text = run(SLEEVE).ends(0).says("Conditions of use").says("hammer-drilled").out;
    assert!(text.find("class 8.8") < text.find("Inputs"), "{text}");
    run(&format!("{SLEEVE} --format html")).ends(0).says("Conditions of use").says("piston plug");
    let json = run(&format!("{SLEEVE} --format json")).json();
    assert!(json["warnings"][0]["id"] == "screw-class" && has(&json, "his-n-air-cleaning"), "{json}");
}

#[test]
fn a_design_checks_the_fixture_and_names_the_letter() {
    let stud = "design HSA M10 --concrete C20/25 --uncracked --thickness 200 --hef 50 --plate-thickness";
    run(&format!("{stud} 38")).ends(0).says("Shortest anchor: letter q, t_fix 40 mm");
    run(&format!("{stud} 100 --stand-off 21")).refuses("121 mm is above the longest anchor's t_fix = 120 mm");
}

#[test]
fn rebar_gives_its_own() {
    let bar = "rebar --diameter 16 --concrete C20/25 --bond good";
    run(bar).ends(0).says("hit-hy-150-max:2216").says("Cleaning by hand is not allowed");
    run(&format!("{bar} --format html")).ends(0).says("hit-hy-150-max:2216");
    assert!(has(&run(&format!("{bar} --format json")).json(), "post-installed-service-temperature"));
}
