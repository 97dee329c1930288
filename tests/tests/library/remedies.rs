//! The changes that are suggested for a failing design.

use anchors::{ConcreteClass::*, catalogue::*, *};
use anchors_tests::random::Random;

use crate::{cracked, uncracked};

fn phrases(fastening: Fastening, anchor: Anchor) -> Vec<String> {
    fastening.design(anchor).unwrap().remedies().map(|remedy| remedy.to_string()).collect()
}

fn passes(fastening: Fastening, anchor: Anchor) -> bool {
    fastening.design(anchor).is_ok_and(|design| design.passes())
}

#[test]
fn a_design_that_passes_or_has_no_loads_gets_none_and_nor_does_a_hopeless_one() {
    let fastening = cracked(C20_25, 200.0);
    for fastening in [fastening, fastening.tension(Kn(8.0)), fastening.tension(Kn(500.0))] {
        assert_eq!(phrases(fastening, HST_M12), [""; 0]);
    }
}

#[test]
fn sizes_that_fail_or_do_not_fit_are_passed_over() {
    // Pull-out is 8.0 kN for M12, 13.3 for M16 and 20.0 for M20, and 8.0 √(60 / 25) = 12.4 at best.
    let fastening = cracked(C20_25, 200.0).h_ef(Mm(70.0)).tension(Kn(15.0));
    assert_eq!(phrases(fastening, HST_M12), ["HST M20"]);
    // M20 needs 200 mm of concrete.
    assert_eq!(phrases(cracked(C20_25, 190.0).tension(Kn(15.0)), HST_M12), [""; 0]);
}

#[test]
fn spacing_is_the_least_by_hand_and_says_when_the_member_must_widen() {
    // The cone of HSA M12 at 50 mm is 11.9 kN. Two carry 20 kN from 11.9 (1 + s / 150) = 20, s = 102.1.
    let fastening = uncracked(C20_25, 200.0).h_ef(Mm(50.0)).columns(2, Mm(80.0)).tension(Kn(20.0));
    // As given it is 18.25 kN, which needs a cube strength of 30.03. M16 needs a spacing of 90 mm.
    assert_eq!(
        phrases(fastening, HSA_M12),
        ["an embedment depth of 65 mm", "a spacing of 103 mm in x", "concrete C28/35"]
    );
    let between = fastening.edge(Side::Left, Mm(900.0)).edge(Side::Right, Mm(900.0));
    assert_eq!(phrases(between, HSA_M12)[1], "a spacing of 103 mm in x, in a member wider by as much");
}

#[test]
fn a_larger_size_lengthens_a_given_lever_arm() {
    let fastening = cracked(C20_25, 200.0).lever_arm(Mm(26.0)).shear(Kn(4.0));
    assert_eq!(phrases(fastening, HST_M12), ["HST M16, with a lever arm of 28 mm"]);
}

#[test]
fn on_a_plate_each_passes_with_the_loads_and_declarations_as_given() {
    let mut random = Random::new(41);
    let mut spread = 0;
    for _ in 0..100 {
        let (old, anchor) = random.plate();
        for remedy in old.design(anchor).unwrap().remedies() {
            let mut new = *remedy.design().fastening();
            assert!(passes(new, remedy.design().anchor()), "{remedy:?}");
            spread += u32::from(new.positions != old.positions);
            // Undo all that a remedy may change.
            new.plate = old.plate;
            new.positions = old.positions;
            new.h_ef = old.h_ef;
            new.edge_right = old.edge_right;
            new.edge_top = old.edge_top;
            new.edge_left = old.edge_left;
            new.edge_bottom = old.edge_bottom;
            new.concrete.class = old.concrete.class;
            assert_eq!(new, old);
        }
    }
    assert!(spread > 0);
}

/// A remedy's fastening, with its change taken back.
struct TakenBack {
    /// With the old values.
    undone: Fastening,
    /// With one step less of the change.
    lesser: Fastening,
}

fn taken_back(remedy: &Remedy, failing: &Design) -> TakenBack {
    let old = *failing.fastening();
    let new = *remedy.design().fastening();
    let one_less = |length: Option<Mm>| length.map(|Mm(length)| Mm(length - 1.0));
    let mut undone = new;
    let mut lesser = new;
    match remedy.change() {
        Change::Depth => {
            undone.h_ef = old.h_ef;
            lesser.h_ef = one_less(new.h_ef);
        }
        change @ (Change::SpacingX | Change::SpacingY | Change::Spacing) => {
            if change != Change::SpacingY {
                undone.spacing_x = old.spacing_x;
                lesser.spacing_x = one_less(new.spacing_x);
            }
            if change != Change::SpacingX {
                undone.spacing_y = old.spacing_y;
                lesser.spacing_y = one_less(new.spacing_y);
            }
        }
        Change::Edge(side) => {
            undone = new.edge(side, old.edge_distance(side).unwrap());
            lesser = new.edge(side, one_less(new.edge_distance(side)).unwrap());
        }
        Change::Edges => {
            for &side in Side::ALL.iter().filter(|&&side| old.edge_distance(side) != new.edge_distance(side)) {
                undone = undone.edge(side, old.edge_distance(side).unwrap());
                lesser = lesser.edge(side, one_less(new.edge_distance(side)).unwrap());
            }
        }
        Change::Concrete => {
            undone.concrete.class = old.concrete.class;
            lesser.concrete.class = ConcreteClass::ALL[new.concrete.class as usize - 1];
        }
        _ => {
            let larger = remedy.design().anchor();
            assert!(larger.variant() == failing.anchor().variant() && larger.size() > failing.anchor().size());
            undone.h_ef = old.h_ef;
            undone.lever_arm = old.lever_arm;
            lesser = old;
        }
    }
    TakenBack { undone, lesser }
}

#[test]
fn each_passes_changes_nothing_else_and_is_the_least() {
    let mut random = Random::new(40);
    let mut seen = Vec::new();
    for _ in 0..400 {
        let design = random.design();
        for remedy in design.remedies() {
            assert!(!design.passes() && passes(*remedy.design().fastening(), remedy.design().anchor()), "{remedy:?}");
            let TakenBack { undone, lesser } = taken_back(&remedy, &design);
            assert_eq!(undone, *design.fastening());
            assert!(!passes(lesser, design.anchor()), "{design:?} {remedy}");
            seen.push(remedy.change());
        }
    }
    for change in [Change::Depth, Change::Size, Change::SpacingX, Change::Spacing, Change::Edges, Change::Concrete] {
        assert!(seen.contains(&change), "{change:?}");
    }
}
