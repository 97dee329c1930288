//! What the generator gives back.

/// One generated source file.
#[derive(Debug, PartialEq, Eq)]
pub struct File {
    /// The file's name inside `OUT_DIR`.
    pub name: String,
    /// Rust source, with a row of a table on each line.
    pub code: String,
}
