//! What would settle a refusal or a warning. The library chooses the remedy, and its caller words it.

use std::fmt;

use anchors_dialect::Mark;
use anchors_input::text::{join, printable, quoted};

use crate::choices::{Convention, Format, Up};

/// What the user could set. Its `Display` is in plain words, which name no option of any program.
///
/// The texts are the user's own, and may have any character. `HEADER`, `INPUT`, `UNIT`, `ANCHOR` and `VALUE` stand
/// for what only the user can fill in.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Remedy {
    /// A setting with no value, where a sentence speaks of the setting itself.
    Setting(Setting),
    /// Declare that the column of this name is no input.
    Carry(String),
    /// Map the name of a column or a heading, whose punctuation does not count.
    MapName {
        /// Without its unit.
        name: String,
        /// Such as `tension`, `tension [kN]` or `design_loads`.
        meaning: String,
    },
    /// Map a word in a cell, whose punctuation counts.
    MapWord {
        /// As the cell has it.
        word: String,
        /// What is to be read in its place.
        meaning: String,
    },
    /// Read the schedule from the sheet of this name.
    Sheet(String),
    /// Read the loads from the sheet of this name.
    LoadsSheet(String),
    /// Join the loads by the column of this name.
    LoadsId(String),
    /// Give the table of loads these units, such as `kN,kNm`.
    LoadsUnits(String),
    /// Say which of the model's axes points up.
    LoadsUp(Up),
    /// Say what the signs of the loads mean.
    LoadsAre(Convention),
    /// Make every row of the loads count. Naming one case would leave the others out.
    AllCases,
    /// Say which decimal mark the numbers have.
    Decimal(Mark),
    /// Give the data of an anchor that the catalogue does not have. Its words are appended to the refusal as they
    /// are, so they start with their own punctuation.
    OwnAnchor,
    /// Write the results in this format.
    Format(Format),
    /// All of these at once.
    Together(Vec<Remedy>),
}

/// Something that the user can set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// The columns that are no input.
    Carry,
    /// What names and words mean.
    Map,
    /// The decimal mark.
    Decimal,
    /// The schedule's sheet.
    Sheet,
    /// The table of loads.
    Loads,
    /// What its signs mean.
    LoadsAre,
    /// Which of its combinations count.
    LoadsCases,
    /// Its column of ids.
    LoadsId,
    /// Its units.
    LoadsUnits,
    /// Its axis that points up.
    LoadsUp,
    /// That its loads for other ids than the schedule's are skipped.
    SkipOtherSupports,
}

impl fmt::Display for Remedy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Setting(setting) => setting.fmt(f),
            Self::Carry(column) => write!(f, "{} as a carried column", quoted(column)),
            Self::MapName { name, meaning } => write!(f, "the pair `{}={meaning}`", printable(name)),
            Self::MapWord { word, meaning } => write!(f, "the pair `{}={meaning}`", printable(word)),
            Self::Sheet(name) | Self::LoadsSheet(name) => write!(f, "the sheet {}", quoted(name)),
            Self::LoadsId(column) => write!(f, "{} as the column of ids", quoted(column)),
            Self::LoadsUnits(units) => write!(f, "the loads' units as {units}"),
            Self::LoadsUp(up) => write!(f, "{} as the axis that is up", up.name()),
            Self::LoadsAre(convention) => write!(f, "the loads as {}", convention.name()),
            Self::AllCases => f.write_str("`*` as the choice of combinations"),
            Self::Decimal(Mark::Point) => f.write_str("the point as the decimal mark"),
            Self::Decimal(Mark::Comma) => f.write_str("the comma as the decimal mark"),
            Self::OwnAnchor => f.write_str(", from an approval file"),
            Self::Format(format) => write!(f, "the format {}", format.name()),
            Self::Together(remedies) => f.write_str(&join(remedies, " and ")),
        }
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Carry => "the list of carried columns",
            Self::Map => "the map",
            Self::Decimal => "the setting",
            Self::Sheet => "a sheet's name",
            Self::Loads => "a file of its own",
            Self::LoadsAre => "what the loads' signs mean",
            Self::LoadsCases => "the choice of combinations",
            Self::LoadsId => "the choice of the column of ids",
            Self::LoadsUnits => "the setting for the loads' units",
            Self::LoadsUp => "which axis is up",
            Self::SkipOtherSupports => "the setting that skips other supports",
        })
    }
}

/// How remedies are worded in errors, warnings and results. The default is the plain words of their `Display`.
///
/// ```
/// use anchors_schedule::{Project, Remedy, Settings, Wording};
///
/// let mut settings = Settings::default();
/// settings.wording = Wording::new(|remedy| match remedy {
///     Remedy::MapName { name, meaning } => format!("drag {name} onto {meaning}"),
///     other => other.to_string(),
/// });
/// let file = "anchor,concrete,cracked,Stärke des Teils\nHST M12,C20/25,yes,200\n";
/// let error = Project::open_with(Box::new(file.as_bytes()), settings).err().unwrap();
/// assert!(error.to_string().ends_with("drag Stärke des Teils onto thickness"));
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Wording(fn(&Remedy) -> String);

impl Default for Wording {
    fn default() -> Self {
        Self(Remedy::to_string)
    }
}

impl Wording {
    /// `words` gives a phrase for each remedy, which fits into a sentence such as "give …".
    pub const fn new(words: fn(&Remedy) -> String) -> Self {
        Self(words)
    }

    pub(crate) fn hint(self, remedy: Remedy) -> Hint {
        let Self(words) = self;
        Hint { text: words(&remedy).into(), remedy: Box::new(remedy) }
    }

    pub(crate) fn setting(self, setting: Setting) -> Hint {
        self.hint(Remedy::Setting(setting))
    }

    pub(crate) fn map(self, name: &str, meaning: &str) -> Hint {
        self.hint(Remedy::MapName { name: name.to_owned(), meaning: meaning.to_owned() })
    }

    /// The pair that states the unit of the column called `name`.
    pub(crate) fn map_with_unit(self, name: &str, meaning: &str, unit: &str) -> Hint {
        self.map(name, &format!("{meaning} [{unit}]"))
    }

    pub(crate) fn map_word(self, word: &str, meaning: &str) -> Hint {
        self.hint(Remedy::MapWord { word: word.to_owned(), meaning: meaning.to_owned() })
    }
}

/// A remedy within an error. It is displayed in the caller's [`Wording`].
#[derive(Debug, Clone, PartialEq)]
pub struct Hint {
    remedy: Box<Remedy>,
    text: Box<str>,
}

impl Hint {
    /// What it says, for a program.
    pub fn remedy(&self) -> &Remedy {
        &self.remedy
    }
}

impl fmt::Display for Hint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
