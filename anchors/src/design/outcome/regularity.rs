//! Whether the anchors stand as the guidelines show them. Only the notes ask.

use crate::{
    base::math::{max, min},
    design::{
        groups::{members::Members, row::row_tolerance},
        input::{layout::SAME_PLACE, placement::Placement, plate::closest},
        standards::case::Case,
    },
};

/// The lines in which the anchors stand, where a slight offset does not count.
pub struct Regularity {
    /// They fill evenly spaced rows and columns.
    pub is_grid: bool,
    /// The number of rows or of columns, whichever is more.
    pub longest_line: u8,
}

/// The lines across one axis.
struct Lines {
    count: u8,
    is_even: bool,
}

impl Regularity {
    pub fn of(case: &Case, placement: &Placement) -> Self {
        // A pair may lie in any direction.
        if placement.count() <= 2 {
            return Self { is_grid: true, longest_line: placement.count() as u8 };
        }
        let nearest_edge = case.layout.edges.nearest();
        let of_rows = row_tolerance(if nearest_edge < case.near_distance() { nearest_edge } else { 0.0 });
        // Neighbours must not merge, however far the edge is.
        let tolerance = min(of_rows, 0.5 * closest(placement.points())) + SAME_PLACE;
        let columns = Lines::of(placement, tolerance, |nth| placement.place(nth).x);
        let rows = Lines::of(placement, tolerance, |nth| placement.place(nth).y);
        let is_full = usize::from(columns.count * rows.count) == placement.count();
        Self { is_grid: is_full && columns.is_even && rows.is_even, longest_line: columns.count.max(rows.count) }
    }
}

impl Lines {
    fn of(placement: &Placement, tolerance: f32, coordinate: impl Fn(usize) -> f32) -> Self {
        let mut count = 0;
        let mut narrowest = f32::INFINITY;
        let mut widest = 0.0;
        let mut line = f32::NEG_INFINITY;
        for next in Members::all(placement.count()).rising_by(&coordinate).map(&coordinate) {
            let gap = next - line;
            if gap <= tolerance {
                continue;
            }
            if count > 0 {
                narrowest = min(narrowest, gap);
                widest = max(widest, gap);
            }
            line = next;
            count += 1;
        }
        // A line that is out of place widens one gap and narrows the next.
        Self { count, is_even: widest <= narrowest + 2.0 * tolerance }
    }
}
