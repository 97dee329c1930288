//! The records of a workbook's stream. Their numbers and layouts are those of [MS-XLS].

use std::ops::Range;

pub const FORMULA: u16 = 0x0006;
pub const END: u16 = 0x000A;
pub const NAME: u16 = 0x0018;
pub const PASSWORD: u16 = 0x002F;
pub const CONTINUE: u16 = 0x003C;
pub const SHEET: u16 = 0x0085;
pub const NUMBERS: u16 = 0x00BD;
pub const STYLE: u16 = 0x00E0;
pub const STRINGS: u16 = 0x00FC;
pub const SHARED_STRING: u16 = 0x00FD;
pub const NUMBER: u16 = 0x0203;
pub const ROW: u16 = 0x0208;
pub const SHORT_NUMBER: u16 = 0x027E;
pub const FORMAT: u16 = 0x041E;
pub const BEGIN: u16 = 0x0809;

/// A record's number and length stand before its data.
pub const HEAD: usize = 4;

/// The number of each record and the place of its data, from `start` up to the `END` at the same depth.
/// Of a chart in a sheet, it gives only the `BEGIN`.
pub fn records(stream: &[u8], start: usize) -> impl Iterator<Item = (u16, Range<usize>)> {
    let (mut at, mut depth) = (start, 0_usize);
    std::iter::from_fn(move || {
        loop {
            let (id, data) = (word(stream, at), at + HEAD..at + HEAD + usize::from(word(stream, at + 2)));
            stream.get(data.clone())?;
            at = data.end;
            match id {
                BEGIN => {
                    depth += 1;
                    return Some((id, data));
                }
                END if depth <= 1 => return None,
                END => depth -= 1,
                _ if depth <= 1 => return Some((id, data)),
                _ => {}
            }
        }
    })
}

/// Where each sheet starts in the stream.
pub fn sheet_starts(stream: &[u8]) -> Vec<usize> {
    records(stream, 0).filter(|&(id, _)| id == SHEET).map(|(_, data)| long(&stream[data], 0)).collect()
}

/// How many cells of numbers or formulas a record has. Each has six bytes, and its style first.
pub fn number_count(id: u16, data: &[u8]) -> usize {
    match id {
        NUMBERS => data.len().saturating_sub(6) / 6,
        NUMBER | SHORT_NUMBER | FORMULA => 1,
        _ => 0,
    }
}

pub fn word(data: &[u8], at: usize) -> u16 {
    data.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |&bytes| u16::from_le_bytes(bytes))
}

pub fn long(data: &[u8], at: usize) -> usize {
    usize::from(word(data, at)) | usize::from(word(data, at + 2)) << 16
}

/// A flag for wide characters, and the characters.
pub fn text(data: &[u8]) -> String {
    match data {
        [flags, letters @ ..] if flags & 1 == 0 => letters.iter().map(|&byte| char::from(byte)).collect(),
        _ => String::from_utf16_lossy(&(1..data.len()).step_by(2).map(|at| word(data, at)).collect::<Vec<_>>()),
    }
}

/// Of a workbook's shared strings, what [`string_lengths`] gives.
pub fn shared_strings(stream: &[u8]) -> Option<Vec<(u16, bool)>> {
    let mut parts = records(stream, 0).skip_while(|&(id, _)| id != STRINGS);
    let Some(first) = parts.next() else { return Some(Vec::new()) };
    let more = parts.take_while(|&(id, _)| id == CONTINUE);
    string_lengths([first].into_iter().chain(more).map(|(_, data)| &stream[data]))
}

/// The number of characters in each shared string, and whether its font changes. `parts` are the data of `STRINGS` and of each
/// `CONTINUE` after it. `None` if they break off in a string.
pub fn string_lengths<'a>(mut parts: impl Iterator<Item = &'a [u8]>) -> Option<Vec<(u16, bool)>> {
    const WIDE: u8 = 1;
    const PHONETIC: u8 = 4;
    const RICH: u8 = 8;
    let (mut rest, mut lengths) = (parts.next()?.get(8..)?, Vec::new());
    loop {
        while rest.is_empty() {
            let Some(part) = parts.next() else { return Some(lengths) };
            rest = part;
        }
        let length = word(rest.split_off(..2)?, 0);
        let mut flags = *rest.split_off_first()?;
        let runs = if flags & RICH == 0 { 0 } else { usize::from(word(rest.split_off(..2)?, 0)) };
        let mut extra = 4 * runs + if flags & PHONETIC == 0 { 0 } else { long(rest.split_off(..4)?, 0) };
        let mut letters = usize::from(length);
        loop {
            let width = 1 + usize::from(flags & WIDE);
            let here = letters.min(rest.len() / width);
            (rest, letters) = (&rest[here * width..], letters - here);
            if letters == 0 {
                break;
            }
            rest = parts.next()?;
            flags = *rest.split_off_first()?;
        }
        while extra > rest.len() {
            (extra, rest) = (extra - rest.len(), parts.next()?);
        }
        rest = &rest[extra..];
        lengths.push((length, runs > 0));
    }
}
