//! Depths and distances against each other.

use super::view::{Pair, View};
use crate::outcome::Outcome;

/// In mm. HST rounds half millimetres up.
const ROUNDING: f32 = 0.5;

pub fn critical_distances(outcome: &mut Outcome, view: View) {
    for (s_cr, c_cr) in [("s_cr", "c_cr"), ("s_cr,N", "c_cr,N"), ("s_cr,sp", "c_cr,sp")] {
        for Pair { first: spacing, second: edge } in view.pairs(s_cr, c_cr) {
            let holds = (spacing.value / 2.0 - edge.value).abs() <= ROUNDING;
            outcome.compare(&[spacing.cell, edge.cell], holds, || "s_cr is not 2 c_cr".to_owned());
        }
    }
    for c_cr in ["c_cr", "c_cr,N"] {
        for Pair { first: edge, second: depth } in view.pairs(c_cr, "h_ef") {
            let holds = (1.5 * depth.value - edge.value).abs() <= ROUNDING;
            outcome.compare(&[edge.cell, depth.cell], holds, || "c_cr,N is not 1.5 h_ef".to_owned());
        }
    }
}

/// The least spacing needs a certain edge distance, and the least edge distance a certain spacing.
pub fn paired_limits(outcome: &mut Outcome, view: View) {
    for (needed_symbol, least_symbol) in [("c(s_min)", "c_min"), ("s(c_min)", "s_min")] {
        for Pair { first: needed, second: least } in view.pairs(needed_symbol, least_symbol) {
            let holds = needed.value >= least.value;
            outcome.compare(&[needed.cell, least.cell], holds, || "the first is below the least".to_owned());
        }
    }
}

pub fn depth_order(outcome: &mut Outcome, view: View) {
    let smaller_and_larger = [("h_ef", "h_nom"), ("h_nom", "h_1"), ("h_ef", "h_1"), ("h_1", "h_min"), ("d_0", "d_cut")];
    for (smaller_symbol, larger_symbol) in smaller_and_larger {
        for Pair { first: smaller, second: larger } in view.pairs(smaller_symbol, larger_symbol) {
            outcome.compare(&[smaller.cell, larger.cell], smaller.value < larger.value, || {
                format!("{smaller_symbol} is not below {larger_symbol}")
            });
        }
    }
}
