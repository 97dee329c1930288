//! The argument that names an anchor.

use anchors::Anchor;
use anchors_input::{Input, names};
use anyhow::anyhow;

use crate::{approvals::Approvals, wording};

#[derive(clap::Args)]
pub struct AnchorName {
    #[arg(
        required = true,
        value_name = Input::Anchor.help().value_name.unwrap_or_default(),
        help = Input::Anchor.description(wording::option),
    )]
    anchor: Vec<String>,
    #[command(flatten)]
    pub approvals: Approvals,
}

impl AnchorName {
    /// The name may come as several words, without quotes.
    pub fn text(&self) -> String {
        self.anchor.join(" ")
    }

    pub fn find(&self) -> anyhow::Result<Anchor> {
        let own = self.approvals.anchors()?;
        names::anchor(&self.text(), &own).map_err(|error| anyhow!(wording::name_error(&error)))
    }
}
