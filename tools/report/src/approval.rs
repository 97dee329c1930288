//! The data of a user's own anchor: as its file has them, and as a design takes them.

use anchors::{Anchor, CrackState, Mm, Setting};
use anchors_approval::Given;
use serde_json::{Value, json};

use crate::{
    format::{
        document::{Document, Table},
        join,
    },
    parts::depths,
};

/// Adds the file's rows, with a column for each depth.
pub fn given(document: &mut Document, anchor: Anchor, rows: &[Given<'_>]) {
    if rows.is_empty() {
        return;
    }
    let depths: Vec<_> = anchor.settings().map(|setting| format!("h_ef = {}", depths(setting))).collect();
    let header: Vec<_> = ["Line", "Symbol", "Unit"].into_iter().chain(depths.iter().map(String::as_str)).collect();
    let mut table = Table::with_header(&header, [0]);
    for row in rows {
        let cells = row.cells.iter().map(|&(text, number)| number.map_or(text.to_owned(), |number| number.to_string()));
        table.push([row.line.to_string(), row.symbol.clone(), row.unit.to_owned()].into_iter().chain(cells));
    }
    document.heading("The approval file");
    document.table(table);
}

/// The file's rows. Each has a value for each depth: a number, or else the cell's text.
pub fn given_json(rows: &[Given<'_>]) -> Value {
    let cell = |&(text, number): &(&str, Option<f32>)| number.map_or(json!(text), |number| json!(number));
    let row = |row: &Given<'_>| json!({ "line": row.line, "symbol": row.symbol, "unit": row.unit, "values": row.cells.iter().map(cell).collect::<Value>() });
    rows.iter().map(row).collect()
}

/// s_min and the c that it needs, and c_min and its s, in each state that the setting is for.
fn limits(setting: Setting) -> impl Iterator<Item = (CrackState, [Mm; 4])> {
    CrackState::ALL.iter().filter_map(move |&state| {
        let choices = setting.anchor().choices().h_ef(setting.h_ef()).crack_state(state);
        let (s_min, c_min) = (choices.least_spacing()?, choices.least_edge()?);
        Some((state, [s_min, choices.spacing(s_min).least_edge()?, c_min, choices.edge(c_min).least_spacing()?]))
    })
}

/// Adds the factors and limits that a design takes, with those that stand in for rows that the file lacks.
pub fn factors(document: &mut Document, setting: Setting) {
    let Some(approved) = setting.approved() else { return };
    let mut table = Table::default();
    table.pair("γ_inst", approved.gamma_inst);
    table.pair("k_7", approved.k_7);
    table.pair("k_1, on f_ck", format!("{:.2} non-cracked, {:.2} cracked", approved.k_1[0], approved.k_1[1]));
    table.pair("ψ_c", format!("(f_ck / 20)^{:.3}", approved.psi_c_exponent));
    for (range, factor) in setting.anchor().temperature_ranges().iter().zip(approved.psi0_sus) {
        table.pair(&format!("ψ0_sus, range {range}"), factor);
    }
    for (state, [s_min, its_c, c_min, its_s]) in limits(setting) {
        let needs = |symbol: &str, length: Mm, least: Mm| (length > least).then(|| format!(" for {symbol} ≥ {length}"));
        table.pair(&format!("s_min, {state}"), format!("{s_min}{}", join(needs("c", its_c, c_min), "")));
        table.pair(&format!("c_min, {state}"), format!("{c_min}{}", join(needs("s", its_s, s_min), "")));
    }
    document.subheading("Factors and limits, as a design takes them");
    document.table(table);
}

/// What [`factors`] shows. Null for an anchor of the catalogue.
pub fn factors_json(setting: Setting) -> Value {
    let Some(approved) = setting.approved() else { return Value::Null };
    let limit = |(state, [s_min, its_c, c_min, its_s]): (CrackState, [Mm; 4])| json!({ "state": state, "s_min": s_min, "c_for_s_min": its_c, "c_min": c_min, "s_for_c_min": its_s });
    json!({
        "gamma_inst": approved.gamma_inst,
        "k_7": approved.k_7,
        "k_ucr": approved.k_1[0],
        "k_cr": approved.k_1[1],
        "psi_c_exponent": approved.psi_c_exponent,
        "psi0_sus": approved.psi0_sus[..setting.anchor().temperature_ranges().len()],
        "limits": limits(setting).map(limit).collect::<Value>(),
    })
}
