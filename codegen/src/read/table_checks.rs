//! Checks that a table agrees with itself.

use anchors_core::tables::Role;

use super::column::bracketed_unit;
use crate::{
    error::{Fault, Result},
    model::{Cell, Column, Row, Table, Value},
    shape::number,
};

pub fn all(table: &Table) -> Result<()> {
    unique_columns(table)?;
    unique_rows(table)?;
    rising_lines(table)?;
    rising_axis(table)?;
    for (at, column) in table.columns.iter().enumerate() {
        column_matches_headings(table, at, column)?;
        column_matches_depths(table, at, column)?;
    }
    for (at, row) in table.rows.iter().enumerate() {
        layout_matches_cells(table, row, table.rows[..at].last())?;
        unit_matches_label(table, row)?;
    }
    Ok(())
}

fn unique_columns(table: &Table) -> Result<()> {
    if table.columns.len() > usize::from(u8::MAX) {
        return Err(table.place.error(Fault::BadFile, "a table holds at most 255 columns"));
    }
    for (at, column) in table.columns.iter().enumerate() {
        if table.columns[..at].iter().any(|other| other.name == column.name) {
            return Err(table.place.error(Fault::DuplicateKey, "the column stands twice").in_column(&column.name));
        }
    }
    Ok(())
}

fn unique_rows(table: &Table) -> Result<()> {
    let rows: Vec<_> = table.data_rows().collect();
    for (at, row) in rows.iter().enumerate() {
        if let Some(other) = rows[..at].iter().find(|other| overlap(row, other)) {
            return Err(row.place.error(Fault::DuplicateKey, format!("`{}` is also at {}", row.name(), other.place)));
        }
    }
    Ok(())
}

/// Whether both give the same thing for some variant.
fn overlap(row: &Row, other: &Row) -> bool {
    let share_a_variant = row.variants.is_empty() || row.variants.iter().any(|variant| other.covers(variant));
    row.symbol == other.symbol && row.state == other.state && row.case == other.case && share_a_variant
}

fn rising_lines(table: &Table) -> Result<()> {
    for [above, row] in table.rows.array_windows() {
        if row.lines.first <= above.lines.last {
            return Err(row.place.bad_value("line", "the lines must rise from row to row"));
        }
    }
    Ok(())
}

fn rising_axis(table: &Table) -> Result<()> {
    let mut previous = None;
    for column in &table.columns {
        let Some(place) = column.axis else { continue };
        if let Some(previous) = previous.filter(|&previous| place <= previous) {
            return Err(table
                .place
                .error(Fault::UnsortedAxis, format!("it follows {previous}"))
                .in_column(&column.name));
        }
        previous = Some(place);
    }
    Ok(())
}

/// The audit compares headings with the manual, so column keys that match them are audited too.
fn column_matches_headings(table: &Table, at: usize, column: &Column) -> Result<()> {
    let bare = |text: &str| text.replace([' ', '°', 'Ø'], "").to_lowercase();
    let headings = table.rows.iter().filter(|row| row.is_heading());
    let headings: Vec<_> = headings.map(|row| bare(&row.cells[at].printed)).collect();
    if headings.is_empty() {
        return Ok(());
    }
    match printed_keys(column).iter().find(|key| !headings.contains(&bare(key))) {
        Some(key) => Err(table.place.bad_value(&column.name, format!("no heading of this column says `{key}`"))),
        None => Ok(()),
    }
}

/// The keys of `column`, as a heading prints them.
fn printed_keys(column: &Column) -> Vec<String> {
    let mut keys = Vec::new();
    if column.size.is_some() || column.axis.is_some() {
        let first_word = column.name.split(' ').next().unwrap_or_default();
        keys.push(first_word.to_owned());
    }
    if let Some(state) = column.state {
        keys.push(format!("{state} concrete"));
    }
    keys
}

fn column_matches_depths(table: &Table, at: usize, column: &Column) -> Result<()> {
    for (symbol, depth) in [("h_ef", column.h_ef), ("h_nom", column.h_nom)] {
        let Some(depth) = depth else { continue };
        for row in table.rows.iter().filter(|row| row.symbol == symbol) {
            let printed = &row.cells[at].printed;
            if number(printed) != Some(depth) {
                let detail = format!("{symbol} is `{printed}`, unlike the column's name");
                return Err(row.place.bad_value(&column.name, detail));
            }
        }
    }
    Ok(())
}

fn layout_matches_cells(table: &Table, row: &Row, above: Option<&Row>) -> Result<()> {
    let is_title = row.is_heading() && row.layout.is_empty() && row.cells.iter().all(is_blank);
    if is_title {
        return Ok(());
    }
    let marks = if row.layout.is_empty() { "x".repeat(row.cells.len()) } else { row.layout.replace('!', "") };
    if marks.len() != row.cells.len() {
        let detail = format!("`{}` does not cover {} columns", row.layout, row.cells.len());
        return Err(row.place.bad_value("layout", detail));
    }
    for (at, (mark, cell)) in marks.chars().zip(&row.cells).enumerate() {
        let repeats = |other: Option<&Cell>| other.is_some_and(|other| other.printed == cell.printed);
        let fault = match mark {
            'x' if is_blank(cell) => "the cell is empty; a printed blank is `_` in `layout`",
            '_' if !is_blank(cell) => "`layout` says that the cell is blank",
            '<' if !repeats(row.cells[..at].last()) => "a merged cell must repeat the one to its left",
            '^' if !repeats(above.map(|above| &above.cells[at])) => "a merged cell must repeat the one above",
            'x' | '_' | '<' | '^' => continue,
            _ => "`layout` holds only x, <, ^, _ and !",
        };
        return Err(row.place.bad_value(&table.columns[at].name, fault));
    }
    Ok(())
}

fn is_blank(cell: &Cell) -> bool {
    cell.value == Value::Blank
}

fn unit_matches_label(table: &Table, row: &Row) -> Result<()> {
    if row.is_heading() || table.role == Role::Factor {
        return Ok(());
    }
    match bracketed_unit(&row.label) {
        Some(printed) if printed != row.unit.name() => {
            Err(row.place.bad_value("unit", format!("`{}` differs from the label's [{printed}]", row.unit)))
        }
        _ => Ok(()),
    }
}
