//! The parts of a zip archive.

use std::{
    collections::HashMap,
    io::{BufReader, Cursor, Write},
};

use quick_xml::events::Event;
use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

use super::{
    error::{Damage, WorkbookError},
    limits,
};
use crate::cause::Cause;

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    file_bytes: usize,
    /// Each part's index, by its normalised path.
    indices: HashMap<Vec<u8>, usize>,
}

impl<'a> Archive<'a> {
    /// Opens an archive that is within the limits.
    pub fn open(bytes: &'a [u8]) -> Result<Self, WorkbookError> {
        let mut zip =
            ZipArchive::new(Cursor::new(bytes)).map_err(|error| WorkbookError::BadContainer(Cause::of(error)))?;
        limits::check_parts(&mut zip)?;
        let mut indices = HashMap::new();
        for (index, path) in zip.file_names_raw().enumerate() {
            let is_new = indices.insert(normalised(path), index).is_none();
            if !is_new {
                return Err(Damage::RepeatedPart { path: String::from_utf8_lossy(path).into_owned() }.into());
            }
        }
        Ok(Self { zip, file_bytes: bytes.len(), indices })
    }

    pub fn has(&self, path: &str) -> bool {
        self.index_of(path).is_ok()
    }

    pub fn index_of(&self, path: &str) -> Result<usize, WorkbookError> {
        let index = self.indices.get(&normalised(path.as_bytes()));
        index.copied().ok_or_else(|| Damage::MissingPart { path: path.to_owned() }.into())
    }

    /// Hands each event of an XML part to `visit`. As in `calamine`, an empty element is a start and an end.
    pub fn walk(
        &mut self,
        path: &str,
        mut visit: impl FnMut(&Event<'_>) -> Result<(), WorkbookError>,
    ) -> Result<(), WorkbookError> {
        let part = self.zip.by_index(self.index_of(path)?).map_err(WorkbookError::other)?;
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(part));
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().check_end_names = false;
        let mut buffer = Vec::new();
        loop {
            match reader.read_event_into(&mut buffer).map_err(WorkbookError::unparsable)? {
                Event::Eof => return Ok(()),
                event => visit(&event)?,
            }
            buffer.clear();
        }
    }

    /// A copy of the archive in which the part at `path` has another `content`.
    pub fn with_part(&mut self, path: &str, content: &[u8]) -> Result<Vec<u8>, WorkbookError> {
        let replaced = self.index_of(path)?;
        let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
        let mut copied_bytes = 0_u64;
        for index in (0..self.zip.len()).filter(|&index| index != replaced) {
            let part = self.zip.by_index_raw(index).map_err(WorkbookError::other)?;
            copied_bytes = copied_bytes.saturating_add(part.compressed_size());
            if copied_bytes > self.file_bytes as u64 {
                return Err(Damage::OverlappingParts.into());
            }
            copy.raw_copy_file(part).map_err(WorkbookError::other)?;
        }
        copy.start_file(path, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))
            .map_err(WorkbookError::other)?;
        copy.write_all(content).map_err(WorkbookError::other)?;
        Ok(copy.finish().map_err(WorkbookError::other)?.into_inner())
    }
}

/// Some programs write other capitals, and backslashes. `calamine` finds a part by the same rule.
fn normalised(path: &[u8]) -> Vec<u8> {
    path.iter().map(|&byte| if byte == b'\\' { b'/' } else { byte.to_ascii_lowercase() }).collect()
}
