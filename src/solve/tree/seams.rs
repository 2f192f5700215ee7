//! What each node of a tree is to the graph: its boundary, and the edges that its merge closes.

use super::{Spans, Tree};
use crate::{Endpoint, Graph, Vertex};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Seam {
    /// The part's vertices that an edge leaves from, in ascending order.
    pub boundary: Vec<Endpoint>,
    /// The edges between its two children, with the first child's end first.
    pub between: Vec<(Vertex, Vertex)>,
}

impl Seam {
    /// How many edges leave the part.
    pub fn crossing(&self) -> usize {
        self.boundary.iter().map(|end| end.degree).sum()
    }

    pub fn of_leaf(graph: &Graph, vertex: Vertex) -> Self {
        let end = Endpoint { vertex, degree: graph.neighbors(vertex).len() };
        Self { boundary: Vec::from_iter((end.degree > 0).then_some(end)), between: Vec::new() }
    }

    /// Only the edges of the child with fewer vertices are looked at.
    pub fn of_merge(graph: &Graph, spans: &Spans, children: [usize; 2], seams: [&Self; 2]) -> Self {
        let small = usize::from(spans.ranges[children[1]].len() <= spans.ranges[children[0]].len());
        let mut boundary = [&seams[0].boundary[..], &seams[1].boundary].concat();
        boundary.sort_by_cached_key(|end| end.vertex);
        let mut between = Vec::new();
        for &Endpoint { vertex: own, .. } in &seams[small].boundary {
            for &other in
                graph.neighbors(own).iter().filter(|&&other| spans.has(children[1 - small], other))
            {
                between.push(if small == 0 { (own, other) } else { (other, own) });
                for vertex in [own, other] {
                    let place = boundary.partition_point(|end| end.vertex < vertex);
                    boundary[place].degree -= 1;
                }
            }
        }
        boundary.retain(|end| end.degree > 0);
        Self { boundary, between }
    }
}

/// The seam of each node in turn. A child's is dropped once its parent has come.
pub fn seams<'a>(graph: &'a Graph, tree: &'a Tree) -> impl Iterator<Item = Seam> + 'a {
    let (spans, mut open) = (tree.spans(), Vec::<Seam>::new());
    (0..tree.nodes()).map(move |node| {
        let seam = match tree.children(node) {
            None => Seam::of_leaf(graph, node),
            Some(children) => {
                let taken = children.map(|child| std::mem::take(&mut open[child]));
                Seam::of_merge(graph, &spans, children, taken.each_ref())
            }
        };
        open.push(seam.clone());
        seam
    })
}

impl Tree {
    /// The most edges that leave one of its parts. It must be a tree of this graph.
    pub fn width(&self, graph: &Graph) -> usize {
        let spans = self.spans();
        let mut crossings =
            Vec::from_iter(graph.vertices().map(|vertex| graph.neighbors(vertex).len()));
        for &(mut children) in self.merges() {
            children.sort_by_cached_key(|&child| spans.ranges[child].len());
            let [small, large] = children;
            let ends = spans.vertices(small).iter().flat_map(|&vertex| graph.neighbors(vertex));
            let between = ends.filter(|&&other| spans.has(large, other)).count();
            crossings.push(crossings[small] + crossings[large] - 2 * between);
        }
        crossings.into_iter().max().unwrap_or(0)
    }
}
