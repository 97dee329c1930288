//! Turns the CSV tables into Rust source in `OUT_DIR`.

use std::{env, error::Error, fs, path::Path, process::ExitCode};

fn main() -> ExitCode {
    // The tables are compiled into this script, so Cargo builds and runs it again when one changes.
    println!("cargo::rerun-if-changed=build.rs");
    match generate() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            println!("cargo::error={}", error.to_string().replace('\n', " "));
            ExitCode::FAILURE
        }
    }
}

fn generate() -> Result<(), Box<dyn Error>> {
    let out = env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?;
    for file in anchors_codegen::generate_published()? {
        fs::write(Path::new(&out).join(file.name), file.code)?;
    }
    Ok(())
}
