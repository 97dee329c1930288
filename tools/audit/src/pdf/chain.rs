//! The best choice of places for things that must keep their order: the rows of a table, or the tables of a text.

use std::ops::Range;

use super::word::LineId;

/// One place where a thing may stand.
pub struct Candidate<T> {
    /// Which thing it is a place for, by their order.
    pub index: usize,
    pub lines: Range<LineId>,
    pub score: f32,
    pub place: T,
}

/// Candidates that rise in both `index` and `lines`.
pub struct Chain<T> {
    pub candidates: Vec<Candidate<T>>,
    /// The sum of their scores, less the cost of the lines between them.
    pub score: f32,
}

/// The best chain that ends in some candidate.
struct Ending {
    score: f32,
    /// The position of the candidate before it.
    previous: Option<usize>,
}

/// The chain with the highest score. The candidates must come in the order of `index`.
pub fn best<T>(candidates: Vec<Candidate<T>>, cost_per_line: f32) -> Chain<T> {
    let mut endings: Vec<Ending> = Vec::new();
    for candidate in &candidates {
        let mut best = Ending { score: 0.0, previous: None };
        for (position, (earlier, ending)) in candidates.iter().zip(&endings).enumerate() {
            if earlier.index >= candidate.index || earlier.lines.end > candidate.lines.start {
                continue;
            }
            let lines_between = candidate.lines.start - earlier.lines.end;
            let score = ending.score - cost_per_line * lines_between as f32;
            if score > best.score {
                best = Ending { score, previous: Some(position) };
            }
        }
        best.score += candidate.score;
        endings.push(best);
    }

    let last = position_of_highest(endings.iter().map(|ending| ending.score));
    let positions: Vec<_> = std::iter::successors(last, |&position| endings[position].previous).collect();
    let chosen = candidates.into_iter().enumerate().filter(|(position, _)| positions.contains(position));
    Chain {
        candidates: chosen.map(|(_, candidate)| candidate).collect(),
        score: last.map_or(0.0, |last| endings[last].score),
    }
}

/// Of equal scores the first counts.
pub fn position_of_highest(scores: impl Iterator<Item = f32>) -> Option<usize> {
    let (position, _) = scores.enumerate().min_by(|(_, one), (_, other)| other.total_cmp(one))?;
    Some(position)
}
