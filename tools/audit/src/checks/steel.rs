//! Steel resistances against the mechanical properties, and seismic resistances against static ones.

use anchors::tables::{Cell, Row};

use super::{
    tolerance::is_close,
    view::{Figure, Pair, View},
};
use crate::outcome::Outcome;

/// A printed resistance, with the properties of one part of the anchor.
struct Part {
    resistance: Figure,
    f_uk: Figure,
    /// Its area or its section modulus.
    section: Figure,
}

impl Part {
    /// Each figure of `resistance_symbol`, with each part for which its sheet prints f_uk and `section_symbol`.
    fn all(view: View, resistance_symbol: &str, section_symbol: &str) -> Vec<Self> {
        let with_sections = view.pairs(resistance_symbol, section_symbol);
        let mut parts = Vec::new();
        for Pair { first: resistance, second: f_uk } in view.pairs(resistance_symbol, "f_uk") {
            for &Pair { first: other_resistance, second: section } in &with_sections {
                if is_same_cell(resistance.cell, other_resistance.cell) && is_same_part(f_uk, section) {
                    parts.push(Self { resistance, f_uk, section });
                }
            }
        }
        parts
    }

    fn cells(&self) -> [Cell; 3] {
        [self.resistance.cell, self.f_uk.cell, self.section.cell]
    }

    /// A_s f_uk in kN, or W f_uk in Nm.
    fn section_times_strength(&self) -> f32 {
        self.section.value * self.f_uk.value / 1000.0
    }
}

fn is_same_cell(one: Cell, other: Cell) -> bool {
    one.source() == other.source() && one.column() == other.column()
}

/// A row's case names the part, where an anchor has several: a sleeve and its screw.
fn is_same_part(one: Figure, other: Figure) -> bool {
    one.cell.row().case() == other.cell.row().case()
}

pub fn bending(outcome: &mut Outcome, view: View) {
    for part in Part::all(view, "M0_Rk,s", "W") {
        let limit = 1.2 * part.section_times_strength();
        // HST's moments are rounded to whole newton metres.
        let holds = part.resistance.value <= limit + 0.5;
        outcome.compare(&part.cells(), holds, || format!("1.2 W f_uk is {limit:.1}"));
    }
}

pub fn strength(outcome: &mut Outcome, view: View) {
    /// Of steel in tension: ETAG 001 Annex C, 3.2.3.2.
    const LEAST_PARTIAL_FACTOR: f32 = 1.4;
    for Pair { first: f_yk, second: f_uk } in view.pairs("f_yk", "f_uk") {
        if is_same_part(f_yk, f_uk) {
            let holds = f_yk.value < f_uk.value;
            outcome.compare(&[f_yk.cell, f_uk.cell], holds, || "the steel would break before it yields".to_owned());
        }
    }
    for part in Part::all(view, "N_Rd,s", "A_s") {
        let limit = part.section_times_strength() / LEAST_PARTIAL_FACTOR;
        let holds = part.resistance.value < limit || is_close(limit, part.resistance.value);
        outcome.compare(&part.cells(), holds, || format!("A_s f_uk / 1.4 is {limit:.1}"));
    }
}

/// The symbols of one mode of failure.
struct SeismicMode {
    characteristic: &'static str,
    partial_factor: &'static str,
    static_design: &'static str,
}

const SEISMIC_MODES: [SeismicMode; 3] = [
    SeismicMode { characteristic: "N_Rk,s,seis", partial_factor: "gamma_Ms,N,seis", static_design: "N_Rd,s" },
    SeismicMode { characteristic: "V_Rk,s,seis", partial_factor: "gamma_Ms,V,seis", static_design: "V_Rd,s" },
    SeismicMode { characteristic: "N_Rk,p,seis", partial_factor: "gamma_Mp,seis", static_design: "N0_Rd,p" },
];

pub fn seismic(outcome: &mut Outcome, view: View) {
    for mode in SEISMIC_MODES {
        for Pair { first: seismic, second: static_design } in view.pairs(mode.characteristic, mode.static_design) {
            // A resistance with no partial factor fails.
            let gamma = partial_factor(seismic.cell, mode.partial_factor).unwrap_or(f32::NAN);
            let design = seismic.value / gamma;
            let holds = design < static_design.value || is_close(design, static_design.value);
            outcome.compare(&[seismic.cell, static_design.cell], holds, || {
                format!("the seismic design value is {design:.1}")
            });
        }
    }
}

/// The figure of `symbol` in the same table and column as `resistance`, and for the same variants.
fn partial_factor(resistance: Cell, symbol: &str) -> Option<f32> {
    let own = resistance.row();
    let is_its_factor = |row: &Row| row.symbol() == symbol && row.variants().eq(own.variants());
    own.table().rows().find(is_its_factor)?.cell(resistance.column().name)?.number()
}
