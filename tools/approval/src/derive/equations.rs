//! The standards' formulas that a record's figures rest on.
//!
//! Lengths are in mm, forces in kN and stresses in N/mm². The concrete is C20/25. The order of the operations
//! decides a result's last bit, so it must stay.

use std::f32::consts::PI;

use anchors::{
    ConcreteClass, CrackState,
    record::guideline::{BOND_SPACING_DIAMETERS, BOND_SPACING_STRESS, GAMMA_C, K_1_EN, K_1_ETAG},
};

const F_CK: f32 = ConcreteClass::C20_25.cylinder_strength().0;
const F_CK_CUBE: f32 = ConcreteClass::C20_25.cube_strength().0;
const NEWTONS_PER_KN: f32 = 1000.0;

/// γ_Mc = γ_c γ_inst. EN 1992-4, Table 4.1, and ETAG 001 Annex C, 3.2.3.1.
pub fn partial_factor(gamma_inst: f32) -> f32 {
    GAMMA_C * gamma_inst
}

/// N0_Rk,c = k_1 √f_ck h_ef^1.5. EN 1992-4, 7.2.1.4.
pub fn characteristic_cone(k_1: f32, h_ef: f32) -> f32 {
    k_1 * (F_CK * h_ef).sqrt() * h_ef / NEWTONS_PER_KN
}

/// N0_Rd,c = k_1 √f_ck,cube h_ef^1.5 / γ_Mc. ETAG 001 Annex C, 5.2.2.4.
///
/// `k_1` is on f_ck. It changes ETAG's factor in the proportion that it has to that of EN 1992-4.
pub fn design_cone_by_etag(state: CrackState, k_1: f32, h_ef: f32, gamma: f32) -> f32 {
    let k_1_on_cube = K_1_ETAG.get(state) * k_1 / K_1_EN.get(state);
    k_1_on_cube * (F_CK_CUBE * h_ef).sqrt() * h_ef / (NEWTONS_PER_KN * gamma)
}

/// c_cr,N = 1.5 h_ef. EN 1992-4, 7.2.1.4.
pub fn cone_edge(h_ef: f32) -> f32 {
    1.5 * h_ef
}

/// τ_Rk for each kN of N0_Rd,p, from N0_Rk,p = π d h_ef τ_Rk. TR 029, 5.2.2.3.
pub fn bond_stress_per_kn(d: f32, h_ef: f32, gamma: f32) -> f32 {
    NEWTONS_PER_KN * gamma / (PI * d * h_ef)
}

/// s_cr,Np = 20 d √(τ_Rk,ucr / 7.5), before its cap. TR 029, 5.2.2.3.
pub fn bond_spacing(d: f32, tau_uncracked: f32) -> f32 {
    BOND_SPACING_DIAMETERS * d * (tau_uncracked / BOND_SPACING_STRESS).sqrt()
}

/// ψ_c = (f_ck / 20)^exponent, as approvals print it.
pub fn strength_factor(class: ConcreteClass, exponent: f32) -> f32 {
    strength_ratio(class).powf(exponent)
}

/// The exponent for which [`strength_factor`] is `psi_c`, in a class above C20/25.
pub fn strength_exponent(class: ConcreteClass, psi_c: f32) -> f32 {
    psi_c.ln() / strength_ratio(class).ln()
}

fn strength_ratio(class: ConcreteClass) -> f32 {
    class.cylinder_strength().0 / F_CK
}

/// The least f_uk that a printed N_Rk,s = A_s f_uk allows. ETAG 001 Annex C, 5.2.2.2.
pub fn least_steel_strength(n_rk: f32, area: f32) -> f32 {
    // An annex prints whole kN or tenths, so it has rounded up by half of that at the most.
    let rounding = if n_rk.fract() == 0.0 { 0.5 } else { 0.05 };
    NEWTONS_PER_KN * (n_rk - rounding) / area
}
