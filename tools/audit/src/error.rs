//! Why an audit could not run.

use std::{io, path::PathBuf};

/// A file that the audit needs cannot be used. The [source](std::error::Error::source) says why.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// One of the manual's texts is missing, unreadable or not UTF-8.
    #[error("cannot read {}", path.display())]
    Text {
        /// Where it was sought.
        path: PathBuf,
        /// The cause.
        source: io::Error,
    },
    /// A file of `data-csv` was malformed when this crate was built.
    #[error("data-csv/{file}")]
    Data {
        /// Its name, such as `symbols.csv`.
        file: &'static str,
        /// The cause, with its line.
        source: csv::Error,
    },
}
