//! The parts of a graph, each as a blob behind its vertices and the edges between them.

use super::{Form, Ink, Item, Segment, Shape};
use crate::graph::grouping::group_by_key;
use crate::graph::plane::Point;
use crate::graph::polygon::{convex_hull, encloses, sides};
use crate::{Graph, Vertex};

/// Among more vertices, a blob only follows its edges.
const MOST_FOR_HULLS: usize = 300;

/// Which part each vertex is in.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Blobs {
    /// `None` for a vertex that is in none.
    pub parts: Vec<Option<usize>>,
    /// The part that the picture is about, or the two that are merging.
    pub current: Vec<usize>,
}

impl Blobs {
    /// One part, in a graph of this many vertices.
    pub fn of_part(inside: &[Vertex], vertices: usize) -> Self {
        let mut parts = vec![None; vertices];
        inside
            .iter()
            .filter(|&&vertex| vertex < vertices)
            .for_each(|&vertex| parts[vertex] = Some(0));
        Self { parts, current: vec![0] }
    }

    pub fn part_of(&self, vertex: Vertex) -> Option<usize> {
        self.parts.get(vertex).copied().flatten()
    }

    pub fn is_current(&self, vertex: Vertex) -> bool {
        self.part_of(vertex).is_some_and(|part| self.current.contains(&part))
    }

    pub fn leads_out(&self, one: Vertex, other: Vertex) -> bool {
        self.is_current(one) != self.is_current(other)
    }

    /// Whether an edge is between the two parts that are merging.
    pub fn is_closing(&self, one: Vertex, other: Vertex) -> bool {
        self.is_current(one) && self.is_current(other) && self.part_of(one) != self.part_of(other)
    }

    /// `at` gives a vertex's place in the view, and `width` is that of a blob around one vertex.
    pub(super) fn items(
        &self,
        graph: &Graph,
        at: impl Fn(Vertex) -> Point,
        width: f64,
    ) -> Vec<Item> {
        let is_inner = |&(one, other): &(Vertex, Vertex)| {
            self.part_of(one).is_some() && self.part_of(one) == self.part_of(other)
        };
        let loops = graph.vertices().map(|vertex| (vertex, vertex));
        let strokes = loops.chain(graph.edges()).filter(is_inner).map(|(one, other)| {
            (
                self.is_current(one),
                if one == other {
                    Segment::dot(at(one))
                } else {
                    Segment::Line(at(one), at(other))
                },
            )
        });
        let hulls = self.hulls(&Vec::from_iter(graph.vertices().map(&at)), width);
        let item = |(is_current, mut strokes): (bool, Vec<Segment>)| {
            let (rim, fill) =
                if is_current { (Ink::AccentSoft, Ink::Wash) } else { (Ink::Rule, Ink::Page) };
            let own = Vec::from_iter(
                hulls.iter().filter(|hull| hull.0 == is_current).map(|hull| hull.1.clone()),
            );
            strokes.extend(
                own.iter().flat_map(|hull| sides(hull)).map(|(from, to)| Segment::Line(from, to)),
            );
            let mut shapes = vec![
                Shape::path(strokes.clone(), rim, width + 5.0),
                Shape::path(strokes, fill, width),
            ];
            shapes.extend((!own.is_empty()).then(|| Shape::new(Form::Polygons(own)).filled(fill)));
            Item::fixed(if is_current { "current parts" } else { "other parts" }, shapes)
                .fact("data-blobs", is_current)
        };
        group_by_key(strokes).into_iter().map(item).collect()
    }

    /// The convex hull of each part that no other vertex is in or near, and whether that part is current.
    fn hulls(&self, places: &[Point], width: f64) -> Vec<(bool, Vec<Point>)> {
        let members =
            (0..places.len()).filter_map(|vertex| Some((self.part_of(vertex)?, places[vertex])));
        let clear_hull = |(part, members): (usize, Vec<Point>)| {
            let hull = [convex_hull(members)];
            let is_near = |at: Point| {
                sides(&hull[0]).any(|(from, to)| at.distance_to_segment(from, to) < width)
            };
            let mut others = (0..places.len()).filter(|&vertex| self.part_of(vertex) != Some(part));
            let is_clear = hull[0].len() > 2
                && others.all(|other| !encloses(&hull, places[other]) && !is_near(places[other]));
            is_clear.then(|| (self.current.contains(&part), hull[0].clone()))
        };
        let parts = group_by_key(members.filter(|_| places.len() <= MOST_FOR_HULLS));
        parts.into_iter().filter_map(clear_hull).collect()
    }
}
