//! Every algorithm on the user's graph and order, timed.

use crate::solve::pace::{Pace, run_slice};
use crate::solve::random::USUAL_ERROR_BOUND;
use crate::solve::task::Task;
use crate::solve::termination::Instant;
use crate::solve::tree::{Join, Measure, search};
use crate::{Algorithm, Tree, TreeStepper};
use serde::{Deserialize, Serialize};

/// The time that each algorithm is given.
pub const MOST_SECONDS: f64 = 5.0;
/// A browser's clock is coarse, so a quick run is repeated for this long.
const LEAST_MS: f64 = 60.0;

/// A way to answer.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Entrant {
    AlongLine(Algorithm),
    /// `reduce` along a tree, whose search is not timed.
    Tree,
}

impl Entrant {
    pub fn all() -> Vec<Self> {
        use Algorithm::*;
        let along_line = [Naive, Renaming, Reduce, TwoSided, RenamingReduce, Random, Isolation];
        along_line.map(Self::AlongLine).into_iter().chain([Self::Tree]).collect()
    }

    pub fn name(self) -> &'static str {
        if let Self::AlongLine(algorithm) = self { algorithm.name() } else { "tree" }
    }
}

/// How one of them fared.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contender {
    pub entrant: Entrant,
    /// In rows or entries, if it is known.
    pub largest_table: Option<f64>,
    pub finish: Finish,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finish {
    Answered {
        colorable: bool,
        milliseconds: f64,
    },
    OverBudget,
    OutOfTime,
    /// The graph has lists, which rule out renaming.
    Refused,
}

impl Contender {
    /// `None` unless it has answered.
    pub fn milliseconds(&self) -> Option<f64> {
        match self.finish {
            Finish::Answered { milliseconds, .. } => Some(milliseconds),
            _ => None,
        }
    }
}

/// Runs the algorithms one after another, and reports each as it ends.
pub async fn compare(task: &Task, joins: &[Join], pace: &Pace, mut report: impl FnMut(Contender)) {
    for entrant in Entrant::all() {
        let (task, tree) = match entrant {
            Entrant::AlongLine(algorithm) if !algorithm.takes(task.problem.layout().graph()) => {
                report(Contender { entrant, largest_table: None, finish: Finish::Refused });
                continue;
            }
            Entrant::AlongLine(algorithm) => (task.clone().with_algorithm(algorithm), None),
            Entrant::Tree => {
                let (layout, measure) =
                    (task.problem.layout(), Measure::Rows(task.problem.colors()));
                let tree = search::beginning_with(layout, joins, measure, pace).await;
                (task.clone().with_algorithm(Algorithm::Reduce), Some(tree))
            }
        };
        let mut largest_table = task.plan().map(|plan| plan.largest_table());
        let mut spent = 0.0;
        let mut runs = 0.0;
        let finish = loop {
            let own_pace = Pace::default();
            let mut run = std::pin::pin!(answer(&task, tree.as_ref(), &own_pace));
            // Only this run's own slices count, whatever else the worker does between them.
            let result = loop {
                let start = Instant::now();
                let result = run_slice(run.as_mut());
                spent += 1000.0 * start.elapsed().as_secs_f64();
                pace.spend(usize::MAX).await;
                if result.is_some() || spent > 1000.0 * MOST_SECONDS {
                    break result;
                }
            };
            runs += 1.0;
            match result {
                None => break Finish::OutOfTime,
                Some(None) => break Finish::OverBudget,
                Some(Some(_)) if spent < LEAST_MS => {}
                Some(Some((colorable, largest))) => {
                    largest_table = Some(largest);
                    break Finish::Answered { colorable, milliseconds: spent / runs };
                }
            }
        };
        report(Contender { entrant, largest_table, finish });
    }
}

/// Whether the colors suffice, and the size of the largest table. `None` if that is over the budget.
async fn answer(task: &Task, tree: Option<&Tree>, pace: &Pace) -> Option<(bool, f64)> {
    let Some(tree) = tree else {
        let solution = task.solve(USUAL_ERROR_BOUND, pace).await.ok()?;
        return Some((solution.coloring.is_some(), solution.largest_table));
    };
    let stepper = TreeStepper::run(&task.problem, tree.clone(), pace).await.ok()?;
    Some((stepper.coloring().is_some(), stepper.largest_table() as f64))
}
