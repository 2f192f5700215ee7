//! `chromacut solve`.

use crate::answers::{self, bound, by_label, print_coloring};
use crate::arguments::{Named, Order, Run};
use crate::failure::Failure;
use crate::{input, progress};
use chromacut::present::document::Document;
use chromacut::{Graph, Method, Solution, Solver};
use serde_json::json;
use std::io::Write;
use std::time::Duration;

/// What the commands that find a coloring differ in.
pub struct Settings {
    /// Stands in for `--order`.
    pub usual_order: Order,
    pub error_bound: f64,
    pub seconds: Option<u32>,
}

/// A question that the options describe, and its answer.
pub struct Solved {
    pub document: Document,
    pub colors: usize,
    pub solution: Solution,
}

pub fn print(
    run: &Run,
    settings: &Settings,
    json: bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let Solved { document, colors, solution } = solve(run, settings)?;
    let graph = document.graph();
    if json {
        let settled_by = match solution.settled_by {
            Method::Dp(algorithm) if !is_automatic(run) => algorithm.name().to_owned(),
            method => method.to_string(),
        };
        let answer = json!({
            "colorable": solution.coloring.is_some(),
            "coloring": solution.coloring.as_ref().map(|coloring| by_label(graph, coloring)),
            "error_bound": bound(solution.error_bound),
            "empty_cut": solution.empty_cut,
            "seed": solution.seed,
            "settled_by": settled_by,
        });
        return Ok(writeln!(out, "{answer}")?);
    }
    let note = match solution.seed {
        Some(seed) => format!(" (seed {seed})"),
        None if is_automatic(run) => format!(" (by {})", solution.settled_by),
        None => String::new(),
    };
    writeln!(out, "{}{note}", verdict(graph, colors, &solution))?;
    Ok(print_coloring(graph, solution.coloring.as_deref().unwrap_or_default(), out)?)
}

pub fn solve(run: &Run, settings: &Settings) -> Result<Solved, Failure> {
    let (document, colors, mut solver) = if is_automatic(run) {
        let (opened, colors) = input::graph_and_colors(run)?;
        (opened.document, colors, Solver::new())
    } else {
        let document = input::question(run)?.document;
        let (colors, solver) = (document.problem.colors().into(), document.solver());
        (document, colors, solver)
    };
    if run.order.is_none() && run.bags.is_none() && settings.usual_order == Order::Optimize {
        solver = solver.with_order_search();
    }
    if let Some(seed) = run.seed {
        solver = solver.with_seed(seed);
    }
    if let Some(seconds) = settings.seconds {
        solver = solver.with_time_limit(Duration::from_secs(seconds.into()));
    }
    let solver = solver
        .with_error_bound(settings.error_bound)
        .with_memory_budget(u64::from(run.memory) << 20);
    let failure = if is_automatic(run) { Failure::of_search } else { Failure::of_dp };
    let solution =
        progress::show("searching", |_| solver.color(document.graph(), colors)).map_err(failure)?;
    Ok(Solved { document, colors, solution })
}

/// Asking for an order or for bags is asking for a DP.
fn is_automatic(run: &Run) -> bool {
    match run.algorithm {
        Some(Named(algorithm)) => algorithm.is_none(),
        None => run.order.is_none() && run.bags.is_none(),
    }
}

fn verdict(graph: &Graph, colors: usize, solution: &Solution) -> String {
    match (&solution.coloring, &solution.order, solution.empty_cut) {
        (Some(_), ..) => answers::yes(colors),
        (None, Some(order), Some(cut)) => answers::no_at_cut(colors, graph, order, cut),
        _ => answers::no(colors) + &answers::doubt(solution.error_bound),
    }
}
