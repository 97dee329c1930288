//! From an address to a form, and what is wrong with it.

use anchors::Anchor;
use anchors_input::{Form, Inputs, Kind};

use crate::{
    address::Address,
    approvals::Files,
    fault::{Fault, Place},
};

/// An address, with its approval files read.
pub struct Reading {
    pub address: Address,
    pub files: Files,
}

/// A form with every key that can be read.
pub struct Filled<'a> {
    pub form: Form<'a>,
    /// One for each other key, and for each required one that is missing.
    pub faults: Vec<Fault>,
}

impl Reading {
    /// The catalogue, and then the anchors of the approval files.
    pub fn anchors(&self) -> impl Iterator<Item = Anchor> + Clone {
        Anchor::all().chain(self.files.anchors.iter().copied())
    }

    pub fn fill(&self) -> Filled<'_> {
        let mut form = Form::new(&self.files.anchors);
        let mut faults = self.files.faults.clone();
        let mut seen = Inputs::default();
        for (nth, pair) in self.address.pairs.iter().enumerate() {
            match pair.input() {
                None if pair.is_approval() => {}
                None => faults.push(Fault::UnknownKey { nth, key: pair.key.clone() }),
                Some(input) if seen.contains(input) && input.kind() != Kind::Points => {
                    faults.push(Fault::RepeatedKey { nth, input, value: pair.value.clone() });
                }
                Some(input) => {
                    seen.insert(input);
                    if let Err(refusal) = form.set_text(input, &pair.value) {
                        faults.push(Fault::Refused(refusal));
                    }
                }
            }
        }
        let missing = Inputs::REQUIRED.without(form.given()).without(inputs_of(&faults));
        faults.extend(missing.iter().map(Fault::Required));
        Filled { form, faults }
    }
}

impl Filled<'_> {
    /// The inputs that are given and could be read.
    pub fn known(&self) -> Inputs {
        self.form.given().without(inputs_of(&self.faults))
    }
}

/// The inputs that have one of these faults.
fn inputs_of(faults: &[Fault]) -> Inputs {
    let mut inputs = Inputs::default();
    for fault in faults {
        if let Place::Field(input) = fault.place() {
            inputs.insert(input);
        }
    }
    inputs
}
