//! What each menu offers. The library says what is valid.

use anchors::{
    Anchor, Choices, ConcreteClass, CrackState, Error, Fastening, Menu, Method, Mm, Seismic, Standard, TemperatureRange,
};
use anchors_input::{Input, text::yes_no};

use crate::{
    draft::{Draft, has_depth_range},
    fields::Widget,
};

/// One line of a menu.
pub struct Entry {
    /// As the address has it. It is empty for an entry that leaves the input out.
    pub value: String,
    pub label: String,
}

impl Entry {
    fn new(value: impl ToString, label: impl ToString) -> Self {
        Self { value: value.to_string(), label: label.to_string() }
    }

    fn plain(value: impl ToString) -> Self {
        Self::new(value.to_string(), value)
    }

    fn not_given(label: impl ToString) -> Self {
        Self::new("", label)
    }
}

/// `None` for an input that is typed or ticked.
pub fn menu(draft: &Draft<'_>, input: Input) -> Option<Vec<Entry>> {
    match input {
        Input::Anchor => Some(sizes(draft)),
        Input::Hef => depths(draft),
        Input::Concrete => Some(concrete_classes(draft)),
        Input::Cracked => Some(crack_states(draft)),
        Input::TemperatureRange => Some(temperature_ranges(draft)),
        Input::Seismic => Some(seismic_categories(draft)),
        Input::Standard => Some(standards(draft)),
        Input::Method => Some(methods(draft)),
        _ if Widget::of(input) == Widget::Menu => Some(all_keywords(input)),
        _ => None,
    }
}

/// For an input whose menu does not depend on the others.
fn all_keywords(input: Input) -> Vec<Entry> {
    let mut entries = vec![Entry::not_given("not given")];
    match input.opposite() {
        Some(opposite) => entries.extend([Entry::new("yes", input.name()), Entry::new("no", opposite.name)]),
        None => entries.extend(input.keywords().into_iter().map(Entry::plain)),
    }
    entries
}

fn sizes(draft: &Draft<'_>) -> Vec<Entry> {
    let variant = draft.anchor().map_or("", Anchor::variant);
    let sizes = Menu::new(draft.reading.anchors()).sizes(variant);
    sizes.map(|anchor| Entry::new(anchor.name(), anchor.size_name())).collect()
}

/// `None` where the depth is typed.
fn depths(draft: &Draft<'_>) -> Option<Vec<Entry>> {
    let anchor = draft.anchor().filter(|&anchor| !has_depth_range(anchor))?;
    let all: Vec<Mm> = anchor.choices().depths().map(|(depth, _)| depth).collect();
    if let [only] = all[..]
        && draft.fastening.h_ef != Some(only)
    {
        return Some(vec![Entry::not_given(only.0)]);
    }
    let possible = draft.choices(Input::Hef)?.depths();
    Some(possible.map(|(Mm(depth), _)| Entry::plain(depth)).collect())
}

fn concrete_classes(draft: &Draft<'_>) -> Vec<Entry> {
    let offered: Vec<_> = choices(draft, Input::Concrete).into_iter().flat_map(Choices::concrete_classes).collect();
    ConcreteClass::ALL.iter().filter(|class| offered.contains(class)).map(Entry::plain).collect()
}

fn crack_states(draft: &Draft<'_>) -> Vec<Entry> {
    let offered: Vec<_> = choices(draft, Input::Cracked).into_iter().flat_map(Choices::crack_states).collect();
    let states = CrackState::ALL.iter().rev().filter(|state| offered.contains(state));
    states.map(|&state| Entry::new(yes_no(state == CrackState::Cracked), state)).collect()
}

fn temperature_ranges(draft: &Draft<'_>) -> Vec<Entry> {
    let mut entries = Vec::new();
    match draft.anchor().map(Anchor::temperature_ranges).unwrap_or_default() {
        // It still bears on which other anchors pass.
        [] => {
            entries.push(Entry::not_given("none"));
            entries.extend(TemperatureRange::ALL.iter().map(Entry::plain));
        }
        [only] => {
            entries.push(Entry::not_given(only));
            if draft.fastening.temperature_range == Some(*only) {
                entries.push(Entry::plain(only));
            }
        }
        ranges => entries.extend(ranges.iter().map(Entry::plain)),
    }
    entries
}

fn seismic_categories(draft: &Draft<'_>) -> Vec<Entry> {
    let offered: Vec<_> = choices(draft, Input::Seismic).into_iter().flat_map(Choices::seismic_categories).collect();
    let mut entries = vec![Entry::not_given("none: static")];
    for &category in Seismic::ALL {
        if offered.contains(&category) && !clashes_with_seismic(draft, draft.fastening.seismic(category)) {
            entries.push(Entry::plain(category));
        }
    }
    entries
}

fn standards(draft: &Draft<'_>) -> Vec<Entry> {
    let mut entries = vec![match draft.anchor() {
        Some(anchor) => Entry::not_given(format!("its own: {}", standard_name(anchor.standard()))),
        None => Entry::not_given("its own"),
    }];
    for &standard in Standard::ALL {
        if !clashes_with_seismic(draft, draft.fastening.standard(standard)) {
            entries.push(Entry::new(standard, standard_name(standard)));
        }
    }
    entries
}

fn standard_name(standard: Standard) -> &'static str {
    if standard == Standard::Etag { "ETAG 001" } else { "EN 1992-4" }
}

fn methods(draft: &Draft<'_>) -> Vec<Entry> {
    let mut entries = vec![match draft.anchor() {
        Some(anchor) => Entry::not_given(format!("usual: {}", draft.fastening.usual_method(anchor))),
        None => Entry::not_given("usual"),
    }];
    for &method in Method::ALL {
        if error_of(draft, draft.fastening.method(method)) != Some(Error::NeedsFullMethod) {
            entries.push(Entry::plain(method));
        }
    }
    entries
}

/// The choices of the draft's anchor. Without one, those of every anchor.
fn choices(draft: &Draft<'_>, asked: Input) -> Vec<Choices> {
    match draft.choices(asked) {
        Some(choices) => vec![choices],
        None => draft.reading.anchors().map(Anchor::choices).collect(),
    }
}

fn clashes_with_seismic(draft: &Draft<'_>, changed: Fastening) -> bool {
    matches!(error_of(draft, changed), Some(Error::SeismicStandard | Error::SeismicLeverArm))
}

/// Why the draft's anchor, if it has one, is refused in the `changed` fastening.
fn error_of(draft: &Draft<'_>, changed: Fastening) -> Option<Error> {
    changed.design(draft.anchor()?).err()
}
