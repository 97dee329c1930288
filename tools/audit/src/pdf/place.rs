//! Gives each printing of a table lines of its own, so that no twin can stand in for it.

use std::{ops::Range, rc::Rc};

use anchors::tables::Printing;

use super::{
    chain::{self, Candidate},
    document::Document,
    leftovers::{Leftovers, Taken},
    likeness::Likeness,
    pattern,
    trace::{Trace, Tracer, Traces},
};

/// How many lines may part two rows of a table: wrapped cells, a formula, a page's foot and head.
const MAX_GAP: usize = 60;
/// How many places are weighed for one table, or for one row.
const MAX_CANDIDATES: usize = 30;
/// What each further line costs a changed table, where a row scores about 1.5.
const LINE_COST: f32 = 0.075;

#[derive(Clone)]
pub enum Hit {
    Exact(Rc<Trace>),
    /// Lines that are like the row.
    Near(Range<usize>),
    Missing,
}

/// Where a printing stands.
#[derive(Clone)]
pub struct Place {
    /// One for each row.
    pub hits: Vec<Hit>,
    pub lines: Range<usize>,
    pub taken: Taken,
    pub is_in_order: bool,
}

impl Place {
    fn new(document: &Document, hits: Vec<Hit>) -> Option<Self> {
        let (mut taken, mut lines) = (Taken::new(), Vec::new());
        for hit in &hits {
            match hit {
                Hit::Exact(trace) => taken.extend(trace.words()),
                Hit::Near(near) => lines.extend(near.clone()),
                Hit::Missing => {}
            }
        }
        lines.extend(taken.iter().map(|&word| document.words[word].line));
        Some(Self { hits, lines: *lines.iter().min()?..lines.iter().max()? + 1, taken, is_in_order: false })
    }
}

pub struct Placer<'a> {
    pub tracer: &'a Tracer<'a>,
    pub leftovers: &'a Leftovers<'a>,
    pub printings: &'a [Printing],
}

