//! `anchors table`

use std::io::Write;

use serde_json::{Value, json};

use crate::{
    output::{self, RowFormat},
    rows,
};
use anchors_report::printed::{self, FindError, View};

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
        let table = self.id.as_deref().map(find).transpose()?;
        Ok(match (table.as_ref(), self.format) {
            (_, Format::Html) => out.write_all(printed::html::page(table.as_ref()).as_bytes()),
            (Some(table), Format::Text) => output::text(out, &printed::document(table)),
            (Some(table), Format::Json) => output::json(out, printed::json(table)),
            (Some(table), Format::Csv) => rows::csv(out, &printed::grid(table)),
            (None, Format::Text) => rows::write(out, RowFormat::Text, index()),
            (None, Format::Json) => rows::write(out, RowFormat::Json, index()),
            (None, Format::Csv) => rows::write(out, RowFormat::Csv, index()),
        }?)
    }
}

fn find(name: &str) -> anyhow::Result<View> {
    View::named(name).map_err(|error| match error {
        FindError::UnknownTable { nearest: None, .. } => anyhow::anyhow!("{error}; `anchors table` lists them"),
        _ => error.into(),
    })
}

/// Every printing and every omission, in the manual's order.
fn index() -> Vec<Value> {
    let row = |entry: printed::Entry| {
        let (id, title) = match entry {
            printed::Entry::Printing(printing) => (Some(printing.table().id()), printing.title().to_owned()),
            printed::Entry::Omission(omission) => {
                (None, format!("{}: left out. {}", omission.title(), omission.reason()))
            }
        };
        json!({ "id": id, "text": entry.sheet().text, "first": entry.lines().start(), "last": entry.lines().end(), "title": title })
    };
    printed::entries().into_iter().map(row).collect()
}
