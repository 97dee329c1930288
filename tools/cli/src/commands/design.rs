//! `anchors design`

use std::io::Write;

use anchors_report::{design::Report, design_json::Summary, form::Refusal};

use crate::{
    Status,
    args::AnchorName,
    fastening::{FasteningArgs, advice, misfit_advice},
    output,
};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
}

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    anchor: AnchorName,
    /// Output format
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    #[command(flatten)]
    fastening: FasteningArgs,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Status> {
        let own = self.anchor.approvals.anchors()?;
        let order = self.anchor.among(&own)?;
        let anchor = order.anchor();
        let fastening = self.fastening.fastening(anchor);
        order.check(&fastening).map_err(|misfit| anyhow::Error::msg(misfit_advice(&misfit)))?;
        let refuse = |error| anyhow::Error::msg(advice(&Refusal::of_design(error, &fastening)));
        let design = fastening.design(anchor).map_err(refuse)?;
        let report = Report::new(&design, &own).with_order(Some(&order));
        match self.format {
            Format::Text => output::text(out, &report.document()),
            Format::Json => output::json(out, report.json()),
            Format::Html => out.write_all(report.page().as_bytes()),
        }?;
        Ok(Status::of(Summary::of(&design).ok))
    }
}
