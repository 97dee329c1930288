//! `anchors errata`

use std::io::Write;

use anchors::{Erratum, Sheet};

use crate::{
    output::{self, RowFormat},
    rows,
};
use anchors_report::{
    format::{document::Document, json},
    parts,
};

#[derive(clap::Args)]
pub struct Args {
    /// Output format
    #[arg(long, value_enum, default_value_t = RowFormat::Text)]
    format: RowFormat,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        if self.format != RowFormat::Text {
            return Ok(rows::write(out, self.format, Erratum::all().map(json::erratum).collect())?);
        }
        let mut document = Document::default();
        for sheet in Sheet::all() {
            document
                .section(sheet.title, Erratum::all().filter(|erratum| erratum.sheet() == sheet).map(parts::erratum));
        }
        Ok(output::text(out, &document)?)
    }
}
