//! `anchors errata`

use std::io::Write;

use anchors::{Erratum, Sheet};
use anchors_report::{
    format::{document::Document, json},
    parts,
};

use crate::{
    output::{self, RowFormat},
    rows,
};

#[derive(clap::Args)]
pub struct Args {
    /// Output format
    #[arg(long, value_enum, default_value_t = RowFormat::Text)]
    format: RowFormat,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        match self.format {
            RowFormat::Text => output::text(out, &document())?,
            format => rows::write(out, format, Erratum::all().map(json::erratum).collect())?,
        }
        Ok(())
    }
}

/// A section for each sheet.
fn document() -> Document {
    let mut document = Document::default();
    for sheet in Sheet::all() {
        let errata = Erratum::all().filter(|erratum| erratum.sheet() == sheet);
        document.section(sheet.title, errata.map(parts::erratum));
    }
    document
}
