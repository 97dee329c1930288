//! Hands a file to the CSV parser one line at a time, so that a record has a limit, and so that the
//! lines which a stray quote has swallowed can be read again.

use std::{
    collections::VecDeque,
    io::{self, BufRead, BufReader, Read},
};

use anchors_dialect::push_decoded;
use memchr::memchr2;

use crate::record::Fault;

/// The most bytes in a record.
const MAX_RECORD: usize = 64 * 1024;
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

pub struct Lines<R> {
    input: BufReader<R>,
    /// Bytes that were given back. They come before the input's.
    returned: VecDeque<u8>,
    /// The number of the line that comes next.
    next_line: u64,
    /// The latest line was over the limit, and the rest of it is still to come.
    is_within_line: bool,
    /// The lines of the current record, as the file has them.
    record: Vec<u8>,
    first_line: u64,
    first_length: usize,
    fault: Option<Fault>,
    /// The latest line in UTF-8, and how much of it the parser has had.
    outgoing: String,
    sent: usize,
}

impl<R: Read> Lines<R> {
    /// `line` is the number of the input's first line.
    pub fn new(input: R, line: u64) -> Self {
        Self {
            input: BufReader::with_capacity(MAX_RECORD, input),
            returned: VecDeque::new(),
            next_line: line,
            is_within_line: false,
            record: Vec::new(),
            first_line: line,
            first_length: 0,
            fault: None,
            outgoing: String::new(),
            sent: 0,
        }
    }

    /// Moves to the next line that is not empty, and returns its number.
    pub fn start_record(&mut self) -> io::Result<Option<u64>> {
        loop {
            let is_rest_of_line = self.is_within_line;
            self.record.clear();
            self.first_line = self.next_line;
            if !self.take_line()? {
                return Ok(None);
            }
            // Files that were joined end to end have a mark at each joint.
            while self.record.starts_with(BYTE_ORDER_MARK) {
                self.record.drain(..BYTE_ORDER_MARK.len());
            }
            let is_empty = matches!(self.record[..], [] | [b'\r' | b'\n', ..]);
            if !is_rest_of_line && !is_empty {
                break;
            }
        }
        self.first_length = self.record.len();
        self.fault = self.is_within_line.then_some(Fault::TooLong);
        self.send_from(0);
        Ok(Some(self.first_line))
    }

    /// Why the current record was ended early, if it was.
    pub fn fault(&self) -> Option<Fault> {
        self.fault
    }

    pub fn has_several_lines(&self) -> bool {
        self.record.len() > self.first_length
    }

    /// Makes the current record's second line the next one again.
    pub fn give_back(&mut self) {
        if self.has_several_lines() {
            for byte in self.record.drain(self.first_length..).rev() {
                self.returned.push_front(byte);
            }
            self.next_line = self.first_line + 1;
            self.is_within_line = false;
        }
    }

    /// Adds a line to the record, or as much of it as the limit allows. It returns `false` at the end of the file.
    fn take_line(&mut self) -> io::Result<bool> {
        let start = self.record.len();
        self.is_within_line = false;
        loop {
            let room = (MAX_RECORD + 1).saturating_sub(self.record.len());
            if room == 0 {
                self.is_within_line = true;
                return Ok(true);
            }
            let source: &mut dyn BufRead = if self.returned.is_empty() { &mut self.input } else { &mut self.returned };
            let available = source.fill_buf()?;
            if available.is_empty() {
                return Ok(self.record.len() > start);
            }
            let available = &available[..available.len().min(room)];
            let line_end = memchr2(b'\r', b'\n', available);
            let length = line_end.map_or(available.len(), |end| end + 1);
            self.record.extend_from_slice(&available[..length]);
            source.consume(length);
            if line_end.is_some() {
                self.end_line()?;
                return Ok(true);
            }
        }
    }

    /// Counts the line, and takes the second half of a CRLF.
    fn end_line(&mut self) -> io::Result<()> {
        self.next_line += 1;
        if self.record.ends_with(b"\r") {
            let source: &mut dyn BufRead = if self.returned.is_empty() { &mut self.input } else { &mut self.returned };
            if source.fill_buf()?.starts_with(b"\n") {
                source.consume(1);
                self.record.push(b'\n');
            }
        }
        Ok(())
    }

    /// Gets the record's bytes from `start` on ready for the parser, with a line end.
    fn send_from(&mut self, start: usize) {
        self.outgoing.clear();
        self.sent = 0;
        push_decoded(&mut self.outgoing, &self.record[start..]);
        if !self.outgoing.ends_with(['\r', '\n']) {
            self.outgoing.push('\n');
        }
    }

    /// The parser wants another line, so it is within quotes. Past the limit, the quote is closed for it.
    fn continue_record(&mut self) -> io::Result<()> {
        let start = self.record.len();
        if self.fault.is_none() && self.take_line()? && !self.is_within_line {
            self.send_from(start);
        } else {
            self.fault.get_or_insert(Fault::OpenQuote);
            self.outgoing = "\"\n".to_owned();
            self.sent = 0;
        }
        Ok(())
    }
}

impl<R: Read> Read for Lines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.sent == self.outgoing.len() {
            self.continue_record()?;
        }
        let mut unsent = &self.outgoing.as_bytes()[self.sent..];
        let length = unsent.read(buffer)?;
        self.sent += length;
        Ok(length)
    }
}
