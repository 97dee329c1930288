//! The text of one cell.

/// What may stand between cells.
pub const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];

/// A byte order mark, a space of no width, and the end of a file under DOS.
const INVISIBLE: [char; 3] = ['\u{feff}', '\u{200b}', '\u{1a}'];

/// Drops spaces, and the invisible characters that pasting leaves behind.
#[inline]
pub fn trim(cell: &str) -> &str {
    let bytes = cell.as_bytes();
    // Nearly every cell is so, and its ends need no decoding.
    let is_trimmed = bytes.first().is_none_or(u8::is_ascii_graphic) && bytes.last().is_none_or(u8::is_ascii_graphic);
    if is_trimmed { cell } else { trim_unicode(cell) }
}

#[cold]
fn trim_unicode(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || INVISIBLE.contains(&c))
}

/// A cell's number, and whatever follows it: `4.5 kN` is `4.5` and `kN`.
#[inline]
pub fn split_unit(text: &str) -> (&str, &str) {
    match text.bytes().rposition(|byte| byte.is_ascii_digit()) {
        Some(last_digit) if last_digit + 1 < text.len() => {
            let (number, unit) = text.split_at(last_digit + 1);
            (number, trim(unit.strip_prefix('.').unwrap_or(unit)))
        }
        _ => (text, ""),
    }
}
