//! What each field holds and offers. The library says what is valid.

use anchors::{
    Anchor, Choices, ConcreteClass, CrackState, Error, Fastening, Menu, Method, Mm, Seismic, Side, Standard,
    TemperatureRange,
};
use anchors_report::{
    form::{Input, Inputs},
    format::{join, yes_no},
    inputs, parts,
};
use maud::{Markup, html};
use serde::Serialize;

use crate::{
    fields::{VARIANT, is_checkbox},
    reading::Reading,
};

/// One control's state.
#[derive(Default, Serialize)]
pub struct Field {
    pub key: &'static str,
    /// `yes` for a ticked box.
    value: String,
    /// A menu's HTML.
    options: Option<String>,
    hint: String,
    /// HTML, empty unless the input is refused.
    pub message: String,
}

/// The inputs that can be read, whatever is wrong with the rest.
struct Draft<'a> {
    reading: &'a Reading,
    anchor: Option<Anchor>,
    /// Only its `known` inputs count.
    fastening: Fastening,
    known: Inputs,
}

/// A value and its label.
type Entry = (String, String);

pub fn fields(reading: &Reading) -> Vec<Field> {
    let (anchor, fastening, known) = reading.draft();
    let draft = Draft { reading, anchor, fastening, known };
    [draft.variants()].into_iter().chain(Input::ALL.iter().map(|&input| draft.field(input))).collect()
}

/// Whether the anchor's depth is typed, and not chosen.
pub fn has_range(anchor: Anchor) -> bool {
    anchor.choices().depths().any(|(least, most)| least < most)
}

fn entries(values: impl IntoIterator<Item: ToString>) -> impl Iterator<Item = Entry> {
    values.into_iter().map(|value| (value.to_string(), value.to_string()))
}

/// `entries`, after one that gives no value.
fn or_none(label: impl ToString, entries: impl Iterator<Item = Entry>) -> Vec<Entry> {
    [(String::new(), label.to_string())].into_iter().chain(entries).collect()
}

fn standard_name(standard: Standard) -> &'static str {
    if standard == Standard::Etag { "ETAG 001" } else { "EN 1992-4" }
}

/// What is `chosen` but not on offer shows under `label`, and cannot be chosen again.
fn options(entries: &[Entry], chosen: &str, label: &str) -> Markup {
    html! {
        @if entries.iter().all(|(value, _)| value != chosen) {
            option value=(chosen) disabled { @if chosen.is_empty() { "choose…" } @else { (label) } }
        }
        @for (value, label) in entries { option value=(value) { (label) } }
    }
}

