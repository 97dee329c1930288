//! Which anchors act together, and how they are spaced.

use super::{
    case::Loaded,
    geometry::{Vector, greatest, least},
};

/// The groups of anchors whose squares of side `s_cr` overlap or touch.
pub fn joined(anchors: &[Loaded], s_cr: f64) -> Vec<Vec<Loaded>> {
    let mut groups: Vec<Vec<Loaded>> = Vec::new();
    for &anchor in anchors {
        let touches = |other: &Loaded| (other.at - anchor.at).longer_part() <= s_cr;
        let (touched, apart): (Vec<_>, Vec<_>) = groups.into_iter().partition(|group| group.iter().any(touches));
        let mut merged = touched.concat();
        merged.push(anchor);
        groups = apart;
        groups.push(merged);
    }
    groups
}

/// Each set of anchors that is checked: the groups, and each anchor alone.
pub fn checked_sets(anchors: &[Loaded], s_cr: f64) -> Vec<Vec<Loaded>> {
    let mut sets = joined(anchors, s_cr);
    sets.extend(anchors.iter().map(|&anchor| vec![anchor]));
    sets
}

/// The longest step that is needed to reach every place from a neighbour. Zero for one place.
pub fn longest_step(places: &[Vector]) -> f64 {
    let mut reached = vec![places[0]];
    let mut remaining = places[1..].to_vec();
    let mut steps = Vec::new();
    while !remaining.is_empty() {
        let step_to = |place: &Vector| least(reached.iter().map(|&from| (*place - from).length()));
        remaining.sort_by(|one, other| step_to(one).total_cmp(&step_to(other)));
        let nearest = remaining.remove(0);
        steps.push(step_to(&nearest));
        reached.push(nearest);
    }
    greatest(steps)
}
