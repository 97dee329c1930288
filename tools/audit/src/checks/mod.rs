//! The cross-checks.

mod bars;
mod factors;
mod geometry;
mod layout;
mod loads;
mod methods;
mod steel;

use super::{Outcome, facts::View};

/// A check's name, as `errata.csv` refers to it, its rule, and the check.
type Check = (&'static str, &'static str, fn(&mut Outcome, View));

const CHECKS: [Check; 26] = [
    ("recommended", "recommended load = design resistance / the load factor", loads::recommended),
    ("load-levels", "design < characteristic ≤ mean ultimate", loads::levels),
    ("crack-state", "cracked is not above non-cracked", loads::crack_state),
    ("temperature-order", "bond does not rise with the temperature range", loads::temperature_order),
    ("cone-depth", "N0_Rd,c = k_1 × 5 × h_ef^1.5 / γ, with γ = 1.5, 1.8 or 2.1", loads::cone_depth),
    ("hst-issues", "the 2011 and 2013 issues of HST print the same in each column", loads::hst_issues),
    ("basic-design", "basic design loads equal the method's", methods::basic_design),
    ("precalculated", "neither method is above the sheets' own results", methods::precalculated),
    ("edge-formula", "V0_Rd,c gives no more than 1.1 times the full method", methods::edge_formula),
    ("critical-distances", "s_cr = 2 c_cr, and c_cr,N = 1.5 h_ef", geometry::critical_distances),
    ("same-quantity", "a depth, thickness or limit in two tables agrees", geometry::same_quantity),
    ("paired-limits", "what s_min and c_min need is not below c_min and s_min", geometry::paired_limits),
    ("depth-order", "h_ef < h_nom < hole depth < h_min", geometry::depth_order),
    ("letter-pattern", "a letter is one length, at each depth and on each sheet", geometry::letters),
    ("factor-forms", "each node of a factor table is its closed form, rounded", factors::shared),
    ("factors-by-size", "f_hef and f_re,N of each size are their closed forms, rounded", factors::by_size),
    ("bending", "M0_Rk,s is not above 1.2 W f_uk", steel::bending),
    ("steel-strength", "f_yk < f_uk, and N_Rd,s is not above A_s f_uk / 1.4", steel::strength),
    ("seismic", "a seismic resistance is not above the static one", steel::seismic),
    ("offered", "values stand only where the anchor is offered", layout::offered),
    ("heading-state", "a row's crack state is its heading's", layout::heading_state),
    ("cell-count", "a row has one field for each column", layout::cell_count),
    ("approvals", "a sheet's approval and date are the first in its table of approvals", layout::approvals),
    ("bond-stress", "f_bd,po = N0_Rd,p / (π d h_ef) of the rebar sheet", bars::bond_stress),
    ("minimum-lengths", "l_b,min and l_0,min equal the calculated ones", bars::minimum_lengths),
    ("fire", "fire values are all printed, rise down a column and fall along a row", bars::fire),
];

pub fn all(view: View) -> Vec<Outcome> {
    let run = |(name, rule, check): Check| {
        let mut outcome = Outcome::new(name, rule);
        check(&mut outcome, view);
        if outcome.compared == 0 {
            outcome.failures.push("the check found nothing to compare".to_owned());
        }
        outcome
    };
    CHECKS.into_iter().map(run).collect()
}
