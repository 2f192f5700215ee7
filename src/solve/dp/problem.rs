//! What the DP is asked, and what it can answer.

use crate::graph::words::{count, grouped};
use crate::{Color, Layout, MAX_COLORS};
use serde::{Deserialize, Serialize};

/// How tables are pruned after each vertex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Pruning {
    /// Not at all: the textbook DP.
    Naive,
    /// To a row basis of the matrix L: the paper's `reduce`.
    #[default]
    Reduce,
    /// To a row basis of M' itself, so that the smaller side of a cut bounds its table.
    /// This goes beyond the paper.
    TwoSided,
    /// To one row for each pattern, since the colors' names do not matter. This is not in the paper.
    Renaming,
    /// To the patterns that the renamings of those before them do not span in L. This is our own.
    RenamingReduce,
}

#[doc(hidden)]
impl Pruning {
    /// Whether a row is a pattern, which stands for all its renamings.
    pub fn renames(self) -> bool {
        matches!(self, Self::Renaming | Self::RenamingReduce)
    }

    /// Whether the candidates are judged one by one, by linear algebra.
    pub fn eliminates(self) -> bool {
        !matches!(self, Self::Naive | Self::Renaming)
    }
}

/// Can this layout's graph be colored with q colors?
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub(crate) layout: Layout,
    pub(crate) colors: Color,
    pub(crate) pruning: Pruning,
    pub(crate) memory_budget: u64,
}

/// The number of colors is not in 1..=[`MAX_COLORS`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the number of colors must be from 1 to {MAX_COLORS}, not {0}")]
pub struct ColorCountError(Color);

/// The answer, which is certain.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    /// A proper coloring, indexed by vertex.
    Colorable(Vec<Color>),
    /// No proper coloring exists.
    NotColorable {
        /// The first cut whose table has no row.
        empty_cut: usize,
    },
}

/// A table did not fit the memory budget.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error(
    "stopped at cut {cut}: its table of {} does not fit the memory budget of {} MB",
    count(*.rows, "row"),
    grouped(.budget >> 20)
)]
#[non_exhaustive]
pub struct OverBudget {
    /// The cut that could not be finished.
    pub cut: usize,
    /// How many rows its table has.
    pub rows: usize,
    /// The budget, in bytes.
    pub budget: u64,
}

impl Problem {
    /// A problem for `reduce` with a memory budget of 2 GB.
    pub fn new(layout: Layout, colors: Color) -> Result<Self, ColorCountError> {
        check_color_count(colors)?;
        Ok(Self { layout, colors, pruning: Pruning::default(), memory_budget: 2 << 30 })
    }

    /// The same problem, pruned another way.
    ///
    /// Renaming would be wrong on a graph with lists, which gets [`Pruning::Reduce`] in its place.
    /// [`Solver`](crate::Solver) refuses such a question.
    pub fn with_pruning(self, pruning: Pruning) -> Self {
        let is_unsound = pruning.renames() && self.layout.graph().has_lists();
        Self { pruning: if is_unsound { Pruning::Reduce } else { pruning }, ..self }
    }

    /// The same problem with another number of colors.
    pub fn with_colors(self, colors: Color) -> Result<Self, ColorCountError> {
        check_color_count(colors)?;
        Ok(Self { colors, ..self })
    }

    /// The same problem along another layout.
    pub fn with_layout(self, layout: Layout) -> Self {
        Self { layout, ..self }.with_pruning(self.pruning)
    }

    /// The same problem with at most this many bytes for its tables.
    pub fn with_memory_budget(self, bytes: u64) -> Self {
        Self { memory_budget: bytes, ..self }
    }

    /// The layout.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The number of colors, q.
    pub fn colors(&self) -> Color {
        self.colors
    }

    /// How tables are pruned.
    pub fn pruning(&self) -> Pruning {
        self.pruning
    }
}

fn check_color_count(colors: Color) -> Result<(), ColorCountError> {
    if (1..=MAX_COLORS).contains(&colors) { Ok(()) } else { Err(ColorCountError(colors)) }
}
