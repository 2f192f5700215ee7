//! Small parts that prune well. Each is grown from one vertex, by always taking the neighbor that lets the
//! fewest edges leave.

use super::PartLine;
use crate::solve::dp::forecast::{left_bound, most_colorings};
use crate::solve::pace::Pace;
use crate::{Graph, Problem, Vertex};
use std::collections::BTreeSet;

const MOST_STARTS: usize = 150;
const MOST_VERTICES: usize = 10;
const MOST_COLUMNS: f64 = 256.0;
/// A table of so many rows can be watched in half a minute.
const USUAL_ROWS: f64 = 40.0;
const MOST_PROPOSALS: usize = 8;
/// So many of the parts that look best are counted exactly.
const MOST_COUNTED: usize = 120;
const CELLS_TO_COUNT: usize = 50_000;

/// The best first, each in ascending order. Where none prunes, they are those with the smallest tables.
/// There is one at least, unless the graph has no vertex.
pub async fn good_parts(problem: &Problem, pace: &Pace) -> Vec<Vec<Vertex>> {
    let graph = problem.layout().graph();
    let mut starts = Vec::from_iter(graph.vertices());
    starts.sort_by_cached_key(|&vertex| graph.neighbors(vertex).len().wrapping_sub(1));
    let (mut seen, mut rated) = (BTreeSet::new(), Vec::new());
    for &start in starts.iter().take(MOST_STARTS) {
        let mut order = vec![start];
        loop {
            if seen.insert(BTreeSet::from_iter(order.clone())) {
                rated.push((appeal(problem, &order, None), order.clone()));
            }
            let is_large = order.len() >= MOST_VERTICES.min(2 * graph.vertex_count() / 3);
            let Some(next) = best_neighbor(graph, &order).filter(|_| !is_large) else { break };
            order.push(next);
            pace.spend(
                100 * order.iter().map(|&vertex| graph.neighbors(vertex).len()).sum::<usize>(),
            )
            .await;
        }
    }
    rated.sort_by_cached_key(|part| -part.0);
    rated.truncate(MOST_COUNTED);
    for (rating, order) in &mut rated {
        let line = PartLine::along(problem, order.clone());
        let rows = line.differing(problem.colors(), CELLS_TO_COUNT, pace).await;
        *rating = appeal(problem, order, Some(rows.map_or(0.0, |rows| rows as f64)));
    }
    rated.sort_by_cached_key(|part| -part.0);

    let any_prunes = rated.first().is_some_and(|best| best.0 > 0);
    let mut parts: Vec<Vec<Vertex>> = Vec::new();
    for (_, mut part) in rated.into_iter().filter(|part| part.0 > 0 || !any_prunes) {
        let shared =
            |other: &Vec<Vertex>| part.iter().filter(|vertex| other.contains(vertex)).count();
        if parts.len() < MOST_PROPOSALS
            && parts.iter().all(|other| 3 * shared(other) <= 2 * part.len().max(other.len()))
        {
            part.sort_unstable();
            parts.push(part);
        }
    }
    parts
}

fn best_neighbor(graph: &Graph, part: &[Vertex]) -> Option<Vertex> {
    let around = part
        .iter()
        .flat_map(|&vertex| graph.neighbors(vertex))
        .filter(|other| !part.contains(other));
    let growth = |&vertex: &Vertex| {
        let inner = part.iter().filter(|&&member| graph.has_edge(member, vertex)).count();
        graph.neighbors(vertex).len() as i64 - 2 * inner as i64
    };
    around.copied().min_by_key(growth)
}

/// Above 0 if the part prunes. The best have several vertices, and lose many rows from a table that is
/// small enough to read. Until `rows` are counted, their bound stands in.
fn appeal(problem: &Problem, part: &[Vertex], rows: Option<f64>) -> i64 {
    let boundary = problem.layout().graph().boundary(&BTreeSet::from_iter(part.iter().copied()));
    let vertices = Vec::from_iter(boundary.iter().map(|end| end.vertex));
    let (rows, columns) = (
        rows.unwrap_or_else(|| most_colorings(problem, &vertices)),
        left_bound(problem, &boundary),
    );
    let is_trivial = part.len() < 3 || boundary.len() < 2;
    if rows <= columns || columns > MOST_COLUMNS {
        let is_blank = boundary.is_empty() || rows == 0.0;
        return -(100.0 * columns.ln_1p()) as i64
            - 300 * i64::from(is_trivial)
            - 100_000 * i64::from(is_blank);
    }
    let (gain, unusual_size) = ((rows / columns).min(6.0).ln(), (rows / USUAL_ROWS).ln().abs());
    let rating = 20.0 + gain - 0.3 * unusual_size - 0.25 * columns.ln() + 0.06 * part.len() as f64;
    (100.0 * rating) as i64 - 300 * i64::from(is_trivial)
}
