//! The parts that the printed answers share.

use chromacut::StopReason;
use chromacut::api::Coloring;
use chromacut::present::words::{chance, count};
use serde::Serialize;
use std::io::{self, Write};

pub fn print_json(answer: &impl Serialize, out: &mut impl Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, answer)?;
    writeln!(out)
}

/// A vertex a line: its label, a tab and its color.
pub fn print_coloring(coloring: &Coloring, out: &mut impl Write) -> io::Result<()> {
    coloring.0.iter().try_for_each(|(label, color)| writeln!(out, "{label}\t{color}"))
}

pub fn yes(colors: usize) -> String {
    format!("yes: colorable with {}", count(colors, "color"))
}

pub fn no(colors: usize) -> String {
    format!("no: not colorable with {}", count(colors, "color"))
}

/// The "no" of a deterministic DP that followed `order`.
pub fn no_at_cut(colors: usize, order: &[String], cut: usize) -> String {
    let last = &order[cut - 1];
    format!("{}; the table ran empty at cut {cut}, after vertex {last}", no(colors))
}

/// What follows a "no": nothing, if it is certain.
pub fn doubt(error_bound: f64) -> String {
    if error_bound == 0.0 {
        return String::new();
    }
    format!("; the chance that this is wrong is at most {}", chance(error_bound))
}

/// What can be said of the width that a search has found.
pub fn how_good(stopped: Option<StopReason>, is_optimal: bool) -> String {
    match stopped {
        Some(reason) => format!("the best so far: {}", why_stopped(reason)),
        None if is_optimal => "the minimum".to_owned(),
        None => "the best that local search found".to_owned(),
    }
}

/// With the option that would let the work go further.
pub fn why_stopped(reason: StopReason) -> &'static str {
    match reason {
        StopReason::Time => "time is up; see --seconds",
        StopReason::Memory => "no exact method fits the memory budget; see --memory",
        _ => "it was interrupted",
    }
}
