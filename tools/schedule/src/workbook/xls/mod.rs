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

use anyhow::{Context, ensure};
use calamine::{Data, Reader, Xls, XlsError, XlsOptions};

use self::{globals::Globals, scan::Scan};
use super::{
    Book, DAMAGED, HAS_PASSWORD, builder::SheetBuilder, check_names_differ, format::Shown, limits, position::Area,
    sheet::Sheet, worksheet_names,
};

const TOO_OLD: &str = "the file is in a format of Excel 4 or earlier; open it, and save it as xlsx or CSV";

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

pub fn open(bytes: &[u8]) -> anyhow::Result<XlsBook> {
    ensure!(!is_bare_stream(bytes), TOO_OLD);
    let stream = read_stream(bytes)?;
    let globals = Globals::read(&stream)?;
    let mut options = XlsOptions::default();
    options.max_cells = limits::CELLS;
    let values = Xls::new_with_options(screen::screened(&stream, &globals)?, options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => limits::too_many_cells(),
        _ => anyhow::Error::new(error).context("the workbook cannot be read"),
    })?;
    check_names_differ(values.sheets_metadata())?;

    // One record gives both a sheet's name and its start, and `calamine` was shown just those that gave the starts.
    let names = values.sheet_names();
    ensure!(names.len() == globals.sheet_starts.len(), "{DAMAGED}: a sheet is out of place");
    let sheet_starts = names.into_iter().zip(globals.sheet_starts.iter().copied()).collect();
    Ok(XlsBook { values, stream, globals, sheet_starts })
}

fn read_stream(bytes: &[u8]) -> anyhow::Result<Vec<u8>> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).context("the workbook is damaged or cut short")?;
    ensure!(!file.exists("EncryptedPackage"), HAS_PASSWORD);
    let part = file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).context("this is no workbook")?;
    let mut stream = Vec::new();
    // A chain of sectors may be longer than the file.
    part.take(bytes.len() as u64).read_to_end(&mut stream)?;
    Ok(stream)
}

impl Book for XlsBook {
    fn names(&self) -> Vec<String> {
        worksheet_names(self.values.sheets_metadata())
    }

    fn sheet(&mut self, name: &str, rows: Option<usize>) -> anyhow::Result<Sheet> {
        let start = self.sheet_starts.get(name).with_context(|| format!("{DAMAGED}: the sheet is missing"))?;
        let Scan { mut facts, formats } = Scan::read(&self.stream, *start, &self.globals);
        facts.merges = self.values.merge_cells_by_sheet_name(name)?.into_iter().map(Area::from).collect();
        if rows.is_some() {
            // The values that are not read would leave every formula below them unsaved.
            facts.formulas.cells.clear();
        }

        let mut builder = SheetBuilder::default();
        let shown_at =
            |position, value: &Data| formats.get(&position).map_or(&Shown::Plain, |format| format.show(value));
        builder.push_range(&self.values.worksheet_range(name)?, rows, shown_at)?;
        builder.finish(facts)
    }
}
