//! What a user's approval adds to a record.

use super::{Bending, Sheet, VariantRecord};
use crate::Standard;

/// The `index` of a record that is not the catalogue's.
pub const OWN_INDEX: u16 = u16::MAX;
/// The sheet of its figures.
pub const OWN: u8 = u8::MAX;

/// What the catalogue's anchors find by their indexes.
pub struct Own {
    pub product: &'static Product,
    /// The file's lines of N_Rk,s and V_Rk,s.
    pub steel_lines: [u16; 2],
    /// A_s in mm².
    pub stress_area: f32,
    /// f_uk in N/mm², as N_Rk,s and A_s imply it at the least.
    pub steel_strength: f32,
    pub bending: Option<Bending>,
    /// One for each of the record's embedments.
    pub depths: &'static [OwnDepth],
}

/// What the sizes of one approval file share.
pub struct Product {
    pub sheet: Sheet,
    pub variant: VariantRecord,
    pub standard: Standard,
    /// The file's words for each temperature range.
    pub temperatures: &'static [&'static str],
}

pub struct OwnDepth {
    pub approved: Approved,
    /// The file's line of h_min.
    pub thickness_line: u16,
    /// d_0, h_1, h_nom, d_f, T_inst, T_max and SW, each with its line, if the file has any of them.
    pub installation: Option<&'static [Option<(f32, u16)>; 7]>,
}

/// The factors that a user's approval gives for one depth, from [`Setting::approved`](crate::Setting::approved).
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Approved {
    /// γ_inst, the partial factor of installation in tension.
    pub gamma_inst: f32,
    /// k_7, the factor on the steel's shear resistance in a group.
    pub k_7: f32,
    /// Bond and pull-out grow by (f_ck / 20) to this power.
    pub psi_c_exponent: f32,
    /// ψ0_sus, the share of the bond that a sustained load may use, for each temperature range. It is 1
    /// unless the anchor is bonded.
    pub psi0_sus: [f32; 3],
    /// k_1 of the cone, on the cylinder strength: non-cracked, then cracked.
    pub k_1: [f32; 2],
    /// l_f in mm, the length that carries shear, where the approval gives it.
    pub l_f: Option<f32>,
    /// N0_Rk,sp in kN at C20/25, where the approval gives it: non-cracked, then cracked.
    pub splitting: [Option<f32>; 2],
}
