//! Why a name leads to no table.

use std::fmt;

use anchors::{
    ConditionOfUse, Sheet,
    tables::{Omission, Printing},
};

use super::{
    entry::{Entry, errata_on},
    texts::UnknownText,
};
use crate::{format::quoted, parts};

/// Why a table's id or a source leads to no table.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum FindError {
    /// No table has this id.
    UnknownTable {
        /// As it was typed.
        name: String,
        /// An id that is spelt much like it.
        nearest: Option<&'static str>,
    },
    /// What follows the colon is not a list of lines.
    NotASource {
        /// As it was typed.
        name: String,
    },
    /// What stands before the colon is not one of the manual's texts.
    UnknownText(UnknownText),
    /// The text has no tables.
    NoTables {
        /// Its name.
        text: &'static str,
    },
    /// The first line is in no table.
    InNoTable {
        /// That line.
        line: u16,
        /// The entry nearest to it in the same text.
        nearest: Entry,
    },
    /// The first line is in a table, and another is not in that one.
    LeavesTable {
        /// The table that holds the first line.
        printing: Printing,
        /// The first line.
        inside: u16,
        /// The other.
        outside: u16,
    },
    /// The lines are not transcribed.
    LeftOut(&'static Omission),
}

impl fmt::Display for FindError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownTable { name, nearest: None } => write!(f, "{} is not a table", quoted(name)),
            Self::UnknownTable { name, nearest: Some(id) } => {
                write!(f, "{} is not a table; did you mean `{id}`?", quoted(name))
            }
            Self::NotASource { name } => write!(f, "{} is not a source, such as `hst-2013:291`", quoted(name)),
            Self::UnknownText(error) => error.fmt(f),
            Self::NoTables { text } => write!(f, "{text} has no tables"),
            Self::InNoTable { line, nearest } => {
                let text = nearest.sheet().text;
                write!(f, "{text}:{line} is in no table; the nearest is {} ({}).", nearest.place(), nearest.title())?;
                write_what_cites(f, text, *line)
            }
            Self::LeavesTable { printing, inside, outside } => {
                let text = printing.sheet().text;
                let place = Entry::Printing(*printing).place();
                write!(f, "{text}:{outside} is outside {place}, which holds line {inside}; name one table at a time")
            }
            Self::LeftOut(omission) => {
                let place = Entry::Omission(omission).place();
                write!(f, "{place} ({}) is left out. {}", omission.title(), omission.reason())
            }
        }
    }
}

impl std::error::Error for FindError {}

/// Writes a sentence for each erratum and condition of use whose source is this line.
fn write_what_cites(f: &mut fmt::Formatter<'_>, text: &str, line: u16) -> fmt::Result {
    for sheet in Sheet::all().filter(|sheet| sheet.text == text) {
        for erratum in errata_on(sheet, line..=line) {
            write!(f, " It has the erratum {}", parts::erratum(erratum))?;
        }
    }
    for condition in ConditionOfUse::all() {
        if condition.source().sheet.text == text && condition.lines().contains(&line) {
            write!(f, " It states the condition {}: {}", condition.id(), condition.text())?;
        }
    }
    Ok(())
}
