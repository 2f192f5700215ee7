//! Finds a good tree: the best one on a small graph, and else the best of a line and of greedy trees,
//! each before and after annealing. It counts work and not time, so it always gives the same tree.

use super::{Measure, Tree, exact, greedy, rotations};
use crate::solve::order::{self, Effort, Objective};
use crate::solve::pace::Pace;
use crate::{Graph, Layout};

/// A few hundredths of a second.
pub const QUICK: usize = 30_000_000;
/// A second or two.
pub const THOROUGH: usize = 1_200_000_000;
/// A small graph needs no more than this for each vertex.
const WORK_FOR_A_VERTEX: usize = 8_000_000;
const GREEDY_STARTS: u64 = 3;

/// The best line that the search for a tree looks at.
pub async fn best_line(layout: &Layout, measure: Measure, work: usize, pace: &Pace) -> Layout {
    let objective = match measure {
        Measure::Edges => Objective::Cutwidth,
        Measure::Rows(colors) => Objective::Tables { colors },
    };
    let effort = if work >= THOROUGH { Effort::Thorough } else { Effort::Work(work / 2) };
    order::search(layout, objective, effort, pace, |_| {}).await.applied_to(layout)
}

/// Never costlier than the layout's own line. `report` gets each better tree.
pub async fn best(
    layout: &Layout,
    measure: Measure,
    work: usize,
    pace: &Pace,
    mut report: impl FnMut(&Tree),
) -> Tree {
    let graph = layout.graph();
    if graph.vertex_count() <= exact::MOST_VERTICES {
        return exact::best(graph, measure, pace).await;
    }
    let share = work.min(WORK_FOR_A_VERTEX.saturating_mul(graph.vertex_count()))
        / (GREEDY_STARTS as usize + 1);
    let mut best = Tree::along(layout);
    // A bad line on a large graph takes long even to score.
    let mut least = pace.within(work as u64, measure.score(graph, &best, pace)).await;
    for seed in 0..=GREEDY_STARTS {
        let start = match seed {
            GREEDY_STARTS => Tree::along(&best_line(layout, measure, work, pace).await),
            _ => greedy::completed(graph, &[], seed, pace).await,
        };
        let annealed = rotations::annealed(graph, &start, measure, share, pace).await;
        for tree in [Tree::depth_first(start.leaves(), start.merges())].into_iter().chain(annealed)
        {
            let score = Some(measure.score(graph, &tree, pace).await);
            if least.is_none() || score < least {
                report(&tree);
                (best, least) = (tree, score);
            }
        }
    }
    best
}

/// Whether no tree of the graph is narrower than this one, which [`best`] has found for [`Measure::Edges`].
pub fn is_narrowest(graph: &Graph, tree: &Tree) -> bool {
    let width = tree.width(graph);
    graph.vertex_count() <= exact::MOST_VERTICES
        || graph.vertices().any(|vertex| graph.neighbors(vertex).len() == width)
}

/// The tree whose first merges are these joins. Without any, it is the best that a quick search finds.
#[cfg(feature = "present")]
pub async fn beginning_with(
    layout: &Layout,
    joins: &[super::Join],
    measure: Measure,
    pace: &Pace,
) -> Tree {
    match joins {
        [] => best(layout, measure, QUICK, pace, |_| {}).await,
        _ => greedy::completed(layout.graph(), joins, 0, pace).await,
    }
}
