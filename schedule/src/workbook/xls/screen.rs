//! `calamine` copies a shared string for each cell that has it, and spells out each formula, before
//! any limit can be checked. So it gets a copy of the workbook that has been measured, without formulas.

use std::io::{self, Cursor, Write};

use anyhow::{Context, bail, ensure};

use super::records::*;
use crate::workbook::limits;

pub const HAS_PASSWORD: &str = "the workbook has a password; save a copy without one";
const MISPLACED: &str = "the workbook is damaged: a sheet is out of place";
/// A formula's tokens come after its cell, its saved value and its flags.
const TOKENS: usize = 20;
/// No record has this number.
const IGNORED: [u8; 2] = [0xFF; 2];

/// A compound file with nothing but `stream`, whose formulas are reduced to their saved values.
pub fn screened(stream: &[u8]) -> anyhow::Result<Cursor<Vec<u8>>> {
    let (mut copy, mut has_strings) = (stream.to_vec(), false);
    for (id, data) in records(stream, 0) {
        match id {
            BEGIN if data.start > HEAD => bail!(MISPLACED),
            PASSWORD => bail!(HAS_PASSWORD),
            NAME => copy[data.start - HEAD..][..2].copy_from_slice(&IGNORED),
            STRINGS if std::mem::replace(&mut has_strings, true) => {
                bail!("the workbook is damaged: it has its texts twice")
            }
            _ => {}
        }
    }
    let lengths = shared_strings(stream).context("the workbook is damaged: its texts break off")?;
    let (mut starts, mut reached, mut cells, mut text) = (sheet_starts(stream), 0, 0, 0);
    starts.sort_unstable();
    for start in starts {
        ensure!(start > reached && word(stream, start) == BEGIN, MISPLACED);
        reached = start;
        for (id, data) in records(stream, start) {
            match id {
                FORMULA => copy[data.clone()].get_mut(TOKENS..).unwrap_or_default().fill(0),
                SHARED_STRING => {
                    let (length, _) = lengths
                        .get(long(&stream[data.clone()], 6))
                        .context("the workbook is damaged: a cell's text is missing")?;
                    (cells, text) = (cells + 1, text + usize::from(*length));
                }
                _ => {}
            }
            cells += number_count(id, &stream[data.clone()]);
            limits::check_cells(cells, text)?;
            reached = data.end;
        }
    }
    Ok(compound_file(&copy)?)
}

pub fn compound_file(stream: &[u8]) -> io::Result<Cursor<Vec<u8>>> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new()))?;
    file.create_stream("Workbook").and_then(|mut part| part.write_all(stream).and_then(|()| part.flush()))?;
    file.flush()?;
    Ok(file.into_inner())
}
