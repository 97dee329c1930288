//! `audit --pdf` and the reviewer's record. The ignored tests need poppler, Chromium and the manual's texts in
//! `ANCHORS_MANUAL`, from which they print their PDFs.

mod browser;
mod changes;
mod record;
mod refusals;
mod text;
mod typeset;
mod writer;

use std::{fs, path::Path};

use serde_json::{Value, json};
use tempfile::TempDir;

use self::text::Text;
use crate::{Run, run};

const TEXTS: [&str; 5] = ["hst-2013", "hst-2011", "hsa", "hsv-f", "hit-hy-150-max"];

/// Prints a text.
type Layout = fn(&Text) -> Vec<u8>;

/// Audits these files, which are called `0.pdf`, `1.pdf` and so on.
fn audit(pdfs: &[&[u8]], options: &str) -> Run {
    let dir = TempDir::new().unwrap();
    let mut line = vec!["audit".to_owned()];
    for (index, pdf) in pdfs.iter().enumerate() {
        line.push(option_for(&dir.path().join(format!("{index}.pdf")), pdf));
    }
    line.push(options.to_owned());
    run(&line.join(" "))
}

/// Writes the file, and gives the option that names it.
fn option_for(path: &Path, pdf: &[u8]) -> String {
    fs::write(path, pdf).unwrap();
    format!("--pdf \"{}\"", path.display())
}

/// The sources of the rows that are not confirmed.
fn unconfirmed(pdf: &Value) -> Vec<&str> {
    let rows = pdf["tables"].as_array().unwrap().iter().flat_map(|table| table["rows"].as_array().unwrap());
    rows.filter(|row| row["state"] != "confirmed").map(|row| row["source"].as_str().unwrap()).collect()
}

/// Which rows get a changed digit, and what may follow from that.
struct Changes {
    texts: &'static [&'static str],
    /// Every fourth row is changed, from the one with this index.
    first_row: usize,
    /// Unchanged rows that may fail too, because a changed row's merged label stands beside them.
    bystanders: &'static [&'static str],
}

/// Each text passes as it is. With the changes, just the changed rows fail.
fn check_layout(layout: Layout, changes: Changes) {
    for name in TEXTS {
        let mut text = Text::read(name);
        let unchanged = audit(&[&layout(&text)], "--format json");
        let pdf = &unchanged.json()["pdfs"][0];
        assert_eq!(pdf["text"], name);
        assert_eq!(pdf["failures"], json!([]));
        unchanged.ends(0);

        if changes.texts.contains(&name) {
            let changed_rows = text.change_a_digit_in_every_fourth_row(changes.first_row);
            let json = audit(&[&layout(&text)], "--format json").ends(1).json();
            let mut failing_rows = unconfirmed(&json["pdfs"][0]);
            failing_rows.retain(|source| !changes.bystanders.contains(source));
            assert_eq!(failing_rows, changed_rows);
        }
    }
}

#[test]
#[ignore = "needs poppler and the manual"]
fn a_grid_drawn_in_any_order() {
    check_layout(typeset::grid, Changes { texts: &TEXTS, first_row: 0, bystanders: &[] });
}

#[test]
#[ignore = "needs poppler and the manual"]
fn raw_lines_set_sideways() {
    check_layout(typeset::sideways, Changes { texts: &TEXTS, first_row: 1, bystanders: &[] });
}

#[test]
#[ignore = "needs poppler, Chromium and the manual"]
fn tables_with_scripts_and_repeated_heads() {
    check_layout(browser::tables, Changes { texts: &["hst-2013", "hsa"], first_row: 2, bystanders: &[] });
}

#[test]
#[ignore = "needs poppler, Chromium and the manual"]
fn merged_and_wrapped_cells() {
    let bystanders = &["hst-2013:145", "hst-2013:160", "hst-2013:292"];
    check_layout(browser::merged, Changes { texts: &["hst-2013", "hsv-f"], first_row: 3, bystanders });
}

#[test]
#[ignore = "needs poppler, Chromium and the manual"]
fn wrapped_lines_in_two_columns() {
    check_layout(browser::columns, Changes { texts: &["hst-2011", "hsv-f"], first_row: 2, bystanders: &[] });
}
