//! Where the CSV files come from.

use std::{fs, io, path::Path};

/// A folder like `data-csv`. Paths in it have `/` on every system.
#[derive(Clone, Copy)]
pub enum Folder<'a> {
    OnDisk(&'a Path),
    /// The files that are compiled into `concrete-anchors-data`.
    Published,
}

impl Folder<'_> {
    pub fn read(self, path: &str) -> io::Result<Vec<u8>> {
        match self {
            Self::OnDisk(dir) => fs::read(dir.join(path)),
            Self::Published => anchors_data::file(path).map(Vec::from).ok_or(io::ErrorKind::NotFound.into()),
        }
    }

    pub fn has(self, path: &str) -> bool {
        match self {
            Self::OnDisk(dir) => dir.join(path).exists(),
            Self::Published => anchors_data::file(path).is_some(),
        }
    }

    /// The paths of the CSV files one level down, in order.
    pub fn table_files(self) -> Vec<String> {
        let mut paths = Vec::new();
        match self {
            Self::OnDisk(dir) => {
                for folder in names_in(dir) {
                    paths.extend(names_in(&dir.join(&folder)).iter().map(|file| format!("{folder}/{file}")));
                }
            }
            Self::Published => paths.extend(anchors_data::FILES.iter().map(|file| file.path.to_owned())),
        }
        paths.retain(|path| path.contains('/') && path.ends_with(".csv"));
        paths.sort();
        paths
    }
}

/// Without hidden files and the lock files of spreadsheets. Empty if `dir` is no folder.
fn names_in(dir: &Path) -> Vec<String> {
    let Ok(entries) = fs::read_dir(dir) else { return Vec::new() };
    let names = entries.flatten().map(|entry| entry.file_name().to_string_lossy().into_owned());
    names.filter(|name| !name.starts_with(['.', '~'])).collect()
}
