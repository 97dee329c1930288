//! The conditions of use against their lines. Their sentences are reworded, so their terms and
//! figures are what can be compared.

use std::collections::BTreeSet;

use anchors::{
    Anchor, ConditionOfUse, Sheet,
    tables::{self, Printing},
};
use anchors_report::format::quoted;
use serde::Deserialize;

use crate::{
    data_files,
    error::Error,
    manual::{Line, Manual},
    outcome::Outcome,
    tokens::{says, tokens},
};

/// The columns of `conditions.csv` that the library does not give as they were typed.
#[derive(Deserialize)]
struct ConditionRow {
    id: String,
    /// The variants that it is limited to, between `|`.
    variants: String,
    when: String,
    /// The terms that its lines must have, between `|`.
    check: String,
}

pub fn check(manual: &Manual) -> Result<Outcome, Error> {
    let mut outcome = Outcome::new(
        "conditions",
        "each condition's terms and figures stand in its lines, and each note of the text has one",
    );
    let rows: Vec<ConditionRow> = data_files::CONDITIONS.rows()?;
    for (condition, row) in ConditionOfUse::all().zip(&rows) {
        check_condition(&mut outcome, manual, condition, row);
    }
    for note in manual.lines().filter(|line| line.content.contains("Note:")) {
        let is_cited = ConditionOfUse::all().any(|condition| cites(condition, &note));
        outcome.require(is_cited, || format!("{}:{} is a note that no condition cites", note.text, note.number));
    }
    Ok(outcome)
}

fn check_condition(outcome: &mut Outcome, manual: &Manual, condition: ConditionOfUse, row: &ConditionRow) {
    let source = condition.source();
    let passage = manual.passage(source.sheet.text, condition.lines().iter().copied());
    let lacks = |what: &str| format!("{} ({source}): its lines do not say {}", row.id, quoted(what));

    for term in row.check.split('|') {
        outcome.require(says(&passage, term), || lacks(term));
    }

    let printed_numbers = numbers(&passage);
    for number in numbers(&format!("{} {}", condition.text(), row.when)) {
        outcome.require(printed_numbers.contains(&number), || lacks(&number));
    }

    let is_named = |anchor: &Anchor| row.variants.split('|').any(|variant| variant == anchor.variant());
    for anchor in Anchor::all().filter(is_named) {
        // Prose leaves out the strength class of a variant such as `HIT-V 5.8`.
        let name = anchor.variant().split(' ').next().unwrap_or_default();
        outcome.require(says(&passage, name), || lacks(name));
    }

    let is_on_its_sheet = condition.lines().iter().all(|&line| is_on_sheet(source.sheet, line));
    outcome.require(is_on_its_sheet, || format!("{}: its lines are another sheet's", row.id));
}

fn cites(condition: ConditionOfUse, line: &Line) -> bool {
    condition.source().sheet.text == line.text
        && condition.lines().iter().any(|&number| usize::from(number) == line.number)
}

/// The numbers of a text, but for the power in N/mm².
fn numbers(text: &str) -> BTreeSet<String> {
    let is_number = |token: &&str| token.starts_with(|first: char| first.is_ascii_digit());
    tokens(&text.replace("mm²", "mm")).split(' ').filter(is_number).map(str::to_owned).collect()
}

/// Whether the nearest table on one side of `line` is the sheet's.
fn is_on_sheet(sheet: &Sheet, line: u16) -> bool {
    let first_line = |printing: &Printing| *printing.lines().start();
    let in_text = tables::printings().filter(|printing| printing.sheet().text == sheet.text);
    let before = in_text.clone().filter(|printing| first_line(printing) <= line).max_by_key(first_line);
    let after = in_text.filter(|printing| first_line(printing) > line).min_by_key(first_line);
    let is_own = |printing: Printing| printing.sheet() == sheet;
    before.is_some_and(is_own) || after.is_some_and(is_own)
}
