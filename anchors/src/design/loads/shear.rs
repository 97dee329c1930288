//! How shear and torsion on a rigid fixture reach its anchors: EN 1992-4, 6.2.2.

use super::NEGLIGIBLE;
use crate::{
    Error, KnM, Point, Quantity,
    base::math::cos_degrees,
    design::input::{actions::Actions, layout::SAME_PLACE, plate::centroid, vector::Vector},
};

/// The forces in the fixture's plane, in kN and kN·mm.
#[derive(Clone, Copy)]
pub struct Shear {
    /// The size of the resultant.
    pub total: f32,
    /// The resultant's direction, as a unit vector.
    pub direction: Option<Vector>,
    /// Each anchor's part of the resultant. One without a direction lies along x.
    pub each: Vector,
    /// T / Σ r², for the torsion T about the anchors' centroid.
    pub twist: f32,
    centroid: Vector,
    pub opposition: Opposition,
}

/// How far the shears of any two anchors act against each other.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Opposition {
    None,
    /// Their x or their y components have opposite signs.
    Components,
    /// They point more than 90° apart.
    Directions,
}

impl Shear {
    /// A resultant through the centroid of `count` anchors.
    pub fn even(actions: Actions, count: usize) -> Self {
        let direction = actions.direction.or_else(|| actions.angle.map(unit_vector));
        let resultant = direction.unwrap_or(Vector::new(1.0, 0.0)) * actions.shear;
        let each = Vector::new(resultant.x / count as f32, resultant.y / count as f32);
        Self { total: actions.shear, direction, each, twist: 0.0, centroid: Vector::ZERO, opposition: Opposition::None }
    }

    /// Moves the resultant to the plate's centre, and adds the moment `mz` about it.
    pub fn add_torsion(&mut self, points: &[Point], mz: f32) -> Result<(), Error> {
        self.centroid = centroid(points);
        let significant = |offset: f32| if offset.abs() < SAME_PLACE { 0.0 } else { offset };
        let offset = Vector::new(significant(self.centroid.x), significant(self.centroid.y));
        // Beside torsion, no one direction is the worst for every anchor.
        if self.direction.is_none() && self.total > 0.0 && (mz != 0.0 || offset != Vector::ZERO) {
            return Err(Error::Missing(Quantity::Angle));
        }
        let resultant = self.direction.unwrap_or(Vector::ZERO) * self.total;
        let torsion = mz - offset.x * resultant.y + offset.y * resultant.x;
        // A shear through the centroid leaves a residue of rounding.
        if torsion.abs() <= SAME_PLACE * self.total {
            return Ok(());
        }
        if points.len() == 1 {
            return Err(Error::Torsion(KnM(torsion / 1000.0)));
        }
        let polar_moment: f32 = points.iter().map(|point| (point.vector() - self.centroid).squared_length()).sum();
        self.twist = torsion / polar_moment;
        self.opposition = self.opposition_among(points);
        Ok(())
    }

    /// Whether all anchors carry the same.
    #[inline]
    pub fn is_even(&self) -> bool {
        self.twist == 0.0
    }

    /// The force on an anchor at `place`: V / n + T (-y, x) / Σ r², about the centroid.
    pub fn at(&self, place: Vector) -> Vector {
        let force = self.each + (place - self.centroid).turned() * self.twist;
        let is_rounding = force.abs().sum() <= NEGLIGIBLE * self.each.abs().sum();
        if is_rounding { Vector::ZERO } else { force }
    }

    fn opposition_among(&self, points: &[Point]) -> Opposition {
        // Forces that add up to nothing must oppose, even if they are too slight to multiply.
        if self.total == 0.0 {
            return Opposition::Directions;
        }
        let mut found = Opposition::None;
        let mut rest = points;
        while let [first, others @ ..] = rest {
            let one = self.at(first.vector());
            for other in others.iter().map(|other| self.at(other.vector())) {
                // A right angle stays one whatever the rounding.
                let rounding = NEGLIGIBLE * one.abs().sum() * other.abs().sum();
                let products = one * other;
                if products.sum() < -rounding {
                    return Opposition::Directions;
                }
                if products.x < -rounding || products.y < -rounding {
                    found = Opposition::Components;
                }
            }
            rest = others;
        }
        found
    }
}

/// The direction of an angle within ±360°, exact at each quarter turn.
fn unit_vector(degrees: f32) -> Vector {
    let cos = |turn: f32| match angle_size(turn) {
        90.0 => 0.0,
        size @ ..90.0 => cos_degrees(size),
        size => -cos_degrees(180.0 - size),
    };
    Vector::new(cos(degrees), cos(degrees - 90.0))
}

/// The size of a turn of less than 720° either way, from 0° to 180°.
#[inline]
pub fn angle_size(degrees: f32) -> f32 {
    let turn = degrees.abs();
    if turn <= 180.0 {
        turn
    } else if turn <= 540.0 {
        (turn - 360.0).abs()
    } else {
        720.0 - turn
    }
}
