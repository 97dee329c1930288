//! How the print names each key, as the files of `data-csv` say.

use serde::Deserialize;

use super::{
    exception::Exception,
    words::{Phrases, Words},
};
use crate::{data_files, error::Error};

pub struct Rules {
    /// The first that fits a label gives its symbol.
    pub symbols: Vec<SymbolRule>,
    wordings: Vec<Wording>,
    pub exceptions: Vec<Exception>,
    pub sheets: Vec<SheetRow>,
    pub variants: Vec<VariantRow>,
}

/// A row of `symbols.csv`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SymbolRule {
    pub symbol: String,
    /// A row's label must have one of these. With none, every row of the table has the symbol.
    printed: Phrases,
    /// The table's title must have one of these. With none, any title will do.
    title: Phrases,
    pub unit: String,
    /// `None` if it never has a crack state.
    pub state: Option<StateRule>,
    /// A template: `{n}`, `{label}`, a cell such as `{1}`, or a key of `wordings.csv`.
    pub case: String,
    /// Its row holds for the variants of the row above.
    pub follows: Option<Yes>,
}

impl SymbolRule {
    pub fn fits_title(&self, title: &Words) -> bool {
        self.title.is_empty() || self.title.any_is_in(title)
    }

    pub fn fits_label(&self, label: &Words) -> bool {
        self.printed.is_empty() || self.printed.any_is_in(label)
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum StateRule {
    /// It has a crack state where one is printed.
    Printed,
    /// It always has one. Where none is printed, it holds for non-cracked concrete alone.
    Always,
}

/// The value of a column that is either `yes` or empty.
#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Yes {
    Yes,
}

/// A row of `wordings.csv`: how the print says that `key` has `value`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Wording {
    key: String,
    pub value: String,
    pub printed: Phrases,
}

/// The columns of `sheets.csv` that the audit of meaning needs.
#[derive(Deserialize)]
pub struct SheetRow {
    #[serde(rename = "sheet")]
    pub id: String,
    pub title: String,
    pub pull_out: String,
    pub splitting_base: String,
    pub edge: String,
}

/// A row of `variants.csv`.
#[derive(Deserialize)]
pub struct VariantRow {
    pub variant: String,
    pub sheet: String,
    pub family: String,
    pub corrosion: String,
    /// Its other names, between `|`.
    pub aliases: String,
}

impl Rules {
    pub fn read() -> Result<Self, Error> {
        let mut symbols: Vec<SymbolRule> = data_files::SYMBOLS.rows()?;
        // A rule for any title also fits a label that prints the symbol itself.
        for rule in symbols.iter_mut().filter(|rule| rule.title.is_empty()) {
            rule.printed.push(Words::of(&rule.symbol));
        }
        Ok(Self {
            symbols,
            wordings: data_files::WORDINGS.rows()?,
            exceptions: data_files::EXCEPTIONS.rows()?,
            sheets: data_files::SHEETS.rows()?,
            variants: data_files::VARIANTS.rows()?,
        })
    }

    pub fn wordings<'a>(&'a self, key: &str) -> impl Iterator<Item = &'a Wording> {
        self.wordings.iter().filter(move |wording| wording.key == key)
    }

    /// The value that `text` gives `key`, by the first wording that it has.
    pub fn value_said(&self, key: &str, text: &Words) -> Option<&str> {
        let wording = self.wordings(key).find(|wording| wording.printed.any_is_in(text))?;
        Some(&wording.value)
    }

    /// The variants of a sheet. Another issue of it has none of its own, and its title names them.
    pub fn variants_of(&self, sheet_id: &str) -> Vec<&VariantRow> {
        let own: Vec<_> = self.variants.iter().filter(|row| row.sheet == sheet_id).collect();
        if !own.is_empty() {
            return own;
        }
        let Some(sheet) = self.sheets.iter().find(|sheet| sheet.id == sheet_id) else { return Vec::new() };
        let title = Words::of(&sheet.title);
        self.variants.iter().filter(|row| title.has(&Words::of(&row.variant))).collect()
    }
}
