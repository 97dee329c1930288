//! `conditions.csv`.

use std::fs;

use anchors_codegen::generate;
use anchors_tests::scratch::{Scratch, replace};

#[test]
fn a_folder_from_before_the_file_keeps_the_limits_of_its_fixtures() {
    let tables = Scratch::tables();
    fs::remove_file(tables.path().join("conditions.csv")).unwrap();
    let files = generate(tables.path()).unwrap();
    let code = |name: &str| &files.iter().find(|file| file.name == name).unwrap().code;
    assert!(!code("conditions.rs").contains("Topic::"));
    assert!(code("anchors-hst-2013.rs").contains("least: Some(length(2.0, 166)), most: Some(length(195.0, 167))"));
}

#[test]
fn bad_conditions() {
    for (from, to, cause) in [
        ("h_ef>250", "h_ef>deep", "`h_ef>deep` is not cracked"),
        ("h_ef>250", "depth>250", "`depth>250` is not cracked"),
        (",screw,HIS-N,", ",bolt,HIS-N,", "`bolt`"),
        (",screw,HIS-N,", ",screw,HST,", "`HST` is no variant of this sheet"),
        ("hst-cleaning,", "hst-drilling,", "duplicate key"),
        ("hst-2013,180,", "hst-2013,,", "column `lines`: a row needs this field"),
        ("hst-2013,180,", "hst-2013,one,", "`one` is not a line number"),
    ] {
        let tables = Scratch::tables();
        replace(&tables.path().join("conditions.csv"), from, to);
        let error = generate(tables.path()).map(drop).unwrap_err().to_string();
        assert!(error.starts_with("data-csv/conditions.csv:") && error.contains(cause), "{error}");
    }
}
