//! When long work stops before its end, and why.

use super::pace::{Pace, run_slice};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::panic::RefUnwindSafe;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;
#[cfg(not(feature = "js"))]
pub use std::time::Instant;
#[cfg(feature = "js")]
pub use web_time::Instant;

/// Tells a search to stop. It is asked about every millisecond, so it should answer at once.
///
/// Any `Fn() -> bool` that can be shared between threads is one. See
/// [`Solver::with_stop_condition`](crate::Solver::with_stop_condition).
pub trait StopCondition: Send + Sync + RefUnwindSafe + 'static {
    /// Whether the search should end now, with what it has.
    fn should_stop(&self) -> bool;
}

impl<F: Fn() -> bool + Send + Sync + RefUnwindSafe + 'static> StopCondition for F {
    fn should_stop(&self) -> bool {
        self()
    }
}

impl fmt::Debug for dyn StopCondition {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("StopCondition")
    }
}

/// Why a search ended before its answer was final.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum StopReason {
    /// The time limit passed.
    Time,
    /// No method that could go further fits the memory budget.
    Memory,
    /// The caller's [`StopCondition`] asked for it.
    Interrupt,
}

/// What may end work early. The default lets it run to its end.
#[derive(Clone, Debug, Default)]
pub struct Termination {
    pub time_limit: Option<Duration>,
    pub condition: Option<Arc<dyn StopCondition>>,
}

impl Termination {
    /// Starts a clock that says how much of the time limit is left.
    pub fn countdown(&self) -> impl Fn() -> Option<Duration> + use<> {
        // Without a limit the clock is never read, since bare WebAssembly has none.
        let start = self.time_limit.map(|limit| (limit, Instant::now()));
        move || start.map(|(limit, start)| limit.saturating_sub(start.elapsed()))
    }

    pub fn is_interrupted(&self) -> bool {
        self.condition.as_ref().is_some_and(|condition| condition.should_stop())
    }

    /// Runs the work to its end, or drops it.
    pub fn run<T>(&self, work: impl AsyncFnOnce(&Pace) -> T) -> Result<T, StopReason> {
        self.run_until_after(|| true, work)
    }

    /// The same, for work that must not be dropped before `has_result` holds.
    pub fn run_until_after<T>(
        &self,
        has_result: impl Fn() -> bool,
        work: impl AsyncFnOnce(&Pace) -> T,
    ) -> Result<T, StopReason> {
        let time_left = self.countdown();
        let pace = Pace::default();
        let mut work = pin!(work(&pace));
        loop {
            if let Some(result) = run_slice(work.as_mut()) {
                return Ok(result);
            }
            if !has_result() {
                continue;
            }
            if self.is_interrupted() {
                return Err(StopReason::Interrupt);
            }
            if time_left() == Some(Duration::ZERO) {
                return Err(StopReason::Time);
            }
        }
    }
}
