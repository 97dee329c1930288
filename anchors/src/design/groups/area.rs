//! Projected areas that are no rectangles. Each anchor has a square that extends by `reach` mm each way.

use super::members::{Members, PerAnchor};
use crate::{
    Point, Rectangle,
    base::math::{max, min},
    design::input::{placement::Placement, vector::Vector},
};

/// The area of the union of the squares of `members`, within the concrete member. It is summed strip
/// by strip along x, between the sides of the squares.
pub fn union(placement: &Placement, members: Members, reach: f32) -> f32 {
    // In rising y, one pass covers a strip.
    let mut rising = PerAnchor::filled(Vector::ZERO);
    for (rank, nth) in members.rising_by(|nth| placement.place(nth).y).enumerate() {
        rising[rank] = placement.place(nth);
    }
    let low = placement.member().min.vector();
    let high = placement.member().max.vector();
    let mut area = 0.0;
    let mut left = low.x;
    while left < high.x {
        let mut right = high.x;
        let mut covered = 0.0;
        let mut covered_up_to = low.y;
        for rank in 0..usize::from(members.size()) {
            let Vector { x, y } = rising[rank];
            if x - reach > left {
                right = min(right, x - reach);
            } else if x + reach > left {
                right = min(right, x + reach);
                let top = min(y + reach, high.y);
                covered += top - max(y - reach, covered_up_to);
                covered_up_to = top;
            }
        }
        // An empty strip may be endless.
        if covered > 0.0 {
            area += (right - left) * covered;
        }
        left = right;
    }
    area
}

/// A rectangle has four corners, and each of up to eight cuts adds one. The rest is for rounding.
const MAX_CORNERS: usize = 14;

/// The part of an anchor's square that is in the member, and nearer to it than to any other anchor.
pub struct Cell {
    anchor: Vector,
    /// Anticlockwise, from the anchor.
    corners: [Vector; MAX_CORNERS],
    count: usize,
}

impl Cell {
    pub fn of(placement: &Placement, nth: usize, reach: f32) -> Self {
        let margins = placement.edges_from_anchor(nth).at_most(reach);
        let mut cell = Self { anchor: placement.place(nth), corners: [Vector::ZERO; MAX_CORNERS], count: 0 };
        cell.push(Vector::new(margins.right, margins.top));
        cell.push(Vector::new(-margins.left, margins.top));
        cell.push(Vector::new(-margins.left, -margins.bottom));
        cell.push(Vector::new(margins.right, -margins.bottom));
        for other in Members::all(placement.count()).without(Members::only(nth)) {
            cell.cut_halfway_to(placement.place(other) - cell.anchor);
        }
        cell
    }

    pub fn area(&self) -> f32 {
        let Some(mut from) = self.corners().last().copied() else { return 0.0 };
        let mut twice = 0.0;
        for &to in self.corners() {
            twice += from.turned().dot(to);
            from = to;
        }
        0.5 * twice
    }

    /// The rectangle round it, which in a grid is the cell itself.
    pub fn outline(&self) -> Rectangle {
        Rectangle::around(self.corners().iter().map(|&corner| Point::at(self.anchor + corner)))
    }

    fn corners(&self) -> &[Vector] {
        self.corners.get(..self.count).unwrap_or(&self.corners)
    }

    fn push(&mut self, corner: Vector) {
        if let Some(slot) = self.corners.get_mut(self.count) {
            *slot = corner;
            self.count += 1;
        }
    }

    /// Cuts off what is nearer to `neighbour`.
    fn cut_halfway_to(&mut self, neighbour: Vector) {
        let beyond = |corner: Vector| corner.dot(neighbour) - 0.5 * neighbour.squared_length();
        if self.corners().iter().all(|&corner| beyond(corner) <= 0.0) {
            return;
        }
        let uncut = Self { ..*self };
        let Some(mut from) = uncut.corners().last().copied() else { return };
        self.count = 0;
        for &to in uncut.corners() {
            let crosses = beyond(from) * beyond(to) < 0.0;
            if crosses {
                self.push(from + (to - from) * (beyond(from) / (beyond(from) - beyond(to))));
            }
            if beyond(to) <= 0.0 {
                self.push(to);
            }
            from = to;
        }
    }
}
