//! `design` and `select` with the anchors of an approval file.

use crate::{assert_about, run};

const FASTENING: &str = "--approval docs/examples/approval.csv --concrete C20/25 --cracked --thickness 300";

#[test]
fn a_report_names_the_product_and_its_approval_and_not_hilti() {
    let design = format!("design Example rod M12 --hef 100 {FASTENING} --tension 30");
    for format in ["text", "html", "json"] {
        let report = run(&format!("{design} --format {format}")).ends(1).says("None: test data, not a real product");
        assert!(!report.out.contains("Hilti"), "{format}");
    }
    let result = run(&format!("{design} --format json")).json();
    assert_eq!((&result["standard"], &result["inputs"]["method"]), (&"en1992-4".into(), &"full".into()));
    assert_about(&result["n_rd"], 0.74 * 9.5 * std::f64::consts::PI * 12.0 * 100.0 / 1500.0);
    // The same bond needs 169.8 mm for M12, and 127.3 mm for M16.
    run(&design).says("An embedment depth of 170 mm").says("Example rod M16 at a depth of 128 mm");
    run(&format!("{design} --method simplified")).refuses("(see --method)");
}

#[test]
fn select_merges_them_with_the_catalogue_each_by_its_own_rules() {
    let select = format!("select {FASTENING} --tension 7");
    let rows = run(&format!("{select} --family HST,example-rod --corrosion zinc,unstated --format csv")).ends(0).csv();
    let found: Vec<_> = rows.iter().map(|row| [&*row["anchor"], &row["standard"], &row["method"]]).collect();
    // At M12 both are 70 mm deep; at M16 the rod's 80 mm come before HST's 82.
    let (stud, rod) = (|name| [name, "etag", "simplified"], |name| [name, "en1992-4", "full"]);
    assert_eq!(found[..4], [stud("HST M12"), rod("Example rod M12"), rod("Example rod M16"), stud("HST M16")]);
    run(&select)
        .says("Standard by anchor: ETAG 001")
        .says("The data of Example rod come from the user's approval file");
    assert!(!run(&format!("{select} --family example-rod")).ends(0).out.contains("Hilti"));
}

#[test]
fn a_product_s_name_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("rod.csv");
    let data =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/examples/approval.csv")).unwrap();
    std::fs::write(&file, data.replace("Example rod", "rod<b>;@A1")).unwrap();
    let options = format!("--approval \"{}\" --concrete C20/25 --cracked --thickness 300 --tension 7", file.display());
    let rows = run(&format!("select {options} --corrosion unstated --format csv")).ends(0).csv();
    assert_eq!(rows[0]["anchor"], "rod<b>;'@A1 M12");
    let page = run(&format!("design rod<b>;@A1 M12 --hef 90 {options} --format html")).says("rod&lt;b&gt;;@A1 M12");
    assert!(!page.out.contains("rod<b>"));
}
