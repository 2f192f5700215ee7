//! Whether a run along a tree will fit its budget, before it starts. The numbers of rows are upper bounds.

use super::Tree;
use super::seams::seams;
use crate::graph::words::{compact, grouped, memory};
use crate::solve::dp::forecast::{basis_bytes, left_bound, most_colorings};
use crate::solve::pace::Pace;
use crate::{Problem, Pruning};
use serde::{Deserialize, Serialize};

/// Past so many bytes, the merges that follow are not worth the time to look at.
const BEYOND_ALL_HOPE: f64 = 1e30;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    pub bytes: f64,
    /// Of the largest table before pruning.
    pub rows: f64,
    /// Of rows, in all the merges together.
    pub pairs: f64,
}

/// The tables along a tree may not fit the memory budget, so the run was not started.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error(
    "a table along this tree could have {} rows and need {}, over the memory budget of {} MB",
    compact(*.rows),
    memory(*.bytes),
    grouped(.budget >> 20)
)]
#[non_exhaustive]
pub struct TreeTooLarge {
    /// The most rows of one table, before pruning.
    pub rows: f64,
    /// The most memory that the run could need.
    pub bytes: f64,
    /// The budget, in bytes.
    pub budget: u64,
}

impl Forecast {
    /// For a run that holds on to every table.
    pub async fn of(problem: &Problem, tree: &Tree, pace: &Pace) -> Self {
        let (mut forecast, mut kept, mut held) = (Self::default(), Vec::<f64>::new(), 0.0);
        for (node, seam) in seams(problem.layout().graph(), tree).enumerate() {
            let pairs = tree
                .children(node)
                .map_or(problem.colors().into(), |[one, other]| kept[one] * kept[other]);
            let colorings = most_colorings(
                problem,
                &Vec::from_iter(seam.boundary.iter().map(|end| end.vertex)),
            );
            let is_pruned = problem.pruning() != Pruning::Naive;
            let bound = if is_pruned { left_bound(problem, &seam.boundary) } else { f64::MAX };
            let candidates = pairs.min(colorings);
            kept.push(candidates.min(bound));

            // A row has a color for each column, and the two rows that it came from.
            let table = candidates * (seam.boundary.len() as f64 + 12.0);
            let basis = if bound < colorings { basis_bytes(kept[node]) } else { 0.0 };
            held += table + 200.0;
            // Repeats are sorted out of a table once it has doubled, and that takes a copy.
            forecast.bytes = forecast.bytes.max(held + basis.max(3.0 * table)).min(BEYOND_ALL_HOPE);
            forecast.rows = forecast.rows.max(candidates);
            forecast.pairs += pairs;
            if forecast.bytes >= BEYOND_ALL_HOPE {
                break;
            }
            pace.spend(50 + seam.boundary.len().pow(2)).await;
        }
        forecast
    }

    pub fn within(self, budget: u64) -> Result<Self, TreeTooLarge> {
        // Rows are numbered in 32 bits.
        let fits = self.bytes <= budget as f64 && self.rows <= f64::from(1 << 26);
        if fits {
            Ok(self)
        } else {
            Err(TreeTooLarge { rows: self.rows, bytes: self.bytes, budget })
        }
    }
}
