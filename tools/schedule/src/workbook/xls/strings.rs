//! The shared strings of a workbook, measured without being read.

use super::records::{CONTINUE, STRINGS, records, u16_at, usize_at};

const IS_WIDE: u8 = 1;
const HAS_PHONETICS: u8 = 4;
const HAS_RUNS: u8 = 8;

#[derive(Debug, PartialEq)]
pub struct SharedString {
    pub characters: u16,
    pub is_in_several_fonts: bool,
}

/// `None` if they break off within a string.
pub fn shared_strings(stream: &[u8]) -> Option<Vec<SharedString>> {
    let mut records = records(stream, 0).skip_while(|record| record.id != STRINGS);
    let Some(first) = records.next() else { return Some(Vec::new()) };
    let continued = records.take_while(|record| record.id == CONTINUE);
    measure(std::iter::once(first).chain(continued).map(|record| record.data))
}

/// `parts` are the data of `STRINGS`, and of each `CONTINUE` after it.
pub fn measure<'a>(mut parts: impl Iterator<Item = &'a [u8]>) -> Option<Vec<SharedString>> {
    // Two counts come first, which `calamine` does not heed either.
    let rest = parts.next()?.get(8..)?;
    let mut reader = Reader { rest, parts };
    let mut strings = Vec::new();
    while reader.has_more() {
        strings.push(reader.read_string()?);
    }
    Some(strings)
}

struct Reader<'a, Parts> {
    /// What is left of the current part.
    rest: &'a [u8],
    parts: Parts,
}

impl<'a, Parts: Iterator<Item = &'a [u8]>> Reader<'a, Parts> {
    fn has_more(&mut self) -> bool {
        while self.rest.is_empty() {
            let Some(part) = self.parts.next() else { return false };
            self.rest = part;
        }
        true
    }

    fn read_string(&mut self) -> Option<SharedString> {
        let characters = u16_at(self.rest.split_off(..2)?, 0);
        let flags = *self.rest.split_off_first()?;
        let runs = if flags & HAS_RUNS == 0 { 0 } else { u16_at(self.rest.split_off(..2)?, 0) };
        let phonetic_bytes = if flags & HAS_PHONETICS == 0 { 0 } else { usize_at(self.rest.split_off(..4)?, 0) };
        self.skip_characters(characters.into(), flags)?;
        self.skip_bytes(4 * usize::from(runs))?;
        self.skip_bytes(phonetic_bytes)?;
        Some(SharedString { characters, is_in_several_fonts: runs > 0 })
    }

    /// Where the characters go on in another part, it starts with flags of its own.
    fn skip_characters(&mut self, mut count: usize, mut flags: u8) -> Option<()> {
        loop {
            let width = if flags & IS_WIDE == 0 { 1 } else { 2 };
            let in_this_part = count.min(self.rest.len() / width);
            self.rest = &self.rest[in_this_part * width..];
            count -= in_this_part;
            if count == 0 {
                return Some(());
            }
            self.rest = self.parts.next()?;
            flags = *self.rest.split_off_first()?;
        }
    }

    fn skip_bytes(&mut self, mut count: usize) -> Option<()> {
        while count > self.rest.len() {
            count -= self.rest.len();
            self.rest = self.parts.next()?;
        }
        self.rest = &self.rest[count..];
        Some(())
    }
}
