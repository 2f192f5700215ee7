//! A tree from the bottom up: always merge the two parts that the fewest edges will leave.
//!
//! Two parts that close a triangle with a third count as all three, if that is less. This is what finds the
//! small triangles of the Towers of Hanoi. Time O(m log² m).

use super::shape::top;
use super::{Join, Tree};
use crate::solve::pace::Pace;
use crate::{Graph, Vertex};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

/// A part with more neighbors than this is too costly to look around after each merge.
const MOST_NEIGHBORS: usize = 24;

/// Each part goes by one of its vertices.
struct Parts {
    above: Vec<Vertex>,
    /// The number of edges to each neighboring part.
    neighbors: Vec<BTreeMap<Vertex, usize>>,
    crossing: Vec<usize>,
    sizes: Vec<usize>,
}

/// The edges that leave with the best third part, those that leave without it, and the size.
type Rank = [usize; 3];

/// The tree that begins with these joins. The seed breaks ties.
pub async fn completed(graph: &Graph, first: &[Join], seed: u64, pace: &Pace) -> Tree {
    let around = |vertex| graph.neighbors(vertex).iter().map(|&other| (other, 1)).collect();
    let mut parts = Parts {
        above: graph.vertices().collect(),
        neighbors: graph.vertices().map(around).collect(),
        crossing: graph.vertices().map(|vertex| graph.neighbors(vertex).len()).collect(),
        sizes: vec![1; graph.vertex_count()],
    };
    let mut joins = first.to_vec();
    first.iter().for_each(|&join| drop(parts.merge(join)));

    let mut random = fastrand::Rng::with_seed(seed);
    let (mut offers, mut news) = (BinaryHeap::new(), Vec::from_iter(graph.edges()));
    loop {
        for join in news.drain(..) {
            offers.extend(parts.rank(join).map(|rank| Reverse((rank, random.u32(..), join))));
            pace.spend(300).await;
        }
        let Some(Reverse((rank, _, join))) = offers.pop() else { break };
        if parts.rank(join).is_some_and(|now| now <= rank) {
            joins.push(join);
            news = parts.merge(join);
        } else {
            news.push(join);
        }
    }
    Tree::of_joins(graph.vertex_count(), joins)
}

impl Parts {
    /// `None` if the two are one part already.
    fn rank(&mut self, (one, other): Join) -> Option<Rank> {
        let [one, other] = [one, other].map(|vertex| top(&mut self.above, vertex));
        let pair =
            self.crossing[one] + self.crossing[other] - 2 * self.neighbors[one].get(&other)?;
        let with_third = |(third, edges): (&Vertex, &usize)| {
            Some(pair + self.crossing[*third] - 2 * (edges + self.neighbors[other].get(third)?))
        };
        let triple = self.neighbors[one].iter().take(MOST_NEIGHBORS).filter_map(with_third).min();
        Some([
            triple.map_or(pair, |triple| triple.min(pair)),
            pair,
            self.sizes[one] + self.sizes[other],
        ])
    }

    /// Returns the joins whose rank may have improved.
    fn merge(&mut self, (one, other): Join) -> Vec<Join> {
        let mut tops = [one, other].map(|vertex| top(&mut self.above, vertex));
        tops.sort_by_cached_key(|&part| self.neighbors[part].len());
        let [small, large] = tops;
        if small == large {
            return Vec::new();
        }
        let mut moved = std::mem::take(&mut self.neighbors[small]);
        let between = moved.remove(&large).unwrap_or(0);
        self.neighbors[large].remove(&small);
        for (&third, &edges) in &moved {
            self.neighbors[third].remove(&small);
            *self.neighbors[third].entry(large).or_default() += edges;
            *self.neighbors[large].entry(third).or_default() += edges;
        }
        self.above[small] = large;
        self.crossing[large] = self.crossing[large] + self.crossing[small] - 2 * between;
        self.sizes[large] += self.sizes[small];
        let changed = if self.neighbors[large].len() <= MOST_NEIGHBORS {
            &self.neighbors[large]
        } else {
            &moved
        };
        changed.keys().map(|&third| (large, third)).collect()
    }
}
