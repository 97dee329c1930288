//! A page of tables, with its contents and the notes round each table.

use anchors::{Erratum, Sheet, Source, tables::Printing};
use maud::{Markup, html};

use super::{
    errata::{errata, mark},
    grid::grid,
};
use crate::{
    format::html::{self, symbols},
    parts,
    printed::{
        entry::{Entry, entries, errata_on},
        view::View,
    },
};

/// The table that holds `source`, with its row marked, for a page whose class is `tables`. It has no ids and no links.
pub fn marked(source: Source) -> Option<Markup> {
    let view = View::at(source)?;
    let printing = view.printing()?;
    Some(html! {
        h3 { (symbols(printing.title())) }
        (captioned(printing, Some(&view)))
        @for erratum in errata_on(printing.sheet(), printing.lines()) {
            p.source {
                span class=(mark(erratum)) { (erratum.id()) }
                " " (symbols(erratum.fault()))
                " " (symbols(erratum.reading()))
            }
        }
    })
}

/// Every table, the printings of one, or the printing that a source names.
pub fn page(only: Option<&View>) -> String {
    let mut entries = entries();
    let mut listed_errata: Vec<_> = Erratum::all().collect();
    let mut title = "Tables of Hilti's Anchor Fastening Technology Manual";
    if let Some(view) = only {
        entries.retain(|&entry| is_in_view(entry, view));
        let on_entries: Vec<_> = entries.iter().flat_map(|entry| errata_on(entry.sheet(), entry.lines())).collect();
        listed_errata.retain(|erratum| on_entries.contains(erratum));
        title = view.table().id();
    }
    let chapters = chapters(&entries);
    let body = html! {
        h1 { (title) }
        p {
            "Figures are as printed, with a point for the decimal comma. "
            "Each row starts with its line in the extracted text. "
            span.erratum { "Yellow" } " marks an erratum, and "
            span.erratum.unsafe { "red" } " one that is unsafe as printed."
        }
        (contents(&chapters))
        @for &Chapter { sheet, entries } in &chapters {
            h2 id=(sheet.id) { (sheet.title) }
            p.source { "Approval: " (parts::approval(sheet)) }
            @for &entry in entries { (section(entry, only)) }
        }
        (errata(listed_errata.into_iter()))
    };
    html::page(title, "tables", &body)
}

fn is_in_view(entry: Entry, view: &View) -> bool {
    let Entry::Printing(printing) = entry else { return false };
    let is_at_place = view.printing().is_none_or(|named| Entry::Printing(named).place() == entry.place());
    printing.table().id() == view.table().id() && is_at_place
}

/// The entries of one sheet.
struct Chapter<'a> {
    sheet: &'static Sheet,
    entries: &'a [Entry],
}

/// `entries` are in the manual's order.
fn chapters(entries: &[Entry]) -> Vec<Chapter<'_>> {
    let by_sheet = entries.chunk_by(|entry, next| entry.sheet() == next.sheet());
    by_sheet.map(|entries| Chapter { sheet: entries[0].sheet(), entries }).collect()
}

fn contents(chapters: &[Chapter<'_>]) -> Markup {
    html! {
        nav {
            h2 { "Contents" }
            @for &Chapter { sheet, entries } in chapters {
                details {
                    summary { a href={ "#" (sheet.id) } { (sheet.title) } }
                    ul { @for entry in entries { li { a href={ "#" (entry.place()) } { (symbols(entry.title())) } } } }
                }
            }
            p { a href="#errata" { "Errata" } }
        }
    }
}

fn section(entry: Entry, view: Option<&View>) -> Markup {
    html! {
        h3 id=(entry.place()) { (symbols(entry.title())) }
        @match entry {
            Entry::Omission(omission) => p.source { (entry.place()) ". Left out. " (omission.reason()) },
            Entry::Printing(printing) => {
                (captioned(printing, view))
                @for erratum in errata_on(entry.sheet(), entry.lines()) {
                    p.source {
                        a class=(mark(erratum)) href={ "#erratum-" (erratum.id()) } { (erratum.id()) }
                        " " (symbols(erratum.reading()))
                    }
                }
            }
        }
    }
}

fn captioned(printing: Printing, view: Option<&View>) -> Markup {
    html! {
        p.source {
            code { (printing.table().id()) }
            ", " (Entry::Printing(printing).place())
            ". " (symbols(printing.notes()))
        }
        div.scroll { (grid(printing, view)) }
        @if let Some(legend) = view.and_then(|view| view.legend("▶")) { p.source { (legend) } }
    }
}
