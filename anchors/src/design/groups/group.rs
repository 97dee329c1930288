//! Anchors that break out one body of concrete together, in tension or in pry-out.

use super::{
    area,
    load::Load,
    members::{Members, PerAnchor},
};
use crate::{
    Mm, Point, Rectangle,
    base::math::{max, min, sqrt},
    design::input::{
        edges::Edges,
        layout::SAME_PLACE,
        placement::{Placement, fill_grid},
        vector::Vector,
    },
};

/// Lengths are in mm.
pub struct Group<'a> {
    pub placement: &'a Placement,
    pub members: Members,
    /// From its outer anchors to the member's edges.
    pub edges: Edges,
    /// From its outer anchors to those opposite.
    pub extent: Vector,
    /// The longest step that is needed to reach every anchor from a neighbour: in a grid, the wider spacing.
    pub spacing: f32,
    pub shape: Shape,
    pub load: Load,
    /// From its centroid to its load, as a distance along each axis.
    pub eccentricity: Vector,
    /// z, from the tension to a compression that is large enough to confine the cone.
    pub inner_lever: Option<f32>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    /// An anchor stands at every crossing of its rows and columns, so its area is a rectangle.
    Grid,
    Scatter,
    /// One anchor, whose area is cut halfway to all the others.
    Cell,
}

/// A group's projected area.
pub enum Area {
    /// Its sides, in mm.
    Rectangle(Vector),
    /// In mm².
    Other(f32),
}

impl Area {
    /// In mm².
    pub fn size(&self) -> f32 {
        match *self {
            Self::Rectangle(sides) => sides.x * sides.y,
            Self::Other(area) => area,
        }
    }
}

impl<'a> Group<'a> {
    /// With its load at its centroid.
    pub fn new(placement: &'a Placement, members: Members, load: Load) -> Self {
        let outline = Rectangle::around(members.map(|nth| Point::at(placement.place(nth))));
        let mut group = Self {
            placement,
            members,
            edges: placement.edges_from(outline),
            extent: outline.size(),
            spacing: 0.0,
            shape: Shape::Grid,
            load,
            eccentricity: Vector::ZERO,
            inner_lever: None,
        };
        if !members.is_single() {
            group.spacing = longest_step(placement, members);
            if !fill_grid(members.map(|nth| placement.place(nth))) {
                group.shape = Shape::Scatter;
            }
        }
        group
    }

    pub fn count(&self) -> f32 {
        f32::from(self.members.size())
    }

    pub fn centroid(&self) -> Vector {
        let sum = self.members.fold(Vector::ZERO, |sum, nth| sum + self.placement.place(nth));
        sum * (1.0 / self.count())
    }

    /// Puts its load at `offset` from its centroid.
    pub fn offset_load(&mut self, offset: Vector) {
        let significant = |distance: f32| if distance.abs() < SAME_PLACE { 0.0 } else { distance.abs() };
        self.eccentricity = Vector::new(significant(offset.x), significant(offset.y));
    }

    /// The union of squares of side `s_cr` round its anchors, within the member. The squares must overlap.
    pub fn area(&self, s_cr: Mm) -> Area {
        let reach = 0.5 * s_cr.0;
        match self.shape {
            Shape::Grid => Area::Rectangle(self.bounding_area(s_cr)),
            Shape::Scatter => Area::Other(area::union(self.placement, self.members, reach)),
            Shape::Cell => Area::Other(self.members.map(|nth| area::Cell::of(self.placement, nth, reach).area()).sum()),
        }
    }

    /// The sides of the rectangle round those squares, within the member.
    pub fn bounding_area(&self, Mm(s_cr): Mm) -> Vector {
        let margins = self.edges.at_most(0.5 * s_cr);
        Vector::new(margins.right + margins.left, margins.top + margins.bottom) + self.extent
    }
}

/// Takes the next group out of `waiting`: anchors whose squares of side `s_cr` overlap or touch.
pub fn take_overlapping(waiting: &mut Members, placement: &Placement, Mm(s_cr): Mm) -> Option<Members> {
    waiting.take_group(|one, other| (placement.place(one) - placement.place(other)).longer_part() <= s_cr + SAME_PLACE)
}

/// The longest step of the shortest tree through `members`, by Prim's algorithm.
fn longest_step(placement: &Placement, members: Members) -> f32 {
    // Distances are squared until the end.
    let mut to_tree = PerAnchor::filled(f32::INFINITY);
    let mut longest = 0.0;
    let mut outside = members;
    let mut newest = outside.next();
    while let Some(reached) = newest {
        for nth in outside {
            to_tree[nth] = min(to_tree[nth], (placement.place(nth) - placement.place(reached)).squared_length());
        }
        newest = outside.least_by(|nth| to_tree[nth]);
        if let Some(nearest) = newest {
            longest = max(longest, to_tree[nearest]);
            outside = outside.without(Members::only(nearest));
        }
    }
    sqrt(longest)
}
