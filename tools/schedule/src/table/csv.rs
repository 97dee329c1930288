//! CSV records in bounded memory. A broken record costs one line, and never the rows after it.

use std::io::{self, Read};

use anchors::Anchor;
use anchors_dialect::is_number;

use super::lines::Lines;
use crate::record::{Fault, Record, Source};

pub struct Records<R> {
    parser: csv::Reader<Lines<R>>,
    delimiter: char,
    widths: Option<Widths>,
}

/// The number of cells in the first whole record, and in the latest.
#[derive(Clone, Copy)]
struct Widths {
    first: usize,
    latest: usize,
}

impl<R: Read> Records<R> {
    /// `line` is the number of the input's first line.
    pub fn new(input: R, delimiter: u8, line: u64) -> Self {
        let mut builder = csv::ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true);
        Self { parser: builder.from_reader(Lines::new(input, line)), delimiter: delimiter.into(), widths: None }
    }

    /// Goes on with another `input`, as if it were new. Building a parser costs as much as reading some hundred rows.
    pub fn restart(&mut self, input: R, line: u64) {
        *self.parser.get_mut() = Lines::new(input, line);
        self.widths = None;
    }

    fn parse(&mut self, record: &mut Record) -> io::Result<()> {
        self.parser.read_record(&mut record.texts)?;
        let lines = self.parser.get_ref();
        record.fault = lines.fault();
        if record.fault.is_none() && lines.has_several_lines() && self.swallows_a_row(record) {
            record.fault = Some(Fault::OpenQuote);
        }
        if record.fault.is_some() {
            let first_broken = record.texts.iter().position(has_line_end);
            record.texts.truncate(first_broken.unwrap_or(record.len().saturating_sub(1)));
            self.parser.get_mut().give_back();
        }
        Ok(())
    }

    /// A stray quote that a later one closes makes one cell of the rows between them. Then the record
    /// has the wrong width, or that cell has a row's worth of delimiters with values between them.
    fn swallows_a_row(&self, record: &Record) -> bool {
        if self.widths.is_some_and(|widths| record.len() != widths.first && record.len() != widths.latest) {
            return true;
        }
        let width = self.widths.map_or(usize::MAX, |widths| widths.first.min(widths.latest));
        record.cells().filter(|cell| has_line_end(cell)).any(|cell| {
            let delimiters = cell.matches(self.delimiter).count();
            let parts = || cell.split([self.delimiter, '\r', '\n']);
            let has_anchor = || parts().any(|part| Anchor::from_name(part.trim_matches('"')).is_some());
            let has_number = || parts().any(|part| is_number(part.trim()));
            (delimiters >= 3 && has_anchor()) || (delimiters + 1 >= width.max(2) && has_number())
        })
    }
}

fn has_line_end(cell: &str) -> bool {
    cell.contains(['\r', '\n'])
}

impl<R: Read + Send> Source for Records<R> {
    fn read(&mut self, record: &mut Record) -> io::Result<bool> {
        while let Some(line) = self.parser.get_mut().start_record()? {
            record.line = line;
            self.parse(record)?;
            if record.is_blank() {
                continue;
            }
            if record.fault.is_none() {
                let first = self.widths.map_or(record.len(), |widths| widths.first);
                self.widths = Some(Widths { first, latest: record.len() });
            }
            return Ok(true);
        }
        Ok(false)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each record as its line, its fault and its cells.
    fn read(file: &str) -> Vec<String> {
        let mut records = Records::new(file.as_bytes(), b',', 1);
        let mut record = Record::default();
        let mut all = Vec::new();
        while records.read(&mut record).unwrap() {
            let cells: Vec<_> = record.cells().collect();
            all.push(format!("{} {:?} {}", record.line, record.fault, cells.join("|")));
        }
        all
    }

    #[test]
    fn lines_are_counted_under_each_ending() {
        for end in ["\n", "\r\n", "\r"] {
            let file = "a,b\n\n\"c\nd\",e\n\u{feff}f,g".replace('\n', end);
            assert_eq!(read(&file), ["1 None a|b".to_owned(), format!("3 None c{end}d|e"), "5 None f|g".to_owned()]);
        }
    }

    #[test]
    fn an_open_quote_costs_one_line_even_before_an_overlong_one() {
        let file = format!("a,\"b\r\nc,d\r\ne,{}\r\nf,g\r\nh,\"i", "x".repeat(200_000));
        let expected = ["1 Some(OpenQuote) a", "2 None c|d", "3 Some(TooLong) e", "4 None f|g", "5 Some(OpenQuote) h"];
        assert_eq!(read(&file), expected);
    }

    #[test]
    fn a_restart_leaves_nothing_of_the_input_before() {
        for before in ["a,b,c\r\n", "a,\"b\r\nc", "a\r", "a,\"b\"\"", ""] {
            let mut records = Records::new(before.as_bytes(), b',', 1);
            let mut record = Record::default();
            records.read(&mut record).unwrap();
            records.restart("\"d\ne\",f\n".as_bytes(), 7);
            assert!(records.read(&mut record).unwrap());
            assert_eq!(record.line, 7);
            assert_eq!(record.fault, None, "{before:?}");
            assert!(record.cells().eq(["d\ne", "f"]), "{before:?}");
        }
    }

    #[test]
    fn a_row_may_be_as_long_as_the_limit() {
        let faults = |length: usize| read(&("x".repeat(length) + "\ny")).concat().matches("TooLong").count();
        assert_eq!([faults(65_536), faults(65_537)], [0, 1]);
    }
}
