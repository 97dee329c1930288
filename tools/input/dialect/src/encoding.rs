//! From the bytes that a spreadsheet saved to text.

use std::io::{self, Cursor, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// Turns UTF-16 into UTF-8, and passes anything else on for [`push_decoded`].
pub fn without_utf_16<'a>(mut input: Box<dyn Read + Send + 'a>) -> io::Result<Box<dyn Read + Send + 'a>> {
    let start = read_up_to(&mut input, 64)?;
    let zeros = |parity: usize| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let refuse = |cause: &str| Err(io::Error::new(io::ErrorKind::InvalidData, cause));
    let encoding = match start.as_slice() {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return refuse("this is a workbook; save the sheet as CSV");
        }
        [0x1F, 0x8B, ..] => return refuse("this is a compressed file; unpack it first"),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return refuse("this is UTF-32; save it as UTF-8 or UTF-16"),
        // Without a byte order mark, the zeros beside Latin letters give UTF-16 away.
        _ if 4 * zeros(1) > start.len() && zeros(1) > zeros(0) => Some(UTF_16LE),
        _ if 4 * zeros(0) > start.len() && zeros(0) > zeros(1) => Some(UTF_16BE),
        _ => Encoding::for_bom(&start).map(|(encoding, _)| encoding).filter(|&encoding| encoding != encoding_rs::UTF_8),
    };
    let whole = Cursor::new(start).chain(input);
    Ok(match encoding {
        Some(_) => Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).bom_override(true).build(whole)),
        None => Box::new(whole),
    })
}

pub fn read_up_to(input: &mut dyn Read, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.take(limit as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Bytes that are not UTF-8 are taken as Windows-1252, which has a letter for each.
pub fn push_decoded(text: &mut String, cell: &[u8]) {
    // Checking a whole text is several times faster than taking it in chunks.
    if let Ok(valid) = str::from_utf8(cell) {
        text.push_str(valid);
        return;
    }
    for chunk in cell.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
}
