//! The manual's tables as one page, laid out as printed.

use anchors::{
    Erratum, Sheet, Source,
    tables::{Cell, Merge, Printing},
};
use maud::{Markup, html};

use super::{
    parts,
    printed::{Entry, entries, errata_on},
    printed_view::View,
};
use crate::format::{
    html::{self, symbols},
    join,
};

/// The table that holds `source`, with its row marked, for a page whose class is `tables`. It has no ids and no links.
pub fn marked(source: Source) -> Option<Markup> {
    let view = View::at(source)?;
    let printing = view.printing()?;
    Some(html! {
        h3 { (symbols(printing.title())) }
        (captioned(printing, Some(&view)))
        @for erratum in errata_on(printing.sheet(), printing.lines()) {
            p.source { span class=(mark(erratum)) { (erratum.id()) } " " (symbols(erratum.fault())) " " (symbols(erratum.reading())) }
        }
    })
}

/// Every table, the printings of one, or the printing that a source names.
pub fn page(only: Option<&View>) -> String {
    let mut entries = entries();
    if let Some(view) = only {
        let (table, place) = (view.table(), view.printing().map(|printing| Entry::Printing(printing).place()));
        entries.retain(|entry| place.as_ref().is_none_or(|place| *place == entry.place()));
        entries.retain(|entry| matches!(entry, Entry::Printing(printing) if printing.table().id() == table.id()));
    }
    let of = |sheet: &'static Sheet| entries.iter().copied().filter(move |entry| entry.sheet() == sheet);
    let sheets: Vec<_> = Sheet::all().filter(|&sheet| of(sheet).next().is_some()).collect();
    let is_shown = |erratum: &&Erratum| {
        only.is_none()
            || entries.iter().any(|entry| errata_on(entry.sheet(), entry.lines()).any(|other| other == *erratum))
    };
    let title = only.map_or("Tables of Hilti's Anchor Fastening Technology Manual", |view| view.table().id());
    let body = html! {
        h1 { (title) }
        p {
            "Figures are as printed, with a point for the decimal comma. Each row starts with its line in the extracted text. "
            span.erratum { "Yellow" } " marks an erratum, and " span.erratum.unsafe { "red" } " one that is unsafe as printed."
        }
        nav {
            h2 { "Contents" }
            @for &sheet in &sheets {
                details {
                    summary { a href={ "#" (sheet.id) } { (sheet.title) } }
                    ul { @for entry in of(sheet) { li { a href={ "#" (entry.place()) } { (symbols(entry.title())) } } } }
                }
            }
            p { a href="#errata" { "Errata" } }
        }
        @for &sheet in &sheets {
            h2 id=(sheet.id) { (sheet.title) }
            p.source { "Approval: " (parts::approval(sheet)) }
            @for entry in of(sheet) { (section(entry, only)) }
        }
        (errata(Erratum::all().filter(is_shown)))
    };
    html::page(title, "tables", &body)
}

/// A heading and a table of errata, each with an id to link to.
pub(crate) fn errata(errata: impl Iterator<Item = &'static Erratum>) -> Markup {
    html! {
        h2 #errata { "Errata" }
        table.errata {
            tr { th { "Erratum" } th { "Lines" } th { "Fault and evidence" } th { "Reading" } }
            @for erratum in errata {
                tr id={ "erratum-" (erratum.id()) } {
                    td class=(mark(erratum)) { (erratum.id()) }
                    td { (erratum.sheet().text) ": " (join(erratum.lines(), " ")) }
                    td { (symbols(erratum.fault())) }
                    td { (symbols(erratum.reading())) }
                }
            }
        }
    }
}

/// The class that shows an erratum.
pub(crate) fn mark(erratum: &Erratum) -> &'static str {
    if erratum.is_unsafe() { "erratum unsafe" } else { "erratum" }
}

