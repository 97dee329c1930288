//! A schedule's remedies as the options of `check`, spelt so that they can be pasted into a shell.

use anchors_input::text::{join, printable};
use anchors_schedule::{Error, Mark, Remedy, Setting, Wording, error::WriteError};

pub const AS_OPTIONS: Wording = Wording::new(option);

/// What a shell acts on within double quotes.
const UNSAFE: [char; 6] = ['"', '$', '`', '\\', '!', '%'];

/// The error as `main` takes it, which knows a closed pipe by its `io::Error`.
pub fn reported(error: Error) -> anyhow::Error {
    match error {
        Error::Write(WriteError::Io(error)) => error.into(),
        other => other.into(),
    }
}

fn option(remedy: &Remedy) -> String {
    match remedy {
        Remedy::Setting(setting) => option_name(*setting).map_or_else(|| setting.to_string(), str::to_owned),
        Remedy::Carry(column) => format!("--carry {}", name_argument(column)),
        Remedy::MapName { name, meaning } => format!("--map \"{}={meaning}\"", without_unsafe(name).trim()),
        Remedy::MapWord { word, meaning } => format!("--map {}", exact_argument(&format!("{word}={meaning}"))),
        Remedy::Sheet(name) => format!("--sheet {}", name_argument(name)),
        Remedy::LoadsSheet(name) => format!("--loads-sheet {}", name_argument(name)),
        Remedy::LoadsId(column) => format!("--loads-id {}", name_argument(column)),
        Remedy::LoadsUnits(units) => format!("--loads-units {units}"),
        Remedy::LoadsUp(up) => format!("--loads-up {}", up.name()),
        Remedy::LoadsAre(convention) => format!("--loads-are {}", convention.name()),
        Remedy::AllCases => "--loads-cases \"*\"".to_owned(),
        Remedy::Decimal(Mark::Point) => "--decimal point".to_owned(),
        Remedy::Decimal(Mark::Comma) => "--decimal comma".to_owned(),
        Remedy::OwnAnchor => crate::wording::GIVE_APPROVAL.to_owned(),
        Remedy::Format(format) => format!("--format {}", format.name()),
        Remedy::Together(remedies) => join(remedies.iter().map(option), " "),
        other => other.to_string(),
    }
}

fn option_name(setting: Setting) -> Option<&'static str> {
    Some(match setting {
        Setting::Carry => "--carry",
        Setting::Map => "--map",
        Setting::Decimal => "--decimal",
        Setting::Sheet => "--sheet",
        Setting::Loads => "--loads",
        Setting::LoadsAre => "--loads-are",
        Setting::LoadsCases => "--loads-cases",
        Setting::LoadsId => "--loads-id",
        Setting::LoadsUnits => "--loads-units",
        Setting::LoadsUp => "--loads-up",
        Setting::SkipOtherSupports => "--skip-other-supports",
        _ => return None,
    })
}

/// Names are matched without their punctuation, so what a shell would act on can be left out.
fn without_unsafe(name: &str) -> String {
    printable(name).replace(UNSAFE, " ")
}

/// A name in double quotes. With a hyphen in front, it would be taken for an option.
fn name_argument(name: &str) -> String {
    format!("\"{}\"", without_unsafe(name).trim_start_matches('-').trim())
}

/// A text whose punctuation counts. Single quotes keep a shell from acting on it.
fn exact_argument(text: &str) -> String {
    let text = printable(text);
    if text.contains(UNSAFE) { format!("'{}'", text.replace('\'', r"'\''")) } else { format!("\"{text}\"") }
}
