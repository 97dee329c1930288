//! From a file's bytes to rows of known symbols under a header of sizes.

use std::io::Read;

use anchors::record::same_name;
use anchors_dialect::{DELIMITERS, NumberError, Numbers, push_decoded, trim, without_utf_16};

use crate::{
    error::{Error, Result, quoted},
    symbol::{Key, Spellings, Symbol, plain},
};

pub const MAX_BYTES: usize = 1 << 20;
/// Headers of columns that are for the reader alone.
const REMARKS: [&str; 9] =
    ["description", "meaning", "note", "notes", "remark", "remarks", "comment", "comments", "source"];

pub struct Table {
    /// The size over each column of values. A size has a column for each of its depths.
    pub labels: Vec<String>,
    pub rows: Vec<Row>,
}

pub struct Row {
    pub key: Key,
    pub line: u16,
    /// One for each label.
    pub entries: Vec<Entry>,
}

pub struct Entry {
    pub text: String,
    /// The error completes a sentence about the cell.
    pub number: std::result::Result<f32, &'static str>,
}

struct Line {
    number: u16,
    cells: Vec<String>,
}

impl Line {
    fn cell(&self, at: usize) -> &str {
        self.cells.get(at).map_or("", String::as_str)
    }

    fn column(&self, name: &str) -> Option<usize> {
        self.cells.iter().position(|cell| [name, &format!("{name}s")].contains(&&*plain(cell)))
    }

    fn error(&self, cause: impl std::fmt::Display) -> Error {
        Error::new(cause).at(format_args!("line {}", self.number))
    }
}

impl Table {
    pub fn read(bytes: &[u8]) -> Result<Self> {
        let text = decode(bytes)?;
        let (delimiter, header, body) = find_header(&text)?;
        let (Some(symbols), Some(units)) = (header.column("symbol"), header.column("unit")) else {
            return Err(header.error("the header needs the columns symbol and unit, and then the sizes"));
        };
        let keyed = keyed(body, symbols)?;
        let is_value = |at: &usize| ![symbols, units].contains(at) && !REMARKS.contains(&&*plain(header.cell(*at)));
        let (places, labels) = columns(&header, &keyed, is_value)?;

        if let Some((key, line)) = keyed.iter().find(|(key, line)| !key.symbol.takes_unit(line.cell(units))) {
            let (typed, unit) = (line.cell(units), key.symbol.unit());
            let typed = if typed.is_empty() { "missing".to_owned() } else { quoted(typed) };
            let unit = if unit.is_empty() { "-" } else { unit };
            let cause = Error::new(format_args!("the unit is {typed}, and must be {unit}"));
            return Err(cause.at(format_args!("line {}, row {key}, every size from {}", line.number, labels[0])));
        }

        let mut numbers = Numbers::new(None, delimiter);
        let mut rows = Vec::new();
        // The first pass only learns the file's decimal mark.
        for _ in 0..2 {
            let row = |(key, line): &(Key, Line)| {
                let entries = places.iter().map(|&at| entry(line.cell(at), key.symbol, &mut numbers)).collect();
                Row { key: *key, line: line.number, entries }
            };
            rows = keyed.iter().map(row).collect();
        }
        Ok(Self { labels, rows })
    }

    pub fn row(&self, key: Key) -> Option<&Row> {
        self.rows.iter().find(|row| row.key == key)
    }

    /// The first column that has the size of column `at`.
    pub fn first_of_size(&self, at: usize) -> usize {
        self.labels.iter().position(|label| same_name(label, &self.labels[at])).unwrap_or(at)
    }

    /// The columns of each size.
    pub fn sizes(&self) -> Vec<Vec<usize>> {
        let all = 0..self.labels.len();
        let firsts = all.clone().filter(|&at| self.first_of_size(at) == at);
        firsts.map(|first| all.clone().filter(|&at| self.first_of_size(at) == first).collect()).collect()
    }
}

/// The text of a file, as [`Approval::read`](crate::Approval::read) decodes it.
///
/// # Errors
///
/// If it is too large, a workbook, or UTF-32.
pub fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.len() > MAX_BYTES {
        return Err(Error::new("the file is larger than 1 MB, which no approval is"));
    }
    let (mut narrow, mut text) = (Vec::new(), String::new());
    without_utf_16(Box::new(bytes)).and_then(|mut input| input.read_to_end(&mut narrow)).map_err(Error::new)?;
    push_decoded(&mut text, &narrow);
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// The header is the first line with a cell `symbol`, under whichever separator shows one.
fn find_header(text: &str) -> Result<(u8, Line, Vec<Line>)> {
    for delimiter in DELIMITERS {
        let mut lines = lines(text, delimiter)?.into_iter();
        if let Some(header) = lines.find(|line| line.cells.len() > 1 && line.column("symbol").is_some()) {
            return Ok((delimiter, header, lines.collect()));
        }
    }
    Err(Error::new("no line is a header: symbol, unit and the sizes, between commas, semicolons or tabs"))
}

