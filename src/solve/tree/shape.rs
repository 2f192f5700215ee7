//! A binary tree with the vertices as its leaves, known as a carving decomposition.

use crate::{Layout, Vertex};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Merges the part that has one vertex with the part that has the other.
pub type Join = (Vertex, Vertex);

/// A way to merge the vertices of a graph into one part, two parts at a time.
///
/// With n vertices, the nodes 0 to n − 1 are the vertices themselves, and node n + i is the result of
/// merge i. So a node comes after its children.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tree {
    leaves: usize,
    merges: Vec<[usize; 2]>,
}

/// The leaves from left to right, where each node has an unbroken range of them.
#[derive(Clone, Debug)]
pub struct Spans {
    pub order: Vec<Vertex>,
    /// For each node, its places in `order`.
    pub ranges: Vec<Range<usize>>,
}

impl Spans {
    pub fn has(&self, node: usize, vertex: Vertex) -> bool {
        self.ranges[node].contains(&self.ranges[vertex].start)
    }

    pub fn vertices(&self, node: usize) -> &[Vertex] {
        &self.order[self.ranges[node].clone()]
    }
}

impl Tree {
    /// The tree that adds one vertex at a time, as the line does.
    pub fn along(layout: &Layout) -> Self {
        let order = layout.order();
        Self::of_joins(order.len(), order.iter().map(|&vertex| (order[0], vertex)))
    }

    /// The two nodes of each merge.
    pub fn merges(&self) -> &[[usize; 2]] {
        &self.merges
    }

    /// How many vertices it has.
    pub fn leaves(&self) -> usize {
        self.leaves
    }

    /// A join within one part counts for nothing. The parts that are left are merged one by one.
    #[doc(hidden)]
    pub fn of_joins(leaves: usize, joins: impl IntoIterator<Item = Join>) -> Self {
        // For each node, one above it, or itself.
        let mut above = Vec::from_iter(0..leaves);
        let mut merges = Vec::new();
        for (one, other) in joins.into_iter().chain((1..leaves).map(|vertex| (0, vertex))) {
            let tops = [one, other].map(|vertex| top(&mut above, vertex));
            if tops[0] != tops[1] {
                let node = above.len();
                above.push(node);
                tops.iter().for_each(|&child| above[child] = node);
                merges.push(tops);
            }
        }
        Self { leaves, merges }
    }

    #[doc(hidden)]
    pub fn joins(&self) -> Vec<Join> {
        let mut members = Vec::from_iter(0..self.leaves);
        let join = |&[one, other]: &[usize; 2]| {
            members.push(members[one]);
            (members[one], members[other])
        };
        self.merges.iter().map(join).collect()
    }

    #[doc(hidden)]
    pub fn nodes(&self) -> usize {
        self.leaves + self.merges.len()
    }

    /// `None` for a leaf.
    #[doc(hidden)]
    pub fn children(&self, node: usize) -> Option<[usize; 2]> {
        Some(self.merges[node.checked_sub(self.leaves)?])
    }

    #[doc(hidden)]
    pub fn spans(&self) -> Spans {
        let mut sizes = vec![1; self.leaves];
        self.merges.iter().for_each(|&[one, other]| sizes.push(sizes[one] + sizes[other]));
        let mut ranges = vec![0..self.leaves; self.nodes()];
        for (index, &[one, other]) in self.merges.iter().enumerate().rev() {
            let Range { start, end } = ranges[self.leaves + index];
            (ranges[one], ranges[other]) = (start..start + sizes[one], start + sizes[one]..end);
        }
        let mut order = vec![0; self.leaves];
        (0..self.leaves).for_each(|vertex| order[ranges[vertex].start] = vertex);
        Spans { order, ranges }
    }

    /// From merges in any order, so that each part is finished before the next is begun.
    pub(super) fn depth_first(leaves: usize, merges: &[[usize; 2]]) -> Self {
        let mut members = Vec::from_iter(0..leaves + merges.len());
        let mut joins = Vec::new();
        // The root is the last node. `true` marks a node whose children are done.
        let mut waiting = Vec::from_iter(members.last().map(|&root| (root, false)));
        while let Some((node, is_due)) = waiting.pop() {
            let Some(&[one, other]) = node.checked_sub(leaves).map(|index| &merges[index]) else {
                continue;
            };
            if is_due {
                members[node] = members[one];
                joins.push((members[one], members[other]));
            } else {
                waiting.extend([(node, true), (other, false), (one, false)]);
            }
        }
        Self::of_joins(leaves, joins)
    }
}

/// Follows a chain of links to its end, and halves it on the way.
pub(super) fn top(above: &mut [usize], mut node: usize) -> usize {
    while above[node] != node {
        above[node] = above[above[node]];
        node = above[node];
    }
    node
}
