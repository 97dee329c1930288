//! Workbooks. `calamine` reads their values. Each format's module scans the file for what `calamine` leaves out,
//! such as hidden rows, and `builder` joins the two by each cell's position.

mod archive;
mod builder;
mod choice;
mod format;
mod formulas;
mod limits;
mod ods;
mod position;
mod sheet;
mod value;
mod xls;
mod xlsx;
mod xml;

use std::collections::HashSet;

use anchors_report::format::quoted;
use anyhow::{bail, ensure};
use calamine::SheetType;

pub use self::choice::open;
use self::{archive::Archive, sheet::Sheet};

const DAMAGED: &str = "the workbook is damaged";
const HAS_PASSWORD: &str = "the workbook has a password; save a copy without one";

trait Book {
    /// The sheets that hold cells, hidden ones too.
    fn names(&self) -> Vec<String>;
    /// The sheet called `name`. With `rows`, only its values as far as that many rows.
    fn sheet(&mut self, name: &str, rows: Option<usize>) -> anyhow::Result<Sheet>;
}

/// Whether a file that starts so is a zip archive, a compound file, or a sheet of Excel 4 or earlier.
pub fn is_workbook(start: &[u8]) -> bool {
    matches!(start, [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..]) || xls::is_bare_stream(start)
}

fn book(bytes: &[u8]) -> anyhow::Result<Box<dyn Book + '_>> {
    if !bytes.starts_with(b"PK") {
        return Ok(Box::new(xls::open(bytes)?));
    }
    let mut archive = Archive::open(bytes)?;
    if archive.has(ods::CONTENT) {
        return Ok(Box::new(ods::open(bytes, archive)?));
    }
    match xlsx::main_part(&mut archive)? {
        Some(main_part) => Ok(Box::new(xlsx::open(bytes, archive, &main_part)?)),
        None => bail!("this archive is no xlsx or ods workbook; save it as one, or as CSV"),
    }
}

/// The names of the sheets that are neither charts, dialogs nor macros.
fn worksheet_names(sheets: &[calamine::Sheet]) -> Vec<String> {
    let worksheets = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    worksheets.map(|sheet| sheet.name.clone()).collect()
}

/// A sheet is found by its name, so with two of one name `calamine` and a scan could each take another.
fn check_names_differ(sheets: &[calamine::Sheet]) -> anyhow::Result<()> {
    let mut names = HashSet::new();
    for sheet in sheets {
        let is_new = names.insert(&sheet.name);
        ensure!(is_new, "{DAMAGED}: two sheets have the name {}", quoted(&sheet.name));
    }
    Ok(())
}
