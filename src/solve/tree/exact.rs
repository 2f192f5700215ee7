//! The best tree of a small graph, by trying every split of every set of vertices. Time O(3^n).

use super::measure::merge_cost;
use super::{Join, Measure, Tree};
use crate::Graph;
use crate::solve::pace::Pace;

pub const MOST_VERTICES: usize = 13;

/// The cheapest tree, and for [`Measure::Edges`] the cheapest of the narrowest.
pub async fn best(graph: &Graph, measure: Measure, pace: &Pace) -> Tree {
    let sets = 1usize << graph.vertex_count();
    let leaving = |set: usize| {
        let outside = move |vertex| {
            graph.neighbors(vertex).iter().filter(|&&other| set >> other & 1 == 0).count()
        };
        graph.vertices().filter(move |vertex| set >> vertex & 1 == 1).map(outside)
    };
    let bits = Vec::from_iter((0..sets).map(|set| measure.bits(leaving(set))));
    let mut widths = vec![0.0f64; sets];
    for set in (1..sets).filter(|_| measure == Measure::Edges) {
        let narrowest =
            splits(set).map(|half| widths[half].max(widths[set ^ half])).reduce(f64::min);
        widths[set] = bits[set].max(narrowest.unwrap_or(0.0));
        pace.spend(1 << set.count_ones()).await;
    }
    // For each set, its least cost and the half that gives it.
    let mut cheapest = vec![(0.0f64, 0); sets];
    for set in 1..sets {
        let cost = |half: usize| {
            let own = merge_cost([bits[half], bits[set ^ half]], bits[set]);
            (cheapest[half].0 + cheapest[set ^ half].0 + own, half)
        };
        let best = splits(set).map(cost).min_by(|one, other| one.0.total_cmp(&other.0));
        cheapest[set] = if widths[set] > widths[sets - 1] {
            (f64::INFINITY, 0)
        } else {
            best.unwrap_or_default()
        };
        pace.spend(8 << set.count_ones()).await;
    }
    let mut joins = Vec::new();
    add_joins(sets - 1, &cheapest, &mut joins);
    Tree::of_joins(graph.vertex_count(), joins)
}

/// Each half that has the set's lowest vertex, and not all of the set.
fn splits(set: usize) -> impl Iterator<Item = usize> {
    let lowest = 1 << set.trailing_zeros();
    let rest = set ^ lowest;
    let subsets =
        std::iter::successors(Some(rest), move |&subset| Some(subset.checked_sub(1)? & rest));
    subsets.skip(1).map(move |subset| subset | lowest)
}

fn add_joins(set: usize, cheapest: &[(f64, usize)], joins: &mut Vec<Join>) {
    if set.count_ones() > 1 {
        let halves = [cheapest[set].1, set ^ cheapest[set].1];
        halves.iter().for_each(|&half| add_joins(half, cheapest, joins));
        joins.push((halves[0].trailing_zeros() as usize, halves[1].trailing_zeros() as usize));
    }
}
