//! An audit as a document, and as the reviewer's record.

use anchors_report::{
    format::document::{Document, Table},
    review::Record,
};

use crate::{audit::Audit, checksum::data_sha256, outcome::Explained};

/// Which disagreements a summary lists.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// Those that fail the audit.
    Failures,
    /// Also those that an erratum explains.
    Explained,
}

impl Audit {
    /// A table of the checks, and lists of their disagreements. It leaves out the PDFs.
    pub fn summary(&self, detail: Detail) -> Document {
        let mut table = Table::with_header(&["Check", "Compared", "Errata", "Failed", "Rule"], 1..=3);
        let mut explained = Vec::new();
        let mut failures = Vec::new();
        for outcome in &self.outcomes {
            table.push([
                outcome.name,
                &outcome.compared.to_string(),
                &outcome.explained.len().to_string(),
                &outcome.failures.len().to_string(),
                outcome.rule,
            ]);
            for Explained { erratum, finding } in &outcome.explained {
                explained.push(format!("{}: {finding}", erratum.id()));
            }
            for failure in &outcome.failures {
                failures.push(format!("{}: {failure}", outcome.name));
            }
        }

        let mut document = Document::default();
        document.table(table);
        if detail == Detail::Explained {
            document.section("Explained by errata", explained);
        }
        document.section("Failures", failures);
        document
    }

    /// The reviewer's record. [`Record::page`] writes it as HTML.
    pub fn record(&self, detail: Detail) -> Record<'_> {
        let extracts = self.extracts.iter().map(|extract| (extract.path.display().to_string(), extract.sha256.clone()));
        let exceptions = self.exceptions.iter().map(|exception| (exception.place.clone(), exception.to_string()));
        Record {
            passes: self.passes(),
            data_sha256: data_sha256(),
            pdfs: &self.pdfs,
            extracts: extracts.collect(),
            checks: self.summary(detail),
            exceptions: exceptions.collect(),
        }
    }
}
