//! `audit --format html`

use std::process::Command;

use anchors::{ConditionOfUse, Erratum, tables};
use tempfile::TempDir;

use super::{option_for, text::Text, typeset};
use crate::run;

#[test]
fn without_a_pdf_every_table_is_left_to_check_in_the_manuals_order() {
    let page = run("audit --format html")
        .ends(0)
        .says("Not compared with a PDF: hst-2013, hst-2011, hsa, hsv-f, hit-hy-150-max.")
        .says(concat!("Version ", env!("CARGO_PKG_VERSION")))
        .says("Left out. Destroyed by extraction")
        .says("the fault of erratum hst-f-4-cap")
        .out;
    assert_eq!(page.matches("<td>not checked</td>").count(), tables::printings().count());
    assert!(!page.contains(">confirmed<") && !page.contains("src="));
    let places = ["hst-2013:289-293", "hst-2013:396-418", "hsa:581-603", "hit-hy-150-max:362-384"];
    assert!(places.map(|place| page.find(place).unwrap()).is_sorted());
    assert_eq!(page.matches("A condition of use").count(), ConditionOfUse::all().count());
    assert!(Erratum::all().all(|erratum| page.contains(&format!("id=\"erratum-{}\"", erratum.id()))));
}

#[test]
#[ignore = "needs poppler and the manual"]
fn with_a_pdf_it_has_the_checksum_and_each_tables_page_and_state() {
    let mut text = Text::read("hst-2013");
    text.replace(291, "HST", "<script>");
    text.delete(272..=275);
    let dir = TempDir::new().unwrap();
    let path = dir.path().join("<i>a_b.pdf");
    let record = run(&format!("audit --format html {}", option_for(&path, &typeset::sideways(&text)))).ends(1);
    let checksum = String::from_utf8(Command::new("sha256sum").arg(&path).output().unwrap().stdout).unwrap();
    let page = record
        .says(&checksum[..64])
        .says("The audit FAILS. Not compared with a PDF: hst-2011,")
        .says("&lt;i&gt;a_b.pdf")
        .says("hst-2013:63-68</td><td>1</td><td>6 of 6</td><td class=\"passes\">confirmed")
        .says("hst-2013:272-275</td><td></td><td>0 of 4</td><td class=\"fails\"><strong>not found")
        .says("4 of 5</td><td class=\"fails\"><strong>different")
        .says("&lt;script&gt; [kN] 9,0")
        .out;
    assert!(!page.contains("<script") && !page.contains("hsv-f/edge"));
}
