//! Each failure mode's load, resistance and utilisation.

use anchors::{Design, Mode};

use super::{
    forces::has_loaded_plate,
    result::{pair_name, ratio},
};
use crate::{
    format::{
        capitalised,
        document::{Document, Table},
        or_empty,
    },
    outcome::{pairs, pressed_bearing},
};

const SHARES: &str = "Each load is what that mode's anchors carry. In steel and pull-out the worst anchor decides, and \
    the resistance is the sum of the forces at which it gives way.";

pub fn document(design: &Design) -> Document {
    let mut document = Document::default();
    document.heading("Failure modes");
    document.table(table(design));
    if has_loaded_plate(design) {
        document.source(SHARES);
    }
    document
}

struct Row {
    name: String,
    load: String,
    resistance: String,
    utilisation: Option<f32>,
}

impl Row {
    fn of_mode(design: &Design, mode: Mode, load: String, resistance: String) -> Self {
        let governs = if design.governing_mode() == Some(mode) { ", governs" } else { "" };
        Self { name: capitalised(&mode.to_string()) + governs, load, resistance, utilisation: design.ratio(mode) }
    }

    fn of_combination(name: &str, utilisation: f32) -> Self {
        Self { name: name.to_owned(), load: String::new(), resistance: String::new(), utilisation: Some(utilisation) }
    }
}

fn table(design: &Design) -> Table {
    let mut table = Table::with_header(&["Mode", "Load", "Resistance", "Utilisation"], 1..=3);
    for row in mode_rows(design).into_iter().chain(combined_rows(design)) {
        table.push([row.name, row.load, row.resistance, or_empty(row.utilisation.map(ratio))]);
        if let Some(utilisation) = row.utilisation {
            table.bars.push(utilisation);
        }
    }
    table
}

fn mode_rows(design: &Design) -> Vec<Row> {
    let mut rows = Vec::new();
    for (mode, resistance) in design.modes() {
        let load = or_empty(design.load(mode).map(|load| format!("{load:.2}")));
        rows.push(Row::of_mode(design, mode, load, format!("{resistance:.2}")));
    }
    if let Some(bearing) = pressed_bearing(design) {
        let stress = format!("{:.2}", bearing.stress);
        rows.push(Row::of_mode(design, Mode::Bearing, stress, format!("{:.2}", bearing.limit)));
    }
    rows
}

fn combined_rows(design: &Design) -> Vec<Row> {
    // On a lever arm the resistance moves with the loads, so a pair of ratios does not give the utilisation.
    if design.lever_arm().is_some()
        && let Some(utilisation) = design.utilisation()
    {
        return vec![Row::of_combination("All loads together", utilisation)];
    }
    let mut rows = Vec::new();
    for pair in pairs(design) {
        let has_both_loads = pair.beta_n.min(pair.beta_v) > 0.0;
        if has_both_loads && let Some(utilisation) = pair.utilisation() {
            rows.push(Row::of_combination(pair_name(pair), utilisation));
        }
    }
    rows
}
