//! Whether some number of colors suffices.

use super::parts::{Coloring, chance, labels};
use super::{Order, SolveQuestion, Unanswered};
use crate::{Layout, Solver};
use serde::{Deserialize, Serialize};

/// A proper coloring, or the finding that there is none.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SolveAnswer {
    /// Whether the colors suffice.
    pub colorable: bool,
    /// `None` if they do not.
    pub coloring: Option<Coloring>,
    /// The most that the chance can be that a "no" is wrong. Zero when the answer is certain.
    #[serde(serialize_with = "chance")]
    pub error_bound: f64,
    /// If a deterministic algorithm on the whole graph said no: after how many vertices.
    pub empty_cut: Option<usize>,
    /// The seed that replays a chosen randomized algorithm.
    pub seed: Option<u64>,
    /// The chosen algorithm's name, or else the method that was first, in words.
    pub settled_by: String,
    /// The order that was followed, if one algorithm ran on the whole graph.
    pub order: Option<Vec<String>>,
}

/// As [`Solver::color`].
pub fn solve(
    layout: &Layout,
    question: &SolveQuestion,
    solver: &Solver,
) -> Result<SolveAnswer, Unanswered> {
    let (graph, solver) = (layout.graph(), question.set_up(layout, Order::Optimize, solver)?);
    let mut solution = solver.try_color(graph, question.colors)?;
    if let Some(coloring) = solution.coloring.as_mut().filter(|_| question.balance) {
        *coloring = crate::balanced(graph, coloring);
    }
    Ok(SolveAnswer {
        colorable: solution.coloring.is_some(),
        coloring: solution.coloring.map(|colors| Coloring::new(graph, &colors)),
        error_bound: solution.error_bound,
        empty_cut: solution.empty_cut,
        seed: solution.seed,
        settled_by: match solver.algorithm {
            Some(chosen) => chosen.name().to_owned(),
            None => solution.settled_by.to_string(),
        },
        order: solution.order.map(|order| labels(graph, &order)),
    })
}
