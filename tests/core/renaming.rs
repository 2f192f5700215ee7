//! The two algorithms that keep patterns, against brute force.

use crate::oracle::{self, Sides, rational};
use crate::support::{example, layouts, seeded, trace};
use chromacut::internal::pace;
use chromacut::present::document::Edit;
use chromacut::present::explain::renamed_sum::renamed_sum;
use chromacut::present::explain::sweep::{grid, largest_table};
use chromacut::{Algorithm, Color, ColorSet, Graph, Layout, Problem, Pruning, Solver};
use proptest::prelude::*;
use std::collections::BTreeSet;

const BOTH: [Pruning; 2] = [Pruning::Renaming, Pruning::RenamingReduce];

/// Which places of a row hold the same color.
fn classes(row: &[Color]) -> Vec<usize> {
    row.iter().map(|color| row.iter().position(|other| other == color).unwrap()).collect()
}

fn kept_sizes(problem: &Problem) -> Vec<usize> {
    let trace = trace(problem);
    (1..=trace.last_cut()).map(|cut| trace.at(cut).kept.len()).collect()
}

#[test]
fn the_prism_and_the_grids_keep_the_known_numbers_of_rows() {
    let prism = BOTH.map(|pruning| kept_sizes(&example("prism").problem.with_pruning(pruning)));
    assert_eq!(prism, [[1, 1, 1, 3, 3, 1], [1, 1, 1, 3, 2, 1]]);
    for (height, known) in
        [(4, [24, 7, 4]), (5, [48, 20, 7]), (6, [96, 67, 13]), (7, [192, 254, 19])]
    {
        let largest =
            |pruning| kept_sizes(&grid(height, 6).with_pruning(pruning)).into_iter().max();
        assert_eq!([Pruning::Reduce, BOTH[0], BOTH[1]].map(largest), known.map(Some));
        let counted = pace::finish(async |pace| {
            largest_table(&grid(height, 6), Algorithm::Renaming, pace).await
        });
        assert_eq!(counted, Some(known[1] as u64));
    }
}

#[test]
fn a_pruned_pattern_is_the_shown_sum_of_renamings() {
    let mut checked = 0;
    for problem in [example("prism").problem, grid(3, 5), grid(4, 6)] {
        let trace = trace(&problem.with_pruning(Pruning::RenamingReduce));
        for cut in 1..=trace.last_cut() {
            let (tables, sides) = (trace.at(cut), Sides::new(trace.problem.layout(), cut));
            for row in (0..tables.candidates.len()).filter(|&row| tables.kept_index(row).is_err()) {
                let own = sides.monomials(tables.candidates.row(row));
                let mut rest = Vec::from_iter(own.into_iter().map(rational));
                for (multiple, renamed) in renamed_sum(&trace.problem, tables, row).unwrap() {
                    assert!(tables.kept_rows().any(|kept| classes(kept) == classes(&renamed)));
                    for (entry, other) in rest.iter_mut().zip(sides.monomials(&renamed)) {
                        *entry -= multiple.exact() * rational(other);
                    }
                }
                assert!(rest.iter().all(|entry| *entry == rational(0)), "row {row} at cut {cut}");
                checked += 1;
            }
        }
    }
    assert!(checked > 10, "{checked}");
}

#[test]
fn lists_are_refused_with_the_reason() {
    // If colors were interchangeable, a would take 1 and leave b nothing.
    let mut graph = Graph::from_edges([("a", "b")]);
    graph.set_list(1, Some(ColorSet::from_iter([1])));
    let listed =
        example("prism").edited(&Edit::List(vec![0], Some(ColorSet::from_iter([1])))).unwrap();
    for (algorithm, pruning) in
        [Algorithm::Renaming, Algorithm::RenamingReduce].into_iter().zip(BOTH)
    {
        let refusal = Solver::new().with_algorithm(algorithm).color(&graph, 2).unwrap_err();
        assert!(refusal.to_string().contains("list tells them apart"), "{refusal}");
        assert_eq!(listed.edited(&Edit::Algorithm(algorithm)), Err(refusal.to_string()));
        let problem = Problem::new(Layout::given(graph.clone()), 2).unwrap().with_pruning(pruning);
        assert_eq!(problem.solve(), Ok(chromacut::Verdict::Colorable(vec![2, 1])));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn renaming_keeps_each_pattern_once(layout in layouts(7), colors in 1..=4u8) {
        let problem = Problem::new(layout, colors).unwrap().with_pruning(Pruning::Renaming);
        let trace = trace(&problem);
        for cut in 1..=trace.last_cut() {
            let all = BTreeSet::from_iter(oracle::naive_table(&problem, cut).iter().map(|row| classes(row)));
            let mut kept = Vec::from_iter(trace.at(cut).kept_rows().map(classes));
            kept.sort();
            prop_assert_eq!(kept, Vec::from_iter(all));
        }
    }

    #[test]
    fn the_renamings_of_the_kept_patterns_stand_in_for_every_row(layout in layouts(6), colors in 1..=5u8) {
        let problem = Problem::new(layout, colors).unwrap().with_pruning(Pruning::RenamingReduce);
        let trace = trace(&problem);
        for cut in 1..=trace.last_cut() {
            let (sides, all) = (Sides::new(problem.layout(), cut), oracle::naive_table(&problem, cut));
            let kept = BTreeSet::from_iter(trace.at(cut).kept_rows().map(classes));
            let renamed = Vec::from_iter(all.iter().filter(|row| kept.contains(&classes(row))));
            prop_assert!(kept.len() <= 1 << sides.edges.len());
            for right in sides.right_colorings(colors) {
                let is_needed = all.iter().any(|row| sides.fits(row, &right));
                prop_assert_eq!(renamed.iter().any(|row| sides.fits(row, &right)), is_needed);
            }
        }
    }

    /// From seven colors on, the renamings are sampled.
    #[test]
    fn every_row_has_a_proper_coloring_behind_it_and_the_verdict_is_right(
        layout in layouts(9), colors in 1..=9u8, pruning in prop::sample::select(&BOTH[..])
    ) {
        let problem = Problem::new(layout.clone(), colors).unwrap().with_pruning(pruning);
        let (trace, order) = (trace(&problem), layout.order());
        for cut in 1..=trace.last_cut() {
            let left = Sides::new(&layout, cut).left;
            for (index, row) in trace.at(cut).candidates.rows().enumerate() {
                let prefix = trace.prefix_coloring(cut, index);
                prop_assert!(oracle::is_proper(&problem, &order[..cut], &prefix));
                prop_assert_eq!(Vec::from_iter(left.iter().map(|&place| prefix[place])), row);
            }
        }
        let is_colorable = oracle::is_colorable(layout.graph(), order, colors.into());
        prop_assert_eq!(trace.coloring().is_some(), is_colorable);
        if let Some(coloring) = trace.coloring() {
            let coloring = Vec::from_iter(coloring.iter().map(|&color| u32::from(color)));
            prop_assert!(oracle::is_coloring(layout.graph(), colors.into(), &coloring));
        }
    }
}
