//! What the steel standards say of anchors that push, and of grout.

use core::f32::consts::PI;

use super::{case::Case, chain::Chain, single};
use crate::{
    Mm, Mm2, Plate,
    base::math::{min, sqrt},
};

pub const BUCKLING: &str = "EN 1993-1-1, 6.3.1";

/// E, in kN/mm².
const ELASTIC_MODULUS: f32 = 210.0;
/// α of curve c, for solid sections: Table 6.1.
const IMPERFECTION: f32 = 0.49;

/// N_b,Rd of one anchor that pushes on a lever `arm`. It is free to turn and to sway at the
/// fixture, so it buckles over twice that length.
pub fn buckling<P: Chain>(case: &Case, Mm(arm): Mm) -> P {
    let Mm2(area) = case.anchor().stress_area();
    let length = 2.0 * arm;
    let inertia = area * area / (4.0 * PI);
    let critical = PI * PI * ELASTIC_MODULUS * inertia / (length * length);
    // Approvals give no f_yk. Their γ_Ms is at least 1.2 f_uk / f_yk, so A_s f_yk is at least 1.2 N_Rd,s.
    let steel = single::steel_tension::<P>(case);
    let slenderness = sqrt(1.2 * steel.kn() / critical);
    let phi = 0.5 * (1.0 + IMPERFECTION * (slenderness - 0.2) + slenderness * slenderness);
    let chi = min(1.0 / (phi + sqrt((phi - slenderness) * (phi + slenderness))), 1.0);
    let text =
        "χ = 1 / ({Φ} + √({Φ}² - {λ}²)) ≤ 1, with λ = √(1.2 × {N_Rd,s} / {N_cr}) and a buckling length of {2 l} mm";
    steel.times(text, &[phi, phi, slenderness, steel.kn(), critical, length], chi).cite(BUCKLING)
}

/// β_j, the share of the concrete's bearing strength that counts over grout: EN 1993-1-8, 6.2.5.
pub const GROUT_FACTOR: f32 = 2.0 / 3.0;

/// Whether grout is too thick for [`GROUT_FACTOR`]: EN 1993-1-8, 6.2.5.
pub fn is_grout_thick(Mm(grout): Mm, plate: Plate) -> bool {
    5.0 * grout > min(plate.x.0, plate.y.0)
}
