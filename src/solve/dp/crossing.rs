//! The bipartite graph of the edges across a cut, H_i, and colorings of its two sides.

use super::pattern::most_patterns;
use crate::{Color, Cut, Endpoint, Graph, Layout, Problem, Pruning, Vertex};
use std::collections::BTreeMap;

/// A right endpoint that has no color yet.
pub const UNCOLORED: Color = 0;

/// The edges across one cut, with their endpoints on each side in layout order.
#[derive(Clone, Debug, PartialEq)]
pub struct Crossing {
    pub left: Vec<Endpoint>,
    pub right: Vec<Endpoint>,
    /// For each right endpoint, the columns of its neighbors in a table's row.
    pub columns_of_right: Vec<Vec<usize>>,
}

impl Crossing {
    /// The crossing edges of `cut`, which must be a cut of `layout`.
    pub fn new(layout: &Layout, cut: &Cut) -> Self {
        let right = layout.right_endpoints(cut);
        let place_in = |side: &[Endpoint], vertex| {
            side.partition_point(|end| layout.index_of(end.vertex) < layout.index_of(vertex))
        };
        let mut columns_of_right = vec![Vec::new(); right.len()];
        for (from, to) in layout.crossing_edges(cut) {
            let column = place_in(&cut.left, from);
            columns_of_right[place_in(&right, to)].push(column);
        }
        Self { left: cut.left.clone(), right, columns_of_right }
    }

    /// The edges that leave any part, from its boundary. The other ends are in ascending order.
    pub fn around(
        graph: &Graph,
        boundary: &[Endpoint],
        is_inside: impl Fn(Vertex) -> bool,
    ) -> Self {
        let mut columns = BTreeMap::<Vertex, Vec<usize>>::new();
        for (column, end) in boundary.iter().enumerate() {
            let outside = graph.neighbors(end.vertex).iter().filter(|&&other| !is_inside(other));
            outside.for_each(|&other| columns.entry(other).or_default().push(column));
        }
        let right = columns
            .iter()
            .map(|(&vertex, columns)| Endpoint { vertex, degree: columns.len() })
            .collect();
        Self { left: boundary.to_vec(), right, columns_of_right: columns.into_values().collect() }
    }

    /// Each edge as its places on the left and on the right.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let by_right = self.columns_of_right.iter().enumerate();
        by_right.flat_map(|(right, columns)| columns.iter().map(move |&left| (left, right)))
    }

    /// Whether no edge has one color at both ends.
    pub fn fits(&self, left: &[Color], right: &[Color]) -> bool {
        self.edges().all(|(from, to)| left[from] != right[to])
    }
}

/// The most rows that the problem's algorithm can keep at a cut, whatever the edges within a side.
pub fn most_kept(problem: &Problem, cut: &Cut) -> f64 {
    let patterns = || most_patterns(cut.left.len(), problem.colors());
    match problem.pruning() {
        Pruning::Naive => f64::from(problem.colors()).powi(cut.left.len() as i32),
        Pruning::Renaming => patterns(),
        Pruning::RenamingReduce => patterns().min(rough_product(&cut.left)),
        Pruning::Reduce | Pruning::TwoSided => rough_product(&bounding_side(problem, cut)),
    }
}

/// The side whose product of degree + 1 bounds the kept rows.
pub fn bounding_side(problem: &Problem, cut: &Cut) -> Vec<Endpoint> {
    if problem.pruning() == Pruning::TwoSided {
        let right = problem.layout().right_endpoints(cut);
        if rough_product(&right) < rough_product(&cut.left) {
            return right;
        }
    }
    cut.left.clone()
}

/// The product of degree + 1, exact up to 2^53.
pub fn rough_product(side: &[Endpoint]) -> f64 {
    side.iter().map(|end| end.degree as f64 + 1.0).product()
}
