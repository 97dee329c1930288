//! Faults in the data, and where they stand.

use std::fmt;

pub(crate) type Result<T> = std::result::Result<T, DataError>;

/// A fault in the CSV files that stops the build.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DataError {
    place: Place,
    column: Option<String>,
    fault: Fault,
    detail: String,
}

/// The kind of a [`DataError`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The file is missing or empty, is not UTF-8, or has the wrong header.
    BadFile,
    /// A row has more or fewer fields than the header.
    RaggedRow,
    /// A field does not hold what its column must.
    BadValue,
    /// A name, a row or a column stands twice.
    DuplicateKey,
    /// Figures that must rise do not.
    UnsortedAxis,
    /// Two places give the same thing differently.
    Conflict,
    /// No table gives something that design needs.
    MissingInput,
}

impl Fault {
    /// The words with which a message starts.
    const fn opening(self) -> &'static str {
        match self {
            Self::BadFile | Self::BadValue => "",
            Self::RaggedRow => "ragged row: ",
            Self::DuplicateKey => "duplicate key: ",
            Self::UnsortedAxis => "unsorted axis: ",
            Self::Conflict => "conflict: ",
            Self::MissingInput => "missing design input: ",
        }
    }
}

impl DataError {
    /// Its kind.
    pub const fn fault(&self) -> Fault {
        self.fault
    }

    /// The file's path in the folder of the tables.
    pub fn file(&self) -> &str {
        &self.place.file
    }

    /// The line of that file, counted from 1.
    pub const fn line(&self) -> usize {
        self.place.line
    }

    /// The column's name, if the fault lies in one.
    pub fn column(&self) -> Option<&str> {
        self.column.as_deref()
    }

    pub(crate) fn in_column(self, column: &str) -> Self {
        Self { column: Some(column.to_owned()), ..self }
    }
}

impl fmt::Display for DataError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "data-csv/{}", self.place)?;
        if let Some(column) = &self.column {
            write!(f, ", column `{column}`")?;
        }
        write!(f, ": {}{}", self.fault.opening(), self.detail)
    }
}

impl std::error::Error for DataError {}

/// A line of a CSV file.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Place {
    pub file: String,
    pub line: usize,
}

impl Place {
    pub fn new(file: &str, line: usize) -> Self {
        Self { file: file.to_owned(), line }
    }

    pub fn error(&self, fault: Fault, detail: impl fmt::Display) -> DataError {
        DataError { place: self.clone(), column: None, fault, detail: detail.to_string() }
    }

    pub fn bad_value(&self, column: &str, detail: impl fmt::Display) -> DataError {
        self.error(Fault::BadValue, detail).in_column(column)
    }

    pub fn missing_input(&self, detail: impl fmt::Display) -> DataError {
        self.error(Fault::MissingInput, detail)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}
