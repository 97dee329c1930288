//! Base plates and EN 1992-4 through the public API, against figures that the library had no part in.

mod en_by_hand;
mod en_factors;
mod forces;
mod made_up;
mod outcome_by_hand;
mod plate_by_hand;
mod published;
mod refusals;
mod remedies_by_hand;
mod springs;
mod symmetry;

use anchors::{Concrete, ConcreteClass, Design, Fastening, Method, Mm, Mode};

fn cracked(class: ConcreteClass, thickness: f32) -> Fastening {
    Fastening::new(Concrete::cracked(class), Mm(thickness)).method(Method::Full)
}

/// With anchors at `places`, under a plate of `x` by `y`.
fn placed(f: Fastening, [x, y]: [f32; 2], places: &[[f32; 2]]) -> Fastening {
    places.iter().fold(f.plate(Mm(x), Mm(y)), |f, &[x, y]| f.at(Mm(x), Mm(y)))
}

#[track_caller]
fn kn(design: &Design, mode: Mode) -> f32 {
    design.resistance(mode).unwrap_or_else(|| panic!("no {mode:?} in {design:?}")).0
}

fn tensions(design: &Design) -> Vec<f32> {
    design.anchor_forces().map(|force| force.tension.0).collect()
}
