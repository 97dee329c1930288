//! What is said of a run as a whole.

use std::fmt;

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
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { passed, failed, refused, unloaded, withheld } = self;
        let rows = self.rows();
        write!(f, "Rows: {rows}. Passed: {passed}. Failed: {failed}. Refused: {refused}. Without loads: {unloaded}.")?;
        if *withheld > 0 {
            write!(f, " Withheld: {withheld}.")?;
        }
        Ok(())
    }
}

/// How a run ended.
pub struct Summary {
    /// The rows by their verdicts.
    pub tally: Tally,
    /// What was converted, translated, skipped or not read.
    pub notices: Vec<String>,
    /// The remedies that would settle what was not read, in several lines.
    pub advice: Option<String>,
}

impl Summary {
    /// The notices, and then the advice.
    pub(crate) fn lines(&self) -> impl Iterator<Item = &str> {
        let advice = self.advice.iter().flat_map(|advice| advice.lines());
        self.notices.iter().map(String::as_str).chain(advice)
    }
}
