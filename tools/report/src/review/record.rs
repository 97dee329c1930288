//! The reviewer's record: one page to print, work through and sign.

use anchors::Erratum;
use maud::{Markup, html};

use super::{PdfReview, State, TableReview, by_eye};
use crate::{
    format::{
        document::Document,
        html::{self, symbols},
        join,
    },
    printed::{Entry, entries, errata_on},
    printed_html,
    printed_view::texts,
};

/// Everything that one audit did.
pub struct Record<'a> {
    /// Whether all of it passed.
    pub passes: bool,
    /// The checksum of the compiled tables and errata.
    pub data_sha256: &'a str,
    /// The PDFs audited.
    pub pdfs: &'a [PdfReview],
    /// The extracted texts audited, each with its checksum.
    pub extracts: Vec<(String, String)>,
    /// The other checks, and their failures.
    pub checks: Document,
    /// Each key that does not follow from the print: its table or file, and a sentence.
    pub exceptions: Vec<(String, String)>,
}

impl Record<'_> {
    /// The texts that it covers in the manual's order, each with its PDF. Without any PDF it covers all.
    pub(super) fn parts(&self) -> Vec<(&'static str, Option<&PdfReview>)> {
        let of = |text| self.pdfs.iter().filter(move |pdf| pdf.text == text).map(move |pdf| (text, Some(pdf)));
        texts().into_iter().flat_map(|text| of(text).chain(self.pdfs.is_empty().then_some((text, None)))).collect()
    }

    /// The texts for which no PDF was given.
    pub(super) fn unaudited(&self) -> Vec<&'static str> {
        texts().into_iter().filter(|&text| self.pdfs.iter().all(|pdf| pdf.text != text)).collect()
    }

    /// The page.
    pub fn page(&self) -> String {
        let parts = self.parts();
        let is_covered = |erratum: &&Erratum| parts.iter().any(|&(text, _)| text == erratum.sheet().text);
        let body = html! {
            h1 { "Audit record" }
            p.verdict.passes[self.passes].fails[!self.passes] {
                @if self.passes { "The audit passes." } @else { "The audit FAILS." }
                @if !self.unaudited().is_empty() { " Not compared with a PDF: " (join(self.unaudited(), ", ")) "." }
            }
            table {
                tr { th { "What" } th { "Which" } th { "SHA-256" } }
                tr { td { "Data" } td { "Version " (env!("CARGO_PKG_VERSION")) } td { code { (self.data_sha256) } } }
                @for pdf in self.pdfs {
                    tr { td { "PDF of " (pdf.text) } td { (pdf.file) ", pages 1 to " (pdf.pages) } td { code { (pdf.sha256) } } }
                }
                @for (file, sha256) in &self.extracts { tr { td { "Extracted text" } td { (file) } td { code { (sha256) } } } }
            }
            @for &(text, pdf) in &parts { (tables(text, pdf)) }
            h2 { "Checks of the data" }
            (html::blocks(&self.checks))
            (printed_html::errata(Erratum::all().filter(is_covered)))
            (by_eye::section(self))
            p { "Reviewer: ______________________________ Date: ______________" }
        };
        html::page("Audit record", "tables record", &body)
    }
}

/// The entries of a text, each with what its PDF showed.
pub(super) fn reviewed<'a>(
    text: &str,
    pdf: Option<&'a PdfReview>,
) -> impl Iterator<Item = (Entry, Option<&'a TableReview>)> {
    let review = move |entry: Entry| pdf?.tables.iter().find(|table| table.printing.lines() == entry.lines());
    entries().into_iter().filter(move |entry| entry.sheet().text == text).map(move |entry| (entry, review(entry)))
}

fn tables(text: &str, pdf: Option<&PdfReview>) -> Markup {
    html! {
        h2 { "Tables of " (text) }
        @if let Some(pdf) = pdf {
            p { (pdf.file) ". " (pdf.summary()) }
            @for fault in pdf.other_faults() { p.fails { (fault) } }
        }
        table {
            thead { tr { @for name in ["Table", "Title", "Source", "Page", "Rows confirmed", "State", "Errata"] { th { (name) } } } }
            @for (entry, review) in reviewed(text, pdf) {
                @if let Entry::Printing(printing) = entry {
                    @let faults = review.map_or_else(Vec::new, TableReview::faults);
                    tr {
                        td { (printing.table().id()) }
                        td { (symbols(entry.title())) }
                        td.line { (entry.place()) }
                        @if let Some(review) = review {
                            td { (join(review.pages(), ", ")) }
                            td { (review.tally()) }
                            @if review.state() == State::Confirmed { td.passes { (review.state()) } }
                            @else { td.fails { strong { (review.state()) } } }
                        } @else { td {} td {} td { "not checked" } }
                        td {
                            @for erratum in errata_on(entry.sheet(), entry.lines()) {
                                a class=(printed_html::mark(erratum)) href={ "#erratum-" (erratum.id()) } { (erratum.id()) } " "
                            }
                        }
                    }
                    @for fault in faults { tr { td.fails colspan="7" { (fault) } } }
                }
            }
        }
    }
}
