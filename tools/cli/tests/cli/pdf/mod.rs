//! `audit --pdf` and the reviewer's record. The ignored tests need poppler, Chromium and the manual's texts in
//! `ANCHORS_MANUAL`, from which they print their PDFs.

mod browser;
mod changes;
mod record;
mod refusals;
mod text;
mod typeset;

use std::{fs, path::Path};

use serde_json::Value;
use tempfile::TempDir;

use self::text::Text;
use crate::{Run, run};

const TEXTS: [&str; 5] = ["hst-2013", "hst-2011", "hsa", "hsv-f", "hit-hy-150-max"];

/// Prints a text.
type Layout = fn(&Text) -> Vec<u8>;

fn audit(pdfs: &[&[u8]], options: &str) -> Run {
    let dir = TempDir::new().unwrap();
    let files = pdfs.iter().enumerate().map(|(nth, pdf)| option_for(&dir.path().join(format!("{nth}.pdf")), pdf));
    run(&format!("audit {} {options}", files.collect::<Vec<_>>().join(" ")))
}

fn option_for(path: &Path, pdf: &[u8]) -> String {
    fs::write(path, pdf).unwrap();
    format!("--pdf \"{}\"", path.display())
}

/// The sources of the rows that are not confirmed.
fn unconfirmed(pdf: &Value) -> Vec<&str> {
    let rows = pdf["tables"].as_array().unwrap().iter().flat_map(|table| table["rows"].as_array().unwrap());
    rows.filter(|row| row["state"] != "confirmed").map(|row| row["source"].as_str().unwrap()).collect()
}

/// Each text passes as it is. With a digit changed in every fourth row of `changed`, just those rows fail, and the rows
/// that their merged labels stand `beside`.
fn check_layout(layout: Layout, changed: &[&'static str], offset: usize, beside: &[&str]) {
    for name in TEXTS {
        let mut text = Text::read(name);
        let audited = audit(&[&layout(&text)], "--format json");
        let pdf = &audited.json()["pdfs"][0];
        assert_eq!((&pdf["text"], &pdf["failures"]), (&name.into(), &Value::Array(Vec::new())));
        audited.ends(0);
        if changed.contains(&name) {
            let sources = text.change_a_digit_in_every_fourth_row(offset);
            let json = audit(&[&layout(&text)], "--format json").ends(1).json();
            let mut found = unconfirmed(&json["pdfs"][0]);
            found.retain(|source| !beside.contains(source));
            assert_eq!(found, sources);
        }
    }
}

#[test]
#[ignore = "needs poppler and the manual"]
fn a_grid_drawn_in_any_order() {
    check_layout(typeset::grid, &TEXTS, 0, &[]);
}

#[test]
#[ignore = "needs poppler and the manual"]
fn raw_lines_set_sideways() {
    check_layout(typeset::sideways, &TEXTS, 1, &[]);
}

#[test]
#[ignore = "needs poppler, Chromium and the manual"]
fn tables_with_scripts_and_repeated_heads() {
    check_layout(browser::tables, &["hst-2013", "hsa"], 2, &[]);
}

#[test]
#[ignore = "needs poppler, Chromium and the manual"]
fn merged_and_wrapped_cells() {
    check_layout(browser::merged, &["hst-2013", "hsv-f"], 3, &["hst-2013:145", "hst-2013:160", "hst-2013:292"]);
}

#[test]
#[ignore = "needs poppler, Chromium and the manual"]
fn wrapped_lines_in_two_columns() {
    check_layout(browser::columns, &["hst-2011", "hsv-f"], 2, &[]);
}