impl Draft<'_> {
    fn variants(&self) -> Field {
        let menu = Menu::new(self.reading.anchors());
        let about = |variant| join(menu.sizes(variant).next().map(|anchor| format!(" ({})", anchor.corrosion())), "");
        let options = html! {
            option value="" { "none yet" }
            @for family in menu.families() {
                optgroup label=(family) {
                    @for variant in menu.variants(family) { option value=(variant) { (variant) (about(variant)) } }
                }
            }
        };
        let hint = join(self.anchor.map(|anchor| anchor.sheet().title), "");
        let value = join(self.anchor.map(Anchor::variant), "");
        Field { key: VARIANT, value, options: Some(options.0), hint, ..Field::default() }
    }

    fn field(&self, input: Input) -> Field {
        let (typed, menu) = (join(self.reading.address.values(input), "; "), self.menu(input));
        let is_typed = menu.is_none() && !is_checkbox(input);
        let value = if self.known.contains(input) && !is_typed { self.value(input) } else { typed };
        let label = if input == Input::Cracked && self.known.contains(input) {
            self.fastening.concrete.state.name()
        } else {
            &value
        };
        let options = menu.map(|entries| options(&entries, &value, label).0);
        Field { key: input.name(), value, options, hint: self.hint(input).unwrap_or_default(), message: String::new() }
    }

    /// A choice as its menu or box spells it, however the address does.
    fn value(&self, input: Input) -> String {
        let f = &self.fastening;
        match input {
            Input::Anchor => join(self.anchor, ""),
            Input::Hef => join(f.h_ef.map(|depth| depth.0), ""),
            Input::Concrete => f.concrete.class.to_string(),
            Input::TemperatureRange => join(f.temperature_range, ""),
            Input::Seismic => join(f.seismic, ""),
            Input::Standard => join(f.standard, ""),
            Input::Method => f.method.to_string(),
            Input::Cracked => yes_no(f.concrete.state == CrackState::Cracked).to_owned(),
            Input::DenseReinforcement => yes_no(f.dense_reinforcement).to_owned(),
            Input::SplittingReinforcement => yes_no(f.splitting_reinforcement).to_owned(),
            Input::EdgeReinforcement => yes_no(f.edge_reinforcement).to_owned(),
            Input::FilledClearance => yes_no(f.filled_clearance).to_owned(),
            _ => join(self.reading.address.values(input), "; "),
        }
    }

    /// `None` for an input that is typed or ticked.
    fn menu(&self, input: Input) -> Option<Vec<Entry>> {
        let (f, choices) = (&self.fastening, self.choices(input));
        // Without an anchor, what any one allows.
        let any = || self.reading.anchors().map(Anchor::choices).filter(|_| choices.is_none()).chain(choices);
        let allows = |changed: Fastening| {
            let error = self.anchor.and_then(|anchor| changed.design(anchor).err());
            match input {
                Input::Method => error != Some(Error::NeedsFullMethod),
                _ => !matches!(error, Some(Error::SeismicStandard | Error::SeismicLeverArm)),
            }
        };
        Some(match input {
            Input::Anchor => {
                let sizes = Menu::new(self.reading.anchors()).sizes(self.anchor.map_or("", Anchor::variant));
                sizes.map(|anchor| (anchor.name().to_owned(), anchor.size_name().to_owned())).collect()
            }
            Input::Hef => {
                let anchor = self.anchor.filter(|&anchor| !has_range(anchor))?;
                match anchor.choices().depths().collect::<Vec<_>>()[..] {
                    [(only, _)] if f.h_ef != Some(only) => vec![(String::new(), only.0.to_string())],
                    _ => entries(choices?.depths().map(|(depth, _)| depth.0)).collect(),
                }
            }
            Input::Concrete => entries(
                ConcreteClass::ALL
                    .iter()
                    .filter(|&&class| any().any(|it| it.concrete_classes().any(|each| each == class))),
            )
            .collect(),
            Input::Cracked => {
                let states = CrackState::ALL
                    .iter()
                    .rev()
                    .filter(|&&state| any().any(|it| it.crack_states().any(|each| each == state)));
                states.map(|&state| (yes_no(state == CrackState::Cracked).to_owned(), state.to_string())).collect()
            }
            Input::TemperatureRange => match self.anchor.map_or(&[][..], Anchor::temperature_ranges) {
                // It still bears on which other anchors pass.
                [] => or_none("none", entries(TemperatureRange::ALL)),
                [only] => or_none(only, entries(f.temperature_range.filter(|range| range == only))),
                ranges => entries(ranges).collect(),
            },
            Input::Seismic => {
                let is_offered = |&&category: &&Seismic| {
                    any().any(|it| it.seismic_categories().any(|each| each == category)) && allows(f.seismic(category))
                };
                or_none("none: static", entries(Seismic::ALL.iter().filter(is_offered)))
            }
            Input::Standard => {
                let approved = join(self.anchor.map(|anchor| format!(": {}", standard_name(anchor.standard()))), "");
                let standards = Standard::ALL.iter().filter(|&&standard| allows(f.standard(standard)));
                or_none(
                    format!("its own{approved}"),
                    standards.map(|&it| (it.to_string(), standard_name(it).to_owned())),
                )
            }
            Input::Method => {
                let usual = join(self.anchor.map(|anchor| format!(": {}", f.usual_method(anchor))), "");
                or_none(
                    format!("usual{usual}"),
                    entries(Method::ALL.iter().filter(|&&method| allows(f.method(method)))),
                )
            }
            _ => return None,
        })
    }

    /// The anchor's choices, narrowed by each input but `asked` that leaves some. A half-typed
    /// number thus never empties a menu.
    fn choices(&self, asked: Input) -> Option<Choices> {
        let f = &self.fastening;
        let least = |lengths: &[Option<Mm>]| lengths.iter().flatten().map(|length| length.0).reduce(f32::min).map(Mm);
        let edge = least(&[f.edge_left, f.edge_right, f.edge_bottom, f.edge_top]);
        let spacing = least(&[f.spacing_x.filter(|_| f.columns > 1), f.spacing_y.filter(|_| f.rows > 1)]);
        let steps: [(Input, &dyn Fn(Choices) -> Choices); 6] = [
            (Input::Seismic, &|it| it.seismic(f.seismic)),
            (Input::Cracked, &|it| it.crack_state(self.known.contains(Input::Cracked).then_some(f.concrete.state))),
            (Input::Hef, &|it| it.h_ef(f.h_ef)),
            (Input::Thickness, &|it| it.thickness(self.known.contains(Input::Thickness).then_some(f.thickness))),
            (Input::EdgeLeft, &|it| it.edge(edge)),
            (Input::SpacingX, &|it| it.spacing(spacing)),
        ];
        let others = steps.into_iter().filter(|&(input, _)| input != asked);
        Some(
            others.fold(self.anchor?.choices(), |it, (_, step)| {
                Some(step(it)).filter(|it| it.is_possible()).unwrap_or(it)
            }),
        )
    }

    fn hint(&self, input: Input) -> Option<String> {
        let at_least = |length: Option<Mm>| length.map(|length| format!("≥ {}", length.0));
        if input == Input::DenseReinforcement {
            return Some(inputs::dense_reinforcement());
        }
        let anchor = self.anchor?;
        match input {
            // The menu shows only the size.
            Input::Anchor => {
                let order = self.reading.form().0.order()?.to_string();
                (order != anchor.name()).then(|| format!("ordered as {order}"))
            }
            Input::Thickness => at_least(self.choices(input)?.least_thickness()),
            Input::SpacingX | Input::SpacingY => at_least(self.choices(Input::SpacingX)?.least_spacing()),
            Input::Hef if has_range(anchor) => Some(join(
                self.choices(input)?.depths().map(|(least, most)| format!("{} to {}", least.0, most.0)),
                ", ",
            )),
            Input::TemperatureRange if !anchor.is_bonded() => Some("only for the list of anchors that pass".to_owned()),
            Input::TemperatureRange => {
                let range = self.fastening.temperature_range.or(anchor
                    .temperature_ranges()
                    .first()
                    .copied()
                    .filter(|_| anchor.temperature_ranges().len() == 1))?;
                Some(parts::temperatures(anchor, range).split_once("; ")?.1.to_owned())
            }
            _ if Side::ALL.iter().any(|&side| Input::edge(side) == input) => {
                at_least(self.choices(Input::EdgeLeft)?.least_edge())
            }
            _ => None,
        }
    }
}
