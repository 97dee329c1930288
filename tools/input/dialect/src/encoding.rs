//! From the bytes that a spreadsheet saved to text.

use std::{
    fmt,
    io::{self, Cursor, Read},
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// So many bytes tell a file's encoding.
const START_BYTES: usize = 64;

/// Why a file is not read as text. [`without_utf_16`] gives it inside an [`io::Error`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotText {
    /// It is a zip archive or a compound file, as workbooks are.
    Workbook,
    /// It is packed with gzip.
    Compressed,
    /// It is in an encoding that is not read.
    Utf32,
}

impl NotText {
    /// By the signature at a file's `start`.
    fn of(start: &[u8]) -> Option<Self> {
        match start {
            [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => Some(Self::Workbook),
            [0x1F, 0x8B, ..] => Some(Self::Compressed),
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Some(Self::Utf32),
            _ => None,
        }
    }
}

impl fmt::Display for NotText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Workbook => "this is a workbook; save the sheet as CSV",
            Self::Compressed => "this is a compressed file; unpack it first",
            Self::Utf32 => "this is UTF-32; save it as UTF-8 or UTF-16",
        })
    }
}

impl std::error::Error for NotText {}

/// Turns UTF-16 into UTF-8, and passes any other text on for [`push_decoded`].
pub fn without_utf_16<'a>(mut input: Box<dyn Read + Send + 'a>) -> io::Result<Box<dyn Read + Send + 'a>> {
    let start = read_up_to(&mut input, START_BYTES)?;
    if let Some(error) = NotText::of(&start) {
        return Err(io::Error::new(io::ErrorKind::InvalidData, error));
    }
    let encoding = utf_16_of(&start);
    let whole = Cursor::new(start).chain(input);
    Ok(match encoding {
        Some(_) => Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).bom_override(true).build(whole)),
        None => Box::new(whole),
    })
}

/// The kind of UTF-16 that a file with this `start` is in, if any.
fn utf_16_of(start: &[u8]) -> Option<&'static Encoding> {
    // Without a byte order mark, the zeros beside Latin letters give UTF-16 away.
    let zeros_from = |first: usize| start.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let even_zeros = zeros_from(0);
    let odd_zeros = zeros_from(1);
    let are_many = |zeros: usize| 4 * zeros > start.len();
    if are_many(odd_zeros) && odd_zeros > even_zeros {
        return Some(UTF_16LE);
    }
    if are_many(even_zeros) && even_zeros > odd_zeros {
        return Some(UTF_16BE);
    }
    let (marked, _) = Encoding::for_bom(start)?;
    (marked != UTF_8).then_some(marked)
}

/// The next bytes of `input`: all that are left, or `limit` of them.
pub fn read_up_to(input: &mut dyn Read, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.take(limit as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Appends `cell` to `text`. Bytes that are not UTF-8 are taken as Windows-1252, which has a letter for each.
pub fn push_decoded(text: &mut String, cell: &[u8]) {
    // Checking a whole text is several times faster than taking it in chunks.
    if let Ok(valid) = str::from_utf8(cell) {
        text.push_str(valid);
        return;
    }
    for chunk in cell.utf8_chunks() {
        text.push_str(chunk.valid());
        let (letters, _) = WINDOWS_1252.decode_without_bom_handling(chunk.invalid());
        text.push_str(&letters);
    }
}
