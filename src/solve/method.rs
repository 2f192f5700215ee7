//! The ways in which a question gets settled.

use super::algorithm::Algorithm;
use serde::{Deserialize, Serialize};
use std::fmt;

/// What settled a question. It displays as words that follow "by", such as "an odd cycle".
// Listed from the cheapest to the costliest: a graph of several parts is credited to its costliest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Method {
    /// Setting aside, again and again, a vertex that has more colors than neighbors.
    Peeling,
    /// A cycle of odd length, which two colors cannot color.
    OddCycle,
    /// The greedy coloring that always takes the vertex that sees the most colors.
    Dsatur,
    /// More mutually adjacent vertices than there are colors.
    Clique,
    /// A subgraph that is built from a clique by Mycielski's construction, and so needs more colors.
    Mycielskian,
    /// Recoloring vertices until no edge clashes.
    LocalSearch,
    /// A search with clause learning, by a solver for satisfiability.
    Sat,
    /// A dynamic program.
    Dp(Algorithm),
}

impl fmt::Display for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Peeling => "peeling",
            Self::OddCycle => "an odd cycle",
            Self::Dsatur => "DSATUR",
            Self::Clique => "a clique",
            Self::Mycielskian => "a Mycielski subgraph",
            Self::LocalSearch => "local search",
            Self::Sat => "the SAT solver",
            Self::Dp(Algorithm::Naive) => "the naive DP",
            Self::Dp(Algorithm::Reduce) => "reduce",
            Self::Dp(Algorithm::TwoSided) => "two-sided reduce",
            Self::Dp(Algorithm::Renaming) => "the DP up to renaming",
            Self::Dp(Algorithm::RenamingReduce) => "reduce up to renaming",
            Self::Dp(Algorithm::Random) => "the randomized DP",
            Self::Dp(Algorithm::Isolation) => "the randomized DP with isolation",
        })
    }
}
