//! One table file.

use std::path::Path;

use csv::StringRecord;

use super::{
    cell::{self, decimal_points},
    column,
    file::{CsvFile, lines, list},
    table_checks,
};
use crate::{
    error::{Place, Result},
    model::{Cell, Column, Role, Row, State, Table, Value, Variant},
};

const KEY_COLUMNS: [&str; 8] = ["line", "label", "symbol", "unit", "variant", "state", "case", "layout"];
/// `-` marks a pure number; no unit at all marks text.
const UNITS: [&str; 9] = ["", "-", "%", "kN", "mm", "mm2", "mm3", "N/mm2", "Nm"];

pub fn read(dir: &Path, id: &str, sheet: usize, role: Role, variants: &[Variant]) -> Result<Table> {
    let file = CsvFile::open(dir, &format!("{id}.csv"))?;
    if file.header.len() <= KEY_COLUMNS.len() || !file.header.iter().take(KEY_COLUMNS.len()).eq(KEY_COLUMNS) {
        return Err(file.place.error(format!("the header must be `{}`, then the columns", KEY_COLUMNS.join(","))));
    }
    let mut columns = Vec::new();
    for name in file.header.iter().skip(KEY_COLUMNS.len()) {
        let column = column::parse(name).map_err(|cause| file.place.error_in(name, cause))?;
        check_unit(&column.unit, &file.place, name)?;
        columns.push(column);
    }
    let rows = file.records.iter().map(|(place, record)| row(place, record, &columns, variants));
    let rows = rows.collect::<Result<_>>()?;
    let table = Table { place: file.place, id: id.to_owned(), sheet, role, columns, rows };
    table_checks::all(&table)?;
    Ok(table)
}

fn check_unit(unit: &str, place: &Place, column: &str) -> Result<()> {
    if UNITS.contains(&unit) {
        return Ok(());
    }
    Err(place.error_in(column, format!("unknown unit `{unit}`: expected one of {}", UNITS[1..].join(", "))))
}

fn row(place: &Place, record: &StringRecord, columns: &[Column], known: &[Variant]) -> Result<Row> {
    let [line, label, symbol, unit, variant, state, case, layout] = std::array::from_fn(|at| &record[at]);
    if symbol.is_empty() {
        return Err(place.error_in("symbol", "a row needs a symbol, or `heading`"));
    }
    check_unit(unit, place, "unit")?;
    let variants = list(variant);
    if let Some(name) = variants.iter().find(|name| !known.iter().any(|variant| variant.name == **name)) {
        return Err(place.error_in("variant", format!("`{name}` is not in variants.csv")));
    }
    if !state.is_empty() && State::from_word(state).is_none() {
        return Err(place.error_in("state", format!("`{state}` is neither cracked nor non-cracked")));
    }

    let mut cells = Vec::new();
    for (column, text) in columns.iter().zip(record.iter().skip(KEY_COLUMNS.len())) {
        let printed = decimal_points(text);
        let value = if printed.contains(['|', '\n']) {
            Err("a cell cannot hold `|` or a line break".to_owned())
        } else if symbol == "heading" {
            Ok(if printed.is_empty() { Value::Blank } else { Value::Text(printed.clone()) })
        } else {
            cell::value(&printed, if unit.is_empty() { &column.unit } else { unit })
        };
        let value = value.map_err(|cause| place.error_in(&column.name, cause))?;
        cells.push(Cell { printed, reading: value.clone(), value, erratum: None });
    }
    Ok(Row {
        place: place.clone(),
        lines: lines(line, place, "line")?,
        label: decimal_points(label),
        symbol: symbol.to_owned(),
        unit: unit.to_owned(),
        variants,
        state: State::from_word(state),
        case: decimal_points(case),
        read_case: decimal_points(case),
        layout: layout.to_owned(),
        cells,
    })
}
