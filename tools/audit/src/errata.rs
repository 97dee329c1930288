//! The errata against their evidence.

use anchors::Erratum;
use serde::Deserialize;

use super::{Manual, Outcome, checks, facts::View, files::rows_of, meaning::Key, tokens};

/// An erratum whose evidence has gone is a fault itself.
pub fn still_apply(outcomes: &[Outcome], manual: Option<&Manual>) -> Outcome {
    let mut outcome =
        Outcome::new("errata", "each erratum's check still finds its fault, and its reading makes no other");
    for erratum in Erratum::all() {
        let stale = |why: String| format!("{} no longer applies: {why}", erratum.id());
        if let Some((verb @ ("has" | "lacks"), wanted)) = erratum.check().split_once(' ') {
            let Some(manual) = manual else { continue };
            for &line in erratum.lines() {
                let text = erratum.sheet().text;
                let holds = tokens::contains(manual.line(text, line), wanted) == (verb == "has");
                outcome.require(holds, || stale(format!("{text}:{line} no longer {verb} `{wanted}`")));
            }
            continue;
        }
        for name in erratum.check().split_whitespace() {
            let found = outcomes.iter().filter(|outcome| outcome.name == name).flat_map(|outcome| &outcome.explained);
            outcome.require(found.into_iter().any(|(each, _)| *each == erratum), || {
                stale(format!("the check `{name}` does not find it"))
            });
        }
    }
    outcome
}

#[derive(Deserialize)]
struct Row {
    id: String,
    action: String,
    value: String,
}

/// Runs the cross-checks again on the values as read. A reading follows from the print if its
/// erratum's disagreements are then gone, and its text gives the figures or lines that it uses.
pub fn readings(printed: &[Outcome], outcome: &mut Outcome) -> anyhow::Result<Vec<Key>> {
    let read = checks::all(View::Read);
    for (printed, read) in printed.iter().zip(&read).filter(|(printed, _)| printed.failures.is_empty()) {
        outcome
            .require(read.failures.is_empty(), || format!("as read, {}: {}", printed.name, read.failures.join("; ")));
    }
    let finds = |outcomes: &[Outcome], erratum: &Erratum| {
        outcomes.iter().flat_map(|outcome| &outcome.explained).any(|(each, _)| *each == erratum)
    };
    let key = |row: Row| {
        let erratum = Erratum::all().find(|erratum| erratum.id() == row.id)?;
        let (is_found, reading) = (finds(printed, erratum), format!("{} {}", row.action, row.value).trim().to_owned());
        let text = format!("{} {}", erratum.fault(), erratum.reading());
        let figures: Vec<_> = row.value.split([' ', '/']).filter(|&part| !matches!(part, "" | "1")).collect();
        let is_stated = !matches!(row.action.as_str(), "scale" | "use-lines")
            || figures.first().into_iter().chain(figures.last()).all(|figure| tokens::contains(&text, figure));
        let is_mended = is_found && !finds(&read, erratum) && is_stated;
        (!reading.is_empty() || (erratum.is_unsafe() && is_found))
            .then(|| Key::new(&row.id, "reading", &reading, is_mended.then_some(&reading)))
    };
    Ok(rows_of!("errata.csv")?.into_iter().filter_map(key).collect())
}
