//! The data of a user's own anchor: as its file has them, and as a design takes them.

use anchors::{Anchor, CrackState, Mm, Setting};
use anchors_approval::Given;
use serde_json::{Value, json};

use crate::{
    format::document::{Document, Table},
    parts::depths,
};

/// Adds the file's rows, with a column for each depth.
pub fn given(document: &mut Document, anchor: Anchor, rows: &[Given<'_>]) {
    if rows.is_empty() {
        return;
    }
    let mut table = Table::with_header(&["Line", "Symbol", "Unit"], [0]);
    table.header.extend(anchor.settings().map(|setting| format!("h_ef = {}", depths(setting))));
    for row in rows {
        let mut cells = vec![row.line.to_string(), row.symbol.clone(), row.unit.to_owned()];
        for &(text, number) in &row.cells {
            cells.push(number.map_or(text.to_owned(), |number| number.to_string()));
        }
        table.push(cells);
    }
    document.heading("The approval file");
    document.table(table);
}

/// The file's rows. Each has a value for each depth: a number, or else the cell's text.
pub fn given_json(rows: &[Given<'_>]) -> Value {
    rows.iter().map(row_json).collect()
}

fn row_json(row: &Given<'_>) -> Value {
    let mut values = Vec::new();
    for &(text, number) in &row.cells {
        values.push(number.map_or(json!(text), |number| json!(number)));
    }
    json!({ "line": row.line, "symbol": row.symbol, "unit": row.unit, "values": values })
}

/// The least spacing and edge distance in one state of the concrete, each with the other's value that it needs.
#[derive(serde::Serialize)]
struct Limits {
    state: CrackState,
    s_min: Mm,
    c_for_s_min: Mm,
    c_min: Mm,
    s_for_c_min: Mm,
}

impl Limits {
    /// `None` if the setting is not for `state`.
    fn of(setting: Setting, state: CrackState) -> Option<Self> {
        let choices = setting.anchor().choices().h_ef(setting.h_ef()).crack_state(state);
        let s_min = choices.least_spacing()?;
        let c_min = choices.least_edge()?;
        let c_for_s_min = choices.spacing(s_min).least_edge()?;
        let s_for_c_min = choices.edge(c_min).least_spacing()?;
        Some(Self { state, s_min, c_for_s_min, c_min, s_for_c_min })
    }

    fn of_each_state(setting: Setting) -> Vec<Self> {
        CrackState::ALL.iter().filter_map(|&state| Self::of(setting, state)).collect()
    }

    fn add_to(&self, table: &mut Table) {
        let Self { state, s_min, c_for_s_min, c_min, s_for_c_min } = self;
        let needs_edge = if c_for_s_min > c_min { format!(" for c ≥ {c_for_s_min}") } else { String::new() };
        let needs_spacing = if s_for_c_min > s_min { format!(" for s ≥ {s_for_c_min}") } else { String::new() };
        table.pair(&format!("s_min, {state}"), format!("{s_min}{needs_edge}"));
        table.pair(&format!("c_min, {state}"), format!("{c_min}{needs_spacing}"));
    }
}

/// Adds the factors and limits that a design takes, with those that stand in for rows that the file lacks.
pub fn factors(document: &mut Document, setting: Setting) {
    let Some(approved) = setting.approved() else { return };
    let [k_uncracked, k_cracked] = approved.k_1;
    let mut table = Table::default();
    table.pair("γ_inst", approved.gamma_inst);
    table.pair("k_7", approved.k_7);
    table.pair("k_1, on f_ck", format!("{k_uncracked:.2} non-cracked, {k_cracked:.2} cracked"));
    table.pair("ψ_c", format!("(f_ck / 20)^{:.3}", approved.psi_c_exponent));
    for (range, factor) in setting.anchor().temperature_ranges().iter().zip(approved.psi0_sus) {
        table.pair(&format!("ψ0_sus, range {range}"), factor);
    }
    for limits in Limits::of_each_state(setting) {
        limits.add_to(&mut table);
    }
    document.subheading("Factors and limits, as a design takes them");
    document.table(table);
}

/// What [`factors`] shows. Null for an anchor of the catalogue.
pub fn factors_json(setting: Setting) -> Value {
    let Some(approved) = setting.approved() else { return Value::Null };
    let [k_uncracked, k_cracked] = approved.k_1;
    json!({
        "gamma_inst": approved.gamma_inst,
        "k_7": approved.k_7,
        "k_ucr": k_uncracked,
        "k_cr": k_cracked,
        "psi_c_exponent": approved.psi_c_exponent,
        "psi0_sus": approved.psi0_sus[..setting.anchor().temperature_ranges().len()],
        "limits": Limits::of_each_state(setting),
    })
}
