//! What the table says of an input.

use anchors::{Error, Fastening, Quantity, Side};

use crate::{
    Field, Help, Input, Kind, Opposite,
    names::has_same_letters,
    table::{access::blank_fastening, slot::Slot},
};

impl Input {
    /// The input called `name`, in any letter case and with any separators.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|input| has_same_letters(input.name(), name))
    }

    /// The distance to the edge on `side`.
    pub const fn edge(side: Side) -> Self {
        match side {
            Side::Right => Self::EdgeRight,
            Side::Top => Self::EdgeTop,
            Side::Left => Self::EdgeLeft,
            Side::Bottom => Self::EdgeBottom,
        }
    }

    /// The input of `fastening` that `error` is about.
    pub fn refused_by(error: Error, fastening: &Fastening) -> Option<Self> {
        let quantity = quantity_of(error);
        Self::ALL.iter().copied().find(|input| {
            let entry = input.entry();
            let has_quantity = quantity.is_some_and(|quantity| entry.quantities.contains(&quantity));
            has_quantity || (entry.errors)(error, fastening)
        })
    }

    /// Its column and key. The option has hyphens for the underscores.
    pub const fn name(self) -> &'static str {
        self.entry().name
    }

    /// What it holds.
    pub const fn kind(self) -> Kind {
        self.entry().slot.kind()
    }

    /// Whether no design is possible without it.
    pub const fn is_required(self) -> bool {
        self.entry().is_required
    }

    /// Whether it is a force or a moment.
    pub const fn is_load(self) -> bool {
        matches!(self.kind(), Kind::Force | Kind::Moment)
    }

    /// The words that it takes. There are none unless it is one of the library's keywords.
    pub fn keywords(self) -> Vec<String> {
        match self.entry().slot {
            Slot::Word(words) => words.keywords(),
            _ => Vec::new(),
        }
    }

    /// The name for "no", if it is a flag that has one.
    pub const fn opposite(self) -> Option<&'static Opposite> {
        match &self.entry().slot {
            Slot::Either { opposite, .. } => Some(opposite),
            _ => None,
        }
    }

    /// How a command's help lists it.
    pub const fn help(self) -> &'static Help {
        &self.entry().help
    }

    /// What it is, in a sentence or two. `spell` gives the caller's name for another input that these mention.
    pub fn description(self, spell: impl Fn(Self) -> String) -> String {
        let mut text = self.help().text.written();
        for &other in Self::ALL {
            let mention = format!("{{{}}}", other.name());
            if text.contains(&mention) {
                text = text.replace(&mention, &spell(other));
            }
        }
        text
    }

    /// How a page's form shows it.
    pub const fn field(self) -> &'static Field {
        &self.entry().field
    }

    /// The label of its row in a report. It has none if a row states it among other inputs.
    pub const fn report_label(self) -> Option<&'static str> {
        self.entry().report_label
    }

    /// Its value in `fastening`, as a [`Form`](crate::Form) reads it: `200`, `yes`, `240x190`.
    /// `None` if it is not set, and for the anchor, which is no part of a fastening.
    pub fn text(self, fastening: &Fastening) -> Option<String> {
        self.entry().slot.text(fastening)
    }

    /// As [`text`](Self::text), for a person to read: `200 mm`.
    pub fn text_with_unit(self, fastening: &Fastening) -> Option<String> {
        self.entry().slot.text_with_unit(fastening)
    }

    /// The [`text`](Self::text) of a fastening that is not given this input: `1` for the columns, `no` for a flag.
    pub fn default_text(self) -> Option<String> {
        if self.is_required() { None } else { self.text(&blank_fastening()) }
    }
}

/// The quantity whose value `error` refuses or misses.
fn quantity_of(error: Error) -> Option<Quantity> {
    match error {
        Error::Invalid { quantity, .. }
        | Error::TooSmall { quantity, .. }
        | Error::TooLarge { quantity, .. }
        | Error::Missing(quantity)
        | Error::Conflict(quantity, _) => Some(quantity),
        _ => None,
    }
}
