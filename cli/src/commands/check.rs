//! `anchors check`

use std::{
    fs::File,
    io::{self, IsTerminal, Read, Write},
    path::PathBuf,
};

use anyhow::Context;

use crate::{
    Status,
    output::{self, RowFormat},
    schedule::{self, Mark, Options, Schedule, Tally},
};

#[derive(clap::Args)]
pub struct Args {
    /// The schedule, or - for standard input
    #[arg(value_hint = clap::ValueHint::FilePath)]
    file: PathBuf,
    /// The decimal mark, for numbers such as 1,250 that the file does not settle
    #[arg(long, value_enum, value_name = "MARK")]
    decimal: Option<Mark>,
    /// Carry this column through although its name looks like an input
    #[arg(long, value_name = "COLUMN")]
    carry: Vec<String>,
    /// Output format
    #[arg(long, value_enum, default_value_t = RowFormat::Text)]
    format: RowFormat,
}

/// Rows between two reports of progress.
const PROGRESS_STEP: u64 = 1 << 15;

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Status> {
        let is_stdin = self.file.as_os_str() == "-";
        let name = if is_stdin { "standard input".to_owned() } else { self.file.display().to_string() };
        let input: Box<dyn Read> = match is_stdin {
            true => Box::new(io::stdin().lock()),
            false => Box::new(File::open(&self.file).with_context(|| format!("cannot open {name}"))?),
        };
        let schedule = Schedule::open(input, &Options { decimal: self.decimal, carry: self.carry }).context(name)?;
        // Where the rows go to the terminal too, they are the progress.
        let shows_progress = io::stderr().is_terminal() && !io::stdout().is_terminal();
        let tally = schedule::check(schedule, self.format, out, |tally: &Tally| {
            if shows_progress && tally.rows().is_multiple_of(PROGRESS_STEP) {
                write!(io::stderr(), "\r{} rows checked", tally.rows()).ok();
            }
        });
        if shows_progress {
            write!(io::stderr(), "\r\x1b[K").ok();
        }
        let tally = tally?;
        if shows_progress || (self.format != RowFormat::Text && tally.status() == Status::Refused) {
            output::tell(&tally.to_string());
        }
        Ok(tally.status())
    }
}
