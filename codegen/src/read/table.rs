//! One table file.

use anchors_core::{
    concrete::CrackState,
    tables::{Lines, Role, Unit},
};
use serde::Deserialize;

use super::{
    cell, column,
    csv_file::{CsvFile, Record, columns_of},
    fields, table_checks,
};
use crate::{
    error::{Fault, Place, Result},
    folder::Folder,
    model::{Cell, Column, HEADING, Row, Table, Value, Variant},
    shape::decimal_points,
};

/// The columns that every table starts with, in this order.
#[derive(Deserialize)]
struct Keys {
    #[serde(deserialize_with = "fields::lines")]
    line: Lines,
    #[serde(deserialize_with = "fields::with_points")]
    label: String,
    symbol: String,
    #[serde(deserialize_with = "fields::unit")]
    unit: Unit,
    #[serde(deserialize_with = "fields::list")]
    variant: Vec<String>,
    #[serde(deserialize_with = "fields::optional")]
    state: Option<CrackState>,
    #[serde(deserialize_with = "fields::with_points")]
    case: String,
    layout: String,
}

pub fn read(folder: Folder<'_>, id: &str, sheet: usize, role: Role, variants: &[Variant]) -> Result<Table> {
    let file = CsvFile::open(folder, &format!("{id}.csv"))?;
    let columns = columns(&file.header)?;
    let mut rows = Vec::new();
    for record in &file.records {
        let keys = file.row(record)?;
        check_keys(&keys, variants, &record.place)?;
        rows.push(row(keys, record, &columns)?);
    }
    let table = Table { place: file.header.place, id: id.to_owned(), sheet, role, columns, rows };
    table_checks::all(&table)?;
    Ok(table)
}

/// The fields of a record that follow its keys.
fn own_fields(record: &Record) -> impl Iterator<Item = &str> {
    record.fields.iter().skip(columns_of::<Keys>().len())
}

fn columns(header: &Record) -> Result<Vec<Column>> {
    let keys = columns_of::<Keys>();
    let starts_with_keys = header.fields.iter().take(keys.len()).eq(keys.iter().copied());
    if !starts_with_keys || header.fields.len() == keys.len() {
        let detail = format!("the header must be `{}`, then the columns", keys.join(","));
        return Err(header.place.error(Fault::BadFile, detail));
    }
    own_fields(header).map(|name| column::parse(name).map_err(|detail| header.place.bad_value(name, detail))).collect()
}

fn check_keys(keys: &Keys, known: &[Variant], place: &Place) -> Result<()> {
    if keys.symbol.is_empty() {
        return Err(place.bad_value("symbol", "a row needs a symbol, or `heading`"));
    }
    // The library keeps their lengths in a byte each.
    for (column, text) in [("symbol", &keys.symbol), ("case", &keys.case)] {
        if u8::try_from(text.len()).is_err() {
            return Err(place.bad_value(column, format!("it has {} bytes, and {} are the most", text.len(), u8::MAX)));
        }
    }
    if let Some(name) = keys.variant.iter().find(|&name| !known.iter().any(|variant| variant.name == *name)) {
        return Err(place.bad_value("variant", format!("`{name}` is not in variants.csv")));
    }
    Ok(())
}

fn row(keys: Keys, record: &Record, columns: &[Column]) -> Result<Row> {
    let mut cells = Vec::new();
    for (column, text) in columns.iter().zip(own_fields(record)) {
        let printed = decimal_points(text);
        let value = value(&printed, &keys, column).map_err(|detail| record.place.bad_value(&column.name, detail))?;
        cells.push(Cell { printed, reading: value.clone(), value, erratum: None });
    }
    Ok(Row {
        place: record.place.clone(),
        lines: keys.line,
        label: keys.label,
        symbol: keys.symbol,
        unit: keys.unit,
        variants: keys.variant,
        state: keys.state,
        read_case: keys.case.clone(),
        case: keys.case,
        layout: keys.layout,
        cells,
    })
}

fn value(printed: &str, keys: &Keys, column: &Column) -> std::result::Result<Value, String> {
    if printed.contains(['|', '\n']) {
        return Err("a cell cannot hold `|` or a line break".to_owned());
    }
    if keys.symbol == HEADING && !printed.is_empty() {
        return Ok(Value::Text(printed.to_owned()));
    }
    cell::value(printed, column.unit_in(keys.unit))
}
