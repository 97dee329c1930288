//! `anchors list`

use std::io::Write;

use anchors::Anchor;
use serde_json::{Value, json};

use crate::{args::Filter, output::RowFormat, rows};
use anchors_report::{
    format::{document::Table, join, text, yes_no},
    parts::depths,
};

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
        if self.format != RowFormat::Text {
            return Ok(rows::write(out, self.format, anchors.into_iter().map(summary).collect())?);
        }
        let mut table =
            Table::with_header(&["Anchor", "Steel", "h_ef [mm]", "Cracked", "Seismic", "Approval", "Mortar"], []);
        for anchor in anchors {
            let (sheet, depths) = (anchor.sheet(), join(anchor.settings().map(depths), ", "));
            let (cracked, seismic) = (yes_no(anchor.allows_cracked()), yes_no(anchor.allows_seismic()));
            let (approval, mortar) = (sheet.approval.unwrap_or("none"), sheet.mortar.unwrap_or(""));
            table.push([anchor.name(), anchor.corrosion().name(), &depths, cracked, seismic, approval, mortar]);
        }
        Ok(out.write_all(text::render_table(&table).as_bytes())?)
    }
}

pub fn summary(anchor: Anchor) -> Value {
    json!({
        "anchor": anchor,
        "variant": anchor.variant(),
        "family": anchor.family(),
        "size": anchor.size(),
        "corrosion": anchor.corrosion(),
        "h_ef": anchor.settings().map(|setting| setting.h_ef()).collect::<Vec<_>>(),
        "h_ef_min": anchor.settings().next().map(|setting| setting.depth_range().0),
        "h_ef_max": anchor.settings().last().map(|setting| setting.depth_range().1),
        "cracked": anchor.allows_cracked(),
        "seismic": anchor.allows_seismic(),
        "approval": anchor.sheet().approval,
        "mortar": anchor.sheet().mortar,
        "standard": anchor.standard(),
        "own": anchor.is_own(),
    })
}
