//! `reduce` along the best tree that is found, against the best line and the portfolio.

use crate::measure;
use chromacut::api::{self, Order, SolveQuestion};
use chromacut::{Algorithm, Graph, Layout, Solver, example};
use std::time::Duration;

/// Each example with its number of colors.
const CASES: [(&str, usize); 9] = [
    ("hanoi-4", 4),
    ("hanoi-6", 4),
    ("clusters-6", 4),
    ("clusters-9", 4),
    ("islands-60-1", 4),
    ("grid-6-12", 4),
    ("necklace-5-10", 5),
    ("cone-5-6", 3),
    ("random-40-70-1", 3),
];

/// The seconds, with the search for the order or the tree, and the largest table. `None` over a limit.
type Outcome = Option<(f64, usize)>;

fn along_line(layout: &Layout, question: &SolveQuestion, solver: &Solver) -> Outcome {
    let mut question = question.clone();
    question.order = Some(Order::Optimize);
    let (seconds, measured) = measure::once(|| api::measure(layout, &question, solver).ok());
    Some((seconds, measured?.largest? as usize))
}

fn along_tree(layout: &Layout, question: &SolveQuestion, solver: &Solver) -> Outcome {
    let (seconds, answer) = measure::once(|| api::solve_tree(layout, question, None, solver).ok());
    let trace = answer.and_then(|_| api::trace_tree(layout, question, None, solver).ok())?;
    Some((seconds, trace.nodes.iter().map(|node| node.kept.iter().len()).max()?))
}

pub fn against_lines() {
    let solver = Solver::new().with_time_limit(Duration::from_secs(20));
    let shown = |outcome: Outcome| {
        outcome.map_or("over a limit".to_owned(), |(seconds, rows)| {
            format!("{rows} rows, {seconds:.3} s")
        })
    };
    for (name, colors) in CASES {
        let graph: Graph = example(name).expect("it is an example");
        let (layout, mut question) = (Layout::given(graph.clone()), SolveQuestion::new(colors));
        question.algorithm = Some(Algorithm::Reduce);
        let (line, tree) =
            (along_line(&layout, &question, &solver), along_tree(&layout, &question, &solver));
        let (portfolio, _) = measure::once(|| solver.color(&graph, colors));
        println!(
            "{name:>16}, q = {colors}: line {}; tree {}; portfolio {portfolio:.4} s",
            shown(line),
            shown(tree)
        );
    }
}
