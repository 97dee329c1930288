//! The compressed part of the unit square, whose most compressed corner is the origin.

use super::{
    plane::Plane,
    section::{Inertia, Patch},
};
use crate::design::input::vector::Vector;

/// The polygon (0, 0), (`reach.x`, 0), (`reach.x`, `far.y`), (`far.x`, `reach.y`), (0, `reach.y`).
#[derive(Clone, Copy)]
pub struct Zone {
    /// Its length along the two sides that meet at the origin.
    reach: Vector,
    /// Its length along the opposite sides.
    far: Vector,
}

impl Zone {
    #[inline]
    pub fn of(plane: &Plane) -> Option<Self> {
        let depth = -plane.lift;
        if depth <= 0.0 {
            return None;
        }
        let slopes = plane.slopes;
        Some(Self {
            reach: Vector::new(compressed_length(depth, slopes.x), compressed_length(depth, slopes.y)),
            far: Vector::new(
                compressed_length(depth - slopes.y, slopes.x),
                compressed_length(depth - slopes.x, slopes.y),
            ),
        })
    }

    /// Its corners, each once.
    pub fn corners(self) -> impl Iterator<Item = Vector> {
        let Self { reach, far } = self;
        let last = Vector::new(0.0, reach.y);
        let all =
            [Vector::ZERO, Vector::new(reach.x, 0.0), Vector::new(reach.x, far.y), Vector::new(far.x, reach.y), last];
        let mut previous = last;
        all.into_iter().filter(move |&corner| core::mem::replace(&mut previous, corner) != corner)
    }

    /// Its stiffness, where the whole square has `bedding`.
    ///
    /// It is a fan of three triangles from the origin. Every term is positive, so a sliver keeps its digits.
    #[inline]
    pub fn patch(self, bedding: f32) -> Patch {
        let Vector { x: u, y: v } = self.reach;
        let Vector { x: p, y: q } = self.far;
        // Twice the triangles' areas.
        let a = u * q;
        let b = u * v - p * q;
        let c = p * v;
        let area = a + b + c;
        if area <= 0.0 {
            return Patch::NONE;
        }
        // Six times the first moments, and twelve times the second, about the origin.
        let first = Vector::new(2.0 * a * u + b * (u + p) + c * p, a * q + b * (q + v) + 2.0 * c * v);
        let xx = 3.0 * a * u * u + b * (u * u + u * p + p * p) + c * p * p;
        let yy = a * q * q + b * (q * q + q * v + v * v) + 3.0 * c * v * v;
        let xy = 0.5 * (3.0 * (a * a + c * c) + b * (2.0 * (a + c) + u * v + p * q));

        let centre = first * (1.0 / (3.0 * area));
        let twelfth = bedding * (1.0 / 12.0);
        let inertia = Inertia {
            xx: twelfth * (xx - 2.0 * first.x * centre.x),
            xy: twelfth * (xy - 2.0 * first.x * centre.y),
            yy: twelfth * (yy - 2.0 * first.y * centre.y),
        };
        Patch { stiffness: 0.5 * bedding * area, centre, inertia }
    }
}

/// How much of a side is compressed, where it starts at `depth` and rises by `slope`.
#[inline]
fn compressed_length(depth: f32, slope: f32) -> f32 {
    if depth <= 0.0 {
        0.0
    } else if depth >= slope {
        1.0
    } else {
        depth / slope
    }
}
