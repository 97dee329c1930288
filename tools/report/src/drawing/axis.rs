//! Where lengths along x or y fall in the plan.
//!
//! The anchors, the plate's rims and the edges are an axis's stations, and between each two lies a stretch.
//! A plan is true to scale where it can be. A stretch too short for its dimension is drawn longer,
//! and the way to a far edge shorter, so what lies between two stations stays between them.

use super::svg::tenths;

/// The least that a stretch is drawn without a plate: it must hold a dimension.
const LEAST_WITHOUT_PLATE: f32 = 26.0;
/// The same with a plate, whose rims add stations.
const LEAST_WITH_PLATE: f32 = 13.0;
/// The same between anchors, which have labels.
const LEAST_BETWEEN_ANCHORS: f32 = 72.0;
/// The most that the way to an edge is drawn.
const MOST_TO_EDGE: f32 = 100.0;
/// The concrete that is drawn on a side without an edge.
const OPEN_MARGIN: f32 = 30.0;
/// Stations closer than this, in mm, are one.
const SAME_STATION: f32 = 0.05;

/// The two ends of something along an axis. `low` is the end toward -x or -y.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Ends {
    pub low: f32,
    pub high: f32,
}

/// Which way an axis runs in the drawing.
#[derive(Clone, Copy)]
pub enum Direction {
    Rightward,
    Upward,
}

/// What lies along one axis.
pub struct Axis {
    /// In mm, rising.
    stations: Vec<f32>,
    stretches: Vec<Stretch>,
    /// The member's edges in mm, infinite where it has none.
    edges: Ends,
    /// The length that the drawing has for the axis.
    room: f32,
}

struct Stretch {
    mm: f32,
    least_drawn: f32,
    most_drawn: f32,
}

impl Stretch {
    fn drawn(&self, scale: f32) -> f32 {
        (scale * self.mm).clamp(self.least_drawn, self.most_drawn)
    }

    fn is_to_scale(&self, scale: f32) -> bool {
        (self.drawn(scale) - scale * self.mm).abs() < 1.0
    }
}

impl Axis {
    pub fn new(anchors: &[f32], rims: Option<Ends>, edges: Ends, room: f32) -> Self {
        let mut fixture = anchors.to_vec();
        if let Some(rims) = rims {
            fixture.extend([rims.low, rims.high]);
        }
        let stations = rising(fixture.iter().copied().chain([edges.low, edges.high]));
        let gaps = gaps(&stations);

        // The stretches between anchors share most of the room that the others leave.
        let least = if rims.is_some() { LEAST_WITH_PLATE } else { LEAST_WITHOUT_PLATE };
        let inner_count = gaps.iter().filter(|gap| lies_among(**gap, anchors)).count() as f32;
        let outer_count = gaps.len() as f32 - inner_count;
        let spare_room = room - (margin(edges.low) + margin(edges.high)) - least * outer_count;
        let least_between_anchors = LEAST_BETWEEN_ANCHORS.min(0.8 * spare_room / inner_count);

        let mut stretches = Vec::new();
        for gap in gaps {
            stretches.push(Stretch {
                mm: gap.high - gap.low,
                least_drawn: if lies_among(gap, anchors) { least_between_anchors } else { least },
                most_drawn: if lies_among(gap, &fixture) { f32::INFINITY } else { MOST_TO_EDGE },
            });
        }
        Self { stations, stretches, edges, room }
    }

    /// The whole length in the drawing.
    fn extent(&self, scale: f32) -> f32 {
        let stretches: f32 = self.stretches.iter().map(|stretch| stretch.drawn(scale)).sum();
        stretches + margin(self.edges.low) + margin(self.edges.high)
    }

    pub fn fits(&self, scale: f32) -> bool {
        self.extent(scale) <= self.room + 0.5
    }

    /// The axis as drawn, centred on `middle`.
    pub fn at_scale(&self, scale: f32, middle: f32, direction: Direction) -> Scaled {
        let sign = match direction {
            Direction::Rightward => 1.0,
            Direction::Upward => -1.0,
        };
        let start = middle - sign * self.extent(scale) / 2.0;
        let mut drawn = start + sign * margin(self.edges.low);
        let mut stations = Vec::new();
        for (index, &mm) in self.stations.iter().enumerate() {
            stations.push(Station { mm, drawn: tenths(drawn) });
            if let Some(stretch) = self.stretches.get(index) {
                drawn += sign * stretch.drawn(scale);
            }
        }
        let mut scaled = Scaled {
            stations,
            concrete: Ends { low: tenths(start), high: tenths(start + sign * self.extent(scale)) },
            is_to_scale: self.stretches.iter().all(|stretch| stretch.is_to_scale(scale)),
        };
        // A plate may overhang an edge, which is then not the outermost station.
        if self.edges.low.is_finite() {
            scaled.concrete.low = scaled.place(self.edges.low);
        }
        if self.edges.high.is_finite() {
            scaled.concrete.high = scaled.place(self.edges.high);
        }
        scaled
    }
}

