//! The cross-checks: the tables against each other, against their closed forms and against the design methods.

mod bars;
mod cells;
mod factors;
mod geometry;
mod issues;
mod layout;
mod letters;
mod loads;
mod methods;
mod same_quantity;
mod steel;
mod tolerance;
mod view;

pub use self::view::View;
use crate::outcome::Outcome;

struct Check {
    /// As `errata.csv` refers to it.
    name: &'static str,
    rule: &'static str,
    run: fn(&mut Outcome, View),
}

const CHECKS: &[Check] = &[
    Check {
        name: "recommended",
        rule: "recommended load = design resistance / the load factor",
        run: loads::recommended,
    },
    Check { name: "load-levels", rule: "design < characteristic ≤ mean ultimate", run: loads::levels },
    Check { name: "crack-state", rule: "cracked is not above non-cracked", run: loads::crack_state },
    Check {
        name: "temperature-order",
        rule: "bond does not rise with the temperature range",
        run: loads::temperature_order,
    },
    Check {
        name: "cone-depth",
        rule: "N0_Rd,c = k_1 × 5 × h_ef^1.5 / γ, with γ = 1.5, 1.8 or 2.1",
        run: loads::cone_depth,
    },
    Check {
        name: "hst-issues",
        rule: "the 2011 and 2013 issues of HST print the same in each column",
        run: issues::hst,
    },
    Check { name: "basic-design", rule: "basic design loads equal the method's", run: methods::basic_design },
    Check {
        name: "precalculated",
        rule: "neither method is above the sheets' own results",
        run: methods::precalculated,
    },
    Check {
        name: "edge-formula",
        rule: "V0_Rd,c gives no more than 1.1 times the full method",
        run: methods::edge_formula,
    },
    Check {
        name: "critical-distances",
        rule: "s_cr = 2 c_cr, and c_cr,N = 1.5 h_ef",
        run: geometry::critical_distances,
    },
    Check {
        name: "same-quantity",
        rule: "a depth, thickness or limit in two tables agrees",
        run: same_quantity::check,
    },
    Check {
        name: "paired-limits",
        rule: "what s_min and c_min need is not below c_min and s_min",
        run: geometry::paired_limits,
    },
    Check { name: "depth-order", rule: "h_ef < h_nom < hole depth < h_min", run: geometry::depth_order },
    Check {
        name: "letter-pattern",
        rule: "a letter is one length, at each depth and on each sheet",
        run: letters::check,
    },
    Check {
        name: "factor-forms",
        rule: "each node of a factor table is its closed form, rounded",
        run: factors::shared,
    },
    Check {
        name: "factors-by-size",
        rule: "f_hef and f_re,N of each size are their closed forms, rounded",
        run: factors::by_size,
    },
    Check { name: "bending", rule: "M0_Rk,s is not above 1.2 W f_uk", run: steel::bending },
    Check { name: "steel-strength", rule: "f_yk < f_uk, and N_Rd,s is not above A_s f_uk / 1.4", run: steel::strength },
    Check { name: "seismic", rule: "a seismic resistance is not above the static one", run: steel::seismic },
    Check { name: "offered", rule: "values stand only where the anchor is offered", run: layout::offered },
    Check { name: "heading-state", rule: "a row's crack state is its heading's", run: layout::heading_state },
    Check { name: "cell-count", rule: "a row has one field for each column", run: layout::cell_count },
    Check {
        name: "approvals",
        rule: "a sheet's approval and date are the first in its table of approvals",
        run: issues::approvals,
    },
    Check { name: "bond-stress", rule: "f_bd,po = N0_Rd,p / (π d h_ef) of the rebar sheet", run: bars::bond_stress },
    Check {
        name: "minimum-lengths",
        rule: "l_b,min and l_0,min equal the calculated ones",
        run: bars::minimum_lengths,
    },
    Check {
        name: "fire",
        rule: "fire values are all printed, rise down a column and fall along a row",
        run: bars::fire,
    },
];

/// The outcome of each check, always in the same order.
pub fn all(view: View) -> Vec<Outcome> {
    let mut outcomes = Vec::new();
    for check in CHECKS {
        let mut outcome = Outcome::new(check.name, check.rule);
        (check.run)(&mut outcome, view);
        if outcome.compared == 0 {
            outcome.failures.push("the check found nothing to compare".to_owned());
        }
        outcomes.push(outcome);
    }
    outcomes
}
