//! The copy of a workbook that `calamine` reads.
//!
//! `calamine` copies a shared string for each cell that has it, and spells out each formula, before any limit can be
//! checked. So the copy has been measured, and its formulas are reduced to their saved values. It lists only the
//! worksheets, since a module has no cells where its entry points.

use std::io::{self, Cursor, Write};

use super::{
    globals::{Globals, Version, is_worksheet},
    records::{
        BEGIN, END, FORMAT, FORMULA, HEAD_BYTES, MERGES, NAME, NUMBERS, Record, SHARED_STRING, SHEET, record_at,
        records, u16_at, usize_at,
    },
};
use crate::workbook::{
    error::{Damage, WorkbookError},
    limits,
};

/// A formula's tokens come after its cell, its saved value and its flags.
const TOKENS: usize = 20;
/// No record has this number.
const IGNORED: u16 = 0xFFFF;

/// A compound file that holds the copy of `stream`.
pub fn screened(stream: &[u8], globals: &Globals) -> Result<Cursor<Vec<u8>>, WorkbookError> {
    check_sheets(stream, globals)?;
    let old_length = globals_length(stream);
    let new_length = new_globals(stream, globals.version, |start| start).len();
    // `check_sheets` has seen that every sheet lies after the globals.
    let moved = |offset: usize| offset - old_length + new_length;
    let mut copy = new_globals(stream, globals.version, moved);
    copy.extend_from_slice(&stream[old_length..]);
    for &start in &globals.sheet_starts {
        for formula in records(stream, start).filter(|record| record.id == FORMULA) {
            let data = &mut copy[moved(formula.offset)..moved(formula.end())];
            data.get_mut(TOKENS..).unwrap_or_default().fill(0);
        }
    }
    compound_file(&copy).map_err(WorkbookError::other)
}

pub fn compound_file(stream: &[u8]) -> io::Result<Cursor<Vec<u8>>> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new()))?;
    let mut part = file.create_stream("Workbook")?;
    part.write_all(stream)?;
    part.flush()?;
    drop(part);
    file.flush()?;
    Ok(file.into_inner())
}

/// Without their `END`.
fn globals_length(stream: &[u8]) -> usize {
    records(stream, 0).last().map_or(0, Record::end)
}

/// Checks that the sheets lie one after another, and are within the limits.
fn check_sheets(stream: &[u8], globals: &Globals) -> Result<(), WorkbookError> {
    let mut starts = globals.sheet_starts.clone();
    starts.sort_unstable();
    let mut reached = globals_length(stream);
    let mut cells = 0;
    let mut text_bytes = 0;
    for start in starts {
        let begins_here = record_at(stream, start).is_some_and(|record| record.id == BEGIN);
        if start <= reached || !begins_here {
            return Err(Damage::MisplacedSheet.into());
        }
        for record in records(stream, start) {
            if !has_its_length(record) {
                return Err(Damage::ShortRecord { offset: record.offset - HEAD_BYTES }.into());
            }
            if record.id == SHARED_STRING {
                let string = globals.strings.get(usize_at(record.data, 6)).ok_or(Damage::MissingString)?;
                text_bytes += usize::from(string.characters);
            }
            cells += record.cells().len();
            limits::check_cells(cells, text_bytes)?;
            reached = record.end();
        }
    }
    Ok(())
}

/// For the records whose counts `calamine` takes on trust.
fn has_its_length(record: Record<'_>) -> bool {
    match record.id {
        MERGES => record.data.len() >= 2 + 8 * usize::from(u16_at(record.data, 0)),
        NUMBERS => {
            let first_column = usize::from(u16_at(record.data, 2));
            let last_column = usize::from(u16_at(record.data, record.data.len().saturating_sub(2)));
            let count = record.cells().len();
            count > 0 && first_column + count == last_column + 1
        }
        _ => true,
    }
}

/// The first part of the stream as `calamine` is to see it. `moved` gives the new start of a sheet.
fn new_globals(stream: &[u8], version: Version, moved: impl Fn(usize) -> usize) -> Vec<u8> {
    let mut globals = Vec::new();
    for record in records(stream, 0) {
        match (record.id, record.data) {
            (NAME, _) => push_record(&mut globals, IGNORED, &[]),
            (SHEET, _) if !is_worksheet(record) => push_record(&mut globals, IGNORED, &[]),
            (SHEET, [_, _, _, _, rest @ ..]) => {
                let start = moved(usize_at(record.data, 0)) as u32;
                push_record(&mut globals, SHEET, &[&start.to_le_bytes(), rest].concat());
            }
            // `calamine` takes two bytes for the length, which has one here. It would lose the code's first
            // character, and so take `General` or `[Red]0` for a date's format.
            (FORMAT, [id_low, id_high, length, code @ ..]) if version == Version::Biff5 => {
                let code = code.get(..usize::from(*length)).unwrap_or(code);
                push_record(&mut globals, FORMAT, &[&[*id_low, *id_high, *length, 0], code].concat());
            }
            (id, data) => push_record(&mut globals, id, data),
        }
    }
    push_record(&mut globals, END, &[]);
    globals
}

fn push_record(stream: &mut Vec<u8>, id: u16, data: &[u8]) {
    stream.extend(id.to_le_bytes());
    stream.extend((data.len() as u16).to_le_bytes());
    stream.extend_from_slice(data);
}
