//! The deterministic DP along a tree, one part at a time.
//!
//! It is sound because a proper coloring can be changed on one child of a merge to that of a kept row, and
//! then on the other. A part that k edges leave keeps at most 2^k rows.

use super::forecast::{Forecast, TreeTooLarge};
use super::merge::NodeTables;
use super::seams::Seam;
use super::{Spans, Tree};
use crate::solve::dp::crossing::Crossing;
use crate::solve::dp::reduce::Reducer;
use crate::solve::pace::{self, Pace};
use crate::{Color, Endpoint, Problem, Vertex};

/// Merges the parts of a [`Tree`] as the caller drives it. The problem's order plays no role.
///
/// ```
/// use chromacut::{Graph, Layout, Problem, Tree, TreeStepper};
///
/// let square = Graph::from_edges([("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]);
/// let tree = Tree::from_json(&square, r#"[["a", "b"], ["c", "d"]]"#)?;
/// let mut stepper = TreeStepper::new(Problem::new(Layout::given(square), 10)?, tree)?;
/// while let Some(node) = stepper.step() {
///     // Two edges leave each part, so four rows are enough.
///     assert!(stepper.kept(node).len() <= 4);
/// }
/// assert!(stepper.coloring().is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct TreeStepper {
    pub(crate) problem: Problem,
    pub(crate) tree: Tree,
    pub(crate) spans: Spans,
    /// Of the nodes that are done.
    pub(crate) tables: Vec<NodeTables>,
}

impl TreeStepper {
    /// Refuses a run whose tables may not fit the problem's memory budget.
    ///
    /// # Panics
    /// Unless the tree has as many leaves as the graph has vertices.
    pub fn new(problem: Problem, tree: Tree) -> Result<Self, TreeTooLarge> {
        assert_eq!(tree.leaves(), problem.layout().order().len(), "the tree is of another graph");
        pace::finish(async |pace| Forecast::of(&problem, &tree, pace).await)
            .within(problem.memory_budget)?;
        Ok(Self::unchecked(problem, tree))
    }

    pub(crate) fn unchecked(problem: Problem, tree: Tree) -> Self {
        Self { problem, spans: tree.spans(), tree, tables: Vec::new() }
    }

    /// Makes the table of the next node, and returns that node. `None` after the root.
    pub fn step(&mut self) -> Option<usize> {
        pace::finish(async |pace| self.advance(pace).await)
    }

    pub(crate) async fn advance(&mut self, pace: &Pace) -> Option<usize> {
        let (node, graph) = (self.tables.len(), self.problem.layout().graph());
        if node == self.tree.nodes() {
            return None;
        }
        let tables = match self.tree.children(node) {
            None => NodeTables::of_leaf(&self.problem, node),
            Some(nodes) => {
                let children = nodes.map(|child| &self.tables[child]);
                let seam =
                    Seam::of_merge(graph, &self.spans, nodes, children.map(|child| &child.seam));
                NodeTables::of_merge(seam, children, pace).await
            }
        };
        let boundary = &tables.seam.boundary;
        let crossing = || Crossing::around(graph, boundary, |vertex| self.spans.has(node, vertex));
        let reducer = Reducer::for_boundary(&self.problem, boundary, crossing, &tables.candidates);
        self.tables.push(tables.pruned(reducer, pace).await);
        pace.spend(300).await;
        Some(node)
    }

    /// Unless it is refused, a run to the root or to the first table that is empty.
    #[cfg(feature = "present")]
    pub(crate) async fn run(
        problem: &Problem,
        tree: Tree,
        pace: &Pace,
    ) -> Result<Self, TreeTooLarge> {
        Forecast::of(problem, &tree, pace).await.within(problem.memory_budget)?;
        let mut stepper = Self::unchecked(problem.clone(), tree);
        stepper.finish(pace).await;
        Ok(stepper)
    }

    /// The most rows that one node has kept so far.
    pub fn largest_table(&self) -> usize {
        self.tables.iter().map(|tables| tables.kept.len()).max().unwrap_or(1)
    }

    /// Goes on to the root, or to the first table that is empty.
    pub(crate) async fn finish(&mut self, pace: &Pace) {
        while self.advance(pace).await.is_some_and(|node| !self.tables[node].kept.is_empty()) {}
    }

    /// The tree that it follows.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The vertices of a node's part.
    pub fn part(&self, node: usize) -> &[Vertex] {
        self.spans.vertices(node)
    }

    /// For a node that is done: the vertices that its rows color, in ascending order.
    pub fn boundary(&self, node: usize) -> &[Endpoint] {
        &self.tables[node].seam.boundary
    }

    /// The rows that stay, for a node that is done. If there are none, the graph cannot be colored.
    pub fn kept(&self, node: usize) -> impl ExactSizeIterator<Item = &[Color]> {
        self.tables[node].kept_rows()
    }

    /// A proper coloring, if the root is done and has a row.
    pub fn coloring(&self) -> Option<Vec<Color>> {
        let Some(root) = self.tree.nodes().checked_sub(1) else { return Some(Vec::new()) };
        let candidate = *self.tables.get(root)?.kept.first()?;
        let mut coloring = vec![0; self.tree.leaves()];
        self.color(root, candidate as usize, &mut coloring);
        Some(coloring)
    }

    /// Colors a node's part as one of its candidates has it.
    pub(crate) fn color(&self, node: usize, candidate: usize, coloring: &mut [Color]) {
        let mut waiting = vec![(node, candidate)];
        while let Some((node, candidate)) = waiting.pop() {
            let (first, second) = self.tables[node].origins[candidate];
            let below =
                |child: usize, row: u32| (child, self.tables[child].kept[row as usize] as usize);
            match self.tree.children(node) {
                Some([one, other]) => waiting.extend([below(one, first), below(other, second)]),
                None => coloring[node] = first as Color,
            }
        }
    }
}
