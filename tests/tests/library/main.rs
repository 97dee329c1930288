//! The library through its public API. Expected values are the manual's, or worked out beside them.

mod bounds;
mod conditions_of_use;
mod constants;
mod factors;
mod hand_calculations;
mod limits;
mod lookups;
mod maps;
mod menus;
mod methods;
mod names;
mod notes;
mod options;
mod properties;
mod provenance;
mod rebar;
mod rebar_clearance;
mod rebar_notes;
mod remedies;
mod selection;
mod shortcuts;
mod tables;
mod text;
mod units;
mod values;
mod working;

use anchors::{Concrete, ConcreteClass, Fastening, Mm};

fn cracked(class: ConcreteClass, thickness: f32) -> Fastening {
    Fastening::new(Concrete::cracked(class), Mm(thickness))
}

fn uncracked(class: ConcreteClass, thickness: f32) -> Fastening {
    Fastening::new(Concrete::uncracked(class), Mm(thickness))
}

#[track_caller]
fn message<T: std::fmt::Debug>(result: Result<T, anchors::Error>) -> String {
    result.unwrap_err().to_string()
}
