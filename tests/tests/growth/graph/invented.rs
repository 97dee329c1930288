//! Small invented crates, on which the tests of structure are tested.

use std::fs;

use super::Graph;

/// The graph of a crate with these files, each a path below `src` and its text.
pub fn graph(files: &[(&str, &str)]) -> Graph {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let file = folder.path().join("src").join(name);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, text).unwrap();
    }
    Graph::of(folder.path())
}
