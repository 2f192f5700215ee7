//! The fewest colors that suffice.

use super::parts::{Coloring, chance};
use crate::{Bounds, Graph, Solver, StopReason};
use serde::{Deserialize, Serialize};

/// How many colors a graph needs. Lists are ignored.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChromaticQuestion {
    /// Replays the random choices of another call.
    pub seed: Option<u64>,
    /// Whether the coloring is [`balanced`](crate::balanced).
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub balance: bool,
}

/// The chromatic number lies from `lower` to `upper`. They are equal unless the search was stopped.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChromaticAnswer {
    /// No coloring has fewer colors.
    pub lower: usize,
    /// The number of colors in `coloring`.
    pub upper: usize,
    /// Proper, with the colors 1 to `upper`.
    pub coloring: Coloring,
    /// The most that the chance can be that `lower` is too high. Zero when it is certain.
    #[serde(serialize_with = "chance")]
    pub error_bound: f64,
    /// What showed that fewer than `lower` colors fail, in words.
    pub lower_by: String,
    /// What found `coloring`, in words.
    pub upper_by: String,
    /// Why the search ended with `lower` below `upper`.
    pub stopped: Option<StopReason>,
    /// The seed that replays the search, if it is known.
    pub seed: Option<u64>,
}

impl ChromaticAnswer {
    /// From bounds on this graph, such as those that a listener was told.
    pub fn new(graph: &Graph, bounds: &Bounds) -> Self {
        Self {
            lower: bounds.lower,
            upper: bounds.upper,
            coloring: Coloring::new(graph, &bounds.coloring),
            error_bound: bounds.error_bound,
            lower_by: bounds.lower_by.to_string(),
            upper_by: bounds.upper_by.to_string(),
            stopped: bounds.stopped,
            seed: None,
        }
    }
}

/// As [`Solver::chromatic_number`].
pub fn chromatic(graph: &Graph, question: &ChromaticQuestion, solver: &Solver) -> ChromaticAnswer {
    let seed = question.seed.unwrap_or_else(|| solver.seed_or_fresh());
    let mut bounds = solver.clone().with_seed(seed).chromatic_number(graph);
    if question.balance {
        bounds.coloring = crate::balanced(graph, &bounds.coloring);
    }
    ChromaticAnswer { seed: Some(seed), ..ChromaticAnswer::new(graph, &bounds) }
}
