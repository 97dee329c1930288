//! `--approval FILE`

use std::{path::PathBuf, sync::OnceLock};

use anchors::Anchor;
use anchors_approval::{Approval, Error};

#[derive(clap::Args)]
#[group(skip)]
pub struct Approvals {
    /// A CSV file with the data of your own anchors (see `anchors template`); may be repeated
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    approval: Vec<PathBuf>,
    /// The files are read only once: one may be a pipe, and the anchors of two readings would not be equal.
    #[arg(skip)]
    read: OnceLock<Result<Vec<Approval>, Error>>,
}

impl Approvals {
    /// The files, in the order given.
    pub fn files(&self) -> anyhow::Result<&[Approval]> {
        match self.read.get_or_init(|| anchors_approval::open(&self.approval)) {
            Ok(files) => Ok(files),
            Err(error) => Err(error.clone().into()),
        }
    }

    /// The files' paths.
    pub fn paths(&self) -> &[PathBuf] {
        &self.approval
    }

    /// The anchors of every file.
    pub fn anchors(&self) -> anyhow::Result<Vec<Anchor>> {
        Ok(self.files()?.iter().flat_map(Approval::anchors).copied().collect())
    }
}
