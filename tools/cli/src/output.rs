//! The output formats, and standard error.

use std::io::{self, Write};

use anchors_report::format::{self, document::Document};
use clap::ValueEnum;

/// How much output is gathered for each write.
pub const BUFFER_BYTES: usize = 64 * 1024;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum TextOrJson {
    Text,
    Json,
}

/// The formats of a calculation.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum ReportFormat {
    Text,
    Json,
    Html,
}

/// The formats of a command whose output is rows.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum RowFormat {
    Text,
    Json,
    Csv,
}

/// Writes a line to standard error. If that is closed too, nobody is left to tell.
pub fn tell(message: &str) {
    writeln!(io::stderr(), "{message}").ok();
}

pub fn text(out: &mut dyn Write, document: &Document) -> io::Result<()> {
    out.write_all(format::text::render(document).as_bytes())
}

pub fn json(out: &mut dyn Write, value: serde_json::Value) -> io::Result<()> {
    out.write_all(format::json::render(value).as_bytes())
}
