//! The table of one node: pair the children's rows, drop the pairs that clash, project, and prune.
//!
//! The rows are grouped by their colors on the edges between the two parts, so that a clash is found once
//! for two groups. Time O(pairs × boundary), and then that of `reduce`.

use super::seams::Seam;
use crate::solve::dp::Table;
use crate::solve::dp::reduce::Reducer;
use crate::solve::pace::Pace;
use crate::{Color, Problem, Vertex};
use serde::{Deserialize, Serialize};

/// Fewer rows than this are not worth sorting the repeats out of, while more are coming.
const FEWEST_TO_COMPACT: usize = 1 << 16;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct NodeTables {
    pub seam: Seam,
    /// How many pairs of the children's kept rows have no clash.
    pub fitting: u64,
    /// Those pairs on the boundary, distinct and sorted.
    pub candidates: Table,
    /// For each candidate, the kept row of each child that it came from. A leaf has its color in both.
    pub origins: Vec<(u32, u32)>,
    /// The candidates that survive, ascending.
    pub kept: Vec<u32>,
}

impl NodeTables {
    pub fn kept_row(&self, index: usize) -> &[Color] {
        self.candidates.row(self.kept[index] as usize)
    }

    pub fn kept_rows(&self) -> impl ExactSizeIterator<Item = &[Color]> + Clone {
        (0..self.kept.len()).map(|index| self.kept_row(index))
    }

    /// `None` unless the vertex is on the boundary.
    pub fn column(&self, vertex: Vertex) -> Option<usize> {
        self.seam.boundary.binary_search_by_key(&vertex, |end| end.vertex).ok()
    }

    /// Not pruned yet.
    pub fn of_leaf(problem: &Problem, vertex: Vertex) -> Self {
        let graph = problem.layout().graph();
        let mut tables = Self::empty(Seam::of_leaf(graph, vertex));
        for color in graph.allowed(vertex, problem.colors()).iter() {
            tables.candidates.push(tables.seam.boundary.iter().map(|_| color));
            tables.origins.push((color.into(), color.into()));
        }
        tables.compact();
        tables
    }

    /// Not pruned yet.
    pub async fn of_merge(seam: Seam, children: [&Self; 2], pace: &Pace) -> Self {
        let mut tables = Self::empty(seam);
        let source = |vertex| (0..2).find_map(|side| Some((side, children[side].column(vertex)?)));
        let sources =
            Vec::from_iter(tables.seam.boundary.iter().filter_map(|end| source(end.vertex)));
        let (first_ends, second_ends): (Vec<_>, Vec<_>) =
            tables.seam.between.iter().copied().unzip();
        let (first_groups, second_groups) =
            (children[0].grouped(&first_ends), children[1].grouped(&second_ends));
        let mut limit = FEWEST_TO_COMPACT;
        for (own_colors, own_rows) in &first_groups {
            for (other_colors, other_rows) in &second_groups {
                if own_colors.iter().zip(other_colors).any(|(own, other)| own == other) {
                    continue;
                }
                for &own in own_rows {
                    for &other in other_rows {
                        let rows = [
                            children[0].kept_row(own as usize),
                            children[1].kept_row(other as usize),
                        ];
                        tables
                            .candidates
                            .push(sources.iter().map(|&(side, column)| rows[side][column]));
                        tables.origins.push((own, other));
                    }
                    tables.fitting += other_rows.len() as u64;
                    if tables.origins.len() >= limit {
                        tables.compact();
                        limit = limit.max(2 * tables.origins.len());
                    }
                    pace.spend(other_rows.len() * (sources.len() + 40)).await;
                }
            }
            pace.spend(4 * second_groups.len()).await;
        }
        tables.compact();
        tables
    }

    /// Keeps a basis of the candidates, or without a reducer all of them.
    pub async fn pruned(mut self, reducer: Option<Reducer>, pace: &Pace) -> Self {
        self.kept = Reducer::basis(reducer, &self.candidates, pace).await;
        self
    }

    fn empty(seam: Seam) -> Self {
        Self { candidates: Table::with_capacity(seam.boundary.len(), 0), seam, ..Self::default() }
    }

    fn compact(&mut self) {
        let (distinct, sources) = self.candidates.sorted_unique();
        self.origins = sources.iter().map(|&source| self.origins[source as usize]).collect();
        self.candidates = distinct;
    }

    /// Each coloring of these vertices, with the kept rows that have it.
    fn grouped(&self, vertices: &[Vertex]) -> Vec<(Vec<Color>, Vec<u32>)> {
        let columns = Vec::from_iter(vertices.iter().filter_map(|&vertex| self.column(vertex)));
        let mut keys = Table::with_capacity(columns.len(), self.kept.len());
        self.kept_rows().for_each(|row| keys.push(columns.iter().map(|&column| row[column])));
        let distinct = keys.sorted_unique().0;
        let mut groups = Vec::from_iter(distinct.rows().map(|key| (key.to_vec(), Vec::new())));
        for (row, key) in (0..).zip(keys.rows()) {
            groups[distinct.find(key).expect("it is one of them")].1.push(row);
        }
        groups
    }
}
