//! Lists of flat JSON objects as CSV or as a text table, so that all formats have the same fields.

use std::io::{self, Write};

use serde_json::Value;

use crate::output::{self, RowFormat};
use anchors_report::format::{document::Table, join, json, text};

pub fn write(out: &mut dyn Write, format: RowFormat, rows: Vec<Value>) -> io::Result<()> {
    if format == RowFormat::Json {
        return output::json(out, rows.into());
    }
    let mut table = Table::default();
    for mut row in rows {
        json::shorten(&mut row);
        let Value::Object(fields) = row else { continue };
        if table.header.is_empty() {
            table.header = fields.keys().cloned().collect();
        }
        let cell = |value: &Value| match value {
            Value::String(text) if format == RowFormat::Csv => inert(text),
            _ => plain(value),
        };
        table.push(fields.values().map(cell));
    }
    if format == RowFormat::Text { out.write_all(text::render_table(&table).as_bytes()) } else { csv(out, &table) }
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
    let parts = text.split_inclusive([';', '\t', '|']);
    join(parts.map(|part| format!("{}{part}", if part.starts_with(['=', '+', '-', '@']) { "'" } else { "" })), "")
}

pub fn csv(out: &mut dyn Write, table: &Table) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    [&table.header].into_iter().chain(&table.rows).try_for_each(|row| writer.write_record(row)).map_err(io_error)?;
    writer.flush()
}

/// The error inside, so that a closed pipe is still seen as one.
fn io_error(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}
