//! Runs poppler's `pdftotext`, within limits.

use std::{
    io::{self, Write},
    process::{Child, ChildStderr, ChildStdout, Command, ExitStatus, Stdio},
    sync::mpsc,
    thread,
    time::Duration,
};

use super::{
    error::Error,
    file::{MIB, read_just_past},
    word_boxes::{self, WordBox},
};

const MAX_PAGES: usize = 300;
const MAX_WORDS: usize = 200_000;
const MAX_OUTPUT_MIB: usize = 32;
const MAX_MESSAGE_BYTES: usize = 1 << 16;
const MAX_TIME: Duration = Duration::from_secs(60);
/// The exit status for a PDF that forbids copying its text.
const NOT_PERMITTED: i32 = 3;

/// The words of each page, in the order in which they are drawn.
pub fn pages(pdf: &[u8]) -> Result<Vec<Vec<WordBox>>, Error> {
    // One page more shows whether there are too many.
    let last_page = (MAX_PAGES + 1).to_string();
    let mut command = Command::new("pdftotext");
    command.args(["-bbox", "-raw", "-nodiag", "-enc", "UTF-8", "-l", &last_page, "-", "-"]);
    let output = run(command, pdf, MAX_TIME)?;

    let pages = word_boxes::parse(&output).ok_or(Error::PopplerNotUnderstood)?;
    if pages.len() > MAX_PAGES {
        return Err(Error::TooManyPages { limit: MAX_PAGES });
    }
    let words: usize = pages.iter().map(Vec::len).sum();
    if words > MAX_WORDS {
        return Err(Error::TooManyWords { words, limit: MAX_WORDS });
    }
    if words == 0 {
        return Err(Error::NoText);
    }
    Ok(pages)
}

/// The program's output. The PDF goes through a pipe, so that what is audited is what was checksummed.
///
/// Each pipe has a thread of its own, so that none can fill up and block the program.
fn run(command: Command, pdf: &[u8], time_limit: Duration) -> Result<String, Error> {
    let mut child = spawn_with_pipes(command)?;
    let mut stdin = child.stdin.take().expect("it is piped");
    let stdout = child.stdout.take().expect("it is piped");
    let stderr = child.stderr.take().expect("it is piped");

    let pdf = pdf.to_vec();
    // A refusal may come before the input has been read, and then says more than the closed pipe.
    thread::spawn(move || stdin.write_all(&pdf).ok());
    let message_reader = thread::spawn(move || read_messages(stderr));
    let output = read_output(stdout, time_limit);
    if output.is_err() {
        child.kill().ok();
    }
    let status = child.wait().map_err(Error::PopplerLost)?;
    let output = output?;

    let messages = match message_reader.join() {
        Ok(Ok(messages)) => messages,
        _ => Vec::new(),
    };
    check_ending(status, &String::from_utf8_lossy(&messages))?;
    Ok(String::from_utf8_lossy(&output).into_owned())
}

fn spawn_with_pipes(mut command: Command) -> Result<Child, Error> {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => Error::PopplerMissing,
        _ => Error::PopplerNotStarted(error),
    })
}

/// Keeps the first messages, and drains the rest.
fn read_messages(mut stderr: ChildStderr) -> io::Result<Vec<u8>> {
    let messages = read_just_past(&mut stderr, MAX_MESSAGE_BYTES);
    io::copy(&mut stderr, &mut io::sink())?;
    messages
}

fn read_output(stdout: ChildStdout, time_limit: Duration) -> Result<Vec<u8>, Error> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(read_just_past(stdout, MAX_OUTPUT_MIB * MIB)).ok());
    match receiver.recv_timeout(time_limit) {
        Err(source) => Err(Error::PopplerTooSlow { limit: time_limit, source }),
        Ok(Err(error)) => Err(Error::PopplerLost(error)),
        Ok(Ok(output)) if output.len() > MAX_OUTPUT_MIB * MIB => Err(Error::TooMuchText { limit_mib: MAX_OUTPUT_MIB }),
        Ok(Ok(output)) => Ok(output),
    }
}

/// The exit status does not tell these causes apart, and is 0 where poppler has read on past damage. So its messages
/// must decide.
fn check_ending(status: ExitStatus, messages: &str) -> Result<(), Error> {
    if messages.contains("password") || status.code() == Some(NOT_PERMITTED) {
        return Err(Error::Encrypted);
    }
    if messages.contains("Usage:") {
        return Err(Error::PopplerUnsuitable);
    }
    if let Some(message) = messages.lines().find(|line| line.contains("Error")) {
        return Err(Error::Damaged { message: message.to_owned() });
    }
    if !status.success() {
        return Err(Error::PopplerFailed(status));
    }
    Ok(())
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    fn refusal(program: &str, argument: &str, time_limit: Duration) -> String {
        let mut command = Command::new(program);
        command.arg(argument);
        run(command, b"", time_limit).unwrap_err().to_string()
    }

    #[test]
    fn a_program_that_runs_on_or_writes_on_is_stopped() {
        assert_eq!(refusal("sleep", "600", Duration::from_millis(50)), "pdftotext took over the limit of 50ms");
        assert_eq!(refusal("yes", "word", MAX_TIME), "its text is larger than the limit of 32 MiB");
    }
}
