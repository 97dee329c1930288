//! What no program has checked, in the manual's order.

use anchors::{
    ConditionOfUse, Erratum,
    tables::{self, Printing, Row},
};
use maud::{Markup, html};

use super::{
    findings::{State, TableReview},
    record::{Part, Record},
};
use crate::{
    format::{html::symbols, join},
    printed::Entry,
};

/// One thing to look at.
struct Item {
    /// Its first line in the text, by which items are ordered.
    line: u16,
    source: String,
    pages: Vec<usize>,
    task: String,
}

/// `tables_command` is what the reviewer can run to print the tables.
pub fn section(record: &Record, tables_command: Option<&str>) -> Markup {
    let without_pdf = record.texts_without_pdf();
    let exceptions_of_no_table = record.exceptions_at(|place| tables::by_id(place).is_none());
    html! {
        h2 { "Left to check by eye" }
        p {
            "Sentences, footnotes, pictures and formulas outside the tables are not compared with a PDF, "
            "nor is a page's look with its text."
        }
        @if !without_pdf.is_empty() {
            p {
                "Every table of " (join(without_pdf, ", ")) " is left to compare with its PDF."
                @if let Some(command) = tables_command { " " code { (command) } " prints them." }
            }
        }
        @for part in record.parts() { (checklist(record, &part)) }
        h3 { "Keys of no one table that do not follow from the print" }
        ul { @for exception in exceptions_of_no_table { li { (symbols(exception)) } } }
    }
}

fn checklist(record: &Record, part: &Part) -> Markup {
    let mut items = entry_items(record, part);
    items.extend(erratum_items(part.text));
    items.extend(condition_items(part.text));
    items.sort_by_key(|item| item.line);
    html! {
        h3 { (part.text) }
        table {
            thead { tr { th {} th { "Source" } th { "Page" } th { "To check" } } }
            @for Item { source, pages, task, .. } in items {
                tr { td { "☐" } td.line { (source) } td { (join(pages, ", ")) } td { (symbols(&task)) } }
            }
            @if let Some(pdf) = part.pdf {
                @for line in &pdf.unaudited {
                    tr { td { "☐" } td {} td { (line.page) } td { "Figures that are not transcribed: " (line.text) } }
                }
                @for page in &pdf.blank_pages {
                    tr { td { "☐" } td {} td { (page) } td { "The page has no text." } }
                }
            }
        }
    }
}

/// One for each omission, and for each table that leaves something to check.
fn entry_items(record: &Record, part: &Part) -> Vec<Item> {
    let mut items = Vec::new();
    for entry in part.entries() {
        let review = part.review_of(entry);
        let tasks = match entry {
            Entry::Omission(omission) => vec![format!("Left out. {}", omission.reason())],
            Entry::Printing(printing) => tasks_of_table(record, printing, review),
        };
        if !tasks.is_empty() {
            items.push(Item {
                line: *entry.lines().start(),
                source: entry.place(),
                pages: review.map(TableReview::pages).unwrap_or_default(),
                task: format!("{}. {}", entry.title(), tasks.join(" ")),
            });
        }
    }
    items
}

fn tasks_of_table(record: &Record, printing: Printing, review: Option<&TableReview>) -> Vec<String> {
    let mut tasks = review.map(doubts).unwrap_or_default();
    if !printing.notes().is_empty() {
        tasks.push(format!("Its notes, reworded: {}", printing.notes()));
    }
    for exception in record.exceptions_at(|place| place == printing.table().id()) {
        tasks.push(format!("A key that does not follow from the print: {exception}"));
    }
    tasks
}

/// What the PDF left in doubt about a table.
fn doubts(review: &TableReview) -> Vec<String> {
    let is_found = review.state() != State::NotFound;
    let mut doubts = Vec::new();
    if review.state() != State::Confirmed {
        doubts.push("It is not confirmed.".to_owned());
    }
    if is_found && !review.is_in_order {
        doubts.push("It is out of the manual's order: is it on the right sheet?".to_owned());
    }
    if is_found && !review.has_title {
        doubts.push("Its title was not found over it.".to_owned());
    }
    if review.has_unchecked_columns {
        doubts.push("Which columns its merged and blank cells cover.".to_owned());
    }
    doubts
}

/// One for each line of an erratum that is in no row of a table, and so is compared with no PDF.
fn erratum_items(text: &str) -> Vec<Item> {
    let printings = tables::printings().filter(|printing| printing.sheet().text == text);
    let lines_of_rows: Vec<_> = printings.flat_map(Printing::rows).flat_map(Row::lines).collect();
    let mut items = Vec::new();
    for erratum in Erratum::all().filter(|erratum| erratum.sheet().text == text) {
        for &line in erratum.lines().iter().filter(|line| !lines_of_rows.contains(line)) {
            let task = format!("That the PDF has the fault of erratum {}.", erratum.id());
            items.push(Item { line, source: format!("{text}:{line}"), pages: Vec::new(), task });
        }
    }
    items
}

fn condition_items(text: &str) -> Vec<Item> {
    let conditions = ConditionOfUse::all().filter(|condition| condition.source().sheet.text == text);
    let item = |condition: ConditionOfUse| Item {
        line: condition.source().line,
        source: condition.source().to_string(),
        pages: Vec::new(),
        task: format!("A condition of use, reworded: {}", condition.text()),
    };
    conditions.map(item).collect()
}
