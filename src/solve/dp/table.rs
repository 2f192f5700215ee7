//! Tables of partial colorings.

use super::packed;
use crate::{Color, Cut};
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

/// Rows of colors, all of one width.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    width: usize,
    /// Stored, because rows can have no columns.
    len: usize,
    #[serde(with = "serde_bytes")]
    cells: Vec<Color>,
}

impl Table {
    /// An empty table with room for this many rows.
    pub fn with_capacity(width: usize, rows: usize) -> Self {
        Self { width, len: 0, cells: Vec::with_capacity(width * rows) }
    }

    pub fn from_rows<'a>(width: usize, rows: impl Iterator<Item = &'a [Color]>) -> Self {
        let mut table = Self::with_capacity(width, rows.size_hint().0);
        for row in rows {
            table.push(row.iter().copied());
        }
        table
    }

    /// Appends a row, which must have the table's width.
    pub fn push(&mut self, row: impl IntoIterator<Item = Color>) {
        self.cells.extend(row);
        self.len += 1;
        debug_assert_eq!(self.cells.len(), self.len * self.width);
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub fn row(&self, index: usize) -> &[Color] {
        &self.cells[index * self.width..][..self.width]
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[Color]> + Clone {
        (0..self.len).map(|index| self.row(index))
    }

    /// Where a row stands in a sorted table.
    pub fn find(&self, row: &[Color]) -> Option<usize> {
        let (mut low, mut high) = (0, self.len);
        while low < high {
            let middle = low.midpoint(high);
            match self.row(middle).cmp(row) {
                Ordering::Less => low = middle + 1,
                Ordering::Equal => return Some(middle),
                Ordering::Greater => high = middle,
            }
        }
        None
    }

    /// The indices of the rows in lexicographic order. Equal rows keep theirs.
    pub fn sorted_order(&self) -> Vec<u32> {
        let mut order: Vec<u32> = (0..self.len as u32).collect();
        // The stable sort is the faster one here: the rows come in long sorted runs.
        order.sort_by_key(|&index| self.row(index as usize));
        order
    }

    /// The distinct rows in lexicographic order, and where each first occurred.
    pub fn sorted_unique(&self) -> (Self, Vec<u32>) {
        let mut sources = self.sorted_order();
        sources.dedup_by_key(|index| self.row(*index as usize));
        let rows = sources.iter().map(|&index| self.row(index as usize));
        (Self::from_rows(self.width, rows), sources)
    }
}

/// Everything the DP computes at one cut.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CutTables {
    pub cut: Cut,
    /// For each extended row, which of the previous cut's kept rows it extends.
    #[serde(with = "packed")]
    pub parents: Vec<u32>,
    /// For each extended row, the new vertex's color.
    #[serde(with = "serde_bytes")]
    pub new_colors: Vec<Color>,
    /// The extended rows projected onto X_i, distinct and sorted: T'[i] before `reduce`.
    pub candidates: Table,
    /// For each candidate, the first extended row that projects onto it.
    #[serde(with = "packed")]
    pub sources: Vec<u32>,
    /// The candidates that survive, ascending.
    #[serde(with = "packed")]
    pub kept: Vec<u32>,
}

impl CutTables {
    /// Cut 0, whose one row colors nothing.
    pub fn start() -> Self {
        let mut candidates = Table::with_capacity(0, 1);
        candidates.push([]);
        Self { candidates, kept: vec![0], ..Self::default() }
    }

    /// The kept row with this index among the kept rows.
    pub fn kept_row(&self, index: usize) -> &[Color] {
        self.candidates.row(self.kept[index] as usize)
    }

    pub fn kept_rows(&self) -> impl ExactSizeIterator<Item = &[Color]> + Clone {
        (0..self.kept.len()).map(|index| self.kept_row(index))
    }

    /// A candidate's place among the kept rows, or else how many were kept before it.
    pub fn kept_index(&self, candidate: usize) -> Result<usize, usize> {
        self.kept.binary_search(&(candidate as u32))
    }

    /// The previous cut's kept row and the new color that gave a candidate.
    pub fn origin(&self, candidate: usize) -> (usize, Color) {
        let source = self.sources[candidate] as usize;
        (self.parents[source] as usize, self.new_colors[source])
    }

    /// The memory that these tables take.
    pub fn bytes(&self) -> usize {
        let indices = self.parents.len() + self.sources.len() + self.kept.len();
        4 * indices + self.new_colors.len() + self.candidates.cells.len()
    }
}
