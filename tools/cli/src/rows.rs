//! Lists of flat JSON objects as CSV or as a text table, so that all formats have the same fields.

use std::io::{self, Write};

use anchors_report::format::{document::Table, join, json, text};
use serde_json::Value;

use crate::output::{self, RowFormat};

pub fn write(out: &mut dyn Write, format: RowFormat, rows: Vec<Value>) -> io::Result<()> {
    match format {
        RowFormat::Json => output::json(out, rows.into()),
        RowFormat::Csv => csv(out, &table(rows, csv_cell)),
        RowFormat::Text => out.write_all(text::render_table(&table(rows, plain)).as_bytes()),
    }
}

/// The first row's keys are the header. `cell` writes each value.
fn table(rows: Vec<Value>, cell: fn(&Value) -> String) -> Table {
    let mut table = Table::default();
    for mut row in rows {
        json::shorten(&mut row);
        let Value::Object(fields) = row else { continue };
        if table.header.is_empty() {
            table.header = fields.keys().cloned().collect();
        }
        table.push(fields.values().map(cell));
    }
    table
}

fn csv_cell(value: &Value) -> String {
    match value {
        Value::String(text) => inert(text),
        _ => plain(value),
    }
}

fn plain(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Number(number) => number.as_f64().map_or_else(String::new, |number| number.to_string()),
        Value::Array(items) => join(items.iter().map(plain), " "),
        other => other.to_string(),
    }
}

/// A product's name is the user's text. An apostrophe keeps a spreadsheet from running it as a
/// formula, also where it splits cells at another separator.
fn inert(text: &str) -> String {
    let mut inert = String::new();
    for part in text.split_inclusive([';', '\t', '|']) {
        if part.starts_with(['=', '+', '-', '@']) {
            inert.push('\'');
        }
        inert.push_str(part);
    }
    inert
}

pub fn csv(out: &mut dyn Write, table: &Table) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    writer.write_record(&table.header).map_err(io_error)?;
    for row in &table.rows {
        writer.write_record(row).map_err(io_error)?;
    }
    writer.flush()
}

/// The error inside, so that a closed pipe is still seen as one.
fn io_error(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}
