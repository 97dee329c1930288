//! The formulas of EN 1992-4:2018. They work in characteristic values, and divide by γ last.

use core::f32::consts::PI;

use anchors_core::guideline::{DEFAULT_PSI0_SUS, K_1_EN};

use super::{
    case::{Case, Critical, GAMMA_C},
    chain::Chain,
    common::{self, ShearLength, Zone},
    formulas::{Clauses, Formulas, Source},
    single,
};
use crate::{
    CrackState, Degrees, Kn, Mm, Mpa,
    base::math::{cos_degrees, max, min, pow, sqrt, three_halves},
    design::{
        groups::{group::Group, row::Row},
        input::layout::SAME_PLACE,
    },
};

pub struct En;

pub const CLAUSES: Clauses = Clauses {
    steel_tension: STEEL_TENSION,
    pull_out: PULL_OUT,
    bond: BOND,
    cone: CONE,
    splitting: SPLITTING,
    steel_shear: STEEL_SHEAR,
    pry_out: PRY_OUT,
    edge: EDGE,
};

// The catalogue's anchors have no approval for this standard, so they take the least that it allows.
const DEFAULT_K_7: f32 = 0.8;

/// γ_Mc in tension: Table 4.1.
fn over_gamma_in_tension<P: Chain>(chain: P, case: &Case) -> P {
    let gamma_inst = case.gamma_inst();
    chain.times("1/γ_Mc = 1 / ({γ_c} × {γ_inst})", &[case.gamma_c, gamma_inst], 1.0 / (case.gamma_c * gamma_inst))
}

/// γ_Mc in shear, where γ_inst is 1: Table 4.1.
fn over_gamma_in_shear<P: Chain>(chain: P, case: &Case) -> P {
    chain.times("1/γ_Mc = 1 / {γ_c}", &[case.gamma_c], 1.0 / case.gamma_c)
}

/// An approval's value for the crack state of `case`.
fn in_state<T: Copy>(case: &Case, [uncracked, cracked]: [T; 2]) -> T {
    if case.is_cracked() { cracked } else { uncracked }
}

const STEEL_TENSION: &str = "EN 1992-4:2018, 7.2.1.3";

/// N_Rd,s.
fn steel_tension<P: Chain>(case: &Case) -> P {
    single::steel_tension::<P>(case).cite(STEEL_TENSION)
}

const CONE: &str = "EN 1992-4:2018, 7.2.1.4";

/// N0_Rk,c.
fn basic_cone<P: Chain>(k_1: f32, Mpa(f_ck): Mpa, Mm(h_ef): Mm) -> P {
    let kn = k_1 * sqrt(f_ck) * three_halves(h_ef) / 1000.0;
    P::basic("N0_Rk,c = {k_1} × √{f_ck} × {h_ef}^1.5 / 1000", &[k_1, f_ck, h_ef], kn)
}

/// N0_Rk,c with the approval's k_1, or that of a post-installed anchor.
fn single_cone<P: Chain>(case: &Case) -> P {
    let k_1 = case.approved().map_or(*K_1_EN.get(case.data.state), |approved| in_state(case, approved.k_1));
    basic_cone(k_1, case.class.cylinder_strength(), Mm(case.h_ef()))
}

/// ψ_re,N.
fn times_psi_re<P: Chain>(chain: P, case: &Case) -> P {
    if !case.is_dense {
        return chain;
    }
    chain.times("ψ_re,N = 0.5 + {h_ef} / 200 ≤ 1", &[case.h_ef()], min(0.5 + case.h_ef() / 200.0, 1.0))
}

/// N_Rk,c of a group, without ψ_M.
fn characteristic_cone<P: Chain>(case: &Case, group: &Group<'_>) -> P {
    common::cone(case, group, times_psi_re(single_cone::<P>(case), case)).cite(CONE)
}

/// ψ_M, the gain from a compression beside the cone. An edge within 1.5 h_ef of any anchor rules it out.
fn times_psi_m<P: Chain>(chain: P, case: &Case, group: &Group<'_>) -> P {
    let reach = 1.5 * case.h_ef();
    match group.inner_lever {
        Some(z) if case.layout.edges.nearest() >= reach => {
            chain.times("ψ_M = 2 - {z} / (1.5 × {h_ef}) ≥ 1", &[z, case.h_ef()], max(2.0 - z / reach, 1.0))
        }
        _ => chain,
    }
}

/// N_Rd,c.
fn cone<P: Chain>(case: &Case, group: &Group<'_>) -> P {
    let confined = times_psi_m(characteristic_cone::<P>(case, group), case, group);
    over_gamma_in_tension(confined, case).cite(CONE)
}

const PULL_OUT: &str = "EN 1992-4:2018, 7.2.1.5";

/// N_Rk,p of a mechanical anchor.
fn single_pull_out<P: Chain>(case: &Case, Kn(printed): Kn) -> P {
    common::times_psi_c(P::basic("N_Rk,p", &[], printed * GAMMA_C * case.gamma_inst()), case)
}

