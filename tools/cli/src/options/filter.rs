//! The options that narrow down the anchors.

use anchors::{Anchor, Corrosion};
use anchors_input::{names, text::join};
use anyhow::{Context, ensure};

use super::keyword::Keyword;
use crate::approvals::Approvals;

#[derive(clap::Args)]
pub struct Filter {
    /// Only these families, such as HST or HIT-V
    #[arg(long, value_delimiter = ',')]
    family: Vec<String>,
    /// Only these steels or coatings
    #[arg(long, value_name = "CLASS", value_delimiter = ',', value_parser = Keyword(Corrosion::ALL))]
    corrosion: Vec<Corrosion>,
    #[command(flatten)]
    approvals: Approvals,
}

impl Filter {
    /// The anchors that it lets through. It is an error if there are none.
    pub fn anchors(&self) -> anyhow::Result<Vec<Anchor>> {
        let own = self.approvals.anchors()?;
        let mut families = Vec::new();
        for name in &self.family {
            families.push(names::family(name, &own).context("--family")?);
        }
        let is_wanted = |anchor: &Anchor| {
            let has_family = families.is_empty() || families.contains(&anchor.family());
            let has_steel = self.corrosion.is_empty() || self.corrosion.contains(&anchor.corrosion());
            has_family && has_steel
        };
        let anchors: Vec<_> = Anchor::all().chain(own).filter(is_wanted).collect();
        ensure!(
            !anchors.is_empty(),
            "no anchor of the family {} is {}",
            families.join(" or "),
            join(&self.corrosion, " or ")
        );
        Ok(anchors)
    }
}
