//! From the text to the tables: each line of figures belongs to a table.

use std::{collections::HashSet, ops::RangeInclusive};

use anchors::tables;
use anchors_report::format::quoted;

use crate::{
    manual::{Line, Manual, fields},
    outcome::Outcome,
};

/// A line that only spaces divide is a table's if it ends in this many figures.
const FIGURES_OF_A_ROW: usize = 3;

/// Lines, each by its text's name and its number.
#[derive(Default)]
struct LineSet(HashSet<(&'static str, usize)>);

impl LineSet {
    fn add(&mut self, text: &'static str, numbers: RangeInclusive<u16>) {
        self.0.extend(numbers.map(|number| (text, usize::from(number))));
    }

    fn has(&self, line: &Line) -> bool {
        self.0.contains(&(line.text, line.number))
    }
}

pub fn check(manual: &Manual) -> Outcome {
    let mut in_rows = LineSet::default();
    let mut in_tables = LineSet::default();
    for printing in tables::printings() {
        let text = printing.sheet().text;
        in_tables.add(text, printing.lines());
        for row in printing.rows() {
            in_rows.add(text, row.lines());
        }
    }
    let mut omitted = LineSet::default();
    for omission in tables::omissions() {
        omitted.add(omission.sheet().text, omission.lines());
    }

    let mut outcome =
        Outcome::new("coverage", "each table line of the text is a row of a table, or an omission with a reason");
    for line in manual.lines().filter(|line| is_table_line(line.content)) {
        // A shared factor table keeps one label for each row, and a sheet may print a second below it.
        let is_second_label = in_tables.has(&line) && is_bare_label(line.content);
        let is_covered = in_rows.has(&line) || omitted.has(&line) || is_second_label;
        outcome.require(is_covered, || {
            format!("{}:{} belongs to no table: {}", line.text, line.number, quoted(line.content))
        });
    }
    outcome
}

fn is_table_line(line: &str) -> bool {
    if fields(line).is_some() {
        // A rule under a heading, or an empty row, says nothing.
        return line.contains(char::is_alphanumeric);
    }
    let closing_figures = line.split_whitespace().rev().take_while(|word| is_figure(word)).count();
    closing_figures >= FIGURES_OF_A_ROW
}

/// A number, a range, a dash or a size such as `M12`.
fn is_figure(word: &str) -> bool {
    word.trim_start_matches('M').chars().all(|char| matches!(char, '0'..='9' | ',' | '.' | '-'))
}

/// Whether every field but the first is empty.
fn is_bare_label(line: &str) -> bool {
    let Some(fields) = fields(line) else { return false };
    fields.iter().skip(1).all(|field| field.trim().is_empty())
}
