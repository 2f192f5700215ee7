//! The sizes of the naive tables T[i], for comparison with the pruned ones.
//!
//! Without lists a table is closed under renaming the colors, so one row per pattern is enough:
//! a pattern of k distinct colors stands for q(q-1)...(q-k+1) rows.
//!
//! Time and space at a cut grow with its number of patterns, which is at most q^|X_i|.

use super::{CutTables, Problem, Table, Transition};
use crate::solve::pace::Pace;
use crate::{Color, ColorSet, Cut, MAX_COLORS};

/// How far the count goes for a picture, on screen or exported.
pub const CELLS_TO_DRAW: usize = 4_000_000;
/// The limit for a caller who has asked for the numbers, and waits for them.
pub const CELLS_TO_COUNT: usize = 20_000_000;

/// Reports the size at cuts 1, 2, ..., until one would need more than `cell_limit` stored colors.
pub async fn count_naive(
    problem: &Problem,
    cell_limit: usize,
    pace: &Pace,
    mut report: impl FnMut(u64),
) {
    let is_symmetric = !problem.layout.graph().has_lists();
    let note = |table: &Table, _: &[f64]| {
        let size = if is_symmetric {
            count_renamings(table, problem.colors)
        } else {
            Some(table.len() as u64)
        };
        size.map(&mut report).is_some()
    };
    walk(problem, cell_limit, pace, note).await;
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
    let is_symmetric = !problem.layout.graph().has_lists();
    let mut cut = Cut::default();
    let (mut table, mut colorings) = (CutTables::start().candidates, vec![1.0]);
    while let Some(transition) = Transition::new(problem, &cut) {
        let width = transition.cut.left.len();
        let (mut next, mut weights) = (Table::with_capacity(width, 0), Vec::new());
        for (row, &weight) in table.rows().zip(&colorings) {
            // The colors that a pattern does not use are interchangeable, so one stands for all.
            let new = if is_symmetric { highest(row) + 1 } else { MAX_COLORS + 1 };
            let free =
                transition.free_colors(row).intersection(ColorSet::up_to(new.min(MAX_COLORS)));
            for color in free.iter() {
                let projected = transition.project(row, color);
                if is_symmetric {
                    next.push(pattern(projected))
                } else {
                    next.push(projected)
                }
                weights.push(if color == new {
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

/// How many rows a table of patterns stands for, or `None` if that overflows.
fn count_renamings(patterns: &Table, colors: Color) -> Option<u64> {
    let mut rows = 0u64;
    for pattern in patterns.rows() {
        rows = rows.checked_add(falling_power(colors, highest(pattern))?)?;
    }
    Some(rows)
}

fn highest(row: &[Color]) -> Color {
    row.iter().copied().max().unwrap_or(0)
}

/// The row with its colors renamed to 1, 2, ... in order of first use.
fn pattern(row: impl Iterator<Item = Color>) -> impl Iterator<Item = Color> {
    let mut names = [0; MAX_COLORS as usize + 1];
    let mut used = 0;
    row.map(move |color| {
        let name = &mut names[usize::from(color)];
        if *name == 0 {
            used += 1;
            *name = used;
        }
        *name
    })
}

/// base × (base - 1) × ... with this many factors, or `None` if that overflows.
fn falling_power(base: Color, factors: Color) -> Option<u64> {
    (0..factors).try_fold(1u64, |product, used| product.checked_mul((base - used).into()))
}
