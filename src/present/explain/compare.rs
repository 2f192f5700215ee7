//! Every algorithm on the user's graph and order, timed.

use crate::Algorithm;
use crate::solve::pace::{Pace, run_slice};
use crate::solve::random::USUAL_ERROR_BOUND;
use crate::solve::task::{Refusal, Task};
use crate::solve::termination::Instant;
use serde::{Deserialize, Serialize};

/// The time that each algorithm is given.
pub const MOST_SECONDS: f64 = 5.0;
/// A browser's clock is coarse, so a quick run is repeated for this long.
const LEAST_MS: f64 = 60.0;

/// How one algorithm fared.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contender {
    pub algorithm: Algorithm,
    /// In rows or entries, if it is known.
    pub largest_table: Option<f64>,
    pub finish: Finish,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finish {
    Answered { colorable: bool, milliseconds: f64 },
    OverBudget,
    OutOfTime,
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
pub async fn compare(task: &Task, pace: &Pace, mut report: impl FnMut(Contender)) {
    for (_, algorithm) in Algorithm::ALL {
        let task = task.clone().with_algorithm(algorithm);
        let mut largest_table = task.plan().map(|plan| plan.largest_table());
        let mut spent = 0.0;
        let mut runs = 0.0;
        let finish = loop {
            let own_pace = Pace::default();
            let mut run = std::pin::pin!(task.solve(USUAL_ERROR_BOUND, &own_pace));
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
                Some(Err(Refusal::Predicted(_) | Refusal::Stopped(_))) => break Finish::OverBudget,
                Some(Ok(_)) if spent < LEAST_MS => {}
                Some(Ok(solution)) => {
                    largest_table = Some(solution.largest_table);
                    break Finish::Answered {
                        colorable: solution.coloring.is_some(),
                        milliseconds: spent / runs,
                    };
                }
            }
        };
        report(Contender { algorithm, largest_table, finish });
    }
}
