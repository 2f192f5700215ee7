//! `chromacut chromatic`.

use crate::answers::{bound, by_label, print_coloring};
use crate::arguments::Search;
use crate::progress;
use chromacut::{Bounds, Graph, Solver};
use serde_json::json;
use std::io::{self, Write};
use std::time::{Duration, Instant};

/// The bounds that this solver reaches, with their progress on a terminal.
pub fn bounds(solver: &Solver, graph: &Graph) -> Bounds {
    progress::show("searching", |tell| {
        let report =
            |so_far: &Bounds| tell(format!("from {} to {} colors", so_far.lower, so_far.upper));
        solver.chromatic_number_with_progress(graph, report)
    })
}

pub fn print(graph: &Graph, search: &Search, json: bool, out: &mut impl Write) -> io::Result<()> {
    let limit = Duration::from_secs(search.seconds.into());
    let solver = Solver::new().with_memory_budget(u64::from(search.memory) << 20);
    let start = Instant::now();
    let bounds = bounds(&solver.with_time_limit(limit), graph);
    if json {
        let answer = json!({
            "lower": bounds.lower,
            "upper": bounds.upper,
            "coloring": by_label(graph, &bounds.coloring),
            "error_bound": bound(bounds.error_bound),
            "lower_by": bounds.lower_by.to_string(),
            "upper_by": bounds.upper_by.to_string(),
        });
        return writeln!(out, "{answer}");
    }
    if let Some(number) = bounds.exact() {
        writeln!(out, "chromatic number {number}")?;
    } else {
        let obstacle = if start.elapsed() >= limit {
            "time is up; see --seconds"
        } else {
            "no exact method fits the memory budget; see --memory"
        };
        writeln!(out, "chromatic number from {} to {}: {obstacle}", bounds.lower, bounds.upper)?;
    }
    writeln!(out, "{}", bounds.reasons().join("; "))?;
    print_coloring(graph, &bounds.coloring, out)
}
