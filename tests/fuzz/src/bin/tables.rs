//! One table CSV, in a folder whose index lists no other. Reading it must not panic.

#![no_main]

use std::{fs, path::Path, sync::LazyLock};

use tempfile::TempDir;

static DATA: LazyLock<TempDir> = LazyLock::new(|| {
    let dir = TempDir::new().unwrap();
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../data-csv");
    for list in ["sheets.csv", "variants.csv"] {
        fs::copy(data.join(list), dir.path().join(list)).unwrap();
    }
    let index = "table,sheet,role,title,lines,rows,labels,notes\nhsa/fuzzed,hsa,other,Fuzzed,1-9999,,,\n";
    fs::write(dir.path().join("index.csv"), index).unwrap();
    fs::create_dir(dir.path().join("hsa")).unwrap();
    dir
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    fs::write(DATA.path().join("hsa/fuzzed.csv"), bytes).unwrap();
    // A good table gets as far as the errata, which the folder lacks.
    let error = anchors_codegen::generate(DATA.path()).unwrap_err().to_string();
    assert!(error.contains("hsa/fuzzed.csv") || error.contains("errata.csv"), "{error}");
});
