//! The resistances of one anchor that is far from any other and from the edges.

use std::f64::consts::PI;

use anchors::Standard;

use super::case::Case;

/// N0_Rd,c at this depth, in this concrete.
pub fn basic_cone(case: &Case, standard: Standard) -> f64 {
    if standard == Standard::Etag {
        return case.figures.etag_cone * (case.f_ck_cube / 25.0).sqrt();
    }
    let characteristic = en_cone_factor(case) * case.f_ck.sqrt() * case.figures.h_ef.powf(1.5) / 1000.0;
    characteristic / gamma_in_tension(case, standard)
}

/// N_Rd,p of a mechanical anchor, where it is decisive.
pub fn basic_pull_out(case: &Case, standard: Standard) -> Option<f64> {
    Some(case.figures.pull_out? * strength_factor(case) / gamma_in_tension(case, standard))
}

/// N0_Rd,p of a bonded anchor at this depth, in this concrete.
pub fn basic_bond(case: &Case, standard: Standard) -> Option<f64> {
    let figures = &case.figures;
    let tau = figures.bond?.tau * strength_factor(case) * sustained_factor(case, standard);
    Some(tau * PI * figures.d * figures.h_ef / 1000.0 / gamma_in_tension(case, standard))
}

pub fn basic_en_splitting(case: &Case) -> f64 {
    let standard = Standard::En1992_4;
    if let Some(approved) = case.figures.splitting {
        return approved / gamma_in_tension(case, standard);
    }
    let hold = basic_pull_out(case, standard).or(basic_bond(case, standard));
    basic_cone(case, standard).min(hold.unwrap_or(f64::INFINITY))
}

/// γ_Mc in tension.
fn gamma_in_tension(case: &Case, standard: Standard) -> f64 {
    case.gamma_c(standard) * case.figures.gamma_inst
}

/// k_1 of EN 1992-4.
pub fn en_cone_factor(case: &Case) -> f64 {
    if case.is_cracked() { 7.7 } else { 11.0 }
}

/// ψ_c, or a sheet's f_B or f_B,p.
pub fn strength_factor(case: &Case) -> f64 {
    let is_by_cube = case.figures.sheet.is_some();
    let strength_ratio = if is_by_cube { case.f_ck_cube / 25.0 } else { case.f_ck / 20.0 };
    strength_ratio.powf(case.figures.strength_exponent)
}

/// ψ_sus.
pub fn sustained_factor(case: &Case, standard: Standard) -> f64 {
    let sustained_share = case.fastening.sustained.map_or(1.0, f64::from);
    match case.figures.bond {
        Some(bond) if standard == Standard::En1992_4 => f64::min(bond.psi0_sus + 1.0 - sustained_share, 1.0),
        _ => 1.0,
    }
}
