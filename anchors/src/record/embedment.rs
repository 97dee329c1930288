//! The design data of an anchor at one depth, or over its range of depths.

use anchors_core::{
    concrete::CrackState,
    length::Length,
    parts::{ByState, CriticalDistances, Limits, Span, SplittingRule, Thickness},
};

use crate::base::math::max;

pub struct Embedment {
    /// The depth that the resistances are printed for.
    pub h_ef: Length,
    pub range: Span,
    pub thickness: Thickness,
    /// c_cr,N and s_cr,N at `h_ef`.
    pub cone: CriticalDistances,
    pub splitting: Splitting,
    /// In mm.
    pub diameter: f32,
    /// The factor of pry-out.
    pub k: f32,
    /// f_hef at `h_ef`.
    pub f_hef: f32,
    /// s_cr,Np in mm, before its cap of 3 h_ef.
    pub bond_spacing: f32,
    pub states: ByState<Option<&'static InState>>,
}

impl Embedment {
    #[inline]
    pub const fn is_variable(&self) -> bool {
        self.range.least.is_less_than(self.range.most)
    }

    /// h_min in mm, at the depth `h_ef`.
    #[inline]
    pub const fn min_thickness(&self, h_ef: f32) -> f32 {
        max(h_ef + self.thickness.below.mm(), self.thickness.least.mm())
    }

    #[inline]
    pub const fn in_state(&self, state: CrackState) -> Option<&'static InState> {
        *self.states.get(state)
    }
}

/// c_cr,sp and s_cr,sp.
pub enum Splitting {
    Fixed(CriticalDistances),
    ByThickness(&'static SplittingRule),
}

/// What depends on the crack state. Resistances are in kN.
pub struct InState {
    /// N0_Rd,p. Empty if not decisive; otherwise one value for each temperature range.
    pub pull_out: &'static [f32],
    /// N0_Rd,c.
    pub cone: f32,
    /// V0_Rd,c.
    pub edge: f32,
    pub limits: Limits,
    /// The characteristic bond stress for each kN of `pull_out`.
    pub bond_stress: f32,
}
