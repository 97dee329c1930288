//! Linear interpolation in a printed table.

use crate::{Error, Quantity, base::slices::get};

#[derive(Debug, Clone, Copy)]
pub struct Axis {
    /// Rising, and two or more.
    pub nodes: &'static [f32],
    /// One over the widest step. It finds the place on an even axis without a search.
    pub density: f32,
}

/// A place on an axis: `share` of the way from the node `at` to the next.
#[derive(Clone, Copy)]
pub struct Place {
    pub at: usize,
    pub share: f32,
}

/// A table of one variable.
#[derive(Debug, Clone, Copy)]
pub struct Nodes {
    pub x: Axis,
    pub y: &'static [f32],
    /// The last column is headed `≥`.
    pub holds_last: bool,
}

impl Axis {
    /// The place of `x`, which is a number. Beyond the ends it is an error, unless the last node holds.
    #[inline]
    pub const fn place(&self, quantity: Quantity, x: f32, holds_last: bool) -> Result<Place, Error> {
        let &[first, .., last] = self.nodes else { return Err(Error::Invalid { quantity, value: x }) };
        if x < first {
            return Err(Error::TooSmall { quantity, value: x, limit: first });
        }
        if x < last {
            let mut at = ((x - first) * self.density) as usize;
            // Rounding can carry the guess over a node that `x` is just short of.
            if !matches!(get(self.nodes, at), Some(&node) if node <= x) {
                at = at.saturating_sub(1);
            }
            while let (Some(&below), Some(&above)) = (get(self.nodes, at), get(self.nodes, at + 1)) {
                if x < above {
                    return Ok(Place { at, share: (x - below) / (above - below) });
                }
                at += 1;
            }
        } else if x > last && !holds_last {
            return Err(Error::TooLarge { quantity, value: x, limit: last });
        }
        Ok(Place { at: self.nodes.len() - 1, share: 0.0 })
    }
}

impl Place {
    /// The value here, of one for each node. At a node it is that node's own.
    #[inline]
    pub const fn of(self, values: &[f32]) -> f32 {
        match (get(values, self.at), get(values, self.at + 1)) {
            (Some(&below), Some(&above)) => self.between(below, above),
            (Some(&last), None) => last,
            _ => 0.0,
        }
    }

    #[inline]
    pub const fn between(self, below: f32, above: f32) -> f32 {
        below + (above - below) * self.share
    }
}
