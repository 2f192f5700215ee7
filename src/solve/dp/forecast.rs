//! Whether a deterministic run's tables will fit, before it starts.
//!
//! The numbers of rows are upper bounds, so a run may fit against the forecast. The memory for a
//! table is exact for that many rows, and that for its elimination is an estimate.

use super::naive_count::{CELLS_TO_DRAW, count_naive, count_patterns};
use super::pattern::most_patterns;
use super::{Problem, Pruning};
use crate::solve::pace::Pace;
use crate::{Cut, Endpoint, Graph, Vertex};
use serde::{Deserialize, Serialize};

/// Past so many bytes, the cuts that follow are not worth the time to look at.
const BEYOND_ALL_HOPE: f64 = 1e30;
/// About how many entries a row of the basis has in a large table, of eight bytes each.
const BASIS_ENTRIES: f64 = 500.0;

/// The most memory that a run may need.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Need {
    pub bytes: f64,
    /// `None` if the run will fit its budget.
    pub overflow: Option<Overflow>,
}

/// The first cut at which a run may go over its budget.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overflow {
    pub cut: usize,
    /// The most rows that its table can have before pruning.
    pub rows: f64,
}

/// Where bounds alone would not fit, it counts the tables without elimination, which no table is larger than.
pub async fn need(problem: &Problem, pace: &Pace) -> Need {
    let by_bounds = need_given(problem, &[], pace).await;
    if by_bounds.overflow.is_none() {
        return by_bounds;
    }
    let mut naive_sizes = Vec::new();
    let note = |size| naive_sizes.push(size);
    match problem.pruning.renames() {
        true => count_patterns(problem, CELLS_TO_DRAW, pace, note).await,
        false => count_naive(problem, CELLS_TO_DRAW, pace, note).await,
    };
    need_given(problem, &naive_sizes, pace).await
}

/// `naive_sizes` are those of the first cuts.
async fn need_given(problem: &Problem, naive_sizes: &[u64], pace: &Pace) -> Need {
    let layout = &problem.layout;
    let mut kept = 1.0f64;
    let mut recorded = 0.0;
    let mut need = Need { bytes: 0.0, overflow: None };
    let mut left_before = Vec::new();
    for cut in layout.cuts() {
        let left: Vec<_> = cut.left.iter().map(|end| end.vertex).collect();
        let mut free = free_colors(problem, layout.order()[cut.after - 1], &left_before);
        let mut patterns = f64::MAX;
        if problem.pruning.renames() {
            free = free.min(left_before.len() as f64 + 1.0);
            patterns = most_patterns(left.len(), problem.colors);
        }
        let extended = kept * free;

        let naive = naive_sizes.get(cut.after - 1).map_or(f64::MAX, |&size| size as f64);
        let colorings = most_colorings(problem, &left);
        let candidates = colorings.min(extended).min(naive).min(patterns);
        let rank_bound = rank_bound(problem, &cut);
        kept = candidates.min(rank_bound);

        let width = left.len() as f64;
        let is_pruned = rank_bound < colorings;
        // The renamings of a few patterns can span all of L.
        let rank = if problem.pruning.renames() { rank_bound } else { kept };
        let basis = if is_pruned { basis_bytes(rank) } else { 0.0 };
        let tables = 5.0 * extended + (width + 4.0) * candidates + 4.0 * kept;
        let bytes = recorded + tables + basis.max((2.0 * width + 22.0) * extended);
        recorded += tables + 5.0 * kept;
        need.bytes = need.bytes.max(bytes).min(BEYOND_ALL_HOPE);
        if bytes > problem.memory_budget as f64 {
            need.overflow.get_or_insert(Overflow { cut: cut.after, rows: extended });
        }
        if kept == 0.0 || bytes >= BEYOND_ALL_HOPE {
            break;
        }
        pace.spend(20 + left.len() * left.len()).await;
        left_before = left;
    }
    need
}

/// An estimate of the memory that elimination takes, to keep so many rows.
pub fn basis_bytes(kept: f64) -> f64 {
    8.0 * kept * kept.min(BASIS_ENTRIES)
}

/// A bound on the proper colorings of these vertices.
pub fn most_colorings(problem: &Problem, vertices: &[Vertex]) -> f64 {
    let free = (0..vertices.len()).map(|at| free_colors(problem, vertices[at], &vertices[..at]));
    free.fold(1.0, saturating_product)
}

/// The columns of L for this boundary, which bound the rows that are kept.
pub fn left_bound(problem: &Problem, boundary: &[Endpoint]) -> f64 {
    let allowed = |end: &Endpoint| problem.layout.graph().allowed(end.vertex, problem.colors).len();
    boundary
        .iter()
        .map(|end| end.columns(problem.colors).min(allowed(end)) as f64)
        .fold(1.0, saturating_product)
}

/// Stays finite, so that a later factor of zero gives zero.
fn saturating_product(product: f64, factor: f64) -> f64 {
    (product * factor).min(f64::MAX)
}

/// The most colors that a vertex can have left, once `colored` have theirs.
fn free_colors(problem: &Problem, vertex: Vertex, colored: &[Vertex]) -> f64 {
    let graph = problem.layout.graph();
    let taken = clique_beside(graph, vertex, colored);
    let untaken = usize::from(problem.colors).saturating_sub(taken);
    graph.allowed(vertex, problem.colors).len().min(untaken) as f64
}

/// The size of a clique of the vertex's neighbors among these, which all have different colors.
fn clique_beside(graph: &Graph, vertex: Vertex, among: &[Vertex]) -> usize {
    let mut clique = vec![vertex];
    for &other in among {
        if clique.iter().all(|&member| graph.has_edge(member, other)) {
            clique.push(other);
        }
    }
    clique.len() - 1
}

/// The most rows that pruning leaves at a cut.
fn rank_bound(problem: &Problem, cut: &Cut) -> f64 {
    let of_left = left_bound(problem, &cut.left);
    match problem.pruning {
        Pruning::Naive | Pruning::Renaming => f64::MAX,
        Pruning::Reduce | Pruning::RenamingReduce => of_left,
        Pruning::TwoSided => {
            let right = problem.layout.right_endpoints(cut);
            let of_right = right.iter().map(|end| end.columns(problem.colors) as f64);
            of_right.fold(1.0, saturating_product).min(of_left)
        }
    }
}
