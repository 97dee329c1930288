//! `--output FILE`: a file that takes its name only once it is whole.

use std::{
    fs::{self, File},
    io::{BufWriter, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, ensure};
use same_file::Handle;

use crate::output::BUFFER_BYTES;

/// Runs `write` on a new file, and moves that to `path` if it succeeds. `path` must be none of the `inputs`.
pub fn write<'a, T>(
    path: &Path,
    inputs: impl IntoIterator<Item = &'a PathBuf>,
    write: impl FnOnce(&mut dyn Write) -> anyhow::Result<T>,
) -> anyhow::Result<T> {
    let cannot = || cannot_write(path);
    let earlier = fs::metadata(path).ok();
    if let Some(earlier) = &earlier {
        // A device or a pipe has nothing to keep, and must not be replaced.
        if !earlier.is_file() {
            let device = File::options().write(true).open(path).with_context(cannot)?;
            return fill(&device, path, write);
        }
        let existing = Handle::from_path(path).with_context(cannot)?;
        let is_input = inputs.into_iter().any(|input| is_same_file(input, &existing));
        ensure!(!is_input, "--output {} is an input, and would be overwritten", path.display());
        ensure!(!earlier.permissions().readonly(), "{}: it is read-only", cannot());
    }

    // A link stays a link, and the file that it points at is replaced.
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path)).with_context(cannot)?;
    let folder = target.parent().with_context(cannot)?;
    let create = |path: &Path| File::create_new(path);
    let draft = tempfile::Builder::new().prefix(".anchors").make_in(folder, create).with_context(cannot)?;
    if let Some(earlier) = earlier {
        draft.as_file().set_permissions(earlier.permissions()).with_context(cannot)?;
    }
    let outcome = fill(draft.as_file(), path, write)?;
    draft.as_file().sync_data().with_context(cannot)?;
    draft.persist(&target).with_context(cannot)?;
    Ok(outcome)
}

/// Runs `write` on `file`, which the user knows as `path`.
fn fill<T>(file: &File, path: &Path, write: impl FnOnce(&mut dyn Write) -> anyhow::Result<T>) -> anyhow::Result<T> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, file);
    let outcome = write(&mut out)?;
    out.flush().with_context(|| cannot_write(path))?;
    Ok(outcome)
}

/// An `input` of `-` is standard input, which may come from a file.
fn is_same_file(input: &Path, file: &Handle) -> bool {
    if input.as_os_str() == "-" {
        return Handle::stdin().is_ok_and(|stdin| stdin == *file);
    }
    // Opening a pipe would wait for its writer.
    input.is_file() && Handle::from_path(input).is_ok_and(|input| input == *file)
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
