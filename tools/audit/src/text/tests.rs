//! Shows that the audit can fail. These tests need the manual's texts, in `ANCHORS_MANUAL`.

use std::sync::LazyLock;

use anchors::tables::{self, Printing, Row};

use super::{figures, transcription::difference};
use crate::{
    checks::{self, View},
    errata,
    manual::Manual,
    meaning::layout,
    outcome::Outcome,
};

fn manual() -> Manual {
    let dir = std::env::var_os("ANCHORS_MANUAL").expect("ANCHORS_MANUAL names the texts' folder");
    Manual::read(dir.as_ref()).unwrap()
}

/// Every failure that the texts give once one line is changed, one to a line.
fn failures(text: &str, number: u16, change: impl FnOnce(&str) -> String) -> String {
    static AS_PRINTED: LazyLock<Vec<Outcome>> = LazyLock::new(|| checks::all(View::Printed));
    static AS_READ: LazyLock<Vec<Outcome>> = LazyLock::new(|| checks::all(View::Read));

    let mut manual = manual();
    let changed = change(manual.line(text, number));
    manual.set_line(text, number, changed);

    let mut outcomes = super::all(&manual).unwrap();
    outcomes.push(errata::check(&AS_PRINTED, &AS_READ, Some(&manual)));
    let failures: Vec<_> = outcomes.into_iter().flat_map(|outcome| outcome.failures).collect();
    failures.join("\n")
}

#[track_caller]
fn assert_has(failures: &str, wanted: &str) {
    assert!(failures.contains(wanted), "no `{wanted}` in:\n{failures}");
}

/// The line once for each of its digits, with that digit changed. A footnote mark is no figure, and stays.
fn with_each_digit_changed(line: &str) -> Vec<String> {
    let mut changed = Vec::new();
    for (index, digit) in line.match_indices(|char: char| char.is_ascii_digit()) {
        let after = &line[index + 1..];
        let is_footnote_mark = after.starts_with(")}") || after.starts_with(")</sup>");
        if !is_footnote_mark {
            let other_digit = if digit == "7" { "1" } else { "7" };
            changed.push(format!("{}{other_digit}{after}", &line[..index]));
        }
    }
    changed
}

#[test]
#[ignore = "needs the manual"]
fn any_one_changed_digit_of_any_printing_is_found() {
    let mut manual = manual();
    let mut changes = 0;
    for row in tables::printings().flat_map(Printing::rows) {
        let text = row.source().sheet.text;
        assert_eq!(difference(&manual, row, row.layout()), None);
        for number in row.lines() {
            let original = manual.line(text, number).to_owned();
            for changed in with_each_digit_changed(&original) {
                manual.set_line(text, number, changed);
                let is_found = difference(&manual, row, row.layout()).is_some();
                assert!(is_found, "{text}:{number} as `{}`", manual.line(text, number));
                changes += 1;
            }
            manual.set_line(text, number, original);
        }
    }
    println!("{changes} digits changed and found");
    assert!(changes > 30_000, "{changes}");
}

#[test]
#[ignore = "needs the manual"]
fn any_two_differing_layouts_of_a_table_swapped_are_found() {
    let manual = manual();
    let mut swaps = 0;
    for table in tables::all() {
        let rows: Vec<Row> = table.rows().collect();
        let refuses = |index: usize, layout: &str| {
            let above = rows[..index].last().copied();
            !layout::fits(rows[index], above, layout) || difference(&manual, rows[index], layout).is_some()
        };
        for (lower_index, lower) in rows.iter().enumerate() {
            for (upper_index, upper) in rows[..lower_index].iter().enumerate() {
                if lower.layout() == upper.layout() {
                    continue;
                }
                let is_found = refuses(lower_index, upper.layout()) || refuses(upper_index, lower.layout());
                assert!(is_found, "{}: {} and {}", table.id(), lower.source(), upper.source());
                swaps += 1;
            }
        }
    }
    println!("{swaps} pairs of layouts swapped and found");
    assert!(swaps > 2000, "{swaps}");
}

#[test]
#[ignore = "needs the manual"]
fn any_changed_figure_is_found() {
    let manual = manual();
    assert_eq!(figures::check(&manual).failures, Vec::<String>::new());
    for figure in anchors::figures::all() {
        let source = figure.source();
        let line = manual.line(source.sheet.text, source.line);
        let mut changed = manual.clone();
        changed.set_line(source.sheet.text, source.line, line.replace(|char: char| char.is_ascii_digit(), "7"));
        assert_has(&figures::check(&changed).failures.join("\n"), figure.id);
    }
}

#[test]
#[ignore = "needs the manual"]
fn a_title_or_a_class_that_the_text_lacks_is_found() {
    let other_category = failures("hst-2013", 453, |line| line.replace("C1", "C2"));
    assert_has(&other_category, "hst-2013/seismic-c1-tension (hst-2013:455): the text has no title");

    let other_class = failures("hsv-f", 20, |line| line.replace("32/40", "20/25"));
    assert_has(&other_class, "hsv-f does not print `C32/40`");
}

#[test]
#[ignore = "needs the manual"]
fn a_changed_limit_of_a_condition_and_a_new_note_are_found() {
    let other_limit = failures("hit-hy-150-max", 647, |line| line.replace("250", "350"));
    assert_has(&other_limit, "hit-v-piston-plug (hit-hy-150-max:647): its lines do not say `250`");

    let new_note = failures("hsa", 300, |_| "Note: new".to_owned());
    assert_has(&new_note, "hsa:300 is a note that no condition cites");
}

#[test]
#[ignore = "needs the manual"]
fn a_failure_names_table_line_and_column() {
    let expected = "hst-2013/steel-tension (hst-2013:273): [M12] is `30.0` in the table and `30,1` in the text";
    assert_eq!(failures("hst-2013", 273, |line| line.replace("30,0", "30,1")), expected);
}

#[test]
#[ignore = "needs the manual"]
fn a_dropped_zero_a_moved_cell_a_new_line_and_a_mended_formula_are_found() {
    let dropped_zero = failures("hst-2013", 273, |line| line.replace("30,0", "30"));
    assert_has(&dropped_zero, "hst-2013:273");

    let moved_cell = failures("hit-hy-150-max", 2430, |line| line.replace("\t0,2\t", "\t\t0,2"));
    assert_has(&moved_cell, "post-installed/fire-lap (hit-hy-150-max:2430)");

    let new_line = failures("hst-2013", 245, |_| "HST-X\t1,0\t2,0".to_owned());
    assert_has(&new_line, "hst-2013:245 belongs to no table");

    let mended_formula = failures("hst-2013", 394, |line| format!("{line} s \\leq 3c"));
    assert_has(&mended_formula, "hst-f-4-cap no longer applies");
}
