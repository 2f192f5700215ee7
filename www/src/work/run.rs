//! The run that the page shows: choosing it, recording it, and the forecast if it takes long.

use super::{Choice, Forecast, Question, Reply};
use chromacut::Vertex;
use chromacut::internal::dp::{self, LONG_TRIAL, Watched, alternative, best_run, leaner, need};
use chromacut::internal::pace::Pace;
use chromacut::internal::random::{RandomizedSolver, USUAL_ERROR_BOUND};
use chromacut::internal::reading::Limits;
use chromacut::present::document::Document;
use serde::{Deserialize, Serialize};

/// How far a run goes whose tables may not fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extent {
    /// To its end, or until they really do not.
    Whole,
    /// Only through the cuts that take a moment.
    FirstCuts,
}

pub async fn record(question: &Question, extent: Extent, pace: &Pace, reply: &dyn Fn(Reply)) {
    let document = question.document();
    if let Some(plan) = &document.plan() {
        let seed = question.document.randomized.seed.unwrap_or(0);
        let solver = RandomizedSolver { plan, seed, error_bound: USUAL_ERROR_BOUND, records: true };
        let outcome = solver.solve(pace, &mut |progress| reply(Reply::Summing(progress))).await;
        return reply(Reply::Summed(outcome));
    }
    let problem = &document.problem;
    let mut run = std::pin::pin!(dp::record(problem, pace, |tables| reply(Reply::Tables(tables))));
    // Most runs are over by then, and need no forecast.
    let outcome = pace.within(LONG_TRIAL, run.as_mut()).await;
    if !matches!(outcome, Some(Ok(_))) {
        let need = need(problem, pace).await;
        if let Some(overflow) = need.overflow {
            let alternative = alternative(&document.task(), pace).await;
            reply(Reply::Forecast(Forecast { bytes: need.bytes, overflow, alternative }));
            if extent == Extent::FirstCuts && outcome.is_none() {
                return reply(Reply::StoppedShort);
            }
        }
    }
    reply(Reply::Finished(match outcome {
        Some(outcome) => outcome,
        None => run.await,
    }));
}

/// `None` if no run is sure to finish.
pub async fn choose(question: &Question, watched: Watched, pace: &Pace) -> Option<Choice> {
    best_run(&question.document().task(), watched, pace).await.as_ref().map(Choice::of)
}

/// The order that needs the least memory, and the bytes before and after.
pub async fn slim(question: &Question, pace: &Pace) -> (Choice, [f64; 2]) {
    let task = question.document().task();
    let before = dp::need_in_bytes(&task, pace).await;
    let (task, after) = leaner(&task, pace).await;
    (Choice::of(&task), [before, after])
}

/// The subgraph on these vertices, with a run whose table can be watched to its end, if it has one.
pub async fn excerpt(whole: &Question, vertices: &[Vertex], pace: &Pace) -> Option<Document> {
    let title = format!("Part of {}", whole.document.title);
    let excerpt = whole.document.excerpt(&title, vertices);
    Limits::DRAWN.check_size(excerpt.graph()).ok()?;
    let excerpt = excerpt.narrowed(pace).await;
    choose(&whole.about(&excerpt), Watched::Rows, pace).await?.applied_to(&excerpt)
}
