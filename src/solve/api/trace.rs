//! The tables of a deterministic run, cut by cut.

use super::parts::labels;
use super::{SolveQuestion, Unanswered};
use crate::graph::layout::degree_product;
use crate::solve::dp::naive_count::CELLS_TO_COUNT;
use crate::solve::trace::Trace;
use crate::{Color, Cut, Layout, OverBudget, Pruning, Solver, StopReason, Verdict};
use serde::{Deserialize, Serialize, Serializer};

/// A run of a deterministic algorithm, as far as it came.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TraceAnswer {
    /// `None` if the run was stopped.
    pub colorable: Option<bool>,
    /// The order that was followed.
    pub order: Vec<String>,
    /// The finished cuts. After a "no" that is all of them, with empty tables past its cut.
    pub cuts: Vec<TracedCut>,
    /// Why the run, or the counting beside it, was cut short.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopped: Option<StopReason>,
    /// The table that did not fit, if memory is why.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub over_budget: Option<OverBudget>,
}

/// The table at one cut.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TracedCut {
    /// How many vertices lie before the cut.
    pub after: usize,
    /// Those of them that have an edge across it: the table's columns.
    pub left: Vec<String>,
    /// With serde, its fields stand beside these.
    #[serde(flatten)]
    pub sizes: CutSizes,
    /// How many rows there were before pruning.
    pub candidates: usize,
    /// The rows that stayed.
    pub kept: Rows,
}

/// What the table at a cut is to be compared with. `None` is too large to count.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CutSizes {
    /// How many edges cross the cut.
    pub crossing: usize,
    /// The most rows that the paper's `reduce` can keep.
    pub bound: Option<u64>,
    /// How many rows the table has without any pruning.
    pub naive: Option<u64>,
    /// Only in a two-sided run. With serde, its fields stand beside these.
    #[serde(flatten)]
    pub two_sided: Option<TwoSidedSizes>,
}

/// What a two-sided table is also to be compared with.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TwoSidedSizes {
    /// The bound that the vertices after the cut give.
    // Required when read, or else every run would seem to be two-sided.
    #[serde(deserialize_with = "Option::deserialize")]
    pub right_bound: Option<u64>,
    /// How many rows the paper's `reduce` keeps.
    pub paper_kept: Option<u64>,
}

/// Rows of colors, a byte to a color. With serde they are a list of lists.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(from = "Vec<Vec<Color>>")]
pub struct Rows {
    count: usize,
    cells: Vec<Color>,
}

impl Rows {
    pub(super) fn new<R: AsRef<[Color]>>(rows: impl IntoIterator<Item = R>) -> Self {
        let mut all = Self { count: 0, cells: Vec::new() };
        for row in rows {
            all.count += 1;
            all.cells.extend(row.as_ref());
        }
        all
    }

    /// Each row, with a color for each column.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Vec<u32>> {
        let width = self.cells.len() / self.count.max(1);
        let row = move |index: usize| self.cells[index * width..][..width].iter();
        (0..self.count).map(move |index| row(index).map(|&color| color.into()).collect())
    }
}

impl From<Vec<Vec<Color>>> for Rows {
    fn from(rows: Vec<Vec<Color>>) -> Self {
        Self::new(rows)
    }
}

impl Serialize for Rows {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}

impl CutSizes {
    /// `bound`, or in a two-sided run the smaller of the two sides' bounds.
    pub fn least_bound(&self) -> Option<u64> {
        let right = self.two_sided.as_ref().and_then(|sizes| sizes.right_bound);
        self.bound.into_iter().chain(right).min()
    }

    #[doc(hidden)]
    pub fn new(trace: &Trace, cut: &Cut) -> Self {
        let two_sided = (trace.problem.pruning() == Pruning::TwoSided).then(|| TwoSidedSizes {
            right_bound: degree_product(&trace.problem.layout().right_endpoints(cut)),
            paper_kept: trace.paper_size(cut.after),
        });
        Self {
            crossing: cut.size(),
            bound: cut.rank_bound(),
            naive: trace.naive_size(cut.after),
            two_sided,
        }
    }
}

/// Runs a deterministic algorithm and keeps every table. At a limit, it returns the cuts so far.
pub fn trace(
    layout: &Layout,
    question: &SolveQuestion,
    solver: &Solver,
) -> Result<TraceAnswer, Unanswered> {
    if question.algorithm.or(solver.algorithm).is_some_and(|chosen| chosen.form().is_some()) {
        return Err(Unanswered::NoRows);
    }
    let mut started = None;
    let ended = solver.termination.run(async |pace| {
        let trace = started.insert(Trace::new(question.task(layout, solver, pace).await?.problem));
        trace.fill(CELLS_TO_COUNT, pace, solver.listener.for_cuts(layout.graph())).await;
        Ok::<_, Unanswered>(())
    });
    let Some(trace) = started else {
        return Err(ended?.expect_err("only a wrong question has no run"));
    };
    let layout = trace.problem.layout();
    let (verdict, over_budget) = match trace.outcome.clone().transpose() {
        Ok(verdict) => (verdict, None),
        Err(over_budget) => (None, Some(over_budget)),
    };
    let finished = if verdict.is_some() { usize::MAX } else { trace.last_cut() };
    Ok(TraceAnswer {
        colorable: verdict.map(|verdict| matches!(verdict, Verdict::Colorable(_))),
        order: labels(layout.graph(), layout.order()),
        cuts: layout.cuts().take(finished).map(|cut| traced(&trace, &cut)).collect(),
        stopped: over_budget.as_ref().map(|_| StopReason::Memory).or(ended.err()),
        over_budget,
    })
}

fn traced(trace: &Trace, cut: &Cut) -> TracedCut {
    let (graph, tables) = (trace.problem.layout().graph(), trace.get(cut.after));
    TracedCut {
        after: cut.after,
        left: cut.left.iter().map(|end| graph.label(end.vertex).to_owned()).collect(),
        sizes: CutSizes::new(trace, cut),
        candidates: tables.map_or(0, |tables| tables.candidates.len()),
        kept: Rows::new(tables.into_iter().flat_map(|tables| tables.kept_rows())),
    }
}
