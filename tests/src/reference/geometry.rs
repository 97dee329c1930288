//! Vectors and rectangles in plan.

use std::ops::{Add, Mul, Sub};

use anchors::{Point, Side};

#[derive(Clone, Copy, Default)]
pub struct Vector {
    pub x: f64,
    pub y: f64,
}

impl Vector {
    pub fn of(point: Point) -> Self {
        Self { x: point.x.0.into(), y: point.y.0.into() }
    }

    /// The unit vector that points at the edge on `side`.
    pub fn toward(side: Side) -> Self {
        match side {
            Side::Right => Self { x: 1.0, y: 0.0 },
            Side::Top => Self { x: 0.0, y: 1.0 },
            Side::Left => Self { x: -1.0, y: 0.0 },
            Side::Bottom => Self { x: 0.0, y: -1.0 },
        }
    }

    pub fn sum(vectors: impl IntoIterator<Item = Self>) -> Self {
        vectors.into_iter().fold(Self::default(), Add::add)
    }

    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    /// Its length along whichever axis is the longer.
    pub fn longer_part(self) -> f64 {
        self.x.abs().max(self.y.abs())
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The anticlockwise moment of `force` on this arm.
    pub fn cross(self, force: Self) -> f64 {
        self.x * force.y - self.y * force.x
    }

    /// Turned anticlockwise by a right angle.
    pub fn turned(self) -> Self {
        Self { x: -self.y, y: self.x }
    }
}

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

/// The coordinates of its sides, which may be infinite.
#[derive(Clone, Copy)]
pub struct Rectangle {
    pub right: f64,
    pub top: f64,
    pub left: f64,
    pub bottom: f64,
}

impl Rectangle {
    pub fn around(points: &[Vector]) -> Self {
        Self {
            right: points.iter().map(|point| point.x).fold(f64::NEG_INFINITY, f64::max),
            top: points.iter().map(|point| point.y).fold(f64::NEG_INFINITY, f64::max),
            left: least(points.iter().map(|point| point.x)),
            bottom: least(points.iter().map(|point| point.y)),
        }
    }

    /// With each side moved outward by its margin.
    pub fn grown(self, margin: impl Fn(Side) -> f64) -> Self {
        Self {
            right: self.right + margin(Side::Right),
            top: self.top + margin(Side::Top),
            left: self.left - margin(Side::Left),
            bottom: self.bottom - margin(Side::Bottom),
        }
    }

    /// The part that lies in `other`.
    pub fn within(self, other: Self) -> Self {
        Self {
            right: self.right.min(other.right),
            top: self.top.min(other.top),
            left: self.left.max(other.left),
            bottom: self.bottom.max(other.bottom),
        }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.top - self.bottom
    }

    pub fn contains(self, point: Vector) -> bool {
        (self.left..=self.right).contains(&point.x) && (self.bottom..=self.top).contains(&point.y)
    }

    /// The least distance from one of `points`, which are inside, to `side`.
    pub fn distance(self, points: &[Vector], side: Side) -> f64 {
        least(points.iter().map(|point| match side {
            Side::Right => self.right - point.x,
            Side::Top => self.top - point.y,
            Side::Left => point.x - self.left,
            Side::Bottom => point.y - self.bottom,
        }))
    }

    /// That distance for each side.
    pub fn distances(self, points: &[Vector]) -> Vec<f64> {
        Side::ALL.iter().map(|&side| self.distance(points, side)).collect()
    }
}

/// Infinite if there are no values.
pub fn least(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().inspect(|value| assert!(!value.is_nan())).fold(f64::INFINITY, f64::min)
}

/// Zero if no value is above that.
pub fn greatest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().inspect(|value| assert!(!value.is_nan())).fold(0.0, f64::max)
}

/// The gaps between neighbours among `coordinates`, which may be in any order.
pub fn gaps(coordinates: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let mut sorted: Vec<f64> = coordinates.into_iter().collect();
    sorted.sort_by(f64::total_cmp);
    sorted.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

pub fn centroid(places: &[Vector]) -> Vector {
    Vector::sum(places.iter().copied()) * (1.0 / places.len() as f64)
}
