//! A selection, to read.

use std::mem::discriminant;

use anchors::{Design, Method, Standard};
use anchors_input::Refusal;

use super::selection::{Refused, Selection};
use crate::{
    format::{
        NOT_CHECKED, disclaimer,
        document::{Document, Table},
        or_empty, utilisation,
    },
    inputs,
    notes::{self, Remark},
};

const HEADER: [&str; 9] =
    ["Anchor", "Steel", "h_ef [mm]", "N_Rd [kN]", "V_Rd [kN]", "Utilisation", "Warnings", "Governing mode", "Mortar"];

impl Selection {
    /// The selection for [`text::render`](crate::format::text::render). `explain` words each refusal.
    pub fn document_with(&self, explain: impl Fn(&Refusal) -> String) -> Document {
        let mut document = Document::default();
        document.heading("Inputs");
        document.table(inputs::table(Table::default(), &self.fastening, &self.rules()));
        if let Some(shortfall) = self.shortfall() {
            document.heading("Result");
            document.paragraph(shortfall);
        } else {
            document.heading(format!("Anchors that pass: {}, smallest first", self.passing().len()));
            document.table(self.table());
        }
        document.section("Warnings", self.warnings());
        let notes = distinct(self.shown().flat_map(notes::informative));
        document.section("Notes", notes.into_iter().map(|note| self.with_variants(note)));
        document.section("Not checked", self.reasons_with(explain));
        document.heading("Limits of this selection");
        document.paragraph(NOT_CHECKED);
        let refused_anchors = self.refused.iter().map(|refused| refused.anchor);
        document.paragraph(disclaimer(self.shown().map(Design::anchor).chain(refused_anchors)));
        document
    }

    /// The standard and the method of each design shown.
    fn rules(&self) -> Vec<(Standard, Method)> {
        let mut rules: Vec<_> = self.shown().map(|design| (design.standard(), design.fastening().method)).collect();
        rules.sort_by_key(|&(standard, method)| (standard as u8, method as u8));
        rules
    }

    /// A note's text, after the variants that it is for unless it is for every design shown.
    fn with_variants(&self, note: Remark) -> String {
        let mut variants = Vec::new();
        for design in self.shown() {
            if notes::informative(design).any(|own| own == note) {
                variants.push(design.anchor().variant());
            }
        }
        if variants.len() == self.shown().count() {
            return note.text.to_owned();
        }
        variants.sort_unstable();
        variants.dedup();
        format!("{}: {}", variants.join(", "), note.text)
    }

    /// The warnings of the anchors shown, each after the number by which [`Self::table`] refers to it.
    pub fn warnings(&self) -> Vec<String> {
        self.footnotes().iter().map(|footnote| format!("{} {}", footnote.mark, footnote.warning.text)).collect()
    }

    fn footnotes(&self) -> Vec<Footnote> {
        let warnings = distinct(self.shown().flat_map(notes::warnings));
        (1..).zip(warnings).map(|(number, warning)| Footnote { mark: format!("[{number}]"), warning }).collect()
    }

    /// A row for each of [`Self::passing`].
    pub fn table(&self) -> Table {
        let footnotes = self.footnotes();
        let mut table = Table::with_header(&HEADER, 2..=5);
        for design in self.passing() {
            let warnings: Vec<_> = notes::warnings(design).collect();
            let own_footnotes = footnotes.iter().filter(|footnote| warnings.contains(&footnote.warning));
            table.push([
                design.anchor().to_string(),
                design.anchor().corrosion().to_string(),
                design.setting().h_ef().0.to_string(),
                format!("{:.2}", design.n_rd().0),
                format!("{:.2}", design.v_rd().0),
                or_empty(design.utilisation().map(utilisation)),
                own_footnotes.map(|footnote| footnote.mark.as_str()).collect(),
                or_empty(design.governing_mode()),
                or_empty(design.anchor().sheet().mortar),
            ]);
        }
        table
    }

    /// Which anchor came nearest and why, where none passes.
    pub fn shortfall(&self) -> Option<String> {
        if !self.passing().is_empty() {
            return None;
        }
        let Some(design) = self.nearest() else {
            return Some("No anchor passes: the fastening is outside the limits of every one.".to_owned());
        };
        let anchor = design.anchor();
        let h_ef = design.setting().h_ef();
        let used = utilisation(design.utilisation()?);
        let mode = design.governing_mode()?;
        let at_resistance = or_empty(design.resistance(mode).map(|resistance| format!(", at {resistance:.2}")));
        Some(format!(
            "No anchor passes. The nearest is {anchor} at h_ef = {h_ef}, with a utilisation of {used}. \
             Its governing mode is {mode}{at_resistance}."
        ))
    }

    /// One line for each kind of refusal, with its first case as `explain` words it.
    pub fn reasons_with(&self, explain: impl Fn(&Refusal) -> String) -> Vec<String> {
        let mut reasons: Vec<Reason<'_>> = Vec::new();
        for refused in &self.refused {
            match reasons.iter_mut().find(|reason| is_same_kind(&reason.first.refusal, &refused.refusal)) {
                Some(reason) => reason.more += 1,
                None => reasons.push(Reason { first: refused, more: 0 }),
            }
        }
        reasons.iter().map(|reason| format!("{}: {}", reason.anchors(), explain(&reason.first.refusal))).collect()
    }
}

struct Footnote {
    /// Such as `[1]`.
    mark: String,
    warning: Remark,
}

/// The refusals of one kind.
struct Reason<'a> {
    first: &'a Refused,
    more: usize,
}

impl Reason<'_> {
    fn anchors(&self) -> String {
        match self.more {
            0 => self.first.anchor.to_string(),
            more => format!("{} and {more} more like it", self.first.anchor),
        }
    }
}

fn is_same_kind(one: &Refusal, other: &Refusal) -> bool {
    let error_kind = |refusal: &Refusal| refusal.error().as_ref().map(discriminant);
    one.input() == other.input() && error_kind(one) == error_kind(other)
}

/// Each remark once, in the order in which they first come.
fn distinct(remarks: impl Iterator<Item = Remark>) -> Vec<Remark> {
    let mut distinct = Vec::new();
    for remark in remarks {
        if !distinct.contains(&remark) {
            distinct.push(remark);
        }
    }
    distinct
}
