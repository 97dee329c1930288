//! The record of one variant in one size.

use anchors_core::{
    parts::{Bending, ByLoad},
    rules::{PackedRules, Rules},
};

use super::{embedment::Embedment, own::Own};

/// The `index` of a record that is not the catalogue's.
pub const OWN_INDEX: u16 = u16::MAX;

/// 32 bytes on a microcontroller. What design seldom needs is found by `index`.
#[derive(Clone, Copy)]
pub struct AnchorRecord {
    pub name: &'static str,
    pub index: u16,
    pub size: u8,
    pub rules: PackedRules,
    /// N_Rd,s in kN.
    pub steel_tension: f32,
    /// V_Rd,s in kN.
    pub steel_shear: f32,
    pub extra: Option<&'static Extra>,
    /// Shallowest first.
    pub embedments: &'static [Embedment],
}

/// What not all anchors have. The others pay for one empty pointer.
pub enum Extra {
    Bending(Bending),
    Own(&'static Own),
}

impl AnchorRecord {
    #[inline]
    pub const fn rules(&self) -> Rules {
        self.rules.unpacked()
    }

    #[inline]
    pub const fn bending(&self) -> Option<&'static Bending> {
        match self.extra {
            Some(Extra::Bending(bending)) => Some(bending),
            Some(Extra::Own(own)) => own.bending.as_ref(),
            None => None,
        }
    }

    /// The index decides first, so that all of the catalogue takes the same branch.
    #[inline]
    pub const fn own(&self) -> Option<&'static Own> {
        if self.index == OWN_INDEX
            && let Some(Extra::Own(own)) = self.extra
        {
            return Some(own);
        }
        None
    }
}

/// Design resistances of one anchor in kN, before alpha_seis and alpha_gap.
pub struct SeismicRecord {
    pub steel_tension: f32,
    pub pull_out: f32,
    pub steel_shear: f32,
    /// In mm.
    pub displacement: ByLoad<f32>,
    /// The same at the damage limitation state.
    pub displacement_dls: Option<ByLoad<f32>>,
}

/// In generated code this marks a figure that is not printed as such, and says how it was worked out.
pub const fn derived(value: f32, _how: &str) -> f32 {
    value
}
