//! The audit of meaning: each key is read again from what is printed, and the two must agree.
//!
//! A key is what a file of `data-csv` adds to the print: which symbol, variant or crack state a row is for, what a
//! column is called, and so on. The generator believes the keys.

mod column_names;
mod exception;
mod key;
pub mod layout;
mod print;
mod row_keys;
mod rules;
mod sheet_keys;
mod table_keys;
#[cfg(test)]
mod tests;
mod variant_names;
mod words;

use anchors::tables;

pub use self::{exception::Exception, key::Key, rules::Rules};
use crate::outcome::Outcome;

/// A table or a file, and its keys.
struct Place {
    /// A table's id, or a file's name.
    name: &'static str,
    keys: Vec<Key>,
}

/// Checks all keys, and `readings`, which are those of `errata.csv`.
pub fn check(rules: &Rules, readings: Vec<Key>) -> Outcome {
    let mut outcome = Outcome::new("meaning", "each key follows from the print, or is an exception with a reason");
    let mut places = places(rules);
    places.push(Place { name: "errata.csv", keys: readings });
    for place in &places {
        for key in &place.keys {
            outcome.require_none(key.fault(place.name, &rules.exceptions));
        }
    }
    check_layouts(&mut outcome);
    for exception in &rules.exceptions {
        check_exception(&mut outcome, exception, &places);
    }
    outcome
}

/// Each table, `sheets.csv` and `variants.csv`.
fn places(rules: &Rules) -> Vec<Place> {
    let mut places = Vec::new();
    for table in tables::all() {
        places.push(Place { name: table.id(), keys: table_keys::of(table, rules) });
    }
    places.push(Place { name: "sheets.csv", keys: sheet_keys::of_sheets(rules) });
    places.push(Place { name: "variants.csv", keys: sheet_keys::of_variants(rules) });
    places
}

fn check_layouts(outcome: &mut Outcome) {
    for table in tables::all() {
        let mut above = None;
        for row in table.rows() {
            outcome.require(layout::fits(row, above, row.layout()), || {
                format!("{} {}: the cells are not as its layout says", table.id(), row.source().line)
            });
            above = Some(row);
        }
    }
}

/// Each key that an exception lists must exist, and the exception must give a reason.
fn check_exception(outcome: &mut Outcome, exception: &Exception, places: &[Place]) {
    let mut covered = 0;
    for place in places {
        covered += place.keys.iter().filter(|key| key.is_covered_by(exception, place.name)).count();
    }
    let holds = covered == exception.positions().count() && !exception.reason.is_empty();
    outcome.require(holds, || {
        let Exception { place, at, key, .. } = exception;
        format!("exceptions.csv: {place} {at} names no such {key}, or has no reason")
    });
}
