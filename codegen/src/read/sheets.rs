//! `sheets.csv` and `variants.csv`.

use anchors_core::{
    classes::Corrosion,
    concrete::ConcreteClass,
    rules::{EdgeRule, PullOutRule, Rules, SplittingBase},
};
use serde::Deserialize;

use super::{csv_file, fields};
use crate::{
    error::{Fault, Place, Result},
    folder::Folder,
    model::{SHARED_FOLDER, Sheet, Variant},
};

/// The library's records are sized for ids of one byte.
const MOST: usize = 255;

#[derive(Deserialize)]
struct SheetRow {
    #[serde(deserialize_with = "fields::name")]
    sheet: String,
    text: String,
    title: String,
    approval: Option<String>,
    issued: Option<String>,
    mortar: Option<String>,
    #[serde(deserialize_with = "fields::optional")]
    basis: Option<ConcreteClass>,
    #[serde(deserialize_with = "fields::optional")]
    pull_out: Option<PullOutRule>,
    #[serde(deserialize_with = "fields::optional")]
    splitting_base: Option<SplittingBase>,
    #[serde(deserialize_with = "fields::optional")]
    edge: Option<EdgeRule>,
}

impl SheetRow {
    fn rules(&self) -> Option<Rules> {
        Some(Rules { pull_out: self.pull_out?, splitting: self.splitting_base?, edge: self.edge? })
    }
}

#[derive(Deserialize)]
struct VariantRow {
    #[serde(deserialize_with = "fields::name")]
    variant: String,
    sheet: String,
    family: String,
    #[serde(deserialize_with = "fields::parsed")]
    corrosion: Corrosion,
    #[serde(deserialize_with = "fields::list")]
    aliases: Vec<String>,
}

pub fn sheets(folder: Folder<'_>) -> Result<Vec<Sheet>> {
    let mut sheets: Vec<Sheet> = Vec::new();
    for (place, row) in csv_file::rows::<SheetRow>(folder, "sheets.csv")? {
        if row.sheet == SHARED_FOLDER || sheets.iter().any(|other| other.id == row.sheet) {
            return Err(place.error(Fault::DuplicateKey, format!("`{}` is taken", row.sheet)).in_column("sheet"));
        }
        if let Some(date) = row.issued.as_ref().filter(|date| !is_iso_date(date)) {
            return Err(place.bad_value("issued", format!("`{date}` is not a date such as 2013-05-08")));
        }
        if sheets.len() == MOST {
            return Err(place.error(Fault::BadFile, format!("there can be at most {MOST} sheets")));
        }
        sheets.push(Sheet {
            place,
            rules: row.rules(),
            id: row.sheet,
            text: row.text,
            title: row.title,
            approval: row.approval,
            issued: row.issued,
            mortar: row.mortar,
            basis: row.basis,
        });
    }
    Ok(sheets)
}

fn is_iso_date(text: &str) -> bool {
    text.replace(|sign: char| sign.is_ascii_digit(), "0") == "0000-00-00"
}

/// The index of the sheet that the row at `place` names.
pub fn find(sheets: &[Sheet], id: &str, place: &Place) -> Result<usize> {
    let found = sheets.iter().position(|sheet| sheet.id == id);
    found.ok_or_else(|| place.bad_value("sheet", format!("`{id}` is not in sheets.csv")))
}

pub fn variants(folder: Folder<'_>, sheets: &[Sheet]) -> Result<Vec<Variant>> {
    let mut variants = Vec::new();
    for (place, row) in csv_file::rows::<VariantRow>(folder, "variants.csv")? {
        if variants.len() == MOST {
            return Err(place.error(Fault::BadFile, format!("there can be at most {MOST} variants")));
        }
        variants.push(Variant {
            sheet: find(sheets, &row.sheet, &place)?,
            place,
            name: row.variant,
            family: row.family,
            corrosion: row.corrosion,
            aliases: row.aliases,
        });
    }
    Ok(variants)
}
