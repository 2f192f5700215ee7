//! `reduce` on any part of a graph, and along a tree of parts.

use super::parts::{Coloring, labels};
use super::{CutSizes, Rows, SolveAnswer, SolveQuestion, Unanswered};
use crate::graph::layout::degree_product;
use crate::solve::dp::crossing::Crossing;
use crate::solve::dp::naive_count::CELLS_TO_COUNT;
use crate::solve::pace::Pace;
use crate::solve::part::{PartLine, proposals};
use crate::solve::tree::forecast::Forecast;
use crate::solve::tree::merge::NodeTables;
use crate::solve::tree::{Measure, search};
use crate::{
    Algorithm, Endpoint, Layout, Problem, Pruning, Solver, StopReason, Tree, TreeStepper, Vertex,
};
use serde::Serialize;
use serde_json::value::RawValue;
use std::collections::BTreeSet;

/// For listing all the rows of a part.
const LISTING_BYTES: u64 = 64 << 20;
/// Unpruned tables along a tree are counted up to this many pairs of rows in one merge.
const MOST_NAIVE_PAIRS: usize = 2_000_000;

/// The table of a set of vertices.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PartAnswer {
    /// The part's vertices, in the graph's order.
    pub inside: Vec<String>,
    /// Those of them that an edge leaves from: the table's columns.
    pub boundary: Vec<String>,
    /// With serde, its fields stand beside these.
    #[serde(flatten)]
    pub sizes: CutSizes,
    /// How many rows there were before pruning.
    pub candidates: usize,
    /// The rows that stayed. If there are none, the graph cannot be colored.
    pub kept: Rows,
    /// How many proper colorings the part has by itself, exact up to 2^53. Only [`part`] counts them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub colorings: Option<u64>,
}

/// The narrowest tree that the search came across.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TreeAnswer {
    /// Nested pairs of labels, as [`Tree::to_json`] writes them. Only serde_json can serialize this.
    pub tree: Box<RawValue>,
    /// The most edges that leave one of its parts.
    pub width: usize,
    /// Whether it is known that no tree is narrower.
    pub optimal: bool,
    /// Why the search was cut short, if it was.
    pub stopped: Option<StopReason>,
}

/// A run along a tree.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TreeTraceAnswer {
    /// Whether the colors suffice.
    pub colorable: bool,
    /// Every node, each after its children. The single vertices are among them.
    pub nodes: Vec<PartAnswer>,
}

impl PartAnswer {
    fn new(
        problem: &Problem,
        inside: &BTreeSet<Vertex>,
        boundary: &[Endpoint],
        naive: Option<u64>,
        candidates: usize,
        kept: Rows,
    ) -> Self {
        let graph = problem.layout().graph();
        let right = || Crossing::around(graph, boundary, |vertex| inside.contains(&vertex)).right;
        let two_sided = (problem.pruning() == Pruning::TwoSided).then(|| super::TwoSidedSizes {
            right_bound: degree_product(&right()),
            paper_kept: None,
        });
        let crossing = boundary.iter().map(|end| end.degree).sum();
        Self {
            inside: labels(graph, &Vec::from_iter(inside.iter().copied())),
            boundary: labels(graph, &Vec::from_iter(boundary.iter().map(|end| end.vertex))),
            sizes: CutSizes { crossing, bound: degree_product(boundary), naive, two_sided },
            candidates,
            kept,
            colorings: None,
        }
    }
}

async fn problem(
    layout: &Layout,
    question: &SolveQuestion,
    solver: &Solver,
    pace: &Pace,
) -> Result<Problem, Unanswered> {
    let algorithm = question.algorithm.or(solver.algorithm).unwrap_or_default();
    if !matches!(algorithm, Algorithm::Naive | Algorithm::Reduce | Algorithm::TwoSided) {
        return Err(Unanswered::OnlyAlongLine(algorithm));
    }
    Ok(question.task(layout, solver, pace).await?.problem)
}

/// The table of the vertices with these labels. With `None`, it finds a part that prunes well.
pub fn part(
    layout: &Layout,
    question: &SolveQuestion,
    vertices: Option<&[String]>,
    solver: &Solver,
) -> Result<PartAnswer, Unanswered> {
    let named = vertices.map(|labels| layout.graph().find_all(labels)).transpose();
    let named = named.map_err(|label| Unanswered::UnknownVertex(label.into()))?;
    solver.termination.run(async |pace| {
        let problem = problem(layout, question, solver, pace).await?;
        let inside = BTreeSet::from_iter(match named {
            Some(vertices) => vertices,
            None => {
                proposals::good_parts(&problem, pace).await.into_iter().next().unwrap_or_default()
            }
        });
        let line = PartLine::new(&problem, &Vec::from_iter(inside.iter().copied()), pace).await;
        let tables = line.table(LISTING_BYTES, pace).await?.tables;
        let naive = line.differing(problem.colors(), CELLS_TO_COUNT, pace).await;
        let colorings =
            line.colorings(CELLS_TO_COUNT, pace).await.filter(|&count| count <= 2f64.powi(53));
        let kept = Rows::new(tables.kept_rows());
        let answer = PartAnswer::new(
            &problem,
            &inside,
            &tables.cut.left,
            naive,
            tables.candidates.len(),
            kept,
        );
        Ok(PartAnswer { colorings: colorings.map(|count| count as u64), ..answer })
    })?
}

