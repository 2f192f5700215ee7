//! A run of either kind, and one step of it.

use super::timeline::{Course, Shape};
use super::{BagMoment, Merge, Moment, PartMoment, PartRun, Sentence, Timeline, TreeRun};
use crate::graph::setting::Words;
use crate::present::document::Document;
use crate::present::step::{Phase, Step};
use crate::solve::pace::Pace;
use crate::solve::random::{RandomizedSolver, Recording, USUAL_ERROR_BOUND};
use crate::solve::task::Refusal;
use crate::solve::trace::Trace;
use crate::{Color, Problem, Pruning, Verdict};
use serde::{Deserialize, Serialize};

/// The way that a run takes through the graph.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Route {
    #[default]
    Line,
    Part,
    Tree,
}

/// As much of a run as is known so far, whatever its algorithm.
#[derive(Clone)]
pub enum Run {
    /// Of a deterministic algorithm.
    Rows(Trace),
    /// Of a randomized one.
    Sums(Recording),
    Part(PartRun),
    Tree(TreeRun),
}

/// One step of a [`Run`].
#[derive(Clone, Copy)]
pub enum Sight<'a> {
    Rows(Moment<'a>),
    Sums(BagMoment<'a>),
    Part(PartMoment<'a>),
    Merge(Merge<'a>),
}

impl Run {
    /// With nothing computed yet.
    pub fn new(document: &Document) -> Self {
        match document.plan() {
            Some(plan) => Self::Sums(Recording::new(plan, document.randomized.seed.unwrap_or(0))),
            None => Self::Rows(Trace::new(document.problem.clone())),
        }
    }

    /// A part and a tree are there to be pruned, so they take `reduce` in place of any other algorithm.
    pub fn along(route: Route, document: &Document) -> Self {
        let is_two_sided = document.problem.pruning() == Pruning::TwoSided;
        let pruning = if is_two_sided { Pruning::TwoSided } else { Pruning::Reduce };
        let (problem, division) =
            (document.problem.clone().with_pruning(pruning), document.division.clone());
        match route {
            Route::Line => Self::new(document),
            Route::Part => Self::Part(PartRun::new(problem, division.part)),
            Route::Tree => Self::Tree(TreeRun::new(problem, division.joins)),
        }
    }

    /// A whole run, with naive sizes as far as `naive_cell_limit` allows.
    pub async fn complete(document: &Document, naive_cell_limit: usize, pace: &Pace) -> Self {
        let mut run = Self::new(document);
        run.fill(naive_cell_limit, pace, |_| {}).await;
        run
    }

    /// Makes a new run complete, unless it is dropped before. `report` is told how many cuts are done.
    pub async fn fill(&mut self, naive_cell_limit: usize, pace: &Pace, report: impl Fn(usize)) {
        let recording = match self {
            Self::Rows(trace) => return trace.fill(naive_cell_limit, pace, report).await,
            Self::Sums(recording) => recording,
            Self::Part(run) => return run.clone().compute(pace, |news| run.note(news)).await,
            Self::Tree(run) => return run.clone().compute(pace, |news| run.note(news)).await,
        };
        let plan = &recording.plan.clone();
        let solver = RandomizedSolver {
            plan,
            seed: recording.seed,
            error_bound: USUAL_ERROR_BOUND,
            records: true,
        };
        let note = &mut |progress| {
            recording.note(progress);
            report(recording.last_cut());
        };
        recording.outcome = Some(solver.solve(pace, note).await);
    }

    pub fn problem(&self) -> &Problem {
        match self {
            Self::Rows(trace) => &trace.problem,
            Self::Sums(recording) => &recording.plan.problem,
            Self::Part(PartRun { problem, .. }) | Self::Tree(TreeRun { problem, .. }) => problem,
        }
    }

    /// The coloring that the run found, if it is over and found one.
    pub fn coloring(&self) -> Option<&[Color]> {
        match self {
            Self::Rows(trace) => trace.coloring(),
            Self::Sums(recording) => recording.answer()?.coloring.as_deref(),
            Self::Part(_) => None,
            Self::Tree(run) => run.coloring.as_deref(),
        }
    }

    /// Why the run stopped without an answer, if it did.
    pub fn refusal(&self) -> Option<Refusal> {
        match self {
            Self::Rows(Trace { outcome: Some(Err(error)), .. }) => Some(error.clone().into()),
            Self::Sums(Recording { outcome: Some(Err(error)), .. }) => Some(error.clone().into()),
            _ => None,
        }
    }

    pub fn timeline(&self) -> Timeline<'_> {
        match self {
            Self::Rows(trace) => Timeline(trace),
            Self::Sums(recording) => Timeline(recording),
            Self::Part(run) => Timeline(run),
            Self::Tree(run) => Timeline(run),
        }
    }

    /// The step that judges a candidate of a [`Moment`]'s cut.
    pub fn judging(&self, cut: usize, row: usize) -> Step {
        Step::At(if let Self::Part(_) = self { 1 } else { cut }, Phase::Row(row))
    }

    /// The recorded step that is nearest to `wanted`.
    pub fn at(&self, wanted: Step) -> Sight<'_> {
        match self {
            Self::Rows(trace) => Sight::Rows(Moment::new(trace, wanted)),
            Self::Sums(recording) => Sight::Sums(BagMoment::new(recording, wanted)),
            Self::Part(run) => Sight::Part(PartMoment::new(run, wanted)),
            Self::Tree(run) => Sight::Merge(Merge::new(run, wanted)),
        }
    }
}

impl<'a> Sight<'a> {
    /// `None` unless there is a table that `reduce` goes through row by row.
    pub fn moment(self) -> Option<Moment<'a>> {
        match self {
            Self::Rows(moment) => Some(moment),
            Self::Part(moment) => moment.on_line(),
            Self::Sums(_) | Self::Merge(_) => None,
        }
    }
    /// The same step, told in the words of a map or a timetable.
    pub fn in_words(self, words: Words<'a>) -> Self {
        match self {
            Self::Rows(moment) => Self::Rows(Moment { words, ..moment }),
            Self::Sums(moment) => Self::Sums(BagMoment { words, ..moment }),
            Self::Part(moment) => Self::Part(PartMoment { words, ..moment }),
            Self::Merge(merge) => Self::Merge(Merge { words, ..merge }),
        }
    }

    pub fn step(self) -> Step {
        match self {
            Self::Rows(moment) => moment.step,
            Self::Sums(moment) => moment.step,
            Self::Part(PartMoment { step, .. }) | Self::Merge(Merge { step, .. }) => step,
        }
    }

    pub fn cut(self) -> usize {
        match self {
            Self::Rows(moment) => moment.cut(),
            Self::Sums(moment) => moment.step.cut(moment.recording.vertices()),
            Self::Part(moment) => moment.step.cut(1),
            Self::Merge(merge) => merge.begun(),
        }
    }

    pub fn narration(self) -> Sentence {
        match self {
            Self::Rows(moment) => moment.narration().in_words(moment.words),
            Self::Sums(moment) => moment.narration(),
            Self::Part(moment) => moment.narration(),
            Self::Merge(merge) => merge.narration(),
        }
    }

    /// "yes" or "no", at the end of a run that has an answer.
    pub fn verdict(self) -> Option<&'static str> {
        if self.step() != Step::End {
            return None;
        }
        let colorable = match self {
            Self::Rows(moment) => match &moment.trace.outcome {
                Some(Ok(verdict)) => matches!(verdict, Verdict::Colorable(_)),
                _ => return None,
            },
            Self::Sums(moment) => moment.recording.answer()?.coloring.is_some(),
            Self::Part(_) => return None,
            Self::Merge(merge) => merge.run.stepper().map(|_| merge.run.coloring.is_some())?,
        };
        Some(if colorable { "yes" } else { "no" })
    }
}

impl Course for Trace {
    fn vertices(&self) -> usize {
        self.problem.layout().order().len()
    }

    fn last_cut(&self) -> usize {
        self.last_cut()
    }

    fn is_over(&self) -> bool {
        self.outcome.is_some()
    }

    fn shape(&self, cut: usize) -> Shape {
        let tables = self.at(cut);
        let project = !tables.parents.is_empty();
        let done = project && self.problem.pruning().eliminates();
        let rows = if done { tables.candidates.len() } else { 0 };
        Shape { project, rows, done, eventful: tables.kept.len() < rows }
    }
}

/// A cut's steps are the bag that introduces its vertex, and the bags up to the next such one.
/// It counts as recorded once all of them are.
impl Course for Recording {
    fn vertices(&self) -> usize {
        self.starts.len() - 1
    }

    fn last_cut(&self) -> usize {
        self.starts.partition_point(|&start| start <= self.tables.len()) - 1
    }

    fn is_over(&self) -> bool {
        self.outcome.is_some()
    }

    fn shape(&self, cut: usize) -> Shape {
        Shape {
            project: false,
            rows: self.starts[cut] - self.starts[cut - 1] - 1,
            done: false,
            eventful: true,
        }
    }
}
