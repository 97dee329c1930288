//! The files of `data-csv` that the audit reads for itself.

use anyhow::Context;
use serde::de::DeserializeOwned;

/// The rows of the file with this name, as it was when the command was built.
macro_rules! rows_of {
    ($name:literal) => {
        $crate::files::rows($name, include_bytes!(concat!(env!("OUT_DIR"), "/", $name)))
    };
}
pub(super) use rows_of;

/// Reads what the generator reads: commas, semicolons or tabs, with or without a byte order mark.
pub fn rows<T: DeserializeOwned>(name: &str, bytes: &[u8]) -> anyhow::Result<Vec<T>> {
    let delimiter = bytes.iter().copied().find(|byte| b",;\t".contains(byte)).unwrap_or(b',');
    let mut reader = csv::ReaderBuilder::new().delimiter(delimiter).trim(csv::Trim::All).from_reader(bytes);
    let mut read = || {
        let header = reader.headers()?.clone();
        let filled =
            reader.records().filter(|record| !record.as_ref().is_ok_and(|record| record.as_slice().is_empty()));
        filled.map(|record| record?.deserialize(Some(&header))).collect::<csv::Result<_>>()
    };
    read().with_context(|| format!("data-csv/{name}"))
}
