//! `anchors select`

use std::io::{self, Write};

use anchors_input::Refusal;
use anchors_report::{
    format::document::Table,
    select::{COLUMNS, Selection, row},
};
use anyhow::{anyhow, bail};

use crate::{
    options::{FasteningArgs, Filter},
    output::{self, RowFormat},
    rows,
    status::Status,
    wording,
};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    filter: Filter,
    /// Output format
    #[arg(long, value_enum, default_value_t = RowFormat::Text)]
    format: RowFormat,
    #[command(flatten)]
    fastening: FasteningArgs,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Status> {
        let selection = self.select()?;
        match self.format {
            RowFormat::Text => output::text(out, &selection.document_with(wording::refusal))?,
            RowFormat::Json => output::json(out, selection.json_with(wording::refusal))?,
            RowFormat::Csv => write_csv(out, &selection)?,
        }
        Ok(if selection.passing().is_empty() { Status::Failed } else { Status::Passed })
    }

    fn select(&self) -> anyhow::Result<Selection> {
        let refuse = |refusal: Refusal| anyhow!(wording::refusal(&refusal));
        let anchors = self.filter.anchors()?;
        let form = self.fastening.form(&[]).map_err(refuse)?;
        let first = form.fastening(anchors[0]).map_err(refuse)?;
        let mut selection = Selection::new(&first).map_err(|error| refuse(Refusal::of_design(error, &first)))?;
        for anchor in anchors {
            selection.try_anchor(anchor, &form.fastening(anchor).map_err(refuse)?);
        }
        if let Some(refusal) = selection.refusal_of_all() {
            bail!(wording::refusal(refusal));
        }
        Ok(selection)
    }
}

/// What is no row goes to standard error.
fn write_csv(out: &mut dyn Write, selection: &Selection) -> io::Result<()> {
    if let Some(shortfall) = selection.shortfall() {
        output::tell(&shortfall);
    }
    for reason in selection.reasons_with(wording::refusal) {
        output::tell(&reason);
    }
    match selection.passing() {
        [] => rows::csv(out, &Table::with_header(&COLUMNS, [])),
        designs => rows::write(out, RowFormat::Csv, designs.iter().map(row).collect()),
    }
}
