//! `anchors show`

use std::io::Write;

use anchors::{Anchor, Celsius, Error, LengthLetter, Mm, Setting};
use anchors_report::{approval, datasheet::Datasheet, format::json};
use anyhow::bail;

use crate::{
    options::{AnchorName, number},
    output::{self, TextOrJson},
};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    #[command(flatten)]
    anchor: AnchorName,
    /// Only this embedment depth
    #[arg(long, value_name = "MM", value_parser = number)]
    hef: Option<f32>,
    /// Only the working and curing time at this temperature of the base material
    #[arg(long, value_name = "CELSIUS", value_parser = number)]
    temperature: Option<f32>,
    /// Only the length letter for a fixture of this thickness
    #[arg(long, value_name = "MM", conflicts_with = "letter", value_parser = number)]
    fixture: Option<f32>,
    /// Only the fixture thickness for this length letter
    #[arg(long)]
    letter: Option<char>,
    /// Add every printed cell that the anchor's designs rest on
    #[arg(long)]
    sources: bool,
    /// Output format
    #[arg(long, value_enum, default_value_t = TextOrJson::Text)]
    format: TextOrJson,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        let anchor = self.anchor.find()?;
        let curing = match self.temperature {
            Some(temperature) => std::slice::from_ref(anchor.curing(Celsius(temperature))?),
            None => anchor.curing_times(),
        };
        let sheet = Datasheet {
            anchor,
            settings: self.settings(anchor)?,
            curing,
            with_sources: self.sources,
            is_one_depth: self.hef.is_some(),
        };
        let files = self.anchor.approvals.files()?;
        let given: Vec<_> = files.iter().flat_map(|file| file.given(anchor)).collect();
        match self.format {
            TextOrJson::Text => {
                let mut document = sheet.document_naming("`anchors design`");
                approval::given(&mut document, anchor, &given);
                output::text(out, &document)?;
            }
            TextOrJson::Json => {
                let mut all = json::merged(super::list::summary(anchor), sheet.json());
                all["approval_file"] = approval::given_json(&given);
                output::json(out, all)?;
            }
        }
        Ok(())
    }

    /// Each depth asked for, with its letters.
    fn settings(&self, anchor: Anchor) -> anyhow::Result<Vec<(Setting, Vec<LengthLetter>)>> {
        let settings = match self.hef {
            Some(h_ef) => vec![anchor.at(Mm(h_ef))?],
            None => anchor.settings().collect(),
        };
        if let Some(&shallowest) = settings.first() {
            self.check_letter(shallowest)?;
        }
        Ok(settings.into_iter().map(|setting| (setting, self.letters(setting))).collect())
    }

    /// The letters asked for, at one depth.
    fn letters(&self, setting: Setting) -> Vec<LengthLetter> {
        if let Some(fixture) = self.fixture {
            return setting.length_letter(Mm(fixture)).into_iter().collect();
        }
        let is_asked_for =
            |each: &LengthLetter| self.letter.is_none_or(|letter| each.letter.eq_ignore_ascii_case(&letter));
        setting.length_letters().filter(is_asked_for).collect()
    }

    /// Refuses a fixture or a letter that the `shallowest` depth has no entry for, since then no depth has.
    fn check_letter(&self, shallowest: Setting) -> anyhow::Result<()> {
        if let Some(fixture) = self.fixture {
            shallowest.length_letter(Mm(fixture))?;
        }
        if let Some(letter) = self.letter
            && self.letters(shallowest).is_empty()
        {
            let anchor = shallowest.anchor();
            let known: String = shallowest.length_letters().map(|each| each.letter).collect();
            if known.is_empty() {
                bail!(Error::NoLetters(anchor));
            }
            bail!("{anchor} at {} has no length letter {letter:?}, only {known}", shallowest.h_ef());
        }
        Ok(())
    }
}
