//! Everything that the page shows of one address.

use anchors::Design;
use anchors_input::{Form, Input};
use anchors_report::{
    design::Report,
    format::{
        NOT_CHECKED, capitalised,
        html::{footer, symbols},
        utilisation, verdict,
    },
    notes,
};
use maud::{Markup, html};
use serde::Serialize;

use crate::{
    controls::{Control, controls},
    fault::{Fault, Place},
    fields::VARIANT,
    reading::{Filled, Reading},
};

const NAME: &str = "Anchor calculator";

/// A design to start from.
struct Example {
    name: &'static str,
    address: &'static str,
}

const EXAMPLES: [Example; 3] = [
    Example {
        name: "One anchor near an edge",
        address: "anchor=HST+M12&concrete=C30/37&cracked=yes&thickness=200&edge_right=100&tension=5&shear=4",
    },
    Example {
        name: "A base plate with moments",
        address: "anchor=HIT-V+8.8+M16&hef=160&temperature_range=I&concrete=C30/37&cracked=yes&thickness=300\
                  &edge_right=220&columns=2&spacing_x=200&rows=2&spacing_y=160&plate=300x260\
                  &tension=-10&shear_x=8&mx=5&my=2",
    },
    Example {
        name: "A seismic pair",
        address: "anchor=HST+M16&concrete=C35/45&cracked=yes&thickness=250&columns=2&spacing_x=200\
                  &tension=6&shear=5&seismic=C2",
    },
];

/// Whether to look for changes that would make a failing design pass.
#[derive(Clone, Copy)]
pub enum Suggestions {
    Search,
    Skip,
}

#[derive(Serialize)]
pub struct View {
    address: String,
    title: String,
    /// The verdict in a few words.
    status: String,
    state: State,
    fields: Vec<Control>,
    parts: Parts,
}

/// The status's class, for its colour.
#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum State {
    Passes,
    Fails,
    Refused,
    #[serde(rename = "")]
    NothingToCheck,
}

/// The HTML of the page's elements with these ids.
#[derive(Serialize)]
struct Parts {
    heading: String,
    summary: String,
    details: String,
    files: String,
    credits: String,
}

impl View {
    pub fn of(reading: &Reading, suggestions: Suggestions) -> Self {
        let Filled { form, faults } = reading.fill();
        if reading.address.pairs.is_empty() {
            return Self::new(reading, &form, &[], "New design".to_owned(), welcome());
        }
        if !faults.is_empty() {
            return Self::of_faults(reading, &form, &faults);
        }
        match form.design() {
            Ok(design) => Self::of_design(reading, &form, &design, suggestions),
            Err(refusal) => Self::of_faults(reading, &form, &[Fault::Refused(refusal)]),
        }
    }

    /// A view without a calculation.
    fn new(reading: &Reading, form: &Form<'_>, faults: &[Fault], status: String, summary: Markup) -> Self {
        let parts = Parts {
            heading: String::new(),
            summary: summary.into_string(),
            // It follows the list of anchors that pass. A calculation takes its place, and says the same.
            details: html! { p { (NOT_CHECKED) } }.into_string(),
            files: files(reading).into_string(),
            credits: footer(form.anchor()).into_string(),
        };
        Self {
            address: reading.address.to_string(),
            title: NAME.to_owned(),
            status,
            state: State::NothingToCheck,
            fields: controls(reading, faults),
            parts,
        }
    }

    /// There is at least one fault.
    fn of_faults(reading: &Reading, form: &Form<'_>, faults: &[Fault]) -> Self {
        let status = format!("No verdict: {}", faults[0].sentence());
        let mut view = Self::new(reading, form, faults, status, refusal(reading, faults));
        view.state = State::Refused;
        view
    }

    fn of_design(reading: &Reading, form: &Form<'_>, design: &Design, suggestions: Suggestions) -> Self {
        let report = match suggestions {
            Suggestions::Search => Report::new(design, &reading.files.anchors),
            Suggestions::Skip => Report::without_suggestions(design),
        };
        let report = report.with_order(form.order());
        let summary = report.summary(|changed| Some(suggestion_link(reading, form, design, changed)));
        let mut view = Self::new(reading, form, &[], status(design), summary);
        view.title = report.title();
        if design.utilisation().is_some() {
            view.state = if design.passes() { State::Passes } else { State::Fails };
        }
        view.parts.heading = html! { h1 { (view.title) } }.into_string();
        view.parts.details = report.details().into_string();
        view
    }
}

/// The link keeps an order's figures, and so its limits, while that anchor serves.
fn suggestion_link(reading: &Reading, form: &Form<'_>, design: &Design, changed: &Design) -> String {
    let address = &reading.address;
    let serves =
        form.order().is_some_and(|order| order.anchor() == changed.anchor() && !order.is_too_short_for(changed));
    match address.values(Input::Anchor).next() {
        Some(typed) if serves => address.link_as(typed, changed, design.fastening()),
        _ => address.link_to(changed, design.fastening()),
    }
}

fn status(design: &Design) -> String {
    let Some(used) = design.utilisation() else { return "No loads given".to_owned() };
    let warnings = match notes::warnings(design).count() {
        0 => String::new(),
        1 => ", 1 warning".to_owned(),
        count => format!(", {count} warnings"),
    };
    format!("{}, {}{warnings}", capitalised(verdict(design.passes())), utilisation(used))
}

fn refusal(reading: &Reading, faults: &[Fault]) -> Markup {
    html! {
        p.verdict.refused { "No verdict until this is mended" }
        ul.faults {
            @for fault in faults {
                li { (symbols(&fault.sentence())) " " (way_to_mend(reading, fault.place())) }
            }
        }
    }
}

fn way_to_mend(reading: &Reading, place: Place) -> Markup {
    match place {
        Place::Field(input) => {
            html! { button.link type="button" data-field=(first_field(input)) { "Go to the field" } }
        }
        Place::Key(nth) => html! { a href=(reading.address.link_without(nth)) { "Leave it out" } },
        Place::Whole => Markup::default(),
    }
}

/// An anchor is chosen by its type first.
fn first_field(input: Input) -> &'static str {
    if input == Input::Anchor { VARIANT } else { input.name() }
}

fn welcome() -> Markup {
    html! {
        h1 { "Check an anchor fastening" }
        p {
            "Choose an anchor, and enter the concrete, the edges and the loads. The result follows as you type. "
            "Without an anchor, the page lists those that pass."
        }
        p { "The address holds the whole design, so a link can be filed. Nothing leaves this computer." }
        h2 { "Or start from an example" }
        ul { @for example in EXAMPLES { li { a href={ "#" (example.address) } { (example.name) } } } }
    }
}

/// The approval files in the address.
fn files(reading: &Reading) -> Markup {
    html! {
        @for product in &reading.files.products {
            p.file {
                "In the address: " b { (product.name) } " "
                a href=(reading.address.link_without(product.nth)) { "Close" }
            }
        }
    }
}
