//! Excel's binary workbooks, from Excel 5 on.

mod globals;
mod records;
mod scan;
mod screen;
mod strings;
#[cfg(test)]
mod tests;

use std::{
    collections::HashMap,
    io::{Cursor, Read},
};

use calamine::{Data, Reader, Xls, XlsError, XlsOptions};

use self::{globals::Globals, scan::Scan};
use super::{
    book::{Book, check_names_differ, worksheet_names},
    builder::SheetBuilder,
    error::{Damage, WorkbookError},
    format::Shown,
    limits,
    position::Area,
    sheet::Sheet,
};
use crate::cause::Cause;

pub struct XlsBook {
    values: Xls<Cursor<Vec<u8>>>,
    stream: Vec<u8>,
    globals: Globals,
    /// Where each sheet starts in the stream, by its name.
    sheet_starts: HashMap<String, usize>,
}

/// Whether a file starts with the first record of Excel 2, 3 or 4, which did not use compound files.
pub fn is_bare_stream(start: &[u8]) -> bool {
    matches!(start, [0x09, 0 | 2 | 4, 4 | 6, 0, ..])
}

pub fn open(bytes: &[u8]) -> Result<XlsBook, WorkbookError> {
    if is_bare_stream(bytes) {
        return Err(WorkbookError::TooOld);
    }
    let stream = read_stream(bytes)?;
    let globals = Globals::read(&stream)?;
    let mut options = XlsOptions::default();
    options.max_cells = limits::CELLS;
    let values = Xls::new_with_options(screen::screened(&stream, &globals)?, options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => limits::too_many_cells(),
        _ => WorkbookError::BadXls(Cause::of(error)),
    })?;
    check_names_differ(values.sheets_metadata())?;

    // One record gives both a sheet's name and its start, and `calamine` was shown just those that gave the starts.
    let names = values.sheet_names();
    if names.len() != globals.sheet_starts.len() {
        return Err(Damage::MisplacedSheet.into());
    }
    let sheet_starts = names.into_iter().zip(globals.sheet_starts.iter().copied()).collect();
    Ok(XlsBook { values, stream, globals, sheet_starts })
}

fn read_stream(bytes: &[u8]) -> Result<Vec<u8>, WorkbookError> {
    let mut file =
        cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|error| WorkbookError::BadContainer(Cause::of(error)))?;
    if file.exists("EncryptedPackage") {
        return Err(WorkbookError::HasPassword);
    }
    let part = file.open_stream("Workbook").or_else(|_| file.open_stream("Book"));
    let part = part.map_err(|error| WorkbookError::OtherCompoundFile(Cause::of(error)))?;
    let mut stream = Vec::new();
    // A chain of sectors may be longer than the file.
    part.take(bytes.len() as u64).read_to_end(&mut stream).map_err(WorkbookError::other)?;
    Ok(stream)
}

impl Book for XlsBook {
    fn names(&self) -> Vec<String> {
        worksheet_names(self.values.sheets_metadata())
    }

    fn sheet(&mut self, name: &str, rows: Option<usize>) -> Result<Sheet, WorkbookError> {
        let start = self.sheet_starts.get(name).ok_or(Damage::MissingSheet)?;
        let Scan { mut facts, formats } = Scan::read(&self.stream, *start, &self.globals);
        let merges = self.values.merge_cells_by_sheet_name(name).map_err(WorkbookError::other)?;
        facts.merges = merges.into_iter().map(Area::from).collect();
        if rows.is_some() {
            // The values that are not read would leave every formula below them unsaved.
            facts.formulas.cells.clear();
        }

        let mut builder = SheetBuilder::default();
        let shown_at =
            |position, value: &Data| formats.get(&position).map_or(&Shown::Plain, |format| format.show(value));
        let range = self.values.worksheet_range(name).map_err(WorkbookError::other)?;
        builder.push_range(&range, rows, shown_at)?;
        builder.finish(facts)
    }
}
