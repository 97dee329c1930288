//! What schedules and approval files have in common: the encodings, separators, decimal marks and
//! units with which spreadsheets save them.

mod encoding;
mod number;
mod number_error;
mod unit;

pub use self::{
    encoding::{push_decoded, read_up_to, without_utf_16},
    number::{Mark, Numbers, is_number},
    number_error::NumberError,
    unit::{Dimension, Unit, Units, split_unit},
};

/// What may stand between cells.
pub const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];

/// Drops spaces, and the invisible characters that pasting leaves behind.
#[inline(always)]
pub fn trim(cell: &str) -> &str {
    match cell.as_bytes() {
        [] => cell,
        [first, .., last] | [first @ last] if first.is_ascii_graphic() && last.is_ascii_graphic() => cell,
        _ => trim_unicode(cell),
    }
}

#[cold]
fn trim_unicode(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}'))
}
