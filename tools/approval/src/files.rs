//! Approvals on disk.

use std::{env, fs, io::Read, path::Path};

use crate::{
    Approval,
    error::{Error, Result},
    table::MAX_BYTES,
};

/// Reads each file, and checks that no name is in two of them.
///
/// # Errors
///
/// As [`Approval::read`], with the file's path in front, or if a file cannot be read.
pub fn open(paths: impl IntoIterator<Item: AsRef<Path>>) -> Result<Vec<Approval>> {
    let (mut approvals, mut anchors) = (Vec::new(), Vec::new());
    for path in paths {
        let read = || {
            let mut bytes = Vec::new();
            let file = fs::File::open(&path);
            file.and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)).map_err(Error::new)?;
            let approval = Approval::read(&bytes)?;
            approval.check_names(&anchors).map(|()| approval)
        };
        let approval = read().map_err(|error| error.at(path.as_ref().display()))?;
        anchors.extend(approval.anchors());
        approvals.push(approval);
    }
    Ok(approvals)
}

/// For a build script: writes the files' anchors to `approvals.rs` in `OUT_DIR`, as [`source`](crate::source)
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
/// As [`open`] and [`source`](crate::source), or if this is no build script.
pub fn build(paths: impl IntoIterator<Item: AsRef<Path>>) -> Result<()> {
    let folder =
        env::var_os("OUT_DIR").ok_or_else(|| Error::new("OUT_DIR is not set: call this from a build script"))?;
    let watched = paths.into_iter().inspect(|path| println!("cargo::rerun-if-changed={}", path.as_ref().display()));
    let path = Path::new(&folder).join("approvals.rs");
    fs::write(&path, crate::source(&open(watched)?)?).map_err(|error| Error::new(error).at(path.display()))
}
