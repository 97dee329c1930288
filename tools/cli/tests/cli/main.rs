//! The `anchors` command, run as a user runs it.

mod approvals;
mod conditions;
mod design;
mod design_loads;
mod inputs;
mod member;
mod names;
mod orders;
mod pdf;
mod project;
mod reactions;
mod rebar;
mod reviewing;
mod schedule;
mod unchecked;
mod units;
mod workbooks;

use std::{
    io::Write,
    process::{Command, Stdio},
};

struct Run {
    status: i32,
    out: String,
    err: String,
}

/// Splits `line` at spaces outside double quotes.
fn command(line: &str) -> Command {
    let words = line
        .split('"')
        .enumerate()
        .flat_map(|(nth, part)| if nth % 2 == 1 { vec![part] } else { part.split_whitespace().collect() });
    let mut command = Command::new(env!("CARGO_BIN_EXE_anchors"));
    command.args(words).current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn run_on(line: &str, input: impl AsRef<[u8]>) -> Run {
    let mut child = command(line).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    // A refusal may come before the input has been read.
    let feeder = std::thread::spawn(move || stdin.write_all(&input).ok());
    let output = child.wait_with_output().unwrap();
    feeder.join().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

fn run(line: &str) -> Run {
    run_on(line, "")
}

impl Run {
    #[track_caller]
    fn ends(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        self
    }

    /// Line breaks and runs of spaces do not count.
    #[track_caller]
    fn says(self, text: &str) -> Self {
        let all = [&self.out, &self.err].iter().flat_map(|text| text.split_whitespace()).collect::<Vec<_>>().join(" ");
        assert!(all.contains(text), "no `{text}` in:\n{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    fn refuses(self, cause: &str) {
        assert_eq!(self.out, "");
        self.ends(2).says(cause);
    }

    fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap()
    }

    fn csv(&self) -> Vec<std::collections::HashMap<String, String>> {
        csv::Reader::from_reader(self.out.as_bytes()).deserialize().map(Result::unwrap).collect()
    }
}

#[track_caller]
fn assert_about(value: &serde_json::Value, by_hand: f64) {
    assert!((value.as_f64().unwrap() / by_hand - 1.0).abs() < 5e-4, "{value}, by hand {by_hand}");
}

#[test]
fn every_command_has_an_example_that_runs() {
    for name in
        ["list", "show", "design", "select", "check", "rebar", "table", "export", "errata", "audit", "completions"]
    {
        let help = run(&format!("{name} --help")).ends(0).out;
        let example = help.split_once("Example:").unwrap().1.trim().strip_prefix("anchors").unwrap();
        assert!(!run(example).ends(0).out.is_empty());
    }
}

#[test]
fn completions_know_the_options_and_their_values() {
    for shell in ["bash", "zsh", "fish"] {
        run(&format!("completions {shell}")).ends(0).says("edge-right").says("R120");
    }
}
