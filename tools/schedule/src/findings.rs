//! What reading a row brought to light, beside its inputs.

use std::sync::Arc;

use anchors_dialect::Units;
use anchors_input::{
    Input,
    text::{join, quoted},
};

use crate::{caution::Caution, question::Question};

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Findings {
    pub is_hidden: bool,
    /// In order, and each once.
    pub cautions: Vec<Caution>,
    /// The units that its numbers were converted from.
    pub converted: Units,
    /// The unread columns that are named beside its verdict.
    pub unread: Vec<Arc<str>>,
    /// The unread columns that withhold its pass.
    pub withheld: Vec<Withheld>,
    /// Why its loads may be no design loads. They withhold its pass too.
    pub doubts: Vec<String>,
    pub per_anchor: Option<PerAnchor>,
    /// A cell that could not be read, and that a map could translate.
    pub unknown_word: Option<UnknownWord>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Withheld {
    pub question: Arc<Question>,
    /// It completes a sentence about the column.
    why: String,
}

/// A heading which says that a row's loads are those of each anchor.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct PerAnchor {
    pub heading: Arc<str>,
    /// Its words leave no doubt.
    pub is_plain: bool,
    /// Such headings stand over all the row's loads, which are forces.
    pub is_sure: bool,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct UnknownWord {
    pub text: String,
    pub input: Input,
}

impl Findings {
    pub fn warn(&mut self, caution: Caution) {
        if let Err(place) = self.cautions.binary_search(&caution) {
            self.cautions.insert(place, caution);
        }
    }

    pub fn has(&self, caution: Caution) -> bool {
        self.cautions.contains(&caution)
    }

    /// Names an unread column beside the verdict.
    pub fn name(&mut self, column: &Arc<str>) {
        if !self.unread.contains(column) {
            self.unread.push(column.clone());
        }
    }

    /// `why` completes a sentence about the question's column.
    pub fn withhold(&mut self, question: &Arc<Question>, why: String) {
        if !self.withheld.iter().any(|other| other.question.column == question.column) {
            self.withheld.push(Withheld { question: question.clone(), why });
        }
    }

    pub fn doubt(&mut self, sentence: String) {
        if !self.doubts.contains(&sentence) {
            self.doubts.push(sentence);
        }
    }

    /// Adds what `other` has found about columns.
    pub fn add_columns(&mut self, other: &Self) {
        self.converted = self.converted.with(other.converted);
        for column in &other.unread {
            self.name(column);
        }
        self.keep_withholding(&other.withheld);
    }

    pub fn keep_withholding(&mut self, withheld: &[Withheld]) {
        for Withheld { question, why } in withheld {
            self.withhold(question, why.clone());
        }
    }

    /// Those of a schedule's row that hold under other loads than its own.
    pub fn of_fastening(&self) -> Self {
        let mut findings = Self { doubts: Vec::new(), per_anchor: None, ..self.clone() };
        findings.cautions.retain(|&caution| !matches!(caution, Caution::Envelope | Caution::LoadCase));
        findings
    }

    pub fn add(&mut self, other: &Self) {
        self.add_columns(other);
        self.is_hidden |= other.is_hidden;
        for &caution in &other.cautions {
            self.warn(caution);
        }
        for doubt in &other.doubts {
            self.doubt(doubt.clone());
        }
        if other.per_anchor.is_some() {
            self.per_anchor.clone_from(&other.per_anchor);
        }
        if other.unknown_word.is_some() {
            self.unknown_word.clone_from(&other.unknown_word);
        }
    }

    /// Why the columns that were not read withhold the pass, if they do.
    pub fn objection(&self) -> Option<String> {
        if self.withheld.is_empty() {
            return None;
        }
        let sentence = |Withheld { question, why }: &Withheld| {
            format!("the column {} was not read, and {why}", quoted(&question.column))
        };
        Some(join(self.withheld.iter().map(sentence), "; "))
    }
}