/// An axis at one scale.
pub struct Scaled {
    stations: Vec<Station>,
    /// Where the concrete's ends are drawn.
    pub concrete: Ends,
    pub is_to_scale: bool,
}

struct Station {
    mm: f32,
    drawn: f32,
}

/// One link of a chain of dimensions.
#[derive(Debug, PartialEq)]
pub struct Dimension {
    pub drawn: Ends,
    pub mm: f32,
}

impl Scaled {
    /// Where `mm` is drawn.
    pub fn place(&self, mm: f32) -> f32 {
        let next = self.stations.iter().position(|station| station.mm >= mm).unwrap_or(self.stations.len() - 1);
        let before = &self.stations[next.saturating_sub(1)];
        let after = &self.stations[next];
        if after.mm > before.mm {
            tenths(before.drawn + (after.drawn - before.drawn) * (mm - before.mm) / (after.mm - before.mm))
        } else {
            after.drawn
        }
    }

    /// Where the lowest station is drawn.
    pub fn lowest_station(&self) -> f32 {
        self.stations[0].drawn
    }

    /// A chain of dimensions through `places`, which are in mm.
    pub fn chain(&self, places: impl IntoIterator<Item = f32>) -> Vec<Dimension> {
        let dimension = |gap: Ends| Dimension {
            drawn: Ends { low: self.place(gap.low), high: self.place(gap.high) },
            mm: tenths(gap.high - gap.low),
        };
        gaps(&rising(places)).into_iter().map(dimension).collect()
    }
}

/// The concrete that is drawn beyond the outermost station on the side of `edge`.
fn margin(edge: f32) -> f32 {
    if edge.is_finite() { 0.0 } else { OPEN_MARGIN }
}

/// Whether `places` has one at or beyond each end of `gap`.
fn lies_among(gap: Ends, places: &[f32]) -> bool {
    places.iter().any(|&place| place < gap.low + SAME_STATION)
        && places.iter().any(|&place| place > gap.high - SAME_STATION)
}

/// The gaps between neighbours.
fn gaps(rising: &[f32]) -> Vec<Ends> {
    rising.windows(2).map(|pair| Ends { low: pair[0], high: pair[1] }).collect()
}

/// The finite ones of `places`, each once.
fn rising(places: impl IntoIterator<Item = f32>) -> Vec<f32> {
    let mut places: Vec<_> = places.into_iter().filter(|place| place.is_finite()).collect();
    places.sort_by(f32::total_cmp);
    places.dedup_by(|later, earlier| (*later - *earlier).abs() < SAME_STATION);
    places
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_far_edge_comes_nearer_and_a_narrow_rim_widens() {
        let rims = Ends { low: -100.0, high: 100.0 };
        let edges = Ends { low: f32::NEG_INFINITY, high: 90_000.0 };
        let axis = Axis::new(&[-95.0, 95.0], Some(rims), edges, 400.0);
        // 30 of open concrete, 13 for each rim of 5 mm, 190 between the anchors and 100 to the edge: 346.
        let scaled = axis.at_scale(1.0, 173.0, Direction::Rightward);
        assert_eq!([-100.0, -95.0, 0.0, 100.0].map(|mm| scaled.place(mm)), [30.0, 43.0, 138.0, 246.0]);
        assert_eq!(scaled.concrete, Ends { low: 0.0, high: 346.0 });
        assert!(!scaled.is_to_scale);
        let to_edge = Dimension { drawn: Ends { low: 233.0, high: 346.0 }, mm: 89_905.0 };
        assert_eq!(scaled.chain([90_000.0, 95.0]), [to_edge]);
        // (400 - 156) / 190 = 1.284
        assert!(axis.fits(1.28) && !axis.fits(1.29));
    }

    #[test]
    fn nine_scattered_anchors_fit_with_a_plate_and_edges() {
        let anchors = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 900.0];
        let rims = Ends { low: -999.0, high: 999.0 };
        let edges = Ends { low: -5000.0, high: 5000.0 };
        assert!(Axis::new(&anchors, Some(rims), edges, 280.0).fits(0.0));
    }
}
