//! Gives each printing of a table lines of its own, so that no twin can stand in for it.

use std::ops::Range;

use anchors::tables::Printing;

use super::{
    chain::{self, Candidate},
    fit::{Fitter, PartialFit},
    leftovers::Leftovers,
    place::Place,
    tracer::{Tracer, traces_on},
    word::LineId,
};

/// What a line between two whole tables costs, where each row scores 1. It only decides between twins.
const LINE_COST: f32 = 1e-4;
/// Times the logarithm of a whole table's lines. Of two starts the earlier must win, for the other is a repeated head.
const LENGTH_BONUS: f32 = 0.01;
/// What a partial fit gains by standing in its turn. It only decides between twins.
const IN_TURN_BONUS: f32 = 0.05;
/// A partial fit that scores no more than this is not the table.
const MIN_PARTIAL_SCORE: f32 = 0.5;

/// The place of each printing, if it has one.
pub fn places(tracer: &Tracer, leftovers: &Leftovers, printings: &[Printing]) -> Vec<Option<Place>> {
    let fitter = Fitter::new(tracer, leftovers);
    let whole_places = printings.iter().map(|&printing| fitter.whole(printing)).collect();
    let mut placer = Placer { tracer, fitter, printings, whole_places, places: vec![None; printings.len()] };

    // The surer a kind of place is, the earlier it may claim its lines.
    placer.place_whole_in_order();
    let mut changed = placer.unplaced();
    changed.retain(|&table| placer.free_whole_place(table).is_none());
    placer.place_partial(changed, Position::InTurn);
    placer.place_whole_anywhere();
    placer.place_partial(placer.unplaced(), Position::Anywhere);
    placer.places
}

/// Where a table may be placed.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// Right after the last placed table that the manual has before it.
    InTurn,
    Anywhere,
}

/// Its lists have one item for each printing, and a `table` is an index into them.
struct Placer<'a> {
    tracer: &'a Tracer<'a>,
    fitter: Fitter<'a>,
    printings: &'a [Printing],
    /// Every place where the printing stands whole.
    whole_places: Vec<Vec<Place>>,
    /// The one that it has been given.
    places: Vec<Option<Place>>,
}

impl Placer<'_> {
    fn unplaced(&self) -> Vec<usize> {
        (0..self.places.len()).filter(|&table| self.places[table].is_none()).collect()
    }

    fn is_free(&self, lines: &Range<LineId>) -> bool {
        self.places.iter().flatten().all(|place| place.lines.end <= lines.start || lines.end <= place.lines.start)
    }

    fn free_whole_place(&self, table: usize) -> Option<&Place> {
        self.whole_places[table].iter().find(|place| self.is_free(&place.lines))
    }

    /// The runs of lines before, between and after the places given so far. Some are empty.
    fn free_runs(&self) -> Vec<Range<LineId>> {
        let mut given: Vec<_> = self.places.iter().flatten().map(|place| &place.lines).collect();
        given.sort_by_key(|lines| lines.start);
        let mut runs = Vec::new();
        let mut start = 0;
        for lines in given {
            runs.push(start..lines.start);
            start = lines.end;
        }
        runs.push(start..self.tracer.document.lines.len());
        runs
    }

    /// Places those whole tables that together have the most rows and keep the manual's order.
    fn place_whole_in_order(&mut self) {
        let mut candidates = Vec::new();
        for (table, places) in self.whole_places.iter().enumerate() {
            for place in places {
                let score = place.hits.len() as f32 + LENGTH_BONUS * (place.lines.len() as f32).ln();
                candidates.push(Candidate { index: table, lines: place.lines.clone(), score, place });
            }
        }
        for chosen in chain::best(candidates, LINE_COST).candidates {
            self.places[chosen.index] = Some(Place { is_in_order: true, ..chosen.place.clone() });
        }
    }

    fn place_whole_anywhere(&mut self) {
        for table in self.unplaced() {
            self.places[table] = self.free_whole_place(table).cloned();
        }
    }

    /// Places these tables where they fit in part, the best fit first. One that loses its lines to another is sought
    /// again.
    fn place_partial(&mut self, tables: Vec<usize>, position: Position) {
        let mut waiting: Vec<_> = tables.into_iter().filter_map(|table| self.best_partial(table, position)).collect();
        while let Some(best) = chain::position_of_highest(waiting.iter().map(|candidate| candidate.score)) {
            let candidate = waiting.remove(best);
            if self.is_free(&candidate.lines) {
                self.places[candidate.index] = Some(candidate.place);
            } else if let Some(next_best) = self.best_partial(candidate.index, position) {
                waiting.push(next_best);
            }
        }
    }

    /// The table's best fit in the free lines, if it is in an allowed position.
    fn best_partial(&self, table: usize, position: Position) -> Option<Candidate<Place>> {
        let printing = self.printings[table];
        let rows = self.tracer.rows(printing);
        let last_placed_before = self.places[..table].iter().flatten().next_back();
        let start_of_turn = last_placed_before.map_or(0, |place| place.lines.end);

        let mut candidates = Vec::new();
        for run in self.free_runs() {
            let is_in_turn = run.start == start_of_turn;
            let has_exact_row = rows.iter().any(|traces| !traces_on(traces, &run).is_empty());
            if !is_in_turn && !has_exact_row {
                continue;
            }
            let Some(PartialFit { mut place, mut score }) = self.fitter.partial(printing, &rows, &run) else {
                continue;
            };
            if is_in_turn {
                place.is_in_order = true;
                score += IN_TURN_BONUS;
            }
            if score > MIN_PARTIAL_SCORE {
                candidates.push(Candidate { index: table, lines: place.lines.clone(), score, place });
            }
        }
        let best = candidates.into_iter().max_by(|one, other| one.score.total_cmp(&other.score))?;
        let is_allowed = position == Position::Anywhere || best.place.is_in_order;
        is_allowed.then_some(best)
    }
}
