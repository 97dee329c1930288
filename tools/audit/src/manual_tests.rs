//! Shows that the audit can fail. These tests need the manual's texts, in `ANCHORS_MANUAL`.

use std::sync::LazyLock;

use anchors::tables;

use super::{Manual, Outcome, View, against_text, checks, errata, meaning::layout, transcription::difference};

fn manual() -> Manual {
    Manual::read(std::env::var_os("ANCHORS_MANUAL").expect("ANCHORS_MANUAL names the texts' folder").as_ref()).unwrap()
}

fn line<'a>(manual: &'a mut Manual, text: &str, line: u16) -> &'a mut String {
    &mut manual.0.get_mut(text).unwrap()[usize::from(line) - 1]
}

fn failures(text: &str, number: u16, change: impl FnOnce(&str) -> String) -> String {
    let mut manual = manual();
    let line = line(&mut manual, text, number);
    *line = change(line);
    static CROSS_CHECKS: LazyLock<Vec<Outcome>> = LazyLock::new(|| checks::all(View::Printed));
    let outcomes =
        against_text(&manual).unwrap().into_iter().chain([errata::still_apply(&CROSS_CHECKS, Some(&manual))]);
    outcomes.flat_map(|outcome| outcome.failures).collect::<Vec<_>>().join("\n")
}

#[test]
#[ignore = "needs the manual"]
fn any_one_changed_digit_of_any_printing_is_found() {
    let (mut manual, mut changed) = (manual(), 0);
    for row in tables::printings().flat_map(|printing| printing.rows()) {
        for number in row.lines() {
            let text = row.source().sheet.text;
            let original = line(&mut manual, text, number).clone();
            // A footnote mark is no figure.
            let is_mark = |at: usize| original[at + 1..].starts_with(")}") || original[at + 1..].starts_with(")</sup>");
            for (at, digit) in original.match_indices(|c: char| c.is_ascii_digit()).filter(|&(at, _)| !is_mark(at)) {
                line(&mut manual, text, number).replace_range(at..=at, if digit == "7" { "1" } else { "7" });
                assert!(difference(&manual, row, row.layout()).is_some(), "{text}:{number}, byte {at}");
                line(&mut manual, text, number).clone_from(&original);
                changed += 1;
            }
        }
    }
    println!("{changed} digits changed and found");
    assert!(changed > 30_000, "{changed}");
}

#[test]
#[ignore = "needs the manual"]
fn any_two_differing_layouts_of_a_table_swapped_are_found() {
    let (manual, mut swaps) = (manual(), 0);
    for table in tables::all() {
        let rows: Vec<_> = table.rows().collect();
        let refuses = |at: usize, layout: &str| {
            !layout::fits(rows[at], rows[..at].last().copied(), layout)
                || difference(&manual, rows[at], layout).is_some()
        };
        for (a, b) in (0..rows.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            if rows[a].layout() != rows[b].layout() {
                let is_found = refuses(a, rows[b].layout()) || refuses(b, rows[a].layout());
                assert!(is_found, "{}: {} and {}", table.id(), rows[a].source(), rows[b].source());
                swaps += 1;
            }
        }
    }
    println!("{swaps} pairs of layouts swapped and found");
    assert!(swaps > 2000, "{swaps}");
}

#[test]
#[ignore = "needs the manual"]
fn a_title_a_mortar_or_a_class_that_the_text_lacks_is_found() {
    let category = failures("hst-2013", 453, |line| line.replace("C1", "C2"));
    assert!(category.contains("hst-2013/seismic-c1-tension (hst-2013:455): the text has no title"), "{category}");
    assert!(failures("hsv-f", 20, |line| line.replace("32/40", "20/25")).contains("hsv-f does not print `C32/40`"));
}

#[test]
#[ignore = "needs the manual"]
fn a_changed_limit_of_a_condition_and_a_new_note_are_found() {
    let found = failures("hit-hy-150-max", 647, |line| line.replace("250", "350"));
    assert!(found.contains("hit-v-piston-plug (hit-hy-150-max:647): its lines do not say `250`"), "{found}");
    assert!(failures("hsa", 300, |_| "Note: new".to_owned()).contains("hsa:300 is a note that no condition cites"));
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
    assert!(failures("hst-2013", 273, |line| line.replace("30,0", "30")).contains("hst-2013:273"));
    assert!(
        failures("hit-hy-150-max", 2430, |line| line.replace("\t0,2\t", "\t\t0,2"))
            .contains("post-installed/fire-lap (hit-hy-150-max:2430)")
    );
    assert!(failures("hst-2013", 245, |_| "HST-X\t1,0\t2,0".to_owned()).contains("hst-2013:245 belongs to no table"));
    assert!(failures("hst-2013", 394, |line| format!("{line} s \\leq 3c")).contains("hst-f-4-cap no longer applies"));
}
