//! `anchors check`

use std::{
    fs::File,
    io::{self, IsTerminal, Read, Write},
    path::{Path, PathBuf},
};

use anchors_input::text::quoted;
use anchors_schedule::{Convention, Format, LoadUnits, Mark, Project, Settings, Summary, Tally, Up};
use anyhow::{Context, bail, ensure};
use clap::{ValueEnum, ValueHint};

use crate::{
    Status,
    approvals::Approvals,
    output, output_file,
    schedule_wording::{AS_OPTIONS, reported},
};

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
    /// Say what a column of either file is, as in "NEd=tension", or what a cell's word means; may be repeated
    #[arg(long, value_name = "NAME=MEANING", allow_hyphen_values = true)]
    map: Vec<String>,
    /// A CSV file of such names and meanings, one pair in each row; may be repeated
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    map_file: Vec<PathBuf>,
    /// Leave this column unchecked, although it has a unit or an input's name; may be repeated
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
    /// The model's axis that points up, away from the concrete [default: z]
    #[arg(long, value_enum, value_name = "AXIS", allow_hyphen_values = true, ignore_case = true)]
    #[arg(requires = "loads", help_heading = "Loads")]
    loads_up: Option<Up>,
    /// The units of a table that states none, as in kN,kNm
    #[arg(long, value_name = "FORCE,MOMENT", requires = "loads", help_heading = "Loads")]
    loads_units: Option<LoadUnits>,
    /// Check only the combinations of this name, in which * stands for any text; may be repeated
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true, requires = "loads", help_heading = "Loads")]
    loads_cases: Vec<String>,
    /// Skip the loads of ids that the schedule does not have
    #[arg(long, requires = "loads", help_heading = "Loads")]
    skip_other_supports: bool,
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
        let project = self.open()?;
        let opening = opening(&project);

        // Where the rows go to the terminal too, they are the progress.
        let shows_progress = io::stderr().is_terminal() && !is_on_terminal;
        let check = |out: &mut dyn Write| check(project, format, out, shows_progress);
        let Summary { tally, notices, advice } = match path {
            Some(path) => output_file::write(path, self.approvals.paths().iter().chain(self.files()), check)?,
            None => check(out)?,
        };
        out.flush()?;
        let status =
            if tally.refused + tally.withheld > 0 { Status::Refused } else { Status::of(Some(tally.failed == 0)) };
        // CSV and JSON have no room for sentences, and a file may not be opened.
        if matches!(format, Format::Csv | Format::Json) || path.is_some() {
            for line in opening.iter().chain(&notices) {
                output::tell(line);
            }
        }
        if let Some(advice) = advice {
            output::tell(&advice);
        }
        if shows_progress || path.is_some() || (format != Format::Text && status == Status::Refused) {
            output::tell(&tally.to_string());
        }
        Ok(status)
    }

    /// The schedule, the loads and the maps.
    fn files(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.file].into_iter().chain(&self.loads).chain(&self.map_file)
    }

    fn open(&self) -> anyhow::Result<Project<'static>> {
        ensure!(
            self.loads.is_none() || self.loads_are.is_some(),
            "--loads needs --loads-are actions or --loads-are reactions: the wrong sign would turn uplift into compression"
        );
        let from_standard_input = self.files().filter(|path| path.as_os_str() == "-");
        ensure!(from_standard_input.count() <= 1, "only one file can come from standard input");
        let settings = self.settings()?;
        let mut project = read(&self.file, |input| Project::open_with(input, settings))?;
        if let (Some(path), Some(convention)) = (&self.loads, self.loads_are) {
            read(path, |input| project.join_loads(input, convention))?;
        }
        Ok(project)
    }

    fn settings(&self) -> anyhow::Result<Settings> {
        let mut settings = Settings::default();
        for path in &self.map_file {
            read(path, |input| settings.map.read(input))?;
        }
        for pair in &self.map {
            settings.map.add(pair).context("--map")?;
        }
        settings.decimal = self.decimal;
        settings.carry.clone_from(&self.carry);
        settings.sheet.clone_from(&self.sheet);
        settings.loads_decimal = self.loads_decimal;
        settings.loads_sheet.clone_from(&self.loads_sheet);
        settings.loads_id.clone_from(&self.loads_id);
        settings.loads_up = self.loads_up;
        settings.loads_units = self.loads_units;
        settings.loads_cases.clone_from(&self.loads_cases);
        settings.skips_other_supports = self.skip_other_supports;
        settings.keeps_dialect = self.dialect == Dialect::Input;
        settings.own = self.approvals.anchors()?;
        settings.wording = AS_OPTIONS;
        Ok(settings)
    }
}

/// What the help says after the options.
pub fn columns_help() -> String {
    anchors_schedule::columns_help_with(AS_OPTIONS)
}

/// What standard error says of how the files were read.
fn opening(project: &Project<'_>) -> Vec<String> {
    let titles = project.titles().iter().map(|title| format!("Above the header, and not checked: {}", quoted(title)));
    let mut lines: Vec<_> = titles.chain(project.preface().iter().cloned()).collect();
    if !project.is_reading_obvious() {
        lines.extend(project.reading());
    }
    lines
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
fn read<T, E>(path: &Path, take: impl FnOnce(Box<dyn Read + Send>) -> Result<T, E>) -> anyhow::Result<T>
where
    E: std::error::Error + Send + Sync + 'static,
{
    if path.as_os_str() == "-" {
        return take(Box::new(io::stdin())).context("standard input");
    }
    let file = File::open(path).with_context(|| format!("cannot open {}", path.display()))?;
    take(Box::new(file)).with_context(|| path.display().to_string())
}

fn check(project: Project<'_>, format: Format, out: &mut dyn Write, shows_progress: bool) -> anyhow::Result<Summary> {
    let mut shown = 0;
    let summary = project.write_results(format, out, |tally: &Tally| {
        if shows_progress && tally.rows() >= shown + PROGRESS_STEP {
            shown = tally.rows();
            write!(io::stderr(), "\r{shown} rows checked").ok();
        }
    });
    if shown > 0 {
        write!(io::stderr(), "\r\x1b[K").ok();
    }
    summary.map_err(reported)
}
