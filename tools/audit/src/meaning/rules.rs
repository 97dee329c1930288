//! How the print names each key, and the keys that do not follow from it.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::words::{Phrases, Words};
use crate::files::rows_of;

pub struct Rules {
    pub symbols: Vec<Symbol>,
    pub wordings: Vec<Wording>,
    pub exceptions: Vec<Exception>,
    pub sheets: Vec<SheetRow>,
    pub variants: Vec<VariantRow>,
}

/// A row of `symbols.csv`. The first that fits a label gives its symbol.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Symbol {
    pub symbol: String,
    /// Without a `title`, the symbol itself is one of these. With one, none means every row.
    pub printed: Phrases,
    pub title: Phrases,
    pub unit: String,
    pub state: Option<StateRule>,
    /// A template: `{n}`, `{label}`, a cell such as `{1}`, or a key of `wordings.csv`.
    pub case: String,
    /// Its row holds for the variants of the row above.
    pub follows: Option<Yes>,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum StateRule {
    /// It has a crack state where one is printed.
    Printed,
    /// Where none is, it holds for non-cracked concrete alone.
    Always,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Yes {
    Yes,
}

/// A row of `wordings.csv`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Wording {
    pub key: String,
    pub value: String,
    pub printed: Phrases,
}

/// A key that does not follow from the print, the value that it must have, and why.
#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Exception {
    /// A table's id, or a file's name.
    pub place: String,
    /// Lines, columns such as `column 2`, or names of rows, between `|`. Empty for the whole table.
    pub at: String,
    pub key: String,
    pub value: String,
    pub reason: String,
}

impl Exception {
    pub fn all() -> anyhow::Result<Vec<Self>> {
        rows_of!("exceptions.csv")
    }
}

impl fmt::Display for Exception {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = format!("{} {}", self.place, self.at.replace('|', ", "));
        let value = if self.value.is_empty() { "none" } else { &self.value };
        write!(f, "{}, {}: {value}. {}", place.trim_end(), self.key, self.reason)
    }
}

#[derive(Deserialize)]
pub struct SheetRow {
    pub sheet: String,
    pub title: String,
    pub pull_out: String,
    pub splitting_base: String,
    pub edge: String,
}

#[derive(Deserialize)]
pub struct VariantRow {
    pub variant: String,
    pub sheet: String,
    pub family: String,
    pub corrosion: String,
    pub aliases: String,
}

impl Rules {
    pub fn read() -> anyhow::Result<Self> {
        let mut symbols: Vec<Symbol> = rows_of!("symbols.csv")?;
        for rule in symbols.iter_mut().filter(|rule| rule.title.0.is_empty()) {
            rule.printed.0.push(Words::of(&rule.symbol));
        }
        Ok(Self {
            symbols,
            wordings: rows_of!("wordings.csv")?,
            exceptions: Exception::all()?,
            sheets: rows_of!("sheets.csv")?,
            variants: rows_of!("variants.csv")?,
        })
    }

    pub fn wordings<'a>(&'a self, key: &str) -> impl Iterator<Item = &'a Wording> {
        self.wordings.iter().filter(move |wording| wording.key == key)
    }

    /// The value of the first wording of `key` that `text` has.
    pub fn value(&self, key: &str, text: &Words) -> Option<&str> {
        self.wordings(key).find(|wording| wording.printed.are_in(text)).map(|wording| wording.value.as_str())
    }

    /// The variants of a sheet. Another issue of it has none of its own, and its title names them.
    pub fn variants_of(&self, sheet: &str) -> Vec<&VariantRow> {
        let own: Vec<_> = self.variants.iter().filter(|variant| variant.sheet == sheet).collect();
        match self.sheets.iter().find(|row| row.sheet == sheet && own.is_empty()).map(|row| Words::of(&row.title)) {
            Some(title) => self.variants.iter().filter(|variant| title.has(&Words::of(&variant.variant))).collect(),
            None => own,
        }
    }
}
