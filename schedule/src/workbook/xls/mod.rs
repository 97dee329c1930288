//! Excel's binary workbooks.

mod records;
mod screen;
#[cfg(test)]
mod tests;

use std::{
    collections::HashMap,
    io::{Cursor, Read},
};

use anyhow::{Context, ensure};
use calamine::{Data, Reader, SheetType, Xls, XlsError, XlsOptions};

use self::{records::*, screen::HAS_PASSWORD};
use super::{
    Book, limits,
    sheet::{Extras, Position, Sheet},
    shown::{self, Shown},
};

pub struct XlsBook {
    values: Xls<Cursor<Vec<u8>>>,
    stream: Vec<u8>,
    /// Where each sheet starts in the stream.
    starts: Vec<usize>,
    /// The unit that each style shows.
    units: Vec<Option<Shown>>,
    strings: Vec<(u16, bool)>,
}

pub fn open(bytes: &[u8]) -> anyhow::Result<XlsBook> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).context("the workbook is damaged or cut short")?;
    ensure!(!file.exists("EncryptedPackage"), HAS_PASSWORD);
    let part = file.open_stream("Workbook").or_else(|_| file.open_stream("Book"));
    let mut stream = Vec::new();
    part.context("this is no workbook")?.take(bytes.len() as u64).read_to_end(&mut stream)?;
    let (mut formats, mut styles) = (HashMap::new(), Vec::new());
    for (id, data) in records(&stream, 0).map(|(id, data)| (id, &stream[data])) {
        match id {
            FORMAT => drop(formats.insert(word(data, 0), shown::of_format(&text(data.get(4..).unwrap_or_default())))),
            STYLE => styles.push(word(data, 2)),
            _ => {}
        }
    }
    let units = styles.iter().map(|format| formats.get(format).cloned().flatten()).collect();
    let mut options = XlsOptions::default();
    options.max_cells = limits::CELLS;
    let values = Xls::new_with_options(screen::screened(&stream)?, options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => limits::too_many_cells(),
        _ => anyhow::Error::new(error).context("the workbook cannot be read"),
    })?;
    Ok(XlsBook {
        values,
        starts: sheet_starts(&stream),
        strings: shared_strings(&stream).unwrap_or_default(),
        stream,
        units,
    })
}

impl XlsBook {
    /// The extras but for merges, and the cells with formulas.
    fn scan(&self, name: &str) -> (Extras, Vec<Position>) {
        let nth = self.values.sheets_metadata().iter().position(|sheet| sheet.name == name);
        let start = nth.and_then(|nth| self.starts.get(nth).copied()).unwrap_or(self.stream.len());
        let (mut extras, mut formulas) = (Extras::default(), Vec::new());
        for (id, data) in records(&self.stream, start).map(|(id, data)| (id, &self.stream[data])) {
            let (row, column) = (u32::from(word(data, 0)), u32::from(word(data, 2)));
            for nth in 0..number_count(id, data) {
                let unit = self.units.get(usize::from(word(data, 4 + 6 * nth))).cloned().flatten();
                extras.units.extend(unit.map(|unit| ((row, column + nth as u32), unit)));
            }
            let is_patched =
                id == SHARED_STRING && self.strings.get(long(data, 6)).is_some_and(|&(_, is_rich)| is_rich);
            extras.patched.extend(is_patched.then_some((row, column)));
            formulas.extend((id == FORMULA).then_some((row, column)));
            extras.hidden.extend((id == ROW && word(data, 12) & 0x20 != 0).then_some(row..row + 1));
        }
        (extras, formulas)
    }
}

impl Book for XlsBook {
    fn names(&self) -> Vec<String> {
        let sheets = self.values.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        sheets.map(|sheet| sheet.name.clone()).collect()
    }

    fn sheet(&mut self, name: &str, rows: Option<usize>) -> anyhow::Result<Sheet> {
        let (range, (mut extras, formulas)) = (self.values.worksheet_range(name)?, self.scan(name));
        extras.merges = self.values.merge_cells_by_sheet_name(name)?;
        // A program that cannot calculate saves an empty text for each formula.
        if formulas.iter().all(|&at| range.get_value(at).is_none_or(|value| *value == Data::Empty || *value == "")) {
            extras.unsaved.extend(formulas);
        }
        Sheet::of_range(&range, extras, rows)
    }
}
