//! Why results cannot be written.

#![allow(missing_docs, reason = "each variant has its message, which shows its fields")]

use std::io;

use rust_xlsxwriter::XlsxError;

use crate::{cause::Cause, remedy::Hint};

/// Why results, or a template, cannot be written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The output's own error, by whose kind a closed pipe is known.
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error(
        "a report holds {max_fastenings} fastenings and {max_rows} combinations, and there are more; use {xlsx} or csv"
    )]
    ReportFull { max_fastenings: usize, max_rows: usize, xlsx: Hint },
    #[error("a sheet holds {max_rows} rows of results, and there are more; use {csv}")]
    SheetFull { max_rows: u32, csv: Hint },
    #[error("cannot write in the folder for temporary files: {0}")]
    TemporaryFolder(Cause),
    #[error(transparent)]
    Workbook(Cause),
}

impl From<XlsxError> for WriteError {
    fn from(error: XlsxError) -> Self {
        Self::Workbook(Cause::of(error))
    }
}
