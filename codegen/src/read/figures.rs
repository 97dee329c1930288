//! `figures.csv`: the figures that stand in the sheets' formulas and prose, and in no cell.

use anchors_core::tables::Lines;
use serde::Deserialize;

use super::{csv_file, fields, sheets};
use crate::{
    error::{Fault, Place, Result},
    folder::Folder,
    model::{Constant, Row, Sheet, Table},
    shape::number,
};

const FILE: &str = "figures.csv";

#[derive(Deserialize)]
struct FigureRow {
    #[serde(deserialize_with = "fields::name")]
    figure: String,
    #[serde(deserialize_with = "fields::with_points")]
    value: String,
    sheet: String,
    #[serde(deserialize_with = "fields::lines")]
    line: Lines,
    #[serde(deserialize_with = "fields::with_points")]
    quote: String,
    meaning: String,
}

/// A folder from before there was such a file takes the one that is published with the generator.
pub fn read(folder: Folder<'_>, sheets: &[Sheet], tables: &[Table]) -> Result<Vec<Constant>> {
    let has_its_own = folder.has(FILE);
    let source = if has_its_own { folder } else { Folder::Published };
    let mut constants: Vec<Constant> = Vec::new();
    for (place, row) in csv_file::rows::<FigureRow>(source, FILE)? {
        if constants.iter().any(|other| other.id == row.figure) {
            return Err(place.error(Fault::DuplicateKey, format!("`{}`", row.figure)).in_column("figure"));
        }
        let constant = constant(row, sheets, &place)?;
        if has_its_own {
            check_against_tables(&constant, tables, &place)?;
        }
        constants.push(constant);
    }
    Ok(constants)
}

fn constant(row: FigureRow, sheets: &[Sheet], place: &Place) -> Result<Constant> {
    if row.quote.matches('#').count() != 1 {
        return Err(place.bad_value("quote", format!("`{}` needs one # where the figure stands", row.quote)));
    }
    let Some(value) = fraction(&row.value) else {
        let detail = format!("`{}` is not a number above zero, or a fraction such as 2/3", row.value);
        return Err(place.bad_value("value", detail));
    };
    Ok(Constant {
        id: row.figure,
        value,
        quote: row.quote.replace('#', &row.value),
        printed: row.value,
        sheet: sheets::find(sheets, &row.sheet, place)?,
        line: row.line.last,
        meaning: row.meaning,
    })
}

fn fraction(text: &str) -> Option<f64> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let value = number(above)? / number(below)?;
    value.is_normal().then_some(value)
}

/// A formula that heads a row of a table is transcribed there too, and the two must not drift apart.
fn check_against_tables(constant: &Constant, tables: &[Table], place: &Place) -> Result<()> {
    let rows = tables.iter().filter(|table| table.sheet == constant.sheet).flat_map(|table| &table.rows);
    for row in rows.filter(|row| row.line() == constant.line) {
        if !says(row, &constant.quote) {
            let detail = format!("{} does not say `{}`", row.place, constant.quote);
            return Err(place.error(Fault::Conflict, detail).in_column("value"));
        }
    }
    Ok(())
}

/// Whether `row` holds `quote`, with no further digit on either side.
fn says(row: &Row, quote: &str) -> bool {
    let cells: Vec<_> = row.cells.iter().map(|cell| cell.printed.as_str()).collect();
    let text = format!("{} {}", row.label, cells.join(" "));
    let is_digit = |sign: char| sign.is_ascii_digit() || sign == '.';
    text.split_once(quote).is_some_and(|(before, after)| !before.ends_with(is_digit) && !after.starts_with(is_digit))
}
