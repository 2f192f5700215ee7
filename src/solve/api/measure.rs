//! The sizes of a run's tables, in a few numbers.

use super::{SolveQuestion, Unanswered};
use crate::solve::dp::crossing::most_kept;
use crate::solve::random::BagSizes;
use crate::solve::task::Task;
use crate::{Layout, Solver, StopReason};
use serde::{Deserialize, Serialize};

/// A run of one algorithm. A size counts the rows that were kept, or a randomized run's entries.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Measurement {
    /// Of the order that was followed.
    pub cutwidth: usize,
    /// The size of the largest table. `None` if the run was stopped.
    pub largest: Option<u64>,
    /// The sizes of all the tables together. `None` if the run was stopped.
    pub total: Option<u64>,
    /// What no table of this algorithm can exceed along this order, whatever the edges within a side.
    pub bound: f64,
    /// `None` if the run was stopped.
    pub colorable: Option<bool>,
    /// Why it was.
    pub stopped: Option<StopReason>,
}

/// Runs one algorithm and keeps no table. To be stopped at a limit is a measurement too.
pub fn measure(
    layout: &Layout,
    question: &SolveQuestion,
    solver: &Solver,
) -> Result<Measurement, Unanswered> {
    let mut started = None;
    let ended = solver.termination.run(async |pace| {
        let task = started.insert(question.task(layout, solver, pace).await?);
        let report = solver.listener.for_cuts(layout.graph());
        Ok::<_, Unanswered>(task.solve_reporting(solver.error_bound, pace, report).await)
    });
    let ended = match ended {
        Ok(solved) => solved?.map_err(|_| StopReason::Memory),
        Err(reason) => Err(reason),
    };
    let Some(task) = started else {
        return Err(ended.expect_err("a run that ended had started").into());
    };
    let answer = ended.as_ref().ok();
    Ok(Measurement {
        cutwidth: task.problem.layout().cutwidth(),
        largest: answer.map(|answer| answer.largest_table as u64),
        total: answer.map(|answer| answer.all_tables as u64),
        bound: bound(&task),
        colorable: answer.map(|answer| answer.coloring.is_some()),
        stopped: ended.err(),
    })
}

fn bound(task: &Task) -> f64 {
    if let Some(plan) = task.plan() {
        let by_theorems = |sizes: &BagSizes| sizes.by_cut.min(sizes.by_degree).exp2().round();
        return plan.bounds.iter().map(by_theorems).fold(1.0, f64::max);
    }
    let problem = &task.problem;
    problem.layout().cuts().map(|cut| most_kept(problem, &cut)).fold(1.0, f64::max)
}
