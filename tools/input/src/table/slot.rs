//! What an input holds and where, and its value as a text.

use std::fmt::Display;

use anchors::{Degrees, Fastening, Kn, KnM, Mm, Plate, Positions};

use super::{access::Access, help::Opposite, words::AnyWords};
use crate::{Kind, points_text, text::yes_no};

/// An input's kind, with the way to its value. The value's type is that of the kind, so no unit can be mistaken.
pub enum Slot {
    /// The anchor's name. It is no part of a fastening.
    Anchor,
    Word(&'static dyn AnyWords),
    /// Yes, or by default no.
    Flag(Access<bool>),
    /// Yes or no, which can also be given as the input's name or its opposite.
    Either {
        access: Access<bool>,
        opposite: Opposite,
    },
    Count(Access<u8>),
    Ratio(Access<f32>),
    Length(Access<Mm>),
    Force(Access<Kn>),
    Moment(Access<KnM>),
    Angle(Access<Degrees>),
    Size(Access<Plate>),
    Points(Access<Positions>),
}

impl Slot {
    pub const fn kind(&self) -> Kind {
        match self {
            Self::Anchor | Self::Word(_) => Kind::Word,
            Self::Flag(_) | Self::Either { .. } => Kind::Flag,
            Self::Count(_) => Kind::Count,
            Self::Ratio(_) => Kind::Ratio,
            Self::Length(_) => Kind::Length,
            Self::Force(_) => Kind::Force,
            Self::Moment(_) => Kind::Moment,
            Self::Angle(_) => Kind::Angle,
            Self::Size(_) => Kind::Size,
            Self::Points(_) => Kind::Points,
        }
    }

    /// The value as a form reads it.
    pub fn text(&self, fastening: &Fastening) -> Option<String> {
        Some(match self {
            Self::Anchor => return None,
            Self::Word(words) => words.get(fastening)?,
            Self::Flag(access) | Self::Either { access, .. } => yes_no((access.get)(fastening)?).to_owned(),
            Self::Count(access) => (access.get)(fastening)?.to_string(),
            Self::Ratio(access) => (access.get)(fastening)?.to_string(),
            Self::Length(access) => (access.get)(fastening)?.0.to_string(),
            Self::Force(access) => (access.get)(fastening)?.0.to_string(),
            Self::Moment(access) => (access.get)(fastening)?.0.to_string(),
            Self::Angle(access) => (access.get)(fastening)?.0.to_string(),
            Self::Size(access) => {
                let Plate { x: Mm(x), y: Mm(y) } = (access.get)(fastening)?;
                format!("{x}x{y}")
            }
            Self::Points(access) => {
                let positions = (access.get)(fastening).filter(|positions| !positions.is_empty())?;
                points_text(positions.as_slice())
            }
        })
    }

    /// The value with its unit, if it has one.
    pub fn text_with_unit(&self, fastening: &Fastening) -> Option<String> {
        fn displayed<T: Display>(access: &Access<T>, fastening: &Fastening) -> Option<String> {
            (access.get)(fastening).map(|value| value.to_string())
        }
        match self {
            Self::Length(access) => displayed(access, fastening),
            Self::Force(access) => displayed(access, fastening),
            Self::Moment(access) => displayed(access, fastening),
            Self::Angle(access) => displayed(access, fastening),
            _ => {
                let text = self.text(fastening)?;
                match self.kind().unit() {
                    Some(unit) => Some(format!("{text} {unit}")),
                    None => Some(text),
                }
            }
        }
    }
}
