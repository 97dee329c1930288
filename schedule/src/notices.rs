//! What is said of a run as a whole.

use std::fmt;

use anchors_report::format::{join, printable, quoted};

use crate::{findings::Findings, results::Verdict};

const MAX_NOTICES: usize = 50;

/// Sentences about single rows. Past a few dozen they are only counted.
#[derive(Default)]
pub struct Notices {
    texts: Vec<String>,
    more: u64,
}

impl Notices {
    pub fn add(&mut self, text: impl FnOnce() -> String) {
        if self.texts.len() < MAX_NOTICES { self.texts.push(text()) } else { self.more += 1 }
    }

    pub fn take(&mut self) -> impl Iterator<Item = String> + use<> {
        let Self { texts, more } = std::mem::take(self);
        texts.into_iter().chain((more > 0).then(|| format!("There are {more} more such rows.")))
    }
}

/// How many rows came to each end.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[allow(missing_docs, reason = "each name is the end")]
pub struct Tally {
    pub passed: u64,
    pub failed: u64,
    pub refused: u64,
    pub unloaded: u64,
    /// They have results, but something in them was not checked.
    pub withheld: u64,
}

impl Tally {
    /// All of them.
    pub fn rows(&self) -> u64 {
        self.passed + self.failed + self.refused + self.unloaded + self.withheld
    }

    #[inline]
    pub(crate) fn count(&mut self, verdict: Verdict) {
        *match verdict {
            Verdict::Passes => &mut self.passed,
            Verdict::Fails => &mut self.failed,
            Verdict::Refused => &mut self.refused,
            Verdict::Unloaded => &mut self.unloaded,
            Verdict::Withheld => &mut self.withheld,
        } += 1;
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self { passed, failed, refused, unloaded, withheld }, rows) = (self, self.rows());
        write!(f, "Rows: {rows}. Passed: {passed}. Failed: {failed}. Refused: {refused}. Without loads: {unloaded}.")?;
        if *withheld > 0 { write!(f, " Withheld: {withheld}.") } else { Ok(()) }
    }
}

/// How a run ended.
pub struct Summary {
    /// The rows by their verdicts.
    pub tally: Tally,
    /// What was converted, skipped or not read.
    pub notices: Vec<String>,
    /// The `--carry` options that would lift what is withheld.
    pub advice: Option<String>,
}

/// Sentences for what was found in all rows together.
pub fn of_findings(all: &Findings) -> impl Iterator<Item = String> {
    let conversions = all
        .converted
        .iter()
        .map(|unit| format!("Converted from {unit}: 1 {unit} = {} {}.", unit.size() as f32, unit.dimension().usual()));
    let unread = join(all.unread.iter().map(|name| quoted(name)), ", ");
    let others = [
        (!unread.is_empty()).then(|| format!("Warning: not read, so in no check: {unread}.")),
        all.assumes_unit.then(|| "Warning: some loads have no unit, and are taken in kN or kNm.".to_owned()),
        all.is_envelope.then(|| {
            "Warning: some rows are of an envelope (Max and Min), whose loads do not act together.".to_owned()
        }),
    ];
    conversions.chain(others.into_iter().flatten())
}

pub fn advice(all: &Findings) -> Option<String> {
    let options = join(all.withheld.iter().map(|(name, _)| carry_option(name)), " ");
    (!options.is_empty()).then(|| {
        format!(
            "No row passes while it has a value in a column that was not read and may be a load or a dimension. \
             Give such a column its input's name (see --help), or if it is no input, add: {options}"
        )
    })
}

/// As a shell takes it. `--carry` ignores punctuation, so what a shell would act on is left out.
fn carry_option(name: &str) -> String {
    let safe = printable(name).replace(['"', '$', '`', '\\', '!', '%'], " ");
    format!("--carry \"{}\"", safe.trim_start_matches('-').trim())
}
