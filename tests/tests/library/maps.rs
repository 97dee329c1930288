//! The generated `phf` maps, each against a linear search.

use anchors::{Anchor, Erratum, catalogue, errata, phf, tables};

#[test]
fn each_table_is_under_its_id_and_nothing_else_is() {
    let map: &phf::Map<&str, &tables::Table> = &tables::BY_ID;
    assert_eq!(map.len(), tables::all().len());
    for table in tables::all() {
        assert!(std::ptr::eq(map[table.id()], table), "{}", table.id());
        assert!(!map.contains_key(&table.id().to_uppercase()));
    }
    assert!(tables::by_id("").is_none() && tables::by_id("hst/cone").is_none());
}

#[test]
fn each_anchor_is_under_its_exact_name_alone() {
    let map: &phf::Map<&str, Anchor> = &catalogue::BY_NAME;
    assert_eq!(map.len(), Anchor::all().len());
    for anchor in Anchor::all() {
        assert_eq!(map.get(anchor.name()), Some(&anchor));
        assert_eq!(map.get(&anchor.name().to_lowercase()), None);
    }
}

#[test]
fn each_erratum_is_under_its_id() {
    let map: &phf::Map<&str, &Erratum> = &errata::BY_ID;
    assert_eq!(map.len(), Erratum::all().count());
    for erratum in Erratum::all() {
        assert!(std::ptr::eq(map[erratum.id()], erratum), "{}", erratum.id());
        assert_eq!(Erratum::by_id(erratum.id()), Some(erratum));
    }
    assert_eq!(Erratum::by_id("hsv-f"), None);
}
