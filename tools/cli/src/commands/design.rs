//! `anchors design`

use std::io::Write;

use anchors_input::{Input, Refusal};
use anchors_report::{design::Report, design_json::Summary};
use anyhow::anyhow;

use crate::{
    options::{AnchorName, FasteningArgs},
    output::{self, ReportFormat},
    status::Status,
    wording,
};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    anchor: AnchorName,
    /// Output format
    #[arg(long, value_enum, default_value_t = ReportFormat::Text)]
    format: ReportFormat,
    #[command(flatten)]
    fastening: FasteningArgs,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Status> {
        let refuse = |refusal: Refusal| anyhow!(wording::refusal(&refusal));
        let own = self.anchor.approvals.anchors()?;
        let mut form = self.fastening.form(&own).map_err(refuse)?;
        form.set_argument(Input::Anchor, &self.anchor.text()).map_err(refuse)?;
        let design = form.design().map_err(refuse)?;

        let report = Report::new(&design, &own).with_order(form.order());
        match self.format {
            ReportFormat::Text => output::text(out, &report.document())?,
            ReportFormat::Json => output::json(out, report.json())?,
            ReportFormat::Html => out.write_all(report.page().as_bytes())?,
        }
        Ok(Status::of(Summary::of(&design).ok))
    }
}
