//! The CSV tables behind `concrete-anchors`. The figures are Hilti's.

/// The folder that holds the tables, wherever Cargo has put this package.
pub const DIR: &str = env!("CARGO_MANIFEST_DIR");
