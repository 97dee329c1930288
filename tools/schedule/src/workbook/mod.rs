//! Workbooks. `calamine` reads their values. Each format's module scans the file for what `calamine` leaves out,
//! such as hidden rows, and `builder` joins the two by each cell's position.

mod archive;
mod book;
mod builder;
mod error;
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

use self::archive::Archive;
pub use self::{
    book::Book,
    error::{Damage, Limit, WorkbookError},
    limits::{check_cells, read_file},
    sheet::Sheet,
};

/// Whether a file that starts so is a zip archive, a compound file, or a sheet of Excel 4 or earlier.
pub fn is_workbook(start: &[u8]) -> bool {
    matches!(start, [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..]) || xls::is_bare_stream(start)
}

pub fn open(bytes: &[u8]) -> Result<Box<dyn Book + '_>, WorkbookError> {
    if !bytes.starts_with(b"PK") {
        return Ok(Box::new(xls::open(bytes)?));
    }
    let mut archive = Archive::open(bytes)?;
    if archive.has(ods::CONTENT) {
        return Ok(Box::new(ods::open(bytes, archive)?));
    }
    match xlsx::main_part(&mut archive)? {
        Some(main_part) => Ok(Box::new(xlsx::open(bytes, archive, &main_part)?)),
        None => Err(WorkbookError::OtherArchive),
    }
}
