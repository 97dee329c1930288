//! Everything that the page shows of one address.

use anchors::Design;
use anchors_report::{
    design::Report,
    form::{Form, Input},
    format::{
        NOT_CHECKED, capitalised,
        html::{footer, symbols},
        join, utilisation, verdict,
    },
    notes,
};
use maud::{Markup, html};
use serde::Serialize;

use crate::{
    fields,
    menus::{self, Field},
    reading::{Fault, Place, Reading},
};

const NAME: &str = "Anchor calculator";
const EXAMPLES: [(&str, &str); 3] = [
    (
        "One anchor near an edge",
        "anchor=HST+M12&concrete=C30/37&cracked=yes&thickness=200&edge_right=100&tension=5&shear=4",
    ),
    (
        "A base plate with moments",
        "anchor=HIT-V+8.8+M16&hef=160&temperature_range=I&concrete=C30/37&cracked=yes&thickness=300&edge_right=220\
         &columns=2&spacing_x=200&rows=2&spacing_y=160&plate=300x260&tension=-10&shear_x=8&mx=5&my=2",
    ),
    (
        "A seismic pair",
        "anchor=HST+M16&concrete=C35/45&cracked=yes&thickness=250&columns=2&spacing_x=200&tension=6&shear=5&seismic=C2",
    ),
];

#[derive(Serialize)]
pub struct View {
    address: String,
    title: String,
    /// The verdict in a few words.
    status: String,
    /// `passes`, `fails`, `refused` or nothing.
    state: &'static str,
    fields: Vec<Field>,
    parts: Parts,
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
    pub fn of(reading: &Reading, suggests: bool) -> Self {
        let (form, faults) = reading.form();
        let is_new = reading.address.0.is_empty();
        match if faults.is_empty() { form.design().map_err(|refusal| vec![refusal.into()]) } else { Err(faults) } {
            Ok(design) => Self::of_design(reading, &form, &design, suggests),
            Err(_) if is_new => Self::new(reading, &form, &[], "New design".to_owned(), welcome()),
            Err(faults) => Self {
                state: "refused",
                ..Self::new(
                    reading,
                    &form,
                    &faults,
                    format!("No verdict: {}", words(&faults[0])),
                    refusal(reading, &faults),
                )
            },
        }
    }

    fn new(reading: &Reading, form: &Form<'_>, faults: &[Fault], status: String, summary: Markup) -> Self {
        let mut fields = menus::fields(reading);
        for field in &mut fields {
            let here =
                faults.iter().filter(|fault| matches!(fault.place, Place::Field(input) if input.name() == field.key));
            field.message = symbols(&join(here.map(words), " ")).0;
        }
        let (files, credits) = (files(reading).0, footer(form.anchor()).0);
        // It follows the list of anchors that pass. A calculation takes its place, and says the same.
        let details = html! { p { (NOT_CHECKED) } }.0;
        let parts = Parts { heading: String::new(), summary: summary.0, details, files, credits };
        Self { address: reading.address.to_string(), title: NAME.to_owned(), status, state: "", fields, parts }
    }

    fn of_design(reading: &Reading, form: &Form<'_>, design: &Design, suggests: bool) -> Self {
        let report =
            if suggests { Report::new(design, &reading.files.anchors) } else { Report::without_suggestions(design) };
        let report = report.with_order(form.order());
        let summary = report.summary(|changed| Some(suggestion_link(reading, form, design, changed)));
        let mut view = Self::new(reading, form, &[], status(design), summary);
        view.title = report.title();
        view.state = design.utilisation().map_or("", |_| if design.passes() { "passes" } else { "fails" });
        view.parts.heading = html! { h1 { (view.title) } }.0;
        view.parts.details = report.details().0;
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

/// A fault as a sentence, with the field's label in place of its key.
fn words(fault: &Fault) -> String {
    let labelled = match fault.place {
        Place::Field(input) => fault
            .message
            .strip_prefix(input.name())
            .filter(|rest| rest.starts_with(':'))
            .map(|rest| format!("{}{rest}", capitalised(fields::label(input)))),
        _ => None,
    };
    let starts_with_word = fault.message.split(' ').next().is_some_and(|word| word.chars().all(char::is_alphabetic));
    let text =
        labelled.unwrap_or_else(|| if starts_with_word { capitalised(&fault.message) } else { fault.message.clone() });
    if text.ends_with(['.', '?']) { text } else { text + "." }
}

fn refusal(reading: &Reading, faults: &[Fault]) -> Markup {
    html! {
        p.verdict.refused { "No verdict until this is mended" }
        ul.faults {
            @for fault in faults {
                li {
                    (symbols(&words(fault))) " "
                    @match fault.place {
                        Place::Field(input) => button.link type="button" data-field=(first_field(input)) { "Go to the field" },
                        Place::Key(nth) => a href=(reading.address.link_without(nth)) { "Leave it out" },
                        Place::Whole => {}
                    }
                }
            }
        }
    }
}

/// An anchor is chosen by its type first.
fn first_field(input: Input) -> &'static str {
    if input == Input::Anchor { fields::VARIANT } else { input.name() }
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
        ul { @for (name, address) in EXAMPLES { li { a href={ "#" (address) } { (name) } } } }
    }
}

/// The approval files in the address.
fn files(reading: &Reading) -> Markup {
    html! {
        @for (nth, name) in &reading.files.products {
            p.file { "In the address: " b { (name) } " " a href=(reading.address.link_without(*nth)) { "Close" } }
        }
    }
}
