//! `anchors audit`

use std::{io::Write, path::PathBuf};

use anchors_audit::{
    Audit, Detail, Explained, Manual, Outcome, data_sha256,
    pdf::{self, Expected, PdfReview},
};
use anchors_report::{
    format::{document::Document, join, printable},
    printed::find_text,
};
use anyhow::{Context, anyhow, bail};
use serde_json::{Value, json};

use crate::{Status, output};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
}

#[derive(clap::Args)]
pub struct Args {
    /// A PDF of one of the manual's texts, to compare its tables with; repeat for more. It needs poppler's pdftotext,
    /// and may have up to 50 MiB and 300 pages
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    pdf: Vec<PathBuf>,
    /// Which text a PDF is, where its tables do not show that: once, or once for each --pdf
    #[arg(long, value_name = "ID", requires = "pdf", value_parser = find_text)]
    text: Vec<&'static str>,
    /// A folder with the manual's extracted texts, to compare every cell with
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    manual: Option<PathBuf>,
    /// Also list each disagreement that an erratum explains, and each key that is an exception
    #[arg(long)]
    explained: bool,
    /// Output format; html is the reviewer's record
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Status> {
        let manual = self.manual.as_deref().map(Manual::read).transpose()?;
        let pdfs = self.review_pdfs()?;
        let mut audit = match &manual {
            Some(manual) => Audit::against_manual(manual)?,
            None => Audit::of_tables()?,
        };
        audit.pdfs = pdfs;

        match self.format {
            Format::Text => output::text(out, &self.document(&audit))?,
            Format::Json => output::json(out, self.json(&audit))?,
            Format::Html => {
                let page = audit.record(self.detail()).page_with_tables_command("anchors table --format html");
                out.write_all(page.as_bytes())?;
            }
        }
        Ok(Status::of(Some(audit.passes())))
    }

    fn detail(&self) -> Detail {
        if self.explained { Detail::Explained } else { Detail::Failures }
    }

    /// What `--text` says of each PDF.
    fn expected_texts(&self) -> anyhow::Result<Vec<Expected>> {
        let pdf_count = self.pdf.len();
        match self.text.as_slice() {
            [] => Ok(vec![Expected::AnyText; pdf_count]),
            texts if texts.len() == pdf_count => Ok(texts.iter().copied().map(Expected::Text).collect()),
            [text] => Ok(vec![Expected::TextIfInDoubt(text); pdf_count]),
            texts => bail!("give --text once, or once for each --pdf: here are {} for {pdf_count}", texts.len()),
        }
    }

    fn review_pdfs(&self) -> anyhow::Result<Vec<PdfReview>> {
        let mut pdfs = Vec::new();
        for (path, expected) in self.pdf.iter().zip(self.expected_texts()?) {
            let review = pdf::review(path, expected).map_err(with_remedy);
            pdfs.push(review.with_context(|| format!("cannot audit {}", printable(&path.to_string_lossy())))?);
        }
        for &text in &self.text {
            if pdfs.iter().all(|pdf| pdf.text != text) {
                bail!("none of the PDFs is {text}: they are {}", texts_of(&pdfs));
            }
        }
        Ok(pdfs)
    }

    fn document(&self, audit: &Audit) -> Document {
        let mut document = audit.summary(self.detail());
        if self.explained {
            document.section("Keys that do not follow from the print", &audit.exceptions);
        }
        for pdf in &audit.pdfs {
            pdf.add_to(&mut document);
        }
        document.heading(if audit.passes() { "The audit passes." } else { "The audit FAILS." });
        if !audit.pdfs.is_empty() {
            document.paragraph(format!(
                "The tables of {} were compared with a PDF. --format html lists what is left to check by eye.",
                texts_of(&audit.pdfs)
            ));
        } else if self.manual.is_none() {
            document.paragraph("The tables were not compared with the manual's text: that needs --manual or --pdf.");
        }
        document
    }

    fn json(&self, audit: &Audit) -> Value {
        let checks: Vec<_> = audit.outcomes.iter().map(|outcome| self.check_json(outcome)).collect();
        let pdfs: Vec<_> = audit.pdfs.iter().map(PdfReview::json).collect();
        json!({
            "ok": audit.passes(),
            "manual": self.manual.is_some(),
            "checks": checks,
            "exceptions": self.explained.then_some(&audit.exceptions),
            "data": { "version": env!("CARGO_PKG_VERSION"), "sha256": data_sha256() },
            "pdfs": pdfs,
        })
    }

    fn check_json(&self, outcome: &Outcome) -> Value {
        let finding_json = |each: &Explained| json!({ "erratum": each.erratum.id(), "finding": each.finding });
        let findings: Vec<_> = outcome.explained.iter().map(finding_json).collect();
        json!({
            "name": outcome.name,
            "rule": outcome.rule,
            "compared": outcome.compared,
            "explained": outcome.explained.len(),
            "findings": self.explained.then_some(findings),
            "failures": outcome.failures,
        })
    }
}

fn texts_of(pdfs: &[PdfReview]) -> String {
    join(pdfs.iter().map(|pdf| pdf.text), ", ")
}

/// Adds what to type, where that mends the error.
fn with_remedy(error: pdf::Error) -> anyhow::Error {
    match error {
        pdf::Error::PopplerMissing => anyhow!(
            "{error}. Install poppler: `apt install poppler-utils`, `brew install poppler`, \
             or on Windows `scoop install poppler`"
        ),
        pdf::Error::UnknownText => anyhow!("{error}. If it is part of one, name that with --text"),
        pdf::Error::SeveralTexts { .. } => anyhow!("{error}; name the one to audit with --text"),
        _ => error.into(),
    }
}
