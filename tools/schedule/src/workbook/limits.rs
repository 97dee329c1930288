//! How large a workbook may be. Each limit is checked before the memory that it guards is taken.

use std::io::{BufRead, BufReader, Cursor, Read};

use anchors_dialect::read_up_to;
use anyhow::{Context, anyhow, ensure};
use memchr::{memchr_iter, memmem, memrchr};
use zip::ZipArchive;

use super::{DAMAGED, position::Position};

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

const ADVICE: &str = "copy the table to a workbook of its own, or save it as CSV";

pub fn read_file(input: &mut dyn Read) -> anyhow::Result<Vec<u8>> {
    let bytes = read_up_to(input, FILE_BYTES + 1)?;
    ensure!(bytes.len() <= FILE_BYTES, "the workbook is over the limit of {} MB; {ADVICE}", FILE_BYTES / MB);
    Ok(bytes)
}

pub fn too_many_cells() -> anyhow::Error {
    anyhow!("the workbook is over the limit of {} million cells; {ADVICE}", CELLS / MILLION)
}

pub fn check_cells(cells: usize, text_bytes: usize) -> anyhow::Result<()> {
    check_cell_count(cells)?;
    check_text(text_bytes)
}

pub fn check_cell_count(cells: usize) -> anyhow::Result<()> {
    ensure!(cells <= CELLS, too_many_cells());
    Ok(())
}

pub fn check_text(bytes: usize) -> anyhow::Result<()> {
    ensure!(bytes <= TEXT_BYTES, "the cells' text is over the limit of {} MB; {ADVICE}", TEXT_BYTES / MB);
    Ok(())
}

/// Checks a `count` of `things`, such as "styles".
pub fn check_count(count: usize, limit: usize, things: &str) -> anyhow::Result<()> {
    ensure!(count <= limit, "the workbook has {count} or more {things}, over the limit of {limit}; {ADVICE}");
    Ok(())
}

pub fn check_position(position: Position) -> anyhow::Result<()> {
    let column = u64::from(position.column) + 1;
    ensure!(position.column < COLUMNS, "a cell in column {column} is over the limit of {COLUMNS} columns");
    let row = u64::from(position.row) + 1;
    ensure!(position.row < ROWS, "a cell in row {row} is over the limit of {ROWS} rows");
    Ok(())
}

/// Unpacks every part and keeps nothing, for an archive may understate its sizes.
pub fn check_parts(zip: &mut ZipArchive<Cursor<&[u8]>>) -> anyhow::Result<()> {
    check_count(zip.len(), PARTS, "parts")?;
    if let Some(stated_bytes) = zip.decompressed_size() {
        check_unpacked(stated_bytes.try_into().unwrap_or(usize::MAX))?;
    }
    let mut unpacked_bytes = 0;
    for index in 0..zip.len() {
        let part = zip.by_index(index).context("the workbook is damaged, or has a password")?;
        let mut size = PartSize::new(&String::from_utf8_lossy(part.name_raw()).to_lowercase());
        let mut reader = BufReader::with_capacity(1 << 16, part);
        while let chunk @ [_, ..] = reader.fill_buf().context(DAMAGED)? {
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

fn check_unpacked(bytes: usize) -> anyhow::Result<()> {
    let limit = UNPACKED_BYTES / MB;
    ensure!(bytes <= UNPACKED_BYTES, "unpacked, the workbook is over the limit of {limit} MB; {ADVICE}");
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

    fn check(&self) -> anyhow::Result<()> {
        ensure!(
            self.bytes_since_tag <= BYTES_BETWEEN_TAGS,
            "a text in the workbook is over the limit of {} MB",
            BYTES_BETWEEN_TAGS / MB
        );
        ensure!(
            !self.is_held || (self.bytes <= HELD_PART_BYTES && self.tags <= HELD_PART_TAGS),
            "unpacked, the workbook's texts or styles are over the limit of {} MB or {} million tags; {ADVICE}",
            HELD_PART_BYTES / MB,
            HELD_PART_TAGS / MILLION
        );
        check_cell_count(self.cells)
    }
}
