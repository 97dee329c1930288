//! Counts of the cases that a property checked, by kind.

use std::collections::BTreeMap;

use anchors::{Design, Method, Mode, Side};
use anchors_tests::{Checked, own::OwnAnchor};

use crate::failures::kind_of;

/// Prints its counts when it is dropped. Each [`Checked`] then fails the test if it has too few.
pub struct Tally {
    title: &'static str,
    counts: BTreeMap<String, Checked>,
}

/// The kinds that [`Tally::add_design`] counts and that every property must meet.
pub const ANCHORS_AND_STANDARDS: [&str; 6] = [
    "catalogue, to Etag",
    "catalogue, to En1992_4",
    "approved for Etag, to Etag",
    "approved for Etag, to En1992_4",
    "approved for En1992_4, to Etag",
    "approved for En1992_4, to En1992_4",
];

impl Tally {
    pub fn new(title: &'static str) -> Self {
        Self { title, counts: BTreeMap::new() }
    }

    /// Demands at least `least` cases of each of `kinds`.
    pub fn demand(mut self, least: usize, kinds: &[&str]) -> Self {
        for &kind in kinds {
            self.counts.insert(kind.to_owned(), Checked::at_least(least));
        }
        self
    }

    pub fn add(&mut self, kind: &str) {
        self.counts.entry(kind.to_owned()).or_insert_with(|| Checked::at_least(0)).one();
    }

    pub fn add_if(&mut self, kind: &str, holds: bool) {
        if holds {
            self.add(kind);
        }
    }

    pub fn add_mode(&mut self, mode: Mode) {
        self.add(&format!("mode {}", kind_of(mode)));
    }

    /// Counts `design` under each kind that it belongs to.
    pub fn add_design(&mut self, design: &Design) {
        let fastening = design.fastening();
        let standard = design.standard();
        self.add("all");
        match OwnAnchor::of(design.anchor()) {
            Some(own) => self.add(&format!("approved for {:?}, to {standard:?}", own.standard)),
            None => self.add(&format!("catalogue, to {standard:?}")),
        }
        let edge_count = Side::ALL.iter().filter_map(|&side| fastening.edge_distance(side)).count();
        self.add(&format!("edges: {edge_count}"));
        self.add(if fastening.plate.is_some() { "with a plate" } else { "without a plate" });
        self.add_if("lever arm", design.lever_arm().is_some());
        self.add_if("HIT-TZ", design.anchor().family() == "HIT-TZ");
        self.add_if("simplified", fastening.method == Method::Simplified);
    }
}

impl Drop for Tally {
    fn drop(&mut self) {
        let lines: Vec<String> =
            self.counts.iter().map(|(kind, checked)| format!("{:>8}  {kind}", checked.count())).collect();
        println!("{}\n{}", self.title, lines.join("\n"));
    }
}
