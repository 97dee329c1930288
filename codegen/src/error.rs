//! Faults in the data, and where they stand.

use std::fmt;

pub(crate) type Result<T> = std::result::Result<T, DataError>;

/// A fault in the CSV files that stops the build.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DataError {
    place: Place,
    column: Option<String>,
    cause: String,
}

impl fmt::Display for DataError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "data-csv/{}", self.place)?;
        if let Some(column) = &self.column {
            write!(f, ", column `{column}`")?;
        }
        write!(f, ": {}", self.cause)
    }
}

impl std::error::Error for DataError {}

/// A line of a CSV file.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Place {
    pub file: String,
    pub line: u64,
}

impl Place {
    pub fn new(file: &str, line: u64) -> Self {
        Self { file: file.to_owned(), line }
    }

    pub fn error(&self, cause: impl Into<String>) -> DataError {
        DataError { place: self.clone(), column: None, cause: cause.into() }
    }

    pub fn error_in(&self, column: &str, cause: impl Into<String>) -> DataError {
        DataError { column: Some(column.to_owned()), ..self.error(cause) }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}
