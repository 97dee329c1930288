//! The errata against their evidence.
//!
//! The cross-checks run twice: on the values as printed, and on the values as the errata read them.

use anchors::Erratum;
use serde::Deserialize;

use crate::{data_files, error::Error, manual::Manual, meaning::Key, outcome::Outcome, tokens::says};

/// An erratum whose evidence has gone is a fault itself, and so is a reading that breaks a cross-check.
pub fn check(as_printed: &[Outcome], as_read: &[Outcome], manual: Option<&Manual>) -> Outcome {
    let mut outcome =
        Outcome::new("errata", "each erratum's check still finds its fault, and its reading makes no other");
    for erratum in Erratum::all() {
        match (Claim::of(erratum), manual) {
            (None, _) => check_cross_checks(&mut outcome, erratum, as_printed),
            (Some(claim), Some(manual)) => check_lines(&mut outcome, erratum, &claim, manual),
            // Only the texts can show what its lines say.
            (Some(_), None) => {}
        }
    }
    for (printed, read) in as_printed.iter().zip(as_read) {
        // A check that fails as printed is reported under its own name.
        if printed.passes() {
            outcome.require(read.passes(), || format!("as read, {}: {}", read.name, read.failures.join("; ")));
        }
    }
    outcome
}

/// What an erratum says of its lines, if its check is `has TEXT` or `lacks TEXT`.
enum Claim {
    Has(&'static str),
    Lacks(&'static str),
}

impl Claim {
    fn of(erratum: &Erratum) -> Option<Self> {
        match erratum.check().split_once(' ')? {
            ("has", phrase) => Some(Self::Has(phrase)),
            ("lacks", phrase) => Some(Self::Lacks(phrase)),
            _ => None,
        }
    }
}

fn check_lines(outcome: &mut Outcome, erratum: &Erratum, claim: &Claim, manual: &Manual) {
    let text = erratum.sheet().text;
    for &number in erratum.lines() {
        let line = manual.line(text, number);
        let stale = format!("{} no longer applies: {text}:{number} no longer", erratum.id());
        match claim {
            Claim::Has(phrase) => outcome.require(says(line, phrase), || format!("{stale} has `{phrase}`")),
            Claim::Lacks(phrase) => outcome.require(!says(line, phrase), || format!("{stale} lacks `{phrase}`")),
        }
    }
}

/// Each cross-check that the erratum names must find its fault.
fn check_cross_checks(outcome: &mut Outcome, erratum: &Erratum, as_printed: &[Outcome]) {
    for name in erratum.check().split_whitespace() {
        let is_found = as_printed.iter().any(|check| check.name == name && check.finds(erratum));
        outcome
            .require(is_found, || format!("{} no longer applies: the check `{name}` does not find it", erratum.id()));
    }
}

/// The columns of `errata.csv` that say how the cells at fault are read.
#[derive(Deserialize)]
struct ErratumRow {
    id: String,
    action: String,
    value: String,
}

/// The readings of `errata.csv`, as keys for the audit of meaning.
///
/// A reading follows from the print if it ends its erratum's disagreements, and the erratum's text gives the figures or
/// lines that it uses. An unsafe fault that a cross-check finds must have a reading.
pub fn readings(as_printed: &[Outcome], as_read: &[Outcome]) -> Result<Vec<Key>, Error> {
    let mut keys = Vec::new();
    for row in data_files::ERRATA.rows::<ErratumRow>()? {
        let Some(erratum) = Erratum::all().find(|erratum| erratum.id() == row.id) else { continue };
        let reading = format!("{} {}", row.action, row.value).trim().to_owned();
        let is_found_as_printed = as_printed.iter().any(|check| check.finds(erratum));
        let is_found_as_read = as_read.iter().any(|check| check.finds(erratum));

        let needs_reading = erratum.is_unsafe() && is_found_as_printed;
        if reading.is_empty() && !needs_reading {
            continue;
        }
        let follows = is_found_as_printed && !is_found_as_read && states_its_figures(erratum, &row);
        let allowed = if follows { vec![reading.clone()] } else { Vec::new() };
        keys.push(Key { at: row.id, name: "reading", value: reading, allowed });
    }
    Ok(keys)
}

/// Whether the erratum's text gives the first and the last figure of a fraction or of a list of lines.
fn states_its_figures(erratum: &Erratum, row: &ErratumRow) -> bool {
    if !matches!(row.action.as_str(), "scale" | "use-lines") {
        return true;
    }
    // The text of `1 / 1.5` need only say 1.5.
    let figures: Vec<_> = row.value.split([' ', '/']).filter(|&part| !matches!(part, "" | "1")).collect();
    let (Some(first), Some(last)) = (figures.first(), figures.last()) else { return true };
    let text = format!("{} {}", erratum.fault(), erratum.reading());
    says(&text, first) && says(&text, last)
}
