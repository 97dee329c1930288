//! An anchor with the figures of its name.

use std::fmt;

use anchors::{Anchor, Mm};

use super::suffix::Suffix;

/// An anchor, with any length and thicknesses of fixture that its name gives.
/// [`names::order`](crate::names::order) reads one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Order {
    pub(super) anchor: Anchor,
    pub(super) suffix: Suffix,
}

impl Order {
    pub(crate) fn new(anchor: Anchor, suffix: Suffix) -> Self {
        Self { anchor, suffix }
    }

    /// The anchor.
    pub fn anchor(&self) -> Anchor {
        self.anchor
    }

    /// The figure after the `x`. It is the overall length, but in names such as `HAS-R M12x110/28` the fixed depth.
    pub fn length(&self) -> Option<Mm> {
        self.suffix.length
    }
}

/// The anchor's usual name, with the order's figures.
impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.anchor, self.suffix)
    }
}
