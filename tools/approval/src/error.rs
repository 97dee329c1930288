//! Why a file is refused, and where the fault stands.

use std::{
    fmt,
    path::{Path, PathBuf},
};

pub type Result<T> = std::result::Result<T, Error>;

/// A fault in an approval file. Its message names the file, the line, the row and the size, where it has them.
///
/// ```
/// use anchors_approval::{Approval, BONDED_TEMPLATE, Fault};
///
/// let in_newtons = BONDED_TEMPLATE.replace("kN,30,45,", "kN,30,45000,");
/// let error = Approval::read(in_newtons.as_bytes()).unwrap_err();
/// assert_eq!(error.fault(), Fault::Implausible);
/// assert_eq!((error.line(), error.row(), error.size()), (Some(21), Some("N_Rk,s"), Some("M12")));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Parts>);

#[derive(Clone, PartialEq, Eq)]
struct Parts {
    file: Option<PathBuf>,
    place: Place,
    fault: Fault,
    detail: String,
}

/// The kind of an [`Error`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// A file cannot be read or written.
    Io,
    /// [`build`](crate::build) was called outside a build script.
    NoBuildScript,
    /// The file is too large, or is no text in a known encoding.
    BadFile,
    /// There is no header, it lacks a column, or a column has no proper size.
    BadHeader,
    /// A row has no symbol, or one that is not known.
    UnknownSymbol,
    /// Two rows give the same thing.
    DuplicateRow,
    /// A row has another unit than its symbol's.
    WrongUnit,
    /// A row or a cell that is needed is absent, empty or a dash.
    MissingValue,
    /// A cell does not have a form that its row takes.
    BadValue,
    /// A figure is out of its range, or out of proportion to another.
    Implausible,
    /// A row or a cell does not go with another, such as a bond stress in a mechanical anchor's file.
    Conflict,
    /// A name is also that of another column, another file's anchor, or an anchor of the catalogue.
    NameClash,
}

/// Where in its file a fault stands. Rows are named by their symbols, and columns by their sizes.
#[derive(Clone, PartialEq, Eq)]
pub enum Place {
    WholeFile,
    /// The message starts with the line alone, and leaves it to the detail to name the row.
    Line {
        line: u16,
        row: Option<String>,
    },
    EveryCell {
        line: u16,
        row: String,
        first_size: String,
    },
    Cell {
        line: u16,
        row: String,
        size: String,
    },
    /// The file lacks the row, which this size needs.
    AbsentRow {
        row: String,
        size: String,
    },
    /// A row as such, which may be that of two files.
    Row {
        row: String,
    },
}

impl Place {
    pub fn error(self, fault: Fault, detail: impl fmt::Display) -> Error {
        Error(Box::new(Parts { file: None, place: self, fault, detail: detail.to_string() }))
    }

    /// The words with which a message starts.
    fn opening(&self) -> String {
        match self {
            Self::WholeFile => String::new(),
            Self::Line { line, .. } => format!("line {line}: "),
            Self::EveryCell { line, row, first_size } => {
                format!("line {line}, row {row}, every size from {first_size}: ")
            }
            Self::Cell { line, row, size } => format!("line {line}, row {row}, size {size}: "),
            Self::AbsentRow { row, size } => format!("row {row}, size {size}: "),
            Self::Row { row } => format!("row {row}: "),
        }
    }
}

impl Error {
    /// Its kind.
    pub fn fault(&self) -> Fault {
        self.0.fault
    }

    /// The path that was given to [`open`](crate::open) or [`build`](crate::build), or the name given to
    /// [`Approval::read_named`](crate::Approval::read_named). If `build` cannot write its file, it is that one.
    pub fn file(&self) -> Option<&Path> {
        self.0.file.as_deref()
    }

    /// The line, counted from 1. A row that the file lacks has none.
    pub fn line(&self) -> Option<u16> {
        match self.0.place {
            Place::Line { line, .. } | Place::EveryCell { line, .. } | Place::Cell { line, .. } => Some(line),
            Place::WholeFile | Place::AbsentRow { .. } | Place::Row { .. } => None,
        }
    }

    /// The row's symbol in its usual spelling, such as `τ_Rk,cr II`.
    pub fn row(&self) -> Option<&str> {
        match &self.0.place {
            Place::WholeFile => None,
            Place::Line { row, .. } => row.as_deref(),
            Place::EveryCell { row, .. }
            | Place::Cell { row, .. }
            | Place::AbsentRow { row, .. }
            | Place::Row { row } => Some(row),
        }
    }

    /// The size as the header has it, if the fault was found in one size's column.
    pub fn size(&self) -> Option<&str> {
        match &self.0.place {
            Place::Cell { size, .. } | Place::AbsentRow { size, .. } => Some(size),
            Place::WholeFile | Place::Line { .. } | Place::EveryCell { .. } | Place::Row { .. } => None,
        }
    }

    pub(crate) fn in_file(mut self, file: &Path) -> Self {
        self.0.file = Some(file.to_owned());
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = self.file().map(|file| format!("{}: ", file.display())).unwrap_or_default();
        f.pad(&format!("{file}{}{}", self.0.place.opening(), self.0.detail))
    }
}

/// The message, for that is what a build script prints when its `main` fails.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
