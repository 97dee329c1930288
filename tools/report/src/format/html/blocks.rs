//! A document's blocks as HTML.

use anchors::Sheet;
use maud::{Markup, html};

use super::symbols::symbols;
use crate::format::document::{Block, Document, Table};

/// A document as the content of a page.
pub fn blocks(document: &Document) -> Markup {
    html! {
        @for block in &document.0 {
            @match block {
                Block::Heading(text) => h2 { (symbols(text)) },
                Block::Subheading(text) => h3 { (symbols(text)) },
                Block::Paragraph(text) => p { (symbols(text)) },
                Block::Source(text) => p.source { (symbols(text)) },
                Block::List(items) => ul { @for item in items { li { (symbols(item)) } } },
                Block::Table(rows) => (table(rows, |_, _| None)),
            }
        }
    }
}

/// A table. `link` may give the cell at a row and a column an address to lead to.
pub fn table(table: &Table, link: impl Fn(usize, usize) -> Option<String>) -> Markup {
    let is_working = table.header.is_empty() && !table.numeric.is_empty();
    let bar_follows = |column: usize| !table.bars.is_empty() && table.numeric.last() == Some(&column);
    html! {
        table.working[is_working].wide[table.header.len() > 3] {
            @if !table.header.is_empty() {
                tr {
                    @for (column, name) in table.header.iter().enumerate() {
                        th.number[table.numeric.contains(&column)] { (symbols(name)) }
                        @if bar_follows(column) { td.bar {} }
                    }
                }
            }
            @for (row, cells) in table.rows.iter().enumerate() {
                tr {
                    @for (column, text) in cells.iter().enumerate() {
                        td.number[table.numeric.contains(&column)] {
                            @match link(row, column) {
                                Some(address) => a href=(address) { (text) },
                                None => (cell(text)),
                            }
                        }
                        @if bar_follows(column) {
                            td.bar { @if let Some(&utilisation) = table.bars.get(row) { (bar(utilisation)) } }
                        }
                    }
                }
            }
        }
    }
}

/// A cell that starts with a line of the manual cites it. A line of a user's file stays as it is.
fn cell(text: &str) -> Markup {
    let (start, rest) = text.split_at(text.find(',').unwrap_or(text.len()));
    if is_source(start) {
        html! { cite { (start) } (symbols(rest)) }
    } else if ends_in_line(text) {
        html! { (text) }
    } else {
        symbols(text)
    }
}

/// Whether `text` names a line of the manual, as `hst-2013:281` does.
fn is_source(text: &str) -> bool {
    let Some((name, line)) = text.split_once(':') else { return false };
    line.parse::<u16>().is_ok() && Sheet::all().any(|sheet| sheet.text == name)
}

/// Whether `text` has the form of `re_500.csv:14`, in which `_` marks no subscript.
fn ends_in_line(text: &str) -> bool {
    text.rsplit_once(':').is_some_and(|(_, line)| line.parse::<u16>().is_ok())
}

/// A utilisation as a bar. A screen reader passes over it, since the figure beside it says the same.
fn bar(utilisation: f32) -> Markup {
    let percent = (100.0 * utilisation.min(1.0)).round();
    html! { div.over[utilisation > 1.0] aria-hidden="true" { div style={ "width:" (percent) "%" } {} } }
}
