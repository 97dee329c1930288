//! `index.csv`: every printing of every table.

use std::str::FromStr;

use anchors_core::tables::{Lines, Role};
use serde::Deserialize;

use super::{csv_file, fields, sheets, table};
use crate::{
    error::{Fault, Place, Result},
    folder::Folder,
    model::{Printing, ReprintedRow, SHARED_FOLDER, Sheet, Table, Variant},
};

#[derive(Deserialize)]
struct IndexRow {
    table: String,
    sheet: String,
    #[serde(deserialize_with = "fields::parsed")]
    role: Listing,
    title: String,
    #[serde(deserialize_with = "fields::lines")]
    lines: Lines,
    #[serde(deserialize_with = "fields::spans")]
    rows: Vec<Lines>,
    #[serde(deserialize_with = "fields::with_points")]
    labels: String,
    notes: String,
}

/// What a row of the index says of its lines.
#[derive(Clone, Copy)]
enum Listing {
    Table(Role),
    Omitted,
}

impl FromStr for Listing {
    type Err = String;

    fn from_str(word: &str) -> std::result::Result<Self, String> {
        match word {
            "omitted" => Ok(Self::Omitted),
            _ => word.parse().map(Self::Table).map_err(|error| format!("{error}, or omitted")),
        }
    }
}

#[derive(Default)]
pub struct Index {
    pub tables: Vec<Table>,
    /// In the manual's order.
    pub printings: Vec<Printing>,
}

pub fn read(folder: Folder<'_>, sheets: &[Sheet], variants: &[Variant]) -> Result<Index> {
    let mut index = Index::default();
    for (place, row) in csv_file::rows::<IndexRow>(folder, "index.csv")? {
        let sheet = sheets::find(sheets, &row.sheet, &place)?;
        let mut printing = Printing {
            table: None,
            sheet,
            title: row.title.clone(),
            lines: row.lines,
            rows: Vec::new(),
            notes: row.notes.clone(),
        };
        let known = index.tables.iter().position(|table| table.id == row.table);
        match (row.role, known) {
            (Listing::Omitted, _) => check_omission(&row, &place)?,
            (Listing::Table(_), Some(known)) => {
                printing.table = Some(known);
                printing.rows = reprinted_rows(&row, &index.tables[known], &place)?;
            }
            (Listing::Table(role), None) => {
                check_id(&row, &place)?;
                let table = table::read(folder, &row.table, sheet, role, variants)?;
                check_lines(&table, row.lines, &place)?;
                printing.table = Some(index.tables.len());
                index.tables.push(table);
            }
        }
        index.printings.push(printing);
    }
    index.printings.sort_by_key(|printing| (printing.sheet, printing.lines));
    check_all_listed(folder, &index.tables)?;
    Ok(index)
}

fn check_omission(row: &IndexRow, place: &Place) -> Result<()> {
    if !row.table.is_empty() || row.notes.is_empty() {
        return Err(place.error(Fault::BadValue, "omitted lines name no table and need a reason in `notes`"));
    }
    Ok(())
}

fn check_id(row: &IndexRow, place: &Place) -> Result<()> {
    fields::check_name(&row.table).map_err(|detail| place.bad_value("table", detail))?;
    match row.table.split_once('/') {
        Some((folder, _)) if folder == row.sheet || folder == SHARED_FOLDER => Ok(()),
        _ => Err(place.bad_value("table", format!("`{}` is not in `{}/` or `{SHARED_FOLDER}/`", row.table, row.sheet))),
    }
}

/// Each row must lie within the lines that the index gives its table at `place`.
fn check_lines(table: &Table, Lines { first, last }: Lines, place: &Place) -> Result<()> {
    if let Some(row) = table.rows.iter().find(|row| row.lines.first < first || row.lines.last > last) {
        let detail = format!("line {} is outside the lines {first}-{last} of {place}", row.line());
        return Err(row.place.bad_value("line", detail));
    }
    Ok(())
}

fn reprinted_rows(row: &IndexRow, table: &Table, place: &Place) -> Result<Vec<ReprintedRow>> {
    if !table.is_shared() {
        return Err(place.error(Fault::DuplicateKey, format!("`{}` is listed twice", table.id)).in_column("table"));
    }
    let labels: Vec<_> = row.labels.split('|').collect();
    let count = table.rows.len();
    if row.rows.len() != count || labels.len() != count {
        let detail = format!("a further printing needs a line and a label for each of {count} rows");
        return Err(place.bad_value("rows", detail));
    }
    Ok(row.rows.iter().zip(labels).map(|(&lines, label)| ReprintedRow { lines, label: label.to_owned() }).collect())
}

/// A table file that the index does not list would be ignored in silence.
fn check_all_listed(folder: Folder<'_>, tables: &[Table]) -> Result<()> {
    for file in folder.table_files() {
        if !tables.iter().any(|table| table.place.file == file) {
            return Err(Place::new(&file, 1).error(Fault::BadFile, "index.csv does not list this table"));
        }
    }
    Ok(())
}
