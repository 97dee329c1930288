//! `anchors check`

use std::{
    fs::File,
    io::{self, IsTerminal, Read, Write},
    path::{Path, PathBuf},
};

use anchors_report::format::quoted;
use anchors_schedule::{Convention, Format, Mark, Options, Project, Summary, Tally};
use anyhow::{Context, bail, ensure};
use clap::{ValueEnum, ValueHint};

use crate::{Status, approvals::Approvals, output, output_file};

#[derive(clap::Args)]
pub struct Args {
    /// The schedule as CSV, xlsx, xls or ods, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    file: PathBuf,
    /// The schedule's sheet, where a workbook has several that could be it
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The decimal mark, for numbers such as 1,250 that the file does not settle
    #[arg(long, value_enum, value_name = "MARK")]
    decimal: Option<Mark>,
    /// Carry this column through unread, although it has a unit or an input's name; may be repeated
    #[arg(long, value_name = "COLUMN")]
    carry: Vec<String>,
    #[command(flatten)]
    approvals: Approvals,
    /// A table of loads or reactions, whose rows are joined to the schedule's ids
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, help_heading = "Loads")]
    loads: Option<PathBuf>,
    /// What the signs of that table mean; required with it
    #[arg(long, value_enum, value_name = "KIND", requires = "loads", help_heading = "Loads")]
    loads_are: Option<Convention>,
    /// The loads' sheet, where a workbook has several that could be it
    #[arg(long, value_name = "NAME", requires = "loads", help_heading = "Loads")]
    loads_sheet: Option<String>,
    /// The column of the loads that holds the schedule's ids, where that is not found
    #[arg(long, value_name = "COLUMN", requires = "loads", help_heading = "Loads")]
    loads_id: Option<String>,
    /// The loads' decimal mark, where it is not that of --decimal
    #[arg(long, value_enum, value_name = "MARK", requires = "loads", help_heading = "Loads")]
    loads_decimal: Option<Mark>,
    /// Output format [default: by the extension of --output, or text]
    #[arg(long, value_enum, help_heading = "Results")]
    format: Option<Format>,
    /// Write the results to this file, which is replaced only once they are whole
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, help_heading = "Results")]
    output: Option<PathBuf>,
    /// How CSV results are written
    #[arg(long, value_enum, default_value_t = Dialect::Plain, help_heading = "Results")]
    dialect: Dialect,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Dialect {
    /// Commas, decimal points and UTF-8
    Plain,
    /// The schedule's own separator, decimal mark, line ends and byte order mark
    Input,
}

/// Rows between two reports of progress.
const PROGRESS_STEP: u64 = 1 << 15;

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Status> {
        let path = self.output.as_deref().filter(|path| path.as_os_str() != "-");
        let format = self.format.map_or_else(|| by_extension(path), Ok)?;
        let is_on_terminal = path.is_none() && io::stdout().is_terminal();
        ensure!(format != Format::Xlsx || !is_on_terminal, "a workbook cannot be shown here; give --output FILE");
        ensure!(self.dialect == Dialect::Plain || format == Format::Csv, "--dialect is for --format csv");
        ensure!(
            self.loads.is_none() || self.loads_are.is_some(),
            "--loads needs --loads-are actions or --loads-are reactions: the wrong sign would turn uplift into compression"
        );
        ensure!(
            self.file.as_os_str() != "-" || self.loads.as_ref() != Some(&self.file),
            "only one file can come from standard input"
        );
        let options = Options {
            decimal: self.decimal,
            loads_decimal: self.loads_decimal,
            carry: self.carry,
            sheet: self.sheet,
            loads_sheet: self.loads_sheet,
            loads_id: self.loads_id,
            keeps_dialect: self.dialect == Dialect::Input,
            own: self.approvals.anchors()?,
        };
        let mut project = read(&self.file, |input| Project::open(input, &options))?;
        if let Some((path, convention)) = self.loads.as_ref().zip(self.loads_are) {
            read(path, |input| project.add_loads(input, convention))?;
        }
        // CSV and JSON have no room for sentences.
        let is_for_programs = matches!(format, Format::Csv | Format::Json);
        let titles =
            project.titles().iter().map(|title| format!("Above the header, and not checked: {}", quoted(title)));
        let preface: Vec<_> = titles.chain(project.preface().iter().cloned()).collect();
        // Where the rows go to the terminal too, they are the progress.
        let shows_progress = io::stderr().is_terminal() && !is_on_terminal;
        let check = |out: &mut dyn Write| check(project, format, out, shows_progress);
        let Summary { tally, notices, advice } = match path {
            Some(path) => {
                output_file::write(path, self.approvals.paths().iter().chain([&self.file]).chain(&self.loads), check)?
            }
            None => check(out)?,
        };
        out.flush()?;
        let status =
            if tally.refused + tally.withheld > 0 { Status::Refused } else { Status::of(Some(tally.failed == 0)) };
        let is_told = is_for_programs || path.is_some();
        preface.iter().chain(&notices).filter(|_| is_told).chain(&advice).for_each(|line| output::tell(line));
        if shows_progress || path.is_some() || (format != Format::Text && status == Status::Refused) {
            output::tell(&tally.to_string());
        }
        Ok(status)
    }
}

/// Text, unless the name promises another format.
fn by_extension(path: Option<&Path>) -> anyhow::Result<Format> {
    let extension = path.and_then(Path::extension).unwrap_or_default().to_string_lossy().to_lowercase();
    match extension.as_str() {
        "htm" => Ok(Format::Html),
        "xls" | "xlsm" | "xlsb" | "ods" | "pdf" | "doc" | "docx" | "odt" | "rtf" | "xml" | "tsv" => {
            bail!("results cannot be written as .{extension}: name the file .xlsx, .html, .csv, .json or .txt")
        }
        _ => Ok(Format::from_str(&extension, true).unwrap_or(Format::Text)),
    }
}

/// Hands the file, or standard input for `-`, to `take`, and names it in any error.
fn read<T>(path: &Path, take: impl FnOnce(Box<dyn Read + Send>) -> anyhow::Result<T>) -> anyhow::Result<T> {
    if path.as_os_str() == "-" {
        return take(Box::new(io::stdin())).context("standard input");
    }
    let file = File::open(path).with_context(|| format!("cannot open {}", path.display()))?;
    take(Box::new(file)).with_context(|| path.display().to_string())
}

fn check(project: Project<'_>, format: Format, out: &mut dyn Write, shows_progress: bool) -> anyhow::Result<Summary> {
    let mut shown = 0;
    let summary = project.check(format, out, |tally: &Tally| {
        if shows_progress && tally.rows() >= shown + PROGRESS_STEP {
            shown = tally.rows();
            write!(io::stderr(), "\r{shown} rows checked").ok();
        }
    });
    if shown > 0 {
        write!(io::stderr(), "\r\x1b[K").ok();
    }
    summary
}
