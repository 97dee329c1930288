//! `anchors show`

use std::io::Write;

use anchors::{Anchor, Celsius, Error, LengthLetter, Mm, Setting};
use anyhow::bail;

use crate::{
    args::AnchorName,
    output::{self, TextOrJson},
};
use anchors_report::{approval, datasheet::Datasheet, format::json};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    #[command(flatten)]
    anchor: AnchorName,
    /// Only this embedment depth
    #[arg(long, value_name = "MM")]
    hef: Option<f32>,
    /// Only the working and curing time at this temperature of the base material
    #[arg(long, value_name = "CELSIUS")]
    temperature: Option<f32>,
    /// Only the length letter for a fixture of this thickness
    #[arg(long, value_name = "MM", conflicts_with = "letter")]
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
        Ok(match self.format {
            TextOrJson::Text => {
                let mut document = sheet.document_naming("`anchors design`");
                approval::given(&mut document, anchor, &given);
                output::text(out, &document)
            }
            TextOrJson::Json => {
                let mut all = json::merged(super::list::summary(anchor), sheet.json());
                all["approval_file"] = approval::given_json(&given);
                output::json(out, all)
            }
        }?)
    }

    /// Each depth asked for, with its letters. Asking for a letter that fits no depth is an error.
    fn settings(&self, anchor: Anchor) -> anyhow::Result<Vec<(Setting, Vec<LengthLetter>)>> {
        let settings = match self.hef {
            Some(h_ef) => vec![anchor.at(Mm(h_ef))?],
            None => anchor.settings().collect(),
        };
        let letters = |setting: Setting| match (self.fixture, self.letter) {
            (Some(fixture), _) => setting.length_letter(Mm(fixture)).into_iter().collect(),
            (_, Some(letter)) => {
                setting.length_letters().filter(|each| each.letter.eq_ignore_ascii_case(&letter)).collect()
            }
            _ => setting.length_letters().collect(),
        };
        let found: Vec<(_, Vec<_>)> = settings.into_iter().map(|setting| (setting, letters(setting))).collect();
        if let Some((shallowest, _)) = found.first().filter(|(_, letters)| letters.is_empty()) {
            self.fixture.map(|fixture| shallowest.length_letter(Mm(fixture))).transpose()?;
            let known: String = shallowest.length_letters().map(|each| each.letter).collect();
            match self.letter {
                Some(_) if known.is_empty() => bail!(Error::NoLetters(anchor)),
                Some(letter) => {
                    bail!("{anchor} at {} has no length letter {letter:?}, only {known}", shallowest.h_ef())
                }
                None => {}
            }
        }
        Ok(found)
    }
}
