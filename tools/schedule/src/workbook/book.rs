//! What the formats of workbooks have in common.

use std::collections::HashSet;

use calamine::SheetType;

use super::{
    error::{Damage, WorkbookError},
    sheet::Sheet,
};

pub trait Book {
    /// The sheets that hold cells, hidden ones too.
    fn names(&self) -> Vec<String>;
    /// The sheet called `name`. With `rows`, only its values as far as that many rows.
    fn sheet(&mut self, name: &str, rows: Option<usize>) -> Result<Sheet, WorkbookError>;
}

/// The names of the sheets that are neither charts, dialogs nor macros.
pub fn worksheet_names(sheets: &[calamine::Sheet]) -> Vec<String> {
    let worksheets = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    worksheets.map(|sheet| sheet.name.clone()).collect()
}

/// A sheet is found by its name, so with two of one name `calamine` and a scan could each take another.
pub fn check_names_differ(sheets: &[calamine::Sheet]) -> Result<(), WorkbookError> {
    let mut names = HashSet::new();
    for sheet in sheets {
        let is_new = names.insert(&sheet.name);
        if !is_new {
            return Err(Damage::RepeatedSheetName { name: sheet.name.clone() }.into());
        }
    }
    Ok(())
}
