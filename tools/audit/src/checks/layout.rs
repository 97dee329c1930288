//! Values against the places where they stand.

use anchors::{
    Anchor, CrackState, Setting,
    tables::{self, Cell, Role, Row, Value},
};

use super::{
    cells::{body_cells, body_rows, names_variants, role, settings},
    view::View,
};
use crate::{marks, outcome::Outcome};

pub fn offered(outcome: &mut Outcome, view: View) {
    for cell in body_cells().filter(|&cell| is_data_of_an_anchor(cell)) {
        let is_offered = settings(cell).any(|setting| is_offered_in(setting, cell.state()));
        let has_value = view.value(cell) != Value::NotOffered;
        let disagreement = if is_offered { "the anchor is offered so" } else { "the anchor is not offered so" };
        outcome.compare(&[cell], is_offered == has_value, || disagreement.to_owned());
    }
}

fn is_data_of_an_anchor(cell: Cell) -> bool {
    if cell.column().size.is_none() || matches!(role(cell), Role::Other | Role::Factor) {
        return false;
    }
    // On a sheet with no anchors of its own, a row is about an anchor only if it names one.
    names_variants(cell.row()) || Anchor::all().any(|anchor| anchor.sheet() == cell.source().sheet)
}

fn is_offered_in(setting: Setting, state: Option<CrackState>) -> bool {
    state.is_none_or(|state| setting.design_values(state).is_some())
}

pub fn heading_state(outcome: &mut Outcome, view: View) {
    for table in tables::all() {
        let mut last_heading = None;
        for row in table.rows() {
            last_heading = state_of_heading(row).or(last_heading);
            let (Some(state), Some(heading)) = (row.state(), last_heading) else { continue };
            // The row's first figure stands for it.
            let Some(figure) = row.cells().find_map(|cell| view.figure(cell)) else { continue };
            outcome.compare(&[figure.cell], state == heading, || format!("it stands under a {heading} heading"));
        }
    }
}

/// The crack state, if the row's label says nothing else.
fn state_of_heading(row: Row) -> Option<CrackState> {
    match row.label().to_lowercase().replace('-', " ").as_str() {
        "non cracked concrete" => Some(CrackState::Uncracked),
        "cracked concrete" => Some(CrackState::Cracked),
        _ => None,
    }
}

/// An extra field among a row's figures leaves their places open, unless the row of depths has it too.
pub fn cell_count(outcome: &mut Outcome, _: View) {
    for row in tables::all().flat_map(body_rows) {
        let extra = marks::extra_field(row);
        let extra_among_depths = row.table().row("h_ef").and_then(marks::extra_field);
        let holds = extra.is_none() || extra == extra_among_depths;
        let cell_after = row.cells().nth(extra.unwrap_or(0));
        outcome.compare(cell_after.as_slice(), holds, || "an extra field stands before it".to_owned());
    }
}
