//! The `anchors` command: a thin layer over the library.

mod approvals;
mod args;
mod commands;
mod fastening;
mod output;
mod output_file;
mod rows;
mod schedule_wording;

use std::{
    io::{self, BufWriter, Write},
    process::ExitCode,
};

use clap::Parser;

/// How a command ends. A worse outcome compares greater.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Passed = 0,
    Failed = 1,
    Refused = 2,
}

impl Status {
    /// Where there is nothing to check, nothing fails.
    fn of(passes: Option<bool>) -> Self {
        if passes == Some(false) { Self::Failed } else { Self::Passed }
    }
}

/// What a shell reports for a program that a closed pipe has ended. It must not read as a pass.
const CLOSED_PIPE: u8 = 141;

fn main() -> ExitCode {
    let command = commands::Cli::parse().command;
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = command.run(&mut out);
    let flushed = out.flush();
    ExitCode::from(match outcome.and_then(|status| Ok(flushed.map(|()| status)?)) {
        Ok(status) => status as u8,
        Err(error) if error.downcast_ref::<io::Error>().is_some_and(|e| e.kind() == io::ErrorKind::BrokenPipe) => {
            CLOSED_PIPE
        }
        Err(error) => {
            output::tell(&format!("error: {error:#}"));
            Status::Refused as u8
        }
    })
}
