//! A grid of anchors among its edges, in mm.

use super::{edges::Edges, fastening::Fastening, options::Side};
use crate::{
    Mm,
    base::math::{max, min},
};

/// Coordinates that differ by less than this many millimetres are the same.
pub const SAME_PLACE: f32 = 0.01;

/// A fastening that gives positions in place of a grid has one column and one row here.
#[derive(Clone, Copy)]
pub struct Layout {
    /// From the outer anchors.
    pub edges: Edges,
    pub along_x: Line,
    pub along_y: Line,
}

/// Anchors in line, evenly spaced.
#[derive(Clone, Copy)]
pub struct Line {
    pub count: u8,
    /// Infinite for one anchor.
    pub spacing: f32,
}

impl Line {
    #[inline]
    fn new(count: u8, spacing: Option<Mm>) -> Self {
        Self { count, spacing: or_infinite(spacing.filter(|_| count > 1)) }
    }

    /// From the first anchor to the last, each gap counting up to `widest`.
    #[inline]
    pub fn span(self, widest: f32) -> f32 {
        if self.count > 1 { f32::from(self.count - 1) * min(self.spacing, widest) } else { 0.0 }
    }

    /// The spacing, or zero for one anchor.
    #[inline]
    pub fn gap(self) -> f32 {
        if self.count > 1 { self.spacing } else { 0.0 }
    }
}

#[inline]
fn or_infinite(distance: Option<Mm>) -> f32 {
    distance.map_or(f32::INFINITY, |distance| distance.0)
}

impl Layout {
    #[inline]
    pub fn of(fastening: &Fastening) -> Self {
        Self {
            edges: Edges {
                right: or_infinite(fastening.edge_right),
                top: or_infinite(fastening.edge_top),
                left: or_infinite(fastening.edge_left),
                bottom: or_infinite(fastening.edge_bottom),
            },
            along_x: Line::new(fastening.columns, fastening.spacing_x),
            along_y: Line::new(fastening.rows, fastening.spacing_y),
        }
    }

    /// One anchor.
    pub const fn single(edges: Edges) -> Self {
        let line = Line { count: 1, spacing: f32::INFINITY };
        Self { edges, along_x: line, along_y: line }
    }

    #[inline]
    pub fn widest_gap(&self) -> f32 {
        max(self.along_x.gap(), self.along_y.gap())
    }

    /// The anchors nearest to the edge on `side`.
    #[inline]
    pub fn along(&self, side: Side) -> Line {
        match side {
            Side::Right | Side::Left => self.along_y,
            Side::Top | Side::Bottom => self.along_x,
        }
    }
}
