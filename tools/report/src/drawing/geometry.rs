//! Shapes on the concrete, in mm from the fastening's centre.

use anchors::{Fastening, Mm, Point, Rectangle};

pub const fn point(x: f32, y: f32) -> Point {
    Point { x: Mm(x), y: Mm(y) }
}

pub fn plate(fastening: &Fastening) -> Option<Rectangle> {
    let plate = fastening.plate?;
    let half_x = plate.x.0 / 2.0;
    let half_y = plate.y.0 / 2.0;
    Some(Rectangle { min: point(-half_x, -half_y), max: point(half_x, half_y) })
}

/// The least rectangle that holds `points`.
pub fn bounds(points: &[Point]) -> Option<Rectangle> {
    let (&first, others) = points.split_first()?;
    let mut min = first;
    let mut max = first;
    for other in others {
        min = point(min.x.0.min(other.x.0), min.y.0.min(other.y.0));
        max = point(max.x.0.max(other.x.0), max.y.0.max(other.y.0));
    }
    Some(Rectangle { min, max })
}

/// The size along x.
pub fn width(rectangle: Rectangle) -> f32 {
    rectangle.max.x.0 - rectangle.min.x.0
}

/// The size along y.
pub fn height(rectangle: Rectangle) -> f32 {
    rectangle.max.y.0 - rectangle.min.y.0
}
