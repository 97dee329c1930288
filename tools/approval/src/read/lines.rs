//! From a file's text to its header and the lines below it, each split into cells.

use std::fmt::Display;

use anchors_dialect::{DELIMITERS, trim};

use crate::{
    error::{Error, Fault, Place, Result},
    text::plain,
};

/// A file from its header on, without blank lines and remarks.
pub struct Lines {
    pub delimiter: u8,
    pub header: Line,
    pub body: Vec<Line>,
}

pub struct Line {
    /// Counted from 1.
    pub number: u16,
    pub cells: Vec<String>,
}

impl Lines {
    /// The header is the first line with a cell `symbol`, under whichever separator shows one.
    pub fn read(text: &str) -> Result<Self> {
        for delimiter in DELIMITERS {
            let mut lines = split(text, delimiter)?.into_iter();
            if let Some(header) = lines.find(Line::is_header) {
                return Ok(Self { delimiter, header, body: lines.collect() });
            }
        }
        let detail = "no line is a header: symbol, unit and the sizes, between commas, semicolons or tabs";
        Err(Place::WholeFile.error(Fault::BadHeader, detail))
    }
}

impl Line {
    /// Empty beyond the line's end.
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    /// The index of the cell that holds `name`, or its plural.
    pub fn position(&self, name: &str) -> Option<usize> {
        let plural = format!("{name}s");
        self.cells.iter().map(|cell| plain(cell)).position(|cell| cell == name || cell == plural)
    }

    pub fn error(&self, fault: Fault, detail: impl Display) -> Error {
        Place::Line { line: self.number, row: None }.error(fault, detail)
    }

    fn is_header(&self) -> bool {
        self.cells.len() > 1 && self.position("symbol").is_some()
    }

    fn is_blank_or_remark(&self) -> bool {
        let first = self.cells.iter().find(|cell| !cell.is_empty());
        first.is_none_or(|cell| cell.starts_with('#'))
    }
}

fn split(text: &str, delimiter: u8) -> Result<Vec<Line>> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut lines = Vec::new();
    for record in reader.records() {
        let record = record.map_err(|error| Place::WholeFile.error(Fault::BadFile, error))?;
        let line = Line { number: line_number(text, &record)?, cells: record.iter().map(tidy).collect() };
        if !line.is_blank_or_remark() {
            lines.push(line);
        }
    }
    Ok(lines)
}

/// The line of `text` on which `record` starts.
fn line_number(text: &str, record: &csv::StringRecord) -> Result<u16> {
    // The parser gives the position of the blank lines before a record.
    let position = record.position().cloned().unwrap_or_else(csv::Position::new);
    let from_there = &text.as_bytes()[position.byte() as usize..];
    let blank_lines = from_there.iter().take_while(|&&byte| byte == b'\n').count();
    u16::try_from(position.line() as usize + blank_lines)
        .map_err(|_| Place::WholeFile.error(Fault::BadFile, "the file has more than 65535 lines"))
}

/// A cell on one line, and free of control characters.
fn tidy(cell: &str) -> String {
    let is_gap = |letter: char| letter.is_whitespace() || letter.is_control();
    let words: Vec<_> = trim(cell).split(is_gap).filter(|word| !word.is_empty()).collect();
    let cell = words.join(" ");
    // A space after the separator hides a cell's quotes from the parser.
    match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(unquoted) => unquoted.to_owned(),
        None => cell,
    }
}
