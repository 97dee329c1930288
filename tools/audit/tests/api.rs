//! The library as a program uses it. Whole PDFs are tested through the command, in `tools/cli/tests/cli/pdf`.

use std::{fs, io, path::Path};

use anchors::Sheet;
use anchors_audit::{
    Audit, Detail, Error, Manual,
    pdf::{self, Expected},
};
use tempfile::TempDir;

/// A folder in which every text of the manual has this content.
fn texts_with(content: &str) -> TempDir {
    let dir = TempDir::new().unwrap();
    for sheet in Sheet::all() {
        fs::write(dir.path().join(format!("{}.txt", sheet.text)), content).unwrap();
    }
    dir
}

fn failures_of<'a>(audit: &'a Audit, check: &str) -> &'a [String] {
    &audit.outcomes.iter().find(|outcome| outcome.name == check).unwrap().failures
}

#[test]
fn a_missing_text_is_an_error_with_its_path_and_cause() {
    let dir = texts_with("");
    fs::remove_file(dir.path().join("hsa.txt")).unwrap();
    let Err(Error::Text { path, source }) = Manual::read(dir.path()) else { panic!("hsa.txt is missing") };
    assert_eq!(path, dir.path().join("hsa.txt"));
    assert_eq!(source.kind(), io::ErrorKind::NotFound);
}

#[test]
fn other_texts_fail_and_the_audit_has_the_checksums_of_what_it_read() {
    let dir = texts_with("abc");
    let manual = Manual::read(dir.path()).unwrap();
    fs::write(dir.path().join("hst-2013.txt"), "changed since").unwrap();
    let audit = Audit::against_manual(&manual).unwrap();

    assert!(!audit.passes());
    assert!(!failures_of(&audit, "transcription").is_empty());
    assert_eq!(audit.extracts[0].path, dir.path().join("hst-2013.txt"));
    // FIPS 180-2, appendix B.1.
    assert_eq!(audit.extracts[0].sha256, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

#[test]
fn a_note_beyond_line_65535_is_reported_on_its_own_line() {
    let dir = texts_with("");
    fs::write(dir.path().join("hsa.txt"), "\n".repeat(69_999) + "Note: late").unwrap();
    let audit = Audit::against_manual(&Manual::read(dir.path()).unwrap()).unwrap();
    assert_eq!(failures_of(&audit, "conditions").last().unwrap(), "hsa:70000 is a note that no condition cites");
}

#[test]
fn a_file_that_is_no_whole_pdf_is_an_error_that_says_why() {
    let dir = TempDir::new().unwrap();
    let review = |content: &str| {
        let path = dir.path().join("a.pdf");
        fs::write(&path, content).unwrap();
        pdf::review(&path, Expected::AnyText)
    };
    assert!(matches!(review("Anchor size"), Err(pdf::Error::NotPdf)));
    assert!(matches!(review("%PDF-1.7\n"), Err(pdf::Error::CutShort)));
    assert!(matches!(pdf::review(Path::new("nowhere.pdf"), Expected::AnyText), Err(pdf::Error::Unreadable(_))));
}

#[test]
fn the_record_lists_what_errata_explain_and_names_a_command_only_if_asked() {
    let audit = Audit::of_tables().unwrap();

    let plain = audit.record(Detail::Failures).page();
    assert!(plain.contains("is left to compare with its PDF.</p>"));
    assert!(!plain.contains("Explained by errata"));

    let full = audit.record(Detail::Explained).page_with_tables_command("show <all>");
    assert!(full.contains("is left to compare with its PDF. <code>show &lt;all&gt;</code> prints them.</p>"));
    assert!(full.contains("Explained by errata"));
}