impl Placer<'_> {
    /// First come as many whole tables as keep the manual's order, then changed tables in their turn, then whole tables
    /// anywhere, and last the rest.
    pub fn places(&self) -> Vec<Option<Place>> {
        let whole: Vec<_> = self.printings.iter().map(|&printing| self.whole(printing)).collect();
        let mut places = vec![None; whole.len()];
        let candidates = whole.iter().enumerate().flat_map(|(nth, places)| {
            // Of two starts the earlier is better, for the other is a repeated head.
            let score = |place: &Place| place.hits.len() as f32 + 0.01 * (place.lines.len() as f32).ln();
            places.iter().map(move |what| Candidate { nth, lines: what.lines.clone(), score: score(what), what })
        });
        for Candidate { nth, what, .. } in chain::best(candidates.collect(), 1e-4).0 {
            places[nth] = Some(Place { is_in_order: true, ..what.clone() });
        }
        let likeness = Likeness::new(self.tracer.document);
        let free_whole =
            |places: &[Option<Place>], nth: usize| whole[nth].iter().find(|place| is_free(places, &place.lines));
        let changed = (0..places.len()).filter(|&nth| places[nth].is_none() && free_whole(&places, nth).is_none());
        let in_turn =
            |nth, places: &[Option<Place>]| self.partial(nth, places, &likeness).filter(|found| found.what.is_in_order);
        settle(changed.collect(), &mut places, in_turn);
        for nth in 0..places.len() {
            if places[nth].is_none() {
                places[nth] = free_whole(&places, nth).cloned();
            }
        }
        let missing = (0..places.len()).filter(|&nth| places[nth].is_none());
        settle(missing.collect(), &mut places, |nth, places| self.partial(nth, places, &likeness));
        places
    }

    /// Each place where all rows follow one another, with nothing else among them.
    fn whole(&self, printing: Printing) -> Vec<Place> {
        let rows = self.tracer.rows(printing);
        let from = |first: &Rc<Trace>| {
            let (mut hits, mut taken, mut lines) = (Vec::new(), Taken::new(), first.line..first.line + 1);
            for traces in &rows {
                let fits = |trace: &&Rc<Trace>| {
                    let is_new = trace.words().all(|word| !taken.contains(&word));
                    is_new
                        && self.leftovers.is_used_up(
                            printing,
                            trace.line,
                            &trace.words().chain(taken.iter().copied()).collect(),
                        )
                };
                let trace = on(traces, &lines).iter().find(fits)?;
                taken.extend(trace.words());
                lines = trace.line + 1..trace.line + MAX_GAP;
                hits.push(Hit::Exact(trace.clone()));
            }
            let place = Place::new(self.tracer.document, hits)?;
            self.leftovers.within(printing, place.lines.clone(), &place.taken).is_empty().then_some(place)
        };
        rows.iter().take(1).flat_map(|traces| traces.iter()).filter_map(from).take(MAX_CANDIDATES).collect()
    }

    /// The best match in the free lines that are its turn, or that hold one of its rows.
    fn partial(&self, nth: usize, places: &[Option<Place>], likeness: &Likeness) -> Option<Candidate<Place>> {
        let (printing, end) = (self.printings[nth], self.tracer.document.lines.len());
        let rows = self.tracer.rows(printing);
        let turn = places[..nth].iter().flatten().next_back().map_or(0, |place| place.lines.end);
        let mut used: Vec<_> =
            places.iter().flatten().map(|place| place.lines.clone()).chain([0..0, end..end]).collect();
        used.sort_by_key(|lines| (lines.start, lines.end));
        let free = used.array_windows().map(|[above, below]| above.end..below.start);
        let is_likely = |free: &Range<usize>| free.start == turn || rows.iter().any(|row| !on(row, free).is_empty());
        let align = |free: Range<usize>| {
            let (hits, score) = self.align(printing, &rows, &free, likeness);
            let what = Place { is_in_order: free.start == turn, ..Place::new(self.tracer.document, hits)? };
            // Twins are told apart by their turn, and after that by the manual's order.
            let score = score + if what.is_in_order { 0.05 } else { 0.0 };
            (score > 0.5).then(|| Candidate { nth, lines: what.lines.clone(), score, what })
        };
        free.filter(is_likely).filter_map(align).max_by(|a, b| a.score.total_cmp(&b.score))
    }

    /// Pairs rows with lines. The score is about the share of rows found, and 1.5 if all are.
    fn align(&self, printing: Printing, rows: &[Traces], free: &Range<usize>, likeness: &Likeness) -> (Vec<Hit>, f32) {
        let mut candidates = Vec::new();
        for (nth, (row, traces)) in printing.rows().zip(rows).enumerate() {
            let is_inside =
                |trace: &&Rc<Trace>| trace.words().all(|word| free.contains(&self.tracer.document.words[word].line));
            let exact = on(traces, free).iter().filter(is_inside).map(|trace| {
                let is_alone = self.leftovers.is_used_up(printing, trace.line, &trace.words().collect());
                (trace.line..trace.line + 1, if is_alone { 1.05 } else { 1.0 }, Hit::Exact(trace.clone()))
            });
            let near = likeness.near(&pattern::fields(row), free.clone());
            let mut all: Vec<_> = exact
                .chain(near.map(|(lines, like)| {
                    // An exact row has only its one line, and its others cost as a gap does.
                    let score = 0.95 * like - LINE_COST * (lines.len() - 1) as f32;
                    (lines.clone(), score, Hit::Near(lines))
                }))
                .collect();
            all.sort_by(|a, b| b.1.total_cmp(&a.1));
            // Finding a row at all counts too, so that two rows with each other's figures stay in their places.
            let best = all.into_iter().take(MAX_CANDIDATES);
            candidates.extend(best.map(|(lines, like, what)| Candidate { nth, lines, score: like + 0.4, what }));
        }
        let (mut hits, (chosen, total)) = (vec![Hit::Missing; rows.len()], chain::best(candidates, LINE_COST));
        chosen.into_iter().for_each(|candidate| hits[candidate.nth] = candidate.what);
        (hits, total / rows.len() as f32)
    }
}

/// Places the `wanted` printings where `search` finds them, the best match first.
fn settle(
    wanted: Vec<usize>,
    places: &mut [Option<Place>],
    search: impl Fn(usize, &[Option<Place>]) -> Option<Candidate<Place>>,
) {
    let mut queue: Vec<_> = wanted.into_iter().filter_map(|nth| search(nth, places)).collect();
    while let Some(best) = (0..queue.len()).rev().max_by(|&a, &b| queue[a].score.total_cmp(&queue[b].score)) {
        let Candidate { nth, lines, what, .. } = queue.remove(best);
        if is_free(places, &lines) {
            places[nth] = Some(what);
        } else {
            queue.extend(search(nth, places));
        }
    }
}

fn on<'a>(traces: &'a Traces, lines: &Range<usize>) -> &'a [Rc<Trace>] {
    let from = |line: usize| traces.partition_point(|trace| trace.line < line);
    &traces[from(lines.start)..from(lines.end)]
}

fn is_free(places: &[Option<Place>], lines: &Range<usize>) -> bool {
    places.iter().flatten().all(|place| place.lines.end <= lines.start || lines.end <= place.lines.start)
}
