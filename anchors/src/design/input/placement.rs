//! Where each anchor stands in the member, whether it was given by a grid or by its position.

use super::{
    edges::Edges,
    fastening::Fastening,
    layout::{Layout, Line, SAME_PLACE},
    plate::{Point, Positions, Rectangle},
    vector::Vector,
};

pub struct Placement {
    positions: Positions,
    /// The rectangle round all anchors.
    outline: Rectangle,
    /// From that rectangle.
    edges: Edges,
}

impl Placement {
    pub fn of(fastening: &Fastening) -> Self {
        Self::new(fastening.anchors(), Layout::of(fastening).edges)
    }

    pub fn of_grid(layout: &Layout) -> Self {
        Self::new(grid(layout), layout.edges)
    }

    fn new(positions: Positions, edges: Edges) -> Self {
        Self { positions, outline: Rectangle::around(positions.as_slice().iter().copied()), edges }
    }

    #[inline]
    pub fn points(&self) -> &[Point] {
        self.positions.as_slice()
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.points().len()
    }

    /// The place of the `nth` anchor, in mm from the centre.
    #[inline]
    pub fn place(&self, nth: usize) -> Vector {
        self.positions.point(nth).vector()
    }

    /// The concrete member in plan.
    pub fn member(&self) -> Rectangle {
        self.outline.grown(self.edges)
    }

    /// From `inner` to the member's edges. An outer anchor gets exactly the distance that was given.
    pub fn edges_from(&self, inner: Rectangle) -> Edges {
        let inset = self.outline.margins(inner);
        Edges {
            right: self.edges.right + inset.right,
            top: self.edges.top + inset.top,
            left: self.edges.left + inset.left,
            bottom: self.edges.bottom + inset.bottom,
        }
    }

    /// From the `nth` anchor to the member's edges.
    pub fn edges_from_anchor(&self, nth: usize) -> Edges {
        self.edges_from(Rectangle::at(self.positions.point(nth)))
    }
}

/// Whether one of `places` stands at every crossing of their rows and columns.
pub fn fill_grid(places: impl Iterator<Item = Vector> + Clone) -> bool {
    let mut count = 0;
    let mut columns = 0;
    let mut rows = 0;
    let mut rest = places;
    while let Some(place) = rest.next() {
        // Each line is counted at its last anchor.
        let mut ends_column = true;
        let mut ends_row = true;
        for offset in rest.clone().map(|other| (other - place).abs()) {
            ends_column &= offset.x >= SAME_PLACE;
            ends_row &= offset.y >= SAME_PLACE;
        }
        count += 1;
        columns += u32::from(ends_column);
        rows += u32::from(ends_row);
    }
    columns * rows == count
}

/// Row by row from the bottom left, about the centre.
fn grid(layout: &Layout) -> Positions {
    let coordinate = |line: Line, nth: u8| {
        let half_gaps = 2 * i16::from(nth) + 1 - i16::from(line.count);
        f32::from(half_gaps) * (0.5 * line.gap())
    };
    let mut positions = Positions::NONE;
    for row in 0..layout.along_y.count {
        for column in 0..layout.along_x.count {
            positions.push(Point::at(Vector::new(coordinate(layout.along_x, column), coordinate(layout.along_y, row))));
        }
    }
    positions
}

impl Fastening {
    /// Where each anchor stands: `positions`, or else the grid row by row from its bottom left.
    ///
    /// ```
    /// use anchors::*;
    ///
    /// let pair = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0)).columns(2, Mm(150.0));
    /// assert_eq!(pair.anchors().as_slice()[0], Point { x: Mm(-75.0), y: Mm(0.0) });
    /// assert_eq!(pair.edge(Side::Right, Mm(100.0)).member().max.x, Mm(175.0));
    /// ```
    pub fn anchors(&self) -> Positions {
        if self.positions.is_empty() { grid(&Layout::of(self)) } else { self.positions }
    }

    /// The concrete member in plan. It reaches to infinity where there is no edge.
    pub fn member(&self) -> Rectangle {
        Placement::of(self).member()
    }
}
