//! A PDF's words and their boxes, from poppler's `pdftotext`, within limits.

use std::{
    fs::File,
    io::{self, Read, Write},
    path::Path,
    process::{Command, Stdio},
    sync::mpsc,
    thread,
    time::Duration,
};

use anchors_report::format::quoted;
use anyhow::{Context, bail, ensure};
use memchr::memmem;

const MAX_MIB: usize = 50;
const MAX_PAGES: usize = 300;
const MAX_WORDS: usize = 200_000;
const MAX_OUTPUT_MIB: usize = 32;
const MAX_TIME: Duration = Duration::from_secs(60);

/// A word, in points from its page's top left corner.
#[derive(Clone)]
pub struct Boxed {
    pub text: String,
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

/// The bytes of a file that starts and ends as a PDF does.
pub fn read(path: &Path) -> anyhow::Result<Vec<u8>> {
    let bytes = File::open(path).and_then(|file| read_past(file, MAX_MIB << 20)).context("cannot read it")?;
    ensure!(bytes.len() <= MAX_MIB << 20, "it is larger than the limit of {MAX_MIB} MiB");
    let edge = bytes.len().min(1024);
    ensure!(memmem::find(&bytes[..edge], b"%PDF-").is_some(), "it is not a PDF");
    ensure!(memmem::find(&bytes[bytes.len() - edge..], b"%%EOF").is_some(), "it is broken: its end is missing");
    Ok(bytes)
}

/// The words of each page, in the order in which they are drawn.
pub fn pages(pdf: &[u8]) -> anyhow::Result<Vec<Vec<Boxed>>> {
    let mut command = Command::new("pdftotext");
    command.args(["-bbox", "-raw", "-nodiag", "-enc", "UTF-8", "-l", &(MAX_PAGES + 1).to_string(), "-", "-"]);
    let output = run(command, pdf, MAX_TIME)?;
    let page = |page: &str| page.split("<word ").skip(1).map(word).collect::<Option<Vec<_>>>();
    let pages: Option<Vec<_>> = output.split("<page ").skip(1).map(page).collect();
    let pages = pages.context("pdftotext wrote something other than words with their boxes")?;
    ensure!(pages.len() <= MAX_PAGES, "it has more than the limit of {MAX_PAGES} pages");
    let words: usize = pages.iter().map(Vec::len).sum();
    ensure!(words <= MAX_WORDS, "it has {words} words, and the limit is {MAX_WORDS}");
    ensure!(words > 0, "it has no text; a scan cannot be audited");
    Ok(pages)
}

/// One byte more than `limit`, if there are that many.
fn read_past(from: impl Read, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    from.take(limit as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
}

/// The PDF goes through a pipe, so that what is audited is what was checksummed.
fn run(mut command: Command, pdf: &[u8], time: Duration) -> anyhow::Result<String> {
    let mut child = match command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn() {
        Err(error) if error.kind() == io::ErrorKind::NotFound => bail!(
            "the program pdftotext is not on PATH. Install poppler: `apt install poppler-utils`, \
             `brew install poppler`, or on Windows `scoop install poppler`"
        ),
        started => started.context("cannot start poppler's pdftotext")?,
    };
    let pipes = child.stdin.take().zip(child.stdout.take()).zip(child.stderr.take());
    let ((mut stdin, stdout), mut stderr) = pipes.context("cannot reach pdftotext")?;
    let (pdf, (sender, receiver)) = (pdf.to_vec(), mpsc::channel());
    // A refusal may come before the input has been read, and then says more than the closed pipe.
    thread::spawn(move || stdin.write_all(&pdf).ok());
    let messages = thread::spawn(move || {
        let messages = read_past(&mut stderr, 1 << 16);
        io::copy(&mut stderr, &mut io::sink()).and(messages)
    });
    thread::spawn(move || sender.send(read_past(stdout, MAX_OUTPUT_MIB << 20)).ok());

    let output = receiver.recv_timeout(time).with_context(|| format!("pdftotext took over the limit of {time:?}"));
    let output = output.and_then(|output| Ok(output?)).and_then(|output| {
        ensure!(output.len() <= MAX_OUTPUT_MIB << 20, "its text is larger than the limit of {MAX_OUTPUT_MIB} MiB");
        Ok(output)
    });
    if output.is_err() {
        child.kill().ok();
    }
    let (status, output) = (child.wait()?, output?);
    let messages = messages.join().ok().and_then(Result::ok).unwrap_or_default();
    let messages = String::from_utf8_lossy(&messages);
    ensure!(!messages.contains("password") && status.code() != Some(3), "it is encrypted; audit a decrypted copy");
    ensure!(!messages.contains("Usage:"), "this pdftotext is too old, or not poppler's");
    // Poppler reads on past damage, and may then lose words or give wrong ones.
    if let Some(error) = messages.lines().find(|line| line.contains("Error")) {
        bail!("it is broken: pdftotext says {}", quoted(error));
    }
    ensure!(status.success(), "it may be broken: pdftotext ended with {status}");
    Ok(String::from_utf8_lossy(&output).into_owned())
}

/// From `xMin="1" yMin="2" xMax="3" yMax="4">text</word>`.
fn word(element: &str) -> Option<Boxed> {
    let (attributes, rest) = element.split_once('>')?;
    let mut numbers = attributes.split('"').skip(1).step_by(2).map(|number| number.replace(',', ".").parse().ok());
    let mut next = || numbers.next().flatten().filter(|number: &f32| number.is_finite());
    let text = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&apos;", "'"), ("&amp;", "&")]
        .iter()
        .fold(rest.split_once("</word>")?.0.to_owned(), |text, (entity, plain)| text.replace(entity, plain));
    Some(Boxed { text, left: next()?, top: next()?, right: next()?, bottom: next()? })
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    fn refusal(program: &str, argument: &str, time: Duration) -> String {
        let mut command = Command::new(program);
        command.arg(argument);
        run(command, b"", time).unwrap_err().to_string()
    }

    #[test]
    fn a_program_that_runs_on_or_writes_on_is_stopped() {
        assert_eq!(refusal("sleep", "600", Duration::from_millis(50)), "pdftotext took over the limit of 50ms");
        assert_eq!(refusal("yes", "word", MAX_TIME), "its text is larger than the limit of 32 MiB");
    }
}
