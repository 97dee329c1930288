//! The few words under a field: the anchor's limits for it, or what its value means.

use anchors::{Anchor, Mm};
use anchors_input::{Input, text::join};
use anchors_report::{inputs, parts};

use crate::draft::{Draft, has_depth_range};

pub fn hint(draft: &Draft<'_>, input: Input) -> Option<String> {
    match input {
        Input::DenseReinforcement => Some(inputs::dense_reinforcement()),
        Input::Anchor => order(draft),
        Input::Hef => depth_ranges(draft),
        Input::TemperatureRange => temperatures(draft, draft.anchor()?),
        Input::Thickness => draft.choices(input)?.least_thickness().map(at_least),
        Input::SpacingX | Input::SpacingY => draft.choices(input)?.least_spacing().map(at_least),
        Input::EdgeRight | Input::EdgeTop | Input::EdgeLeft | Input::EdgeBottom => {
            draft.choices(input)?.least_edge().map(at_least)
        }
        _ => None,
    }
}

fn at_least(Mm(length): Mm) -> String {
    format!("≥ {length}")
}

/// The figures of an order's name, which the menu of sizes does not show.
fn order(draft: &Draft<'_>) -> Option<String> {
    let order = draft.order?;
    let has_figures = order.to_string() != order.anchor().name();
    has_figures.then(|| format!("ordered as {order}"))
}

fn depth_ranges(draft: &Draft<'_>) -> Option<String> {
    if !has_depth_range(draft.anchor()?) {
        return None;
    }
    let ranges = draft.choices(Input::Hef)?.depths();
    Some(join(ranges.map(|(Mm(least), Mm(most))| format!("{least} to {most}")), ", "))
}

fn temperatures(draft: &Draft<'_>, anchor: Anchor) -> Option<String> {
    if !anchor.is_bonded() {
        return Some("only for the list of anchors that pass".to_owned());
    }
    let range = match (draft.fastening.temperature_range, anchor.temperature_ranges()) {
        (Some(given), _) => given,
        (None, &[only]) => only,
        (None, _) => return None,
    };
    parts::temperature_limits(anchor, range)
}
