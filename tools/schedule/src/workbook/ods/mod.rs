//! OpenDocument spreadsheets.

mod cell;
mod display;
mod scan;
mod styles;
#[cfg(test)]
mod tests;

use std::{collections::HashMap, io::Cursor};

use calamine::{Ods, Reader};
use quick_xml::events::Event;

pub use self::scan::CONTENT;
use self::scan::SheetScan;
use super::{
    archive::Archive,
    book::{Book, check_names_differ, worksheet_names},
    builder::{Facts, SheetBuilder},
    error::{Damage, WorkbookError},
    format::Shown,
    formulas::Formula,
    position::Position,
    sheet::Sheet,
};
use crate::cause::Cause;

const MANIFEST: &str = "META-INF/manifest.xml";

pub struct OdsBook<'a> {
    values: Ods<Cursor<&'a [u8]>>,
    /// By the sheets' names.
    scans: HashMap<String, SheetScan>,
}

pub fn open<'a>(bytes: &'a [u8], mut archive: Archive<'a>) -> Result<OdsBook<'a>, WorkbookError> {
    check_has_no_password(&mut archive)?;
    // The scan comes first, for it checks the limits, and `calamine` lays out every sheet at once.
    let scans = scan::sheets(&mut archive)?;
    let values = Ods::new(Cursor::new(bytes)).map_err(|error| WorkbookError::BadOds(Cause::of(error)))?;
    check_names_differ(values.sheets_metadata())?;
    Ok(OdsBook { values, scans })
}

/// The scan would take encrypted parts for damaged ones.
fn check_has_no_password(archive: &mut Archive<'_>) -> Result<(), WorkbookError> {
    archive.walk(MANIFEST, |event| match event {
        Event::Start(element) if element.name().as_ref() == "manifest:encryption-data" => {
            Err(WorkbookError::HasPassword)
        }
        _ => Ok(()),
    })
}

impl Book for OdsBook<'_> {
    fn names(&self) -> Vec<String> {
        worksheet_names(self.values.sheets_metadata())
    }

    fn sheet(&mut self, name: &str, rows: Option<usize>) -> Result<Sheet, WorkbookError> {
        let scan = self.scans.get(name).ok_or(Damage::UnscannedSheet)?;
        let mut builder = SheetBuilder::default();
        let shown_at = |position, _: &_| scan.shown.get(&position).unwrap_or(&Shown::Plain);
        let range = self.values.worksheet_range(name).map_err(WorkbookError::other)?;
        builder.push_range(&range, rows, shown_at)?;

        if let Some(rows) = rows {
            let by_row = scan.facts.corrections.chunk_by(|one, next| one.position.row == next.position.row);
            let corrections = by_row.take(rows).flatten().cloned().collect();
            return builder.finish(Facts { corrections, ..Facts::default() });
        }
        let mut facts = scan.facts.clone();
        let formulas = self.values.worksheet_formula(name).map_err(WorkbookError::other)?;
        let first = Position::from(formulas.start().unwrap_or_default());
        for (rows_below, columns_right, _) in formulas.used_cells() {
            let position = Position { row: first.row + rows_below as u32, column: first.column + columns_right as u32 };
            let is_suspect = scan.undisplayed_formulas.contains(&position);
            facts.formulas.cells.push(Formula { position, is_suspect });
        }
        builder.finish(facts)
    }
}
