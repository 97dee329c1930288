//! From an address to a form, and what is wrong with it.

use anchors::{Anchor, Fastening};
use anchors_report::{
    form::{Form, Input, Inputs, Refusal},
    format::quoted,
    names,
};

use crate::{
    address::{APPROVAL, Address},
    approvals::Files,
};

pub struct Reading {
    pub address: Address,
    pub files: Files,
}

/// Why there is no verdict.
pub struct Fault {
    pub place: Place,
    pub message: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Field(Input),
    /// The address's key of this number, which has no field.
    Key(usize),
    Whole,
}

impl From<Refusal> for Fault {
    fn from(refusal: Refusal) -> Self {
        Self { place: refusal.input.map_or(Place::Whole, Place::Field), message: refusal.message }
    }
}

impl Reading {
    /// The catalogue, and then the anchors of the approval files.
    pub fn anchors(&self) -> impl Iterator<Item = Anchor> + Clone {
        Anchor::all().chain(self.files.anchors.iter().copied())
    }

    /// Every key that can be read, and a fault for each other and for each required one that is missing.
    pub fn form(&self) -> (Form<'_>, Vec<Fault>) {
        let (mut form, mut seen) = (Form::new(&self.files.anchors), Inputs::default());
        let refused =
            self.files.refused.iter().map(|(nth, message)| Fault { place: Place::Key(*nth), message: message.clone() });
        let mut faults: Vec<_> = refused.collect();
        for (nth, (key, value)) in self.address.0.iter().enumerate().filter(|(_, (key, _))| key != APPROVAL) {
            match Input::from_name(key) {
                None => faults.push(Fault { place: Place::Key(nth), message: unknown(key) }),
                Some(input) if seen.contains(input) && input != Input::At => {
                    let message = format!("the address gives {} again, as {}", input.name(), quoted(value));
                    faults.push(Fault { place: Place::Key(nth), message });
                }
                Some(input) => {
                    seen.insert(input);
                    faults.extend(form.set_text(input, value).err().map(Fault::from));
                }
            }
        }
        for &input in Input::ALL.iter().filter(|input| input.is_required() && !form.given().contains(**input)) {
            if faults.iter().all(|fault| fault.place != Place::Field(input)) {
                faults
                    .push(Fault { place: Place::Field(input), message: format!("{}: this is required", input.name()) });
            }
        }
        (form, faults)
    }

    /// The anchor and the inputs that can be read, and which those are. The required ones have
    /// stand-ins until then, so the fastening serves for menus and never for a verdict.
    pub fn draft(&self) -> (Option<Anchor>, Fastening, Inputs) {
        let (mut form, faults) = self.form();
        let faulty =
            faults.iter().filter_map(|fault| if let Place::Field(input) = fault.place { Some(input) } else { None });
        let known = form.given().without(faulty.collect());
        for (input, text) in [(Input::Concrete, "C50/60"), (Input::Cracked, "no"), (Input::Thickness, "9999")] {
            if !known.contains(input) {
                form.set_text(input, text).expect("a valid stand-in");
            }
        }
        let any = form.anchor().or(Anchor::all().next()).expect("a catalogue");
        (form.anchor(), form.fastening(any).expect("every required input"), known)
    }
}

fn unknown(key: &str) -> String {
    let nearest = names::nearest(key, Input::ALL.iter().map(|input| input.name()));
    let advice = nearest.map_or(String::new(), |name| format!("; did you mean `{name}`?"));
    format!("the address has an unknown key, {}{advice}", quoted(key))
}
