//! A schedule's results, written row by row.

mod csv;
mod error;
mod grid;
mod html;
mod json;
mod layout;
mod row;
mod text;
mod writer;
mod xlsx;

use std::io::Write;

pub use self::{
    error::WriteError,
    layout::Layout,
    row::{Joined, Origin, Rank, Row, Verdict},
    writer::Writer,
};
use crate::choices::Format;

/// Writes what comes before the rows.
pub fn start<'a>(
    format: Format,
    layout: &'a Layout<'a>,
    out: &'a mut dyn Write,
) -> Result<Box<dyn Writer + 'a>, WriteError> {
    Ok(match format {
        Format::Text => Box::new(text::Text::start(layout, out)?),
        Format::Json => Box::new(json::Json::start(layout, out)),
        Format::Csv => Box::new(csv::Csv::start(layout, out)?),
        Format::Html => Box::new(html::Html::start(layout, out)),
        Format::Xlsx => Box::new(xlsx::Xlsx::start(layout, out)?),
    })
}
