//! `anchors list`

use std::io::Write;

use anchors::{Anchor, Mm};
use anchors_report::{
    format::{document::Table, join, text, yes_no},
    parts::depths,
};
use serde_json::{Value, json};

use crate::{options::Filter, output::RowFormat, rows};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    filter: Filter,
    /// Output format
    #[arg(long, value_enum, default_value_t = RowFormat::Text)]
    format: RowFormat,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        let anchors = self.filter.anchors()?;
        match self.format {
            RowFormat::Text => out.write_all(text::render_table(&table(&anchors)).as_bytes())?,
            format => rows::write(out, format, anchors.into_iter().map(summary).collect())?,
        }
        Ok(())
    }
}

fn table(anchors: &[Anchor]) -> Table {
    let mut table =
        Table::with_header(&["Anchor", "Steel", "h_ef [mm]", "Cracked", "Seismic", "Approval", "Mortar"], []);
    for anchor in anchors {
        table.push([
            anchor.name(),
            anchor.corrosion().name(),
            &join(anchor.settings().map(depths), ", "),
            yes_no(anchor.allows_cracked()),
            yes_no(anchor.allows_seismic()),
            anchor.sheet().approval.unwrap_or("none"),
            anchor.sheet().mortar.unwrap_or(""),
        ]);
    }
    table
}

/// An anchor as a flat JSON object.
pub fn summary(anchor: Anchor) -> Value {
    let depth_ranges: Vec<(Mm, Mm)> = anchor.settings().map(|setting| setting.depth_range()).collect();
    json!({
        "anchor": anchor,
        "variant": anchor.variant(),
        "family": anchor.family(),
        "size": anchor.size(),
        "corrosion": anchor.corrosion(),
        "h_ef": anchor.settings().map(|setting| setting.h_ef()).collect::<Vec<_>>(),
        "h_ef_min": depth_ranges.first().map(|(least, _)| least),
        "h_ef_max": depth_ranges.last().map(|(_, most)| most),
        "cracked": anchor.allows_cracked(),
        "seismic": anchor.allows_seismic(),
        "approval": anchor.sheet().approval,
        "mortar": anchor.sheet().mortar,
        "standard": anchor.standard(),
        "own": anchor.is_own(),
    })
}
