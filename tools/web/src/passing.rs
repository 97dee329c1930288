//! The anchors that pass. The search goes one anchor at a time, so that a keystroke never waits for it.

use std::collections::VecDeque;

use anchors::{Anchor, Design, Error, Fastening};
use anchors_input::{Input, Refusal};
use anchors_report::{
    format::html::{symbols, table},
    select::Selection,
};
use maud::{Markup, html};

use crate::{
    address::Address,
    fault::{Fault, Place},
    reading::{Filled, Reading},
};

pub struct Search {
    address: Address,
    selection: Selection,
    waiting: VecDeque<Trial>,
}

struct Trial {
    anchor: Anchor,
    fastening: Fastening,
}

/// Why a search cannot start.
enum Obstacle {
    BadInput,
    NoLoads,
}

impl Obstacle {
    fn html(self) -> Markup {
        let sentence = match self {
            Self::BadInput => "They are listed once the concrete, the layout and the loads are valid.",
            Self::NoLoads => "Enter a load to list them.",
        };
        html! { p.help { (sentence) } }
    }
}

impl Search {
    /// Goes on with the search in `slot`, or starts one if the address has changed. Its last step gives the list.
    pub fn step(slot: &mut Option<Self>, reading: &Reading) -> Option<Markup> {
        let mut search = match slot.take() {
            Some(search) if search.address == reading.address => search,
            _ => match Self::start(reading) {
                Ok(search) => search,
                Err(obstacle) => return Some(obstacle.html()),
            },
        };
        if let Some(trial) = search.waiting.pop_front() {
            search.selection.try_anchor(trial.anchor, &trial.fastening);
        }
        if search.waiting.is_empty() {
            return Some(search.list());
        }
        *slot = Some(search);
        None
    }

    /// The chosen anchor and its depth play no part.
    fn start(reading: &Reading) -> Result<Self, Obstacle> {
        let Filled { form, faults } = reading.fill();
        let is_of_anchor = |fault: &Fault| matches!(fault.place(), Place::Field(Input::Anchor | Input::Hef));
        if !faults.iter().all(is_of_anchor) {
            return Err(Obstacle::BadInput);
        }
        let mut waiting = VecDeque::new();
        for anchor in reading.anchors() {
            let mut fastening = form.fastening(anchor).map_err(|_| Obstacle::BadInput)?;
            fastening.h_ef = None;
            waiting.push_back(Trial { anchor, fastening });
        }
        let first = waiting.front().ok_or(Obstacle::BadInput)?;
        match Selection::new(&first.fastening) {
            Ok(selection) => Ok(Self { address: reading.address.clone(), selection, waiting }),
            Err(Error::NoLoads) => Err(Obstacle::NoLoads),
            Err(_) => Err(Obstacle::BadInput),
        }
    }

    fn list(&self) -> Markup {
        let reasons = self.selection.reasons_with(Refusal::to_string);
        html! {
            @match self.selection.shortfall() {
                Some(shortfall) => (self.nearest(&shortfall)),
                None => (self.passing()),
            }
            @for warning in self.selection.warnings() { p.help { (symbols(&warning)) } }
            @if !reasons.is_empty() {
                h3 { "Not checked" }
                ul { @for reason in &reasons { li { (symbols(reason)) } } }
            }
        }
    }

    fn passing(&self) -> Markup {
        let passing = self.selection.passing();
        let link_of_cell = |row: usize, column: usize| (column == 0).then(|| self.link(&passing[row]));
        html! {
            p.help { (passing.len()) " pass, smallest first, each at its least depth. Follow one to design with it." }
            (table(&self.selection.table(), link_of_cell))
        }
    }

    fn nearest(&self, shortfall: &str) -> Markup {
        html! {
            p {
                (symbols(shortfall))
                @if let Some(design) = self.selection.nearest() { " " a href=(self.link(design)) { "Open it" } }
            }
        }
    }

    /// Only the anchor and its depth differ from the address.
    fn link(&self, design: &Design) -> String {
        self.address.link_to(design, design.fastening())
    }
}
