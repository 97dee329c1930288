//! A change that makes a failing design pass, in words.

use anchors::{Design, Remedy};
use anchors_input::order::Order;

use crate::{
    format::{capitalised, or_empty, utilisation},
    notes,
};

pub const HEADING: &str = "Least changes that pass, each on its own";
pub const NONE_FOUND: &str = "No one change of depth, size, spacing, edge distance or concrete makes it pass.";

pub struct Suggestion<'a> {
    pub failing: &'a Design,
    pub remedy: &'a Remedy,
    /// The anchor as it was ordered, if it is too short for the change.
    pub outgrown_order: Option<Order>,
}

impl Suggestion<'_> {
    /// What changes, as a phrase.
    pub fn change(&self) -> String {
        match self.outgrown_order {
            Some(order) => format!("{}, with a longer anchor than {order}", self.remedy),
            None => self.remedy.to_string(),
        }
    }

    /// The change, the utilisation with it, and any warning that it would bring.
    pub fn sentences(&self) -> String {
        let changed = self.remedy.design();
        let used = or_empty(changed.utilisation().map(utilisation));
        let mut text = format!("{}: utilisation {used}.", capitalised(&self.change()));
        let known: Vec<_> = notes::warnings(self.failing).collect();
        for warning in notes::warnings(changed).filter(|warning| !known.contains(warning)) {
            text += &format!(" Warning: {}", warning.text);
        }
        text
    }
}
