//! Finds a CSV file's header, and by that its dialect.

use std::io::{Cursor, Read};

use anchors_dialect::{DELIMITERS, push_decoded, read_up_to, trim, without_utf_16};

use super::{
    csv::Records,
    dialect::Dialect,
    error::TableError,
    foreign::ForeignFile,
    rows::Table,
    search::{self, MAX_TITLES},
};
use crate::{
    names::Names,
    record::{Record, Source},
};

/// How much of a CSV file is searched for the header.
const START: usize = 1 << 20;

/// A line near the start of the file, with more than delimiters in it.
struct Line {
    number: u64,
    start: usize,
    end: usize,
    text: String,
}

/// Reads up to the header. Each line is tried as the start of one, so that a quote in a title swallows nothing.
pub fn open<'a>(input: Box<dyn Read + Send + 'a>, names: &Names, is_utf_16: bool) -> Result<Table<'a>, TableError> {
    let mut input = without_utf_16(input)?;
    let mut bytes = read_up_to(&mut input, START)?;
    let lines = first_lines(&bytes);
    let readings = DELIMITERS.map(|delimiter| records_on(&lines, &bytes, delimiter));
    let found = search::find(names, &readings);
    let found = found.map_err(|error| ForeignFile::of(&bytes).map_or(error, TableError::Foreign))?;

    let header = &lines[found.at];
    let titles = &lines[..found.at];
    let delimiter = DELIMITERS[found.reading];
    let dialect = Dialect::of(&bytes, &bytes[header.start..header.end], delimiter, is_utf_16);
    let above = titles.last().map(|line| {
        let mut parser = Records::new(&bytes[line.start..line.end], delimiter, line.number);
        first_record(&mut parser, line)
    });
    let rest = Cursor::new(bytes.split_off(header.start)).chain(input);
    let mut table = Table::new(Box::new(Records::new(rest, delimiter, header.number)), found.evidence);
    table.titles = titles.iter().map(|line| line.text.clone()).collect();
    table.above = above.filter(|above| !above.is_blank());
    table.dialect = Some(dialect);
    Ok(table)
}

fn first_lines(bytes: &[u8]) -> Vec<Line> {
    let is_filler = |c: char| c.is_whitespace() || DELIMITERS.map(char::from).contains(&c);
    let mut lines = Vec::new();
    let mut number = 1;
    let mut start = 0;
    // A CRLF counts as two pieces.
    for piece in bytes.split_inclusive(|byte| b"\r\n".contains(byte)).take(2 * MAX_TITLES + 2) {
        let end = start + piece.len();
        let mut decoded = String::new();
        push_decoded(&mut decoded, piece);
        let text = trim(decoded.trim_end_matches(is_filler));
        if !text.is_empty() && !text.starts_with("sep=") {
            lines.push(Line { number, start, end, text: text.to_owned() });
        }
        if !bytes[end - 1..].starts_with(b"\r\n") {
            number += 1;
        }
        start = end;
    }
    lines
}

/// For each of the `lines` of `bytes`, the record that starts on it. It is empty where the line has no `delimiter`.
fn records_on(lines: &[Line], bytes: &[u8], delimiter: u8) -> Vec<Record> {
    let mut parser = Records::new(bytes, delimiter, 1);
    let mut records = Vec::new();
    for line in lines {
        if bytes[line.start..line.end].contains(&delimiter) {
            parser.restart(&bytes[line.start..], line.number);
            records.push(first_record(&mut parser, line));
        } else {
            records.push(Record::default());
        }
    }
    records
}

/// The record that starts on `line`, where the `parser` stands. It is empty if that line is blank.
fn first_record(parser: &mut Records<&[u8]>, line: &Line) -> Record {
    let mut record = Record::default();
    let is_there = parser.read(&mut record).unwrap_or(false);
    if is_there && record.line == line.number { record } else { Record::default() }
}