/// Searches for a tree of small width. It is never wider than the narrowest line that the search knows.
pub fn tree(layout: &Layout, solver: &Solver) -> TreeAnswer {
    let (graph, mut so_far) = (layout.graph(), Tree::along(layout));
    let keep = |better: &Tree| so_far = better.clone();
    let found = solver
        .termination
        .run(async |pace| search::best(layout, Measure::Edges, search::THOROUGH, pace, keep).await);
    let stopped = found.as_ref().err().copied();
    let tree = found.unwrap_or(so_far);
    TreeAnswer {
        width: tree.width(graph),
        optimal: stopped.is_none() && search::is_narrowest(graph, &tree),
        tree: RawValue::from_string(tree.to_json(graph)).expect("it is JSON"),
        stopped,
    }
}

/// Searches for longer only where a quick search leaves much work.
async fn stepper(
    problem: Problem,
    tree: Option<&Tree>,
    pace: &Pace,
) -> Result<TreeStepper, Unanswered> {
    let (layout, measure) = (problem.layout(), Measure::Rows(problem.colors()));
    let tree = match tree {
        Some(tree) if tree.leaves() != layout.order().len() => return Err(Unanswered::NotATree),
        Some(tree) => tree.clone(),
        None => match search::best(layout, measure, search::QUICK, pace, |_| {}).await {
            quick
                if measure.score(layout.graph(), &quick, pace).await.cost
                    < search::THOROUGH as f64 =>
            {
                quick
            }
            _ => search::best(layout, measure, search::THOROUGH, pace, |_| {}).await,
        },
    };
    Forecast::of(&problem, &tree, pace).await.within(problem.memory_budget)?;
    Ok(TreeStepper::unchecked(problem, tree))
}

/// As [`solve`](super::solve), along a tree. With `None`, it searches for one with small tables.
pub fn solve_tree(
    layout: &Layout,
    question: &SolveQuestion,
    tree: Option<&Tree>,
    solver: &Solver,
) -> Result<SolveAnswer, Unanswered> {
    let coloring = solver.termination.run(async |pace| {
        let mut stepper =
            stepper(problem(layout, question, solver, pace).await?, tree, pace).await?;
        stepper.finish(pace).await;
        Ok::<_, Unanswered>(stepper.coloring())
    })??;
    let graph = layout.graph();
    let coloring = coloring.map(|colors| Vec::from_iter(colors.into_iter().map(u32::from)));
    let coloring = coloring
        .map(|colors| if question.balance { crate::balanced(graph, &colors) } else { colors });
    Ok(SolveAnswer {
        colorable: coloring.is_some(),
        coloring: coloring.map(|colors| Coloring::new(graph, &colors)),
        error_bound: 0.0,
        empty_cut: None,
        seed: None,
        settled_by: question.algorithm.or(solver.algorithm).unwrap_or_default().name().to_owned(),
        order: None,
    })
}

/// The same run, with the table of every node.
pub fn trace_tree(
    layout: &Layout,
    question: &SolveQuestion,
    tree: Option<&Tree>,
    solver: &Solver,
) -> Result<TreeTraceAnswer, Unanswered> {
    solver.termination.run(async |pace| {
        let mut stepper =
            stepper(problem(layout, question, solver, pace).await?, tree, pace).await?;
        // Each node names all its vertices, which on a deep tree takes more than the tables do.
        let names: f64 = stepper.spans.ranges.iter().map(|range| range.len() as f64).sum();
        Forecast { bytes: 40.0 * names, ..Forecast::default() }
            .within(stepper.problem.memory_budget)?;
        let (mut nodes, mut unpruned) = (Vec::new(), Vec::<Option<NodeTables>>::new());
        while let Some(node) = stepper.advance(pace).await {
            let (problem, tables) = (&stepper.problem, &stepper.tables[node]);
            let children =
                stepper.tree.children(node).map(|nodes| nodes.map(|child| unpruned[child].take()));
            unpruned.push(match &children {
                None => Some(NodeTables::of_leaf(problem, node).pruned(None, pace).await),
                Some([Some(one), Some(other)])
                    if one.kept.len().saturating_mul(other.kept.len()) <= MOST_NAIVE_PAIRS =>
                {
                    Some(
                        NodeTables::of_merge(tables.seam.clone(), [one, other], pace)
                            .await
                            .pruned(None, pace)
                            .await,
                    )
                }
                _ => None,
            });
            let naive = unpruned[node].as_ref().map(|tables| tables.kept.len() as u64);
            let (inside, kept) =
                (stepper.part(node).iter().copied().collect(), Rows::new(tables.kept_rows()));
            nodes.push(PartAnswer::new(
                problem,
                &inside,
                &tables.seam.boundary,
                naive,
                tables.candidates.len(),
                kept,
            ));
        }
        Ok(TreeTraceAnswer { colorable: stepper.coloring().is_some(), nodes })
    })?
}
