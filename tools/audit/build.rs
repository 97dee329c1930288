//! Hands the audit the files of `data-csv` that it reads for itself.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={}", anchors_data::DIR);
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    for name in ["sheets", "variants", "errata", "conditions", "symbols", "wordings", "exceptions"] {
        let name = format!("{name}.csv");
        let bytes = match fs::read(Path::new(anchors_data::DIR).join(&name)) {
            // The library builds without the audit's own files, so the command does too.
            Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
            bytes => bytes?,
        };
        fs::write(Path::new(&out).join(name), bytes)?;
    }
    Ok(())
}
