//! The rows of a CSV file or of a sheet, from its header on.

mod csv;
mod record;

use std::{
    collections::VecDeque,
    io::{self, Cursor, Read},
};

use anchors::Anchor;
use anchors_dialect::{DELIMITERS, push_decoded, read_up_to, trim, without_utf_16};
use anchors_report::format::join;
use anyhow::{bail, ensure};

use self::csv::{Records, line_ends};
pub use self::record::{Fault, Kind, Record, place};
use crate::{header::Role, workbook};

/// How much of a CSV file is searched for the header.
const START: usize = 1 << 20;
/// The memory for rows that are looked at before their turn: about a megabyte of a usual file.
const AHEAD: usize = 5 << 20;
pub const MAX_TITLES: usize = 100;

pub trait Source: Send {
    /// Reads the next record that is not blank. It returns `false` at the end.
    fn read(&mut self, record: &mut Record) -> io::Result<bool>;
}

/// How a CSV file is written.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Dialect {
    pub delimiter: u8,
    pub has_crlf: bool,
    pub is_utf_16: bool,
    /// It has a byte order mark, or is not UTF-8, so that a spreadsheet would need one.
    pub needs_bom: bool,
}

impl Dialect {
    pub const PLAIN: Self = Self { delimiter: b',', has_crlf: false, is_utf_16: false, needs_bom: false };
}

pub struct Table<'a> {
    source: Box<dyn Source + 'a>,
    ahead: VecDeque<Record>,
    ahead_bytes: usize,
    /// The lines above the header.
    pub titles: Vec<String>,
    /// The last of them, which may turn out to be the header's upper row.
    pub above: Option<Record>,
    /// None for a sheet.
    pub dialect: Option<Dialect>,
    /// Which sheet it is and which not, if its workbook has several.
    pub sheet: Option<String>,
}

impl<'a> Table<'a> {
    /// Reads up to the header. `sheet` chooses among a workbook's.
    pub fn open(mut input: Box<dyn Read + Send + 'a>, role: Role, sheet: Option<&str>) -> anyhow::Result<Self> {
        let start = read_up_to(&mut input, 4)?;
        let is_workbook = workbook::is_workbook(&start);
        let is_utf_16 = start.contains(&0) || matches!(start[..], [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]);
        let input = Box::new(Cursor::new(start).chain(input));
        if is_workbook { workbook::open(input, role, sheet) } else { Self::of_csv(input, role, is_utf_16) }
    }

    fn new(source: Box<dyn Source + 'a>, titles: Vec<String>, above: Option<Record>) -> Self {
        Self { source, ahead: VecDeque::new(), ahead_bytes: 0, titles, above, dialect: None, sheet: None }
    }

    pub fn of_sheet(mut source: Box<dyn Source + 'a>, role: Role) -> anyhow::Result<Self> {
        let (mut titles, mut above, mut record) = (Vec::new(), None, Record::default());
        while titles.len() <= MAX_TITLES && source.read(&mut record)? {
            if starts_here(role, above.as_ref(), &record)? {
                let mut table = Self::new(source, titles, above);
                table.push(record);
                return Ok(table);
            }
            titles.push(join(record.filled().map(|(_, cell)| cell), ", "));
            above = Some(record.clone());
        }
        no_header(role, &titles, "")
    }

    /// Each line is tried alone, so that a quote in a title swallows nothing.
    fn of_csv(input: Box<dyn Read + Send + 'a>, role: Role, is_utf_16: bool) -> anyhow::Result<Self> {
        let mut input = without_utf_16(input)?;
        let mut bytes = read_up_to(&mut input, START)?;
        let (mut offset, mut titles, mut previous) = (0, Vec::new(), (0..0, 0));
        let first_record = |bytes: &[u8], delimiter: u8, line: u64| {
            let mut record = Record::default();
            let is_there = Records::new(bytes, delimiter, line).read(&mut record).unwrap_or(false);
            (is_there && record.line == line).then_some(record)
        };
        for text in bytes.split_inclusive(|&byte| byte == b'\n' || byte == b'\r').take(2 * MAX_TITLES + 2) {
            let line = 1 + line_ends(&bytes[..offset]);
            let mut title = String::new();
            push_decoded(&mut title, text);
            let is_filler = |c: char| c.is_whitespace() || DELIMITERS.map(char::from).contains(&c);
            let title = trim(title.trim_end_matches(is_filler));
            for delimiter in DELIMITERS.into_iter().filter(|delimiter| text.contains(delimiter) && !title.is_empty()) {
                let Some(record) = first_record(&bytes[offset..], delimiter, line) else { continue };
                let above = first_record(&bytes[previous.0.clone()], delimiter, previous.1);
                if starts_here(role, above.as_ref(), &record)? {
                    let has_crlf = bytes[offset..].iter().find(|byte| b"\r\n".contains(byte)) == Some(&b'\r');
                    let is_other = str::from_utf8(&bytes).is_err_and(|error| error.error_len().is_some());
                    let needs_bom = is_utf_16 || is_other || bytes.starts_with(b"\xEF\xBB\xBF");
                    let rest = Cursor::new(bytes.split_off(offset)).chain(input);
                    let table = Self::new(Box::new(Records::new(rest, delimiter, line)), titles, above);
                    return Ok(Self { dialect: Some(Dialect { delimiter, has_crlf, is_utf_16, needs_bom }), ..table });
                }
            }
            if !title.is_empty() && !title.starts_with("sep=") {
                titles.push(title.to_owned());
                previous = (offset..offset + text.len(), line);
            }
            offset += text.len();
        }
        no_header(role, &titles, ", between commas, semicolons or tabs")
    }

    fn push(&mut self, record: Record) {
        self.ahead_bytes += record.bytes();
        self.ahead.push_back(record);
    }

    /// The records to come, as many as there is room for.
    pub fn ahead(&mut self) -> io::Result<&VecDeque<Record>> {
        let mut record = Record::default();
        // The rest of an overlong row may never arrive.
        let is_stuck = |ahead: &VecDeque<Record>| ahead.back().is_some_and(|last| last.fault == Some(Fault::TooLong));
        while self.ahead_bytes < AHEAD && !is_stuck(&self.ahead) && self.source.read(&mut record)? {
            self.push(record.clone());
        }
        Ok(&self.ahead)
    }

    /// Makes `record` the next one again.
    pub fn put_back(&mut self, record: Record) {
        self.ahead_bytes += record.bytes();
        self.ahead.push_front(record);
    }

    #[inline]
    pub fn read(&mut self, record: &mut Record) -> io::Result<bool> {
        let Some(next) = self.ahead.pop_front() else { return self.source.read(record) };
        self.ahead_bytes -= next.bytes();
        *record = next;
        Ok(true)
    }
}

/// Whether `record` is the header. A fastening above the header would go unchecked, and is an error.
fn starts_here(role: Role, above: Option<&Record>, record: &Record) -> anyhow::Result<bool> {
    let is_header = role.is_header(above, record);
    let has_anchor = || record.cells().any(|cell| Anchor::from_name(cell).is_some());
    ensure!(
        is_header || role == Role::Loads || record.filled().count() < 4 || !has_anchor(),
        "{} looks like a fastening, and no header above it names {}",
        record.place(),
        role.wanted()
    );
    Ok(is_header)
}

fn no_header<T>(role: Role, titles: &[String], separators: &str) -> anyhow::Result<T> {
    ensure!(!titles.is_empty(), "the {} is empty", role.noun());
    bail!("no header in the first {MAX_TITLES} lines: one must name {}{separators}", role.wanted())
}
