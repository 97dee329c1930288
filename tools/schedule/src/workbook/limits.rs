//! How large a workbook may be. Each limit is checked before the memory that it guards is taken.

use std::io::{BufRead, BufReader, Cursor, Read};

use anchors_dialect::read_up_to;
use memchr::{memchr_iter, memmem, memrchr};
use zip::ZipArchive;

use super::{
    error::{Limit, WorkbookError},
    position::Position,
};
use crate::cause::Cause;

const MILLION: usize = 1_000_000;
const MB: usize = 1_000_000;
const FILE_BYTES: usize = 64 * MB;
const UNPACKED_BYTES: usize = 500 * MB;
const PARTS: usize = 10_000;
/// The parts with these words in their names are held in memory whole.
const HELD_PARTS: [&str; 4] = ["sharedstrings", "styles", "workbook", "manifest"];
const HELD_PART_BYTES: usize = 64 * MB;
const HELD_PART_TAGS: usize = 4 * MILLION;
const BYTES_BETWEEN_TAGS: usize = MB;
pub const CELLS: usize = 4 * MILLION;
const TEXT_BYTES: usize = 128 * MB;
const ROWS: u32 = 1_048_576;
pub const COLUMNS: u32 = 16_384;

pub fn read_file(input: &mut dyn Read) -> Result<Vec<u8>, WorkbookError> {
    let bytes = read_up_to(input, FILE_BYTES + 1).map_err(WorkbookError::Read)?;
    if bytes.len() > FILE_BYTES {
        return Err(Limit::File { max_bytes: FILE_BYTES }.into());
    }
    Ok(bytes)
}

pub fn too_many_cells() -> WorkbookError {
    Limit::Cells { max: CELLS }.into()
}

pub fn check_cells(cells: usize, text_bytes: usize) -> Result<(), WorkbookError> {
    check_cell_count(cells)?;
    check_text(text_bytes)
}

pub fn check_cell_count(cells: usize) -> Result<(), WorkbookError> {
    if cells > CELLS {
        return Err(too_many_cells());
    }
    Ok(())
}

pub fn check_text(bytes: usize) -> Result<(), WorkbookError> {
    if bytes > TEXT_BYTES {
        return Err(Limit::AllText { max_bytes: TEXT_BYTES }.into());
    }
    Ok(())
}

/// Checks a `count` of `things`, such as "styles".
pub fn check_count(count: usize, limit: usize, things: &'static str) -> Result<(), WorkbookError> {
    if count > limit {
        return Err(Limit::Count { things, count, max: limit }.into());
    }
    Ok(())
}

pub fn check_position(position: Position) -> Result<(), WorkbookError> {
    if position.column >= COLUMNS {
        return Err(Limit::Column { column: u64::from(position.column) + 1, max: COLUMNS }.into());
    }

    if position.row >= ROWS {
        return Err(Limit::Row { row: u64::from(position.row) + 1, max: ROWS }.into());
    }
    Ok(())
}

/// Unpacks every part and keeps nothing, for an archive may understate its sizes.
pub fn check_parts(zip: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), WorkbookError> {
    check_count(zip.len(), PARTS, "parts")?;
    if let Some(stated_bytes) = zip.decompressed_size() {
        check_unpacked(stated_bytes.try_into().unwrap_or(usize::MAX))?;
    }
    let mut unpacked_bytes = 0;
    for index in 0..zip.len() {
        let part = zip.by_index(index).map_err(|error| WorkbookError::BadPart(Cause::of(error)))?;
        let mut size = PartSize::new(&String::from_utf8_lossy(part.name_raw()).to_lowercase());
        let mut reader = BufReader::with_capacity(1 << 16, part);
        while let chunk @ [_, ..] = reader.fill_buf().map_err(WorkbookError::unparsable)? {
            let length = chunk.len();
            unpacked_bytes += length;
            check_unpacked(unpacked_bytes)?;
            size.add(chunk);
            size.check()?;
            reader.consume(length);
        }
    }
    Ok(())
}

fn check_unpacked(bytes: usize) -> Result<(), WorkbookError> {
    if bytes > UNPACKED_BYTES {
        return Err(Limit::Unpacked { max_bytes: UNPACKED_BYTES }.into());
    }
    Ok(())
}

/// The size of a part, as far as it has been unpacked.
#[derive(Default)]
struct PartSize {
    is_xml: bool,
    is_held: bool,
    bytes: usize,
    bytes_since_tag: usize,
    tags: usize,
    cells: usize,
}

impl PartSize {
    fn new(name: &str) -> Self {
        Self {
            is_xml: name.ends_with(".xml") || name.ends_with(".rels"),
            is_held: HELD_PARTS.iter().any(|word| name.contains(word)),
            ..Self::default()
        }
    }

    fn add(&mut self, chunk: &[u8]) {
        self.bytes += chunk.len();
        if !self.is_xml {
            return;
        }
        match memrchr(b'<', chunk) {
            Some(last_tag) => self.bytes_since_tag = chunk.len() - last_tag,
            None => self.bytes_since_tag += chunk.len(),
        }
        if self.is_held {
            self.tags += memchr_iter(b'<', chunk).count();
        }
        self.cells += memmem::find_iter(chunk, b"</c>").count();
    }

    fn check(&self) -> Result<(), WorkbookError> {
        if self.bytes_since_tag > BYTES_BETWEEN_TAGS {
            return Err(Limit::OneText { max_bytes: BYTES_BETWEEN_TAGS }.into());
        }
        if self.is_held && (self.bytes > HELD_PART_BYTES || self.tags > HELD_PART_TAGS) {
            return Err(Limit::HeldPart { max_bytes: HELD_PART_BYTES, max_tags: HELD_PART_TAGS }.into());
        }
        check_cell_count(self.cells)
    }
}
