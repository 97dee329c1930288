//! What is said of a run as a whole.

use std::fmt;

use anchors_report::{
    form::{Input, Kind},
    format::{join, quoted},
};
use indexmap::IndexSet;

use crate::{
    caution::Caution,
    findings::{Findings, UnknownWord},
    remedy,
    results::{Row, Verdict},
    unread,
};

const MAX_NOTICES: usize = 50;
const MAX_UNKNOWN_WORDS: usize = 10;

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

    fn count(&mut self, verdict: Verdict) {
        match verdict {
            Verdict::Passes => self.passed += 1,
            Verdict::Fails => self.failed += 1,
            Verdict::Refused => self.refused += 1,
            Verdict::Unloaded => self.unloaded += 1,
            Verdict::Withheld => self.withheld += 1,
        }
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
    /// The options that would settle what was not read, in several lines.
    pub advice: Option<String>,
}

impl Summary {
    /// The notices, and then the advice.
    pub(crate) fn lines(&self) -> impl Iterator<Item = &str> {
        let advice = self.advice.iter().flat_map(|advice| advice.lines());
        self.notices.iter().map(String::as_str).chain(advice)
    }
}

/// Sentences about single rows. Past a few dozen they are only counted.
#[derive(Default)]
pub struct Notices {
    texts: Vec<String>,
    more: u64,
}

impl Notices {
    pub fn add(&mut self, text: impl FnOnce() -> String) {
        if self.texts.len() < MAX_NOTICES {
            self.texts.push(text());
        } else {
            self.more += 1;
        }
    }

    pub fn add_once(&mut self, text: String) {
        if !self.texts.contains(&text) {
            self.add(|| text);
        }
    }

    pub fn take(&mut self) -> Vec<String> {
        let Self { mut texts, more } = std::mem::take(self);
        if more > 0 {
            texts.push(format!("There are {more} more such rows."));
        }
        texts
    }
}

/// What the rows so far add up to.
#[derive(Default)]
pub struct Totals {
    pub tally: Tally,
    /// The cautions of all rows, and what they have found about columns.
    findings: Findings,
    unknown_words: IndexSet<UnknownWord>,
    /// Some loads per anchor were multiplied.
    has_multiplied: bool,
    of_rows: Notices,
    closing: Vec<String>,
}

impl Totals {
    pub fn count(&mut self, row: &Row<'_>) {
        let findings = row.findings;
        self.tally.count(row.verdict());
        self.findings.add_columns(findings);
        for &caution in &findings.cautions {
            self.findings.warn(caution);
        }
        self.has_multiplied |= row.anchors_loaded.is_some();
        if let Some(word) = &findings.unknown_word
            && self.unknown_words.len() < MAX_UNKNOWN_WORDS
        {
            self.unknown_words.insert(word.clone());
        }
        if findings.is_hidden {
            self.of_rows.add(|| format!("{}: a hidden row, which is checked like the others", row.place()));
        }
        if findings.has(Caution::RepeatedId) {
            self.of_rows.add(|| format!("Warning: {}: the id {} is repeated", row.place(), quoted(row.id)));
        }
    }

    /// Adds a sentence after all others.
    pub fn close_with(&mut self, notice: String) {
        self.closing.push(notice);
    }

    /// `notices` are those of the files' readers.
    pub fn summary(&mut self, mut notices: Vec<String>) -> Summary {
        notices.extend(self.of_rows.take());
        for unit in self.findings.converted.iter() {
            let usual = unit.dimension().usual();
            notices.push(format!("Converted from {unit}: 1 {unit} = {} {usual}.", unit.size() as f32));
        }
        if self.has_multiplied {
            notices.push("Loads that are headed as per anchor were multiplied by the number of anchors.".to_owned());
        }
        if !self.findings.unread.is_empty() {
            let names = join(self.findings.unread.iter().map(|name| quoted(name)), ", ");
            notices.push(format!("Warning: not read, so in no check: {names}."));
        }
        notices.extend(self.findings.cautions.iter().filter_map(|caution| caution.notice()));
        notices.append(&mut self.closing);
        Summary { tally: self.tally, notices, advice: self.advice() }
    }

    fn advice(&self) -> Option<String> {
        let questions: Vec<_> = self.findings.withheld.iter().map(|withheld| &*withheld.question).collect();
        let mut lines = unread::advice(&questions);
        lines.extend(self.unknown_words.iter().map(word_advice));
        (!lines.is_empty()).then(|| lines.join("\n"))
    }
}

fn word_advice(UnknownWord { text, input }: &UnknownWord) -> String {
    let meanings: &[&str] = match input.kind() {
        Kind::Flag => &["yes", "no"],
        _ if *input == Input::Anchor => &["ANCHOR"],
        _ if input.is_required() => &["VALUE"],
        _ => &["VALUE", "-"],
    };
    let options = join(meanings.iter().map(|meaning| remedy::map_word(text, meaning)), " or ");
    format!("If {} under {} is a word of your own, say what it means: {options}", quoted(text), input.name())
}
