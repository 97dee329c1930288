//! What a user's approval adds to a record.

use core::{any::Any, panic::RefUnwindSafe};

use anchors_core::{
    classes::Corrosion,
    parts::{Bending, ByLoad},
};

use super::sheet::Sheet;
use crate::base::standard::Standard;

/// What the catalogue's anchors find by their indexes.
pub struct Own {
    pub product: &'static Product,
    /// The file's lines of N_Rk,s and V_Rk,s.
    pub steel_lines: ByLoad<u16>,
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
    /// What `anchors::full_method` gives for `standard`.
    pub full_method: Carried,
    /// The file's words for each temperature range.
    pub temperatures: &'static [&'static str],
}

/// Something of a later layer, whose type this one cannot name.
pub type Carried = &'static (dyn Any + Sync + RefUnwindSafe);

#[derive(Clone, Copy)]
pub struct VariantRecord {
    pub name: &'static str,
    pub family: &'static str,
    pub corrosion: Corrosion,
}

pub struct OwnDepth {
    pub approved: Approved,
    /// The file's line of h_min.
    pub thickness_line: u16,
    /// `None` if the file has none of the details.
    pub installation: Option<&'static OwnInstallation>,
}

/// Lengths are in mm, and torques in Nm.
#[derive(Clone, Copy, PartialEq)]
pub struct OwnInstallation {
    pub drill_bit: Option<Given>,
    pub hole_depth: Option<Given>,
    pub nominal_depth: Option<Given>,
    pub clearance_hole: Option<Given>,
    pub torque: Option<Given>,
    pub max_torque: Option<Given>,
    pub width_across: Option<Given>,
}

impl OwnInstallation {
    pub const NONE: Self = Self {
        drill_bit: None,
        hole_depth: None,
        nominal_depth: None,
        clearance_hole: None,
        torque: None,
        max_torque: None,
        width_across: None,
    };
}

/// A number, and the line of the file that gives it.
#[derive(Clone, Copy, PartialEq)]
pub struct Given {
    pub value: f32,
    pub line: u16,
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
