//! `anchors export`

use std::io::Write;

use anchors::{
    Erratum,
    tables::{self, Cell},
};
use anchors_report::format::document::Table;
use serde_json::Value;

use crate::{output, rows};

const COLUMNS: [&str; 8] = ["text", "line", "table", "row", "column", "unit", "printed", "erratum"];

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Csv,
    Json,
}

#[derive(clap::Args)]
pub struct Args {
    /// Output format
    #[arg(long, value_enum, default_value_t = Format::Csv)]
    format: Format,
}

impl Args {
    /// A merged cell is written out for each of its columns. A blank one appears only with an erratum.
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        let mut table = Table::with_header(&COLUMNS, []);
        let printed_rows = tables::printings().flat_map(|printing| printing.rows());
        for cell in printed_rows.flat_map(|row| row.cells()) {
            if !cell.printed().is_empty() || cell.erratum().is_some() {
                add_row(&mut table, cell);
            }
        }
        match self.format {
            Format::Csv => rows::csv(out, &table)?,
            Format::Json => output::json(out, table.rows.into_iter().map(object).collect())?,
        }
        Ok(())
    }
}

fn add_row(table: &mut Table, cell: Cell) {
    let row = cell.row();
    let source = cell.source();
    let row_name = if row.is_heading() { format!("heading {}", row.label()) } else { row.name().to_owned() };
    table.push([
        source.sheet.text,
        &source.line.to_string(),
        row.table().id(),
        row_name.trim_end(),
        cell.column().name,
        cell.unit(),
        cell.printed(),
        cell.erratum().map_or("", Erratum::id),
    ]);
}

fn object(row: Vec<String>) -> Value {
    COLUMNS.into_iter().zip(row).collect()
}
