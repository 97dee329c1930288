//! The stiffness of anchors and compressed concrete together, as that of a cracked section.

use crate::design::input::vector::Vector;

/// ∫ x², ∫ x y and ∫ y² about a centre.
#[derive(Clone, Copy)]
pub struct Inertia {
    pub xx: f32,
    pub xy: f32,
    pub yy: f32,
}

impl Inertia {
    /// Adds a `stiffness` that lies at `offset` from the centre.
    #[inline]
    fn add(&mut self, stiffness: f32, Vector { x, y }: Vector) {
        self.xx += stiffness * x * x;
        self.xy += stiffness * x * y;
        self.yy += stiffness * y * y;
    }
}

/// An elastic area. Its stiffness counts in anchors.
#[derive(Clone, Copy)]
pub struct Patch {
    pub stiffness: f32,
    pub centre: Vector,
    pub inertia: Inertia,
}

impl Patch {
    pub const NONE: Self =
        Self { stiffness: 0.0, centre: Vector::ZERO, inertia: Inertia { xx: 0.0, xy: 0.0, yy: 0.0 } };

    /// The moments about its centre of a strain with this gradient.
    #[inline]
    pub fn bending(&self, gradient: Vector) -> Vector {
        let Inertia { xx, xy, yy } = self.inertia;
        Vector::new(Vector::new(xx, xy).dot(gradient), Vector::new(xy, yy).dot(gradient))
    }
}

/// A way to tilt about a section's centre.
#[derive(Clone, Copy)]
pub struct Tilt {
    /// The gradient of the strain.
    pub direction: Vector,
    pub stiffness: f32,
}

/// Three movements that do no work on each other: a lift, and two tilts of which the first is the stiffer.
pub struct Section {
    pub stiffness: f32,
    pub centre: Vector,
    pub tilts: [Tilt; 2],
}

impl Section {
    pub fn of(anchors: &[Vector], patch: &Patch) -> Self {
        let stiffness = patch.stiffness + anchors.len() as f32;
        let first_moment = anchors.iter().fold(patch.centre * patch.stiffness, |sum, &place| sum + place);
        let centre = first_moment * (1.0 / stiffness);
        let patch_offset = patch.centre - centre;

        let mut inertia = patch.inertia;
        inertia.add(patch.stiffness, patch_offset);
        for &place in anchors {
            inertia.add(1.0, place - centre);
        }
        let Inertia { xx, xy, yy } = inertia;
        let stiffer;
        let direction;
        if xx >= yy {
            stiffer = Tilt { direction: Vector::new(1.0, 0.0), stiffness: xx };
            direction = Vector::new(if xx > 0.0 { -xy / xx } else { 0.0 }, 1.0);
        } else {
            stiffer = Tilt { direction: Vector::new(0.0, 1.0), stiffness: yy };
            direction = Vector::new(1.0, -xy / yy);
        }

        // The softer tilt is summed from squares. As a determinant it would be lost to rounding where
        // the anchors are nearly in a row.
        let squared = |offset: Vector| direction.dot(offset) * direction.dot(offset);
        let of_patch = direction.dot(patch.bending(direction)) + patch.stiffness * squared(patch_offset);
        let softer =
            Tilt { direction, stiffness: anchors.iter().fold(of_patch, |sum, &place| sum + squared(place - centre)) };
        Self { stiffness, centre, tilts: [stiffer, softer] }
    }
}
