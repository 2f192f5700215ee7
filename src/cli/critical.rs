//! `chromacut critical`.

use crate::answers::{self, bound};
use crate::arguments::Search;
use crate::failure::Failure;
use crate::{chromatic, input, progress};
use chromacut::present::document::Opened;
use chromacut::present::explain::obstacle;
use chromacut::{Critical, Graph, Solver};
use serde_json::json;
use std::io::Write;
use std::time::{Duration, Instant};

/// Even when the time is up, a "no" that was just found gets this long to be found again.
const LEAST_TIME: Duration = Duration::from_millis(500);

pub fn print(
    opened: &Opened,
    colors: Option<u32>,
    search: &Search,
    json: bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let graph = opened.document.graph();
    let solver = Solver::new().with_memory_budget(u64::from(search.memory) << 20);
    let mut limit = Duration::from_secs(search.seconds.into());
    let of_lists = input::own_colors(opened).filter(|_| graph.has_lists());
    let colors = colors.map(|colors| colors as usize).or(of_lists).unwrap_or_else(|| {
        let start = Instant::now();
        let colors = one_too_few(graph, &solver.clone().with_time_limit(limit / 2));
        limit = limit.saturating_sub(start.elapsed()).max(LEAST_TIME);
        colors
    });
    let found = progress::show("searching", |_| {
        solver.with_time_limit(limit).critical_subgraph(graph, colors)
    });
    let found = found.map_err(Failure::of_search)?;
    let labels = |found: &Critical| -> Vec<_> {
        found.vertices.iter().map(|&vertex| graph.label(vertex)).collect()
    };
    if json {
        let answer = json!({
            "colors": colors,
            "vertices": found.as_ref().map(labels),
            "minimal": found.as_ref().is_some_and(|found| found.minimal),
            "error_bound": bound(found.as_ref().map_or(0.0, |found| found.error_bound)),
        });
        return Ok(writeln!(out, "{answer}")?);
    }
    let Some(found) = found else { return Ok(writeln!(out, "{}", answers::yes(colors))?) };
    writeln!(out, "{}", answers::no(colors))?;
    writeln!(out, "{}", obstacle::describe(graph, &found, colors))?;
    Ok(writeln!(out, "{}", labels(&found).join("\n"))?)
}

/// The most colors that are known not to suffice.
fn one_too_few(graph: &Graph, solver: &Solver) -> usize {
    let bounds = chromatic::bounds(solver, graph);
    let colors = bounds.lower.saturating_sub(1);
    if bounds.exact().is_none() {
        let range = format!("from {} to {}", bounds.lower, bounds.upper);
        eprintln!("notice: The chromatic number is {range}, so this is for {colors} colors.");
    }
    colors
}
