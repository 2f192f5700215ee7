//! Linear layouts and their cuts.

use crate::{Color, Graph, Vertex};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::sync::Arc;

/// A graph with its vertices in a line. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    graph: Arc<Graph>,
    order: Arc<[Vertex]>,
    /// Each vertex's place in `order`.
    index: Arc<[usize]>,
}

/// A vertex at one end of a cut's crossing edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Endpoint {
    /// The vertex.
    pub vertex: Vertex,
    /// How many of its edges cross the cut.
    pub degree: usize,
}

impl Endpoint {
    /// The width of its factor in the matrix: d + 1, but no more than q, since higher powers of a
    /// color depend on the lower ones.
    #[doc(hidden)]
    pub fn columns(&self, colors: Color) -> usize {
        (self.degree + 1).min(colors.into())
    }
}

/// The gap after the first i vertices of a layout. The default is cut 0, before every vertex.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cut {
    /// How many vertices lie to the left, i.
    pub after: usize,
    /// The left endpoints of the crossing edges in layout order, X_i.
    pub left: Vec<Endpoint>,
}

impl Cut {
    /// How many edges cross.
    pub fn size(&self) -> usize {
        self.left.iter().map(|end| end.degree).sum()
    }

    /// The most rows that `reduce` can keep here, or `None` if that overflows.
    pub fn rank_bound(&self) -> Option<u64> {
        degree_product(&self.left)
    }
}

impl Graph {
    /// The vertices of a set that an edge leaves from, in ascending order.
    pub(crate) fn boundary(&self, inside: &BTreeSet<Vertex>) -> Vec<Endpoint> {
        let leaving =
            |vertex| self.neighbors(vertex).iter().filter(|other| !inside.contains(other)).count();
        let ends = inside.iter().map(|&vertex| Endpoint { vertex, degree: leaving(vertex) });
        ends.filter(|end| end.degree > 0).collect()
    }
}

/// The product of degree + 1 over one side of a cut.
pub fn degree_product(side: &[Endpoint]) -> Option<u64> {
    side.iter().try_fold(1u64, |product, end| product.checked_mul(end.degree as u64 + 1))
}

impl Layout {
    /// The vertices in the order in which the graph has them.
    pub fn given(graph: impl Into<Arc<Graph>>) -> Self {
        let graph = graph.into();
        let order: Arc<[Vertex]> = graph.vertices().collect();
        Self { graph, index: order.clone(), order }
    }

    /// The same graph in another order, or `None` unless `order` names each vertex once.
    pub fn reordered(&self, order: Vec<Vertex>) -> Option<Self> {
        let mut index = vec![usize::MAX; self.order.len()];
        for (place, &vertex) in order.iter().enumerate() {
            *index.get_mut(vertex)? = place;
        }
        if order.len() != index.len() || index.contains(&usize::MAX) {
            return None;
        }
        Some(Self { graph: self.graph.clone(), order: order.into(), index: index.into() })
    }

    /// The graph.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The graph, to hold without a copy.
    #[doc(hidden)]
    pub fn shared_graph(&self) -> Arc<Graph> {
        self.graph.clone()
    }

    /// The vertices from left to right.
    pub fn order(&self) -> &[Vertex] {
        &self.order
    }

    /// Where a vertex stands, counting from 0.
    pub fn index_of(&self, vertex: Vertex) -> usize {
        self.index[vertex]
    }

    /// The most edges that cross one cut.
    pub fn cutwidth(&self) -> usize {
        self.cut_sizes().max().unwrap_or(0)
    }

    /// How many edges cross each of the cuts 1 to n.
    pub(crate) fn cut_sizes(&self) -> impl Iterator<Item = usize> {
        let mut size = 0;
        self.order.iter().enumerate().map(move |(place, &vertex)| {
            // The vertex's edges to the right begin to cross, and the others cease to.
            size += 2 * self.neighbors_beyond(vertex, place).count();
            size -= self.graph.neighbors(vertex).len();
            size
        })
    }

    /// The cuts 1 to n. No edge crosses the last.
    pub fn cuts(&self) -> impl Iterator<Item = Cut> + '_ {
        let first = self.next_cut(&Cut::default());
        std::iter::successors(first, |cut| self.next_cut(cut))
    }

    /// The edges across a cut of this layout, the left endpoint first: C_i.
    pub fn crossing_edges<'a>(&'a self, cut: &'a Cut) -> impl Iterator<Item = (Vertex, Vertex)> {
        cut.left.iter().flat_map(move |end| {
            let beyond = self.neighbors_beyond(end.vertex, cut.after);
            beyond.map(move |right| (end.vertex, right))
        })
    }

    /// The right endpoints of the crossing edges in layout order, Y_i.
    pub fn right_endpoints(&self, cut: &Cut) -> Vec<Endpoint> {
        let mut places: Vec<_> =
            self.crossing_edges(cut).map(|(_, right)| self.index[right]).collect();
        places.sort_unstable();
        let endpoint =
            |same: &[usize]| Endpoint { vertex: self.order[same[0]], degree: same.len() };
        places.chunk_by(|a, b| a == b).map(endpoint).collect()
    }

    /// The most columns that L has at one cut, which no table of `reduce` exceeds.
    #[doc(hidden)]
    pub fn table_bound(&self, colors: Color) -> f64 {
        let bits = |crossing: usize| ((crossing + 1).min(colors.into()) as f64).log2();
        let mut crossing: Vec<_> =
            self.graph.vertices().map(|vertex| self.graph.neighbors(vertex).len()).collect();
        // Both are base-2 logarithms.
        let mut size = 0.0;
        let mut most = 0.0f64;
        for (place, &vertex) in self.order.iter().enumerate() {
            size += bits(crossing[vertex]);
            for &other in self.graph.neighbors(vertex) {
                crossing[other] -= 1;
                if self.index[other] < place {
                    size += bits(crossing[other]) - bits(crossing[other] + 1);
                }
            }
            most = most.max(size);
        }
        most.exp2().round()
    }

    /// One cut without walking through those before it.
    #[doc(hidden)]
    pub fn cut(&self, after: usize) -> Cut {
        let passed = self.order[..after].iter();
        let ends = passed.map(|&vertex| self.left_endpoint(vertex, after));
        Cut { after, left: ends.filter(|end| end.degree > 0).collect() }
    }

    /// The cut one vertex further, or `None` after the last.
    pub(crate) fn next_cut(&self, cut: &Cut) -> Option<Cut> {
        let vertex = *self.order.get(cut.after)?;
        let after = cut.after + 1;
        let earlier = cut.left.iter().map(|&end| Endpoint {
            degree: end.degree - usize::from(self.graph.has_edge(vertex, end.vertex)),
            ..end
        });
        let ends = earlier.chain([self.left_endpoint(vertex, after)]);
        Some(Cut { after, left: ends.filter(|end| end.degree > 0).collect() })
    }

    fn left_endpoint(&self, vertex: Vertex, after: usize) -> Endpoint {
        Endpoint { vertex, degree: self.neighbors_beyond(vertex, after).count() }
    }

    fn neighbors_beyond(&self, vertex: Vertex, after: usize) -> impl Iterator<Item = Vertex> + '_ {
        let neighbors = self.graph.neighbors(vertex).iter().copied();
        neighbors.filter(move |&neighbor| self.index[neighbor] >= after)
    }
}
