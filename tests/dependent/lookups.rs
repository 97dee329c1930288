//! The dependent of `features`: it looks up every table, anchor and erratum.

use anchors::{Anchor, Erratum, catalogue::{BY_NAME, HST_R_M12}, factors::F_B, tables};

const STUD: Anchor = Anchor::from_name("hst-r m 12").expect("no such anchor");

fn main() {
    assert_eq!(STUD, HST_R_M12);
    for table in tables::all() {
        assert_eq!(tables::by_id(table.id()).map(|found| found.id()), Some(table.id()));
    }
    for anchor in Anchor::all() {
        assert_eq!(Anchor::from_name(&anchor.name().to_lowercase()), Some(anchor));
        assert_eq!(BY_NAME.get(anchor.name()), Some(&anchor));
    }
    for erratum in Erratum::all() {
        assert_eq!(Erratum::by_id(erratum.id()), Some(erratum));
    }
    assert!(tables::by_id("hst/cone").is_none());
    // This takes a root from libm.
    assert_eq!(F_B.formula(100.0), Ok(2.0));
    println!("{} tables and {} anchors found", tables::all().len(), Anchor::all().len());
}
