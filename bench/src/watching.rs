//! Which graphs of the corpus the app can show to the end of their run, and by which algorithm.

use chromacut::internal::dp::{Task, Watched, best_run};
use chromacut::internal::pace::finish;
use chromacut::{Algorithm, Color, Layout, Problem, Solver, read_graph};
use std::collections::BTreeMap;
use std::path::Path;
use std::time::Duration;

/// The app's own.
const BUDGET: u64 = 256 << 20;

pub fn to_the_end() {
    let Some(folder) = std::env::var_os("CHROMACUT_CORPUS") else {
        return println!("  skipped: CHROMACUT_CORPUS names no folder");
    };
    let folder = Path::new(&folder);
    let listing = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let mut tally = BTreeMap::<String, usize>::new();
    for name in listing.lines().skip(1).filter_map(|line| line.split('\t').next()) {
        let reading =
            std::fs::read(folder.join(name)).ok().and_then(|bytes| read_graph(&bytes).ok());
        let Some(graph) = reading.map(|reading| reading.graph) else { continue };
        let colors =
            Solver::new().with_time_limit(Duration::from_secs(1)).chromatic_number(&graph).upper;
        let layout = Layout::given(graph);
        let problem =
            Color::try_from(colors).ok().and_then(|colors| Problem::new(layout, colors).ok());
        let outcome = problem.map_or("too many colors".to_owned(), chosen);
        println!("  {name}, q = {colors}: {outcome}");
        *tally.entry(outcome).or_default() += 1;
    }
    println!("  {tally:?}");
}

fn chosen(problem: Problem) -> String {
    let problem = problem.with_memory_budget(BUDGET);
    let best = |task: Task| finish(async |pace| best_run(&task, Watched::Rows, pace).await);
    let Some(task) = best(Task::new(problem, Algorithm::Reduce)) else { return "none".to_owned() };
    if task.algorithm() != Algorithm::Renaming {
        return task.algorithm().name().to_owned();
    }
    // A run keeps its own algorithm if that finishes in some order.
    match best(task.with_algorithm(Algorithm::Naive)).map(|other| other.algorithm()) {
        Some(Algorithm::Naive) => "renaming, or naive".to_owned(),
        _ => "only renaming".to_owned(),
    }
}
