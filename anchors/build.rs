//! Turns the CSV tables into Rust source in `OUT_DIR`.

use std::{env, error::Error, fs, path::Path, process::ExitCode};

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed={}", anchors_data::DIR);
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
    for file in anchors_codegen::generate(Path::new(anchors_data::DIR))? {
        fs::write(Path::new(&out).join(file.name), file.code)?;
    }
    Ok(())
}
