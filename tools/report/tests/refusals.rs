//! Typed errors, and the same in words for programs that take texts.

use anchors::{Concrete, ConcreteClass, Error, Fastening, Kn, KnM, Mm, catalogue::*};
use anchors_input::{Input, Refusal};
use anchors_report::{
    form,
    printed::{FindError, View},
    select::Selection,
};

#[test]
fn a_name_that_leads_to_no_table_says_why() {
    let error = |name| View::named(name).unwrap_err();
    assert!(matches!(error("zzz"), FindError::UnknownTable { nearest: None, .. }));
    assert!(matches!(error("hst-2013/cones"), FindError::UnknownTable { nearest: Some("hst-2013/cone"), .. }));
    assert!(matches!(error("hst-2013:293-291"), FindError::NotASource { .. }));
    assert!(matches!(error("hst:291"), FindError::UnknownText(text) if text.name == "hst"));
    // The cone's table is on lines 289 to 293, and the product box on 3 to 6.
    assert!(matches!(error("hst-2013:295"), FindError::InNoTable { line: 295, .. }));
    assert!(matches!(error("hst-2013:291 273"), FindError::LeavesTable { inside: 291, outside: 273, .. }));
    assert!(matches!(error("hst-2013:4"), FindError::LeftOut(omission) if omission.title() == "Product box"));
    assert_eq!(View::find("zzz").unwrap_err(), "`zzz` is not a table");
}

fn member(thickness: Mm) -> Fastening {
    Fastening::new(Concrete::cracked(ConcreteClass::C20_25), thickness).tension(Kn(1.0))
}

#[test]
fn a_selection_lets_its_caller_word_each_kind_of_refusal() {
    let fastening = member(Mm(139.0));
    let mut too_thin = Selection::new(&fastening).unwrap();
    too_thin.try_anchor(HST_M12, &fastening);
    too_thin.try_anchor(HST_M16, &fastening);
    let by_input = |refusal: &Refusal| refusal.input().map_or("", Input::name).to_owned();
    assert_eq!(too_thin.reasons_with(by_input), ["HST M12 and 1 more like it: thickness"]);
    assert_eq!(
        too_thin.reasons(form::Refusal::to_string),
        ["HST M12 and 1 more like it: thickness 139 mm is below h_min = 140 mm"]
    );
    assert_eq!(too_thin.refusal_of_all(), None);
}

#[test]
fn torsion_on_one_anchor_is_the_fastenings_fault_while_no_anchor_can_be_checked() {
    let plain = member(Mm(300.0));
    let mut selection = Selection::new(&plain).unwrap();
    selection.try_anchor(HST_M12, &plain.plate(Mm(100.0), Mm(100.0)).mz(KnM(1.0)));
    assert!(matches!(selection.refusal_of_all().unwrap().error(), Some(Error::Torsion(_))));
    assert_eq!(selection.general_refusal().unwrap().input, Some(form::Input::Mz));
    selection.try_anchor(HST_M16, &plain);
    assert_eq!(selection.general_refusal(), None);
}
