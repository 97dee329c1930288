//! The keys of one table's file, each beside what its print allows.

use std::collections::BTreeSet;

use anchors::tables::{Row, Table};
use anchors_report::format::join;

use super::{
    column_names,
    key::Key,
    layout,
    print::Print,
    row_keys::{self, AllowedKeys},
    rules::Rules,
};

pub fn of(table: &'static Table, rules: &Rules) -> Vec<Key> {
    let print = Print::of(table, rules);
    let mut keys = vec![role(table, &print), empty_fields(table)];
    keys.extend(of_columns(table, &print));
    for (row, allowed) in table.rows().zip(row_keys::read(&print)) {
        keys.extend(of_row(row, allowed));
    }
    keys
}

fn role(table: &Table, print: &Print) -> Key {
    let by_title = print.rules.value_said("role", &print.title).unwrap_or("other");
    Key { at: String::new(), name: "role", value: table.role().to_string(), allowed: vec![by_title.to_owned()] }
}

fn empty_fields(table: &'static Table) -> Key {
    let value = layout::meaning_of_empty_fields(table);
    Key { at: String::new(), name: "empty fields", value, allowed: vec![layout::USUAL_MEANING.to_owned()] }
}

fn of_columns(table: &Table, print: &Print) -> Vec<Key> {
    let is_only_column = table.columns().len() == 1;
    let mut keys = Vec::new();
    for (index, (column, mut allowed)) in table.columns().iter().zip(column_names::read(print)).enumerate() {
        // A lone column with no heading may be called by any plain word, which carries no key.
        if is_only_column && allowed.is_empty() && column.name.chars().all(char::is_lowercase) {
            allowed.push(column.name.to_owned());
        }
        keys.push(Key { at: format!("column {}", index + 1), name: "name", value: column.name.to_owned(), allowed });
    }
    keys
}

fn of_row(row: Row, allowed: AllowedKeys) -> [Key; 5] {
    let at = row.source().line.to_string();
    let key = |name, value: &str, allowed| Key { at: at.clone(), name, value: value.to_owned(), allowed };
    let symbol = if row.is_heading() { row_keys::HEADING } else { row.symbol() };
    let sorted_variants: BTreeSet<_> = row.variants().collect();
    [
        key("symbol", symbol, allowed.symbol),
        key("unit", unit_of(row), allowed.unit),
        key("variant", &join(sorted_variants, "|"), allowed.variant),
        key("state", row.state().map_or("", |state| state.name()), allowed.state),
        key("case", row.case(), allowed.case),
    ]
}

/// The row's own unit. Without one its cells have their columns' units, which are part of those columns' names.
fn unit_of(row: Row) -> &'static str {
    if row.is_heading() {
        return "";
    }
    row.cells().find(|cell| cell.unit() != cell.column().unit).map_or("", |cell| cell.unit())
}
