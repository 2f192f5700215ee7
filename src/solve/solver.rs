//! The library's front door: blocking calls, and the options for them.

use super::chromatic::critical::{self, Critical};
use super::chromatic::{Bounds, Decision, Resources, TUNING, decide, narrow};
use super::narrowest::{self, Narrowest};
use super::pace::Pace;
use super::progress::{Listener, Progress};
use super::random::USUAL_ERROR_BOUND;
use super::seed::fresh_seed;
use super::solution::{Solution, SolveError};
use super::task::Task;
use super::termination::{StopCondition, StopReason, Termination};
use super::unanswered::Unanswered;
use crate::graph::decomposition::Decomposition;
use crate::{Algorithm, Color, Graph, Layout, Method, Problem, Vertex};
use std::cell::RefCell;
use std::panic::RefUnwindSafe;
use std::sync::Arc;
use std::time::Duration;

/// Much below this, a chance is no longer a normal `f64`.
const LEAST_ERROR_BOUND: f64 = 1e-300;

/// Finds the fewest colors that a graph needs, and a coloring with that many. Lists are ignored.
///
/// A hard graph can take very long: [`Solver`] has a time limit.
///
/// ```
/// use chromacut::{Graph, chromatic_number};
///
/// let paw = Graph::from_edges([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")]);
/// assert_eq!(chromatic_number(&paw).exact(), Some(3));
/// ```
pub fn chromatic_number(graph: &Graph) -> Bounds {
    Solver::new().chromatic_number(graph)
}

/// Colors a graph with the colors 1 to `colors`, keeping to its lists, or finds that it cannot be.
///
/// ```
/// use chromacut::{ColorSet, Graph, color};
///
/// let mut path = Graph::from_edges([("a", "b"), ("b", "c")]);
/// path.set_list(0, Some(ColorSet::from_iter([2])));
/// assert_eq!(color(&path, 2)?.coloring, Some(vec![2, 1, 2]));
/// path.set_list(2, Some(ColorSet::from_iter([1])));
/// assert_eq!(color(&path, 2)?.coloring, None);
/// # Ok::<(), chromacut::SolveError>(())
/// ```
pub fn color(graph: &Graph, colors: usize) -> Result<Solution, SolveError> {
    Solver::new().color(graph, colors)
}

/// The reason why `colors` colors do not suffice: a subgraph that cannot be colored by itself, and
/// can be once any one vertex goes. `None` if the graph can be colored. Lists count.
///
/// ```
/// use chromacut::{Graph, critical_subgraph};
///
/// let paw = Graph::from_edges([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")]);
/// assert_eq!(critical_subgraph(&paw, 2)?.expect("it has a triangle").vertices, [0, 1, 2]);
/// assert_eq!(critical_subgraph(&paw, 3)?, None);
/// # Ok::<(), chromacut::SolveError>(())
/// ```
pub fn critical_subgraph(graph: &Graph, colors: usize) -> Result<Option<Critical>, SolveError> {
    Solver::new().critical_subgraph(graph, colors)
}

/// [`color`], [`chromatic_number`] and [`critical_subgraph`] with options.
///
/// ```
/// use chromacut::{Algorithm, Graph, Solver};
///
/// let triangle = Graph::from_edges([("a", "b"), ("b", "c"), ("c", "a")]);
/// for algorithm in [Algorithm::Naive, Algorithm::Reduce, Algorithm::TwoSided] {
///     let no = Solver::new().with_algorithm(algorithm).color(&triangle, 2)?;
///     assert!(no.coloring.is_none() && no.empty_cut.is_some());
/// }
/// for algorithm in [Algorithm::Random, Algorithm::Isolation] {
///     let no = Solver::new().with_algorithm(algorithm).color(&triangle, 2)?;
///     assert!(no.coloring.is_none() && no.error_bound <= 1e-9);
/// }
/// # Ok::<(), chromacut::SolveError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solver {
    pub(super) algorithm: Option<Algorithm>,
    pub(super) order: Option<Vec<Vertex>>,
    decomposition: Option<Arc<Decomposition>>,
    searches_order: bool,
    pub(super) seed: Option<u64>,
    pub(super) error_bound: f64,
    memory_budget: u64,
    pub(super) termination: Termination,
    pub(super) listener: Listener,
}

impl Default for Solver {
    fn default() -> Self {
        Self::new()
    }
}

impl Solver {
    /// A solver that picks its own methods, with 2 GB of memory and no time limit.
    pub fn new() -> Self {
        Self {
            algorithm: None,
            order: None,
            decomposition: None,
            searches_order: true,
            seed: None,
            error_bound: USUAL_ERROR_BOUND,
            memory_budget: 2 << 30,
            termination: Termination::default(),
            listener: Listener::default(),
        }
    }

