//! Printed resistances against each other.

use std::ops::RangeInclusive;

use anchors::{CrackState, figures::LOAD_FACTOR, tables::Cell};

use super::{
    cells::{same_anchor, settings},
    tolerance::is_close,
    view::{Figure, Pair, View},
};
use crate::outcome::Outcome;

pub fn recommended(outcome: &mut Outcome, view: View) {
    for (recommended_symbol, design_symbol) in [("N_rec", "N_Rd"), ("V_rec", "V_Rd")] {
        for Pair { first: recommended, second: design } in view.pairs(recommended_symbol, design_symbol) {
            let expected = design.value / LOAD_FACTOR;
            // Both are rounded to 0.1 kN.
            let holds = (recommended.value - expected).abs() <= 0.1;
            outcome.compare(&[recommended.cell, design.cell], holds, || format!("expected {expected:.1}"));
        }
    }
}

pub fn levels(outcome: &mut Outcome, view: View) {
    const PARTIAL_FACTORS: RangeInclusive<f32> = 1.2..=2.45;
    for (design_symbol, characteristic_symbol) in [("N_Rd", "N_Rk"), ("V_Rd", "V_Rk")] {
        for Pair { first: design, second: characteristic } in view.pairs(design_symbol, characteristic_symbol) {
            let ratio = characteristic.value / design.value;
            outcome.compare(&[design.cell, characteristic.cell], PARTIAL_FACTORS.contains(&ratio), || {
                format!("their ratio {ratio:.2} is no partial factor")
            });
        }
    }
    for (characteristic_symbol, mean_symbol) in [("N_Rk", "N_Ru,m"), ("V_Rk", "V_Ru,m")] {
        for Pair { first: characteristic, second: mean } in view.pairs(characteristic_symbol, mean_symbol) {
            let holds = characteristic.value <= mean.value;
            outcome.compare(&[characteristic.cell, mean.cell], holds, || "the fractile is above the mean".to_owned());
        }
    }
}

pub fn crack_state(outcome: &mut Outcome, view: View) {
    let resistances =
        ["N_Ru,m", "V_Ru,m", "N_Rk", "V_Rk", "N_Rd", "V_Rd", "N_rec", "V_rec", "N0_Rd,p", "N0_Rd,c", "V0_Rd,c"];
    for symbol in resistances {
        let in_cracked = figures_in(view, symbol, CrackState::Cracked);
        let in_uncracked = figures_in(view, symbol, CrackState::Uncracked);
        for cracked in in_cracked.iter().filter(|figure| !is_at_given_distances(figure.cell)) {
            for uncracked in in_uncracked.iter().filter(|figure| is_same_case(cracked.cell, figure.cell)) {
                let holds = cracked.value <= uncracked.value;
                outcome.compare(&[cracked.cell, uncracked.cell], holds, || "cracked is the higher".to_owned());
            }
        }
    }
}

fn figures_in(view: View, symbol: &str, state: CrackState) -> Vec<Figure> {
    let mut figures = view.figures(&[symbol]);
    figures.retain(|figure| figure.cell.state() == Some(state));
    figures
}

/// The sheets' own results at an edge or in a pair cannot be compared: each crack state has distances of its own.
fn is_at_given_distances(cell: Cell) -> bool {
    cell.row().table().rows().any(|row| matches!(row.symbol(), "c" | "s"))
}

/// Whether two cells are in one table, and for the same anchor and case.
fn is_same_case(one: Cell, other: Cell) -> bool {
    one.row().table().id() == other.row().table().id()
        && one.row().case() == other.row().case()
        && same_anchor(one, other)
}

pub fn temperature_order(outcome: &mut Outcome, view: View) {
    // The ranges are I, II and III, so the length of the name is the number.
    let range = |figure: Figure| figure.cell.row().case().len();
    for symbol in ["N0_Rd,p", "f_bd,po"] {
        for Pair { first: cooler, second: warmer } in view.pairs(symbol, symbol) {
            if range(cooler) < range(warmer) {
                let holds = warmer.value <= cooler.value;
                outcome.compare(&[cooler.cell, warmer.cell], holds, || "the warmer range is the higher".to_owned());
            }
        }
    }
}

pub fn cone_depth(outcome: &mut Outcome, view: View) {
    const PARTIAL_FACTORS: [f32; 3] = [1.5, 1.8, 2.1];
    /// √f_ck,cube of C20/25.
    const ROOT_OF_STRENGTH: f32 = 5.0;
    for printed in view.figures(&["N0_Rd,c"]) {
        let Some(setting) = settings(printed.cell).next() else { continue };
        let k_1 = if printed.cell.state() == Some(CrackState::Cracked) { 7.2 } else { 10.1 };
        let characteristic = k_1 * ROOT_OF_STRENGTH * setting.h_ef().0.powf(1.5) / 1000.0;
        let holds = PARTIAL_FACTORS.iter().any(|gamma| is_close(characteristic / gamma, printed.value));
        outcome.compare(&[printed.cell], holds, || format!("γ would be {:.2}", characteristic / printed.value));
    }
}