fn section(entry: Entry, view: Option<&View>) -> Markup {
    html! {
        h3 id=(entry.place()) { (symbols(entry.title())) }
        @match entry {
            Entry::Omission(omission) => p.source { (entry.place()) ". Left out. " (omission.reason()) },
            Entry::Printing(printing) => {
                (captioned(printing, view))
                @for erratum in errata_on(entry.sheet(), entry.lines()) {
                    p.source { a class=(mark(erratum)) href={ "#erratum-" (erratum.id()) } { (erratum.id()) } " " (symbols(erratum.reading())) }
                }
            }
        }
    }
}

fn captioned(printing: Printing, view: Option<&View>) -> Markup {
    html! {
        p.source { code { (printing.table().id()) } ", " (Entry::Printing(printing).place()) ". " (symbols(printing.notes())) }
        div.scroll { (grid(printing, view)) }
        @if let Some(legend) = view.and_then(|view| view.legend("▶")) { p.source { (legend) } }
    }
}

fn grid(printing: Printing, view: Option<&View>) -> Markup {
    let cells: Vec<Vec<_>> = printing.rows().map(|row| row.cells().collect()).collect();
    let columns = printing.table().columns();
    let has_labels = printing.rows().any(|row| !row.label().is_empty());
    html! {
        table {
            @if printing.rows().next().is_some_and(|row| !row.is_heading()) {
                tr { th.line {} @if has_labels { th {} } @for column in columns { th { (symbols(column.name)) } } }
            }
            @for (down, row) in printing.rows().enumerate() {
                @let in_label = errata_on(printing.sheet(), row.lines()).find(|&erratum| row.cells().all(|cell| cell.erratum() != Some(erratum)));
                @let class = format!("label {}", in_label.map_or("", mark));
                @let is_marked = view.is_some_and(|view| view.marks(row));
                tr class=[is_marked.then_some("marked")] aria-current=[is_marked.then_some("true")] {
                    td.line { @if is_marked { mark { "▶ " (row.source().line) } } @else { (row.source().line) } }
                    @if row.is_heading() && row.cells().all(|cell| cell.printed().is_empty()) {
                        th class=(class) colspan=(columns.len() + 1) { (symbols(row.label())) }
                    } @else {
                        @if has_labels && row.is_heading() { th class=(class) { (symbols(row.label())) } }
                        @else if has_labels { td class=(class) { (symbols(row.label())) } }
                        @for across in 0..columns.len() { (cell(&cells, down, across)) }
                    }
                }
            }
        }
    }
}

/// Nothing, for a cell that a neighbour spans. A cell spans across or down, never both, and never
/// over one with another erratum.
fn cell(cells: &[Vec<Cell>], down: usize, across: usize) -> Markup {
    let continues = |down: usize, across: usize, merge: Merge| {
        let from = if merge == Merge::Left {
            across.checked_sub(1).map(|left| (down, left))
        } else {
            down.checked_sub(1).map(|up| (up, across))
        };
        let get = |(down, across): (usize, usize)| cells.get(down).and_then(|row| row.get(across));
        get((down, across))
            .zip(from.and_then(get))
            .is_some_and(|(cell, from)| cell.merge() == Some(merge) && cell.erratum() == from.erratum())
    };
    let is_wide = |down: usize| continues(down, across, Merge::Left) || continues(down, across + 1, Merge::Left);
    let joins_above = |down: usize| continues(down, across, Merge::Above) && !is_wide(down) && !is_wide(down - 1);
    if continues(down, across, Merge::Left) || joins_above(down) {
        return html! {};
    }
    let span = |more: usize| (more > 0).then_some(more + 1);
    let columns = span((across + 1..).take_while(|&next| continues(down, next, Merge::Left)).count());
    let rows = span((down + 1..).take_while(|&next| joins_above(next)).count());
    let this = cells[down][across];
    let (class, hint) = (this.erratum().map(mark), this.erratum().map(Erratum::reading));
    html! {
        @if this.row().is_heading() {
            th colspan=[columns] rowspan=[rows] class=[class] { (symbols(this.printed())) }
        } @else {
            td colspan=[columns] rowspan=[rows] class=[class] title=[hint] { (symbols(this.printed())) }
        }
    }
}
