//! The inputs that can be read, whatever is wrong with the rest, and what they leave to choose.

use anchors::{Anchor, Choices, Fastening, Mm, Side};
use anchors_input::{Input, Inputs, order::Order};

use crate::reading::Reading;

/// For the required inputs that are not yet given. They narrow no choice.
const STAND_INS: [(Input, &str); 3] = [(Input::Concrete, "C50/60"), (Input::Cracked, "no"), (Input::Thickness, "9999")];

/// It serves for menus and hints, and never for a verdict.
pub struct Draft<'a> {
    pub reading: &'a Reading,
    pub order: Option<Order>,
    /// Only its `known` inputs count.
    pub fastening: Fastening,
    pub known: Inputs,
}

/// What narrows an anchor's choices.
#[derive(Clone, Copy, PartialEq)]
enum Constraint {
    Seismic,
    CrackState,
    Depth,
    Thickness,
    Edge,
    Spacing,
}

impl Constraint {
    /// Where two contradict each other, the earlier counts.
    const ALL: [Self; 6] = [Self::Seismic, Self::CrackState, Self::Depth, Self::Thickness, Self::Edge, Self::Spacing];

    fn set_by(input: Input) -> Option<Self> {
        match input {
            Input::Seismic => Some(Self::Seismic),
            Input::Cracked => Some(Self::CrackState),
            Input::Hef => Some(Self::Depth),
            Input::Thickness => Some(Self::Thickness),
            Input::EdgeRight | Input::EdgeTop | Input::EdgeLeft | Input::EdgeBottom => Some(Self::Edge),
            Input::SpacingX | Input::SpacingY => Some(Self::Spacing),
            _ => None,
        }
    }
}

impl<'a> Draft<'a> {
    pub fn of(reading: &'a Reading) -> Self {
        let filled = reading.fill();
        let known = filled.known();
        let mut form = filled.form;
        for (input, text) in STAND_INS {
            if !known.contains(input) {
                form.set_text(input, text).expect("a valid stand-in");
            }
        }
        let any_anchor = form.anchor().or(Anchor::all().next()).expect("a catalogue");
        let fastening = form.fastening(any_anchor).expect("a stand-in for every required input");
        Self { reading, order: form.order().copied(), fastening, known }
    }

    pub fn anchor(&self) -> Option<Anchor> {
        self.order.as_ref().map(Order::anchor)
    }

    /// The anchor's choices for `asked`, narrowed by each other input that leaves some. A half-typed
    /// number thus never empties a menu.
    pub fn choices(&self, asked: Input) -> Option<Choices> {
        let mut choices = self.anchor()?.choices();
        for constraint in Constraint::ALL {
            if Constraint::set_by(asked) == Some(constraint) {
                continue;
            }
            let narrowed = self.narrow(choices, constraint);
            if narrowed.is_possible() {
                choices = narrowed;
            }
        }
        Some(choices)
    }

    fn narrow(&self, choices: Choices, constraint: Constraint) -> Choices {
        let fastening = &self.fastening;
        let is_known = |input| self.known.contains(input);
        match constraint {
            Constraint::Seismic => choices.seismic(fastening.seismic),
            Constraint::CrackState => choices.crack_state(is_known(Input::Cracked).then_some(fastening.concrete.state)),
            Constraint::Depth => choices.h_ef(fastening.h_ef),
            Constraint::Thickness => choices.thickness(is_known(Input::Thickness).then_some(fastening.thickness)),
            Constraint::Edge => choices.edge(least(Side::ALL.iter().map(|&side| fastening.edge_distance(side)))),
            Constraint::Spacing => {
                let between_columns = if fastening.columns > 1 { fastening.spacing_x } else { None };
                let between_rows = if fastening.rows > 1 { fastening.spacing_y } else { None };
                choices.spacing(least([between_columns, between_rows]))
            }
        }
    }
}

/// Whether the anchor's depth is typed, and not chosen.
pub fn has_depth_range(anchor: Anchor) -> bool {
    anchor.choices().depths().any(|(least, most)| least < most)
}

/// The least of those that are given.
fn least(lengths: impl IntoIterator<Item = Option<Mm>>) -> Option<Mm> {
    lengths.into_iter().flatten().reduce(|Mm(one), Mm(other)| Mm(one.min(other)))
}
