//! One row of a CSV file or a sheet.

use std::{fmt, io, sync::Arc};

use anchors_dialect::{is_number, split_unit, trim};
use anchors_input::text::quoted;
use csv::StringRecord;

/// Why a line of a CSV file is no whole row.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Fault {
    TooLong,
    OpenQuote,
}

/// What a workbook says of a cell. In a CSV file all are text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Text,
    /// Its text has a decimal point, and then any unit that its format shows.
    Number,
    /// A number that is shown as a percentage. Its text is the fraction: `0.5` for 50%.
    Percent,
    /// A number as text in several fonts, such as `90` struck out beside `60`, or `60` with a footnote's `1`.
    Patched,
    /// A number whose format may show another value. Its text has the number, a comma and the cause.
    Unclear,
    Date,
    Error,
    /// A formula without a saved value.
    Unsaved,
    /// Merged with the cell to its left, and empty.
    Covered,
}

impl Kind {
    /// Whether its text starts with a number that has a decimal point, whatever the file's other numbers have.
    pub fn is_number(self) -> bool {
        matches!(self, Self::Number | Self::Percent)
    }
}

/// Where a record stands: `line 7`, or in a sheet `row 7`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Place {
    /// It counts from 1.
    pub line: u64,
    /// The file is a workbook.
    pub is_in_sheet: bool,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let noun = if self.is_in_sheet { "row" } else { "line" };
        write!(f, "{noun} {}", self.line)
    }
}

/// What stands in a sheet's cell in place of a value. Its message completes a sentence about the cell.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum NoValue {
    /// An error, such as `#REF!`.
    #[error("holds the error {}", quoted(.0))]
    Error(String),
    /// A formula that was not calculated.
    #[error("is a formula with no saved value: open the workbook, recalculate and save it")]
    Unsaved,
}

/// A file or a sheet that gives records.
pub trait Source: Send {
    /// Reads the next record that is not blank. It returns `false` at the end.
    fn read(&mut self, record: &mut Record) -> io::Result<bool>;
}

/// A column's place, and its name in results and messages.
#[derive(Clone)]
pub struct Label {
    pub at: usize,
    pub name: Arc<str>,
}

#[derive(Default)]
pub struct Record {
    /// The line that it starts on, or the sheet's row.
    pub line: u64,
    /// If set, the cells are those that were complete before it.
    pub fault: Option<Fault>,
    pub is_hidden: bool,
    /// Some cell is merged with the one above, and repeats it.
    pub is_merged: bool,
    pub texts: StringRecord,
    /// Empty in a CSV file.
    kinds: Vec<Kind>,
}

impl Record {
    pub fn len(&self) -> usize {
        self.texts.len()
    }

    /// Roughly the memory that a copy of it takes.
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.texts.as_slice().len() + 9 * self.len()
    }

    pub fn is_from_sheet(&self) -> bool {
        !self.kinds.is_empty()
    }

    /// Trimmed, and empty beyond the last.
    pub fn cell(&self, at: usize) -> &str {
        trim(self.untrimmed(at))
    }

    pub fn untrimmed(&self, at: usize) -> &str {
        self.texts.get(at).unwrap_or_default()
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        self.texts.iter().map(trim)
    }

    /// The cells that hold anything, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> + Clone {
        self.cells().enumerate().filter(|(_, cell)| !cell.is_empty())
    }

    pub fn kind(&self, at: usize) -> Kind {
        self.kinds.get(at).copied().unwrap_or(Kind::Text)
    }

    pub fn lacks_value(&self, at: usize) -> Option<NoValue> {
        match self.kind(at) {
            Kind::Error => Some(NoValue::Error(self.cell(at).to_owned())),
            Kind::Unsaved => Some(NoValue::Unsaved),
            _ => None,
        }
    }

    /// Whether it has nothing but dashes.
    pub fn is_blank(&self) -> bool {
        let is_dashes = |cell: &str| cell.bytes().all(|byte| byte == b'-');
        self.fault.is_none() && self.cells().all(is_dashes) && !self.kinds.contains(&Kind::Unsaved)
    }

    /// Whether some cell is a number, with or without a unit.
    pub fn has_number(&self) -> bool {
        self.cells().any(|cell| {
            let (digits, _unit) = split_unit(cell);
            is_number(digits)
        })
    }

    pub fn place(&self) -> Place {
        Place { line: self.line, is_in_sheet: self.is_from_sheet() }
    }

    /// `C7`
    pub fn address(&self, at: usize) -> String {
        format!("{}{}", rust_xlsxwriter::column_number_to_name(at as u16), self.line)
    }

    pub fn clear(&mut self) {
        self.texts.clear();
        self.kinds.clear();
    }

    /// Adds empty cells, so that the next one is in column `at`.
    pub fn skip_to(&mut self, at: usize) {
        while self.len() < at {
            self.push(Kind::Text, "");
        }
    }

    /// Adds a sheet's cell.
    pub fn push(&mut self, kind: Kind, text: &str) {
        self.texts.push_field(text);
        self.kinds.push(kind);
    }

    /// Puts `text` in place of the cell in column `at`.
    pub fn replace(&mut self, at: usize, text: &str) {
        let texts = self.texts.iter().enumerate().map(|(column, old)| if column == at { text } else { old });
        self.texts = texts.collect();
        if let Some(kind) = self.kinds.get_mut(at) {
            *kind = Kind::Text;
        }
    }
}

/// A derived clone would keep the buffer of the longest row so far.
impl Clone for Record {
    fn clone(&self) -> Self {
        let mut texts = StringRecord::with_capacity(self.texts.as_slice().len(), self.len());
        texts.extend(&self.texts);
        Self { texts, kinds: self.kinds.clone(), ..*self }
    }
}
