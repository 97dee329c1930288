//! What the user chooses from a few: the signs and axes of a table of loads, and the format of the results.

/// What the signs of a table of loads mean.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum Convention {
    /// What the structure does to the fastening: a force that points up is tension
    Actions,
    /// What the support does to the structure: a force that points down is tension
    Reactions,
}

impl Convention {
    /// Its word in results and messages.
    pub fn name(self) -> &'static str {
        match self {
            Self::Actions => "actions",
            Self::Reactions => "reactions",
        }
    }
}

/// The model's axis that points up, which is along the anchors and away from the concrete.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Up {
    /// The plate's axes are the model's
    #[default]
    Z,
    /// Z points down, so the plate's x, y and z are X, -Y and -Z
    #[cfg_attr(feature = "clap", value(name = "-z"))]
    MinusZ,
    /// The plate's x, y and z are X, -Z and Y
    Y,
}

impl Up {
    /// Its word in results and messages.
    pub fn name(self) -> &'static str {
        match self {
            Self::Z => "z",
            Self::MinusZ => "-z",
            Self::Y => "y",
        }
    }
}

/// What the results are written as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum Format {
    /// Each fastening's governing combination, then its others
    Text,
    /// An object for each fastening and combination
    Json,
    /// A row for each fastening and combination
    Csv,
    /// A printable report with each fastening's calculation
    Html,
    /// The rows of csv as a workbook
    Xlsx,
}

impl Format {
    /// Its word in messages.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Html => "html",
            Self::Xlsx => "xlsx",
        }
    }
}
