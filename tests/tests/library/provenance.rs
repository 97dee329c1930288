//! Where a figure stands in the manual, and which errata bear on a design.

use anchors::{
    ConcreteClass::C20_25,
    Side::Right,
    catalogue::*,
    tables::{self, Merge, Value},
    *,
};

use crate::cracked;

#[test]
fn tables_keep_their_titles_and_notes() {
    let printing = tables::HST_2013_CONE.printings().next().unwrap();
    for title in [tables::HST_2013_CONE.title(), printing.title()] {
        assert!(title.starts_with("Design concrete cone resistance"), "{title}");
    }
    assert!(printing.notes().starts_with("Serves cone and splitting."));
    assert_eq!(tables::omissions().next().unwrap().title(), "Product box");
}

#[test]
fn a_cell_of_a_heading_is_text_or_blank_and_may_continue_the_one_above() {
    let second = tables::POST_INSTALLED_FIRE_LAP.rows().nth(1).unwrap();
    assert_eq!(second.cells().map(|cell| cell.merge()).take(2).collect::<Vec<_>>(), [Some(Merge::Above), None]);
    let headings = tables::all().flat_map(|table| table.rows()).filter(|row| row.is_heading());
    let (blank, worded): (Vec<_>, Vec<_>) =
        headings.flat_map(|row| row.cells()).partition(|cell| cell.printed().is_empty());
    assert!(!blank.is_empty() && blank.iter().all(|cell| cell.value() == Value::Blank));
    assert!(!worded.is_empty() && worded.iter().all(|cell| cell.value() != Value::Blank));
}

#[test]
fn an_anchors_sources_leave_out_other_variants_and_sizes() {
    let is_its_own = |cell: tables::Cell| cell.column().size.is_none() || cell.anchors().any(|each| each == HST_R_M12);
    assert!(HST_R_M12.sources().count() > 10 && HST_R_M12.sources().all(is_its_own));
}

#[test]
fn an_erratum_shows_only_under_its_conditions() {
    let shows =
        |id, anchor, fastening: Fastening| fastening.design(anchor).unwrap().errata().any(|erratum| erratum.id() == id);
    let open = cracked(C20_25, 200.0);
    let edge = open.edge(Right, Mm(100.0));
    let pair = open.rows(2, Mm(150.0));
    assert_eq!(
        [open, edge, pair].map(|fastening| shows("hit-tz-pull-out", HIT_TZ_M12, fastening)),
        [false, true, true]
    );
    // The cap acts beyond 3c.
    assert_eq!([300.0, 301.0].map(|s| shows("hst-f-4-cap", HST_M12, edge.rows(2, Mm(s)))), [false, true]);
}
