//! One row of a CSV file or a sheet.

use std::ops::Range;

use anchors_dialect::{is_number, push_decoded, split_unit, trim};
use anchors_report::format::quoted;

/// Why a line of a CSV file is no whole row.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Fault {
    TooLong,
    OpenQuote,
}

/// What a workbook says of a cell. In a CSV file all are text.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    /// Its text has a decimal point, and then any unit that its format shows.
    Number,
    /// A number as text in several fonts, such as `90` struck out beside `60`, or `60` with a footnote's `1`.
    Patched,
    Date,
    Error,
    /// A formula without a saved value.
    Unsaved,
    /// Merged with the cell to its left, and empty.
    Covered,
}

#[derive(Clone, Default)]
pub struct Record {
    /// The line that it starts on, or the sheet's row.
    pub line: u64,
    /// If set, the cells are those that were complete before it.
    pub fault: Option<Fault>,
    pub is_hidden: bool,
    /// Some cell is merged with the one above, and repeats it.
    pub is_merged: bool,
    text: String,
    ranges: Vec<Range<u32>>,
    /// Empty in a CSV file.
    kinds: Vec<Kind>,
}

impl Record {
    pub fn len(&self) -> usize {
        self.ranges.len()
    }

    /// Roughly the memory that it takes.
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.text.len() + 9 * self.len()
    }

    pub fn is_from_sheet(&self) -> bool {
        !self.kinds.is_empty()
    }

    /// Trimmed, and empty beyond the last.
    #[inline(always)]
    pub fn cell(&self, at: usize) -> &str {
        trim(self.untrimmed(at))
    }

    #[inline(always)]
    pub fn untrimmed(&self, at: usize) -> &str {
        self.ranges.get(at).map_or("", |range| &self.text[range.start as usize..range.end as usize])
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|at| self.cell(at))
    }

    /// The cells that hold anything, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> + Clone {
        self.cells().enumerate().filter(|(_, cell)| !cell.is_empty())
    }

    #[inline(always)]
    pub fn kind(&self, at: usize) -> Kind {
        self.kinds.get(at).copied().unwrap_or(Kind::Text)
    }

    /// What stands in a sheet's cell in place of a value. It completes a sentence about the cell.
    pub fn lacks_value(&self, at: usize) -> Option<String> {
        match self.kind(at) {
            Kind::Error => Some(format!("holds the error {}", quoted(self.cell(at)))),
            Kind::Unsaved => {
                Some("is a formula with no saved value: open the workbook, recalculate and save it".into())
            }
            _ => None,
        }
    }

    /// Whether both have these columns, with the same cells in them.
    #[inline]
    pub fn agrees_with(&self, other: &Self, columns: Range<usize>) -> bool {
        let (Some((own, text)), Some((others, other_text))) = (self.stretch(&columns), other.stretch(&columns)) else {
            return false;
        };
        let within = |all: &[Range<u32>], one: &Range<u32>| (one.start - all[0].start, one.end - all[0].start);
        text == other_text
            && own.iter().zip(others).all(|(cell, other)| within(own, cell) == within(others, other))
            && self.kinds.get(columns.clone()) == other.kinds.get(columns)
    }

    /// Where these cells lie, and the text from the first to the last.
    #[inline]
    fn stretch(&self, columns: &Range<usize>) -> Option<(&[Range<u32>], &[u8])> {
        let ranges = self.ranges.get(columns.clone())?;
        Some((ranges, &self.text.as_bytes()[ranges.first()?.start as usize..ranges.last()?.end as usize]))
    }

    /// Takes the line and the cells of `other`, in the memory that it has.
    #[inline]
    pub fn copy_from(&mut self, other: &Self) {
        self.line = other.line;
        self.text.clone_from(&other.text);
        self.ranges.clone_from(&other.ranges);
        self.kinds.clone_from(&other.kinds);
    }

    /// Whether it has nothing but dashes.
    #[inline]
    pub fn is_blank(&self) -> bool {
        self.fault.is_none()
            && !self.cells().any(|cell| cell.bytes().any(|byte| byte != b'-'))
            && !self.kinds.contains(&Kind::Unsaved)
    }

    /// Whether some cell is a number, with or without a unit.
    pub fn has_number(&self) -> bool {
        self.cells().any(|cell| is_number(split_unit(cell).0))
    }

    /// `line 7`, or in a sheet `row 7`.
    pub fn place(&self) -> String {
        place(self.line, self.is_from_sheet())
    }

    /// `C7`
    pub fn address(&self, at: usize) -> String {
        format!("{}{}", rust_xlsxwriter::column_number_to_name(at as u16), self.line)
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.ranges.clear();
        self.kinds.clear();
    }

    /// Adds empty cells, so that the next one is in column `at`.
    pub fn skip_to(&mut self, at: usize) {
        let end = self.text.len() as u32;
        self.ranges.resize(at, end..end);
        self.kinds.resize(at, Kind::Text);
    }

    #[inline]
    pub fn push(&mut self, kind: Kind, text: &str) {
        let start = self.text.len() as u32;
        self.text.push_str(text);
        self.ranges.push(start..self.text.len() as u32);
        self.kinds.push(kind);
    }

    /// Takes a line without quotes, which needs no parser.
    #[inline]
    pub fn set_line(&mut self, line: &str, delimiter: u8) {
        self.clear();
        self.text.push_str(line);
        let mut start = 0;
        for (offset, block) in (0..).step_by(64).zip(line.as_bytes().chunks(64)) {
            // A branch for each byte would be guessed wrong at most cells' ends.
            let mut ends = places_of(delimiter, block);
            while ends != 0 {
                let end = offset + ends.trailing_zeros();
                self.ranges.push(start..end);
                (start, ends) = (end + 1, ends & (ends - 1));
            }
        }
        self.ranges.push(start..line.len() as u32);
    }

    /// Takes the parser's cells, which end at `ends`.
    pub fn set(&mut self, bytes: &[u8], ends: &[usize]) {
        self.clear();
        for (&from, &to) in [0].iter().chain(ends).zip(ends) {
            let start = self.text.len() as u32;
            push_decoded(&mut self.text, &bytes[from..to]);
            self.ranges.push(start..self.text.len() as u32);
        }
    }
}

