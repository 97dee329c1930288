//! The crate as another program uses it. The command's tests cover what is read, and the verdicts.

mod errors;
mod inputs;
mod remedies;

use std::collections::HashMap;

use anchors_schedule::{Error, Format, Project, Settings, Summary};

const HEADER: &str = "id,anchor,concrete,cracked,thickness";
const FASTENING: &str = "A,HST M12,C20/25,yes,200";

/// A schedule of one fastening, with these further columns.
fn schedule(names: &str, cells: &str) -> String {
    format!("{HEADER},{names}\n{FASTENING},{cells}\n")
}

fn open(file: &str, settings: Settings) -> Result<Project<'_>, Error> {
    Project::open_with(Box::new(file.as_bytes()), settings)
}

struct Results {
    /// Each by the names of its columns.
    rows: Vec<HashMap<String, String>>,
    summary: Summary,
}

fn check(project: Project<'_>) -> Result<Results, Error> {
    let mut out = Vec::new();
    let summary = project.write_results(Format::Csv, &mut out, |_| ())?;
    let rows = csv::Reader::from_reader(&out[..]).deserialize().map(Result::unwrap).collect();
    Ok(Results { rows, summary })
}
