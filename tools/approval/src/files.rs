//! Approvals on disk.

use std::{env, fs, io, path::Path};

use anchors::Anchor;
use anchors_dialect::read_up_to;

use crate::{
    approval::Approval,
    emit::source,
    error::{Error, Fault, Place, Result},
    read::decode::{MAX_BYTES, decode},
};

/// Reads each file, and checks that no name is in two of them. The sources of its figures give its
/// name without its folders, as [`Approval::read_named`] would.
///
/// # Errors
///
/// As [`Approval::read`], with the file's path in front, or if a file cannot be read.
pub fn open(paths: impl IntoIterator<Item: AsRef<Path>>) -> Result<Vec<Approval>> {
    let mut approvals = Vec::new();
    let mut anchors = Vec::new();
    for path in paths {
        let path = path.as_ref();
        let approval = open_one(path, &anchors).map_err(|error| error.in_file(path))?;
        anchors.extend(approval.anchors());
        approvals.push(approval);
    }
    Ok(approvals)
}

fn open_one(path: &Path, already_read: &[Anchor]) -> Result<Approval> {
    let mut file = fs::File::open(path).map_err(io_error)?;
    // One byte more shows that the file is too large.
    let bytes = read_up_to(&mut file, MAX_BYTES + 1).map_err(io_error)?;
    // The folders are left out, so that no path of the machine that builds goes into a program.
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let approval = Approval::from_text(&name, decode(&bytes)?)?;
    approval.check_names(already_read)?;
    Ok(approval)
}

/// For a build script: writes the files' anchors to `approvals.rs` in `OUT_DIR`, as [`source`]
/// gives them, and has cargo run again when a file changes.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), anchors_approval::Error> {
///     anchors_approval::build(["approvals/rod.csv"])
/// }
/// ```
///
/// The crate then takes them in with `include!(concat!(env!("OUT_DIR"), "/approvals.rs"));`.
///
/// # Errors
///
/// As [`open`] and [`source`], or if this is no build script.
pub fn build(paths: impl IntoIterator<Item: AsRef<Path>>) -> Result<()> {
    let Some(folder) = env::var_os("OUT_DIR") else {
        return Err(Place::WholeFile.error(Fault::NoBuildScript, "OUT_DIR is not set: call this from a build script"));
    };
    let paths: Vec<_> = paths.into_iter().collect();
    for path in &paths {
        println!("cargo::rerun-if-changed={}", path.as_ref().display());
    }
    let code = source(&open(paths)?)?;
    let output = Path::new(&folder).join("approvals.rs");
    fs::write(&output, code).map_err(|error| io_error(error).in_file(&output))
}

fn io_error(error: io::Error) -> Error {
    Place::WholeFile.error(Fault::Io, error)
}
