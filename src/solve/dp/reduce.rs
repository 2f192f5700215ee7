//! `reduce`: keeps a row basis of the matrix L (Jansen and Nederlof, Section 3.1).
//!
//! A row of L is the tensor product, over the vertices of X_i, of (1, x, ..., x^d) for the
//! vertex's color x and its number d of crossing edges. Which rows are independent does not depend
//! on the basis of each factor, so this uses the Lagrange basis on the first d + 1 colors that
//! occur: those colors become unit vectors, and most rows turn sparse.
//!
//! The two-sided form keeps a row basis of M' instead. Its row is the tensor product, over the
//! vertices w of Y_i, of the products of x - y over w's crossing edges, for y = 1, ..., d + 1.
//!
//! Where the rows are patterns, the span also gets the renamings of each that is kept.
//!
//! The rows must come from one table, of the given cut or part.
//! Time O(rows × rank × columns) and space O(rank × columns) at worst.

use super::pattern::Renamings;
use super::{Problem, Pruning, Table};
use crate::solve::algebra::{RowSpace, Sparse, field, sparse};
use crate::solve::dp::crossing::Crossing;
use crate::solve::pace::Pace;
use crate::{Color, ColorSet, Cut, Endpoint};

/// Decides, row by row, which rows of one table are kept.
pub struct Reducer {
    axes: Vec<Axis>,
    space: RowSpace,
    /// How many more rows can be independent.
    room: usize,
}

/// One vertex's factor.
enum Axis {
    /// A vertex of X_i: its column in the table, and its factor for each color.
    Left { column: usize, by_color: Vec<Sparse> },
    /// A vertex of Y_i: the columns of its neighbors, and the length of its factor.
    Right { columns: Vec<usize>, width: usize },
}

impl Reducer {
    /// A reducer for rows of `table`, or `None` if no row can be pruned.
    pub fn new(problem: &Problem, cut: &Cut, table: &Table) -> Option<Self> {
        Self::for_boundary(problem, &cut.left, || Crossing::new(&problem.layout, cut), table)
    }

    /// The same for any part. Only the two-sided form asks for the edges that leave it.
    pub fn for_boundary(
        problem: &Problem,
        boundary: &[Endpoint],
        crossing: impl FnOnce() -> Crossing,
        table: &Table,
    ) -> Option<Self> {
        let colors = problem.colors;
        let (axes, widths) = match problem.pruning {
            Pruning::Naive | Pruning::Renaming => return None,
            Pruning::Reduce => left_axes(boundary, &used_colors(boundary, table), colors)?,
            Pruning::RenamingReduce => {
                left_axes(boundary, &vec![ColorSet::up_to(colors); boundary.len()], colors)?
            }
            Pruning::TwoSided => right_axes(crossing(), colors),
        };
        let room = widths.iter().fold(1usize, |room, &width| room.saturating_mul(width));
        // A pattern brings its renamings, so the span gets more rows than the table has.
        let rows = if problem.pruning.renames() { room.min(1 << 14) } else { table.len() };
        Some(Self { axes, space: RowSpace::new(widths, rows), room })
    }

    /// The rows of its table that stay, ascending. Without a reducer, all of them do.
    pub async fn basis(reducer: Option<Self>, table: &Table, pace: &Pace) -> Vec<u32> {
        let Some(mut reducer) = reducer else { return (0..table.len() as u32).collect() };
        let mut kept = Vec::new();
        for (index, row) in (0..).zip(table.rows()) {
            kept.extend(reducer.keeps(row).then_some(index));
            pace.spend(reducer.space.take_work() + 5).await;
        }
        kept
    }

    /// Whether this row is independent of those offered before it.
    pub fn keeps(&mut self, row: &[Color]) -> bool {
        let is_independent = self.space.insert(|index, factor| match &self.axes[index] {
            Axis::Left { column, by_color } => factor.extend(&by_color[usize::from(row[*column])]),
            Axis::Right { columns, width } => {
                let neighbors = || columns.iter().map(|&column| row[column]);
                let values = (1..=*width).map(|y| difference_product(neighbors(), y as Color));
                factor.extend(sparse(values));
            }
        });
        self.room -= usize::from(is_independent);
        is_independent
    }

    /// Adds the next of a kept pattern's renamings to the span. Says whether there was one to add.
    pub fn span_next(&mut self, renamings: &mut Renamings) -> bool {
        let Some(renamed) = renamings.next().filter(|_| self.room > 0) else { return false };
        if self.keeps(&renamed) {
            renamings.encourage();
        }
        true
    }

    /// The span of the rows offered so far.
    pub fn space(&mut self) -> &mut RowSpace {
        &mut self.space
    }
}

/// The colors that occur in each column.
fn used_colors(boundary: &[Endpoint], table: &Table) -> Vec<ColorSet> {
    let mut used = vec![ColorSet::default(); boundary.len()];
    for row in table.rows() {
        for (set, &color) in used.iter_mut().zip(row) {
            *set = set.with(color);
        }
    }
    used
}

/// The factors of L and their widths. `None` if no vertex uses more than d + 1 colors, for then all
/// rows are independent.
fn left_axes(
    boundary: &[Endpoint],
    used: &[ColorSet],
    colors: Color,
) -> Option<(Vec<Axis>, Vec<usize>)> {
    let has_spare_colors = |&column: &usize| used[column].len() > boundary[column].degree + 1;
    let mut columns: Vec<usize> = (0..used.len()).collect();
    if !columns.iter().any(has_spare_colors) {
        return None;
    }
    // Factors that are always unit vectors go first: they split the matrix into blocks.
    columns.sort_by_cached_key(has_spare_colors);
    let mut axes = Vec::with_capacity(columns.len());
    let mut widths = Vec::with_capacity(columns.len());
    for column in columns {
        let nodes: Vec<Color> = used[column].iter().take(boundary[column].degree + 1).collect();
        let mut by_color = vec![Sparse::new(); usize::from(colors) + 1];
        for color in used[column].iter() {
            by_color[usize::from(color)] = lagrange_values(&nodes, color);
        }
        axes.push(Axis::Left { column, by_color });
        widths.push(nodes.len());
    }
    Some((axes, widths))
}

/// The factors of M' and their widths.
fn right_axes(crossing: Crossing, colors: Color) -> (Vec<Axis>, Vec<usize>) {
    let axis = |(columns, end): (Vec<usize>, &Endpoint)| {
        let width = end.columns(colors);
        (Axis::Right { columns, width }, width)
    };
    crossing.columns_of_right.into_iter().zip(&crossing.right).map(axis).unzip()
}

/// The Lagrange polynomials on `nodes`, evaluated at `color`.
fn lagrange_values(nodes: &[Color], color: Color) -> Sparse {
    if let Ok(node) = nodes.binary_search(&color) {
        return vec![(node as u32, 1)];
    }
    let values = nodes.iter().map(|&node| {
        let others = || nodes.iter().copied().filter(move |&other| other != node);
        let scale = field::inverse(difference_product(others(), node));
        field::mul(difference_product(others(), color), scale)
    });
    sparse(values).collect()
}

/// The product of x - `y` over `colors`.
pub(crate) fn difference_product(colors: impl Iterator<Item = Color>, y: Color) -> u32 {
    let differences = colors.map(|x| field::from_signed(i64::from(x) - i64::from(y)));
    differences.fold(1, field::mul)
}
