//! Chooses a run that someone can watch to its end: an algorithm and an order that fit the memory
//! budget, and take a few seconds at most.
//!
//! No forecast says how long `reduce` eliminates, so a pruning run is tried. All limits count work, so
//! the same task always gets the same choice.

use super::algorithm::Algorithm;
use super::dp::Pruning;
use super::dp::forecast::need;
use super::order::{self, Effort, Objective, edges};
use super::pace::Pace;
use super::task::Task;
use super::trace;

/// A few tenths of a second in a browser, for the run as it was asked.
const SHORT_TRIAL: u64 = 20_000_000;
/// About a second, for a run in its leanest order.
pub const LONG_TRIAL: u64 = 80_000_000;
/// Without elimination, a run's time goes with its memory. This much takes a few seconds.
const MOST_NAIVE_BYTES: f64 = 100e6;
/// A forecast is an upper bound, so a run may fit although it is this many times over its budget.
const HOPEFUL: f64 = 16.0;
const ORDER_WORK: usize = 30_000_000;
const BAGS_WORK: u64 = 100_000_000;
/// The most entries that a randomized run may write: some seconds' worth.
const MOST_ENTRIES: f64 = 2e9;

/// The algorithms to turn to, the best to watch first. Renaming never needs more than the naive run.
fn others(task: &Task) -> impl Iterator<Item = Algorithm> + use<> {
    let can_rename = Algorithm::Renaming.takes(task.problem.layout().graph());
    let plain = if can_rename { Algorithm::Renaming } else { Algorithm::Naive };
    let own = task.algorithm();
    let all = [Algorithm::Reduce, Algorithm::TwoSided, plain, Algorithm::Random];
    all.into_iter().filter(move |&other| other != own)
}

/// What the viewer is to see.
#[derive(Clone, Copy, PartialEq)]
pub enum Watched {
    Any,
    /// A table of colorings, which a randomized run lacks.
    Rows,
}

/// The task itself if it finishes. Else the first that does in a leaner order: of its own algorithm,
/// of the two that prune, renaming, and the randomized one.
pub async fn best_run(task: &Task, watched: Watched, pace: &Pace) -> Option<Task> {
    if finishes_within(SHORT_TRIAL, task, pace).await {
        return Some(task.clone());
    }
    let mut latest = task.clone();
    for algorithm in [task.algorithm()].into_iter().chain(others(task)) {
        if watched == Watched::Rows && algorithm.form().is_some() {
            continue;
        }
        let bytes;
        (latest, bytes) = leaner(&latest.with_algorithm(algorithm), pace).await;
        let is_hopeful = bytes <= HOPEFUL * task.problem.memory_budget as f64;
        if is_hopeful && finishes_within(LONG_TRIAL, &latest, pace).await {
            return Some(latest);
        }
    }
    None
}

/// Whether the run is sure to reach its verdict within its budget, and soon. One that prunes is tried
/// for this much work.
async fn finishes_within(trial: u64, task: &Task, pace: &Pace) -> bool {
    let problem = &task.problem;
    if let Some(plan) = task.plan() {
        plan.check_budget().is_ok() && plan.work() * plan.entry_length() < MOST_ENTRIES
    } else if !problem.pruning().eliminates() {
        let need = need(problem, pace).await;
        need.overflow.is_none() && need.bytes < MOST_NAIVE_BYTES
    } else {
        let outcome = pace.within(trial, trace::record(problem, pace, |_| {})).await;
        outcome.is_some_and(|outcome| outcome.is_ok())
    }
}

/// The first algorithm other than the task's own that is sure to finish in the same order.
pub async fn alternative(task: &Task, pace: &Pace) -> Option<Algorithm> {
    for algorithm in others(task) {
        if finishes_within(SHORT_TRIAL, &task.clone().with_algorithm(algorithm), pace).await {
            return Some(algorithm);
        }
    }
    None
}

/// The most memory that a run may need.
pub async fn need_in_bytes(task: &Task, pace: &Pace) -> f64 {
    match task.plan() {
        Some(plan) => plan.bytes(),
        None => need(&task.problem, pace).await.bytes,
    }
}

/// The task in the order that needs the least memory, of its own and a few that searches find; and
/// that memory in bytes.
pub async fn leaner(task: &Task, pace: &Pace) -> (Task, f64) {
    let mut best = (task.clone(), need_in_bytes(task, pace).await);
    for rival in in_other_orders(task, pace).await {
        let bytes = need_in_bytes(&rival, pace).await;
        if bytes < best.1 {
            best = (rival, bytes);
        }
    }
    best
}

async fn in_other_orders(task: &Task, pace: &Pace) -> Vec<Task> {
    let mut tasks = Vec::new();
    if let Some(plan) = task.plan() {
        let search = edges::cheapest(plan, true, pace, |plan| {
            tasks.push(task.clone().with_decomposition(plan.decomposition.clone()));
        });
        pace.within(BAGS_WORK, search).await;
        return tasks;
    }
    // With two colors the bound on a table counts just its vertices, which is what a naive one pays for.
    let objective = match task.problem.pruning() {
        Pruning::Naive | Pruning::Renaming => Objective::Tables { colors: 2 },
        Pruning::Reduce | Pruning::RenamingReduce => {
            Objective::Tables { colors: task.problem.colors() }
        }
        Pruning::TwoSided => Objective::Cutwidth,
    };
    let own = task.problem.layout();
    let found = order::search(own, objective, Effort::Work(ORDER_WORK), pace, |_| {}).await.order;
    for order in [found.iter().rev().copied().collect(), found] {
        tasks.extend(own.reordered(order).map(|layout| task.clone().with_layout(layout)));
    }
    tasks
}
