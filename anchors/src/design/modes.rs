//! Every failure mode of a case. What the two methods do alike is here; the rest is [`Formulas`].

use super::{
    Mode, Side,
    case::{Case, Critical},
    product::Product,
};
use crate::{
    factors::forms,
    record::{PullOutRule, SplittingBase},
};

/// Which critical distances a formula uses. It only chooses the symbols of the working.
#[derive(Clone, Copy)]
pub enum Zone {
    Cone,
    Splitting,
    Bond,
}

pub trait Formulas {
    /// The factors from one anchor in the open to the whole group among its edges.
    fn group<P: Product>(case: &Case<'_>, critical: Critical, zone: Zone) -> P;

    /// From one anchor's bond resistance to the group's: in tension, and as pry-out takes it.
    /// `in_cone_zone` is [`Self::group`] for the cone.
    fn bond<P: Product>(p: P, case: &Case<'_>, in_cone_zone: &P) -> (P, P);

    /// The base of f_h,sp, for an anchor whose sheet has `printed`.
    fn splitting_base(printed: SplittingBase) -> SplittingBase;

    /// The group's resistance at the edge on `side`, `c` away.
    fn edge<P: Product>(case: &Case<'_>, side: Side, c: f32) -> P;
}

/// Hands each mode that can occur to `out`, with the resistance of the whole group.
#[inline(always)]
pub fn each<M: Formulas, P: Product>(case: &Case<'_>, mut out: impl FnMut(Mode, P)) {
    let anchor = case.anchor();
    out(Mode::SteelTension, case.times_count(P::basic("N_Rd,s", &[], anchor.steel_tension)));
    out(Mode::SteelShear, case.times_count(P::basic("V_Rd,s", &[], anchor.steel_shear)));

    let single = single_cone::<P>(case);
    let in_cone_zone = M::group(case, case.cone_zone(), Zone::Cone);
    let cone = single.then(&in_cone_zone);
    out(Mode::Cone, cone);
    if !case.is_cracked() {
        let single = times_f_h_sp(single, case, M::splitting_base(anchor.rules.splitting));
        out(Mode::Splitting, single.then(&M::group(case, case.splitting_zone(), Zone::Splitting)));
    }

    let mut pried = cone;
    if let Some(kn) = case.inputs.pull_out() {
        let basic = P::basic("N0_Rd,p", &[], kn);
        match anchor.rules.pull_out {
            PullOutRule::Strength => out(Mode::PullOut, case.times_count(case.times_f_b(basic))),
            PullOutRule::Constant => out(Mode::PullOut, case.times_count(basic)),
            PullOutRule::Bond | PullOutRule::BondedExpansion => {
                let (bond, for_pry_out) = M::bond(single_bond(basic, case), case, &in_cone_zone);
                out(Mode::Bond, bond);
                if for_pry_out.kn() < cone.kn() {
                    pried = for_pry_out;
                }
            }
        }
    }
    out(Mode::PryOut, pried.times("k", &[], case.depth().k));

    for (side, c) in case.layout.near_edges() {
        out(Mode::Edge(side), M::edge(case, side, c));
    }
}

#[inline(always)]
fn single_cone<P: Product>(case: &Case<'_>) -> P {
    let mut p = case.times_f_b(P::basic("N0_Rd,c", &[], case.inputs.data.cone));
    if case.depth().is_variable() {
        let depths = [case.h_ef(), case.depth().h_ef.mm()];
        p = p.times("f_h,N = ({h_ef} / {h_ef,typ})^1.5", &depths, forms::f_h_n(case.depth_ratio));
    }
    case.times_f_re(p)
}

#[inline(always)]
fn single_bond<P: Product>(basic: P, case: &Case<'_>) -> P {
    let p = basic.times("f_B,p = ({f_ck,cube} / 25)^0.1", &[case.cube_strength], case.f_b_p);
    if !case.depth().is_variable() {
        return p;
    }
    p.times("f_h,p = {h_ef} / {h_ef,typ}", &[case.h_ef(), case.depth().h_ef.mm()], case.depth_ratio)
}

#[inline(always)]
fn times_f_h_sp<P: Product>(p: P, case: &Case<'_>, base: SplittingBase) -> P {
    let Some(thickness) = case.base_thickness(base) else { return p };
    let text = match base {
        SplittingBase::TwiceEmbedment => "f_h,sp = ({h} / {(2 h_ef)})^(2/3) ≤ 1.5",
        _ => "f_h,sp = ({h} / {h_min})^(2/3) ≤ 1.5",
    };
    p.times(text, &[case.h, thickness], forms::f_h_sp(case.h / thickness))
}
