//! Which color each vertex has in the drawings.

use super::Blobs;
use super::matrix::Cell;
use crate::present::explain::matrices::Matrices;
use crate::present::explain::products::argued_against;
use crate::present::step::Step;
use crate::present::story::{BagMoment, Frame, Merge, Moment, Sight};
use crate::solve::dp::crossing::Crossing;
use crate::solve::random::Node;
use crate::{Color, Vertex};
use std::collections::HashSet;

/// The colors of the vertices at one step.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Paint {
    coats: Vec<Option<Coat>>,
    /// In a randomized run these take the place of the cut's crossing edges.
    pub(super) bags: Option<Bags>,
    /// So do these, for any part and along a tree.
    pub(super) blobs: Option<Blobs>,
    /// The vertices of a subgraph whose edges stand out, in place of the cut's.
    pub(super) marked: HashSet<Vertex>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Bags {
    pub bag: HashSet<Vertex>,
    /// The smaller vertex first.
    pub introduced: HashSet<(Vertex, Vertex)>,
    pub current: Option<(Vertex, Vertex)>,
}

/// One vertex's color.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coat {
    pub color: Color,
    /// The row has forgotten this vertex: the color is from the whole coloring behind it.
    pub pale: bool,
}

impl Paint {
    /// The colors of the row that is pointed at, or else of the step's own.
    pub fn new(moment: Moment, pointed: Option<usize>) -> Self {
        let order = moment.layout().order();
        let pointed = pointed.filter(|&row| row < moment.row_count());
        let row = pointed.or(moment.current_row()).unwrap_or(0);
        let pale = moment.frame() != Frame::Witness || pointed.is_some();
        let mut coats = vec![None; order.len()];
        for (&vertex, color) in order.iter().zip(moment.prefix_coloring(row)) {
            coats[vertex] = Some(Coat { color, pale });
        }
        for vertex in moment.columns(row) {
            coats[vertex] = coats[vertex].map(|coat| Coat { pale: false, ..coat });
        }
        Self { coats, ..Self::default() }
    }

    /// The colors of a step. Only the Why panel says what those of the right side are for.
    pub fn of_step(sight: Sight, shows_why: bool) -> Self {
        match sight {
            Sight::Sums(moment) => Self::of_bags(moment),
            Sight::Merge(merge) => Self::of_merge(merge),
            _ => sight
                .moment()
                .map(|moment| Self::of_row(moment, None, shows_why))
                .unwrap_or_default(),
        }
    }

    /// The parts so far. One that has just been made has the colors of its first row.
    fn of_merge(merge: Merge) -> Self {
        let Some(stepper) = merge.run.stepper() else { return Self::default() };
        if let Some(coloring) = merge.run.coloring.as_ref().filter(|_| merge.step == Step::End) {
            return Self::of_coloring(coloring);
        }
        let (tree, made) = (&stepper.tree, merge.finished());
        let mut tops = Vec::from_iter(0..tree.leaves() + made);
        for (index, children) in tree.merges()[..made].iter().enumerate().rev() {
            children.iter().for_each(|&child| tops[child] = tops[tree.leaves() + index]);
        }
        let is_open = |&node: &usize| node >= tops.len();
        let current = merge.node().filter(is_open).and_then(|node| tree.children(node));
        let current = current.map_or(Vec::from_iter(merge.node()), Vec::from);
        let mut coloring = vec![0; tree.leaves()];
        let finished =
            merge.node().filter(|node| !is_open(node)).map(|node| (node, &stepper.tables[node]));
        if let Some((node, &first)) =
            finished.and_then(|(node, tables)| Some((node, tables.kept.first()?)))
        {
            stepper.color(node, first as usize, &mut coloring);
        }
        let is_forgotten =
            |vertex| finished.is_some_and(|(_, tables)| tables.column(vertex).is_none());
        let coat =
            |(vertex, color)| (color > 0).then(|| Coat { color, pale: is_forgotten(vertex) });
        let part = |vertex: usize| {
            Some(tops[vertex]).filter(|top| *top != vertex || current.contains(top))
        };
        let blobs =
            Blobs { parts: (0..tree.leaves()).map(part).collect(), current: current.clone() };
        Self { coats: (0..).zip(coloring).map(coat).collect(), ..Self::default() }.with_blobs(blobs)
    }

    pub fn with_blobs(self, blobs: Blobs) -> Self {
        Self { blobs: Some(blobs), ..self }
    }

    /// The same in a deterministic run, where a row may be pointed at.
    pub fn of_row(moment: Moment, pointed: Option<usize>, shows_why: bool) -> Self {
        let paint = Self::new(moment, pointed);
        match argued_against(moment).filter(|_| shows_why) {
            Some((crossing, right)) => paint.facing(&crossing, &right),
            None => paint,
        }
    }

    /// With these colors on the right side of the cut.
    pub fn facing(mut self, crossing: &Crossing, right: &[Color]) -> Self {
        for (end, &color) in crossing.right.iter().zip(right) {
            self.coats[end.vertex] = (color > 0).then_some(Coat { color, pale: false });
        }
        self
    }

    /// The two colorings of a cell of M.
    pub fn of_cell(matrices: &Matrices, vertices: usize, (row, column): Cell) -> Self {
        let mut coats = vec![None; vertices];
        let left = matrices.crossing.left.iter().zip(matrices.left_coloring(row));
        let right = matrices.crossing.right.iter().zip(matrices.right_coloring(column));
        for (end, color) in left.chain(right) {
            coats[end.vertex] = Some(Coat { color, pale: false });
        }
        Self { coats, ..Self::default() }
    }

    /// The bag and the introduced edges of a randomized run, and at its end the coloring.
    pub fn of_bags(moment: BagMoment) -> Self {
        let edge = |node: &Node| {
            if let Node::Edge(from, to) = *node { Some((from.min(to), from.max(to))) } else { None }
        };
        let coloring = moment.answer().and_then(|answer| answer.coloring.as_ref());
        let bags = Bags {
            bag: moment.bag().iter().map(|axis| axis.vertex).collect(),
            introduced: moment.plan().nodes()[..moment.done()].iter().filter_map(edge).collect(),
            current: moment.node().as_ref().and_then(edge),
        };
        Self { bags: Some(bags), ..Self::of_coloring(coloring.map_or(&[], |coloring| coloring)) }
    }

    /// Color 0 leaves a vertex blank.
    pub fn of_coloring(coloring: &[Color]) -> Self {
        Self {
            coats: coloring
                .iter()
                .map(|&color| (color > 0).then_some(Coat { color, pale: false }))
                .collect(),
            ..Self::default()
        }
    }

    /// Marks a subgraph.
    pub fn outlining(self, vertices: &[Vertex]) -> Self {
        Self { marked: vertices.iter().copied().collect(), ..self }
    }

    /// Marks a subgraph, and takes the colors off all other vertices.
    pub fn marking(mut self, vertices: &[Vertex]) -> Self {
        self.marked = vertices.iter().copied().collect();
        for (vertex, coat) in self.coats.iter_mut().enumerate() {
            *coat = coat.filter(|_| self.marked.contains(&vertex));
        }
        self
    }

    pub fn coat(&self, vertex: Vertex) -> Option<Coat> {
        self.coats.get(vertex).copied().flatten()
    }

    /// Whether both ends of an edge have one color.
    pub fn clashes(&self, from: Vertex, to: Vertex) -> bool {
        self.coat(from).zip(self.coat(to)).is_some_and(|(one, other)| one.color == other.color)
    }
}
