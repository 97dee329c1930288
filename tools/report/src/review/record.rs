//! What goes into the reviewer's record.

use super::findings::{PdfReview, TableReview};
use crate::{
    format::document::Document,
    printed::{Entry, entries},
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
    /// The extracted texts audited: each one's path, and its checksum.
    pub extracts: Vec<(String, String)>,
    /// The other checks, and their failures.
    pub checks: Document,
    /// Each key that does not follow from the print: its table or file, and a sentence.
    pub exceptions: Vec<(String, String)>,
}

/// One text that a record covers, and the PDF that it was compared with.
pub(super) struct Part<'a> {
    pub text: &'static str,
    pub pdf: Option<&'a PdfReview>,
}

impl Record<'_> {
    /// One for each PDF, in the manual's order. Without any PDF, one for each text.
    pub(super) fn parts(&self) -> Vec<Part<'_>> {
        let mut parts = Vec::new();
        for text in texts() {
            if self.pdfs.is_empty() {
                parts.push(Part { text, pdf: None });
            }
            for pdf in self.pdfs.iter().filter(|pdf| pdf.text == text) {
                parts.push(Part { text, pdf: Some(pdf) });
            }
        }
        parts
    }

    pub(super) fn texts_without_pdf(&self) -> Vec<&'static str> {
        texts().into_iter().filter(|&text| self.pdfs.iter().all(|pdf| pdf.text != text)).collect()
    }

    /// The sentences of the exceptions whose table or file `is_wanted`.
    pub(super) fn exceptions_at(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<&str> {
        self.exceptions.iter().filter(|(place, _)| is_wanted(place)).map(|(_, sentence)| sentence.as_str()).collect()
    }
}

impl Part<'_> {
    /// The tables and omissions of its text.
    pub fn entries(&self) -> Vec<Entry> {
        entries().into_iter().filter(|entry| entry.sheet().text == self.text).collect()
    }

    /// What the PDF showed of an entry, if there is a PDF and the entry is a table.
    pub fn review_of(&self, entry: Entry) -> Option<&TableReview> {
        self.pdf?.tables.iter().find(|table| table.printing.lines() == entry.lines())
    }
}
