//! Linear interpolation in a printed table.

use crate::{Error, Quantity};

/// A table of one variable, its axis rising.
#[derive(Debug, Clone, Copy)]
pub struct Nodes {
    pub x: &'static [f32],
    pub y: &'static [f32],
    /// The last column is headed `≥`.
    pub holds_last: bool,
}

impl Nodes {
    pub fn at(&self, quantity: Quantity, x: f32) -> Result<f32, Error> {
        let last = self.x.last().filter(|&&last| self.holds_last && x > last);
        between(self.x.iter().zip(self.y).map(|(&x, &y)| (x, Ok(y))), quantity, last.copied().unwrap_or(x))
    }
}

/// The value at `x`: the node's own at a node, and an error beyond the ends.
pub fn between(
    nodes: impl Iterator<Item = (f32, Result<f32, Error>)>,
    quantity: Quantity,
    x: f32,
) -> Result<f32, Error> {
    let mut before = None;
    for (x_1, y_1) in nodes {
        match before {
            _ if x == x_1 => return y_1,
            None if x < x_1 => return quantity.at_least(x, x_1),
            Some((x_0, y_0)) if x < x_1 => {
                let (y_0, y_1): (f32, f32) = (y_0?, y_1?);
                return Ok(y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0));
            }
            _ => before = Some((x_1, y_1)),
        }
    }
    Err(Error::TooLarge { quantity, value: x, limit: before.map_or(0.0, |(last, _)| last) })
}