/// The lines that hold anything, with each cell on one line and free of control characters.
fn lines(text: &str, delimiter: u8) -> Result<Vec<Line>> {
    let tidy = |cell: &str| {
        let words = trim(cell).split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
        let cell = words.collect::<Vec<_>>().join(" ");
        // A space after the separator hides a cell's quotes from the parser.
        cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).map_or(cell.clone(), str::to_owned)
    };
    let mut reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut lines = Vec::new();
    for record in reader.records() {
        let record = record.map_err(Error::new)?;
        // The position is that of the blank lines before a record.
        let (byte, line) = record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
        let line = line + text.as_bytes()[byte..].iter().take_while(|&&byte| byte == b'\n').count();
        let number = u16::try_from(line).map_err(|_| Error::new("the file has more than 65535 lines"))?;
        let cells: Vec<_> = record.iter().map(tidy).collect();
        if cells.iter().find(|cell| !cell.is_empty()).is_some_and(|first| !first.starts_with('#')) {
            lines.push(Line { number, cells });
        }
    }
    Ok(lines)
}

/// Finds the symbol of each line.
fn keyed(body: Vec<Line>, symbols: usize) -> Result<Vec<(Key, Line)>> {
    let (spellings, mut keyed) = (Spellings::new(), Vec::<(Key, Line)>::new());
    for mut line in body {
        // Typed without quotes, `N_Rk,s` falls into two cells.
        let whole = (2..=3).rev().find_map(|count| {
            let parts = line.cells.get(symbols..symbols + count).filter(|parts| !parts.contains(&String::new()))?;
            let whole = parts.join(",").replace('"', "");
            spellings.find(&whole).map(|_| (count, whole))
        });
        if let Some((count, whole)) = whole {
            line.cells.splice(symbols..symbols + count, [whole]);
        }
        let typed = line.cell(symbols);
        if typed.is_empty() {
            return Err(line.error("the row has no symbol; begin a remark with #"));
        }
        let mut key = spellings.find(typed).ok_or_else(|| line.error(spellings.unknown(typed)))?;
        // An annex prints `for c ≥` under the s_min that it belongs to.
        if let Some((above, _)) = keyed.last().filter(|_| plain(typed).starts_with("for")) {
            key.state = key.state.or(above.state);
        }
        if let Some((_, first)) = keyed.iter().find(|(other, _)| *other == key) {
            return Err(line.error(format_args!("the row {key} is already on line {}", first.number)));
        }
        keyed.push((key, line));
    }
    Ok(keyed)
}

/// The places of the columns of values, and their sizes.
fn columns(
    header: &Line,
    keyed: &[(Key, Line)],
    is_value: impl Fn(&usize) -> bool,
) -> Result<(Vec<usize>, Vec<String>)> {
    let width = keyed.iter().map(|(_, line)| line.cells.len()).fold(header.cells.len(), usize::max);
    let (mut places, mut labels) = (Vec::new(), Vec::<String>::new());
    for at in (0..width).filter(is_value) {
        let mut filled = keyed.iter().filter(|(_, line)| !line.cell(at).is_empty());
        let has_depth = filled.clone().any(|(key, _)| key.symbol == Symbol::Depth);
        let label = match (header.cell(at), labels.last()) {
            // A merged cell over several depths is saved in the first of its columns.
            ("", Some(before)) if has_depth => before.clone(),
            ("", _) => match filled.next() {
                None => continue,
                Some((key, line)) => {
                    let cell = quoted(line.cell(at));
                    return Err(line.error(format_args!(
                        "row {key}: {cell} stands under no size; a cell that holds the separator needs quotes"
                    )));
                }
            },
            (label, _) if label.len() > 30 || !label.contains(|c: char| c.is_ascii_digit()) => {
                return Err(header.error(format_args!("{} is not a size, such as M12, Ø12 or 8", quoted(label))));
            }
            (label, _) => label.to_owned(),
        };
        places.push(at);
        labels.push(label);
    }
    match labels.len() {
        0 => Err(header.error("the header names no size")),
        1..=200 => Ok((places, labels)),
        count => Err(header.error(format_args!("the header has {count} sizes and depths, and 200 are the most"))),
    }
}

fn entry(text: &str, symbol: Symbol, numbers: &mut Numbers) -> Entry {
    let unit = text.find(char::is_alphabetic).filter(|&at| symbol.takes_unit(&text[at..]));
    let number = match symbol.is_words() {
        true => Err("is not a number"),
        false => numbers.parse(text[..unit.unwrap_or(text.len())].trim_end()).map_err(|error| match error {
            NumberError::Ambiguous => "is ambiguous: its mark could be decimal or thousands; write no thousands mark",
            other => other.as_str(),
        }),
    };
    Entry { text: text.to_owned(), number }
}