/// N_Rd,p of a mechanical anchor.
fn pull_out<P: Chain>(case: &Case, printed: Kn) -> P {
    over_gamma_in_tension(single_pull_out::<P>(case, printed), case).cite(PULL_OUT)
}

const BOND: &str = "EN 1992-4:2018, 7.2.1.6";

fn psi0_sus(case: &Case) -> f32 {
    let approved = case.approved().and_then(|approved| approved.psi0_sus.get(case.data.range_index()));
    approved.copied().unwrap_or(DEFAULT_PSI0_SUS)
}

/// ψ_sus, the loss under a sustained load.
fn psi_sus(case: &Case) -> f32 {
    min(psi0_sus(case) + (1.0 - case.sustained), 1.0)
}

/// N0_Rk,p of a bonded anchor, before ψ_sus.
fn basic_bond<P: Chain>(case: &Case, Kn(printed): Kn) -> P {
    let tau = printed * case.data.values.bond_stress;
    let kn = tau * PI * case.diameter() * case.h_ef() / 1000.0;
    let text = "N0_Rk,p = {τ_Rk} × π × {d} × {h_ef} / 1000";
    common::times_psi_c(P::basic(text, &[tau, case.diameter(), case.h_ef()], kn), case)
}

fn times_psi_sus<P: Chain>(chain: P, case: &Case) -> P {
    chain.times("ψ_sus = {ψ0_sus} + 1 - {α_sus} ≤ 1", &[psi0_sus(case), case.sustained], psi_sus(case))
}

/// s_cr,Np = 7.3 d √(ψ_sus τ_Rk,ucr) ≤ 3 h_ef, with the bond of C20/25 in the coolest range.
fn bond_zone(case: &Case) -> Critical {
    let uncracked = case.depth().in_state(CrackState::Uncracked);
    let tau = uncracked.and_then(|values| Some(values.pull_out.first()? * values.bond_stress));
    let spacing = tau.map_or(f32::INFINITY, |tau| 7.3 * case.diameter() * sqrt(psi_sus(case) * tau));
    Critical::of_spacing(min(spacing, 3.0 * case.h_ef()))
}

/// N_Rk,p of a bonded group.
fn characteristic_bond<P: Chain>(case: &Case, group: &Group<'_>, printed: Kn) -> P {
    let zone = bond_zone(case);
    let basic = basic_bond::<P>(case, printed);
    let single = times_psi_re(times_psi_sus(basic, case), case);
    let chain = single.then(&common::group_factors(group, zone, Zone::Bond));
    // This is τ / τ_c, which ψ_sus does not enter.
    let bond_over_cone = || basic.kn() / single_cone::<f32>(case);
    common::times_psi_g(chain, group, zone.spacing, bond_over_cone).cite(BOND)
}

/// N_Rd,p of a bonded group.
fn bond<P: Chain>(case: &Case, group: &Group<'_>, printed: Kn) -> P {
    over_gamma_in_tension(characteristic_bond::<P>(case, group, printed), case).cite(BOND)
}

const SPLITTING: &str = "EN 1992-4:2018, 7.2.1.7";

/// Whether every edge is so far off that splitting needs no check.
pub fn is_splitting_waived(case: &Case) -> bool {
    let margin = if case.is_group() { 1.2 } else { 1.0 };
    case.layout.edges.nearest() + SAME_PLACE >= margin * case.splitting_zone().edge.0
}

/// N0_Rk,sp: the approval's, or else the least of one anchor's other concrete resistances.
fn basic_splitting<P: Chain>(case: &Case) -> P {
    if let Some(kn) = case.approved().and_then(|approved| in_state(case, approved.splitting)) {
        return P::basic("N0_Rk,sp", &[], kn);
    }
    let cone = single_cone::<P>(case);
    let pulled_out: P = match case.data.pull_out() {
        Some(printed) if case.anchor().is_bonded() => times_psi_sus(basic_bond(case, printed), case),
        Some(printed) => single_pull_out(case, printed),
        None => return cone,
    };
    if pulled_out.kn() < cone.kn() { pulled_out } else { cone }
}

/// ψ_h,sp, for a group whose nearest edge is `c` away.
fn times_psi_h_sp<P: Chain>(chain: P, case: &Case, Mm(c): Mm) -> P {
    let counted_thickness = min(case.thickness, max(case.h_ef() + 1.5 * c, case.h_min()));
    let psi_h = min(pow(counted_thickness / case.h_min(), 2.0 / 3.0), 2.0);
    let text = "ψ_h,sp = (min({h}, {h_ef} + 1.5 × {c}) / {h_min})^(2/3), from 1 to 2";
    chain.times(text, &[case.thickness, case.h_ef(), c, case.h_min()], psi_h)
}

