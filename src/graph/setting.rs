//! What a graph stands for, if it was made from a map or a timetable.

use super::Vertex;
use super::plane::Point;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// It belongs to one graph, and knows that graph's vertices by their numbers.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Setting {
    Map(Arc<Map>),
    Timetable(Arc<Timetable>),
}

/// Regions in the plane of a drawing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Map {
    /// One for each vertex.
    pub regions: Vec<Region>,
    pub borders: Vec<Border>,
    /// The text of the GeoJSON or TopoJSON file, which keeps all that the drawing has no use for.
    pub source: String,
    /// Which of that file's layers, from 0.
    pub layer: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Region {
    /// A hole runs the other way round than an outline.
    pub rings: Vec<Vec<Point>>,
    /// Two opposite corners of the box around them.
    pub corners: [Point; 2],
    /// A point well inside, for the region's name and its vertex.
    pub anchor: Point,
    /// From there to the nearest edge of the region.
    pub room: f64,
}

/// An unbroken line that two regions share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Border {
    pub between: [Vertex; 2],
    pub line: Vec<Point>,
}

/// Things that clash when someone has both, as exams do when a student sits both.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Timetable {
    /// What one vertex is called, such as "course".
    pub thing: String,
    /// What causes a clash, such as "student".
    pub sharer: String,
    /// Each sharer's name, and its things in ascending order.
    pub sharers: Vec<(String, Vec<Vertex>)>,
}

/// What a graph's parts are called. Each is a singular noun.
#[cfg(feature = "present")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Words<'a> {
    pub whole: &'a str,
    pub vertex: &'a str,
    pub edge: &'a str,
    pub color: &'a str,
}

#[cfg(feature = "present")]
impl Words<'_> {
    pub const GRAPH: Self = Self { whole: "graph", vertex: "vertex", edge: "edge", color: "color" };

    /// "an edge", "a border" or "a clash".
    pub fn an_edge(self) -> String {
        let article = if self.edge.starts_with('e') { "an" } else { "a" };
        format!("{article} {}", self.edge)
    }

    pub fn vertices(self) -> String {
        super::words::plural(self.vertex)
    }

    pub fn edges(self) -> String {
        super::words::plural(self.edge)
    }

    pub fn colors(self) -> String {
        super::words::plural(self.color)
    }
}

#[cfg(feature = "present")]
impl Setting {
    pub fn words(setting: Option<&Self>) -> Words<'_> {
        match setting {
            None => Words::GRAPH,
            Some(Self::Map(_)) => {
                Words { whole: "map", vertex: "region", edge: "border", color: "color" }
            }
            Some(Self::Timetable(timetable)) => {
                Words { whole: "timetable", vertex: &timetable.thing, edge: "clash", color: "slot" }
            }
        }
    }
}

/// Shapes are compared at every change of a document, and are then nearly always the very same.
impl PartialEq for Setting {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Map(one), Self::Map(other)) => Arc::ptr_eq(one, other) || one == other,
            (Self::Timetable(one), Self::Timetable(other)) => {
                Arc::ptr_eq(one, other) || one == other
            }
            _ => false,
        }
    }
}

#[cfg(feature = "present")]
impl Map {
    pub fn anchors(&self) -> Vec<Point> {
        self.regions.iter().map(|region| region.anchor).collect()
    }

    /// The box around these regions.
    pub fn area_of(&self, vertices: impl Iterator<Item = Vertex>) -> super::plane::Area {
        super::plane::Area::around(&Vec::from_iter(
            vertices.flat_map(|vertex| self.regions[vertex].corners),
        ))
    }

    pub fn region_at(&self, at: Point) -> Option<Vertex> {
        self.regions.iter().position(|Region { rings, corners: [low, high], .. }| {
            let is_in_box = (low.x..=high.x).contains(&at.x) && (low.y..=high.y).contains(&at.y);
            is_in_box && super::polygon::encloses(rings, at)
        })
    }
}

#[cfg(feature = "present")]
impl Timetable {
    /// The names of those who have both things.
    pub fn sharers_of(&self, one: Vertex, other: Vertex) -> Vec<&str> {
        let has_both =
            |things: &[Vertex]| [one, other].iter().all(|end| things.binary_search(end).is_ok());
        let both = self.sharers.iter().filter(|(_, things)| has_both(things));
        both.map(|(name, _)| name.as_str()).collect()
    }
}