    /// Makes [`color`](Self::color) run this algorithm alone, on the whole graph.
    pub fn with_algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm: Some(algorithm), ..self }
    }

    /// Makes [`color`](Self::color) follow this order, where it would search for one.
    ///
    /// If no algorithm is chosen, [`Algorithm::Reduce`] follows it. Only where that takes too many
    /// colors, too much memory or over about a second do the other methods take over, and then
    /// [`Solution::order`] is `None`. The chromatic number and critical subgraphs are found on parts
    /// of the graph, each in an order of its own.
    pub fn with_order(self, order: Vec<Vertex>) -> Self {
        Self { order: Some(order), searches_order: false, ..self }
    }

    /// Like `with_order`, for a path decomposition of the graph that will be colored.
    #[doc(hidden)]
    pub fn with_decomposition(self, decomposition: Arc<Decomposition>) -> Self {
        Self { decomposition: Some(decomposition), searches_order: false, ..self }
    }

    /// Makes the search for an order start from this one.
    pub(super) fn with_order_search(self, start: Vec<Vertex>) -> Self {
        Self { order: Some(start), searches_order: true, ..self }
    }

    /// Replays the random choices of another call. Without a seed, each call draws its own.
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// The most that the chance of a wrong "no" from a randomized algorithm may be. The default is
    /// 1e-9, and anything below 1e-300 counts as 1e-300.
    pub fn with_error_bound(self, chance: f64) -> Self {
        Self { error_bound: chance.max(LEAST_ERROR_BOUND), ..self }
    }

    /// The most bytes that tables and clauses may take.
    pub fn with_memory_budget(self, bytes: u64) -> Self {
        Self { memory_budget: bytes, ..self }
    }

    /// When a call gives up. On WebAssembly this needs the feature `js`, for a clock.
    pub fn with_time_limit(mut self, limit: Duration) -> Self {
        self.termination.time_limit = Some(limit);
        self
    }

    /// Ends a call as soon as `condition` holds, just as the time limit would.
    ///
    /// ```
    /// use chromacut::{Graph, Solver};
    /// use std::sync::Arc;
    /// use std::sync::atomic::{AtomicBool, Ordering};
    ///
    /// let cancelled = Arc::new(AtomicBool::new(false));
    /// let flag = cancelled.clone();
    /// let solver = Solver::new().with_stop_condition(move || flag.load(Ordering::Relaxed));
    ///
    /// // Another thread may set `cancelled` at any time.
    /// let bounds = solver.chromatic_number(&Graph::from_edges([("a", "b")]));
    /// assert_eq!((bounds.exact(), bounds.stopped), (Some(2), None));
    /// ```
    pub fn with_stop_condition(mut self, condition: impl StopCondition) -> Self {
        self.termination.condition = Some(Arc::new(condition));
        self
    }

    /// Calls `listener` whenever a search has news.
    ///
    /// ```
    /// use chromacut::{Graph, Progress, Solver};
    ///
    /// let solver = Solver::new().with_progress(|progress| {
    ///     if let Progress::Bounds(bounds) = progress {
    ///         println!("from {} to {} colors", bounds.lower, bounds.upper);
    ///     }
    /// });
    /// solver.chromatic_number(&Graph::from_edges([("a", "b")]));
    /// ```
    pub fn with_progress(
        self,
        listener: impl Fn(Progress) + Send + Sync + RefUnwindSafe + 'static,
    ) -> Self {
        Self { listener: Listener::new(listener), ..self }
    }

    /// As the function [`color`].
    pub fn color(&self, graph: &Graph, colors: usize) -> Result<Solution, SolveError> {
        self.try_color(graph, colors).map_err(SolveError::new)
    }

    pub(super) fn try_color(&self, graph: &Graph, colors: usize) -> Result<Solution, Unanswered> {
        let work = async |pace: &Pace| match self.algorithm {
            Some(algorithm) => self.run(algorithm, graph, colors, pace).await,
            None if !self.searches_order => {
                let along_order = self.run(Algorithm::Reduce, graph, colors, pace);
                match pace.within(TUNING.work_along_given_order, along_order).await {
                    Some(settled @ (Ok(_) | Err(Unanswered::NotAnOrder))) => settled,
                    _ => self.decide(graph, colors, pace).await,
                }
            }
            None => self.decide(graph, colors, pace).await,
        };
        self.termination.run(work)?
    }

    /// As the function [`chromatic_number`]. At a limit, it returns the bounds so far.
    ///
    /// ```
    /// use chromacut::{Graph, Solver};
    /// use std::time::Duration;
    ///
    /// let graph = Graph::from_edges([("a", "b"), ("b", "c")]);
    /// let bounds = Solver::new().with_time_limit(Duration::from_secs(10)).chromatic_number(&graph);
    /// println!("from {} to {} colors", bounds.lower, bounds.upper);
    /// ```
    pub fn chromatic_number(&self, graph: &Graph) -> Bounds {
        self.chromatic_number_with_progress(graph, |_| {})
    }

    /// The same, with a call to `report` whenever the search has news.
    pub fn chromatic_number_with_progress(
        &self,
        graph: &Graph,
        mut report: impl FnMut(&Bounds),
    ) -> Bounds {
        let latest = RefCell::new(None);
        let keep = |bounds: &Bounds| {
            report(bounds);
            self.listener.tell(Progress::Bounds(bounds));
            latest.replace(Some(bounds.clone()));
        };
        let work = async |pace: &Pace| narrow(graph, self.resources(), pace, keep).await;
        let outcome = self.termination.run_until_after(|| latest.borrow().is_some(), work);
        let bounds = latest.take().expect("the search is not stopped before its first bounds");
        Bounds { stopped: why_unfinished(bounds.exact().is_some(), &outcome), ..bounds }
    }

    /// As the function [`critical_subgraph`]. At a limit, it returns the smallest subgraph so far,
    /// or an error if it does not yet know whether the graph can be colored.
    pub fn critical_subgraph(
        &self,
        graph: &Graph,
        colors: usize,
    ) -> Result<Option<Critical>, SolveError> {
        self.try_critical(graph, colors).map_err(|reason| SolveError::new(reason.into()))
    }

    pub(super) fn try_critical(
        &self,
        graph: &Graph,
        colors: usize,
    ) -> Result<Option<Critical>, StopReason> {
        let mut smallest = None;
        let keep = |found: &Critical| {
            self.listener.tell(Progress::Critical(found));
            smallest = Some(found.clone());
        };
        let work =
            async |pace: &Pace| critical::shrink(graph, colors, self.resources(), pace, keep).await;
        let outcome = self.termination.run(work);
        if let Some(found) = smallest {
            return Ok(Some(Critical {
                stopped: why_unfinished(found.minimal, &outcome),
                ..found
            }));
        }
        match outcome? {
            Decision::Unknown => Err(StopReason::Memory),
            _ => Ok(None),
        }
    }

    /// As the function [`narrowest_layout`](crate::narrowest_layout). At a limit, it returns the
    /// narrowest layout so far.
    pub fn narrowest_layout(&self, start: &Layout) -> Narrowest {
        narrowest::search(start, &self.termination, |order| {
            self.listener.tell(Progress::Order(order));
        })
    }

    pub(super) fn seed_or_fresh(&self) -> u64 {
        self.seed.unwrap_or_else(fresh_seed)
    }

    fn resources(&self) -> Resources {
        Resources {
            memory_budget: self.memory_budget,
            seed: self.seed_or_fresh(),
            error_bound: self.error_bound,
        }
    }

    async fn decide(
        &self,
        graph: &Graph,
        colors: usize,
        pace: &Pace,
    ) -> Result<Solution, Unanswered> {
        match decide(graph, colors, self.resources(), pace).await {
            Decision::Yes(coloring, method) => Ok(Solution::new(Some(coloring), 0.0, method)),
            Decision::No(no) => Ok(Solution::new(None, no.error_bound, no.method)),
            Decision::Unknown => Err(StopReason::Memory.into()),
        }
    }

    async fn run(
        &self,
        algorithm: Algorithm,
        graph: &Graph,
        colors: usize,
        pace: &Pace,
    ) -> Result<Solution, Unanswered> {
        let task = self.task(algorithm, graph, colors, pace).await?;
        let report = self.listener.for_cuts(graph);
        let answer = task.solve_reporting(self.error_bound, pace, report).await?;
        Ok(Solution {
            coloring: answer.coloring.map(|colors| colors.into_iter().map(u32::from).collect()),
            error_bound: answer.error_bound,
            settled_by: Method::Dp(algorithm),
            order: Some(task.problem.layout().order().to_vec()),
            empty_cut: answer.empty_cut,
            seed: task.randomized.seed,
        })
    }

    /// The run of one algorithm, in the order that it is to follow.
    pub(super) async fn task(
        &self,
        algorithm: Algorithm,
        graph: &Graph,
        colors: usize,
        pace: &Pace,
    ) -> Result<Task, Unanswered> {
        if !algorithm.takes(graph) {
            return Err(Unanswered::RenamingWithLists);
        }
        let mut layout = Layout::given(graph.clone());
        if let Some(order) = &self.order {
            layout = layout.reordered(order.clone()).ok_or(Unanswered::NotAnOrder)?;
        }
        let problem = Color::try_from(colors).ok().and_then(|q| Problem::new(layout, q).ok());
        let problem = problem.ok_or(Unanswered::ColorCount(colors))?;
        let mut task = Task::new(problem.with_memory_budget(self.memory_budget), algorithm);
        if task.randomized.form.is_some() {
            task = task.with_seed(self.seed_or_fresh());
        }
        if let Some(decomposition) = &self.decomposition {
            task = task.with_decomposition(decomposition.clone());
        }
        Ok(if self.searches_order { task.optimized(pace).await } else { task })
    }
}

/// A search that ends by itself without a final answer has run out of methods that fit its memory.
fn why_unfinished<T>(is_final: bool, outcome: &Result<T, StopReason>) -> Option<StopReason> {
    match outcome {
        _ if is_final => None,
        Ok(_) => Some(StopReason::Memory),
        Err(reason) => Some(*reason),
    }
}
