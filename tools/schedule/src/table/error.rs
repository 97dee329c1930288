//! Why a file has no table that can be read.

#![allow(missing_docs, reason = "each variant has its message, which shows its fields")]

use std::io;

use anchors_input::text::{join, quoted};

use super::foreign::ForeignFile;
use crate::{
    names::Role,
    offers::{MissingInput, offer_columns},
    record::Place,
    remedy::Hint,
    workbook::WorkbookError,
};

const OTHER_NAMES: &str = "If its columns have other names, say what they are, as in";

/// Why a file has no table that can be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    #[error(transparent)]
    Read(#[from] io::Error),
    #[error(transparent)]
    Workbook(#[from] WorkbookError),
    #[error(transparent)]
    Foreign(ForeignFile),
    #[error("sheet {}: {cause}", quoted(.sheet))]
    InSheet { sheet: String, cause: Box<TableError> },
    #[error("the {} is empty", .role.noun())]
    Empty { role: Role },
    #[error(
        "no header in the first {lines} lines: one must name {}{}. {OTHER_NAMES} {example}",
        .role.wanted(),
        if *.is_csv { ", between commas, semicolons or tabs" } else { "" }
    )]
    NoHeader { role: Role, lines: usize, is_csv: bool, example: Hint },
    /// `missing` is what a row above it lacks to be a header, if one looks like that.
    #[error(
        "{place} looks like a fastening, and no header above it names {}. {}",
        Role::Schedule.wanted(),
        .missing.as_deref().map_or("Put a header above it".to_owned(), offer_columns)
    )]
    FasteningAboveHeader { place: Place, missing: Option<Vec<MissingInput>> },
    #[error("there is no sheet {}, only {}", quoted(.wanted), list(.sheets))]
    NoSuchSheet { wanted: String, sheets: Vec<String> },
    #[error("no sheet has a header that names {}; the sheets are {}. {OTHER_NAMES} {example}", .role.wanted(), list(.sheets))]
    NoSheetWithHeader { role: Role, sheets: Vec<String>, example: Hint },
    #[error("several sheets could be the {}: {}; choose with {}", .role.noun(), list(.sheets), join(.choices, " or "))]
    SeveralSheets { role: Role, sheets: Vec<String>, choices: Vec<Hint> },
}

impl TableError {
    pub(super) fn in_sheet(sheet: &str, cause: impl Into<Self>) -> Self {
        Self::InSheet { sheet: sheet.to_owned(), cause: Box::new(cause.into()) }
    }
}

fn list(sheets: &[String]) -> String {
    join(sheets.iter().map(|name| quoted(name)), ", ")
}
