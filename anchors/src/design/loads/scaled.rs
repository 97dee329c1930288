//! The loads normal to a plate, scaled so that their squares stay in the range of `f32`.

use crate::{
    Error, Hinge, KnM,
    base::math::max,
    design::input::{actions::Moments, vector::Vector},
};

/// In multiples of `unit` kN. Forces are proportional to loads, so the scale does not matter.
pub struct ScaledLoads {
    pub force: f32,
    /// What Σ F x and Σ F y must come to.
    pub moments: Vector,
    pub unit: f32,
}

impl ScaledLoads {
    /// `None` if there are no such loads.
    pub fn new(tension: f32, moments: Moments) -> Option<Self> {
        let greatest = max(tension.abs(), max(moments.x.abs(), moments.y.abs()));
        if greatest == 0.0 {
            return None;
        }
        // Dividing by a power of two is exact.
        let power_of_two = f32::from_bits(greatest.to_bits() & f32::INFINITY.to_bits());
        let unit = max(power_of_two, f32::MIN_POSITIVE);
        Some(Self { force: tension / unit, moments: Vector::new(-moments.y / unit, moments.x / unit), unit })
    }

    /// The refusal of a `moment` about `hinge`.
    pub fn unbalanced(&self, moment: f32, hinge: Hinge) -> Error {
        Error::NoEquilibrium { moment: KnM(moment.abs() * self.unit / 1000.0), hinge }
    }
}
