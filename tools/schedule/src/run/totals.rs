//! Adds up the rows of results for the summary.

use anchors_input::{
    Input, Kind,
    text::{join, quoted},
};
use indexmap::IndexSet;

use crate::{
    caution::Caution,
    findings::{Findings, UnknownWord},
    notices::Notices,
    question,
    remedy::Wording,
    results::{Row, Verdict},
    summary::{Summary, Tally},
};

const MAX_UNKNOWN_WORDS: usize = 10;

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
        count_verdict(&mut self.tally, row.verdict());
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
    pub fn summary(&mut self, mut notices: Vec<String>, wording: Wording) -> Summary {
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
        notices.extend(self.findings.cautions.iter().filter_map(|caution| caution.notice(wording)));
        notices.append(&mut self.closing);
        Summary { tally: self.tally, notices, advice: self.advice(wording) }
    }

    fn advice(&self, wording: Wording) -> Option<String> {
        let questions: Vec<_> = self.findings.withheld.iter().map(|withheld| &*withheld.question).collect();
        let mut lines = question::advice(&questions, wording);
        lines.extend(self.unknown_words.iter().map(|word| word_advice(word, wording)));
        (!lines.is_empty()).then(|| lines.join("\n"))
    }
}

fn word_advice(UnknownWord { text, input }: &UnknownWord, wording: Wording) -> String {
    let meanings: &[&str] = if input.kind() == Kind::Flag {
        &["yes", "no"]
    } else if *input == Input::Anchor {
        &["ANCHOR"]
    } else if input.is_required() {
        &["VALUE"]
    } else {
        &["VALUE", "-"]
    };
    let options = join(meanings.iter().map(|meaning| wording.map_word(text, meaning)), " or ");
    format!("If {} under {} is a word of your own, say what it means: {options}", quoted(text), input.name())
}

fn count_verdict(tally: &mut Tally, verdict: Verdict) {
    match verdict {
        Verdict::Passes => tally.passed += 1,
        Verdict::Fails => tally.failed += 1,
        Verdict::Refused => tally.refused += 1,
        Verdict::Unloaded => tally.unloaded += 1,
        Verdict::Withheld => tally.withheld += 1,
    }
}
