//! What each field holds, offers and says, for the script to show.

use anchors::{Anchor, Menu};
use anchors_input::{Input, text::join};
use anchors_report::format::html::symbols;
use maud::{Markup, html};
use serde::Serialize;

use crate::{
    draft::Draft,
    fault::{Fault, Place},
    fields::{VARIANT, Widget},
    hints::hint,
    menus::{Entry, menu},
    reading::Reading,
};

/// One field's state.
#[derive(Serialize)]
pub struct Control {
    key: &'static str,
    /// `yes` for a ticked box.
    value: String,
    /// A menu's HTML.
    options: Option<String>,
    hint: String,
    /// HTML, empty unless the input is refused.
    message: String,
}

pub fn controls(reading: &Reading, faults: &[Fault]) -> Vec<Control> {
    let draft = Draft::of(reading);
    let mut controls = vec![variant_control(&draft)];
    controls.extend(Input::ALL.iter().map(|&input| control(&draft, input, faults)));
    controls
}

fn variant_control(draft: &Draft<'_>) -> Control {
    let menu = Menu::new(draft.reading.anchors());
    let options = html! {
        option value="" { "none yet" }
        @for family in menu.families() {
            optgroup label=(family) {
                @for variant in menu.variants(family) {
                    option value=(variant) {
                        (variant)
                        @if let Some(smallest) = menu.sizes(variant).next() { " (" (smallest.corrosion()) ")" }
                    }
                }
            }
        }
    };
    Control {
        key: VARIANT,
        value: draft.anchor().map_or("", Anchor::variant).to_owned(),
        options: Some(options.into_string()),
        hint: draft.anchor().map_or("", |anchor| anchor.sheet().title).to_owned(),
        message: String::new(),
    }
}

fn control(draft: &Draft<'_>, input: Input, faults: &[Fault]) -> Control {
    let menu = menu(draft, input);
    let is_known = draft.known.contains(input);
    let is_chosen = menu.is_some() || Widget::of(input) == Widget::Checkbox;
    let value =
        if is_known && is_chosen { choice(draft, input) } else { join(draft.reading.address.values(input), "; ") };
    let label = if is_known && input == Input::Cracked { draft.fastening.concrete.state.name() } else { &value };
    let own_faults = faults.iter().filter(|fault| fault.place() == Place::Field(input));
    Control {
        key: input.name(),
        options: menu.map(|entries| options(&entries, &value, label).into_string()),
        value,
        hint: hint(draft, input).unwrap_or_default(),
        message: symbols(&join(own_faults.map(Fault::sentence), " ")).into_string(),
    }
}

/// A choice as its menu or box spells it, however the address does.
fn choice(draft: &Draft<'_>, input: Input) -> String {
    match input {
        Input::Anchor => draft.anchor().map_or("", Anchor::name).to_owned(),
        _ => input.text(&draft.fastening).unwrap_or_default(),
    }
}

/// What is `chosen` but not on offer shows under `label`, and cannot be chosen again.
fn options(entries: &[Entry], chosen: &str, label: &str) -> Markup {
    html! {
        @if entries.iter().all(|entry| entry.value != chosen) {
            option value=(chosen) disabled { @if chosen.is_empty() { "choose…" } @else { (label) } }
        }
        @for entry in entries { option value=(entry.value) { (entry.label) } }
    }
}
