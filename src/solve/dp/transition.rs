//! How a row passes from one cut to the next.

use super::pattern::{colors_in, pattern};
use super::{Problem, Table};
use crate::{Color, ColorSet, Cut, MAX_COLORS};

/// What passing one vertex does to a row. An extended row is the old row with the new vertex's
/// color at its end.
pub struct Transition {
    /// The cut that it reaches.
    pub cut: Cut,
    /// The colors on the vertex's list.
    allowed: ColorSet,
    /// The columns of the old row that hold the vertex's neighbors.
    neighbor_columns: Vec<usize>,
    /// The columns of an extended row that the projection keeps, ascending.
    pub surviving_columns: Vec<usize>,
    /// Whether the rows are patterns.
    renames: bool,
}

impl Transition {
    /// The transition out of `from`, or `None` at the last cut.
    pub fn new(problem: &Problem, from: &Cut) -> Option<Self> {
        let layout = &problem.layout;
        let graph = layout.graph();
        let cut = layout.next_cut(from)?;
        let vertex = layout.order()[from.after];

        let mut neighbor_columns = Vec::new();
        let mut surviving_columns = Vec::with_capacity(cut.left.len());
        let extended = from.left.iter().map(|end| end.vertex).chain([vertex]);
        for (column, other) in extended.enumerate() {
            if graph.has_edge(vertex, other) {
                neighbor_columns.push(column);
            }
            // Both cuts list their endpoints in layout order, so only the next one can match.
            let next_survivor = cut.left.get(surviving_columns.len());
            if next_survivor.is_some_and(|end| end.vertex == other) {
                surviving_columns.push(column);
            }
        }
        let allowed = graph.allowed(vertex, problem.colors);
        let renames = problem.pruning.renames();
        Some(Self { cut, allowed, neighbor_columns, surviving_columns, renames })
    }

    /// The colors that the new vertex can take beside this row.
    pub fn free_colors(&self, row: &[Color]) -> ColorSet {
        let taken = self.neighbor_columns.iter().map(|&column| row[column]);
        let free = taken.fold(self.allowed, ColorSet::without);
        if !self.renames {
            return free;
        }
        // The colors that a pattern does not use are interchangeable, so one stands for all.
        free.intersection(ColorSet::up_to((colors_in(row) + 1).min(MAX_COLORS)))
    }

    /// Adds to a table what the row becomes at the new cut, when the new vertex has this color.
    pub fn pass(&self, row: &[Color], color: Color, table: &mut Table) {
        let projected = self.project(row, color);
        if self.renames { table.push(pattern(projected)) } else { table.push(projected) }
    }

    /// The row extended by `color` and projected onto the new cut.
    pub fn project(&self, row: &[Color], color: Color) -> impl Iterator<Item = Color> {
        let columns = self.surviving_columns.iter();
        // The one column past the old row's end is the new vertex's.
        columns.map(move |&column| row.get(column).copied().unwrap_or(color))
    }
}
