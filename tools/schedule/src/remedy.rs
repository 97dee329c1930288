//! The options that settle a refusal, spelt so that they can be pasted into a shell.
//! No other module names an option.

use std::fmt;

use anchors_report::format::printable;

use crate::{Convention, Up};

/// An option's name.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Flag {
    Carry,
    Map,
    Sheet,
    Format,
    Loads,
    LoadsAre,
    LoadsCases,
    LoadsId,
    LoadsSheet,
    LoadsUnits,
    LoadsUp,
    SkipOtherSupports,
}

impl fmt::Display for Flag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Carry => "--carry",
            Self::Map => "--map",
            Self::Sheet => "--sheet",
            Self::Format => "--format",
            Self::Loads => "--loads",
            Self::LoadsAre => "--loads-are",
            Self::LoadsCases => "--loads-cases",
            Self::LoadsId => "--loads-id",
            Self::LoadsSheet => "--loads-sheet",
            Self::LoadsUnits => "--loads-units",
            Self::LoadsUp => "--loads-up",
            Self::SkipOtherSupports => "--skip-other-supports",
        })
    }
}

/// What a shell acts on within double quotes.
const UNSAFE: [char; 6] = ['"', '$', '`', '\\', '!', '%'];

/// Names are matched without their punctuation, so what a shell would act on is left out.
fn safe_name(name: &str) -> String {
    printable(name).replace(UNSAFE, " ").trim_start_matches('-').trim().to_owned()
}

/// `--carry "Bolt length"`
pub fn carry(column: &str) -> String {
    format!("{} \"{}\"", Flag::Carry, safe_name(column))
}

/// `--map "NEd=tension"`
pub fn map(name: &str, meaning: &str) -> String {
    format!("{} \"{}={meaning}\"", Flag::Map, printable(name).replace(UNSAFE, " ").trim())
}

/// The same for a cell's word, whose punctuation counts. Single quotes keep a shell from acting on it.
pub fn map_word(word: &str, meaning: &str) -> String {
    let pair = format!("{}={meaning}", printable(word));
    if pair.contains(UNSAFE) {
        format!("{} '{}'", Flag::Map, pair.replace('\'', r"'\''"))
    } else {
        format!("{} \"{pair}\"", Flag::Map)
    }
}

/// `--loads-id "Label"`
pub fn loads_id(column: &str) -> String {
    format!("{} \"{}\"", Flag::LoadsId, safe_name(column))
}

/// `--sheet "Anchors"`, with `flag` for the file that it is of.
pub fn sheet(flag: Flag, name: &str) -> String {
    format!("{flag} \"{}\"", safe_name(name))
}

/// The option that makes every row count. Naming one case would leave the others out.
pub fn all_cases() -> String {
    format!("{} \"*\"", Flag::LoadsCases)
}

/// `--loads-up y`
pub fn loads_up(up: Up) -> String {
    format!("{} {}", Flag::LoadsUp, up.name())
}

/// `--loads-are actions`
pub fn loads_are(convention: Convention) -> String {
    format!("{} {}", Flag::LoadsAre, convention.name())
}
