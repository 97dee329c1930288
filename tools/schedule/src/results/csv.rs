//! Results as CSV.

use std::{
    cell::RefCell,
    io::{self, Write},
};

use anchors_dialect::{DELIMITERS, Mark, is_number};
use csv::{ByteRecord, QuoteStyle, Terminator, WriterBuilder};

use super::{
    error::WriteError,
    grid::{Cells, Grid},
    layout::Layout,
    row::Row,
    writer::Writer,
};
use crate::summary::Summary;

/// A spreadsheet runs a cell that starts with one of these.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

pub struct Csv<'a> {
    layout: &'a Layout<'a>,
    writer: csv::Writer<Shared<'a>>,
    grid: Grid,
    line: Line,
}

/// The output, which `csv::Writer` owns and lends only to be read.
struct Shared<'a> {
    out: RefCell<&'a mut dyn Write>,
}

/// The cells of one row.
struct Line {
    record: ByteRecord,
    mark: Mark,
    /// A spreadsheet that splits at another separator would find a formula in one of its cells.
    hides_formula: bool,
}

impl<'a> Csv<'a> {
    pub fn start(layout: &'a Layout<'a>, out: &'a mut dyn Write) -> io::Result<Self> {
        if layout.dialect.needs_bom {
            out.write_all(&encoded(layout, "\u{feff}".into()))?;
        }
        let mut csv = Self {
            layout,
            writer: builder(layout).from_writer(Shared { out: RefCell::new(out) }),
            grid: Grid::default(),
            line: Line { record: ByteRecord::new(), mark: layout.mark, hides_formula: false },
        };
        for name in layout.names() {
            csv.line.text(name);
        }
        csv.end_line()?;
        Ok(csv)
    }

    fn end_line(&mut self) -> io::Result<()> {
        if self.line.hides_formula || self.layout.dialect.is_utf_16 {
            self.write_apart()?;
        } else {
            self.writer.write_byte_record(&self.line.record).map_err(io_error)?;
        }
        self.line.record.clear();
        self.line.hides_formula = false;
        Ok(())
    }

    /// Writes the line with a writer of its own, for quotes or an encoding that the usual one does not give.
    fn write_apart(&mut self) -> io::Result<()> {
        let style = if self.line.hides_formula { QuoteStyle::NonNumeric } else { QuoteStyle::Necessary };
        let mut apart = builder(self.layout).quote_style(style).from_writer(Vec::new());
        apart.write_byte_record(&self.line.record).map_err(io_error)?;
        let bytes = apart.into_inner().map_err(|error| error.into_error())?;
        self.writer.flush()?;
        self.writer.get_ref().out.borrow_mut().write_all(&encoded(self.layout, bytes))
    }
}

fn builder(layout: &Layout<'_>) -> WriterBuilder {
    let terminator = if layout.dialect.has_crlf { Terminator::CRLF } else { Terminator::Any(b'\n') };
    let mut builder = WriterBuilder::new();
    builder.delimiter(layout.dialect.delimiter).terminator(terminator);
    builder
}

fn encoded(layout: &Layout<'_>, utf_8: Vec<u8>) -> Vec<u8> {
    if !layout.dialect.is_utf_16 {
        return utf_8;
    }
    String::from_utf8_lossy(&utf_8).encode_utf16().flat_map(u16::to_le_bytes).collect()
}

/// Keeps an I/O error's kind, by which a closed pipe is known.
fn io_error(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}

impl Write for Shared<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.get_mut().write(bytes)
    }

    /// Emptying the CSV writer's buffer need not empty the output's.
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Cells for Line {
    /// An apostrophe keeps a spreadsheet from running a text as a formula. The text is trimmed already.
    fn text(&mut self, text: &str) {
        if text.bytes().any(|byte| matches!(byte, b'=' | b'+' | b'-' | b'@')) {
            let mut parts = text.split(DELIMITERS.map(char::from)).skip(1);
            self.hides_formula |= parts.any(|part| part.trim_start_matches([' ', '"']).starts_with(FORMULA_STARTS));
            if text.starts_with(FORMULA_STARTS) && !is_number(text) {
                return self.word(&format!("'{text}"));
            }
        }
        self.word(text);
    }

    fn word(&mut self, word: &str) {
        self.record.push_field(word.as_bytes());
    }

    fn number(&mut self, number: f32) {
        let mut buffer = zmij::Buffer::new();
        let digits = buffer.format(number);
        match self.mark {
            Mark::Point => self.word(digits),
            Mark::Comma => self.word(&digits.replace('.', ",")),
        }
    }

    fn line_number(&mut self, line: u64) {
        self.word(&line.to_string());
    }

    fn flag(&mut self, flag: bool) {
        self.word(if flag { "true" } else { "false" });
    }

    fn carried(&mut self, text: &str, _: bool) {
        self.text(text);
    }
}

impl Writer for Csv<'_> {
    fn row(&mut self, row: &Row<'_>) -> Result<(), WriteError> {
        self.grid.fill(self.layout, row, &mut self.line);
        Ok(self.end_line()?)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()?;
        self.writer.get_ref().out.borrow_mut().flush()
    }

    fn finish(&mut self, _: &Summary) -> Result<(), WriteError> {
        Ok(self.writer.flush()?)
    }
}
