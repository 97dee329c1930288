//! Workbooks. `calamine` reads their values; each format's module adds what it leaves out, such as hidden rows.

mod choice;
mod limits;
mod ods;
mod runs;
mod sheet;
mod shown;
mod xls;
mod xlsx;
mod xml;

use anyhow::bail;

pub use self::choice::open;
use self::sheet::Sheet;

trait Book {
    /// The sheets that hold cells, hidden ones too.
    fn names(&self) -> Vec<String>;
    /// The sheet called `name`. With `rows`, only its values as far as that many rows.
    fn sheet(&mut self, name: &str, rows: Option<usize>) -> anyhow::Result<Sheet>;
}

/// Whether a file that starts so is a zip archive or a compound file.
pub fn is_workbook(start: &[u8]) -> bool {
    matches!(start, [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..])
}

fn book(bytes: &[u8]) -> anyhow::Result<Box<dyn Book + '_>> {
    if !bytes.starts_with(b"PK") {
        return Ok(Box::new(xls::open(bytes)?));
    }
    let mut archive = xml::Archive::open(bytes)?;
    limits::check_parts(&mut archive)?;
    if archive.has("content.xml") {
        Ok(Box::new(ods::open(bytes, archive)?))
    } else if archive.has("xl/workbook.xml") {
        Ok(Box::new(xlsx::open(bytes, archive)?))
    } else {
        bail!("this archive is no xlsx or ods workbook; save it as one, or as CSV")
    }
}
