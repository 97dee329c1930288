//! The resistance of each mode, and what it stands against.

use super::{
    check::{Check, Share, ratio},
    interaction::Ratios,
};
use crate::{Mode, base::math::min, design::groups::members::Members};

const MODES: usize = Mode::OF_ANCHORS.len();

/// In kN. A mode that cannot occur has an infinite one.
#[derive(Clone, Copy)]
pub struct Resistances([f32; MODES]);

/// A resistance in tension and one in shear, in kN.
#[derive(Clone, Copy)]
pub struct Least {
    pub tension: f32,
    pub shear: f32,
}

impl Least {
    #[inline]
    pub fn used_by(self, tension: f32, shear: f32) -> Ratios {
        Ratios { tension: ratio(tension, self.tension), shear: ratio(shear, self.shear) }
    }
}

impl Resistances {
    pub const NONE: Self = Self([f32::INFINITY; MODES]);

    #[inline]
    pub fn get(&self, mode: Mode) -> Option<f32> {
        self.0.get(mode.slot()).copied().filter(|kn| kn.is_finite())
    }

    #[inline]
    pub fn set(&mut self, mode: Mode, kn: f32) {
        if let Some(slot) = self.0.get_mut(mode.slot()) {
            *slot = kn;
        }
    }

    /// Holds `mode` to the resistance of `check`, restated for the `load` that the mode stands against.
    pub fn cap(&mut self, mode: Mode, check: &Check<f32>, load: f32) {
        self.set(mode, min(self.get(mode).unwrap_or(f32::INFINITY), check.restated_for(load)));
    }

    /// The modes that can occur, tension first. Bond counts as pull-out.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = (Mode, f32)> {
        Mode::OF_ANCHORS.iter().copied().zip(self.0.iter().copied()).filter(|(_, kn)| kn.is_finite())
    }

    #[inline]
    pub fn least(&self) -> Least {
        let (tension, shear) = self.0.split_at(const { Mode::SteelShear.slot() });
        let least = |kn: &[f32]| kn.iter().copied().fold(f32::INFINITY, min);
        Least { tension: least(tension), shear: least(shear) }
    }
}

#[derive(Clone, Copy)]
pub struct Shares([Share; MODES]);

impl Shares {
    const UNUSED: Share = Share::new(0.0, 1.0, Members::NONE);
    pub const NONE: Self = Self([Self::UNUSED; MODES]);

    #[inline]
    pub fn get(&self, mode: Mode) -> Share {
        self.0.get(mode.slot()).copied().unwrap_or(Self::UNUSED)
    }

    #[inline]
    pub fn set(&mut self, mode: Mode, share: Share) {
        if let Some(slot) = self.0.get_mut(mode.slot()) {
            *slot = share;
        }
    }
}
