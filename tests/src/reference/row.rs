//! The rows of anchors at one edge, and the shear that each anchor of a row carries.

use anchors::Side;

use super::{
    case::Case,
    geometry::{Vector, least},
};

/// An anchor as seen from the edge.
#[derive(Clone, Copy)]
pub struct AtEdge {
    pub index: usize,
    pub at: Vector,
    /// From the edge.
    pub distance: f64,
    /// Its coordinate along the edge.
    pub station: f64,
    /// The part of its shear toward the edge. A part that points away is dropped.
    pub toward: f64,
    pub along: f64,
    /// The moment of overhanging anchors behind that stays with it, positive toward higher stations.
    pub overhang_moment: f64,
}

pub struct Row {
    pub c_1: f64,
    /// In the order of their stations, with what the anchors behind hand them toward the edge.
    pub front: Vec<AtEdge>,
    pub behind: Vec<AtEdge>,
    /// What each anchor in front takes over along the edge.
    pub extra_along: f64,
}

/// Each anchor with its own shear.
pub fn seen_from(case: &Case, side: Side) -> Vec<AtEdge> {
    let outward = Vector::toward(side);
    let mut anchors = Vec::new();
    for anchor in &case.anchors {
        let shear = case.shear_at_edge(anchor, side);
        anchors.push(AtEdge {
            index: anchor.index,
            at: anchor.at,
            distance: case.member.distance(&[anchor.at], side),
            station: anchor.at.dot(outward.turned()),
            toward: shear.dot(outward).max(0.0),
            along: shear.dot(outward.turned()),
            overhang_moment: 0.0,
        });
    }
    anchors
}

/// The front row, and then the rows of any anchors that are neither in it nor behind it.
pub fn rows(case: &Case, side: Side) -> Vec<Row> {
    let mut remaining = seen_from(case, side);
    let mean_along = remaining.iter().map(|anchor| anchor.along).sum::<f64>() / remaining.len() as f64;
    let mut rows = Vec::new();
    while !remaining.is_empty() {
        let mut row = Row::take_from(&mut remaining);
        row.hand_forward();
        if !row.shares_shear_along() {
            row.extra_along = mean_along * row.behind.len() as f64 / row.front.len() as f64;
        }
        rows.push(row);
    }
    rows
}

/// Whether no more than two anchors of a row at `c_1` bear together.
pub fn clearance_counts(case: &Case, c_1: f64) -> bool {
    !case.fastening.filled_clearance && c_1 < f64::max(10.0 * case.figures.h_ef, 60.0 * case.figures.d)
}

impl Row {
    /// Removes the front row and the anchors behind it from `anchors`.
    fn take_from(anchors: &mut Vec<AtEdge>) -> Self {
        let c_1 = least(anchors.iter().map(|anchor| anchor.distance));
        let tolerance = f64::max(10.0, c_1 / 10.0);
        let is_in_front = |anchor: &AtEdge| {
            let hides_it = |other: &AtEdge| anchor.distance - other.distance > (anchor.station - other.station).abs();
            anchor.distance - c_1 <= tolerance && !anchors.iter().any(hides_it)
        };
        let (mut front, others): (Vec<AtEdge>, Vec<AtEdge>) = anchors.iter().copied().partition(is_in_front);
        front.sort_by(|one, other| one.station.total_cmp(&other.station));

        let is_behind = |anchor: &AtEdge| {
            let reach = 1.5 * anchor.distance + 1.5 * c_1;
            front.iter().any(|leader| (anchor.station - leader.station).abs() <= reach)
        };
        let (behind, rest) = others.into_iter().partition(is_behind);
        *anchors = rest;
        Self { c_1, front, behind, extra_along: 0.0 }
    }

    /// Hands to the front what the anchors behind carry toward the edge.
    fn hand_forward(&mut self) {
        let last = self.front.len() - 1;
        let mut overhang_moment = 0.0;
        for anchor in &self.behind {
            let next = self.front.partition_point(|leader| leader.station < anchor.station);
            if next == 0 || next > last {
                let end = &mut self.front[next.min(last)];
                end.toward += anchor.toward;
                overhang_moment += anchor.toward * (anchor.station - end.station);
            } else {
                let start = self.front[next - 1].station;
                let share_of_next = (anchor.station - start) / (self.front[next].station - start);
                self.front[next].toward += share_of_next * anchor.toward;
                self.front[next - 1].toward += (1.0 - share_of_next) * anchor.toward;
            }
        }
        let end = if overhang_moment > 0.0 { last } else { 0 };
        self.front[end].overhang_moment = overhang_moment;
    }

    /// Whether each anchor keeps its own shear along the edge.
    pub fn shares_shear_along(&self) -> bool {
        let s_1 = least(self.behind.iter().map(|anchor| anchor.distance - self.c_1));
        s_1 >= self.c_1 || self.c_1 >= 150.0
    }

    /// The runs of neighbours that are at most 3 c_1 apart.
    pub fn groups(&self) -> Vec<&[AtEdge]> {
        self.front.chunk_by(|one, next| next.station - one.station <= 3.0 * self.c_1).collect()
    }
}
