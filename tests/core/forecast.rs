//! The forecast of a run's memory, against the run.

use crate::support::{PRUNINGS, example, numbered, problems, seeded, trace};
use chromacut::internal::dp::{Overflow, Task, Watched, best_run, leaner, need, need_in_bytes};
use chromacut::internal::pace::finish;
use chromacut::{Algorithm, Graph, Layout, Problem, Pruning, Verdict};
use proptest::prelude::*;

fn forecast(problem: &Problem) -> Option<Overflow> {
    finish(async |pace| need(problem, pace).await.overflow)
}

/// The Mycielskian of the Grötzsch graph, which needs five colors.
fn mycielski_23() -> Graph {
    let grotzsch = example("grotzsch");
    let edges = grotzsch.graph().edges().flat_map(|(u, v)| [(u, v), (u + 11, v), (u, v + 11)]);
    numbered(23, edges.chain((11..22).map(|shadow| (shadow, 22))))
}

#[test]
fn the_best_run_of_a_wide_graph_reaches_its_verdict() {
    let problem = Problem::new(Layout::given(mycielski_23()), 4).unwrap();
    let task = Task::new(problem.with_memory_budget(256 << 20), Algorithm::Reduce);
    let best = finish(async |pace| best_run(&task, Watched::Rows, pace).await).unwrap();
    assert!(matches!(trace(&best.problem).outcome, Some(Ok(Verdict::NotColorable { .. }))));
}

#[test]
fn a_run_that_finishes_is_kept_and_a_hopeless_one_gets_no_other() {
    let best = |name: &str| {
        let problem = example(name).problem.with_colors(30).unwrap().with_memory_budget(1 << 20);
        let task = Task::new(problem, Algorithm::Reduce);
        finish(async |pace| best_run(&task, Watched::Any, pace).await).map(|best| best == task)
    };
    // A clique has one pattern, so renaming watches it to the end.
    let found = ["prism", "complete-30", "random-80-600-1"].map(best);
    assert_eq!(found, [Some(true), Some(false), None]);
}

#[test]
fn a_leaner_order_never_needs_more_memory() {
    let mut improved = 0;
    for (seed, algorithm) in (1..=3).zip([Algorithm::Naive, Algorithm::Reduce, Algorithm::Random]) {
        let problem = example(&format!("random-16-36-{seed}")).problem.with_memory_budget(1 << 12);
        let mut task = Task::new(problem, algorithm);
        let mut needs = vec![finish(async |pace| need_in_bytes(&task, pace).await)];
        for _ in 0..2 {
            task = finish(async |pace| leaner(&task, pace).await).0;
            needs.push(finish(async |pace| need_in_bytes(&task, pace).await));
        }
        assert!(needs.is_sorted_by(|before, after| after <= before), "{algorithm:?}: {needs:?}");
        improved += usize::from(needs[1] < needs[0]);
    }
    assert!(improved >= 2, "{improved}");
}

#[test]
fn it_is_exact_on_a_clique() {
    let naive =
        example("complete-30").problem.with_pruning(Pruning::Naive).with_memory_budget(256 << 20);
    let found = forecast(&naive).unwrap();
    assert_eq!((found.cut, found.rows), (5, f64::from(30 * 29 * 28 * 27 * 26)));
    assert_eq!(forecast(&naive.with_colors(5).unwrap()), None);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn no_table_has_more_rows_than_foreseen(
        problem in problems(8, 5),
        pruning in 0..PRUNINGS.len(),
        bits in 4..14u64,
    ) {
        let problem = problem.with_pruning(PRUNINGS[pruning]);
        let tight = problem.clone().with_memory_budget(1 << bits);
        let foreseen = forecast(&tight);
        // Without elimination nothing is estimated, so no run stops sooner than foreseen.
        if let (Pruning::Naive, Some(Err(stop))) = (problem.pruning(), trace(&tight).outcome) {
            prop_assert!(foreseen.is_some_and(|found| found.cut <= stop.cut));
        }
        // Too many cases without a forecast fail the test.
        prop_assume!(foreseen.is_some());
        let foreseen = foreseen.unwrap();
        let rows = trace(&problem).get(foreseen.cut).map_or(0, |tables| tables.parents.len());
        prop_assert!(rows as f64 <= foreseen.rows);
    }
}
