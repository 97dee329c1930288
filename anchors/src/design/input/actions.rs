//! The loads as plain numbers.

use super::{fastening::Fastening, vector::Vector};
use crate::{Kn, KnM, base::math::sqrt};

/// In kN and degrees. What is not given is zero.
#[derive(Clone, Copy)]
pub struct Actions {
    /// Negative in compression.
    pub tension: f32,
    pub shear: f32,
    /// The shear's direction, if it has one.
    pub angle: Option<f32>,
    /// The same as a unit vector, if the shear was given in x and y. It keeps the digits of a slight part.
    pub direction: Option<Vector>,
}

/// About each axis, in kN·mm.
#[derive(Clone, Copy)]
pub struct Moments {
    pub x: f32,
    pub y: f32,
    pub z: f32,
}

impl Fastening {
    /// Whether any load is given, if only as zero.
    #[inline]
    pub(crate) const fn has_loads(&self) -> bool {
        self.tension.is_some()
            || self.shear.is_some()
            || self.shear_x.is_some()
            || self.shear_y.is_some()
            || self.mx.is_some()
            || self.my.is_some()
            || self.mz.is_some()
    }

    #[inline(always)] // For the budget `flash calculator-z`.
    pub(crate) fn actions(&self) -> Actions {
        // Adding zero, like `abs`, turns -0 into 0.
        let tension = or_zero(self.tension) + 0.0;
        if self.shear_x.is_none() && self.shear_y.is_none() {
            return Actions {
                tension,
                shear: or_zero(self.shear).abs(),
                angle: self.angle.map(|angle| angle.0),
                direction: None,
            };
        }
        Actions::with_shear(tension, Vector::new(or_zero(self.shear_x), or_zero(self.shear_y)))
    }

    #[inline]
    pub(crate) fn moments(&self) -> Moments {
        let in_kn_mm = |moment: Option<KnM>| moment.map_or(0.0, |moment| 1000.0 * moment.0);
        Moments { x: in_kn_mm(self.mx), y: in_kn_mm(self.my), z: in_kn_mm(self.mz) }
    }
}

#[inline]
fn or_zero(load: Option<Kn>) -> f32 {
    load.map_or(0.0, |load| load.0)
}

impl Actions {
    /// With a shear that is given in x and y.
    pub fn with_shear(tension: f32, shear: Vector) -> Self {
        let larger = shear.longer_part();
        if larger == 0.0 {
            return Self { tension, shear: 0.0, angle: None, direction: None };
        }
        // In proportion to the larger part, so that no square can vanish.
        let in_proportion = Vector::new(shear.x / larger, shear.y / larger);
        let length = sqrt(in_proportion.squared_length());
        Self {
            tension,
            shear: larger * length,
            angle: Some(libm::atan2f(shear.y, shear.x).to_degrees()),
            direction: Some(in_proportion * (1.0 / length)),
        }
    }
}
