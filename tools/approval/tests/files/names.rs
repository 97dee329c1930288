//! Finding an anchor by its name, and the file's name in sources and errors.

use std::{fs, path::Path};

use anchors_approval::{Approval, Fault, open, source};

use crate::{ROD, changed};

/// The source of N_Rk,s, which stands on line 14.
fn source_of_steel(approval: &Approval) -> String {
    approval.anchors()[0].steel_tension().source().to_string()
}

#[test]
fn an_approval_finds_its_own_anchors_and_so_does_its_clone() {
    let approval = Approval::read_named("rod.csv", ROD.as_bytes()).unwrap();
    let m16 = approval.anchors()[1];
    assert_eq!(approval.anchor("test-ROD m 16"), Some(m16));
    assert_eq!(approval.anchor("Test rod M20"), None);
    assert_eq!(approval.anchor("HST M12"), None);
    assert_eq!(format!("{approval:?}"), r#"Approval { file: "rod.csv", anchors: [Test rod M12, Test rod M16], .. }"#);

    let clone = approval.clone();
    assert_eq!(clone.anchor("Test rod M16"), Some(m16));
    assert_eq!(clone.given(m16), approval.given(m16));
}

#[test]
fn a_source_names_the_file_as_harmless_text() {
    assert_eq!(source_of_steel(&Approval::read(ROD.as_bytes()).unwrap()), "approval:14");
    for (name, expected) in [
        ("rod.csv", "rod.csv:14"),
        ("Gewindestange Ø12.csv", "Gewindestange Ø12.csv:14"),
        ("hsa.csv", "hsa.csv:14"),
        ("hsa", "./hsa:14"),
        ("hsa:464, copy", "./hsa:464, copy:14"),
        ("=A1.csv", "./=A1.csv:14"),
        ("\t@rod.csv", "./@rod.csv:14"),
        ("two\nlines\x1b.csv", "two lines .csv:14"),
        ("", "approval:14"),
    ] {
        assert_eq!(source_of_steel(&Approval::read_named(name, ROD.as_bytes()).unwrap()), expected);
    }
}

#[test]
fn an_opened_file_keeps_its_name_but_not_its_folders() {
    let folder = tempfile::Builder::new().prefix("private").tempdir().unwrap();
    let path = folder.path().join("rod.csv");
    fs::write(&path, ROD).unwrap();
    let approvals = open([&path]).unwrap();
    assert_eq!(source_of_steel(&approvals[0]), "rod.csv:14");

    let code = source(&approvals).unwrap();
    assert!(code.contains(r#""rod.csv""#) && !code.contains("private"), "{code}");
}

#[test]
fn an_error_names_the_file_as_it_was_given() {
    let faulty = changed(ROD, "45,50", "45,-");
    let error = Approval::read_named("rod.csv", faulty.as_bytes()).unwrap_err();
    assert_eq!(error.to_string(), "rod.csv: line 11, row c_min, size M16: the value is missing");
    assert_eq!(error.file(), Some(Path::new("rod.csv")));

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("rod.csv");
    let error = open([&path]).unwrap_err();
    assert_eq!((error.fault(), error.file(), error.line()), (Fault::Io, Some(path.as_path()), None));

    fs::write(&path, faulty).unwrap();
    let error = open([&path]).unwrap_err();
    assert_eq!(error.to_string(), format!("{}: line 11, row c_min, size M16: the value is missing", path.display()));

    fs::write(&path, ROD).unwrap();
    let error = open([&path, &path]).unwrap_err();
    assert_eq!((error.fault(), error.file(), error.line()), (Fault::NameClash, Some(path.as_path()), Some(2)));
}
