//! What a writer is given.

use crate::graph::plane::Point;
use crate::graph::setting::Map;
use crate::{Graph, Vertex};

/// A graph with what some formats can hold besides, each indexed by vertex.
#[derive(Clone, Copy)]
pub struct Annotated<'a> {
    pub graph: &'a Graph,
    pub points: Option<&'a [Point]>,
    pub coloring: Option<&'a [u32]>,
    pub map: Option<&'a Map>,
}

impl Annotated<'_> {
    pub(super) fn point(self, vertex: Vertex) -> Option<Point> {
        self.points?.get(vertex).copied()
    }

    pub(super) fn color(self, vertex: Vertex) -> Option<u32> {
        self.coloring?.get(vertex).copied()
    }
}
