//! A row of `exceptions.csv`.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A key that does not follow from the print, the value that it must have, and why.
#[derive(Debug, Clone, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Exception {
    /// A table's id, or a file's name.
    pub place: String,
    /// Lines, columns such as `column 2`, or names of rows, between `|`. Empty for the whole table.
    pub at: String,
    /// Which key it is, such as `symbol`.
    pub key: String,
    /// The value that the key must have.
    pub value: String,
    /// Why the print does not give that value.
    pub reason: String,
}

impl Exception {
    /// The items of [`Self::at`].
    pub(crate) fn positions(&self) -> impl Iterator<Item = &str> {
        self.at.split('|')
    }
}

impl fmt::Display for Exception {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = format!("{} {}", self.place, self.at.replace('|', ", "));
        let value = if self.value.is_empty() { "none" } else { &self.value };
        write!(f, "{}, {}: {value}. {}", place.trim_end(), self.key, self.reason)
    }
}
