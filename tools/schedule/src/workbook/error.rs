//! Why a workbook cannot be read.

#![allow(missing_docs, reason = "each variant has its message, which shows its fields")]

use std::{error::Error, io};

use anchors_input::text::quoted;

use crate::cause::Cause;

const MILLION: usize = 1_000_000;
const ADVICE: &str = "copy the table to a workbook of its own, or save it as CSV";

/// Why a workbook cannot be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WorkbookError {
    #[error(transparent)]
    Read(io::Error),
    #[error(transparent)]
    OverLimit(#[from] Limit),
    #[error("the workbook is damaged: {0}")]
    Damaged(Damage),
    #[error("the workbook is damaged")]
    ParserPanicked,
    #[error("the workbook is damaged or cut short: {0}")]
    BadContainer(Cause),
    #[error("the workbook is damaged, or has a password: {0}")]
    BadPart(Cause),
    #[error("the workbook is damaged, or is no spreadsheet: {0}")]
    BadOds(Cause),
    #[error("the workbook cannot be read: {0}")]
    BadXls(Cause),
    #[error("this is no workbook: {0}")]
    OtherCompoundFile(Cause),
    #[error("this archive is no xlsx or ods workbook; save it as one, or as CSV")]
    OtherArchive,
    #[error("the workbook has a password; save a copy without one")]
    HasPassword,
    #[error("the file is in a format of Excel 4 or earlier; open it, and save it as xlsx or CSV")]
    TooOld,
    #[error("the sheet {} has a table inside it; save it as xlsx or CSV", quoted(.sheet))]
    NestedTable { sheet: String },
    #[error(transparent)]
    Other(Cause),
}

/// What is wrong within a workbook.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Damage {
    #[error(transparent)]
    Unparsable(Cause),
    #[error("it has the part {} twice", quoted(.path))]
    RepeatedPart { path: String },
    #[error("it has no part {}", quoted(.path))]
    MissingPart { path: String },
    #[error("its parts overlap")]
    OverlappingParts,
    #[error("two sheets have the name {}", quoted(.name))]
    RepeatedSheetName { name: String },
    #[error("two sheets have the part {}", quoted(.path))]
    SharedPart { path: String },
    #[error("the sheet has no part")]
    SheetWithoutPart,
    #[error("the sheet {} has no part", quoted(.sheet))]
    SheetWithoutRelationship { sheet: String },
    #[error("the sheet's part {} is no XML", quoted(.path))]
    SheetNotXml { path: String },
    #[error("the sheet is missing")]
    MissingSheet,
    #[error("a sheet is out of place")]
    MisplacedSheet,
    #[error("the sheet is out of place")]
    UnscannedSheet,
    #[error("the sheet {} ends within a row", quoted(.sheet))]
    UnclosedRow { sheet: String },
    #[error("{} is no row", quoted(.text))]
    BadRowNumber { text: String },
    #[error("{} is no cell's address", quoted(.text))]
    BadAddress { text: String },
    #[error("{} is no count of rows or columns", quoted(.text))]
    BadRepeatCount { text: String },
    #[error("a cell holds a cell")]
    NestedCell,
    #[error("it does not start as one")]
    BadStart,
    #[error("the record at byte {offset} is cut short")]
    ShortRecord { offset: usize },
    #[error("it has its texts twice")]
    RepeatedStrings,
    #[error("its texts break off")]
    ShortStrings,
    #[error("a cell's text is missing")]
    MissingString,
}

/// The limit that a workbook is over. Rows and columns count from 1.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Limit {
    #[error("the workbook is over the limit of {} MB; {ADVICE}", .max_bytes / MILLION)]
    File { max_bytes: usize },
    #[error("unpacked, the workbook is over the limit of {} MB; {ADVICE}", .max_bytes / MILLION)]
    Unpacked { max_bytes: usize },
    #[error(
        "unpacked, the workbook's texts or styles are over the limit of {} MB or {} million tags; {ADVICE}",
        .max_bytes / MILLION,
        .max_tags / MILLION
    )]
    HeldPart { max_bytes: usize, max_tags: usize },
    #[error("a text in the workbook is over the limit of {} MB", .max_bytes / MILLION)]
    OneText { max_bytes: usize },
    #[error("the cells' text is over the limit of {} MB; {ADVICE}", .max_bytes / MILLION)]
    AllText { max_bytes: usize },
    #[error("the workbook is over the limit of {} million cells; {ADVICE}", .max / MILLION)]
    Cells { max: usize },
    #[error("a cell in column {column} is over the limit of {max} columns")]
    Column { column: u64, max: u32 },
    #[error("a cell in row {row} is over the limit of {max} rows")]
    Row { row: u64, max: u32 },
    #[error("the workbook has {count} or more {things}, over the limit of {max}; {ADVICE}")]
    Count { things: &'static str, count: usize, max: usize },
}

impl WorkbookError {
    pub(super) fn unparsable(error: impl Error + Send + Sync + 'static) -> Self {
        Self::Damaged(Damage::Unparsable(Cause::of(error)))
    }

    pub(super) fn other(error: impl Error + Send + Sync + 'static) -> Self {
        Self::Other(Cause::of(error))
    }
}

impl From<Damage> for WorkbookError {
    fn from(damage: Damage) -> Self {
        Self::Damaged(damage)
    }
}
