//! The anchors that pass. The search goes one anchor at a time, so that a keystroke never waits for it.

use anchors::{Anchor, Error, Fastening};
use anchors_report::{
    form::{Input, Refusal},
    format::html::{symbols, table},
    select::Selection,
};
use maud::{Markup, html};

use crate::{
    address::Address,
    reading::{Place, Reading},
};

pub struct Search {
    address: Address,
    selection: Selection,
    /// The last is next.
    waiting: Vec<(Anchor, Fastening)>,
}

impl Search {
    /// Goes on with the search in `slot`, or starts one if the address has changed. Its last step gives the list.
    pub fn step(slot: &mut Option<Self>, reading: &Reading) -> Option<Markup> {
        let mut search = match slot.take().filter(|search| search.address == reading.address) {
            Some(search) => search,
            None => match Self::start(reading) {
                Ok(search) => search,
                Err(reason) => return Some(html! { p.help { (reason) } }),
            },
        };
        if let Some((anchor, fastening)) = search.waiting.pop() {
            search.selection.try_anchor(anchor, &fastening);
        }
        if search.waiting.is_empty() {
            return Some(search.list());
        }
        *slot = Some(search);
        None
    }

    /// The chosen anchor and its depth play no part.
    fn start(reading: &Reading) -> Result<Self, &'static str> {
        const MEND: &str = "They are listed once the concrete, the layout and the loads are valid.";
        let (form, faults) = reading.form();
        if faults.iter().any(|fault| !matches!(fault.place, Place::Field(Input::Anchor | Input::Hef))) {
            return Err(MEND);
        }
        let case = |anchor| {
            let mut fastening = form.fastening(anchor).ok()?;
            fastening.h_ef = None;
            Some((anchor, fastening))
        };
        let mut waiting = reading.anchors().map(case).collect::<Option<Vec<_>>>().ok_or(MEND)?;
        let selection = Selection::new(&waiting.first().ok_or(MEND)?.1);
        let selection =
            selection.map_err(|error| if error == Error::NoLoads { "Enter a load to list them." } else { MEND })?;
        waiting.reverse();
        Ok(Self { address: reading.address.clone(), selection, waiting })
    }

    fn list(&self) -> Markup {
        let (passing, reasons) = (self.selection.passing(), self.selection.reasons(Refusal::to_string));
        let link = |design: &anchors::Design| self.address.link_to(design, design.fastening());
        html! {
            @if let Some(shortfall) = self.selection.shortfall() {
                p { (symbols(&shortfall)) @if let Some(design) = self.selection.nearest() { " " a href=(link(design)) { "Open it" } } }
            } @else {
                p.help { (passing.len()) " pass, smallest first, each at its least depth. Follow one to design with it." }
                (table(&self.selection.table(), |row, column| (column == 0).then(|| link(&passing[row]))))
            }
            @for warning in self.selection.warnings() { p.help { (symbols(&warning)) } }
            @if !reasons.is_empty() { h3 { "Not checked" } ul { @for reason in &reasons { li { (symbols(reason)) } } } }
        }
    }
}
