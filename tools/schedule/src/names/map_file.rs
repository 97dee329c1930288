//! The rows of a CSV file of pairs, in any dialect.

use std::io::Read;

use anchors_dialect::{DELIMITERS, push_decoded, read_up_to, trim, without_utf_16};

use super::{map_error::MapError, vocabulary::name_key};

/// The most bytes in a map file.
const MAX_FILE: usize = 1 << 20;

/// A row of a map file, without the empty cells after its second.
pub struct Row {
    pub line: usize,
    cells: Vec<String>,
}

/// The rows after any header.
pub fn read(input: Box<dyn Read + Send + '_>) -> Result<Vec<Row>, MapError> {
    let bytes = read_up_to(&mut without_utf_16(input)?, MAX_FILE + 1)?;
    if bytes.len() > MAX_FILE {
        return Err(MapError::TooLarge { max_bytes: MAX_FILE });
    }
    let mut text = String::new();
    push_decoded(&mut text, &bytes);
    let readings = DELIMITERS.map(|delimiter| rows(&text, delimiter));
    let mut rows = readings.into_iter().min_by_key(|rows| Misfit::of(rows)).unwrap_or_default();
    if rows.first().ok_or(MapError::Empty)?.is_header() {
        rows.remove(0);
    }
    Ok(rows)
}

/// How badly a delimiter splits the file. Short rows weigh more than long ones.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Misfit {
    short_rows: usize,
    long_rows: usize,
}

impl Misfit {
    fn of(rows: &[Row]) -> Self {
        Self {
            short_rows: rows.iter().filter(|row| row.cells.len() < 2).count(),
            long_rows: rows.iter().filter(|row| row.cells.len() > 2).count(),
        }
    }
}

impl Row {
    fn is_header(&self) -> bool {
        let [name, meaning] = &self.cells[..] else { return false };
        let is_one_of = |cell: &str, names: &[&str]| names.contains(&name_key(cell).as_str());
        is_one_of(name, &["name", "header", "column", "from", "word", "source", "key"])
            && is_one_of(meaning, &["meaning", "input", "to", "target", "value", "means"])
    }

    pub fn name_and_meaning(&self) -> Result<(&str, &str), MapError> {
        match &self.cells[..] {
            [name, meaning] => Ok((name, meaning)),
            [only] if let Some(pair) = only.rsplit_once('=') => Ok(pair),
            cells => Err(MapError::CellCount { count: cells.len() }),
        }
    }
}

/// The rows of `text` that are not empty.
fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let mut rows = Vec::new();
    // Text that is in memory, with rows of any width, gives no errors.
    for record in builder.from_reader(text.as_bytes()).into_records().flatten() {
        let mut cells: Vec<_> = record.iter().map(|cell| trim(cell).to_owned()).collect();
        while cells.len() > 2 && cells.last().is_some_and(String::is_empty) {
            cells.pop();
        }
        if cells.iter().all(String::is_empty) || cells[0].starts_with("sep=") {
            continue;
        }
        // A record's position is before the empty lines above it.
        let line = record.position().map_or(0, |position| {
            let empty_lines = text.bytes().skip(position.byte() as usize).take_while(|&byte| byte == b'\n').count();
            position.line() as usize + empty_lines
        });
        rows.push(Row { line, cells });
    }
    rows
}
