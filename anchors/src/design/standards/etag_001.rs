//! The full method of ETAG 001 Annex C. Bonded anchors add the rules of [TR 029](super::tr_029).

use super::{
    case::{Case, Critical, GAMMA_C},
    chain::Chain,
    common::{self, ShearLength, Zone},
    formulas::{Clauses, Formulas, Source},
    sheet, single, tr_029,
};
use crate::{
    Kn, Mm,
    base::math::{sqrt, three_halves},
    design::groups::{group::Group, row::Row},
    record::SplittingBase,
};

pub struct Etag;

pub const CLAUSES: Clauses = Clauses {
    steel_tension: STEEL_TENSION,
    pull_out: PULL_OUT,
    bond: tr_029::BOND,
    cone: CONE,
    splitting: SPLITTING,
    steel_shear: STEEL_SHEAR,
    pry_out: PRY_OUT,
    edge: EDGE,
};

const STEEL_TENSION: &str = "ETAG 001 Annex C, 5.2.2.2";

/// N_Rd,s.
fn steel_tension<P: Chain>(case: &Case) -> P {
    single::steel_tension::<P>(case).cite(STEEL_TENSION)
}

const PULL_OUT: &str = "ETAG 001 Annex C, 5.2.2.3";

/// N_Rd,p of a mechanical anchor.
fn pull_out<P: Chain>(case: &Case, Kn(printed): Kn) -> P {
    common::times_psi_c(P::basic("N0_Rd,p", &[], printed), case).cite(PULL_OUT)
}

const CONE: &str = "ETAG 001 Annex C, 5.2.2.4";

/// N_Rd,c.
fn cone<P: Chain>(case: &Case, group: &Group<'_>) -> P {
    common::cone(case, group, single::cone::<P>(case)).cite(CONE)
}

const SPLITTING: &str = "ETAG 001 Annex C, 5.2.2.6";

/// N_Rd,sp.
fn splitting<P: Chain>(case: &Case, group: &Group<'_>) -> P {
    let cone = single::cone::<P>(case);
    let single = match case.rules().splitting {
        // The sheet's c_cr,sp already falls with the thickness.
        SplittingBase::Without => cone,
        _ if case.anchor().is_bonded() => tr_029::times_psi_h_sp(cone, case),
        _ => single::times_f_h_sp(cone, case, SplittingBase::MinThickness),
    };
    single.then(&common::group_factors(group, case.splitting_zone(), Zone::Splitting)).cite(SPLITTING)
}

const STEEL_SHEAR: &str = "ETAG 001 Annex C, 5.2.3.2";

/// V_Rd,s, with an approval's k_7 in a group: CEN/TS 1992-4-2, 6.3.3.1.
fn steel_shear<P: Chain>(case: &Case) -> P {
    let mut chain = single::steel_shear::<P>(case);
    if let Some(approved) = case.approved().filter(|_| case.is_group()) {
        chain = chain.times("k_7", &[], approved.k_7);
    }
    chain.cite(STEEL_SHEAR)
}

const PRY_OUT: &str = "ETAG 001 Annex C, 5.2.3.3";

/// V_Rd,cp, from the group's cone or bond.
fn pry_out<P: Chain>(case: &Case, in_tension: P) -> P {
    tr_029::with_gamma_of_shear(in_tension, case).times("k", &[], case.depth().k).cite(PRY_OUT)
}

const EDGE: &str = "ETAG 001 Annex C, 5.2.3.4";

/// V_Rd,c.
fn edge<P: Chain>(case: &Case, row: &Row) -> P {
    let k_1 = common::edge_constant(case);
    let f_ck_cube = case.class.cube_strength().0;
    let shear_length = ShearLength {
        length: Mm(case.approved().and_then(|approved| approved.l_f).unwrap_or(case.h_ef())),
        diameter_text: "d^a = {d}^(0.1 × √({h_ef} / {c}))",
        length_text: "h_ef^b = {h_ef}^(0.1 × ({d} / {c})^0.2)",
    };
    let centric = |distance @ Mm(c): Mm| {
        let kn = k_1 * sqrt(f_ck_cube) * three_halves(c) / (1000.0 * GAMMA_C);
        let basic = P::basic("V0 = {k_1} × √{f_ck,cube} × {c}^1.5 / 1000 / 1.5", &[k_1, f_ck_cube, c], kn);
        sheet::times_f_beta(basic.then(&common::edge_factors(case, row, distance, &shear_length)), row.angle)
    };
    common::edge(case, row, centric).cite(EDGE)
}

impl<P: Chain> Formulas<P> for Etag {
    fn source(&self) -> Source {
        Source::Etag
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
        tr_029::bond_zone(case)
    }

    fn bond(&self, case: &Case, group: &Group<'_>, printed: Kn) -> P {
        tr_029::bond(case, group, printed)
    }

    fn needs_splitting(&self, case: &Case) -> bool {
        case.can_split
    }

    fn splitting(&self, case: &Case, group: &Group<'_>) -> P {
        splitting(case, group)
    }

    fn steel_shear(&self, case: &Case) -> P {
        steel_shear(case)
    }

    fn pry_out(&self, case: &Case, group: &Group<'_>) -> P {
        pry_out(case, cone(case, group))
    }

    fn bond_zone_in_pry_out(&self, case: &Case) -> Critical {
        tr_029::bond_zone_in_pry_out(case)
    }

    fn pry_out_from_bond(&self, case: &Case, group: &Group<'_>, printed: Kn) -> P {
        pry_out(case, tr_029::bond_in_pry_out(case, group, printed))
    }

    fn edge(&self, case: &Case, row: &Row) -> P {
        edge(case, row)
    }
}