/// N_Rd,sp.
fn splitting<P: Chain>(case: &Case, group: &Group<'_>) -> P {
    let basic = times_psi_re(basic_splitting::<P>(case), case);
    let single = times_psi_h_sp(basic, case, Mm(group.edges.nearest()));
    let chain = single.then(&common::group_factors(group, case.splitting_zone(), Zone::Splitting));
    over_gamma_in_tension(chain, case).cite(SPLITTING)
}

const STEEL_SHEAR: &str = "EN 1992-4:2018, 7.2.2.3";

/// V_Rd,s, with k_7 in a group.
fn steel_shear<P: Chain>(case: &Case) -> P {
    let mut chain = single::steel_shear::<P>(case);
    if case.is_group() {
        chain = chain.times("k_7", &[], case.approved().map_or(DEFAULT_K_7, |approved| approved.k_7));
    }
    chain.cite(STEEL_SHEAR)
}

const PRY_OUT: &str = "EN 1992-4:2018, 7.2.2.4";

/// V_Rd,cp, from the group's characteristic cone or bond.
fn pry_out<P: Chain>(case: &Case, in_tension: P) -> P {
    over_gamma_in_shear(in_tension.times("k_8", &[], case.depth().k), case).cite(PRY_OUT)
}

const EDGE: &str = "EN 1992-4:2018, 7.2.2.5";

/// V0_Rk,c, without the powers of d and l_f.
fn basic_edge<P: Chain>(k_9: f32, Mpa(f_ck): Mpa, Mm(c): Mm) -> P {
    P::basic("V0 = {k_9} × √{f_ck} × {c}^1.5 / 1000", &[k_9, f_ck, c], k_9 * sqrt(f_ck) * three_halves(c) / 1000.0)
}

/// l_f.
fn shear_length(case: &Case) -> ShearLength {
    let d = case.diameter();
    let longest = if d <= 24.0 { 12.0 * d } else { max(8.0 * d, 300.0) };
    let given = case.approved().and_then(|approved| approved.l_f).unwrap_or(case.h_ef());
    ShearLength {
        length: Mm(min(given, longest)),
        diameter_text: "d^a = {d}^(0.1 × √({l_f} / {c}))",
        length_text: "l_f^b = {l_f}^(0.1 × ({d} / {c})^0.2)",
    }
}

/// ψ_α,V.
fn times_psi_alpha<P: Chain>(chain: P, angle: Option<Degrees>) -> P {
    let Some(Degrees(alpha)) = angle else { return chain };
    if alpha >= 90.0 {
        return chain.times("ψ_α,V = 2 for {α}° ≥ 90°", &[alpha], 2.0);
    }
    let cos = cos_degrees(alpha);
    let psi_alpha = 1.0 / sqrt(cos * cos + 0.25 * (1.0 - cos * cos));
    chain.times("ψ_α,V = 1 / √((cos {α}°)² + (0.5 × sin {α}°)²)", &[alpha, alpha], psi_alpha)
}

/// V_Rd,c.
fn edge<P: Chain>(case: &Case, row: &Row) -> P {
    let centric = |c: Mm| {
        let basic = basic_edge::<P>(common::edge_constant(case), case.class.cylinder_strength(), c);
        times_psi_alpha(basic.then(&common::edge_factors(case, row, c, &shear_length(case))), row.angle)
    };
    let mut chain = common::edge(case, row, centric);
    if case.has_edge_reinforcement && case.is_cracked() {
        chain = chain.times("ψ_re,V", &[], 1.4);
    }
    over_gamma_in_shear(chain, case).cite(EDGE)
}

impl<P: Chain> Formulas<P> for En {
    fn source(&self) -> Source {
        Source::En
    }

    fn steel_tension(&self, case: &Case) -> P {
        steel_tension(case)
    }

    fn pull_out(&self, case: &Case, printed: Kn) -> P {
        pull_out(case, printed)
    }

    fn cone(&self, case: &Case, group: &Group<'_>) -> P {
        cone(case, group)
    }

    fn bond_zone(&self, case: &Case) -> Critical {
        bond_zone(case)
    }

    fn bond(&self, case: &Case, group: &Group<'_>, printed: Kn) -> P {
        bond(case, group, printed)
    }

    fn needs_splitting(&self, case: &Case) -> bool {
        case.can_split && !is_splitting_waived(case)
    }

    fn splitting(&self, case: &Case, group: &Group<'_>) -> P {
        splitting(case, group)
    }

    fn steel_shear(&self, case: &Case) -> P {
        steel_shear(case)
    }

    fn pry_out(&self, case: &Case, group: &Group<'_>) -> P {
        pry_out(case, characteristic_cone(case, group))
    }

    fn bond_zone_in_pry_out(&self, case: &Case) -> Critical {
        bond_zone(case)
    }

    fn pry_out_from_bond(&self, case: &Case, group: &Group<'_>, printed: Kn) -> P {
        pry_out(case, characteristic_bond(case, group, printed))
    }

    fn edge(&self, case: &Case, row: &Row) -> P {
        edge(case, row)
    }
}