/// A bit for each of up to 64 bytes, set where it is `wanted`.
#[inline]
fn places_of(wanted: u8, bytes: &[u8]) -> u64 {
    const LOW_BITS: u64 = u64::from_ne_bytes([0x7F; 8]);
    /// Multiplying by it gathers the highest bits of eight bytes in the highest byte.
    const GATHER: u64 = 0x0002_0408_1020_4081;
    let (words, rest) = bytes.as_chunks::<8>();
    let last = rest.iter().rev().fold(0, |bits, &byte| bits << 1 | u64::from(byte == wanted));
    words.iter().rev().fold(last, |bits, &word| {
        let differences = u64::from_le_bytes(word) ^ u64::from_ne_bytes([wanted; 8]);
        let zeros = !(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
        bits << 8 | zeros.wrapping_mul(GATHER) >> 56
    })
}

pub fn place(line: u64, is_in_sheet: bool) -> String {
    format!("{} {line}", if is_in_sheet { "row" } else { "line" })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of_line(line: &str) -> Record {
        let mut record = Record::default();
        record.set_line(line, b',');
        record
    }

    fn of_cells(cells: &[(Kind, &str)]) -> Record {
        let mut record = Record::default();
        cells.iter().for_each(|&(kind, text)| record.push(kind, text));
        record
    }

    #[test]
    fn a_line_splits_at_each_delimiter_wherever_it_stands() {
        // `¬` ends in a comma with its highest bit set, and `-` differs from one in its lowest.
        for start in 0..140 {
            let line = format!("{},,¬,-,,,,,,,,,,-¬-+,", "x".repeat(start));
            assert!(of_line(&line).cells().eq(line.split(',')), "{line}");
        }
    }

    #[test]
    fn records_agree_only_in_the_same_cells_of_the_same_kinds() {
        assert!(of_line("A,20,5,x").agrees_with(&of_line("Abc,20,5,y"), 1..3));
        assert!(!of_line("A,20,5").agrees_with(&of_line("A,20,6"), 1..3));
        assert!(!of_line("A,20").agrees_with(&of_line("A,20"), 1..3));
        let text = |cells: [&str; 2]| of_cells(&cells.map(|cell| (Kind::Text, cell)));
        assert!(text(["20", "5"]).agrees_with(&text(["20", "5"]), 0..2));
        assert!(!text(["20", "5"]).agrees_with(&text(["2", "05"]), 0..2));
        assert!(!text(["205", ""]).agrees_with(&text(["", "205"]), 0..2));
        assert!(!of_cells(&[(Kind::Number, "1.125")]).agrees_with(&of_cells(&[(Kind::Text, "1.125")]), 0..1));
    }
}
