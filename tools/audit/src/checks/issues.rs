//! Which issue of its approval a sheet is, and two issues of one sheet against each other.

use anchors::{
    Sheet,
    tables::{self, Cell, Row, Table},
};

use super::{
    cells::{body_rows, same_anchor},
    view::View,
};
use crate::outcome::Outcome;

/// Both sides are compared as `ETA98/0001/20130508`, without spaces and hyphens.
pub fn approvals(outcome: &mut Outcome, _: View) {
    for sheet in Sheet::all() {
        let printed = first_printed_approval(sheet).map(|printed| printed.replace([' ', '-'], ""));
        let stated = match (sheet.approval, sheet.issued) {
            (Some(approval), Some(date)) => Some(format!("{approval}/{date}").replace('-', "")),
            _ => None,
        };
        outcome.require(printed == stated, || {
            format!("sheets.csv gives {} {stated:?}, and its table {printed:?}", sheet.id)
        });
    }
}

/// The number and the date, which are in the last column.
fn first_printed_approval(sheet: &Sheet) -> Option<&'static str> {
    let mut rows = tables::all().filter(|table| table.sheet() == sheet).flat_map(Table::rows);
    let row = rows.find(|row| row.symbol() == "approval")?;
    Some(row.cells().last()?.printed())
}

pub fn hst(outcome: &mut Outcome, _: View) {
    for old_table in tables::all().filter(|table| table.sheet().id == "hst-2011") {
        let id = old_table.id();
        let Some(new_table) = tables::by_id(&id.replace("2011", "2013")) else { continue };
        let has_same_columns = old_table.columns() == new_table.columns();
        outcome.require(has_same_columns, || format!("{id}: the 2013 issue has other columns"));

        let old_cells = body_rows(old_table).flat_map(Row::cells).filter(|cell| cell.column().size.is_some());
        for old in old_cells {
            let twins = twins_in(new_table, old);
            outcome.require(!twins.is_empty(), || format!("{id} ({}): the 2013 issue lacks this row", old.source()));
            for new in twins {
                outcome.compare(&[old, new], old.printed() == new.printed(), || "the issues differ".to_owned());
            }
        }
    }
}

/// The cells of `table` that are about the same as `cell`. There may be several, for one issue may print a row for each
/// steel where the other prints one for two.
fn twins_in(table: &'static Table, cell: Cell) -> Vec<Cell> {
    let own = cell.row();
    let has_same_keys =
        |row: &Row| row.symbol() == own.symbol() && row.state() == own.state() && row.case() == own.case();
    let in_same_column = table.rows().filter(has_same_keys).filter_map(|row| row.cell(cell.column().name));
    in_same_column.filter(|&twin| same_anchor(cell, twin)).collect()
}
