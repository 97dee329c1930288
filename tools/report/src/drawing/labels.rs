//! Puts labels beside what they name, clear of each other.

use maud::{Markup, html};

use super::svg::{Spot, tenths};

pub const LETTER_WIDTH: f32 = 7.5;
const LINE_HEIGHT: f32 = 13.0;
/// From the top of a line to its baseline.
const BASELINE: f32 = 10.0;
/// From a point to its label, in the order tried. Beyond the nearest, a line leads there.
const GAPS: [f32; 4] = [NEAREST_GAP, 24.0, 40.0, 60.0];
const NEAREST_GAP: f32 = 11.0;
/// In the order tried: below, above, to each side, and the diagonals.
const DIRECTIONS: [Direction; 8] = [
    Direction { x: 0.0, y: 1.0 },
    Direction { x: 0.0, y: -1.0 },
    Direction { x: 1.0, y: 0.0 },
    Direction { x: -1.0, y: 0.0 },
    Direction { x: 1.0, y: 1.0 },
    Direction { x: -1.0, y: 1.0 },
    Direction { x: 1.0, y: -1.0 },
    Direction { x: -1.0, y: -1.0 },
];

#[derive(Clone, Copy)]
struct Direction {
    x: f32,
    y: f32,
}

/// A rectangle in the drawing.
#[derive(Clone, Copy)]
struct Patch {
    centre: Spot,
    half_width: f32,
    half_height: f32,
}

impl Patch {
    fn square(centre: Spot, half_side: f32) -> Self {
        Self { centre, half_width: half_side, half_height: half_side }
    }

    /// The area that both cover.
    fn overlap(&self, other: &Self) -> f32 {
        let left = (self.centre.x - self.half_width).max(other.centre.x - other.half_width);
        let right = (self.centre.x + self.half_width).min(other.centre.x + other.half_width);
        let top = (self.centre.y - self.half_height).max(other.centre.y - other.half_height);
        let bottom = (self.centre.y + self.half_height).min(other.centre.y + other.half_height);
        (right - left).max(0.0) * (bottom - top).max(0.0)
    }
}

/// A place that a label could take.
struct Candidate {
    direction: Direction,
    /// From the point to the label, along each axis that `direction` has.
    reach: f32,
    patch: Patch,
}

/// How bad a place is, as areas. The first field counts before the second.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Crowding {
    /// Outside the frame, or on something else.
    hidden: u32,
    near_other_points: u32,
}

/// A drawing's area, and what is taken of it.
pub struct Labels {
    frame: Patch,
    taken: Vec<Patch>,
    /// A label this near another point could be taken for that one's.
    near_points: Vec<Patch>,
}

impl Labels {
    pub fn within(top_left: Spot, bottom_right: Spot) -> Self {
        let centre = Spot { x: (top_left.x + bottom_right.x) / 2.0, y: (top_left.y + bottom_right.y) / 2.0 };
        let frame = Patch { centre, half_width: bottom_right.x - centre.x, half_height: bottom_right.y - centre.y };
        Self { frame, taken: Vec::new(), near_points: Vec::new() }
    }

    /// Keeps labels off the square that reaches so far from `centre`.
    pub fn avoid(&mut self, centre: Spot, reach: f32) {
        self.taken.push(Patch::square(centre, reach));
    }

    /// The same for a point that will get a label.
    pub fn add_point(&mut self, centre: Spot, reach: f32) {
        self.avoid(centre, reach);
        self.near_points.push(Patch::square(centre, reach + NEAREST_GAP + 4.0));
    }

    /// `lines` at the nearest free place round `point`, or else where they cover least.
    pub fn put(&mut self, point: Spot, lines: &[String]) -> Markup {
        let best = candidates(point, lines).into_iter().min_by_key(|candidate| self.crowding(point, &candidate.patch));
        let Some(Candidate { direction, reach, patch }) = best else { return html! {} };
        self.taken.push(patch);
        let top = patch.centre.y - patch.half_height;
        html! {
            @if reach > NEAREST_GAP {
                @let leader = format!("l{} {}", tenths(direction.x * reach), tenths(direction.y * reach));
                path.thin d={ "M" (point.x) " " (point.y) (leader) } {}
            }
            @for (index, line) in lines.iter().enumerate() {
                @let baseline = top + LINE_HEIGHT * index as f32 + BASELINE;
                text.label x=(tenths(patch.centre.x)) y=(tenths(baseline)) { (line) }
            }
        }
    }

    fn crowding(&self, point: Spot, label: &Patch) -> Crowding {
        let outside = label.overlap(label) - label.overlap(&self.frame);
        let on_taken: f32 = self.taken.iter().map(|taken| taken.overlap(label)).sum();
        let other_points = self.near_points.iter().filter(|near| near.centre != point);
        let near_other_points: f32 = other_points.map(|near| near.overlap(label)).sum();
        Crowding { hidden: (outside + on_taken) as u32, near_other_points: near_other_points as u32 }
    }
}

/// The places round `point` for a label of `lines`, nearest first.
fn candidates(point: Spot, lines: &[String]) -> Vec<Candidate> {
    let letters = lines.iter().map(|line| line.chars().count()).max().unwrap_or(0);
    let half_width = LETTER_WIDTH * letters as f32 / 2.0;
    let half_height = LINE_HEIGHT * lines.len() as f32 / 2.0;
    let mut candidates = Vec::new();
    for gap in GAPS {
        for direction in DIRECTIONS {
            let reach = gap / direction.x.hypot(direction.y);
            let x = point.x + direction.x * (reach + half_width);
            let y = point.y + direction.y * (reach + half_height);
            let patch = Patch { centre: Spot { x, y }, half_width, half_height };
            candidates.push(Candidate { direction, reach, patch });
        }
    }
    candidates
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_of_crowded_points_do_not_overlap() {
        let mut labels = Labels::within(Spot { x: 0.0, y: 0.0 }, Spot { x: 300.0, y: 300.0 });
        let mut points = Vec::new();
        for y in [100.0, 145.0, 190.0] {
            points.extend([100.0, 145.0, 190.0].map(|x| Spot { x, y }));
        }
        for &point in &points {
            labels.add_point(point, 9.0);
        }
        for &point in &points {
            labels.put(point, &["N 123.4".to_owned(), "V 12.3".to_owned()]);
        }
        assert_eq!(labels.taken.len(), 18);
        for (index, patch) in labels.taken.iter().enumerate() {
            assert!(labels.taken[..index].iter().all(|other| other.overlap(patch) < 1.0), "patch {index}");
        }
    }
}
