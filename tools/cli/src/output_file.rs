//! `--output FILE`: a file that takes its name only once it is whole.

use std::{
    fs::{self, File},
    io::{BufWriter, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, ensure};
use same_file::Handle;

/// Runs `write` on a new file, and moves that to `path` if it succeeds. `path` must be none of the `inputs`.
pub fn write<'a, T>(
    path: &Path,
    inputs: impl IntoIterator<Item = &'a PathBuf>,
    write: impl FnOnce(&mut dyn Write) -> anyhow::Result<T>,
) -> anyhow::Result<T> {
    let cannot = || format!("cannot write {}", path.display());
    let fill = |file: &File| {
        let mut out = BufWriter::with_capacity(1 << 16, file);
        let outcome = write(&mut out)?;
        out.flush().with_context(cannot).map(|()| outcome)
    };
    let earlier = fs::metadata(path).ok();
    if let Some(earlier) = &earlier {
        // A device or a pipe has nothing to keep, and must not be replaced.
        if !earlier.is_file() {
            return fill(&File::options().write(true).open(path).with_context(cannot)?);
        }
        let target = Handle::from_path(path).with_context(cannot)?;
        let is_target = |input: &PathBuf| match input.as_os_str() == "-" {
            true => Handle::stdin().is_ok_and(|input| input == target),
            false => input.is_file() && Handle::from_path(input).is_ok_and(|input| input == target),
        };
        ensure!(
            !inputs.into_iter().any(is_target),
            "--output {} is an input, and would be overwritten",
            path.display()
        );
        ensure!(!earlier.permissions().readonly(), "{}: it is read-only", cannot());
    }
    // A link stays a link.
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path)).with_context(cannot)?;
    let create = |path: &Path| File::create_new(path);
    let draft = tempfile::Builder::new().prefix(".anchors").make_in(target.parent().with_context(cannot)?, create);
    let draft = draft.with_context(cannot)?;
    earlier.map(|earlier| draft.as_file().set_permissions(earlier.permissions())).transpose().with_context(cannot)?;
    let outcome = fill(draft.as_file())?;
    draft.as_file().sync_data().with_context(cannot)?;
    draft.persist(&target).with_context(cannot)?;
    Ok(outcome)
}
