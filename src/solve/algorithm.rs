//! The dynamic programs by name.

use super::dp::Pruning;
use super::random::Form;
use crate::Graph;
use serde::{Deserialize, Serialize};

/// A dynamic program along an order of the vertices. Each takes up to
/// [`MAX_COLORS`](crate::MAX_COLORS) colors, and time exponential in the order's width.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Algorithm {
    /// The textbook DP, which keeps every partial coloring.
    Naive,
    /// The paper's deterministic DP, which keeps at most 2^cutwidth of them.
    #[default]
    Reduce,
    /// `Reduce` with a stronger pruning that is not in the paper.
    TwoSided,
    /// A fast form of the paper's randomized DP. A "yes" is certain, and a "no" nearly so.
    Random,
    /// The randomized DP as the paper states it, with the isolation lemma. For small graphs.
    Isolation,
    /// The textbook DP with one row for each pattern, since the colors' names do not matter. It takes
    /// no lists.
    Renaming,
    /// `Renaming`, whose patterns are then pruned as by `Reduce`. It is our own, and takes no lists.
    RenamingReduce,
}

impl Algorithm {
    /// Each with its name in links, saved documents and on the command line.
    #[doc(hidden)]
    pub const ALL: [(&str, Self); 7] = [
        ("naive", Self::Naive),
        ("reduce", Self::Reduce),
        ("two-sided", Self::TwoSided),
        ("random", Self::Random),
        ("isolation", Self::Isolation),
        ("renaming", Self::Renaming),
        ("renaming-reduce", Self::RenamingReduce),
    ];

    /// Its name on the command line, such as `two-sided`.
    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].0
    }

    /// The algorithm with this name, in any case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|known| known.0.eq_ignore_ascii_case(name)).map(|known| known.1)
    }

    /// Whether it can run on this graph. Lists rule out renaming.
    #[doc(hidden)]
    pub fn takes(self, graph: &Graph) -> bool {
        !(self.pruning().renames() && graph.has_lists())
    }

    /// `None` for a deterministic algorithm.
    pub(crate) fn form(self) -> Option<Form> {
        match self {
            Self::Naive | Self::Reduce | Self::TwoSided | Self::Renaming | Self::RenamingReduce => {
                None
            }
            Self::Random => Some(Form::Random),
            Self::Isolation => Some(Form::Isolation),
        }
    }

    /// A randomized algorithm prunes nothing, and gets the default.
    pub(crate) fn pruning(self) -> Pruning {
        match self {
            Self::Naive => Pruning::Naive,
            Self::TwoSided => Pruning::TwoSided,
            Self::Renaming => Pruning::Renaming,
            Self::RenamingReduce => Pruning::RenamingReduce,
            Self::Reduce | Self::Random | Self::Isolation => Pruning::Reduce,
        }
    }
}
