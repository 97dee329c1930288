//! Values against the places where they stand.

use anchors::{
    CrackState,
    tables::{self, Role, Value},
};

use crate::{
    Outcome,
    facts::{View, cells, role, settings},
};

pub fn offered(outcome: &mut Outcome, view: View) {
    let is_input =
        |cell: &tables::Cell| cell.column().size.is_some() && !matches!(role(*cell), Role::Other | Role::Factor);
    // Other sheets have no anchors of their own, and their rows may name none.
    let has_anchors = |cell: &tables::Cell| {
        cell.row().variants().count() > 0 || anchors::Anchor::all().any(|anchor| anchor.sheet() == cell.source().sheet)
    };
    for cell in cells().filter(is_input).filter(has_anchors) {
        let is_offered =
            settings(cell).any(|setting| cell.state().is_none_or(|state| setting.design_values(state).is_some()));
        let has_value = view.value(cell) != Value::NotOffered;
        outcome.expect(is_offered == has_value, &[cell], || {
            format!("the anchor is {}offered so", if is_offered { "" } else { "not " })
        });
    }
}

pub fn heading_state(outcome: &mut Outcome, view: View) {
    for table in tables::all() {
        let mut heading = None;
        for row in table.rows() {
            heading = match row.label().to_lowercase().replace('-', " ").as_str() {
                "non cracked concrete" => Some(CrackState::Uncracked),
                "cracked concrete" => Some(CrackState::Cracked),
                _ => heading,
            };
            if let (Some(state), Some(heading), Some(cell)) =
                (row.state(), heading, row.cells().find(|&cell| view.figure(cell).is_some()))
            {
                outcome.expect(state == heading, &[cell], || format!("it stands under a {heading} heading"));
            }
        }
    }
}

/// An empty field at either end of a line is the extraction's padding. Among the figures it leaves
/// their places open, unless the row of depths has it too.
pub fn cell_count(outcome: &mut Outcome, _: View) {
    let extra = |row: tables::Row| row.layout().trim_matches('!').find('!');
    for row in tables::all().flat_map(|table| table.rows()).filter(|row| !row.is_heading()) {
        let holds = extra(row).is_none() || extra(row) == row.table().row("h_ef").and_then(extra);
        let cells: Vec<_> = row.cells().skip(extra(row).unwrap_or(0)).take(1).collect();
        outcome.expect(holds, &cells, || "an extra field stands before it".to_owned());
    }
}

pub fn approvals(outcome: &mut Outcome, _: View) {
    for sheet in anchors::Sheet::all() {
        let mut rows = tables::all().filter(|table| table.sheet() == sheet).flat_map(|table| table.rows());
        let first = rows.find(|row| row.symbol() == "approval");
        let printed = first.and_then(|row| row.cells().last()).map(|cell| cell.printed().replace([' ', '-'], ""));
        let stated =
            sheet.approval.zip(sheet.issued).map(|(approval, date)| format!("{approval}/{date}").replace('-', ""));
        outcome.require(printed == stated, || {
            format!("sheets.csv gives {} {stated:?}, and its table {printed:?}", sheet.id)
        });
    }
}
