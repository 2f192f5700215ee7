//! The largest table of each deterministic algorithm, as the colors or the graph grow.

use crate::graph::examples;
use crate::solve::dp::naive_count::{count_naive, count_patterns};
use crate::solve::pace::Pace;
use crate::solve::trace::count_kept;
use crate::{Algorithm, Color, Layout, MAX_COLORS, Problem};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

const CELL_LIMIT: usize = 2_000_000;
/// Small, because there are several runs for every point.
const BUDGET: u64 = 24 << 20;
/// The same for the time that the renamings take, which the budget does not bound.
const RENAMING_WORK: u64 = 40_000_000;
/// A longer grid has no larger table.
const GRID_COLUMNS: u8 = 4;
const TALLEST_GRID: u8 = 10;

/// The algorithms that have a curve.
pub const MEASURED: [Algorithm; 5] = [
    Algorithm::Naive,
    Algorithm::Reduce,
    Algorithm::TwoSided,
    Algorithm::Renaming,
    Algorithm::RenamingReduce,
];

/// What grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Growing {
    /// The number of colors, on the problem's own layout.
    Colors,
    /// The height of a grid that is swept column by column, with the problem's colors.
    Grid,
}

/// The rows of each algorithm's largest table, at one number of colors or one height.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Largest {
    pub at: u8,
    /// In the order of [`MEASURED`]. `None` where a run was too large, or was refused.
    pub rows: [Option<u64>; 5],
}

impl Largest {
    pub fn of(&self, algorithm: Algorithm) -> Option<u64> {
        self.rows[MEASURED.iter().position(|&known| known == algorithm)?]
    }
}

impl Growing {
    /// The colors go far enough past the problem's own to show a curve going flat.
    pub fn range(self, problem: &Problem) -> RangeInclusive<u8> {
        match self {
            Self::Colors => 1..=problem.colors().next_multiple_of(12).min(MAX_COLORS),
            Self::Grid => 2..=TALLEST_GRID,
        }
    }

    /// Reports each point in turn. A curve ends where its runs grow too large.
    pub async fn sweep(self, problem: &Problem, pace: &Pace, mut report: impl FnMut(Largest)) {
        let mut rows = [Some(0); 5];
        for at in self.range(problem) {
            let problem = match self {
                Self::Colors => problem.clone().with_colors(at).expect("the range has no other"),
                Self::Grid => grid(at, problem.colors()),
            };
            for (rows, algorithm) in rows.iter_mut().zip(MEASURED) {
                if rows.is_some() {
                    *rows = largest_table(&problem, algorithm, pace).await;
                }
            }
            report(Largest { at, rows });
        }
    }
}

/// A grid of this height, in the order of its columns.
pub fn grid(height: u8, colors: Color) -> Problem {
    let name = format!("grid-{height}-{GRID_COLUMNS}");
    let graph = examples::example(&name).expect("the family has grids of these sizes");
    Problem::new(Layout::given(graph), colors).expect("the colors are those of a problem")
}

/// `None` if the run is too large, or the algorithm does not take the graph.
pub async fn largest_table(problem: &Problem, algorithm: Algorithm, pace: &Pace) -> Option<u64> {
    let problem = problem.clone().with_pruning(algorithm.pruning()).with_memory_budget(BUDGET);
    let mut largest = None;
    let note = |size| largest = largest.max(Some(size));
    let has_ended = match algorithm {
        _ if !algorithm.takes(problem.layout().graph()) => return None,
        Algorithm::Naive => count_naive(&problem, CELL_LIMIT, pace, note).await,
        Algorithm::Renaming => count_patterns(&problem, CELL_LIMIT, pace, note).await,
        Algorithm::RenamingReduce => {
            pace.within(RENAMING_WORK, count_kept(&problem, pace, note)).await?
        }
        _ => count_kept(&problem, pace, note).await,
    };
    has_ended.then_some(largest.unwrap_or(1))
}
