//! What no program has checked, in the manual's order.

use anchors::{
    ConditionOfUse, Erratum,
    tables::{self, Printing},
};
use maud::{Markup, html};

use super::{PdfReview, Record, State, TableReview, record::reviewed};
use crate::{
    format::{html::symbols, join},
    printed::Entry,
};

/// One thing to look at.
struct Item {
    line: u16,
    source: String,
    pages: Vec<usize>,
    task: String,
}

pub fn section(record: &Record) -> Markup {
    let is_of_no_table = |(place, _): &&(String, String)| tables::by_id(place).is_none();
    html! {
        h2 { "Left to check by eye" }
        p { "Sentences, footnotes, pictures and formulas outside the tables are not compared with a PDF, nor is a page's look with its text." }
        @if !record.unaudited().is_empty() {
            p { "Every table of " (join(record.unaudited(), ", ")) " is left to compare with its PDF. " code { "anchors table --format html" } " prints them." }
        }
        @for (text, pdf) in record.parts() {
            h3 { (text) }
            table {
                thead { tr { th {} th { "Source" } th { "Page" } th { "To check" } } }
                @for Item { source, pages, task, .. } in items(record, text, pdf) {
                    tr { td { "☐" } td.line { (source) } td { (join(pages, ", ")) } td { (symbols(&task)) } }
                }
                @for line in pdf.iter().flat_map(|pdf| &pdf.unaudited) {
                    tr { td { "☐" } td {} td { (line.page) } td { "Figures that are not transcribed: " (line.text) } }
                }
                @for page in pdf.iter().flat_map(|pdf| &pdf.blank_pages) {
                    tr { td { "☐" } td {} td { (page) } td { "The page has no text." } }
                }
            }
        }
        h3 { "Keys of no one table that do not follow from the print" }
        ul { @for (_, exception) in record.exceptions.iter().filter(is_of_no_table) { li { (symbols(exception)) } } }
    }
}

fn items(record: &Record, text: &str, pdf: Option<&PdfReview>) -> Vec<Item> {
    let (mut items, mut rows) = (Vec::new(), Vec::new());
    for (entry, review) in reviewed(text, pdf) {
        let tasks = match entry {
            Entry::Omission(omission) => vec![format!("Left out. {}", omission.reason())],
            Entry::Printing(printing) => {
                rows.extend(printing.rows().flat_map(|row| row.lines()));
                tasks(record, printing, review)
            }
        };
        if !tasks.is_empty() {
            let (pages, task) =
                (review.map_or_else(Vec::new, TableReview::pages), format!("{}. {}", entry.title(), tasks.join(" ")));
            items.push(Item { line: *entry.lines().start(), source: entry.place(), pages, task });
        }
    }
    for erratum in Erratum::all().filter(|erratum| erratum.sheet().text == text) {
        items.extend(erratum.lines().iter().filter(|line| !rows.contains(line)).map(|&line| {
            let task = format!("That the PDF has the fault of erratum {}.", erratum.id());
            Item { line, source: format!("{text}:{line}"), pages: Vec::new(), task }
        }));
    }
    items.extend(ConditionOfUse::all().filter(|condition| condition.source().sheet.text == text).map(|condition| {
        let (source, task) = (condition.source(), format!("A condition of use, reworded: {}", condition.text()));
        Item { line: source.line, source: source.to_string(), pages: Vec::new(), task }
    }));
    items.sort_by_key(|item| item.line);
    items
}

fn tasks(record: &Record, printing: Printing, review: Option<&TableReview>) -> Vec<String> {
    let mut tasks = Vec::new();
    if let Some(review) = review {
        let is_found = review.state() != State::NotFound;
        let doubts = [
            (review.state() != State::Confirmed, "It is not confirmed."),
            (is_found && !review.is_in_order, "It is out of the manual's order: is it on the right sheet?"),
            (is_found && !review.has_title, "Its title was not found over it."),
            (review.has_unchecked_columns, "Which columns its merged and blank cells cover."),
        ];
        tasks.extend(doubts.iter().filter(|(holds, _)| *holds).map(|(_, task)| (*task).to_owned()));
    }
    if !printing.notes().is_empty() {
        tasks.push(format!("Its notes, reworded: {}", printing.notes()));
    }
    let exceptions = record.exceptions.iter().filter(|(place, _)| place == printing.table().id());
    tasks.extend(exceptions.map(|(_, exception)| format!("A key that does not follow from the print: {exception}")));
    tasks
}
