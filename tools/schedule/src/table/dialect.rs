//! How a CSV file is written.

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Dialect {
    pub delimiter: u8,
    pub has_crlf: bool,
    pub is_utf_16: bool,
    /// It has a byte order mark, or is not UTF-8, so that a spreadsheet would need one.
    pub needs_bom: bool,
}

impl Dialect {
    pub const PLAIN: Self = Self { delimiter: b',', has_crlf: false, is_utf_16: false, needs_bom: false };

    /// `start` is the file's, in UTF-8 if it was UTF-16.
    pub(super) fn of(start: &[u8], header_line: &[u8], delimiter: u8, is_utf_16: bool) -> Self {
        // An error without a length is a character that the end of `start` has cut.
        let is_legacy = str::from_utf8(start).is_err_and(|error| error.error_len().is_some());
        Self {
            delimiter,
            has_crlf: header_line.ends_with(b"\r"),
            is_utf_16,
            needs_bom: is_utf_16 || is_legacy || start.starts_with("\u{feff}".as_bytes()),
        }
    }
}
