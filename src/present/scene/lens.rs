//! Which part of the drawing is in view, and how large.

use crate::Vertex;
use crate::graph::drawing::EDGE;
use crate::graph::plane::{Area, Point, point};

const LARGEST_RADIUS: f64 = 21.0;

/// Maps between the document's plane and a view of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lens {
    pub size: Point,
    center: Point,
    pub scale: f64,
}

impl Lens {
    /// The same view in a smaller frame, with less of a margin.
    pub(super) fn cropped(self, size: Point) -> Self {
        Self { size, ..self }
    }

    /// Shows all of `area`, as large as it fits.
    pub fn new(area: Area, size: Point) -> Self {
        let margin = (0.12 * size.x.min(size.y)).clamp(14.0, 32.0);
        let fit = |view: f64, extent: f64| (view - 2.0 * margin).max(1.0) / extent.max(1e-3);
        Self {
            size,
            center: area.center,
            scale: fit(size.x, area.size.x).min(fit(size.y, area.size.y)),
        }
    }

    /// The area that holds the points, with room to add more where they are few.
    pub fn framing(points: &[Point]) -> Area {
        let Area { center, size } = Area::around(points);
        let least = if points.len() < 3 { 2.0 * EDGE } else { EDGE };
        Area { center, size: point(size.x.max(least), size.y.max(least)) }
    }

    /// The area around some of the points, with enough of the others to see where they are.
    pub fn close_up(points: &[Point], focus: &[Point], margin: f64) -> Area {
        let (whole, Area { center, size }) = (Self::framing(points), Self::framing(focus));
        let size = size * 1.3 + point(margin, margin);
        if size.length() < whole.size.length() { Area { center, size } } else { whole }
    }

    pub fn to_view(&self, at: Point) -> Point {
        (at - self.center) * self.scale + self.size * 0.5
    }

    pub fn to_plane(&self, at: Point) -> Point {
        (at - self.size * 0.5) * (1.0 / self.scale) + self.center
    }

    /// The radius of a vertex's disc, in a graph of this many vertices.
    pub fn radius(&self, vertices: usize) -> f64 {
        let least = if vertices <= 16 {
            11.0
        } else if vertices <= 40 {
            6.0
        } else {
            2.0
        };
        (0.23 * EDGE * self.scale).clamp(least, LARGEST_RADIUS)
    }

    /// Whether a point of the plane is in view, or within `margin` of it.
    pub fn shows(&self, at: Point, margin: f64) -> bool {
        let at = self.to_view(at);
        (-margin..=self.size.x + margin).contains(&at.x)
            && (-margin..=self.size.y + margin).contains(&at.y)
    }

    /// False if the line between two points of the view lies wholly to one side of it.
    pub(super) fn may_show(&self, from: Point, to: Point) -> bool {
        let overlaps = |one: f64, other: f64, size| one.max(other) >= 0.0 && one.min(other) <= size;
        overlaps(from.x, to.x, self.size.x) && overlaps(from.y, to.y, self.size.y)
    }

    /// The nearest vertex within reach of a point of the view.
    pub fn vertex_under(&self, points: &[Point], at: Point) -> Option<Vertex> {
        self.vertex_within(self.radius(points.len()).max(7.0) + 5.0, points, at)
    }

    /// The nearest vertex that a new one at this point of the view would touch, or nearly.
    pub fn vertex_beside(&self, points: &[Point], at: Point) -> Option<Vertex> {
        self.vertex_within(2.0 * self.radius(points.len()).max(7.0) + 5.0, points, at)
    }

    fn vertex_within(&self, reach: f64, points: &[Point], at: Point) -> Option<Vertex> {
        let distances = points.iter().map(|&point| (self.to_view(point) - at).length());
        nearest(distances.zip(0..), reach)
    }
}

pub(super) fn nearest<T>(by_distance: impl Iterator<Item = (f64, T)>, reach: f64) -> Option<T> {
    let within = by_distance.filter(|(distance, _)| *distance <= reach);
    within.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, found)| found)
}
