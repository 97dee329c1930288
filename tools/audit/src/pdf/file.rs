//! Reads a PDF's bytes, within a limit.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use memchr::memmem;

use super::error::Error;

pub const MIB: usize = 1 << 20;
const MAX_MIB: usize = 50;
/// A PDF's first and last markers lie within this many bytes of its ends.
const MARKER_REACH: usize = 1024;

/// The bytes of a file that starts and ends as a PDF does.
pub fn read(path: &Path) -> Result<Vec<u8>, Error> {
    let file = File::open(path).map_err(Error::Unreadable)?;
    let bytes = read_just_past(file, MAX_MIB * MIB).map_err(Error::Unreadable)?;
    if bytes.len() > MAX_MIB * MIB {
        return Err(Error::TooLarge { limit_mib: MAX_MIB });
    }
    let reach = bytes.len().min(MARKER_REACH);
    if memmem::find(&bytes[..reach], b"%PDF-").is_none() {
        return Err(Error::NotPdf);
    }
    if memmem::find(&bytes[bytes.len() - reach..], b"%%EOF").is_none() {
        return Err(Error::CutShort);
    }
    Ok(bytes)
}

/// Reads up to one byte more than `limit`, so that the caller can tell whether there was too much.
pub fn read_just_past(reader: impl Read, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
