//! The CSV tables behind `concrete-anchors`. The figures are Hilti's.

#![warn(missing_docs)]

/// The folder that holds the tables, wherever Cargo has put this package.
pub const DIR: &str = env!("CARGO_MANIFEST_DIR");

/// One CSV file, as it was when this crate was built.
#[derive(Debug, Clone, Copy)]
pub struct File {
    /// From [`DIR`], such as `hst-2013/cone.csv`.
    pub path: &'static str,
    /// Its content.
    pub bytes: &'static [u8],
}

/// Every CSV file, in the order of their paths.
pub const FILES: &[File] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// The content of the file at `path`. In a constant it links that file alone.
///
/// ```
/// const SHEETS: &[u8] = anchors_data::file("sheets.csv").unwrap();
/// assert!(SHEETS.windows(8).any(|word| word == b"hst-2013"));
/// assert_eq!(anchors_data::file("sheet.csv"), None);
/// ```
pub const fn file(path: &str) -> Option<&'static [u8]> {
    let mut rest = FILES;
    while let [file, others @ ..] = rest {
        if file.path.eq_ignore_ascii_case(path) {
            return Some(file.bytes);
        }
        rest = others;
    }
    None
}
