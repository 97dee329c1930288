//! What a file says of its product as a whole.

use anchors::{
    Corrosion, CrackState, Sheet, Standard, TemperatureRange,
    record::{Product, VariantRecord},
};

use crate::{
    column::{Cell, Column},
    error::Result,
    leak,
    symbol::{Key, Symbol, plain},
    table::Table,
};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Bonded,
    Mechanical,
}

pub fn read(table: &Table) -> Result<(&'static Product, Kind)> {
    check_overlaps(table)?;
    check_words(table)?;
    let column = Column::new(table, 0);
    let words = |cell: Cell<'_>| &*cell.text().to_owned().leak();
    let kind = kind(column.need(Symbol::Kind)?)?;
    if let Some(row) = table.rows.iter().find(|row| !row.key.symbol.suits(kind)) {
        let kind = if kind == Kind::Bonded { "bonded" } else { "mechanical" };
        return Err(column.in_row(row).error(format_args!("the row is not for a {kind} anchor")));
    }
    let corrosion = match column.optional(Symbol::Corrosion)? {
        Some(cell) => cell.text().parse().map_err(|error| cell.error(error))?,
        None => Corrosion::Unstated,
    };
    let temperature = |&range| {
        let key = in_range(table, Symbol::Temperatures.into(), range);
        Ok(column.optional(key)?.map_or("", words))
    };
    let temperatures = ranges(table, kind).iter().map(temperature).collect::<Result<Vec<_>>>()?;
    let (name, approval) = (words(column.need(Symbol::Product)?), words(column.need(Symbol::Approval)?));
    let standard = standard(column.need(Symbol::Standard)?)?;
    let product = Product {
        sheet: Sheet::own("approval", name, Some(approval), column.optional(Symbol::Mortar)?.map(words)),
        variant: VariantRecord { name, family: name, corrosion },
        standard,
        full_method: anchors::full_method(standard),
        temperatures: temperatures.leak(),
    };
    Ok((leak(product), kind))
}

/// The ranges up to the warmest that any row names.
pub fn ranges(table: &Table, kind: Kind) -> &'static [TemperatureRange] {
    let warmest = table.rows.iter().filter_map(|row| row.key.range).map(|range| range as usize).max();
    if kind == Kind::Bonded { &TemperatureRange::ALL[..=warmest.unwrap_or(0)] } else { &[] }
}

/// The row of `key` for `range`. One that names no range is for the first.
pub fn in_range(table: &Table, key: Key, range: TemperatureRange) -> Key {
    let is_plain = range == TemperatureRange::I && table.row(key.in_range(range)).is_none();
    if is_plain { key } else { key.in_range(range) }
}

/// No row may be overridden by others that name a range or a state.
fn check_overlaps(table: &Table) -> Result<()> {
    for row in &table.rows {
        let Key { symbol, state, range, .. } = row.key;
        let general = match (range, state) {
            (Some(range), _) if range == TemperatureRange::I || symbol == Symbol::Sustained => {
                Key { range: None, ..row.key }
            }
            (None, Some(CrackState::Cracked)) if table.row(symbol.when(CrackState::Uncracked)).is_some() => {
                symbol.into()
            }
            _ => continue,
        };
        if let Some(general) = table.row(general) {
            let cause = format!("line {} gives this too, as {}", general.line, general.key);
            return Err(Column::new(table, 0).in_row(row).error(cause));
        }
    }
    Ok(())
}

fn check_words(table: &Table) -> Result<()> {
    let first = Column::new(table, 0);
    for row in table.rows.iter().filter(|row| row.key.symbol.is_words()) {
        let words = first.in_row(row);
        // These go into the cells of results.
        let is_name = matches!(row.key.symbol, Symbol::Product | Symbol::Approval | Symbol::Mortar);
        if is_name && !words.is_dash() && words.text().starts_with(['=', '+', '-', '@']) {
            return Err(words.refuse("would be a formula in a spreadsheet: begin it with a letter or a digit"));
        }
        if words.text().len() > 200 {
            return Err(words.refuse("is longer than 200 bytes"));
        }
        let mut cells = (1..table.labels.len()).map(|at| Column::new(table, at).in_row(row));
        if let Some(other) = cells.find(|cell| !cell.is_blank() && cell.text() != words.text()) {
            return Err(other.refuse("differs from the first size's: a file holds one product, and text with the separator in it needs quotes"));
        }
    }
    Ok(())
}

fn kind(cell: Cell<'_>) -> Result<Kind> {
    match plain(cell.text()).as_str() {
        "bonded" => Ok(Kind::Bonded),
        "mechanical" => Ok(Kind::Mechanical),
        _ => Err(cell.refuse("is not a kind: bonded or mechanical")),
    }
}

fn standard(cell: Cell<'_>) -> Result<Standard> {
    match plain(cell.text()).replace('-', "").as_str() {
        "en19924" | "en199242018" => Ok(Standard::En1992_4),
        "etag" | "etag001" | "etag001annexc" | "tr029" => Ok(Standard::Etag),
        _ => Err(cell.refuse("is not a standard: EN 1992-4 or ETAG 001")),
    }
}
