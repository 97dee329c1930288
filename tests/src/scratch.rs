//! Copies of the tables that a test may change.

use std::{
    fs,
    path::{Path, PathBuf},
};

use tempfile::TempDir;

pub struct Scratch(TempDir);

impl Scratch {
    /// A copy of `data-csv`.
    pub fn tables() -> Self {
        let scratch = Self(TempDir::new().unwrap());
        copy(Path::new(anchors_data::DIR), scratch.path());
        scratch
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Every CSV file.
    pub fn files(&self) -> Vec<PathBuf> {
        let mut files = files(self.path());
        files.retain(|path| path.extension().is_some_and(|extension| extension == "csv"));
        files
    }
}

/// Replaces the first `from` in a file, which must have one.
pub fn replace(file: &Path, from: &str, to: &str) {
    let text = fs::read_to_string(file).unwrap();
    assert!(text.contains(from), "{} has no `{from}`", file.display());
    fs::write(file, text.replacen(from, to, 1)).unwrap();
}

/// Every file below `dir`, sorted by path.
pub fn files(dir: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<_> = fs::read_dir(dir).unwrap().map(|entry| entry.unwrap().path()).collect();
    entries.sort();
    entries.into_iter().flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// Copies a folder's files. Those that are the same already keep their dates.
pub fn copy(from: &Path, to: &Path) {
    for file in files(from) {
        let target = to.join(file.strip_prefix(from).unwrap());
        let bytes = fs::read(&file).unwrap();
        let is_same = fs::read(&target).is_ok_and(|old| old == bytes);
        if !is_same {
            fs::create_dir_all(target.parent().unwrap()).unwrap();
            fs::write(target, bytes).unwrap();
        }
    }
}
