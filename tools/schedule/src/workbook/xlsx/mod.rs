//! Excel's workbooks in XML: xlsx and xlsm.

mod cell;
mod fonts;
mod package;
mod scan;
mod styles;

use std::{borrow::Cow, io::Cursor};

use calamine::{Data, Reader, Xlsx};

pub use self::package::main_part;
use self::{package::Package, scan::Scan};
use super::{
    archive::Archive,
    book::{Book, check_names_differ, worksheet_names},
    builder::SheetBuilder,
    error::WorkbookError,
    format::{Shown, check_against},
    formulas::{ArrayFormula, Formula, Formulas},
    limits,
    position::{Area, Position},
    sheet::Sheet,
};

pub struct XlsxBook<'a> {
    values: Xlsx<Cursor<Cow<'a, [u8]>>>,
    archive: Archive<'a>,
    package: Package,
}

pub fn open<'a>(bytes: &'a [u8], mut archive: Archive<'a>, main_part: &str) -> Result<XlsxBook<'a>, WorkbookError> {
    let package = Package::read(&mut archive, main_part)?;
    let readable = if package.has_modules {
        Cow::Owned(package.without_modules(&mut archive).map_err(WorkbookError::unparsable)?)
    } else {
        Cow::Borrowed(bytes)
    };
    let values = Xlsx::new(Cursor::new(readable)).map_err(WorkbookError::unparsable)?;
    check_names_differ(values.sheets_metadata())?;
    Ok(XlsxBook { values, archive, package })
}

impl Book for XlsxBook<'_> {
    fn names(&self) -> Vec<String> {
        worksheet_names(self.values.sheets_metadata())
    }

    fn sheet(&mut self, name: &str, rows: Option<usize>) -> Result<Sheet, WorkbookError> {
        let sheet_part = self.package.sheet_part(name)?;
        let mut scan = match rows {
            None => Scan::read(&mut self.archive, &self.package, sheet_part)?,
            Some(_) => Scan::default(),
        };
        // Each of these reads the whole sheet again, so the scan says whether it is needed.
        if scan.has_formulas {
            scan.facts.formulas = self.formulas(name, &scan.array_formulas)?;
        }
        if scan.merge_count > 0 {
            let merges = self.values.merge_cells_by_sheet_name(name).map_err(WorkbookError::unparsable)?;
            scan.facts.merges = merges.into_iter().map(Area::from).collect();
        }
        self.read_values(name, rows, &scan)?.finish(scan.facts)
    }
}

impl XlsxBook<'_> {
    fn read_values(&mut self, name: &str, rows: Option<usize>, scan: &Scan) -> Result<SheetBuilder, WorkbookError> {
        let mut reader = self.values.worksheet_cells_reader(name).map_err(WorkbookError::other)?;
        let formats = if rows.is_none() { styles::cell_formats(reader.styles()) } else { Vec::new() };
        let mut builder = SheetBuilder::default();
        let mut filled_rows = 0;
        let mut last_row = None;
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(WorkbookError::other)? {
            let position = Position::from(cell.get_position());
            let value = Data::from(cell.get_value().clone());
            if value == Data::Empty {
                continue;
            }
            if last_row != Some(position.row) {
                last_row = Some(position.row);
                filled_rows += 1;
            }
            if rows.is_some_and(|rows| filled_rows > rows) {
                break;
            }
            let own = formats.get(style).map_or(&Shown::Plain, |format| format.show(&value));
            let shown = check_against(own, &value, scan.conditional_formats.at(position));
            builder.push(position, &value, shown)?;
        }
        Ok(builder)
    }

    fn formulas(&mut self, name: &str, arrays: &[Area]) -> Result<Formulas, WorkbookError> {
        let is_suspect = self.package.wants_calculation;
        let mut cells = Vec::new();
        let mut reader = self.values.worksheet_cells_reader(name).map_err(WorkbookError::other)?;
        while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(WorkbookError::unparsable)? {
            if cell.formula.is_some() {
                cells.push(Formula { position: cell.pos.into(), is_suspect });
                limits::check_cell_count(cells.len())?;
            }
        }
        let arrays = arrays.iter().map(|&area| ArrayFormula { area, is_suspect }).collect();
        Ok(Formulas { cells, arrays })
    }
}
