//! One anchor in the open: the sheets' printed resistances, and their factors for concrete and depth.
//! The simplified method and the full method of ETAG 001 both start from these.

use super::{case::Case, chain::Chain};
use crate::{
    Kn,
    base::slices::entry,
    factors::forms,
    record::{PullOutRule, SplittingBase},
    source::figures::{F_H_SP_DEPTHS, figure},
};

const F_B: &str = concat!("f_B = √({f_ck,cube} / ", figure!(BASE_STRENGTH), ")");
const F_B_P: &str = concat!("f_B,p = ({f_ck,cube} / ", figure!(BASE_STRENGTH), ")^", figure!(F_B_P_POWER));
const F_H_N: &str = concat!("f_h,N = ({h_ef} / {h_ef,typ})^", figure!(F_H_N_POWER));
const F_RE: &str = concat!("f_re,N = ", figure!(F_RE_BASE), " + {h_ef} / ", figure!(F_RE_DEPTH), " ≤ 1");

macro_rules! f_h_sp_text {
    ($($base:expr),*) => {
        concat!("f_h,sp = ({h} / ", $($base,)* ")^(", figure!(F_H_SP_POWER), ") ≤ ", figure!(F_H_SP_MAX))
    };
}

#[inline]
pub fn steel_tension<P: Chain>(case: &Case) -> P {
    P::basic("N_Rd,s", &[], case.anchor().record().steel_tension)
}

#[inline]
pub fn steel_shear<P: Chain>(case: &Case) -> P {
    P::basic("V_Rd,s", &[], case.anchor().record().steel_shear)
}

/// N0_Rd,c f_B f_h,N f_re,N.
#[inline]
pub fn cone<P: Chain>(case: &Case) -> P {
    let mut chain = times_f_b(P::basic("N0_Rd,c", &[], case.data.values.cone), case);
    if case.depth().is_variable() {
        chain = chain.times(F_H_N, &[case.h_ef(), case.depth().h_ef.mm()], forms::f_h_n(case.depth_ratio));
    }
    times_f_re(chain, case)
}

#[inline]
pub fn times_f_b<P: Chain>(chain: P, case: &Case) -> P {
    let f_b = entry(&forms::BY_CLASS, case.class as usize).f_b;
    chain.times(F_B, &[case.class.cube_strength().0], f_b)
}

/// N0_Rd,p, as it grows with the concrete's strength by the sheet.
#[inline]
pub fn pull_out<P: Chain>(case: &Case, Kn(printed): Kn) -> P {
    times_strength(P::basic("N0_Rd,p", &[], printed), case)
}

/// How the sheet lets pull-out or bond grow with the concrete's strength.
#[inline]
pub fn times_strength<P: Chain>(chain: P, case: &Case) -> P {
    match case.rules().pull_out {
        PullOutRule::Strength => times_f_b(chain, case),
        PullOutRule::Constant => chain,
        PullOutRule::Bond | PullOutRule::BondWithShearFactor | PullOutRule::BondedExpansion => {
            let f_b_p = entry(&forms::BY_CLASS, case.class as usize).f_b_p;
            chain.times(F_B_P, &[case.class.cube_strength().0], f_b_p)
        }
    }
}

#[inline]
pub fn times_f_h_p<P: Chain>(chain: P, case: &Case) -> P {
    if !case.depth().is_variable() {
        return chain;
    }
    chain.times("f_h,p = {h_ef} / {h_ef,typ}", &[case.h_ef(), case.depth().h_ef.mm()], case.depth_ratio)
}

#[inline]
pub fn times_f_re<P: Chain>(chain: P, case: &Case) -> P {
    if case.is_dense { chain.times(F_RE, &[case.h_ef()], forms::f_re(case.h_ef())) } else { chain }
}

#[inline]
pub fn times_f_h_sp<P: Chain>(chain: P, case: &Case, base: SplittingBase) -> P {
    let Some(base_thickness) = base_thickness(case, base) else { return chain };
    let text = match base {
        SplittingBase::TwiceEmbedment => f_h_sp_text!("{(", figure!(F_H_SP_DEPTHS), " h_ef)}"),
        _ => f_h_sp_text!("{h_min}"),
    };
    chain.times(text, &[case.thickness, base_thickness], forms::f_h_sp(case.thickness / base_thickness))
}

/// The thickness in mm at which f_h,sp is 1, where `base` has one.
#[inline]
pub fn base_thickness(case: &Case, base: SplittingBase) -> Option<f32> {
    match base {
        SplittingBase::TwiceEmbedment => Some(F_H_SP_DEPTHS * case.h_ef()),
        SplittingBase::MinThickness => Some(case.h_min()),
        SplittingBase::Without => None,
    }
}
