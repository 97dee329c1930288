//! The records of a workbook's stream. Their numbers and layouts are those of [MS-XLS].

use crate::workbook::position::Position;

pub const FORMULA: u16 = 0x0006;
pub const END: u16 = 0x000A;
pub const NAME: u16 = 0x0018;
pub const PASSWORD: u16 = 0x002F;
pub const CONTINUE: u16 = 0x003C;
pub const UNCALCULATED: u16 = 0x005E;
pub const SHEET: u16 = 0x0085;
pub const NUMBERS: u16 = 0x00BD;
pub const RICH_TEXT: u16 = 0x00D6;
pub const STYLE: u16 = 0x00E0;
pub const MERGES: u16 = 0x00E5;
pub const STRINGS: u16 = 0x00FC;
pub const SHARED_STRING: u16 = 0x00FD;
pub const NUMBER: u16 = 0x0203;
pub const TEXT: u16 = 0x0204;
pub const ROW: u16 = 0x0208;
pub const SHORT_NUMBER: u16 = 0x027E;
pub const FORMAT: u16 = 0x041E;
pub const BEGIN: u16 = 0x0809;

/// A record's number and length stand before its data.
pub const HEAD_BYTES: usize = 4;

#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub id: u16,
    /// Where its data starts in the stream.
    pub offset: usize,
    pub data: &'a [u8],
}

/// A cell, and the index of its style.
pub struct StyledCell {
    pub position: Position,
    pub style: usize,
}

impl Record<'_> {
    /// Where the next record starts.
    pub fn end(self) -> usize {
        self.offset + self.data.len()
    }

    /// The place of its first cell, if it has cells.
    pub fn position(self) -> Position {
        Position { row: u16_at(self.data, 0).into(), column: u16_at(self.data, 2).into() }
    }

    /// Its cells of numbers, texts or formulas. In a run of numbers each has six bytes, and its style first.
    pub fn cells(self) -> impl ExactSizeIterator<Item = StyledCell> {
        let count = match self.id {
            NUMBERS => self.data.len().saturating_sub(6) / 6,
            NUMBER | SHORT_NUMBER | FORMULA | SHARED_STRING | TEXT | RICH_TEXT => 1,
            _ => 0,
        };
        let first = self.position();
        (0..count).map(move |nth| StyledCell {
            position: Position { row: first.row, column: first.column + nth as u32 },
            style: u16_at(self.data, 4 + 6 * nth).into(),
        })
    }
}

/// The records from `start` up to the `END` at the same depth. Of a chart in a sheet, it gives only the `BEGIN`.
pub fn records(stream: &[u8], start: usize) -> impl Iterator<Item = Record<'_>> {
    let mut next = start;
    let mut depth = 0_usize;
    std::iter::from_fn(move || {
        loop {
            let record = record_at(stream, next)?;
            next = record.end();
            match record.id {
                BEGIN => {
                    depth += 1;
                    return Some(record);
                }
                END if depth <= 1 => return None,
                END => depth -= 1,
                _ if depth <= 1 => return Some(record),
                _ => {}
            }
        }
    })
}

pub fn record_at(stream: &[u8], start: usize) -> Option<Record<'_>> {
    let (head, rest) = stream.get(start..)?.split_at_checked(HEAD_BYTES)?;
    let data = rest.get(..usize::from(u16_at(head, 2)))?;
    Some(Record { id: u16_at(head, 0), offset: start + HEAD_BYTES, data })
}

/// Zero beyond the end of `data`.
pub fn u16_at(data: &[u8], at: usize) -> u16 {
    data.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |&bytes| u16::from_le_bytes(bytes))
}

/// An index, a length or an offset, in four bytes. Zero beyond the end of `data`.
pub fn usize_at(data: &[u8], at: usize) -> usize {
    data.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |&bytes| u32::from_le_bytes(bytes) as usize)
}
