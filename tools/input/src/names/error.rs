//! Why a name finds nothing.

use std::fmt;

use anchors::{Anchor, Mm};

use super::advice::Advice;
use crate::{Remedy, text::quoted};

/// Why a name finds no anchor, or no family.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum NameError {
    /// No anchor has that name.
    UnknownAnchor {
        /// As typed.
        name: String,
        /// What may have been meant.
        advice: Advice,
    },
    /// The length in the name is less than any depth of the anchor.
    TooShort {
        /// As typed.
        name: String,
        /// The anchor that it names.
        anchor: Anchor,
        /// The length in the name.
        length: Mm,
        /// The anchor's shallowest h_ef.
        least_depth: Mm,
    },
    /// No family has that name.
    UnknownFamily {
        /// As typed.
        name: String,
        /// Those that there are.
        families: Vec<&'static str>,
    },
}

impl NameError {
    /// What the user can do, apart from mending the name. Its words belong at the end of the message.
    pub fn remedy(&self) -> Option<Remedy> {
        match self {
            Self::UnknownAnchor { advice: Advice::OtherProduct, .. } => Some(Remedy::GiveApproval),
            _ => None,
        }
    }
}

impl fmt::Display for NameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownAnchor { name, advice } => {
                write!(f, "{} is not an anchor of the catalogue; {advice}", quoted(name))
            }
            Self::TooShort { name, anchor, length, least_depth: Mm(least_depth) } => {
                write!(f, "{} is {length} long, and {anchor} is set at least {least_depth} mm deep", quoted(name))
            }
            Self::UnknownFamily { name, families } => {
                write!(f, "{} is not a family: {}", quoted(name), families.join(", "))
            }
        }
    }
}

impl std::error::Error for NameError {}
