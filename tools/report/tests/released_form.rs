//! The adapters `form` and `names`, as programs written before `anchors_input` use them.

use anchors::{Concrete, ConcreteClass, Error, Fastening, Kn, KnM, Mm, catalogue::HST_M12};
use anchors_report::{
    form::{Form, Input, Inputs, Kind},
    names,
    select::Selection,
};

#[test]
fn each_input_is_its_successor() {
    assert_eq!(Input::ALL.len(), 38);
    for &input in Input::ALL {
        let successor = anchors_input::Input::from_name(input.name()).unwrap();
        assert_eq!(format!("{input:?} {:?}", input.kind()), format!("{successor:?} {:?}", successor.kind()));
        assert_eq!(Input::from_name(input.name()), Some(input));
    }
    assert_eq!(Kind::Moment.unit(), Some("kNm"));
    let set: Inputs = [Input::Mz, Input::Hef].into_iter().collect();
    assert_eq!(set.iter().collect::<Vec<_>>(), [Input::Hef, Input::Mz]);
}

#[test]
fn a_refusal_has_its_input_and_its_message() {
    let refusal = Form::new(&[]).set_with(Input::Tension, "x", |_| Err("no good".to_owned())).unwrap_err();
    assert_eq!(refusal.input, Some(Input::Tension));
    assert_eq!(refusal.message, "tension: no good");
    assert_eq!(refusal.error, None);
}

#[test]
fn names_have_texts_for_errors() {
    assert_eq!(names::ordered("Hilti HST M12x115/20", &[]), Ok((HST_M12, Some(Mm(115.0)))));
    assert!(names::anchor("HTS M12", &[]).unwrap_err().ends_with("did you mean `HST M12`?"));
    assert_eq!(names::family("hit v", &[]), Ok("HIT-V"));
    let too_deep = names::check_depth(Some(Mm(85.0)), Some(Mm(100.0)));
    assert_eq!(too_deep.unwrap_err(), "100 mm is more than the anchor's length of 85 mm");
}

#[test]
fn a_selection_gives_its_refusals() {
    let mut fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0)).tension(Kn(1.0));
    fastening = fastening.plate(Mm(100.0), Mm(100.0));
    let mut selection = Selection::new(&fastening).unwrap();
    fastening.mz = Some(KnM(1.0));
    selection.try_anchor(HST_M12, &fastening);
    assert_eq!(selection.general_refusal().unwrap().error, Some(Error::Torsion(KnM(1.0))));
    assert_eq!(selection.reasons(|refusal| format!("{:?}", refusal.input)), ["HST M12: Some(Mz)"]);
}
