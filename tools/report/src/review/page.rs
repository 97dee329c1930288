//! The reviewer's record as one page to print, work through and sign.

use anchors::{Erratum, tables::Printing};
use maud::{Markup, html};

use super::{
    by_eye,
    findings::{State, TableReview},
    record::{Part, Record},
};
use crate::{
    format::{
        html::{self, symbols},
        join,
    },
    printed::{Entry, errata_on},
    printed_html,
};

const COLUMNS: [&str; 7] = ["Table", "Title", "Source", "Page", "Rows confirmed", "State", "Errata"];

impl Record<'_> {
    /// The page.
    pub fn page(&self) -> String {
        self.render(None)
    }

    /// The page, which also tells the reviewer that `command` prints the tables that are left to compare by eye.
    pub fn page_with_tables_command(&self, command: &str) -> String {
        self.render(Some(command))
    }

    fn render(&self, tables_command: Option<&str>) -> String {
        let parts = self.parts();
        let is_covered = |erratum: &&Erratum| parts.iter().any(|part| part.text == erratum.sheet().text);
        let body = html! {
            h1 { "Audit record" }
            (self.verdict())
            (self.checksums())
            @for part in &parts { (tables(part)) }
            h2 { "Checks of the data" }
            (html::blocks(&self.checks))
            (printed_html::errata(Erratum::all().filter(is_covered)))
            (by_eye::section(self, tables_command))
            p { "Reviewer: ______________________________ Date: ______________" }
        };
        html::page("Audit record", "tables record", &body)
    }

    fn verdict(&self) -> Markup {
        let without_pdf = self.texts_without_pdf();
        html! {
            p.verdict.passes[self.passes].fails[!self.passes] {
                @if self.passes { "The audit passes." } @else { "The audit FAILS." }
                @if !without_pdf.is_empty() { " Not compared with a PDF: " (join(without_pdf, ", ")) "." }
            }
        }
    }

    fn checksums(&self) -> Markup {
        html! {
            table {
                tr { th { "What" } th { "Which" } th { "SHA-256" } }
                tr {
                    td { "Data" }
                    td { "Version " (env!("CARGO_PKG_VERSION")) }
                    td { code { (self.data_sha256) } }
                }
                @for pdf in self.pdfs {
                    tr {
                        td { "PDF of " (pdf.text) }
                        td { (pdf.file) ", pages 1 to " (pdf.pages) }
                        td { code { (pdf.sha256) } }
                    }
                }
                @for (file, sha256) in &self.extracts {
                    tr {
                        td { "Extracted text" }
                        td { (file) }
                        td { code { (sha256) } }
                    }
                }
            }
        }
    }
}

fn tables(part: &Part) -> Markup {
    html! {
        h2 { "Tables of " (part.text) }
        @if let Some(pdf) = part.pdf {
            p { (pdf.file) ". " (pdf.summary()) }
            @for fault in pdf.other_faults() { p.fails { (fault) } }
        }
        table {
            thead { tr { @for name in COLUMNS { th { (name) } } } }
            @for entry in part.entries() {
                @if let Entry::Printing(printing) = entry { (rows_of_table(printing, part.review_of(entry))) }
            }
        }
    }
}

/// One row for the table, and one under it for each of its faults.
fn rows_of_table(printing: Printing, review: Option<&TableReview>) -> Markup {
    let entry = Entry::Printing(printing);
    let faults = review.map(TableReview::faults).unwrap_or_default();
    html! {
        tr {
            td { (printing.table().id()) }
            td { (symbols(entry.title())) }
            td.line { (entry.place()) }
            @match review {
                Some(review) => (result_cells(review)),
                None => { td {} td {} td { "not checked" } }
            }
            td {
                @for erratum in errata_on(entry.sheet(), entry.lines()) {
                    a class=(printed_html::mark(erratum)) href={ "#erratum-" (erratum.id()) } { (erratum.id()) } " "
                }
            }
        }
        @for fault in faults { tr { td.fails colspan=(COLUMNS.len()) { (fault) } } }
    }
}

fn result_cells(review: &TableReview) -> Markup {
    let state = review.state();
    html! {
        td { (join(review.pages(), ", ")) }
        td { (review.tally()) }
        @if state == State::Confirmed { td.passes { (state) } } @else { td.fails { strong { (state) } } }
    }
}
