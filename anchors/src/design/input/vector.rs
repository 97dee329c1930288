//! A vector in plan. Its unit is that of whatever holds it.

use core::ops::{Add, Mul, Sub};

use crate::base::math::{max, sqrt};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Vector {
    pub x: f32,
    pub y: f32,
}

impl Vector {
    pub const ZERO: Self = Self::new(0.0, 0.0);

    #[inline]
    pub const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }

    #[inline]
    pub fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }

    /// Turned anticlockwise by a right angle.
    #[inline]
    pub const fn turned(self) -> Self {
        Self::new(-self.y, self.x)
    }

    #[inline]
    pub const fn abs(self) -> Self {
        Self::new(self.x.abs(), self.y.abs())
    }

    #[inline]
    pub fn sum(self) -> f32 {
        self.x + self.y
    }

    /// Its size along whichever axis it is longer on.
    #[inline]
    pub const fn longer_part(self) -> f32 {
        max(self.x.abs(), self.y.abs())
    }

    #[inline]
    pub fn squared_length(self) -> f32 {
        self.dot(self)
    }

    /// It is exact along an axis.
    #[inline]
    pub fn length(self) -> f32 {
        if self.x == 0.0 || self.y == 0.0 { self.sum().abs() } else { sqrt(self.squared_length()) }
    }
}

impl Add for Vector {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Vector {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

/// Part by part.
impl Mul for Vector {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(self.x * other.x, self.y * other.y)
    }
}

impl Mul<f32> for Vector {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f32) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}
