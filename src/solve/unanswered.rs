//! Why a question got no answer, as a value.

use super::dp::pattern::LISTS_FORBID_RENAMING;
use super::random::TooLarge;
use super::task::Refusal;
use super::tree::forecast::TreeTooLarge;
use crate::graph::words::quoted;
use crate::{Algorithm, MAX_COLORS, OverBudget, StopReason};

/// Why a question got no answer.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Unanswered {
    /// A dynamic program was asked for a number of colors outside 1..=[`MAX_COLORS`].
    #[error("a DP takes from 1 to {MAX_COLORS} colors, not {0}")]
    ColorCount(usize),
    /// The order does not list each vertex exactly once.
    #[error("the order must list each vertex exactly once")]
    NotAnOrder,
    /// The order has a label that the graph lacks.
    #[error("order: {} is not among the vertices", quoted(.0))]
    UnknownLabel(String),
    /// The part has a label that the graph lacks.
    #[error("part: {} is not among the vertices", quoted(.0))]
    UnknownVertex(String),
    /// The tree has another number of leaves than the graph has vertices.
    #[error("the tree must have each vertex exactly once")]
    NotATree,
    /// This algorithm was asked for on a part or a tree.
    #[error("{} runs only along a line; a part or a tree takes naive, reduce or two-sided", .0.name())]
    OnlyAlongLine(Algorithm),
    /// An algorithm that renames colors was asked for on a graph with lists.
    #[error("{LISTS_FORBID_RENAMING}")]
    RenamingWithLists,
    /// The tables along a tree may not fit the memory budget.
    #[error("refused: {0}")]
    TreeTooLarge(#[from] TreeTooLarge),
    /// A trace was asked of a randomized algorithm.
    #[error("a randomized run has no rows to trace")]
    NoRows,
    /// A table of the chosen deterministic algorithm outgrew the memory budget.
    #[error(transparent)]
    OverBudget(#[from] OverBudget),
    /// The tables of the chosen randomized algorithm would not fit the memory budget.
    #[error("refused: {0}")]
    TooLarge(#[from] TooLarge),
    /// The search ended early.
    #[error("{}", why_stopped(*.0))]
    Stopped(StopReason),
}

fn why_stopped(reason: StopReason) -> &'static str {
    match reason {
        StopReason::Time => "the time limit passed before there was an answer",
        StopReason::Memory => {
            "no coloring was found, and no method that could rule one out fits the memory budget"
        }
        StopReason::Interrupt => "the search was stopped before there was an answer",
    }
}

impl From<StopReason> for Unanswered {
    fn from(reason: StopReason) -> Self {
        Self::Stopped(reason)
    }
}

impl From<Refusal> for Unanswered {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Stopped(over) => over.into(),
            Refusal::Predicted(too_large) => too_large.into(),
        }
    }
}
