//! What the first part of the stream says of the whole workbook: its version, sheets and styles.

use std::{collections::HashMap, rc::Rc};

use anchors_dialect::push_decoded;

use super::{
    records::{BEGIN, FORMAT, PASSWORD, Record, SHEET, STRINGS, STYLE, record_at, records, u16_at, usize_at},
    strings::{SharedString, shared_strings},
};
use crate::workbook::{
    error::{Damage, WorkbookError},
    format::NumberFormat,
};

/// The built-in formats `0%` and `0.00%`. No other shows a unit or a scale.
const PERCENT_FORMATS: [u16; 2] = [9, 10];

#[derive(Clone, Copy, PartialEq)]
pub enum Version {
    /// Excel 5 and 95, whose texts have one byte for a character.
    Biff5,
    /// Excel 97 and later.
    Biff8,
}

impl Version {
    /// By the rule of `calamine`'s `parse_bof`.
    fn of(stream: &[u8]) -> Result<Self, WorkbookError> {
        if matches!(u16_at(stream, 0), 0x0009 | 0x0209 | 0x0409) {
            return Err(WorkbookError::TooOld);
        }
        let begin = record_at(stream, 0).filter(|record| record.id == BEGIN);
        let begin = begin.ok_or(Damage::BadStart)?;
        let kind = u16_at(begin.data, 2);
        match u16_at(begin.data, 0) {
            0x0002 | 0x0007 | 0x0200 | 0x0300 | 0x0400 => Err(WorkbookError::TooOld),
            0x0500 => Ok(Self::Biff5),
            0 if kind == 0x1000 => Ok(Self::Biff5),
            _ => Ok(Self::Biff8),
        }
    }
}

pub struct Globals {
    pub version: Version,
    /// Where each worksheet starts in the stream, in the order in which they are listed.
    pub sheet_starts: Vec<usize>,
    /// The format of each style, unless it is plain.
    pub style_formats: Vec<Option<Rc<NumberFormat>>>,
    pub strings: Vec<SharedString>,
}

impl Globals {
    pub fn read(stream: &[u8]) -> Result<Self, WorkbookError> {
        let version = Version::of(stream)?;
        let mut formats = HashMap::from(PERCENT_FORMATS.map(|id| (id, Rc::new(NumberFormat::parse("0%")))));
        let mut format_ids = Vec::new();
        let mut sheet_starts = Vec::new();
        let mut has_strings = false;
        for record in records(stream, 0).skip(1) {
            match record.id {
                BEGIN => return Err(Damage::MisplacedSheet.into()),
                PASSWORD => return Err(WorkbookError::HasPassword),
                FORMAT => {
                    let format = NumberFormat::parse(&format_code(record, version));
                    formats.insert(u16_at(record.data, 0), Rc::new(format));
                }
                STYLE => format_ids.push(u16_at(record.data, 2)),
                SHEET if is_worksheet(record) => sheet_starts.push(usize_at(record.data, 0)),
                STRINGS if has_strings => return Err(Damage::RepeatedStrings.into()),
                STRINGS => has_strings = true,
                _ => {}
            }
        }
        formats.retain(|_, format| !format.is_plain());
        Ok(Self {
            version,
            sheet_starts,
            style_formats: format_ids.iter().map(|id| formats.get(id).cloned()).collect(),
            strings: shared_strings(stream).ok_or(Damage::ShortStrings)?,
        })
    }
}

/// Whether a `SHEET` record lists neither a macro sheet, a chart nor a module.
pub fn is_worksheet(sheet: Record<'_>) -> bool {
    !matches!(sheet.data.get(5), Some(1 | 2 | 6))
}

/// The code of a `FORMAT` record. It follows the format's id and its own length.
fn format_code(record: Record<'_>, version: Version) -> String {
    let mut code = String::new();
    match (version, record.data) {
        (Version::Biff5, [_, _, length, bytes @ ..]) => {
            push_decoded(&mut code, bytes.get(..usize::from(*length)).unwrap_or(bytes));
        }
        (Version::Biff8, [_, _, _, _, flags, bytes @ ..]) => {
            let length = usize::from(u16_at(record.data, 2));
            let is_wide = flags & 1 != 0;
            if is_wide {
                let units: Vec<_> = bytes.chunks_exact(2).take(length).map(|pair| u16_at(pair, 0)).collect();
                code = String::from_utf16_lossy(&units);
            } else {
                code.extend(bytes.iter().take(length).map(|&byte| char::from(byte)));
            }
        }
        _ => {}
    }
    code
}
