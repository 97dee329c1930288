//! The constants are the anchors that the same files give at run time.

use anchors::{Anchor, Concrete, ConcreteClass, CrackState, Fastening, Kn, Mm, Side};
use anchors_approval::Approval;

/// Its data and its designs, with every digit.
fn results(anchor: Anchor) -> Vec<String> {
    let mut all = vec![format!("{anchor} {:?} {:?} {:?}", anchor.sheet(), anchor.corrosion(), anchor.stress_area())];
    for setting in anchor.settings() {
        all.push(format!("{:?} {:?}", setting.installation(), setting.approved()));
        for state in anchor.choices().h_ef(setting.h_ef()).crack_states() {
            let fastening = Fastening::new(Concrete::new(ConcreteClass::C35_45, state), Mm(700.0))
                .h_ef(setting.depth_range().1)
                .edge(Side::Right, Mm(85.0))
                .rows(2, Mm(140.0))
                .tension(Kn(9.0))
                .shear(Kn(4.0));
            let design = fastening.design(anchor).unwrap();
            all.extend(design.modes().map(|(mode, _)| format!("{:?}", design.calculation(mode))));
        }
        let choices = anchor.choices().h_ef(setting.h_ef()).crack_state(CrackState::Uncracked);
        all.push(format!("{:?}", (choices.least_edge(), choices.edge(choices.least_edge()).least_spacing())));
    }
    all
}

#[test]
fn both_ways_give_the_same_bits() {
    let files = anchors_approval::open(["approvals/rod.csv", "approvals/screw.csv"]).unwrap();
    let read: Vec<Anchor> = files.iter().flat_map(Approval::anchors).copied().collect();
    assert_eq!((read.len(), own_anchors::ALL.len()), (6, 6));
    for (&read, &built) in read.iter().zip(own_anchors::ALL) {
        assert_eq!(results(read), results(built));
        assert_eq!(own_anchors::from_name(&read.name().to_lowercase()), Some(built));
    }
    assert_eq!([own_anchors::from_name("Example rod M14"), own_anchors::from_name("HST M12")], [None; 2]);
}
