//! The question whether some number of colors suffices, and how it sets up a solver.

use super::Unanswered;
use crate::solve::pace::Pace;
use crate::solve::task::Task;
use crate::{Algorithm, Layout, Solver};
use serde::{Deserialize, Serialize};

/// Whether `colors` colors suffice. It is asked of a [`Layout`], whose order is the given one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SolveQuestion {
    /// The colors are 1 to this.
    pub colors: usize,
    /// With `None`, [`solve`](super::solve) picks its own methods, and the others run `Reduce`.
    pub algorithm: Option<Algorithm>,
    /// With `None`, [`solve`](super::solve) searches for an order, and the others keep the given one.
    pub order: Option<Order>,
    /// Replays the random choices of another call.
    pub seed: Option<u64>,
    /// Whether the coloring is [`balanced`](crate::balanced).
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub balance: bool,
}

/// The order that a dynamic program follows.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(
    rename_all = "lowercase",
    expecting = "the order must be \"given\", \"optimize\" or labels"
)]
#[non_exhaustive]
pub enum Order {
    /// The layout's own.
    Given,
    /// One with small tables, searched for from the layout's own.
    Optimize,
    /// Every label once.
    #[serde(untagged)]
    Labels(Vec<String>),
}

impl SolveQuestion {
    /// With everything else left open. Set the fields to say more.
    pub fn new(colors: usize) -> Self {
        Self { colors, algorithm: None, order: None, seed: None, balance: false }
    }

    /// `solver` with what the question says. `usual` stands in for an order that is left open.
    pub(super) fn set_up(
        &self,
        layout: &Layout,
        usual: Order,
        solver: &Solver,
    ) -> Result<Solver, Unanswered> {
        let mut solver = solver.clone();
        solver.algorithm = self.algorithm.or(solver.algorithm);
        solver.seed = self.seed.or(solver.seed);
        // The solver's own order, if it has one, is no less given than the layout's.
        let given = solver.order.clone().unwrap_or_else(|| layout.order().to_vec());
        let usual = if solver.order.is_some() { Order::Given } else { usual };
        Ok(match self.order.as_ref().unwrap_or(&usual) {
            Order::Given => solver.with_order(given),
            Order::Optimize => solver.with_order_search(given),
            Order::Labels(labels) => {
                let order = layout.graph().find_all(labels);
                solver.with_order(order.map_err(|label| Unanswered::UnknownLabel(label.into()))?)
            }
        })
    }

    /// The run of one dynamic program that is asked for, in the order that it is to follow.
    #[doc(hidden)]
    pub async fn task(
        &self,
        layout: &Layout,
        solver: &Solver,
        pace: &Pace,
    ) -> Result<Task, Unanswered> {
        let solver = self.set_up(layout, Order::Given, solver)?;
        solver.task(solver.algorithm.unwrap_or_default(), layout.graph(), self.colors, pace).await
    }
}
