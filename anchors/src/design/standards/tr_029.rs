//! What EOTA TR 029 adds to ETAG 001 Annex C for bonded anchors.

use super::{
    case::{Case, Critical},
    chain::Chain,
    common::{self, Zone},
    single,
};
use crate::{
    Kn,
    base::math::{max, min, sqrt},
    design::groups::group::Group,
    factors::forms,
    record::PullOutRule,
    source::figures::figure,
};

pub const BOND: &str = "TR 029, 5.2.2.3";

/// s_cr,Np ≤ 3 h_ef.
pub fn bond_zone(case: &Case) -> Critical {
    Critical::of_spacing(min(case.depth().bond_spacing, 3.0 * case.h_ef()))
}

/// N_Rd,p of a group.
pub fn bond<P: Chain>(case: &Case, group: &Group<'_>, printed: Kn) -> P {
    let zone = bond_zone(case);
    let bond_over_cone = || {
        let k = if case.is_cracked() { 2.3 } else { 3.2 };
        let tau = common::times_psi_c(printed.0, case) * case.data.values.bond_stress;
        case.diameter() * tau / (k * sqrt(case.h_ef() * case.class.cube_strength().0))
    };
    let chain = single_bond::<P>(case, printed).then(&common::group_factors(group, zone, Zone::Bond));
    common::times_psi_g(chain, group, zone.spacing, bond_over_cone).cite(BOND)
}

/// N0_Rd,p at this depth and in this concrete.
fn single_bond<P: Chain>(case: &Case, Kn(printed): Kn) -> P {
    let at_typical_depth = common::times_psi_c(P::basic("N0_Rd,p", &[], printed), case);
    single::times_f_re(single::times_f_h_p(at_typical_depth, case), case)
}

const SPLITTING: &str = "TR 029, 5.2.2.6";

/// ψ_h,sp, from 1 to (2 h_ef / h_min)^(2/3).
pub fn times_psi_h_sp<P: Chain>(chain: P, case: &Case) -> P {
    const TEXT: &str = concat!(
        "ψ_h,sp = (min({h}, 2 × {h_ef}) / {h_min})^(",
        figure!(F_H_SP_POWER),
        "), from 1 to ",
        figure!(F_H_SP_MAX)
    );
    let counted_thickness = max(min(case.thickness, 2.0 * case.h_ef()), case.h_min());
    let psi_h = forms::f_h_sp(counted_thickness / case.h_min());
    chain.then(&P::ONE.times(TEXT, &[case.thickness, case.h_ef(), case.h_min()], psi_h).cite(SPLITTING))
}

/// The critical distances of [`bond_in_pry_out`].
pub fn bond_zone_in_pry_out(case: &Case) -> Critical {
    if case.anchor().is_own() { bond_zone(case) } else { case.cone_zone() }
}

/// The bond that pry-out starts from: 5.2.3.3. The catalogue's takes the cone's critical distances
/// and no group effect, for it would otherwise exceed the sheets' own results.
pub fn bond_in_pry_out<P: Chain>(case: &Case, group: &Group<'_>, printed: Kn) -> P {
    if case.anchor().is_own() {
        return bond(case, group, printed);
    }
    single_bond::<P>(case, printed).then(&common::group_factors(group, case.cone_zone(), Zone::Cone)).cite(BOND)
}

const PARTIAL_FACTORS: &str = "TR 029, 3.2.2.1";

/// From a resistance in tension to one with the partial factor of shear, in which γ_inst is 1.
pub fn with_gamma_of_shear<P: Chain>(chain: P, case: &Case) -> P {
    if case.rules().pull_out != PullOutRule::BondWithShearFactor {
        return chain;
    }
    let gamma_inst = case.gamma_inst();
    if gamma_inst == 1.0 {
        return chain;
    }
    let text = "γ_Mc,N/γ_Mc,V = 1.5 × {γ_inst} / 1.5";
    chain.times(text, &[gamma_inst], gamma_inst).cite(PARTIAL_FACTORS)
}
