//! Evens out the sizes of a coloring's classes, with no new color.
//!
//! Two classes trade the colors of one connected piece of the graph between them, a Kempe chain, while
//! that brings their sizes closer. The most even coloring is NP-hard to find, so this is a heuristic.
//! A round takes time O(q (n + m)).

use super::pace::{self, Pace};
use crate::{Graph, Vertex};

const MOST_ROUNDS: usize = 60;
/// So many rounds in a row may gain nothing. Trades that leave the sizes as far apart can open new ones.
const PATIENCE: usize = 8;

/// A proper coloring with the same colors, whose classes are nearer in size. It keeps to the lists.
///
/// ```
/// let graph = chromacut::read_graph(b"p edge 6 3\ne 1 2\ne 2 3\ne 1 3\n")?.graph;
/// let mut even = chromacut::balanced(&graph, &[1, 2, 3, 1, 1, 1]);
/// even.sort();
/// assert_eq!(even, [1, 1, 2, 2, 3, 3]);
/// # Ok::<(), chromacut::ReadError>(())
/// ```
///
/// # Panics
/// Unless `coloring` has a color for each vertex.
pub fn balanced(graph: &Graph, coloring: &[u32]) -> Vec<u32> {
    pace::finish(async |pace| balance(graph, coloring.to_vec(), pace).await)
}

pub async fn balance(graph: &Graph, coloring: Vec<u32>, pace: &Pace) -> Vec<u32> {
    assert_eq!(coloring.len(), graph.vertex_count(), "a coloring has a color for each vertex");
    let mut colors = coloring.clone();
    colors.sort_unstable();
    colors.dedup();
    let mut classes = vec![Vec::new(); colors.len()];
    for (vertex, color) in coloring.iter().enumerate() {
        classes[colors.partition_point(|other| other < color)].push(vertex);
    }
    let is_seen = vec![false; coloring.len()];
    let mut trader =
        Trader { graph, coloring, colors, classes, is_seen, random: fastrand::Rng::with_seed(1) };
    let (mut least, mut idle_rounds) = (usize::MAX, 0);
    for _ in 0..MOST_ROUNDS {
        for one in 0..trader.classes.len() {
            for other in 0..one {
                let work = trader.trade([one, other]);
                pace.spend(work).await;
            }
        }
        let sizes = || trader.classes.iter().map(Vec::len);
        let unevenness = sizes().map(|size| size * size).sum();
        idle_rounds = if unevenness < least { 0 } else { idle_rounds + 1 };
        least = least.min(unevenness);
        if idle_rounds == PATIENCE || sizes().max() <= sizes().min().map(|smallest| smallest + 1) {
            break;
        }
    }
    trader.coloring
}

struct Trader<'a> {
    graph: &'a Graph,
    coloring: Vec<u32>,
    /// The color of each class.
    colors: Vec<u32>,
    classes: Vec<Vec<Vertex>>,
    /// All false between two trades.
    is_seen: Vec<bool>,
    random: fastrand::Rng,
}

impl Trader<'_> {
    /// Makes the trades between two classes that help, and some that do no harm. Returns its work.
    fn trade(&mut self, pair: [usize; 2]) -> usize {
        let [one, other] = pair.map(|class| self.colors[class]);
        let swapped = |color: u32| if color == one { other } else { one };
        let mut members = pair.map(|class| self.classes[class].as_slice()).concat();
        self.random.shuffle(&mut members);
        let mut lead = self.classes[pair[0]].len() as i64 - self.classes[pair[1]].len() as i64;
        for &start in &members {
            let chain = self.chain(start, [one, other]);
            let own: i64 =
                chain.iter().map(|&vertex| if self.coloring[vertex] == one { 1 } else { -1 }).sum();
            let may_swap = |&vertex: &Vertex| {
                let wanted = swapped(self.coloring[vertex]);
                self.graph
                    .list(vertex)
                    .is_none_or(|list| list.iter().any(|color| u32::from(color) == wanted))
            };
            let after = lead - 2 * own;
            let is_wanted =
                after.abs() < lead.abs() || (after.abs() == lead.abs() && self.random.bool());
            if is_wanted && chain.iter().all(may_swap) {
                chain
                    .iter()
                    .for_each(|&vertex| self.coloring[vertex] = swapped(self.coloring[vertex]));
                lead = after;
            }
        }
        members.iter().for_each(|&vertex| self.is_seen[vertex] = false);
        let work = members.iter().map(|&vertex| 8 + self.graph.neighbors(vertex).len()).sum();
        (self.classes[pair[0]], self.classes[pair[1]]) =
            members.into_iter().partition(|&vertex| self.coloring[vertex] == one);
        work
    }

    /// The piece around a vertex that has only these two colors. Empty if it has been seen already.
    fn chain(&mut self, start: Vertex, colors: [u32; 2]) -> Vec<Vertex> {
        let (mut chain, mut waiting) = (Vec::new(), vec![start]);
        while let Some(vertex) = waiting.pop() {
            if colors.contains(&self.coloring[vertex])
                && !std::mem::replace(&mut self.is_seen[vertex], true)
            {
                chain.push(vertex);
                waiting.extend(self.graph.neighbors(vertex));
            }
        }
        chain
    }
}
