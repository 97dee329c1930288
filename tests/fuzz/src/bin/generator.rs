//! One file of `data-csv` replaced: the input's first line names it. The generator must not panic.

#![no_main]

use std::{fs, path::Path, sync::LazyLock};

use tempfile::TempDir;

static DATA: LazyLock<TempDir> = LazyLock::new(|| {
    let dir = TempDir::new().unwrap();
    copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../data-csv"), dir.path());
    anchors_codegen::generate(dir.path()).unwrap();
    dir
});

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let target = to.join(entry.file_name());
        if entry.path().is_dir() {
            copy(&entry.path(), &target);
        } else {
            fs::copy(entry.path(), target).unwrap();
        }
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Some((name, content)) = text.split_once('\n') else { return };
    if name.starts_with('/') || name.contains("..") {
        return;
    }
    let path = DATA.path().join(name);
    let Ok(original) = fs::read(&path) else { return };
    fs::write(&path, content).unwrap();
    anchors_codegen::generate(DATA.path()).ok();
    fs::write(&path, original).unwrap();
});
