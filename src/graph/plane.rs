//! Points and rectangles. The y axis points down.

use serde::{Deserialize, Serialize};
use std::ops::{Add, Mul, Sub};

/// A position, or the step from one position to another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// Positive if `other` points to the side of this step that the y axis is on of the x axis.
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// To a tenth, which keeps saved documents and links short.
    pub fn rounded(self) -> Self {
        // Adding zero turns -0 into 0.
        point((self.x * 10.0).round() / 10.0 + 0.0, (self.y * 10.0).round() / 10.0 + 0.0)
    }

    /// The point at `turns` of a full circle, clockwise from the top.
    pub fn on_circle(radius: f64, turns: f64) -> Self {
        let (sin, cos) = (turns * std::f64::consts::TAU).sin_cos();
        point(radius * sin, -radius * cos)
    }

    /// The distance to the nearest point of the straight line from `from` to `to`.
    pub fn distance_to_segment(self, from: Self, to: Self) -> f64 {
        let along = to - from;
        let offset = self - from;
        let share = along.dot(offset) / along.length().powi(2).max(1e-9);
        (offset - along * share.clamp(0.0, 1.0)).length()
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

/// A rectangle with its sides along the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Area {
    pub center: Point,
    pub size: Point,
}

impl Area {
    /// The smallest area that holds all the points.
    pub fn around(points: &[Point]) -> Self {
        let corner = |pick: fn(f64, f64) -> f64| {
            let points = points.iter().copied();
            points.reduce(|a, b| point(pick(a.x, b.x), pick(a.y, b.y))).unwrap_or_default()
        };
        let low = corner(f64::min);
        let high = corner(f64::max);
        Self { center: (low + high) * 0.5, size: high - low }
    }
}
