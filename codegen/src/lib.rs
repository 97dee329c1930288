//! The build-time generator of `concrete-anchors`.
//!
//! | Step | Does | With |
//! |---|---|---|
//! | `read` | Turns the CSV files into a checked model | `csv`, and rows that `serde` derives |
//! | `derive` | Works out the typed records that the library needs | |
//! | `emit` | Writes both as const arrays and `phf` maps | `quote` and `proc-macro2` |
//! | `layout` | Parses that code, and sets it out like the tables | `syn` |

#![warn(missing_docs)]

mod derive;
mod emit;
mod error;
mod file;
mod folder;
#[doc(hidden)]
pub mod layout;
mod model;
mod read;
#[doc(hidden)]
pub mod record;
mod shape;
#[doc(hidden)]
pub mod tokens;

use std::path::Path;

use self::folder::Folder;
pub use self::{
    error::{DataError, Fault},
    file::File,
};

/// Generates the library's data from the tables in `dir`. The same tables give the same bytes.
///
/// # Errors
///
/// The first fault in the data, with its file, line, column and cause.
pub fn generate(dir: &Path) -> Result<Vec<File>, DataError> {
    generate_from(Folder::OnDisk(dir))
}

/// As [`generate`], from the tables that are compiled into `concrete-anchors-data`.
///
/// # Errors
///
/// As [`generate`].
pub fn generate_published() -> Result<Vec<File>, DataError> {
    generate_from(Folder::Published)
}

fn generate_from(folder: Folder<'_>) -> Result<Vec<File>, DataError> {
    let manual = read::manual(folder)?;
    let derived = derive::all(&manual)?;
    Ok(emit::files(&manual, &derived))
}
