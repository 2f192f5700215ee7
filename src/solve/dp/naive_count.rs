//! The sizes of the naive tables T[i], for comparison with the pruned ones.
//!
//! Without lists a table is closed under renaming the colors, so one row per pattern is enough:
//! a pattern of k distinct colors stands for q(q-1)...(q-k+1) rows.
//!
//! Time and space at a cut grow with its number of patterns, which is at most q^|X_i|.

use super::pattern::{colors_in, renaming_count};
use super::{CutTables, Problem, Pruning, Table, Transition};
use crate::Cut;
use crate::solve::pace::Pace;

/// How far the count goes for a picture, on screen or exported.
pub const CELLS_TO_DRAW: usize = 4_000_000;
/// The limit for a caller who has asked for the numbers, and waits for them.
pub const CELLS_TO_COUNT: usize = 20_000_000;

/// Reports the size at cuts 1, 2, ..., until one would need more than `cell_limit` stored colors. Says
/// whether it reached the last cut.
pub async fn count_naive(
    problem: &Problem,
    cell_limit: usize,
    pace: &Pace,
    mut report: impl FnMut(u64),
) -> bool {
    let is_symmetric = !problem.layout.graph().has_lists();
    let note = |table: &Table, _: &[f64]| {
        let size = if is_symmetric {
            let mut counts = table.rows().map(|row| renaming_count(row, problem.colors));
            counts.try_fold(0u64, |rows, more| rows.checked_add(more?))
        } else {
            Some(table.len() as u64)
        };
        size.map(&mut report).is_some()
    };
    walk(problem, cell_limit, pace, note).await
}

/// The same for the tables of patterns. The graph must have no lists.
pub async fn count_patterns(
    problem: &Problem,
    cell_limit: usize,
    pace: &Pace,
    mut report: impl FnMut(u64),
) -> bool {
    let note = |table: &Table, _: &[f64]| {
        report(table.len() as u64);
        true
    };
    walk(problem, cell_limit, pace, note).await
}

/// How many proper colorings the graph has, within the same limit. It is exact up to 2^53.
pub async fn count_colorings(problem: &Problem, cell_limit: usize, pace: &Pace) -> Option<f64> {
    let mut all = 1.0;
    let note = |_: &Table, colorings: &[f64]| {
        all = colorings.iter().fold(0.0, |sum, more| sum + more);
        all.is_finite()
    };
    walk(problem, cell_limit, pace, note).await.then_some(all)
}

/// Gives `note` each cut's table, and how many colorings of the left side each row stands for. Says whether
/// it reached the end, which `note` and the limit may prevent.
async fn walk(
    problem: &Problem,
    cell_limit: usize,
    pace: &Pace,
    mut note: impl FnMut(&Table, &[f64]) -> bool,
) -> bool {
    let problem = &problem.clone().with_pruning(Pruning::Renaming);
    let is_symmetric = problem.pruning.renames();
    let mut cut = Cut::default();
    let (mut table, mut colorings) = (CutTables::start().candidates, vec![1.0]);
    while let Some(transition) = Transition::new(problem, &cut) {
        let width = transition.cut.left.len();
        let (mut next, mut weights) = (Table::with_capacity(width, 0), Vec::new());
        for (row, &weight) in table.rows().zip(&colorings) {
            let (free, new) = (transition.free_colors(row), colors_in(row) + 1);
            for color in free.iter() {
                transition.pass(row, color, &mut next);
                weights.push(if is_symmetric && color == new {
                    weight * f64::from(problem.colors + 1 - new)
                } else {
                    weight
                });
            }
            if next.len() * (width + 8) > cell_limit {
                return false;
            }
            pace.spend(free.len() * (width + 20)).await;
        }
        cut = transition.cut;
        let order = next.sorted_order();
        let alike = Vec::from_iter(
            order.chunk_by(|&one, &other| next.row(one as usize) == next.row(other as usize)),
        );
        table = Table::from_rows(width, alike.iter().map(|rows| next.row(rows[0] as usize)));
        colorings =
            alike.iter().map(|rows| rows.iter().map(|&row| weights[row as usize]).sum()).collect();
        if !note(&table, &colorings) {
            return false;
        }
    }
    true
}
