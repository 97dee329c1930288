//! Words that name nothing.

use crate::writing::{Out, WriteText};

/// So many bytes of the text are kept.
const KEPT: usize = 38;

/// A text that is not the name of an anchor, a concrete class or an option.
///
/// ```
/// # use anchors_core::classes as anchors;
/// let error = "IV".parse::<anchors::TemperatureRange>().unwrap_err();
/// assert_eq!(error.to_string(), "`IV` is not a temperature range: I, II, III");
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ParseError {
    /// The start of the text: there is no allocator to keep all of it.
    start: [u8; KEPT],
    length: u8,
    is_cut: bool,
    expected: &'static str,
}

impl ParseError {
    #[doc(hidden)]
    pub fn new(text: &str, expected: &'static str) -> Self {
        let length = text.floor_char_boundary(KEPT);
        let mut start = [0; KEPT];
        for (slot, byte) in start.iter_mut().zip(text.bytes()) {
            *slot = byte;
        }
        Self { start, length: length as u8, is_cut: length < text.len(), expected }
    }
}

impl WriteText for ParseError {
    fn write_text(&self, out: Out<'_>) {
        let bytes = self.start.get(..usize::from(self.length)).unwrap_or_default();
        let start = str::from_utf8(bytes).unwrap_or_default();
        let ellipsis = if self.is_cut { "…" } else { "" };
        say!(out, "`{}{}` is not {}", start, ellipsis, self.expected)
    }
}

display_as_written!(ParseError);

impl core::error::Error for ParseError {}
