//! `anchors audit`

use std::{
    fs,
    io::Write,
    path::{Path, PathBuf},
};

use anchors::{Erratum, tables};
use anyhow::{Context, bail};
use serde_json::json;

use crate::{Status, output};
use anchors_audit::{
    Exception, Manual, Outcome,
    pdf::{self, Named, sha256},
};
use anchors_report::{
    format::{
        document::{Document, Table},
        join, json, printable,
    },
    printed,
    printed_view::{View, text_named, texts},
    review::{PdfReview, Record},
};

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
    #[arg(long, value_name = "ID", requires = "pdf", value_parser = text_named)]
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
        let pdfs = &self.pdfs()?;
        let outcomes = anchors_audit::run(manual.as_ref())?;
        let passes = outcomes.iter().all(|outcome| outcome.failures.is_empty()) && pdfs.iter().all(PdfReview::passes);
        match self.format {
            Format::Text => output::text(out, &self.document(&outcomes, pdfs, passes)?),
            Format::Json => output::json(
                out,
                json!({
                    "ok": passes,
                    "manual": manual.is_some(),
                    "checks": outcomes.iter().map(|outcome| self.json(outcome)).collect::<Vec<_>>(),
                    "exceptions": self.explained.then(Exception::all).transpose()?,
                    "data": { "version": env!("CARGO_PKG_VERSION"), "sha256": data_sha256() },
                    "pdfs": pdfs.iter().map(PdfReview::json).collect::<Vec<_>>(),
                }),
            ),
            Format::Html => {
                let extracts = self.manual.as_deref().map_or(Ok(Vec::new()), extracts)?;
                let exceptions = Exception::all()?.iter().map(|key| (key.place.clone(), key.to_string())).collect();
                let checks = self.checks(&outcomes);
                let record = Record { passes, data_sha256: &data_sha256(), pdfs, extracts, checks, exceptions };
                out.write_all(record.page().as_bytes())
            }
        }?;
        Ok(Status::of(Some(passes)))
    }

    fn pdfs(&self) -> anyhow::Result<Vec<PdfReview>> {
        let named: Vec<_> = match self.text[..] {
            [] => vec![Named::Not; self.pdf.len()],
            _ if self.text.len() == self.pdf.len() => self.text.iter().copied().map(Named::Is).collect(),
            [text] => vec![Named::Else(text); self.pdf.len()],
            _ => bail!("give --text once, or once for each --pdf: here are {} for {}", self.text.len(), self.pdf.len()),
        };
        let review = |(path, named): (&PathBuf, Named)| {
            pdf::review(path, named).with_context(|| format!("cannot audit {}", printable(&path.to_string_lossy())))
        };
        let pdfs = self.pdf.iter().zip(named).map(review).collect::<anyhow::Result<Vec<_>>>()?;
        if let Some(text) = self.text.iter().find(|&&text| pdfs.iter().all(|pdf| pdf.text != text)) {
            bail!("none of the PDFs is {text}: they are {}", join(pdfs.iter().map(|pdf| pdf.text), ", "));
        }
        Ok(pdfs)
    }

    fn document(&self, outcomes: &[Outcome], pdfs: &[PdfReview], passes: bool) -> anyhow::Result<Document> {
        let mut document = self.checks(outcomes);
        if self.explained {
            document.section("Keys that do not follow from the print", Exception::all()?);
        }
        pdfs.iter().for_each(|pdf| pdf.add_to(&mut document));
        document.heading(if passes { "The audit passes." } else { "The audit FAILS." });
        if !pdfs.is_empty() {
            let texts = join(pdfs.iter().map(|pdf| pdf.text), ", ");
            document.paragraph(format!(
                "The tables of {texts} were compared with a PDF. --format html lists what is left to check by eye."
            ));
        } else if self.manual.is_none() {
            document.paragraph("The tables were not compared with the manual's text: that needs --manual or --pdf.");
        }
        Ok(document)
    }

    fn checks(&self, outcomes: &[Outcome]) -> Document {
        let (mut document, mut table) =
            (Document::default(), Table::with_header(&["Check", "Compared", "Errata", "Failed", "Rule"], 1..=3));
        for Outcome { name, rule, compared, explained, failures } in outcomes {
            table.push([name, &*compared.to_string(), &explained.len().to_string(), &failures.len().to_string(), rule]);
        }
        document.table(table);
        if self.explained {
            let explained = outcomes.iter().flat_map(|outcome| &outcome.explained);
            document.section(
                "Explained by errata",
                explained.map(|(erratum, finding)| format!("{}: {finding}", erratum.id())),
            );
        }
        let failures = outcomes
            .iter()
            .flat_map(|outcome| outcome.failures.iter().map(|failure| format!("{}: {failure}", outcome.name)));
        document.section("Failures", failures);
        document
    }

    fn json(&self, outcome: &Outcome) -> serde_json::Value {
        let explained =
            |(erratum, finding): &(&Erratum, String)| json!({ "erratum": erratum.id(), "finding": finding });
        json!({
            "name": outcome.name,
            "rule": outcome.rule,
            "compared": outcome.compared,
            "explained": outcome.explained.len(),
            "findings": self.explained.then(|| outcome.explained.iter().map(explained).collect::<Vec<_>>()),
            "failures": outcome.failures,
        })
    }
}

/// Each extracted text in `dir`, and its checksum.
fn extracts(dir: &Path) -> anyhow::Result<Vec<(String, String)>> {
    let extract = |text| {
        let path = dir.join(format!("{text}.txt"));
        let bytes = fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
        Ok((path.display().to_string(), sha256(&bytes)))
    };
    texts().into_iter().map(extract).collect()
}

/// It changes with any cell, key, reading or erratum that is compiled in.
fn data_sha256() -> String {
    let tables = tables::all().map(|table| printed::json(&View::of(table)));
    sha256(join(tables.chain(Erratum::all().map(json::erratum)), "\n").as_bytes())
}
