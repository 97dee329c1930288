//! Results as CSV. Most of a row is numbers and keywords, which need no look for quotes.

use std::io::{self, Write};

use anchors_dialect::{Mark, is_number};

use super::{
    Layout, Row, Writer,
    grid::{Cells, Grid},
};
use crate::Summary;

pub struct Csv<'a> {
    layout: &'a Layout<'a>,
    out: &'a mut dyn Write,
    grid: Grid,
    line: Line,
}

struct Line {
    /// In UTF-8.
    bytes: Vec<u8>,
    delimiter: u8,
    mark: Mark,
    /// The bits and digits of the latest resistances, which often stay the same under the next combination.
    resistances: [(Option<u32>, String); 2],
    /// How many numbers it has so far. The resistances are the first.
    numbers: usize,
}

impl<'a> Csv<'a> {
    pub fn start(layout: &'a Layout<'a>, out: &'a mut dyn Write) -> io::Result<Self> {
        let bytes = if layout.dialect.needs_bom { "\u{feff}" } else { "" }.into();
        let line = Line {
            bytes,
            delimiter: layout.dialect.delimiter,
            mark: layout.mark,
            resistances: Default::default(),
            numbers: 0,
        };
        let mut csv = Self { layout, out, grid: Grid::default(), line };
        layout.names().for_each(|name| csv.line.text(name));
        csv.end_line().map(|()| csv)
    }

    #[inline]
    fn end_line(&mut self) -> io::Result<()> {
        let bytes = &mut self.line.bytes;
        bytes.pop();
        bytes.extend(self.layout.dialect.has_crlf.then_some(b'\r'));
        bytes.push(b'\n');
        if self.layout.dialect.is_utf_16 {
            *bytes = String::from_utf8_lossy(bytes).encode_utf16().flat_map(u16::to_le_bytes).collect();
        }
        self.out.write_all(bytes)?;
        bytes.clear();
        self.line.numbers = 0;
        Ok(())
    }
}

fn starts_a_formula(byte: &u8) -> bool {
    matches!(byte, b'=' | b'+' | b'-' | b'@')
}

/// A spreadsheet that splits at another separator must not find a formula after one.
fn needs_quotes(text: &str) -> bool {
    const SPECIAL: [bool; 256] = {
        let (mut table, mut bytes) = ([false; 256], b",;\t|\"\r\n".as_slice());
        while let [byte, rest @ ..] = bytes {
            (table[*byte as usize], bytes) = (true, rest);
        }
        table
    };
    text.bytes().fold(false, |found, byte| found | SPECIAL[usize::from(byte)])
}

impl Line {
    /// An apostrophe keeps a spreadsheet from running a text as a formula. The text is trimmed already.
    #[cold]
    fn guard(&mut self, text: &str) {
        let is_formula = text.as_bytes().first().is_some_and(starts_a_formula) && !is_number(text);
        let is_quoted = needs_quotes(text) && (self.delimiter == b',' || !is_number(text));
        let (apostrophe, quote) = (if is_formula { "'" } else { "" }, if is_quoted { "\"" } else { "" });
        self.word(&[quote, apostrophe, &text.replace('"', "\"\""), quote].concat());
    }
}

impl Cells for Line {
    #[inline(always)]
    fn text(&mut self, text: &str) {
        if text.as_bytes().first().is_some_and(starts_a_formula) || needs_quotes(text) {
            self.guard(text);
        } else {
            self.word(text);
        }
    }

    #[inline(always)]
    fn word(&mut self, word: &str) {
        if !word.is_empty() {
            self.bytes.extend_from_slice(word.as_bytes());
        }
        self.bytes.push(self.delimiter);
    }

    #[inline]
    fn number(&mut self, number: f32) {
        let mut digits = zmij::Buffer::new();
        self.numbers += 1;
        match self.mark {
            Mark::Point if let Some((bits, text)) = self.resistances.get_mut(self.numbers - 1) => {
                if bits.replace(number.to_bits()) != Some(number.to_bits()) {
                    digits.format(number).clone_into(text);
                }
                self.bytes.extend_from_slice(text.as_bytes());
                self.bytes.push(self.delimiter);
            }
            Mark::Point => self.word(digits.format(number)),
            Mark::Comma => self.text(&digits.format(number).replace('.', ",")),
        }
    }

    #[inline]
    fn flag(&mut self, flag: bool) {
        self.word(if flag { "true" } else { "false" });
    }

    #[inline]
    fn carried(&mut self, text: &str, _: bool) {
        self.text(text);
    }
}

impl Writer for Csv<'_> {
    fn row(&mut self, row: &Row<'_>) -> anyhow::Result<()> {
        self.grid.fill(self.layout, row, &mut self.line);
        Ok(self.end_line()?)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    fn finish(&mut self, _: &Summary) -> anyhow::Result<()> {
        Ok(())
    }
}
