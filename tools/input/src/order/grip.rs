//! How much a fastening asks its anchors to clamp.

use std::fmt;

use anchors::{Anchor, Fastening, Mm};

use super::lengths::rounded;
use crate::Input;

/// The least that the anchors clamp, by the inputs that are given. It displays as a clause.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Grip {
    pub(super) total: Mm,
    plate: Option<Mm>,
    spacer: Option<Spacer>,
}

/// The input that holds the fixture off the concrete.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Spacer {
    input: Input,
    words: &'static str,
    value: Mm,
    /// What it asks of the anchor under the thinnest of plates.
    alone: Mm,
}

impl Grip {
    /// `None` if `fastening` says nothing of a fixture.
    pub(super) fn of(fastening: &Fastening, anchor: Anchor) -> Option<Self> {
        let plate = fastening.plate_thickness;
        let thickness = plate.map_or(0.0, |plate| plate.0);
        if let Some(spacer) = Spacer::of_gap(fastening) {
            let total = fastening.grip().unwrap_or(spacer.alone);
            return Some(Self { total, plate, spacer: Some(spacer) });
        }
        if let Some(spacer) = Spacer::of_lever_arm(fastening, anchor) {
            // The arm ends in the middle of the plate. One that ends lower leaves no gap.
            let total = rounded(spacer.alone.0 + 0.5 * thickness);
            if total.0 > thickness || plate.is_none() {
                return Some(Self { total, plate, spacer: Some(spacer) });
            }
        }
        Some(Self { total: fastening.grip()?, plate, spacer: None })
    }

    /// The input to change, where the total is beyond `limit`.
    pub(super) fn input_beyond(&self, limit: Mm) -> Input {
        let Some(spacer) = self.spacer else { return Input::PlateThickness };
        let is_plate_beyond = self.plate.is_some_and(|plate| plate > limit);
        if is_plate_beyond && spacer.alone <= limit { Input::PlateThickness } else { spacer.input }
    }
}

impl Spacer {
    /// A stand-off or grout. One of zero is none.
    fn of_gap(fastening: &Fastening) -> Option<Self> {
        let spacer = |input, words, value: Option<Mm>| {
            let value = value.filter(|value| value.0 != 0.0)?;
            Some(Self { input, words, value, alone: rounded(value.0) })
        };
        let stand_off = spacer(Input::StandOff, "a stand-off", fastening.stand_off);
        let grout = spacer(Input::Grout, "grout", fastening.grout);
        stand_off.or(grout)
    }

    /// A lever arm starts half a diameter below the concrete's surface.
    fn of_lever_arm(fastening: &Fastening, anchor: Anchor) -> Option<Self> {
        let value = fastening.lever_arm?;
        let above_surface = value.0 - 0.5 * f32::from(anchor.size());
        Some(Self { input: Input::LeverArm, words: "a lever arm", value, alone: rounded(above_surface.max(0.0)) })
    }
}

impl fmt::Display for Grip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let total = self.total;
        let Some(Spacer { words, value, .. }) = self.spacer else { return write!(f, "the plate is {total} thick") };
        match self.plate {
            Some(plate) => write!(f, "a plate of {plate} with {words} of {value} needs {total} clamped"),
            None => write!(f, "{words} of {value} needs at least {total} clamped"),
        }
    }
}
