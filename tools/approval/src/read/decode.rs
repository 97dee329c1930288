//! From a file's bytes to its text.

use std::io::{self, Read};

use anchors_dialect::{push_decoded, without_utf_16};

use crate::error::{Error, Fault, Place, Result};

pub const MAX_BYTES: usize = 1 << 20;

/// A byte of a code page becomes up to three of UTF-8.
const MAX_DECODED_BYTES: usize = 3 * MAX_BYTES;

/// The text of a file, as [`Approval::read`](crate::Approval::read) decodes it.
///
/// # Errors
///
/// If it is too large, a workbook, or UTF-32.
pub fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.len() > MAX_BYTES {
        return Err(too_large());
    }
    let narrow = narrowed(bytes).map_err(|error| Place::WholeFile.error(Fault::BadFile, error))?;
    let mut text = String::new();
    push_decoded(&mut text, &narrow);
    Ok(with_plain_line_ends(&text))
}

/// For a text that was stored after [`decode`], and may have been edited since. Its encoding is not guessed again.
pub fn already_decoded(text: &str) -> Result<String> {
    if text.len() > MAX_DECODED_BYTES {
        return Err(too_large());
    }
    Ok(with_plain_line_ends(text))
}

/// With any UTF-16 turned into UTF-8.
fn narrowed(bytes: &[u8]) -> io::Result<Vec<u8>> {
    let mut narrow = Vec::new();
    without_utf_16(Box::new(bytes))?.read_to_end(&mut narrow)?;
    Ok(narrow)
}

fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn too_large() -> Error {
    Place::WholeFile.error(Fault::BadFile, "the file is larger than 1 MB, which no approval is")
}
