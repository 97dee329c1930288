//! The plan's scale, and where a point of the fastening is drawn.

use anchors::{Fastening, Point, Rectangle};

use crate::drawing::{
    axis::{Axis, Direction, Ends, Scaled},
    geometry::plate,
    svg::Spot,
};

/// The middle of the drawing area, and its size.
const MIDDLE: Spot = Spot { x: 246.0, y: 146.0 };
const WIDTH: f32 = 376.0;
const HEIGHT: f32 = 284.0;
/// The right side of the drawing area.
pub const RIGHT: f32 = MIDDLE.x + WIDTH / 2.0;

/// The scales that are tried: from the largest down, each a little smaller than the last.
const LARGEST_SCALE: f32 = 1.6;
const SCALE_STEP: f32 = 0.97;
const SCALE_COUNT: i32 = 400;

pub struct Layout {
    pub x: Scaled,
    pub y: Scaled,
}

impl Layout {
    /// At the largest scale that fits.
    pub fn of(fastening: &Fastening) -> Self {
        let x = axis(fastening, |point| point.x.0, WIDTH);
        let y = axis(fastening, |point| point.y.0, HEIGHT);
        let mut scales = (0..SCALE_COUNT).map(|step| LARGEST_SCALE * SCALE_STEP.powi(step));
        let scale = scales.find(|&scale| x.fits(scale) && y.fits(scale)).unwrap_or(0.0);
        Self { x: x.at_scale(scale, MIDDLE.x, Direction::Rightward), y: y.at_scale(scale, MIDDLE.y, Direction::Upward) }
    }

    pub fn place(&self, point: Point) -> Spot {
        Spot { x: self.x.place(point.x.0), y: self.y.place(point.y.0) }
    }

    pub fn is_to_scale(&self) -> bool {
        self.x.is_to_scale && self.y.is_to_scale
    }

    /// The left of what is drawn, be it the concrete or a plate that overhangs it.
    pub fn left(&self) -> f32 {
        self.x.lowest_station().min(self.x.concrete.low)
    }

    /// The same for the bottom.
    pub fn bottom(&self) -> f32 {
        self.y.lowest_station().max(self.y.concrete.low)
    }
}

fn axis(fastening: &Fastening, coordinate: fn(Point) -> f32, room: f32) -> Axis {
    let anchors: Vec<_> = fastening.anchors().as_slice().iter().copied().map(coordinate).collect();
    let ends = |rectangle: Rectangle| Ends { low: coordinate(rectangle.min), high: coordinate(rectangle.max) };
    Axis::new(&anchors, plate(fastening).map(ends), ends(fastening.member()), room)
}
