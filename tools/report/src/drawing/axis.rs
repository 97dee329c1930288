//! Where lengths along x or y fall in the plan.
//!
//! A plan is true to scale where it can be. A stretch too short for its dimension is drawn longer,
//! and the way to a far edge shorter, so what lies between two stations stays between them.

use super::tenths;

/// The shortest stretch: from an anchor to an edge, which holds a dimension; beside a plate's rim;
/// and between anchors, which have labels.
const SHORTEST: f32 = 26.0;
const AT_RIM: f32 = 13.0;
const BETWEEN_ANCHORS: f32 = 72.0;
/// The longest way to an edge, and the concrete shown where there is none.
const TO_EDGE: f32 = 100.0;
const OPEN: f32 = 30.0;
/// Stations closer than this, in mm, are one.
const SAME: f32 = 0.05;

/// What lies along one axis, in mm.
pub struct Axis {
    /// The anchors, the plate's rims and the edges, rising.
    stations: Vec<f32>,
    /// The least and the most that each stretch between them may be drawn.
    limits: Vec<(f32, f32)>,
    /// The member's two edges, infinite where it has none.
    edges: [f32; 2],
    room: f32,
}

/// An axis at one scale.
pub struct Scaled {
    /// Each station in mm, and in the drawing.
    stations: Vec<(f32, f32)>,
    /// Where the concrete starts and ends in the drawing.
    pub concrete: [f32; 2],
    pub is_true: bool,
}

fn margins(edges: [f32; 2]) -> [f32; 2] {
    edges.map(|edge| if edge.is_finite() { 0.0 } else { OPEN })
}

impl Axis {
    pub fn new(anchors: &[f32], rims: Option<[f32; 2]>, edges: [f32; 2], room: f32) -> Self {
        let core: Vec<_> = anchors.iter().copied().chain(rims.into_iter().flatten()).collect();
        let stations = rising(core.iter().copied().chain(edges));
        let is_among = |all: &[f32], from: f32, to: f32| {
            all.iter().any(|&at| at < from + SAME) && all.iter().any(|&at| at > to - SAME)
        };
        let stretches = || stations.windows(2).map(|pair| (pair[0], pair[1]));
        let inner = stretches().filter(|&(from, to)| is_among(anchors, from, to)).count() as f32;
        let shortest = if rims.is_some() { AT_RIM } else { SHORTEST };
        let spare = room - margins(edges).iter().sum::<f32>() - shortest * (stretches().count() as f32 - inner);
        let limits = stretches().map(|(from, to)| match () {
            () if is_among(anchors, from, to) => (BETWEEN_ANCHORS.min(0.8 * spare / inner), f32::INFINITY),
            () if is_among(&core, from, to) => (shortest, f32::INFINITY),
            () => (shortest, TO_EDGE),
        });
        Self { limits: limits.collect(), stations, edges, room }
    }

    fn drawn(&self, scale: f32) -> impl Iterator<Item = f32> {
        let lengths = self.stations.windows(2).map(move |pair| scale * (pair[1] - pair[0]));
        lengths.zip(&self.limits).map(|(length, &(least, most))| length.clamp(least, most))
    }

    fn extent(&self, scale: f32) -> f32 {
        self.drawn(scale).chain(margins(self.edges)).sum()
    }

    pub fn fits(&self, scale: f32) -> bool {
        self.extent(scale) <= self.room + 0.5
    }

    /// Centred on `middle`. `direction` is -1 for y, which runs downward in the drawing.
    pub fn at_scale(&self, scale: f32, middle: f32, direction: f32) -> Scaled {
        let (start, margins) = (middle - direction * self.extent(scale) / 2.0, margins(self.edges));
        let places = [margins[0]].into_iter().chain(self.drawn(scale)).scan(start, |at, length| {
            *at += direction * length;
            Some(tenths(*at))
        });
        let is_true = |(drawn, pair): (f32, &[f32])| (drawn - scale * (pair[1] - pair[0])).abs() < 1.0;
        let mut scaled = Scaled {
            stations: self.stations.iter().copied().zip(places).collect(),
            concrete: [tenths(start), tenths(start + direction * self.extent(scale))],
            is_true: self.drawn(scale).zip(self.stations.windows(2)).all(is_true),
        };
        // A plate may overhang an edge, which is then not the outermost station.
        for (end, edge) in self.edges.into_iter().enumerate().filter(|(_, edge)| edge.is_finite()) {
            scaled.concrete[end] = scaled.place(edge);
        }
        scaled
    }
}

impl Scaled {
    /// Where `mm` is drawn.
    pub fn place(&self, mm: f32) -> f32 {
        let next = self.stations.iter().position(|&(at, _)| at >= mm).unwrap_or(self.stations.len() - 1);
        let ((from, start), (to, end)) = (self.stations[next.saturating_sub(1)], self.stations[next]);
        if to > from { tenths(start + (end - start) * (mm - from) / (to - from)) } else { end }
    }

    /// Where the lowest station is drawn.
    pub fn first(&self) -> f32 {
        self.stations[0].1
    }

    /// A chain of dimensions through `places`: each link's ends in the drawing, and its length in mm.
    pub fn chain(&self, places: impl IntoIterator<Item = f32>) -> Vec<(f32, f32, f32)> {
        let link = |pair: &[f32]| (self.place(pair[0]), self.place(pair[1]), tenths(pair[1] - pair[0]));
        rising(places).windows(2).map(link).collect()
    }
}

/// The finite ones of `places`, each once.
fn rising(places: impl IntoIterator<Item = f32>) -> Vec<f32> {
    let mut places: Vec<_> = places.into_iter().filter(|at| at.is_finite()).collect();
    places.sort_by(f32::total_cmp);
    places.dedup_by(|a, b| (*a - *b).abs() < SAME);
    places
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_far_edge_comes_nearer_and_a_narrow_rim_widens() {
        let axis = Axis::new(&[-95.0, 95.0], Some([-100.0, 100.0]), [f32::NEG_INFINITY, 90_000.0], 400.0);
        // 30 of open concrete, 13 for each rim of 5 mm, 190 between the anchors and 100 to the edge: 346.
        let scaled = axis.at_scale(1.0, 173.0, 1.0);
        assert_eq!([-100.0, -95.0, 0.0, 100.0].map(|mm| scaled.place(mm)), [30.0, 43.0, 138.0, 246.0]);
        assert_eq!((scaled.concrete, scaled.is_true), ([0.0, 346.0], false));
        assert_eq!(scaled.chain([90_000.0, 95.0]), [(233.0, 346.0, 89_905.0)]);
        // (400 - 156) / 190 = 1.284
        assert!(axis.fits(1.28) && !axis.fits(1.29));
    }

    #[test]
    fn nine_scattered_anchors_fit_with_a_plate_and_edges() {
        let anchors = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 900.0];
        assert!(Axis::new(&anchors, Some([-999.0, 999.0]), [-5000.0, 5000.0], 280.0).fits(0.0));
    }
}
