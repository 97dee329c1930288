//! `anchors export`

use std::io::Write;

use anchors::{Erratum, tables};

use crate::{output::RowFormat, rows};
use anchors_report::format::document::Table;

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
        let mut table =
            Table::with_header(&["text", "line", "table", "row", "column", "unit", "printed", "erratum"], []);
        let cells = tables::printings().flat_map(|printing| printing.rows()).flat_map(|row| row.cells());
        for cell in cells.filter(|cell| !cell.printed().is_empty() || cell.erratum().is_some()) {
            let (row, source) = (cell.row(), cell.source());
            let name = if row.is_heading() { format!("heading {}", row.label()) } else { row.name().to_owned() };
            let (line, erratum) = (source.line.to_string(), cell.erratum().map_or("", Erratum::id));
            table.push([
                source.sheet.text,
                &line,
                row.table().id(),
                name.trim_end(),
                cell.column().name,
                cell.unit(),
                cell.printed(),
                erratum,
            ]);
        }
        Ok(match self.format {
            Format::Csv => rows::csv(out, &table),
            Format::Json => {
                let object = |row: Vec<String>| table.header.iter().cloned().zip(row).collect();
                rows::write(out, RowFormat::Json, table.rows.into_iter().map(object).collect())
            }
        }?)
    }
}
