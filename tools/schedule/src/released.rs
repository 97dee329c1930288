//! The first interface, whose errors are `anyhow`'s. Each item is a thin adapter over its typed successor.

use std::io::{Read, Write};

use anchors::Anchor;
use anchors_dialect::Mark;

use crate::{
    choices::{Convention, Format},
    error::Error,
    loads::LoadsError,
    project::Project,
    reader::ReadError,
    results::WriteError,
    settings::Settings,
    summary::{Summary, Tally},
    table::TableError,
    workbook::WorkbookError,
};

/// A part of [`Settings`], which can be written as a struct literal and so cannot grow.
#[derive(Default)]
pub struct Options {
    /// The decimal mark, for numbers that a file does not settle.
    pub decimal: Option<Mark>,
    /// The same for the table of loads, where it differs.
    pub loads_decimal: Option<Mark>,
    /// The columns that are no input, whatever they look like.
    pub carry: Vec<String>,
    /// The schedule's sheet in a workbook.
    pub sheet: Option<String>,
    /// The loads' sheet in a workbook.
    pub loads_sheet: Option<String>,
    /// The column of the loads that holds the schedule's ids.
    pub loads_id: Option<String>,
    /// CSV results take the schedule's separator, decimal mark, line ends and encoding.
    pub keeps_dialect: bool,
    /// The user's own anchors.
    pub own: Vec<Anchor>,
}

impl From<&Options> for Settings {
    fn from(options: &Options) -> Self {
        Self {
            decimal: options.decimal,
            loads_decimal: options.loads_decimal,
            carry: options.carry.clone(),
            sheet: options.sheet.clone(),
            loads_sheet: options.loads_sheet.clone(),
            loads_id: options.loads_id.clone(),
            keeps_dialect: options.keeps_dialect,
            own: options.own.clone(),
            ..Self::default()
        }
    }
}

impl<'a> Project<'a> {
    /// Like [`open_with`](Self::open_with), for the settings that `options` have.
    pub fn open(input: Box<dyn Read + Send + 'a>, options: &'a Options) -> anyhow::Result<Self> {
        Self::open_with(input, options.into()).map_err(untyped)
    }

    /// Like [`join_loads`](Self::join_loads).
    pub fn add_loads(&mut self, input: Box<dyn Read + Send + 'a>, convention: Convention) -> anyhow::Result<()> {
        self.join_loads(input, convention).map_err(untyped)
    }

    /// Like [`write_results`](Self::write_results).
    pub fn check(self, format: Format, out: &mut dyn Write, progress: impl FnMut(&Tally)) -> anyhow::Result<Summary> {
        self.write_results(format, out, progress).map_err(untyped)
    }
}

/// Callers know a closed pipe by downcasting to an `io::Error`.
fn untyped(error: Error) -> anyhow::Error {
    match error {
        Error::Loads(LoadsError::Read(error)) => untyped(Error::Read(error)),
        Error::Write(WriteError::Io(error))
        | Error::Table(TableError::Read(error) | TableError::Workbook(WorkbookError::Read(error)))
        | Error::Read(ReadError::Io(error)) => error.into(),
        Error::Read(ReadError::BrokenOff { place, cause }) => {
            anyhow::Error::new(cause).context(format!("cannot read beyond {place}"))
        }
        other => other.into(),
    }
}
