//! `--approval FILE` in each command, and `template`.

use crate::{assert_about, run, run_on};

const ROD: &str = "--approval docs/examples/approval.csv";
const SCREW: &str = "--approval docs/examples/own-anchors/approvals/screw.csv";

#[test]
fn list_and_show_give_the_files_data() {
    let listed = run(&format!("list {ROD} {SCREW} --family example-screw --format csv")).ends(0).csv();
    assert!(
        listed
            .iter()
            .map(|row| [&row["anchor"], &row["own"]])
            .eq([["Example screw 8", "true"], ["Example screw 10", "true"]])
    );

    let shown =
        run(&format!("show example rod m16 {ROD}")).ends(0).says("Product Example rod Approval None: test data");
    assert!(!shown.says("14 N_Rk,s kN 125.6").out.contains("Hilti"));
    let json = run(&format!("show \"Example screw 10\" {SCREW} --format json")).ends(0).json();
    let depths = json["approval_file"].as_array().unwrap().iter().find(|row| row["symbol"] == "h_ef").unwrap();
    assert_eq!(depths["values"], serde_json::json!([50.15, 68.8]));
    assert_about(&json["steel_tension"]["value"], 56.0 / 1.4);
}

#[test]
fn design_select_and_check_agree() {
    let concrete = "--concrete C20/25 --cracked --thickness 200 --tension 9";
    // Pull-out: 9 / 1.5 kN at 50.15 mm, and 18 / 1.5 kN at 68.8 mm.
    let design = format!("design \"Example screw 10\" {SCREW} {concrete}");
    assert_about(&run(&format!("{design} --hef 50.15 --format json")).ends(1).json()["utilisation"], 1.5);
    let report = run(&format!("{design} --hef 68.8")).ends(0).says("utilisation 0.750").says("EN 1992-4");
    assert!(!report.says("None: invented data").out.contains("Hilti"));

    let selected = run(&format!("select {SCREW} {concrete} --family \"Example screw\" --format csv")).ends(0).csv();
    assert!(selected.iter().map(|row| [&row["anchor"], &row["h_ef"]]).eq([["Example screw 10", "68.8"]]));

    let schedule = "anchor,concrete,cracked,thickness,hef,tension\nexample screw 10,C20/25,yes,200,68.8,9\n";
    let checked = run_on(&format!("check - {SCREW} --format csv"), schedule).ends(0).csv();
    assert_eq!(checked[0]["utilisation"].parse(), Ok(0.75));
}

#[test]
fn a_template_is_a_file_that_loads() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("stud.csv");
    let (template, option) = (run("template mechanical").ends(0).out, format!("--approval \"{}\"", file.display()));
    std::fs::write(&file, &template).unwrap();
    // M10 is for cracked concrete only at its second depth, which selection must reach.
    let fastening = format!("{option} --concrete C20/25 --cracked --thickness 200 --tension 5");
    run(&format!("select {fastening} --family \"Invented stud\"")).ends(0).says("Invented stud M10 A4 60");
    run(&format!("design invented stud m10 --hef 40 {fastening}"))
        .refuses("no data for cracked concrete at this depth");

    std::fs::write(&file, template.replace("Invented stud", "=SUM(1)")).unwrap();
    run(&format!("list {option} --format csv")).refuses("`=SUM(1)` would be a formula");
    run("template bonded").ends(0).says("Invented rod");
}

#[test]
fn a_faulty_file_is_refused_by_name() {
    run(&format!("list {ROD} {ROD}"))
        .refuses("docs/examples/approval.csv: line 2, row product, size M12: the name Example rod M12 clashes");
    run("show HST M12 --approval nowhere.csv").refuses("nowhere.csv: ");
    run("list --approval docs/examples/schedule.csv").refuses("docs/examples/schedule.csv: no line is a header");
}

#[test]
fn a_source_has_the_files_name_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("re_500 & co.csv");
    std::fs::write(&file, run("template mechanical").ends(0).out).unwrap();
    let fastening = "--concrete C20/25 --cracked --thickness 200 --tension 1";
    let design = format!("design invented stud m8 --approval \"{}\" {fastening}", file.display());

    run(&design).ends(0).says("re_500 & co.csv:24");
    let page = run(&format!("{design} --format html")).ends(0).out;
    assert!(page.contains(">re_500 &amp; co.csv:24</td>"));
}
