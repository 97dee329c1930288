//! `anchors template`

use std::{
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
};

use anchors_approval::{BONDED_TEMPLATE, MECHANICAL_TEMPLATE};
use anchors_schedule::{TemplateFormat, write_template};
use anyhow::{bail, ensure};
use clap::ValueHint;

use crate::{output_file, schedule_wording::reported};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Kind {
    /// A schedule of fastenings, for check
    Schedule,
    /// The approval file of a bonded anchor, with invented data
    Bonded,
    /// The approval file of a mechanical anchor, with invented data
    Mechanical,
}

#[derive(clap::Args)]
pub struct Args {
    /// The kind of file
    kind: Kind,
    /// A schedule's format [default: by the extension of --output, or csv]
    #[arg(long, value_enum)]
    format: Option<TemplateFormat>,
    /// Write to this file, which must not exist yet
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        let path = self.output.as_deref().filter(|path| path.as_os_str() != "-");
        let format = self.format.map_or_else(|| by_extension(path), Ok)?;
        ensure!(format == TemplateFormat::Csv || self.kind == Kind::Schedule, "an approval file is always CSV");
        let write = |out: &mut dyn Write| match self.kind {
            Kind::Schedule => write_template(format, out).map_err(reported),
            Kind::Bonded => Ok(out.write_all(BONDED_TEMPLATE.as_bytes())?),
            Kind::Mechanical => Ok(out.write_all(MECHANICAL_TEMPLATE.as_bytes())?),
        };
        let Some(path) = path else {
            let is_shown = format == TemplateFormat::Xlsx && io::stdout().is_terminal();
            ensure!(!is_shown, "a workbook cannot be shown here; give --output FILE");
            return write(out);
        };
        // The file may be a template that has been filled in since.
        let has_content = path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0);
        ensure!(!has_content, "{} exists, and a template would replace what is in it", path.display());
        output_file::write(path, [], write)
    }
}

fn by_extension(path: Option<&Path>) -> anyhow::Result<TemplateFormat> {
    let extension = path.and_then(Path::extension).unwrap_or_default().to_string_lossy().to_lowercase();
    match extension.as_str() {
        "xlsx" => Ok(TemplateFormat::Xlsx),
        "" | "csv" | "txt" => Ok(TemplateFormat::Csv),
        _ => bail!("a template cannot be written as .{extension}: name the file .csv or .xlsx"),
    }
}
