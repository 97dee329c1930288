//! The plane of strain, over a unit square that stands for the contact area.
//!
//! The square's origin is its most compressed corner. A plate's size and shape then do not matter
//! to `f32`, and a thin zone or an anchor near the rim keeps its digits.

use crate::{Point, Rectangle, base::math::min, design::input::vector::Vector};

/// A plane of strain, as the force that an anchor would have at each place.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Plane {
    /// At the origin.
    pub lift: f32,
    /// The rise across the square.
    pub slopes: Vector,
    pub origin: Corner,
}

/// A corner of the contact area.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Corner {
    is_right: bool,
    is_top: bool,
}

impl Corner {
    #[inline]
    fn opposite(self) -> Self {
        Self { is_right: !self.is_right, is_top: !self.is_top }
    }

    #[inline]
    fn of(self, contact: &Rectangle) -> Vector {
        let x = if self.is_right { contact.max.x } else { contact.min.x };
        let y = if self.is_top { contact.max.y } else { contact.min.y };
        Point { x, y }.vector()
    }
}

impl Plane {
    pub const fn level(lift: f32) -> Self {
        Self { lift, slopes: Vector::ZERO, origin: Corner { is_right: false, is_top: false } }
    }

    /// This plane and a `share` of `step`, from the lowest corner.
    #[inline]
    pub fn plus(&self, step: &Self, share: f32) -> Self {
        let slopes = self.slopes + step.slopes * share;
        // The origin moves across the square where a slope has turned downhill.
        let origin = Corner {
            is_right: self.origin.is_right != (slopes.x < 0.0),
            is_top: self.origin.is_top != (slopes.y < 0.0),
        };
        let lift = self.lift + share * step.lift + min(0.0, slopes.x) + min(0.0, slopes.y);
        Self { lift, slopes: slopes.abs(), origin }
    }

    #[inline]
    pub fn at(&self, place: Vector) -> f32 {
        self.lift + self.slopes.dot(place)
    }

    #[inline]
    pub fn frame(&self, contact: &Rectangle) -> Frame {
        let origin = self.origin.of(contact);
        let diagonal = self.origin.opposite().of(contact) - origin;
        Frame { origin, scale: Vector::new(1.0 / diagonal.x, 1.0 / diagonal.y) }
    }

    /// A place of the square, in millimetres.
    pub fn point(&self, contact: &Rectangle, place: Vector) -> Point {
        let near = (Vector::new(1.0, 1.0) - place) * self.origin.of(contact);
        let far = place * self.origin.opposite().of(contact);
        Point::at(near + far)
    }
}

/// The map from the plate's millimetres to the square.
#[derive(Clone, Copy)]
pub struct Frame {
    origin: Vector,
    scale: Vector,
}

impl Frame {
    #[inline]
    pub fn place(&self, point: &Point) -> Vector {
        self.moments(1.0, point.vector())
    }

    /// The moments about the origin of a `force` that has `moments` about the plate's centre.
    #[inline]
    pub fn moments(&self, force: f32, moments: Vector) -> Vector {
        (moments - self.origin * force) * self.scale
    }
}
