//! The parts of a design record. The library fills them with plain numbers, and the generator with
//! numbers that also know how they came about.

use crate::{
    concrete::CrackState,
    length::{HalfLength, Length},
};

/// From one value to another, both included.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Span<T = Length> {
    /// The lower end.
    pub least: T,
    /// The upper end.
    pub most: T,
}

impl<T: Copy> Span<T> {
    /// From `value` to itself.
    #[inline]
    pub const fn only(value: T) -> Self {
        Self { least: value, most: value }
    }
}

/// The least thickness of the member: h_min = max(h_ef + `below`, `least`).
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Thickness<T = Length> {
    /// The concrete needed below the anchor.
    pub below: T,
    /// The least thickness at any depth.
    pub least: T,
}

/// The distances beyond which edges and neighbours no longer weaken a mode.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CriticalDistances<Edge = HalfLength, Spacing = Length> {
    /// c_cr.
    pub edge: Edge,
    /// s_cr.
    pub spacing: Spacing,
}

/// c_cr,sp = `a` h_ef - `b` h, but from `thick` h_ef to `thin` h_ef.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SplittingRule {
    /// c_cr,sp / h_ef in a thick member.
    pub thick: f32,
    /// The factor on h_ef.
    pub a: f32,
    /// The factor on h.
    pub b: f32,
    /// c_cr,sp / h_ef in a thin member.
    pub thin: f32,
}

impl SplittingRule {
    /// c_cr,sp = `times` h_ef, whatever the thickness.
    pub const fn multiple(times: f32) -> Self {
        Self { thick: times, a: times, b: 0.0, thin: times }
    }
}

/// A least spacing and the edge distance that it requires, or the other way round.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PairedLimit<T = Length> {
    /// s_min or c_min.
    pub minimum: T,
    /// The least that the other distance may then be.
    pub requires: T,
}

/// The two pairs of limits. The sheets allow no interpolation between them.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Limits<T = Length> {
    /// s_min, and the edge distance that it requires.
    pub s_min: PairedLimit<T>,
    /// c_min, and the spacing that it requires.
    pub c_min: PairedLimit<T>,
}

impl<T: Clone> Limits<T> {
    /// Where s_min and c_min may go together.
    pub fn unpaired(s_min: T, c_min: T) -> Self {
        Self {
            s_min: PairedLimit { minimum: s_min.clone(), requires: c_min.clone() },
            c_min: PairedLimit { minimum: c_min, requires: s_min },
        }
    }
}

impl<T> Limits<T> {
    /// With each length changed by `change`.
    pub fn map<U>(&self, change: impl Fn(&T) -> U) -> Limits<U> {
        let pair =
            |limit: &PairedLimit<T>| PairedLimit { minimum: change(&limit.minimum), requires: change(&limit.requires) };
        Limits { s_min: pair(&self.s_min), c_min: pair(&self.c_min) }
    }
}

/// The steel's resistance to bending.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bending<T = f32> {
    /// M0_Rk,s in Nm.
    pub moment: T,
    /// Its partial factor.
    pub gamma: T,
}

/// One value for each direction of load.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ByLoad<T> {
    /// In tension.
    pub tension: T,
    /// In shear.
    pub shear: T,
}

/// One value for each crack state.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ByState<T> {
    /// In non-cracked concrete.
    pub uncracked: T,
    /// In cracked concrete.
    pub cracked: T,
}

impl<T> ByState<T> {
    /// The value of each state, or the first error.
    pub fn try_new<E>(mut value: impl FnMut(CrackState) -> Result<T, E>) -> Result<Self, E> {
        Ok(Self { uncracked: value(CrackState::Uncracked)?, cracked: value(CrackState::Cracked)? })
    }

    /// The value in `state`.
    #[inline]
    pub const fn get(&self, state: CrackState) -> &T {
        match state {
            CrackState::Uncracked => &self.uncracked,
            CrackState::Cracked => &self.cracked,
        }
    }

    /// With each value changed by `change`.
    pub fn map<U>(&self, change: impl Fn(&T) -> U) -> ByState<U> {
        ByState { uncracked: change(&self.uncracked), cracked: change(&self.cracked) }
    }
}
