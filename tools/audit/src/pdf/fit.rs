//! Fits one printing to a PDF's lines, whatever other tables may claim them.

use std::{ops::Range, rc::Rc};

use anchors::tables::{Printing, Row};

use super::{
    chain::{self, Candidate},
    leftovers::{Leftovers, Taken},
    likeness::{LineContents, Lookalike},
    place::{Hit, Place},
    trace::Trace,
    tracer::{Tracer, Traces, traces_on},
    word::LineId,
};

/// How many lines may part two rows of a table: wrapped cells, a formula, a page's foot and head.
const MAX_GAP: usize = 60;
/// How many places are weighed for one table, or for one row.
const MAX_CANDIDATES: usize = 30;

// What a row scores where a table is not whole.
/// It reads exactly, and has its line to itself.
const EXACT_AND_ALONE: f32 = 1.05;
/// It reads exactly, beside other words.
const EXACT: f32 = 1.0;
/// Times the likeness, for lines that are only like it.
const NEAR: f32 = 0.95;
/// Added for any hit, so that two rows with each other's figures stay in their places.
const FOUND_AT_ALL: f32 = 0.4;
/// Taken off for each line between two rows, and for each further line of a row that is only near.
const LINE_COST: f32 = 0.075;

/// A place where some rows may differ or be missing.
pub struct PartialFit {
    pub place: Place,
    /// About 1.5 times the share of its rows that were found.
    pub score: f32,
}

pub struct Fitter<'a> {
    tracer: &'a Tracer<'a>,
    leftovers: &'a Leftovers<'a>,
    contents: LineContents,
}

impl<'a> Fitter<'a> {
    pub fn new(tracer: &'a Tracer<'a>, leftovers: &'a Leftovers<'a>) -> Self {
        Self { tracer, leftovers, contents: LineContents::new(tracer.document) }
    }

    /// Each place where all rows read exactly and follow one another, with nothing else among them.
    pub fn whole(&self, printing: Printing) -> Vec<Place> {
        let rows = self.tracer.rows(printing);
        let Some(first_row) = rows.first() else { return Vec::new() };
        let places = first_row.iter().filter_map(|trace| self.whole_from(printing, &rows, trace.line));
        places.take(MAX_CANDIDATES).collect()
    }

    fn whole_from(&self, printing: Printing, rows: &[Traces], first_line: LineId) -> Option<Place> {
        let mut hits = Vec::new();
        let mut taken = Taken::new();
        let mut possible_lines = first_line..first_line + 1;
        for traces in rows {
            let trace =
                traces_on(traces, &possible_lines).iter().find(|trace| self.may_add(printing, trace, &taken))?;
            hits.push(Hit::Exact(Rc::clone(trace)));
            taken.extend(trace.word_ids());
            possible_lines = trace.line + 1..trace.line + MAX_GAP;
        }
        let place = Place::new(self.tracer.document, hits)?;
        let is_clean = self.leftovers.extra_lines(printing, place.lines.clone(), &place.taken).is_empty();
        is_clean.then_some(place)
    }

    /// Whether the trace takes no word of the rows before it, and with them uses up its line.
    fn may_add(&self, printing: Printing, trace: &Trace, taken: &Taken) -> bool {
        if trace.word_ids().any(|word| taken.contains(&word)) {
            return false;
        }
        let mut with_trace = taken.clone();
        with_trace.extend(trace.word_ids());
        self.leftovers.is_used_up(printing, trace.line, &with_trace)
    }

    /// The best pairing of the rows with lines among `within`, unless no row has any. `rows` has each row's traces.
    pub fn partial(&self, printing: Printing, rows: &[Traces], within: &Range<LineId>) -> Option<PartialFit> {
        let mut candidates = Vec::new();
        for (index, (row, traces)) in printing.rows().zip(rows).enumerate() {
            let mut of_row = self.exact_hits(printing, index, traces, within);
            of_row.extend(self.near_hits(row, index, within));
            of_row.sort_by(|one, other| other.score.total_cmp(&one.score));
            of_row.truncate(MAX_CANDIDATES);
            for candidate in &mut of_row {
                candidate.score += FOUND_AT_ALL;
            }
            candidates.extend(of_row);
        }

        let chain = chain::best(candidates, LINE_COST);
        let mut hits = vec![Hit::Missing; rows.len()];
        for candidate in chain.candidates {
            hits[candidate.index] = candidate.place;
        }
        let place = Place::new(self.tracer.document, hits)?;
        Some(PartialFit { place, score: chain.score / rows.len() as f32 })
    }

    fn exact_hits(
        &self,
        printing: Printing,
        index: usize,
        traces: &Traces,
        within: &Range<LineId>,
    ) -> Vec<Candidate<Hit>> {
        let mut candidates = Vec::new();
        for trace in traces_on(traces, within) {
            let is_inside = trace.word_ids().all(|word| within.contains(&self.tracer.document.words[word].line));
            if !is_inside {
                continue;
            }
            let is_alone = self.leftovers.is_used_up(printing, trace.line, &trace.word_ids().collect());
            candidates.push(Candidate {
                index,
                lines: trace.line..trace.line + 1,
                score: if is_alone { EXACT_AND_ALONE } else { EXACT },
                place: Hit::Exact(Rc::clone(trace)),
            });
        }
        candidates
    }

    fn near_hits(&self, row: Row, index: usize, within: &Range<LineId>) -> Vec<Candidate<Hit>> {
        let mut candidates = Vec::new();
        for Lookalike { lines, likeness } in self.contents.lookalikes(row, within.clone()) {
            // An exact hit claims one line, and its further lines cost as a gap does. These must cost the same.
            let score = NEAR * likeness - LINE_COST * (lines.len() - 1) as f32;
            candidates.push(Candidate { index, lines: lines.clone(), score, place: Hit::Near(lines) });
        }
        candidates
    }
}
