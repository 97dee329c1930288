//! What a workbook holds beside its values: formulas, number formats, fonts and other sheets.
//!
//! Each workbook is built here, with one fastening whose tension is in F2. Its results are held against those
//! of the CSV file that has what the cell shows.

mod ods;
mod xls;
mod xlsx;

use std::io::{Cursor, Write};

use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

use crate::{
    Run,
    schedule::{check, column, used},
};

const HEADER: [&str; 7] = ["id", "anchor", "concrete", "cracked", "thickness", "tension", "shear"];
/// The cells before the tension.
const FASTENING: [&str; 5] = ["A", "HST M12", "C30/37", "yes", "200"];
const UNSAVED: &str = "is a formula with no saved value";

/// Number formats in Excel's code, each with a stored number and what it then shows.
const READABLE_FORMATS: [(&str, f64, &str); 9] = [
    (r#"0" kips""#, 5.0, "5 kips"),
    (r#""kips "0"#, 5.0, "5 kips"),
    ("General", 5.0, "5"),
    ("[Red]#,##0", 5000.0, "5000"),
    (r#"0.0, "kN""#, 5000.0, "5 kN"),
    (r#"#,##0.0,," kips""#, 5e6, "5 kips"),
    (r#"[>=1000]0.0," kN";0" N""#, 5000.0, "5 kN"),
    (r#"[>=1000]0.0," kN";0" N""#, 900.0, "900 N"),
    (r#"[<1]0.000" MN";0" kips""#, 5.0, "5 kips"),
];

/// The same, with the cause for which the row is refused.
const UNCLEAR_FORMATS: [(&str, f64, &str); 5] = [
    ("0.0,", 5000.0, "`5000, scaled by its format, with no unit`"),
    (r#"0.0,"k""#, 5000.0, "`5 k` has no known unit"),
    ("0%", 0.05, "is shown as a percentage"),
    (r#"0\.000" kN""#, 5000.0, "shown as another number"),
    (r#"[>=1000]0.0," kN";0"#, 900.0, "shown without its format's unit"),
];

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, content) in parts {
        zip.start_file(*path, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

impl Run {
    /// Asserts the results of the CSV file with these `loads`, such as `5,4`.
    #[track_caller]
    fn reads_as(self, loads: &str) -> Self {
        let csv = check(format!("{}\n{},{loads}\n", HEADER.join(","), FASTENING.join(",")));
        assert_ne!(used(&csv), [""]);
        let run = self.ends(csv.status);
        assert_eq!(column(&run, "utilisation"), column(&csv, "utilisation"), "{loads}");
        run
    }

    /// Asserts that the only row is refused.
    #[track_caller]
    fn refuses_row(self, cause: &str) {
        assert_eq!(used(&self.ends(2).says(cause)), [""]);
    }
}
