//! The constants of the standards that a record's figures rest on, and the rule that finds a sheet's partial factor.

use crate::{concrete::CrackState, parts::ByState, units::Kn};

/// γ_c, the partial factor of concrete, before that of installation: ETAG 001 Annex C, 3.2.3.1, and EN 1992-4, Table 4.1.
pub const GAMMA_C: f32 = 1.5;

/// k_1 of the cone, on f_ck,cube: ETAG 001 Annex C, 5.2.2.4.
pub const K_1_ETAG: ByState<f32> = ByState { uncracked: 10.1, cracked: 7.2 };

/// k_1 of the cone, on f_ck: EN 1992-4, 7.2.1.4.
pub const K_1_EN: ByState<f32> = ByState { uncracked: 11.0, cracked: 7.7 };

/// ψ0_sus where an approval gives none: EN 1992-4, 7.2.1.6.
pub const DEFAULT_PSI0_SUS: f32 = 0.6;

/// s_cr,Np in diameters, where τ_Rk,ucr is [`BOND_SPACING_STRESS`]. It grows with the root of τ_Rk,ucr: TR 029, 5.2.2.3.
pub const BOND_SPACING_DIAMETERS: f32 = 20.0;

/// In N/mm².
pub const BOND_SPACING_STRESS: f32 = 7.5;

/// γ_inst, the partial factor of installation. The sheets do not print it, so it is the one that the printed
/// `design_cone` implies under ETAG 001, to a tenth.
///
/// `depth_term` is h_ef^1.5, with h_ef in mm.
#[inline]
pub fn implied_gamma_inst(state: CrackState, depth_term: f32, design_cone: Kn) -> f32 {
    const ROOT_OF_CUBE_STRENGTH: f32 = 5.0;
    let characteristic = K_1_ETAG.get(state) * ROOT_OF_CUBE_STRENGTH * depth_term / 1000.0;
    let implied = characteristic / (GAMMA_C * design_cone.0);
    let tenths = (10.0 * implied + 0.5) as u8;
    f32::from(tenths.max(10)) / 10.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_implied_factor_is_rounded_to_a_tenth_and_never_below_one() {
        // At h_ef = 100 mm the characteristic cone is 10.1 × 5 × 1000 N, or 7.2 × 5 × 1000 N if cracked.
        let implied = |state, design_cone| implied_gamma_inst(state, 1000.0, Kn(design_cone));
        assert_eq!(implied(CrackState::Uncracked, 33.7), 1.0);
        assert_eq!(implied(CrackState::Uncracked, 28.1), 1.2);
        assert_eq!(implied(CrackState::Cracked, 17.1), 1.4);
        assert_eq!(implied(CrackState::Cracked, 30.0), 1.0);
    }
}
