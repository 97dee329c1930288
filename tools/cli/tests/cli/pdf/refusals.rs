//! Files that cannot be used.

use std::fs::File;

use tempfile::TempDir;

use super::{
    audit, option_for,
    writer::{self, Orientation, Piece},
};
use crate::{command, run};

/// A PDF with this text on each page.
fn pdf(pages: usize, text: &str) -> Vec<u8> {
    let page = vec![Piece { line: 0, column: 0, text: text.to_owned() }];
    writer::pdf(&vec![page; pages], Orientation::Upright)
}

fn replaced(pdf: &[u8], from: &str, to: &str) -> Vec<u8> {
    let at = memchr::memmem::find(pdf, from.as_bytes()).unwrap();
    [&pdf[..at], to.as_bytes(), &pdf[at + from.len()..]].concat()
}

#[test]
fn a_file_that_is_missing_cut_short_too_large_or_no_pdf_is_refused() {
    run("audit --pdf nowhere.pdf").refuses("cannot audit nowhere.pdf: cannot read it");
    run("audit --pdf docs").refuses("cannot audit docs: cannot read it");
    audit(&[b""], "").refuses("0.pdf: it is not a PDF");
    audit(&[b"Anchor size M8 M10"], "").refuses("it is not a PDF");
    audit(&[&pdf(1, "Anchor size")[..500]], "").refuses("it is broken: its end is missing");
    let dir = TempDir::new().unwrap();
    let path = dir.path().join("large.pdf");
    File::create(&path).unwrap().set_len((50 << 20) + 1).unwrap();
    run(&format!("audit --pdf \"{}\"", path.display())).refuses("larger than the limit of 50 MiB");
}

#[test]
fn a_text_must_be_known_and_have_its_pdf() {
    run("audit --text hsa").refuses("--pdf <FILE>");
    run("audit --pdf a.pdf --text hsl").refuses("`hsl` is not one of the manual's texts: hst-2013,");
    run("audit --pdf a.pdf --text hsa --text hsv-f").refuses("give --text once, or once for each --pdf");
}

#[test]
fn without_poppler_it_says_what_to_install() {
    let dir = TempDir::new().unwrap();
    let option = option_for(&dir.path().join("a.pdf"), &pdf(1, "Anchor size"));
    let output = command(&format!("audit {option}")).env("PATH", dir.path()).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("pdftotext is not on PATH. Install poppler"));
}

#[test]
#[ignore = "needs poppler"]
fn a_scan_and_an_encrypted_or_damaged_file_are_refused() {
    audit(&[&pdf(3, "")], "").refuses("it has no text; a scan cannot be audited");
    let lock =
        format!("trailer\n<< /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ({0}) /U ({0}) >>", "x".repeat(32));
    audit(&[&replaced(&pdf(1, "Anchor size"), "trailer\n<<", &lock)], "").refuses("it is encrypted");
    audit(&[b"%PDF-1.7\nno objects\n%%EOF\n"], "").refuses("it is broken: pdftotext says");
    audit(&[&replaced(&pdf(2, "Anchor size"), " Tj", " Zz")], "").refuses("it is broken: pdftotext says");
}

#[test]
#[ignore = "needs poppler"]
fn another_document_and_one_past_the_limits_are_refused() {
    let invoice = pdf(300, "Invoice 12 for 30 anchors M8 M10");
    audit(&[&invoice], "").refuses("it seems to be another document");
    audit(&[&invoice], "--text hsa").refuses("it is another document: it has no row of hsa");
    audit(&[&pdf(301, "Anchor size")], "").refuses("more than the limit of 300 pages");
    let page: Vec<_> = (0..100).map(|line| Piece { line, column: 0, text: "a ".repeat(100) }).collect();
    audit(&[&writer::pdf(&vec![page; 21], Orientation::Upright)], "")
        .refuses("it has 210000 words, and the limit is 200000");
}
