//! The best choice of things that must keep their order.

use std::ops::Range;

/// One place where the `nth` thing may stand.
pub struct Candidate<T> {
    pub nth: usize,
    pub lines: Range<usize>,
    pub score: f32,
    pub what: T,
}

/// The candidates with the highest total that rise in both `nth` and `lines`, and that total. Each line between two of them
/// costs `gap`. The candidates must come in the order of `nth`.
pub fn best<T>(candidates: Vec<Candidate<T>>, gap: f32) -> (Vec<Candidate<T>>, f32) {
    let mut totals: Vec<(f32, Option<usize>)> = Vec::new();
    for candidate in &candidates {
        let before = candidates.iter().zip(&totals).enumerate();
        let before =
            before.filter(|(_, (other, _))| other.nth < candidate.nth && other.lines.end <= candidate.lines.start);
        let links = before
            .map(|(at, (other, total))| (total.0 - gap * (candidate.lines.start - other.lines.end) as f32, Some(at)));
        let (total, previous) = links.fold((0.0, None), |best, link| if link.0 > best.0 { link } else { best });
        totals.push((total + candidate.score, previous));
    }
    let last = (0..totals.len()).rev().max_by(|&a, &b| totals[a].0.total_cmp(&totals[b].0));
    let chosen: Vec<_> = std::iter::successors(last, |&at| totals[at].1).collect();
    let candidates = candidates.into_iter().enumerate().filter(|(at, _)| chosen.contains(at));
    (candidates.map(|(_, candidate)| candidate).collect(), last.map_or(0.0, |last| totals[last].0))
}
