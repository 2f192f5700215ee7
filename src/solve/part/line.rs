//! A part as the start of a short line, and the counts along that.

use crate::solve::dp::naive_count::{count_colorings, count_naive};
use crate::solve::order::{self, Effort, Objective};
use crate::solve::pace::{Pace, unless};
use crate::{Color, Cut, Graph, Layout, Problem, Vertex};
use std::cell::Cell;
use std::collections::BTreeSet;

/// Peeling takes time quadratic in the part.
const MOST_TO_PEEL: usize = 300;
const ORDER_WORK_FOR_A_PAIR: usize = 600;
const ORDER_WORK_FOR_A_VERTEX: usize = 30_000;

pub struct PartLine {
    /// The part's vertices in the whole graph, in the order of the line.
    pub order: Vec<Vertex>,
    /// Its graph has those first, and then their other neighbors. No more of the rest matters.
    pub problem: Problem,
}

impl PartLine {
    /// `order` has no vertex twice.
    pub fn along(whole: &Problem, order: Vec<Vertex>) -> Self {
        let (graph, inside) = (whole.layout().graph(), BTreeSet::from_iter(&order));
        let around = order.iter().flat_map(|&vertex| graph.neighbors(vertex));
        let outside = BTreeSet::from_iter(around.filter(|vertex| !inside.contains(vertex)));
        let near = graph.induced(&Vec::from_iter(order.iter().chain(outside).copied()));
        Self { problem: whole.clone().with_layout(Layout::given(near)), order }
    }

    /// In the order with the smallest tables, of a few.
    pub async fn new(whole: &Problem, inside: &[Vertex], pace: &Pace) -> Self {
        let graph = whole.layout().graph();
        let alone = Layout::given(graph.induced(inside));
        // A small part's numbers are wanted at once, and its order is soon found.
        let for_a_vertex = (ORDER_WORK_FOR_A_PAIR * inside.len()).min(ORDER_WORK_FOR_A_VERTEX);
        let effort = for_a_vertex * inside.len().min(30_000);
        let found =
            order::search(&alone, Objective::Cutwidth, Effort::Work(effort), pace, |_| {}).await;
        let forwards = Vec::from_iter(found.order.iter().map(|&vertex| inside[vertex]));
        let mut orders = vec![forwards.iter().rev().copied().collect(), forwards];
        orders.extend((inside.len() <= MOST_TO_PEEL).then(|| peeled(graph, inside)));
        let lines = orders
            .into_iter()
            .map(|order| Self::along(whole, order))
            .map(|line| (line.cost(), line));
        lines.min_by(|one, other| one.0.total_cmp(&other.0)).expect("there are two at least").1
    }

    fn cost(&self) -> f64 {
        let cuts = self.problem.layout().cuts().take(self.order.len());
        cuts.map(|cut| (cut.left.len() as f64 + cut.size() as f64 / 2.0).min(900.0).exp2()).sum()
    }

    /// The cut after the part, with the line's own numbers for the vertices.
    pub fn cut(&self) -> Cut {
        self.problem.layout().cut(self.order.len())
    }

    /// How many proper colorings the part has. `None` if that takes over `cell_limit` stored colors.
    pub async fn colorings(&self, cell_limit: usize, pace: &Pace) -> Option<f64> {
        let alone = self.problem.layout().graph().induced_subgraph(0..self.order.len());
        count_colorings(&self.problem.clone().with_layout(Layout::given(alone)), cell_limit, pace)
            .await
    }

    /// How many colorings with so many colors differ on the boundary, within the same limit.
    pub async fn differing(&self, colors: Color, cell_limit: usize, pace: &Pace) -> Option<u64> {
        let problem = self.problem.clone().with_colors(colors).ok()?;
        let (cuts, size) = (Cell::new(0), Cell::new(1));
        let is_done = || cuts.get() == self.order.len();
        let note = |rows| {
            if !is_done() {
                cuts.set(cuts.get() + 1);
                size.set(rows);
            }
        };
        unless(is_done, count_naive(&problem, cell_limit, pace, note)).await;
        is_done().then(|| size.get())
    }
}

/// From the end: the last vertex is the one without which the fewest edges leave.
fn peeled(graph: &Graph, inside: &[Vertex]) -> Vec<Vertex> {
    let mut left = BTreeSet::from_iter(inside.iter().copied());
    let mut order = Vec::new();
    let growth = |left: &BTreeSet<Vertex>, vertex: Vertex| {
        graph
            .neighbors(vertex)
            .iter()
            .map(|other| if left.contains(other) { 1 } else { -1 })
            .sum::<i64>()
    };
    while let Some(last) = left.iter().copied().min_by_key(|&vertex| growth(&left, vertex)) {
        left.remove(&last);
        order.push(last);
    }
    order.reverse();
    order
}
