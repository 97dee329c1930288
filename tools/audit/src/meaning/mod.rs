//! The audit of meaning: each key is read again from what is printed, and the two must agree.

mod columns;
pub(super) mod layout;
mod print;
mod rows;
mod rules;
mod sheets;
#[cfg(test)]
mod tests;
mod words;

use std::collections::BTreeSet;

use anchors::tables::{self, Table};
use anchors_report::format::{join, quoted};

use self::print::Print;
pub use self::rules::{Exception, Rules};
use super::Outcome;

/// A key as a file gives it, and the values that the print allows.
#[derive(Clone)]
pub struct Key {
    /// A line, a column or a row's name. Empty for a whole table.
    at: String,
    name: &'static str,
    value: String,
    printed: Vec<String>,
}

impl Key {
    pub fn new(
        at: impl ToString,
        name: &'static str,
        value: impl ToString,
        printed: impl IntoIterator<Item: ToString>,
    ) -> Self {
        let printed = printed.into_iter().map(|value| value.to_string()).collect();
        Self { at: at.to_string(), name, value: value.to_string(), printed }
    }

    /// What is wrong with it, if anything.
    fn fault(&self, place: &str, rules: &Rules) -> Option<String> {
        let follows = self.printed.contains(&self.value);
        let cause = match rules.exceptions.iter().find(|exception| exception.covers(place, self)) {
            None if follows => return None,
            None => match self.printed.first() {
                Some(printed) => format!("the print gives {}", quoted(printed)),
                None => "nothing that is printed supports it".to_owned(),
            },
            Some(exception) if exception.value != self.value => {
                format!("its exception gives {}", quoted(&exception.value))
            }
            Some(_) if follows => "it follows from the print, so its exception is stale".to_owned(),
            Some(_) => return None,
        };
        Some(format!(
            "{}: {} is {}, but {cause}",
            format!("{place} {}", self.at).trim_end(),
            self.name,
            quoted(&self.value)
        ))
    }
}

impl Exception {
    fn covers(&self, place: &str, key: &Key) -> bool {
        self.place == place && self.key == key.name && self.at.split('|').any(|at| at == key.at)
    }
}

/// The keys of each table, of `sheets.csv` and of `variants.csv`, by their place.
fn all_keys(rules: &Rules) -> Vec<(&'static str, Vec<Key>)> {
    let files = [("sheets.csv", sheets::rules(rules)), ("variants.csv", sheets::variants(rules))];
    tables::all().map(|table| (table.id(), keys_of(table, rules))).chain(files).collect()
}

fn keys_of(table: &'static Table, rules: &Rules) -> Vec<Key> {
    let (print, layouts) = (Print::of(table, rules), table.rows().map(|row| row.layout()).collect::<Vec<_>>());
    let mut keys = vec![
        Key::new("", "role", table.role(), [rules.value("role", &print.title).unwrap_or("other")]),
        Key::new("", "empty fields", layout::empty_fields(table, &layouts), [layout::USUAL]),
    ];
    for (nth, (column, mut printed)) in table.columns().iter().zip(columns::read(&print)).enumerate() {
        // The name of a lone column says nothing, unless it carries a key.
        if table.columns().len() == 1 && printed.is_empty() && column.name.chars().all(char::is_lowercase) {
            printed.push(column.name.to_owned());
        }
        keys.push(Key::new(format!("column {}", nth + 1), "name", column.name, printed));
    }
    for (row, printed) in table.rows().zip(rows::read(&print)) {
        let symbol = if row.is_heading() { "heading" } else { row.symbol() };
        // A cell without a unit of its row's has its column's, which is part of that column's name.
        let unit = row
            .cells()
            .find(|cell| cell.unit() != cell.column().unit && !row.is_heading())
            .map_or("", |cell| cell.unit());
        let variants = join(row.variants().collect::<BTreeSet<_>>(), "|");
        let values = [symbol, unit, &variants, row.state().map_or("", |state| state.name()), row.case()];
        let line = row.source().line;
        keys.extend(
            rows::KEYS
                .into_iter()
                .zip(values)
                .zip(printed)
                .map(|((name, value), printed)| Key::new(line, name, value, printed)),
        );
    }
    keys
}

/// Checks all keys, and `readings`, which are those of `errata.csv`.
pub fn check(rules: &Rules, readings: Vec<Key>) -> Outcome {
    let mut outcome = Outcome::new("meaning", "each key follows from the print, or is an exception with a reason");
    let mut places = all_keys(rules);
    places.push(("errata.csv", readings));
    for (place, keys) in &places {
        for fault in keys.iter().map(|key| key.fault(place, rules)) {
            outcome.require(fault.is_none(), || join(fault, ""));
        }
    }
    for table in tables::all() {
        for (row, above) in table.rows().zip([None].into_iter().chain(table.rows().map(Some))) {
            outcome.require(layout::fits(row, above, row.layout()), || {
                format!("{} {}: the cells are not as its layout says", table.id(), row.source().line)
            });
        }
    }
    for exception in &rules.exceptions {
        let covered = places.iter().flat_map(|(place, keys)| keys.iter().filter(|key| exception.covers(place, key)));
        outcome.require(covered.count() == exception.at.split('|').count() && !exception.reason.is_empty(), || {
            format!(
                "exceptions.csv: {} {} names no such {}, or has no reason",
                exception.place, exception.at, exception.key
            )
        });
    }
    outcome
}
