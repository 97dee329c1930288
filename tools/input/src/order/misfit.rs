//! Why an ordered anchor does not fit.

use std::fmt;

use anchors::{Anchor, Mm};

use super::{grip::Grip, limit::Limit, ordered::Order};
use crate::{Input, text::join};

/// Why an [`Order`] does not fit a fastening. Its message gives the value and the limit, to follow the name of
/// its [`input`](Self::input).
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Misfit {
    /// The depth is more than the anchor's length.
    DeeperThanLong {
        /// The depth asked for.
        h_ef: Mm,
        /// The length in the name.
        length: Mm,
    },
    /// The name has a dash for this depth.
    DepthNotReached {
        /// The anchor.
        order: Order,
        /// The depth asked for.
        h_ef: Mm,
    },
    /// The thicknesses in the name cannot be matched to the anchor's depths.
    UnclearThicknesses(Order),
    /// The fixture is more than the anchor clamps.
    FixtureTooThick {
        /// The anchor.
        order: Order,
        /// What it is asked to clamp.
        grip: Grip,
        /// What it can clamp.
        limit: Limit,
    },
}

impl Misfit {
    /// The input to change.
    pub fn input(&self) -> Input {
        match self {
            Self::DeeperThanLong { .. } | Self::DepthNotReached { .. } => Input::Hef,
            Self::UnclearThicknesses(_) => Input::Anchor,
            Self::FixtureTooThick { grip, limit, .. } => grip.input_beyond(limit.thickest),
        }
    }
}

impl fmt::Display for Misfit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DeeperThanLong { h_ef, length } => write!(f, "{h_ef} is more than the anchor's length of {length}"),
            Self::DepthNotReached { order, h_ef } => {
                write!(f, "{order} does not reach a depth of {h_ef}: its name has a dash there")
            }
            Self::UnclearThicknesses(order) => {
                let wanted = thicknesses_wanted(order.anchor());
                write!(f, "it is unclear how thick a fixture {order} clamps: give {wanted}")
            }
            Self::FixtureTooThick { order, grip, limit } => write!(f, "{grip}, but {order} {limit}"),
        }
    }
}

impl std::error::Error for Misfit {}

fn thicknesses_wanted(anchor: Anchor) -> String {
    if anchor.settings().len() == 1 {
        return "one thickness after the length".to_owned();
    }
    let depths = join(anchor.settings().map(|setting| setting.h_ef().0), "/");
    format!("a thickness or a dash for each depth, in the order {depths} mm")
}
