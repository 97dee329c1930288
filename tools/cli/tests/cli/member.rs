//! Every report of a design says that the concrete member is not checked.

use anchors_report::format::NOT_CHECKED;

use crate::{run, run_on, schedule::column, unchecked::with};

const DESIGN: &str = "design HST M12 --concrete C20/25 --cracked --thickness 200 --tension 5";
const CHECK: &str = "check docs/examples/schedule.csv";

#[test]
fn a_design_says_it_once_and_not_as_a_note() {
    for format in ["text", "html", "json"] {
        let report = run(&format!("{DESIGN} --format {format}")).ends(0).says(NOT_CHECKED);
        assert_eq!(report.out.matches("The concrete member is not checked").count(), 1, "{format}");
    }
    assert_eq!(run(&format!("{DESIGN} --format json")).json()["not_checked"], NOT_CHECKED);
}

#[test]
fn a_selection_says_it() {
    let select = "select --family HST --concrete C20/25 --cracked --thickness 200 --tension 5";
    run(select).ends(0).says(NOT_CHECKED);
    assert_eq!(run(&format!("{select} --format json")).json()["not_checked"], NOT_CHECKED);
}

#[test]
fn a_schedule_says_it() {
    run(CHECK).ends(0).says(NOT_CHECKED);
    // In the summary and in each of the five calculations, which print on pages of their own.
    assert_eq!(run(&format!("{CHECK} --format html")).out.matches(NOT_CHECKED).count(), 6);
    let rows = run(&format!("{CHECK} --format json")).json();
    assert!(rows.as_array().unwrap().iter().all(|row| row["not_checked"] == NOT_CHECKED));
}

#[test]
fn a_workbook_says_it_among_its_notes() {
    use calamine::Reader;

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("results.xlsx");
    run(&format!("{CHECK} --output \"{}\"", path.display())).ends(0);
    let notes = calamine::open_workbook_auto(&path).unwrap().worksheet_range("Notes").unwrap();
    assert!(notes.cells().any(|(_, _, cell)| *cell == NOT_CHECKED));
}

#[test]
fn a_carried_column_of_the_same_name_is_kept() {
    let schedule = with("not_checked", "weld");
    let csv = run_on("check - --carry not_checked --format csv", &schedule);
    assert_eq!(column(&csv, "not_checked"), ["weld"]);
    let rows = run_on("check - --carry not_checked --format json", &schedule).json();
    assert_eq!(rows[0]["not_checked"], NOT_CHECKED);
    assert_eq!(rows[0]["not_checked_7"], "weld");
}

#[test]
fn csv_and_what_designs_nothing_leave_it_out() {
    let csv = format!("{CHECK} --format csv");
    for line in [&csv, "show HST M12", "table hst-2013/cone --format html", "list", "errata", "audit"] {
        assert!(!run(line).ends(0).out.contains("concrete member is not checked"), "{line}");
    }
}
