//! Puts labels beside what they name, clear of each other.

use maud::{Markup, html};

use super::tenths;

/// The room that a letter and a line take.
pub const LETTER: f32 = 7.5;
const LINE: f32 = 13.0;
/// Below, above, to each side, and the diagonals.
const DIRECTIONS: [[f32; 2]; 8] =
    [[0.0, 1.0], [0.0, -1.0], [1.0, 0.0], [-1.0, 0.0], [1.0, 1.0], [-1.0, 1.0], [1.0, -1.0], [-1.0, -1.0]];
/// From a point to its label. Beyond the first, a line leads there.
const GAPS: [f32; 4] = [11.0, 24.0, 40.0, 60.0];

#[derive(Clone, Copy)]
struct Patch {
    centre: [f32; 2],
    half: [f32; 2],
}

impl Patch {
    fn overlap(&self, other: &Self) -> f32 {
        let along = |axis: usize| {
            let ends = |patch: &Self| (patch.centre[axis] - patch.half[axis], patch.centre[axis] + patch.half[axis]);
            let ((from, to), (other_from, other_to)) = (ends(self), ends(other));
            (to.min(other_to) - from.max(other_from)).max(0.0)
        };
        along(0) * along(1)
    }
}

/// A drawing's area, and what is taken of it.
pub struct Labels {
    frame: Patch,
    taken: Vec<Patch>,
    /// A label this near another point could be taken for that one's.
    near_points: Vec<Patch>,
}

impl Labels {
    pub fn within([left, top]: [f32; 2], [right, bottom]: [f32; 2]) -> Self {
        let centre = [(left + right) / 2.0, (top + bottom) / 2.0];
        Self {
            frame: Patch { centre, half: [right - centre[0], bottom - centre[1]] },
            taken: Vec::new(),
            near_points: Vec::new(),
        }
    }

    /// Keeps labels off the square round `centre`.
    pub fn avoid(&mut self, centre: [f32; 2], reach: f32) {
        self.taken.push(Patch { centre, half: [reach; 2] });
    }

    /// The same for a point that will get a label.
    pub fn point(&mut self, centre: [f32; 2], reach: f32) {
        self.avoid(centre, reach);
        self.near_points.push(Patch { centre, half: [reach + GAPS[0] + 4.0; 2] });
    }

    /// `lines` at the nearest free place round `at`, or else where they cover least.
    pub fn put(&mut self, at: [f32; 2], lines: &[String]) -> Markup {
        let letters = lines.iter().map(|line| line.chars().count()).max().unwrap_or(0);
        let half = [LETTER * letters as f32 / 2.0, LINE * lines.len() as f32 / 2.0];
        let places = GAPS.into_iter().flat_map(|gap| {
            DIRECTIONS.map(|way| {
                let reach = gap / way[0].hypot(way[1]);
                (reach, way, Patch { centre: [0, 1].map(|axis| at[axis] + way[axis] * (reach + half[axis])), half })
            })
        });
        let covered = |patch: &Patch| {
            let outside = patch.overlap(patch) - patch.overlap(&self.frame);
            let hidden = outside + self.taken.iter().map(|taken| taken.overlap(patch)).sum::<f32>();
            let others = self.near_points.iter().filter(|near| near.centre != at);
            (hidden as u32, others.map(|near| near.overlap(patch)).sum::<f32>() as u32)
        };
        let Some((reach, way, patch)) = places.min_by_key(|(.., patch)| covered(patch)) else { return html! {} };
        self.taken.push(patch);
        let [x, y] = patch.centre;
        html! {
            @if reach > GAPS[0] {
                path.thin d={ "M" (at[0]) " " (at[1]) "l" (tenths(way[0] * reach)) " " (tenths(way[1] * reach)) } {}
            }
            @for (nth, line) in lines.iter().enumerate() {
                text.label x=(tenths(x)) y=(tenths(y - half[1] + LINE * nth as f32 + 10.0)) { (line) }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_of_crowded_points_do_not_overlap() {
        let mut labels = Labels::within([0.0, 0.0], [300.0, 300.0]);
        let points: Vec<_> =
            (0..9).map(|nth| [100.0 + 45.0 * (nth % 3) as f32, 100.0 + 45.0 * (nth / 3) as f32]).collect();
        points.iter().for_each(|&point| labels.point(point, 9.0));
        points.iter().for_each(|&point| drop(labels.put(point, &["N 123.4".to_owned(), "V 12.3".to_owned()])));
        assert_eq!(labels.taken.len(), 18);
        for (nth, patch) in labels.taken.iter().enumerate() {
            assert!(labels.taken[..nth].iter().all(|other| other.overlap(patch) < 1.0), "patch {nth}");
        }
    }
}
