//! From the text to the tables: each line of figures belongs to a table.

use std::collections::HashSet;

use anchors::tables;

use super::{Manual, Outcome, manual::fields};
use anchors_report::format::quoted;

pub fn check(manual: &Manual) -> Outcome {
    let mut outcome =
        Outcome::new("coverage", "each table line of the text is a row of a table, or an omission with a reason");
    let (mut claimed, mut inside) = (HashSet::new(), HashSet::new());
    for printing in tables::printings() {
        let text = printing.sheet().text;
        claimed.extend(printing.rows().flat_map(|row| row.lines()).map(|line| (text, usize::from(line))));
        inside.extend(printing.lines().map(|line| (text, usize::from(line))));
    }
    for omission in tables::omissions() {
        claimed.extend(omission.lines().map(|line| (omission.sheet().text, usize::from(line))));
    }
    for (&text, lines) in &manual.0 {
        for (number, line) in (1..).zip(lines).filter(|(_, line)| is_table_line(line)) {
            let belongs =
                claimed.contains(&(text, number)) || (inside.contains(&(text, number)) && is_bare_label(line));
            outcome.require(belongs, || format!("{text}:{number} belongs to no table: {}", quoted(line)));
        }
    }
    outcome
}

fn is_table_line(line: &str) -> bool {
    let is_figure =
        |word: &&str| word.trim_start_matches('M').bytes().all(|byte| byte.is_ascii_digit() || b",.-".contains(&byte));
    match fields(line) {
        // A rule under a heading, or an empty row, says nothing.
        Some(_) => line.contains(char::is_alphanumeric),
        None => line.split_whitespace().rev().take_while(is_figure).count() >= 3,
    }
}

/// A shared factor table keeps one label for each row, and a sheet may print a second below it.
fn is_bare_label(line: &str) -> bool {
    fields(line).is_some_and(|fields| fields.iter().skip(1).all(|field| field.trim().is_empty()))
}
