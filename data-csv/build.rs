//! Lists the CSV files for `lib.rs` to include.
//!
//! The library is generated from the included bytes and never from a path. A path would be stale in a
//! checkout that was copied or moved with its `target`.

use std::{
    env,
    error::Error,
    fmt::Write,
    fs, io,
    path::{Path, PathBuf},
};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").ok_or("CARGO_MANIFEST_DIR is not set")?);
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);

    // The first notices an edit wherever the folder is. The second notices a move, which keeps `DIR` true.
    println!("cargo::rerun-if-changed=.");
    println!("cargo::rerun-if-changed={}", folder.display());

    let mut code = String::from("&[\n");
    for path in csv_files(&folder)? {
        let bytes = format!(r#"include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/", {path:?}))"#);
        writeln!(code, "    File {{ path: {path:?}, bytes: {bytes} }},")?;
    }
    code.push_str("]\n");
    fs::write(out.join("files.rs"), code)?;
    Ok(())
}

/// The lists at the top of `folder`, and the tables one level down.
fn csv_files(folder: &Path) -> io::Result<Vec<String>> {
    let mut paths = Vec::new();
    for name in names(folder)? {
        if folder.join(&name).is_dir() {
            paths.extend(names(&folder.join(&name))?.iter().map(|file| format!("{name}/{file}")));
        } else {
            paths.push(name);
        }
    }
    paths.retain(|path| path.ends_with(".csv"));
    paths.sort();
    Ok(paths)
}

/// Without hidden files and the lock files of spreadsheets.
fn names(folder: &Path) -> io::Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder)? {
        names.push(entry?.file_name().to_string_lossy().into_owned());
    }
    names.retain(|name| !name.starts_with(['.', '~']));
    Ok(names)
}
