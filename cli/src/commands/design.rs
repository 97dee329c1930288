//! `anchors design`

use std::io::Write;

use crate::{
    Status,
    args::{FasteningArgs, refusal},
    names,
    output::{json, text},
    report::{self, design_json},
};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
}

#[derive(clap::Args)]
pub struct Args {
    /// Such as "HST-R M12", "HIT-V 8.8 M16" or "Rebar 12"
    #[arg(required = true, value_name = "ANCHOR")]
    anchor: Vec<String>,
    #[command(flatten)]
    fastening: FasteningArgs,
    /// Output format
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Status> {
        let anchor = names::anchor(&self.anchor.join(" ")).map_err(anyhow::Error::msg)?;
        let design = self.fastening.fastening().design(anchor).map_err(refusal)?;
        match self.format {
            Format::Text => text::write(out, &report::design::document(&design)),
            Format::Json => json::write(out, design_json::full(&design)),
            Format::Html => out.write_all(report::design::page(&design).as_bytes()),
        }?;
        Ok(Status::of(design_json::Summary::of(&design).ok))
    }
}
