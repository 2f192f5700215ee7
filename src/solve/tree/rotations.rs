//! Improves a tree by simulated annealing. A move turns ((A, B), C) into ((A, C), B), which changes one part.

use super::measure::merge_cost;
use super::{Measure, Tree};
use crate::solve::pace::Pace;
use crate::{Graph, Vertex};

/// Each part's edges are held as a list, and all the lists together may be this long.
const MOST_HELD_EDGES: usize = 2_000_000;
/// At first, a move that doubles the cost of its two merges is taken about one time in thirty.
const FIRST_TEMPERATURE: f64 = 0.3;

/// The edges that leave a part, each with its inner end first, in ascending order.
struct Leaving {
    edges: Vec<(Vertex, Vertex)>,
    bits: f64,
}

impl Leaving {
    fn new(edges: Vec<(Vertex, Vertex)>, measure: Measure) -> Self {
        let degrees = edges.chunk_by(|one, other| one.0 == other.0).map(<[_]>::len);
        Self { bits: measure.bits(degrees), edges }
    }

    fn with(&self, other: &Self, measure: Measure) -> Self {
        let mut edges = Vec::with_capacity(self.edges.len() + other.edges.len());
        for (own, beside) in [(self, other), (other, self)] {
            edges.extend(
                own.edges
                    .iter()
                    .filter(|&&(from, to)| beside.edges.binary_search(&(to, from)).is_err()),
            );
        }
        edges.sort_unstable();
        Self::new(edges, measure)
    }
}

/// Spends about this much work. `None` if the tree's parts have too many edges to try.
pub async fn annealed(
    graph: &Graph,
    tree: &Tree,
    measure: Measure,
    work: usize,
    pace: &Pace,
) -> Option<Tree> {
    let of_leaf = |vertex| graph.neighbors(vertex).iter().map(|&other| (vertex, other)).collect();
    let mut parts =
        Vec::from_iter(graph.vertices().map(|vertex| Leaving::new(of_leaf(vertex), measure)));
    let mut held = 0;
    for &[one, other] in tree.merges() {
        let part = parts[one].with(&parts[other], measure);
        held += part.edges.len();
        pace.spend(work_for(&part)).await;
        parts.push(Some(part).filter(|_| held <= MOST_HELD_EDGES)?);
    }

    let (leaves, mut merges) = (tree.leaves(), tree.merges().to_vec());
    let (mut random, mut spent) = (fastrand::Rng::with_seed(work as u64), 0);
    while spent < work && merges.len() > 1 {
        let (upper, side, lower_side) =
            (random.usize(..merges.len()), random.usize(..2), random.usize(..2));
        let (middle, uncle) = (merges[upper][side], merges[upper][1 - side]);
        let Some(lower) = middle.checked_sub(leaves) else { continue };
        let (staying, rising) = (merges[lower][lower_side], merges[lower][1 - lower_side]);
        let cost = |middle: &Leaving, inner: usize, outer: usize| {
            merge_cost([parts[staying].bits, parts[inner].bits], middle.bits)
                + merge_cost([middle.bits, parts[outer].bits], parts[leaves + upper].bits)
        };
        let new = parts[staying].with(&parts[uncle], measure);
        let loss = (cost(&new, uncle, rising) / cost(&parts[middle], rising, uncle)).log2();
        let temperature = FIRST_TEMPERATURE * (1.0 - spent as f64 / work as f64);
        spent += work_for(&new);
        pace.spend(work_for(&new)).await;
        if loss <= -temperature * random.f64().ln() {
            (merges[lower][1 - lower_side], merges[upper][1 - side]) = (uncle, rising);
            parts[middle] = new;
        }
    }
    Some(Tree::depth_first(leaves, &merges))
}

fn work_for(part: &Leaving) -> usize {
    100 + 20 * part.edges.len()
}
