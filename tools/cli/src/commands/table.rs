//! `anchors table`

use std::io::{self, Write};

use anchors_report::printed::{self, Entry, FindError, View};
use anyhow::anyhow;
use serde_json::{Value, json};

use crate::{
    output::{self, RowFormat},
    rows,
};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
    Html,
}

#[derive(clap::Args)]
pub struct Args {
    /// A table's id, or a source such as hst-2013:291 to mark that row. Without one, all are listed, or in HTML printed
    id: Option<String>,
    /// Output format
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        match &self.id {
            Some(id) => write_table(out, self.format, &find(id)?)?,
            None => write_all(out, self.format)?,
        }
        Ok(())
    }
}

fn find(name: &str) -> anyhow::Result<View> {
    View::named(name).map_err(|error| match error {
        FindError::UnknownTable { nearest: None, .. } => anyhow!("{error}; `anchors table` lists them"),
        _ => error.into(),
    })
}

fn write_table(out: &mut dyn Write, format: Format, table: &View) -> io::Result<()> {
    match format {
        Format::Text => output::text(out, &printed::document(table)),
        Format::Json => output::json(out, printed::json(table)),
        Format::Csv => rows::csv(out, &printed::grid(table)),
        Format::Html => out.write_all(printed::html::page(Some(table)).as_bytes()),
    }
}

/// In HTML the tables themselves, and otherwise their index.
fn write_all(out: &mut dyn Write, format: Format) -> io::Result<()> {
    let row_format = match format {
        Format::Html => return out.write_all(printed::html::page(None).as_bytes()),
        Format::Text => RowFormat::Text,
        Format::Json => RowFormat::Json,
        Format::Csv => RowFormat::Csv,
    };
    rows::write(out, row_format, printed::entries().into_iter().map(index_row).collect())
}

/// A printing of a table, or a passage of the manual that is left out.
fn index_row(entry: Entry) -> Value {
    let id = match entry {
        Entry::Printing(printing) => Some(printing.table().id()),
        Entry::Omission(_) => None,
    };
    let title = match entry {
        Entry::Printing(printing) => printing.title().to_owned(),
        Entry::Omission(omission) => format!("{}: left out. {}", omission.title(), omission.reason()),
    };
    json!({
        "id": id,
        "text": entry.sheet().text,
        "first": entry.lines().start(),
        "last": entry.lines().end(),
        "title": title,
    })
}
