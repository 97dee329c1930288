//! CSV records in bounded memory. A broken record costs one line, and never the rows after it.

use std::io::{self, Read};

use anchors::Anchor;
use anchors_dialect::is_number;
use csv_core::ReadRecordResult;
use memchr::{memchr2, memchr3};

use super::{Fault, Record, Source};

const MAX_ROW: usize = 64 * 1024;

pub struct Records<R> {
    input: R,
    delimiter: u8,
    parser: csv_core::Reader,
    /// Unread bytes are `buffer[start..]`.
    buffer: Vec<u8>,
    start: usize,
    is_drained: bool,
    line: u64,
    skips_line: bool,
    /// The number of cells in the first record, and in the latest.
    widths: Option<[usize; 2]>,
    cells: Vec<u8>,
    ends: Vec<usize>,
}

impl<R: Read> Records<R> {
    /// `line` is the number of the input's first line.
    pub fn new(input: R, delimiter: u8, line: u64) -> Self {
        let parser = csv_core::ReaderBuilder::new().delimiter(delimiter).build();
        let (cells, ends) = (vec![0; MAX_ROW + 4], vec![0; MAX_ROW + 4]);
        Self {
            input,
            delimiter,
            parser,
            buffer: Vec::new(),
            start: 0,
            is_drained: false,
            line,
            skips_line: false,
            widths: None,
            cells,
            ends,
        }
    }

    /// Moves past line ends and what is left of a broken line, and has a whole row's bytes ready.
    fn find_start(&mut self) -> io::Result<bool> {
        loop {
            if self.buffer.len() - self.start <= MAX_ROW + 1 && !self.is_drained {
                self.buffer.drain(..self.start);
                self.start = 0;
                self.is_drained =
                    self.input.by_ref().take(2 * MAX_ROW as u64).read_to_end(&mut self.buffer)? < 2 * MAX_ROW;
            }
            match &self.buffer[self.start..] {
                [] => return Ok(false),
                [b'\r', b'\n', ..] => self.start += 1,
                [b'\r' | b'\n', ..] => {
                    (self.start, self.line, self.skips_line) = (self.start + 1, self.line + 1, false)
                }
                rest if self.skips_line => self.start += memchr2(b'\r', b'\n', rest).unwrap_or(rest.len()),
                [0xEF, 0xBB, 0xBF, ..] => self.start += 3,
                _ => return Ok(true),
            }
        }
    }

    fn parse(&mut self, record: &mut Record) {
        let rest = &self.buffer[self.start..];
        let window = &rest[..rest.len().min(MAX_ROW + 1)];
        (record.line, record.fault) = (self.line, None);
        let plain = memchr3(b'\r', b'\n', b'"', window).filter(|&end| window[end] != b'"');
        if let Some(line) = plain.and_then(|end| str::from_utf8(&window[..end]).ok()) {
            record.set_line(line, self.delimiter);
            self.start += line.len();
            return;
        }
        self.parser.reset();
        let (mut result, mut read, written, mut count) =
            self.parser.read_record(window, &mut self.cells, &mut self.ends);
        if result == ReadRecordResult::InputEmpty && window.len() <= MAX_ROW {
            // The last line of the file has no line end.
            let (last, .., more) = self.parser.read_record(b"\n", &mut self.cells[written..], &mut self.ends[count..]);
            (result, read, count) = (last, read + 1, count + more);
        }
        let first_break = memchr2(b'\r', b'\n', window).unwrap_or(window.len());
        if result == ReadRecordResult::Record {
            record.set(&self.cells, &self.ends[..count]);
            let raw = &window[..read - 1];
            let is_one_line = first_break >= raw.len();
            if is_one_line || !self.swallows_a_row(record) {
                self.line += if is_one_line { 0 } else { line_ends(raw) };
                self.start += raw.len();
                return;
            }
        }
        self.parser.reset();
        let (.., count) = self.parser.read_record(&window[..first_break], &mut self.cells, &mut self.ends);
        record.set(&self.cells, &self.ends[..count]);
        record.fault = Some(if first_break > MAX_ROW { Fault::TooLong } else { Fault::OpenQuote });
        self.skips_line = true;
    }

    /// A stray quote that a later one closes makes one cell of the rows between them. Then the record
    /// has the wrong width, or that cell has a row's worth of delimiters with values between them.
    fn swallows_a_row(&self, record: &Record) -> bool {
        let delimiter = char::from(self.delimiter);
        let width = self.widths.map_or(usize::MAX, |[first, latest]| first.min(latest));
        let has_rows = |cell: &str| {
            let (count, mut parts) = (cell.matches(delimiter).count(), cell.split([delimiter, '\r', '\n']));
            parts.any(|part| {
                (count >= 3 && Anchor::from_name(part.trim_matches('"')).is_some())
                    || (count + 1 >= width.max(2) && is_number(part.trim()))
            })
        };
        let mut broken = record.cells().filter(|cell| cell.contains(['\r', '\n']));
        self.widths.is_some_and(|widths| !widths.contains(&record.len())) || broken.any(has_rows)
    }
}

impl<R: Read + Send> Source for Records<R> {
    #[inline]
    fn read(&mut self, record: &mut Record) -> io::Result<bool> {
        while self.find_start()? {
            self.parse(record);
            if !record.is_blank() {
                if record.fault.is_none() {
                    self.widths = Some([self.widths.map_or(record.len(), |[first, _]| first), record.len()]);
                }
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// LF, CRLF and a lone CR each count once.
pub fn line_ends(bytes: &[u8]) -> u64 {
    let ends_line = |&(at, &byte): &(usize, &u8)| byte == b'\n' || (byte == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
    bytes.iter().enumerate().filter(ends_line).count() as u64
}
