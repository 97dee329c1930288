//! A schedule's results, written row by row.

mod csv;
mod grid;
mod html;
mod json;
mod layout;
mod row;
mod text;
mod xlsx;

use std::io::{self, Write};

pub use self::{
    layout::Layout,
    row::{Joined, Origin, Rank, Row, Verdict},
};
use crate::Summary;

/// What the results are written as.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum Format {
    /// Each fastening's governing combination, then its others
    Text,
    /// An object for each fastening and combination
    Json,
    /// A row for each fastening and combination
    Csv,
    /// A printable report with each fastening's calculation
    Html,
    /// The rows of csv as a workbook
    Xlsx,
}

pub trait Writer {
    fn row(&mut self, row: &Row<'_>) -> anyhow::Result<()>;
    fn finish(&mut self, summary: &Summary) -> anyhow::Result<()>;

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Writes what comes before the rows.
pub fn writer<'a>(
    format: Format,
    layout: &'a Layout<'a>,
    out: &'a mut dyn Write,
) -> anyhow::Result<Box<dyn Writer + 'a>> {
    Ok(match format {
        Format::Text => Box::new(text::Text::start(layout, out)?),
        Format::Json => Box::new(json::Json::start(layout, out)),
        Format::Csv => Box::new(csv::Csv::start(layout, out)?),
        Format::Html => Box::new(html::Html::start(layout, out)),
        Format::Xlsx => Box::new(xlsx::Xlsx::start(layout, out)?),
    })
}
