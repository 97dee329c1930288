//! The distances to a member's four edges, in mm. An absent edge is infinitely far away.

use super::options::Side;
use crate::base::math::{max, min};

#[derive(Clone, Copy)]
pub struct Edges {
    pub right: f32,
    pub top: f32,
    pub left: f32,
    pub bottom: f32,
}

/// The distances to the two edges that meet a third.
#[derive(Clone, Copy)]
pub struct Flanks {
    pub nearer: f32,
    pub farther: f32,
}

impl Edges {
    /// The same distance on every side.
    pub const fn all(distance: f32) -> Self {
        Self { right: distance, top: distance, left: distance, bottom: distance }
    }

    #[inline]
    pub const fn on(&self, side: Side) -> f32 {
        match side {
            Side::Right => self.right,
            Side::Top => self.top,
            Side::Left => self.left,
            Side::Bottom => self.bottom,
        }
    }

    /// The sides that have an edge.
    #[inline]
    pub fn sides(&self) -> impl Iterator<Item = Side> {
        Side::ALL.iter().copied().filter(|&side| self.on(side).is_finite())
    }

    /// The distances to the edges that there are.
    #[inline]
    pub fn distances(&self) -> impl Iterator<Item = f32> {
        [self.right, self.top, self.left, self.bottom].into_iter().filter(|c| c.is_finite())
    }

    #[inline]
    pub const fn nearest(&self) -> f32 {
        min(min(self.right, self.top), min(self.left, self.bottom))
    }

    /// The two edges that meet the one on `side`.
    pub const fn flanks(&self, side: Side) -> Flanks {
        let (one, other) = match side {
            Side::Right | Side::Left => (self.top, self.bottom),
            Side::Top | Side::Bottom => (self.right, self.left),
        };
        Flanks { nearer: min(one, other), farther: max(one, other) }
    }

    /// With no distance above `limit`.
    pub const fn at_most(&self, limit: f32) -> Self {
        Self {
            right: min(self.right, limit),
            top: min(self.top, limit),
            left: min(self.left, limit),
            bottom: min(self.bottom, limit),
        }
    }
}
