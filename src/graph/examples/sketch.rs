//! What an example is, and the parts that several are built from.

use crate::graph::GraphBuilder;
use crate::graph::plane::Point;
use crate::{Color, Graph, Vertex};

/// An example graph, with the number of colors to try on it.
#[derive(Default)]
pub struct Sketch {
    pub title: String,
    pub colors: Color,
    pub graph: Graph,
    /// `None` for a graph that has no drawing of its own.
    pub points: Option<Vec<Point>>,
    /// For a map, the rings of each region.
    pub outlines: Vec<Vec<Vec<Point>>>,
    /// For a timetable, the exams of each student, in ascending order.
    pub sharers: Vec<Vec<Vertex>>,
}

impl Sketch {
    pub(super) fn new(
        title: impl Into<String>,
        colors: Color,
        points: impl IntoIterator<Item = Point>,
        edges: impl IntoIterator<Item = (Vertex, Vertex)>,
    ) -> Self {
        let points: Vec<_> = points.into_iter().collect();
        let graph = labelled(points.len(), edges);
        Self { title: title.into(), colors, graph, points: Some(points), ..Self::default() }
    }
}

/// Labels are letters while they last, and numbers in a larger graph.
pub(super) fn labelled(
    vertices: usize,
    edges: impl IntoIterator<Item = (Vertex, Vertex)>,
) -> Graph {
    let mut builder = GraphBuilder::default();
    for vertex in 0..vertices {
        let label = if vertices <= 26 {
            char::from(b'a' + vertex as u8).to_string()
        } else {
            (vertex + 1).to_string()
        };
        builder.vertex(&label);
    }
    for (from, to) in edges {
        builder.edge(from, to);
    }
    builder.build()
}

/// Points on a circle, clockwise from the top.
pub(super) fn ring(vertices: usize, radius: f64) -> impl Iterator<Item = Point> {
    (0..vertices).map(move |index| Point::on_circle(radius, index as f64 / vertices as f64))
}

pub(super) fn cycle_edges(vertices: usize) -> impl Iterator<Item = (Vertex, Vertex)> {
    (0..vertices).map(move |vertex| (vertex, (vertex + 1) % vertices))
}
