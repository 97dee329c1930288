//! A base plate, and places in its plane.

use core::fmt;

use super::{edges::Edges, vector::Vector};
use crate::{
    Mm,
    base::math::{max, min, sqrt},
};

/// The most anchors under one plate.
pub const MAX_ANCHORS: usize = 9;

/// The outline of a rigid, rectangular base plate.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(deny_unknown_fields))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Plate {
    /// Its length along x.
    pub x: Mm,
    /// Its length along y.
    pub y: Mm,
}

/// A place in plan, measured from the centre of the plate or of the rectangular group.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(deny_unknown_fields))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Point {
    /// To the right.
    pub x: Mm,
    /// Upward.
    pub y: Mm,
}

/// A rectangle in plan, with sides along x and y.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rectangle {
    /// Its bottom left corner.
    pub min: Point,
    /// Its top right corner.
    pub max: Point,
}

impl Point {
    /// The centre of the plate.
    pub const CENTRE: Self = Self::new(Mm(0.0), Mm(0.0));

    /// The place `x` to the right of the centre, and `y` above it.
    #[inline]
    pub const fn new(x: Mm, y: Mm) -> Self {
        Self { x, y }
    }

    #[inline]
    pub(crate) const fn at(place: Vector) -> Self {
        Self::new(Mm(place.x), Mm(place.y))
    }

    /// The way from the centre to here, in mm.
    #[inline]
    pub(crate) const fn vector(self) -> Vector {
        Vector::new(self.x.0, self.y.0)
    }
}

/// The mean of `points`.
pub fn centroid(points: &[Point]) -> Vector {
    let sum = points.iter().fold(Vector::ZERO, |sum, point| sum + point.vector());
    let count = points.len() as f32;
    Vector::new(sum.x / count, sum.y / count)
}

/// The least distance between two of `points`.
pub fn closest(points: &[Point]) -> f32 {
    let mut least_square = f32::INFINITY;
    let mut rest = points;
    while let [first, others @ ..] = rest {
        for other in others {
            least_square = min(least_square, (first.vector() - other.vector()).squared_length());
        }
        rest = others;
    }
    sqrt(least_square)
}

impl Plate {
    pub(crate) fn outline(self) -> Rectangle {
        let half = Vector::new(self.x.0, self.y.0) * 0.5;
        Rectangle { min: Point::at(half * -1.0), max: Point::at(half) }
    }
}

impl Rectangle {
    /// One with no size.
    #[inline]
    pub(crate) const fn at(point: Point) -> Self {
        Self { min: point, max: point }
    }

    /// The least one that holds `points`.
    pub(crate) fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let mut low = Vector::new(f32::INFINITY, f32::INFINITY);
        let mut high = Vector::new(f32::NEG_INFINITY, f32::NEG_INFINITY);
        for Point { x: Mm(x), y: Mm(y) } in points {
            low = Vector::new(min(low.x, x), min(low.y, y));
            high = Vector::new(max(high.x, x), max(high.y, y));
        }
        Self { min: Point::at(low), max: Point::at(high) }
    }

    /// Its sides along x and y.
    #[inline]
    pub(crate) fn size(self) -> Vector {
        self.max.vector() - self.min.vector()
    }

    /// With each side moved outward.
    pub(crate) fn grown(self, margins: Edges) -> Self {
        Self {
            min: Point::at(self.min.vector() - Vector::new(margins.left, margins.bottom)),
            max: Point::at(self.max.vector() + Vector::new(margins.right, margins.top)),
        }
    }

    /// By how much `inner` would have to be [grown](Self::grown) to become this.
    #[inline]
    pub(crate) fn margins(self, inner: Self) -> Edges {
        let above = self.max.vector() - inner.max.vector();
        let below = inner.min.vector() - self.min.vector();
        Edges { right: above.x, top: above.y, left: below.x, bottom: below.y }
    }

    /// The part that lies in `other`.
    pub(crate) fn within(self, other: Self) -> Self {
        Self {
            min: Point::new(Mm(max(self.min.x.0, other.min.x.0)), Mm(max(self.min.y.0, other.min.y.0))),
            max: Point::new(Mm(min(self.max.x.0, other.max.x.0)), Mm(min(self.max.y.0, other.max.y.0))),
        }
    }
}

/// The places of up to nine anchors. It counts any more, so that a design can refuse them.
///
/// ```
/// use anchors::{Mm, Point, Positions};
///
/// let positions = Positions::NONE.with(Point::new(Mm(-75.0), Mm(0.0))).with(Point::CENTRE);
/// assert_eq!(positions.as_slice()[1], Point::CENTRE);
/// ```
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Positions {
    points: [Point; MAX_ANCHORS],
    count: usize,
}

impl Positions {
    /// No anchors.
    pub const NONE: Self = Self { points: [Point::CENTRE; MAX_ANCHORS], count: 0 };

    /// These, and one more.
    #[inline]
    pub const fn with(mut self, point: Point) -> Self {
        self.push(point);
        self
    }

    #[inline]
    pub(crate) const fn push(&mut self, point: Point) {
        if self.count < MAX_ANCHORS {
            self.points[self.count] = point;
        }
        self.count = self.count.saturating_add(1);
    }

    /// How many were given.
    #[inline]
    pub const fn len(&self) -> usize {
        self.count
    }

    /// Whether none was.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// The `nth` place, or the centre if there is none.
    #[inline]
    pub(crate) fn point(&self, nth: usize) -> Point {
        self.points.get(nth).copied().unwrap_or(Point::CENTRE)
    }

    /// The places, in the order given.
    #[inline]
    pub fn as_slice(&self) -> &[Point] {
        self.points.get(..self.count).unwrap_or(&self.points)
    }
}

impl Default for Positions {
    fn default() -> Self {
        Self::NONE
    }
}

impl FromIterator<Point> for Positions {
    fn from_iter<I: IntoIterator<Item = Point>>(points: I) -> Self {
        let mut positions = Self::NONE;
        points.into_iter().for_each(|point| positions.push(point));
        positions
    }
}

impl fmt::Debug for Positions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(f)
    }
}
