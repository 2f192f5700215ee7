//! Where the vertices and gaps of the linear layout stand in a view.

use crate::graph::plane::{Point, point};
use std::ops::Range;

const MARGIN: f64 = 8.0;
/// A line is squeezed this far to keep all of it in view. One that scrolls anyway gets more room.
const TIGHTEST_SLOT: f64 = 32.0;
const SCROLLED_SLOT: f64 = 38.0;
/// With less than this for each vertex, a line has only its arcs.
const TIGHTEST_WITH_VERTICES: f64 = 2.0;
const OVERVIEW_HEIGHT: f64 = 20.0;
/// In a lower view, the bars would be too short to compare.
const LOWEST_WITH_BARS: f64 = 165.0;

/// Where things stand. Vertices are at places from 0, and gap i is left of place i.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ruler {
    pub size: Point,
    vertices: usize,
    /// The distance from one vertex to the next.
    pub slot: f64,
    /// Where gap 0 is, which scrolling moves off to the left.
    origin: f64,
    pub baseline: f64,
    pub radius: f64,
    /// Where the picture ends, and the overview of a long line begins.
    pub floor: f64,
    pub has_bars: bool,
}

fn fitting_slot(vertices: usize, size: Point) -> f64 {
    ((size.x - 2.0 * MARGIN) / (vertices as f64 + 0.5)).min(170.0)
}

impl Ruler {
    /// Centers a line that fits the view, and shifts a longer one by `scroll`.
    pub fn new(vertices: usize, size: Point, scroll: f64) -> Self {
        let fitting = fitting_slot(vertices, size);
        let slot = if fitting < TIGHTEST_SLOT { SCROLLED_SLOT } else { fitting };
        Self::with_slot(vertices, size, slot, scroll)
    }

    /// All of the line, however tight, for a picture that cannot scroll.
    pub fn whole(vertices: usize, size: Point) -> Self {
        let ruler = Self::with_slot(vertices, size, fitting_slot(vertices, size), 0.0);
        if ruler.has_vertices() { ruler } else { ruler.without_bars() }
    }

    fn with_slot(vertices: usize, size: Point, slot: f64, scroll: f64) -> Self {
        let slots = vertices as f64 + 0.5;
        let spare = size.x - 2.0 * MARGIN - slots * slot;
        let floor = size.y - if spare < -0.5 { OVERVIEW_HEIGHT } else { 0.0 };
        let ruler = Self {
            floor,
            has_bars: true,
            size,
            vertices,
            slot,
            origin: MARGIN + if spare >= 0.0 { spare / 2.0 } else { -scroll.clamp(0.0, -spare) },
            baseline: (0.52 * floor - 24.0).max(64.0),
            radius: (0.3 * slot).min(size.y / 14.0).clamp(12.0, 21.0).min(0.44 * slot),
        };
        if floor < LOWEST_WITH_BARS { ruler.without_bars() } else { ruler }
    }

    pub fn without_bars(self) -> Self {
        let under = if self.floor > 130.0 { 46.0 } else { 30.0 };
        Self { baseline: (self.floor - under).max(0.5 * self.floor), has_bars: false, ..self }
    }

    /// Whether it is tighter than a line that could scroll would ever be.
    pub fn is_squeezed(&self) -> bool {
        self.slot < TIGHTEST_SLOT
    }

    pub fn has_vertices(&self) -> bool {
        self.slot >= TIGHTEST_WITH_VERTICES
    }

    pub fn has_overview(&self) -> bool {
        self.floor < self.size.y
    }

    /// The gap at a point of the overview.
    pub fn overview_gap(&self, at: Point) -> Option<usize> {
        let gap = (at.x / self.size.x * self.vertices as f64).round() as usize;
        (self.has_overview() && at.y >= self.floor).then_some(gap.min(self.vertices))
    }

    /// The whole line's width, which may be more than the view's.
    pub fn length(&self) -> f64 {
        2.0 * MARGIN + (self.vertices as f64 + 0.5) * self.slot
    }

    /// The scroll that brings a gap into the middle of the view.
    pub fn scroll_to(&self, gap: usize) -> f64 {
        (MARGIN + gap as f64 * self.slot - self.size.x / 2.0)
            .clamp(0.0, (self.length() - self.size.x).max(0.0))
    }

    pub fn gap_x(&self, gap: usize) -> f64 {
        self.origin + gap as f64 * self.slot
    }

    pub fn place_x(&self, place: usize) -> f64 {
        self.gap_x(place) + self.slot / 2.0
    }

    pub fn nearest_gap(&self, x: f64) -> usize {
        (((x - self.origin) / self.slot).round() as usize).min(self.vertices)
    }

    pub fn nearest_place(&self, x: f64) -> usize {
        (((x - self.origin) / self.slot) as usize).min(self.vertices.saturating_sub(1))
    }

    /// The place whose disc is at a point of the view.
    pub fn place_under(&self, at: Point) -> Option<usize> {
        let place = self.nearest_place(at.x);
        let distance = (at - point(self.place_x(place), self.baseline)).length();
        (self.vertices > 0 && distance <= self.radius + 4.0).then_some(place)
    }

    pub(super) fn visible_places(&self) -> Range<usize> {
        self.nearest_place(-self.slot)..self.nearest_gap(self.size.x + self.slot)
    }
}
