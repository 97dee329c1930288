//! The `anchors` command: a thin layer over the library.

mod approvals;
mod commands;
mod options;
mod output;
mod output_file;
mod rows;
mod schedule_wording;
mod status;
mod wording;

use std::{
    env,
    io::{self, BufWriter, Write},
    process::ExitCode,
};

use clap::Parser;

use self::{
    commands::{Cli, Command},
    output::BUFFER_BYTES,
    status::Status,
};

/// What a shell reports for a program that a closed pipe has ended. It must not read as a pass.
const CLOSED_PIPE: u8 = 141;

fn main() -> ExitCode {
    let cli = Cli::parse_from(options::attach_negative_numbers(env::args_os()));
    let code = match run(cli.command) {
        Ok(status) => status as u8,
        Err(error) if is_closed_pipe(&error) => CLOSED_PIPE,
        Err(error) => {
            output::tell(&format!("error: {error:#}"));
            Status::Refused as u8
        }
    };
    ExitCode::from(code)
}

fn run(command: Command) -> anyhow::Result<Status> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, io::stdout().lock());
    let outcome = command.run(&mut out);
    // What was written before an error goes out too.
    let flushed = out.flush();
    let status = outcome?;
    flushed?;
    Ok(status)
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
