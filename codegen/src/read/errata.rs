//! `errata.csv`.

use anchors_core::conditions::Applies;
use serde::Deserialize;

use super::{
    corrections::{Action, Correction},
    csv_file, fields, sheets,
};
use crate::{
    error::{Fault, Result},
    folder::Folder,
    model::{Erratum, Sheet, Table},
};

#[derive(Deserialize)]
struct ErratumRow {
    #[serde(deserialize_with = "fields::name")]
    id: String,
    sheet: String,
    #[serde(deserialize_with = "fields::line_numbers")]
    lines: Vec<u16>,
    columns: String,
    #[serde(rename = "unsafe")]
    is_unsafe: Answer,
    action: Option<Action>,
    value: String,
    #[serde(deserialize_with = "fields::words")]
    applies: Vec<Applies>,
    #[serde(deserialize_with = "fields::required")]
    check: String,
    #[serde(deserialize_with = "fields::required")]
    fault: String,
    #[serde(deserialize_with = "fields::required")]
    reading: String,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Answer {
    Yes,
    No,
}

/// Reads the errata, and marks and corrects their cells in `tables`.
pub fn read(folder: Folder<'_>, sheets: &[Sheet], tables: &mut [Table]) -> Result<Vec<Erratum>> {
    let mut errata: Vec<Erratum> = Vec::new();
    for (place, row) in csv_file::rows::<ErratumRow>(folder, "errata.csv")? {
        if errata.iter().any(|other| other.id == row.id) {
            return Err(place.error(Fault::DuplicateKey, format!("`{}`", row.id)).in_column("id"));
        }
        let sheet = sheets::find(sheets, &row.sheet, &place)?;
        let correction = Correction {
            place: &place,
            erratum: &row.id,
            sheet,
            columns: &row.columns,
            action: row.action,
            value: &row.value,
        };
        correction.apply(&row.lines, tables)?;
        errata.push(Erratum {
            id: row.id,
            sheet,
            lines: row.lines,
            is_unsafe: row.is_unsafe == Answer::Yes,
            applies: row.applies,
            check: row.check,
            fault: row.fault,
            reading: row.reading,
        });
    }
    Ok(errata)
}
