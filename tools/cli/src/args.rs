//! Options that several commands share.

use std::{fmt::Display, str::FromStr};

use anchors::{Anchor, Corrosion, Error, Quantity};
use anchors_input::{Remedy, names, order::Order};
use clap::{
    Args,
    builder::{PossibleValue, TypedValueParser},
};

use crate::approvals::Approvals;

/// Parses one of the library's keywords, and lists them in help and completions.
#[derive(Clone)]
pub struct Keyword<T: 'static>(pub &'static [T], pub fn(T) -> &'static str);

impl<T: FromStr<Err: Display> + Copy + Send + Sync> TypedValueParser for Keyword<T> {
    type Value = T;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        value: &std::ffi::OsStr,
    ) -> Result<T, clap::Error> {
        (|text: &str| text.parse::<T>().map_err(|error| error.to_string())).parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.0.iter().map(|&value| PossibleValue::new(self.1(value)))))
    }
}

macro_rules! keyword {
    ($type:ty) => {
        $crate::args::Keyword(<$type>::ALL, <$type>::name)
    };
}
pub(crate) use keyword;

#[derive(Args)]
pub struct AnchorName {
    /// Such as "HST-R M12", "HIT-V 8.8 M16" or "Rebar 12"
    #[arg(required = true, value_name = "ANCHOR")]
    anchor: Vec<String>,
    #[command(flatten)]
    pub approvals: Approvals,
}

impl AnchorName {
    pub fn find(&self) -> anyhow::Result<Anchor> {
        Ok(self.among(&self.approvals.anchors()?)?.anchor())
    }

    /// The anchor, with the figures of its name. The name may come as several words, without quotes.
    pub fn among(&self, own: &[Anchor]) -> anyhow::Result<Order> {
        names::order(&self.anchor.join(" "), own).map_err(|error| match error.remedy() {
            Some(Remedy::GiveApproval) => anyhow::anyhow!("{error} (--approval); `anchors list` shows what is here"),
            None => error.into(),
        })
    }
}

#[derive(Args)]
pub struct Filter {
    /// Only these families, such as HST or HIT-V
    #[arg(long, value_delimiter = ',')]
    family: Vec<String>,
    /// Only these steels or coatings
    #[arg(long, value_name = "CLASS", value_delimiter = ',', value_parser = keyword!(Corrosion))]
    corrosion: Vec<Corrosion>,
    #[command(flatten)]
    approvals: Approvals,
}

impl Filter {
    /// The anchors that it lets through. That none is, is an error.
    pub fn anchors(&self) -> anyhow::Result<Vec<Anchor>> {
        let own = self.approvals.anchors()?;
        let family = |name: &String| names::family(name, &own).map_err(|cause| anyhow::anyhow!("--family: {cause}"));
        let families = self.family.iter().map(family).collect::<Result<Vec<_>, _>>()?;
        let accepts = |anchor: &Anchor| {
            (families.is_empty() || families.contains(&anchor.family()))
                && (self.corrosion.is_empty() || self.corrosion.contains(&anchor.corrosion()))
        };
        let anchors: Vec<_> = Anchor::all().chain(own).filter(accepts).collect();
        let classes = anchors_report::format::join(&self.corrosion, " or ");
        anyhow::ensure!(!anchors.is_empty(), "no anchor of the family {} is {classes}", families.join(" or "));
        Ok(anchors)
    }
}

/// The library's message about a bar, and the option that it misses.
pub fn refusal(error: Error) -> anyhow::Error {
    match error {
        Error::Missing(Quantity::FireCover) => anyhow::anyhow!("{error} (give --fire-cover)"),
        _ => error.into(),
    }
}
