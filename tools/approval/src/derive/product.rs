//! What a file says of its product as a whole.

use anchors::{
    Corrosion, CrackState, Sheet, Standard, TemperatureRange,
    record::{self, VariantRecord},
};

use super::{leak::leak, ranges};
use crate::{
    error::{Fault, Result},
    read::{
        cell::Cell,
        column::Column,
        key::Key,
        symbol::{Kind, Symbol},
        table::{Row, Table},
    },
    text::{plain, starts_a_formula},
};

const MAX_WORDS_BYTES: usize = 200;

#[derive(Clone, Copy)]
pub struct Product {
    pub record: &'static record::Product,
    pub kind: Kind,
}

pub fn read(table: &Table, file_name: &'static str) -> Result<Product> {
    let column = Column::new(table, 0);
    check_overlaps(column)?;
    for row in table.rows.iter().filter(|row| row.key.symbol.is_words()) {
        check_words(table, row)?;
    }
    let kind = kind(column.need(Symbol::Kind)?)?;
    if let Some(row) = table.rows.iter().find(|row| !row.key.symbol.suits(kind)) {
        return Err(column.in_row(row).error(Fault::Conflict, format!("the row is not for a {} anchor", kind.name())));
    }

    let corrosion = match column.optional(Symbol::Corrosion)? {
        Some(cell) => cell.text().parse().map_err(|error| cell.error(Fault::BadValue, error))?,
        None => Corrosion::Unstated,
    };
    let temperatures = match kind {
        Kind::Bonded => temperatures(column)?,
        Kind::Mechanical => Vec::new(),
    };
    let name = words(column.need(Symbol::Product)?);
    let approval = words(column.need(Symbol::Approval)?);
    let standard = standard(column.need(Symbol::Standard)?)?;
    let mortar = column.optional(Symbol::Mortar)?.map(words);
    let record = leak(record::Product {
        sheet: Sheet::own(file_name, name, Some(approval), mortar),
        variant: VariantRecord { name, family: name, corrosion },
        standard,
        full_method: anchors::full_method(standard),
        temperatures: temperatures.leak(),
    });
    Ok(Product { record, kind })
}

fn words(cell: Cell<'_>) -> &'static str {
    cell.text().to_owned().leak()
}

/// The words for each range, which are empty where the file has none.
fn temperatures(column: Column<'_>) -> Result<Vec<&'static str>> {
    let mut temperatures = Vec::new();
    for &range in ranges::all(column.table) {
        let key = ranges::key_for(column.table, Symbol::Temperatures.into(), range);
        temperatures.push(column.optional(key)?.map_or("", words));
    }
    Ok(temperatures)
}

/// No row may be overridden by others that name a range or a state.
fn check_overlaps(column: Column<'_>) -> Result<()> {
    let table = column.table;
    for row in &table.rows {
        if let Some(key) = overridden_by(table, row.key)
            && let Some(general) = table.row(key)
        {
            let detail = format!("line {} gives this too, as {}", general.line, general.key);
            return Err(column.in_row(row).error(Fault::DuplicateRow, detail));
        }
    }
    Ok(())
}

/// The more general row that `key` would override.
fn overridden_by(table: &Table, key: Key) -> Option<Key> {
    if let Some(range) = key.range {
        // A row that names no range is for the first, but that of ψ0_sus is for all.
        let overlaps = range == TemperatureRange::I || key.symbol == Symbol::Sustained;
        return overlaps.then_some(Key { range: None, ..key });
    }
    // A row that names no state is for those that have none of their own.
    let has_both_states =
        key.state == Some(CrackState::Cracked) && table.has_row(Key::in_state(key.symbol, CrackState::Uncracked));
    has_both_states.then_some(key.symbol.into())
}

fn check_words(table: &Table, row: &Row) -> Result<()> {
    let first = Column::new(table, 0).in_row(row);
    let goes_into_results = matches!(row.key.symbol, Symbol::Product | Symbol::Approval | Symbol::Mortar);
    if goes_into_results && !first.is_dash() && starts_a_formula(first.text()) {
        return Err(first.bad_value("would be a formula in a spreadsheet: begin it with a letter or a digit"));
    }
    if first.text().len() > MAX_WORDS_BYTES {
        return Err(first.bad_value(format!("is longer than {MAX_WORDS_BYTES} bytes")));
    }
    for index in 1..table.labels.len() {
        let cell = Column::new(table, index).in_row(row);
        if !cell.is_blank() && cell.text() != first.text() {
            let rest = "differs from the first size's: a file holds one product, \
                        and text with the separator in it needs quotes";
            return Err(cell.refuse(Fault::Conflict, rest));
        }
    }
    Ok(())
}

fn kind(cell: Cell<'_>) -> Result<Kind> {
    match plain(cell.text()).as_str() {
        "bonded" => Ok(Kind::Bonded),
        "mechanical" => Ok(Kind::Mechanical),
        _ => Err(cell.bad_value("is not a kind: bonded or mechanical")),
    }
}

fn standard(cell: Cell<'_>) -> Result<Standard> {
    match plain(cell.text()).replace('-', "").as_str() {
        "en19924" | "en199242018" => Ok(Standard::En1992_4),
        "etag" | "etag001" | "etag001annexc" | "tr029" => Ok(Standard::Etag),
        _ => Err(cell.bad_value("is not a standard: EN 1992-4 or ETAG 001")),
    }
}
