//! `anchors select`

use std::io::Write;

use anchors_report::{
    form::Refusal,
    format::document::Table,
    select::{COLUMNS, Selection, row},
};

use crate::{
    Status,
    args::Filter,
    fastening::{FasteningArgs, advice},
    output::{self, RowFormat},
    rows,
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
        let anchors = self.filter.anchors()?;
        let first = self.fastening.fastening(anchors[0]);
        let refuse = |refusal: &Refusal| anyhow::Error::msg(advice(refusal));
        let mut selection = Selection::new(&first).map_err(|error| refuse(&Refusal::of_design(error, &first)))?;
        for anchor in anchors {
            selection.try_anchor(anchor, &self.fastening.fastening(anchor));
        }
        if let Some(refusal) = selection.general_refusal() {
            return Err(refuse(refusal));
        }
        match self.format {
            RowFormat::Text => output::text(out, &selection.document(advice))?,
            RowFormat::Json => output::json(out, selection.json(advice))?,
            RowFormat::Csv => {
                selection.shortfall().into_iter().chain(selection.reasons(advice)).for_each(|line| output::tell(&line));
                match selection.passing() {
                    [] => rows::csv(out, &Table::with_header(&COLUMNS, []))?,
                    designs => rows::write(out, RowFormat::Csv, designs.iter().map(row).collect())?,
                }
            }
        }
        Ok(Status::of(Some(!selection.passing().is_empty())))
    }
}
