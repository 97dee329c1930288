//! An input in a command's help.

/// Where a command's help lists an input. [`Input::description`](crate::Input::description) gives the words.
#[derive(Debug)]
#[non_exhaustive]
pub struct Help {
    /// The section that it is in.
    pub heading: Heading,
    /// Its place in that section. Only the order of the numbers counts.
    pub place: u8,
    /// What stands for its value, such as `MM`. A flag has none.
    pub value_name: Option<&'static str>,
    pub(crate) text: Text,
}

/// What an input is. `{name}` mentions an input, which each program spells in its own way.
#[derive(Debug)]
pub enum Text {
    Fixed(&'static str),
    /// It quotes figures of the library.
    WithFigures(fn() -> String),
}

impl Text {
    pub fn written(&self) -> String {
        match self {
            Self::Fixed(text) => (*text).to_owned(),
            Self::WithFigures(write) => write(),
        }
    }
}

/// A section of the help. The help has them in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is described by its title")]
pub enum Heading {
    Anchor,
    Concrete,
    Geometry,
    Fixture,
    Loads,
    Rules,
}

impl Heading {
    /// The word above its inputs.
    pub const fn title(self) -> &'static str {
        match self {
            Self::Anchor => "Anchor",
            Self::Concrete => "Concrete",
            Self::Geometry => "Geometry",
            Self::Fixture => "Fixture",
            Self::Loads => "Loads",
            Self::Rules => "Rules",
        }
    }
}

/// The word that says no to a flag, as `uncracked` does to `cracked`.
#[derive(Debug)]
#[non_exhaustive]
pub struct Opposite {
    /// The word.
    pub name: &'static str,
    /// Another spelling of it.
    pub alias: &'static str,
    /// What it means.
    pub help: &'static str,
}
