//! The parts of a zip archive.

use std::{
    collections::HashMap,
    io::{BufReader, Cursor, Write},
};

use anchors_report::format::quoted;
use anyhow::{Context, ensure};
use quick_xml::events::Event;
use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

use super::{DAMAGED, limits};

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    file_bytes: usize,
    /// Each part's index, by its normalised path.
    indices: HashMap<Vec<u8>, usize>,
}

impl<'a> Archive<'a> {
    /// Opens an archive that is within the limits.
    pub fn open(bytes: &'a [u8]) -> anyhow::Result<Self> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).context("the workbook is damaged or cut short")?;
        limits::check_parts(&mut zip)?;
        let mut indices = HashMap::new();
        for (index, path) in zip.file_names_raw().enumerate() {
            let is_new = indices.insert(normalised(path), index).is_none();
            ensure!(is_new, "{DAMAGED}: it has the part {} twice", quoted(&String::from_utf8_lossy(path)));
        }
        Ok(Self { zip, file_bytes: bytes.len(), indices })
    }

    pub fn has(&self, path: &str) -> bool {
        self.index_of(path).is_ok()
    }

    pub fn index_of(&self, path: &str) -> anyhow::Result<usize> {
        let index = self.indices.get(&normalised(path.as_bytes()));
        index.copied().with_context(|| format!("{DAMAGED}: it has no part {}", quoted(path)))
    }

    /// Hands each event of an XML part to `visit`. As in `calamine`, an empty element is a start and an end.
    pub fn walk(&mut self, path: &str, mut visit: impl FnMut(&Event<'_>) -> anyhow::Result<()>) -> anyhow::Result<()> {
        let part = self.zip.by_index(self.index_of(path)?)?;
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(part));
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().check_end_names = false;
        let mut buffer = Vec::new();
        loop {
            match reader.read_event_into(&mut buffer).context(DAMAGED)? {
                Event::Eof => return Ok(()),
                event => visit(&event)?,
            }
            buffer.clear();
        }
    }

    /// A copy of the archive in which the part at `path` has another `content`.
    pub fn with_part(&mut self, path: &str, content: &[u8]) -> anyhow::Result<Vec<u8>> {
        let replaced = self.index_of(path)?;
        let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
        let mut copied_bytes = 0_u64;
        for index in (0..self.zip.len()).filter(|&index| index != replaced) {
            let part = self.zip.by_index_raw(index)?;
            copied_bytes = copied_bytes.saturating_add(part.compressed_size());
            ensure!(copied_bytes <= self.file_bytes as u64, "{DAMAGED}: its parts overlap");
            copy.raw_copy_file(part)?;
        }
        copy.start_file(path, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
        copy.write_all(content)?;
        Ok(copy.finish()?.into_inner())
    }
}

/// Some programs write other capitals, and backslashes. `calamine` finds a part by the same rule.
fn normalised(path: &[u8]) -> Vec<u8> {
    path.iter().map(|&byte| if byte == b'\\' { b'/' } else { byte.to_ascii_lowercase() }).collect()
}
