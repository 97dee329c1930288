//! The conditions of use against their lines. Their sentences are reworded, so their terms and
//! figures are what can be compared.

use std::collections::BTreeSet;

use anchors::{Anchor, ConditionOfUse, Sheet, tables};
use anchors_report::format::quoted;
use serde::Deserialize;

use super::{
    Manual, Outcome,
    files::rows_of,
    tokens::{contains, tokens},
};

#[derive(Deserialize)]
struct Row {
    id: String,
    variants: String,
    when: String,
    check: String,
}

/// The numbers of a text, but for the power in N/mm².
fn numbers(text: &str) -> BTreeSet<String> {
    let is_number = |token: &&str| token.starts_with(|c: char| c.is_ascii_digit());
    tokens(&text.replace("mm²", "mm")).split(' ').filter(is_number).map(str::to_owned).collect()
}

pub fn check(manual: &Manual) -> anyhow::Result<Outcome> {
    let mut outcome = Outcome::new(
        "conditions",
        "each condition's terms and figures stand in its lines, and each note of the text has one",
    );
    let rows: Vec<Row> = rows_of!("conditions.csv")?;
    for (condition, row) in ConditionOfUse::all().zip(&rows) {
        let sheet = condition.source().sheet;
        let passage = manual.passage(sheet.text, condition.lines().iter().copied());
        let lacks = |what: &str| format!("{} ({}): its lines do not say {}", row.id, condition.source(), quoted(what));
        for term in row.check.split('|') {
            outcome.require(contains(&passage, term), || lacks(term));
        }
        let printed = numbers(&passage);
        for number in numbers(&format!("{} {}", condition.text(), row.when)) {
            outcome.require(printed.contains(&number), || lacks(&number));
        }
        for variant in Anchor::all().filter(|anchor| row.variants.split('|').any(|name| name == anchor.variant())) {
            // A strength class names no steel of its own in prose.
            let name = variant.variant().split(' ').next().unwrap_or_default();
            outcome.require(contains(&passage, name), || lacks(name));
        }
        let is_inside = condition.lines().iter().all(|&line| is_on(sheet, line));
        outcome.require(is_inside, || format!("{}: its lines are another sheet's", row.id));
    }
    for (&text, lines) in &manual.0 {
        for (line, _) in (1..).zip(lines).filter(|(_, line)| line.contains("Note:")) {
            let cites = |each: ConditionOfUse| each.source().sheet.text == text && each.lines().contains(&line);
            outcome.require(ConditionOfUse::all().any(cites), || {
                format!("{text}:{line} is a note that no condition cites")
            });
        }
    }
    Ok(outcome)
}

/// Whether the nearest table on one side of `line` is the sheet's.
fn is_on(sheet: &Sheet, line: u16) -> bool {
    let printings = tables::printings().filter(|printing| printing.sheet().text == sheet.text);
    let before =
        printings.clone().filter(|each| *each.lines().start() <= line).max_by_key(|each| *each.lines().start());
    let after = printings.filter(|each| *each.lines().start() > line).min_by_key(|each| *each.lines().start());
    before.into_iter().chain(after).any(|printing| printing.sheet() == sheet)
}
