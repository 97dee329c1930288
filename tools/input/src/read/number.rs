//! A number that stands alone, with no file around it to show its decimal mark.

use std::fmt;

use anchors_dialect::{NumberError, Numbers};

use crate::text::quoted;

/// A text that is not read as a number.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct BadNumber {
    /// The text.
    pub text: String,
    /// What is wrong with it.
    pub error: NumberError,
}

impl fmt::Display for BadNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", quoted(&self.text), self.error)
    }
}

impl std::error::Error for BadNumber {}

/// A number with either decimal mark. `1.250` is 1.25, and `1,250` is refused as ambiguous.
pub fn plain_number(text: &str) -> Result<f32, BadNumber> {
    Numbers::new(None, b',').parse(text).map_err(|error| BadNumber { text: text.to_owned(), error })
}

/// A number in a program's argument: as a programming language writes it, or else with either decimal mark.
/// Whatever takes the number must refuse one that is not finite.
///
/// ```
/// use anchors_input::argument_number;
///
/// assert_eq!(argument_number("1.250"), Ok(1.25));
/// assert_eq!(argument_number("2,5"), Ok(2.5));
/// assert!(argument_number("1,250").is_err());
/// ```
pub fn argument_number(text: &str) -> Result<f32, BadNumber> {
    text.parse().or_else(|_| plain_number(text.trim()))
}
