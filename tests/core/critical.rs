//! Critical subgraphs, and what is said of them.

use crate::cli::answer;
use crate::oracle::is_colorable;
use crate::support::{example, map, mycielskian, problems, queens, seeded};
use chromacut::internal::pace::finish;
use chromacut::internal::portfolio::Resources;
use chromacut::internal::testing::critical;
use chromacut::present::document::Document;
use chromacut::present::explain::obstacle::{Obstacle, describe};
use chromacut::{ColorSet, Graph, Solver, critical_subgraph};
use proptest::prelude::*;
use serde_json::json;
use std::cell::RefCell;

fn described(graph: &Graph, colors: usize) -> String {
    let critical = critical_subgraph(graph, colors).unwrap().unwrap();
    describe(&Document::new("", graph.clone()), &Obstacle::new(graph, critical), colors)
}

#[test]
fn a_clique_is_preferred() {
    assert_eq!(critical_subgraph(&map(30), 2).unwrap().unwrap().vertices.len(), 3);
    assert_eq!(critical_subgraph(&queens(7), 6).unwrap().unwrap().vertices.len(), 7);
}

#[test]
fn a_critical_graph_is_its_own_reason() {
    let found = critical_subgraph(&mycielskian(6), 5).unwrap().unwrap();
    assert_eq!((found.vertices.len(), found.minimal), (47, true));
}

#[test]
fn each_kind_is_called_by_its_name() {
    let mut listed = Graph::from_edges([("a", "b")]);
    listed.vertices().for_each(|vertex| listed.set_list(vertex, Some(ColorSet::from_iter([2]))));
    for (text, start) in [
        (described(example("path").graph(), 1), "An edge: "),
        (described(example("prism").graph(), 2), "A triangle: "),
        (described(example("complete-6").graph(), 4), "A clique: these 5 "),
        (described(example("petersen").graph(), 2), "An odd cycle of 5 "),
        (described(example("cone-5-1").graph(), 3), "An odd wheel: a cycle of 5 "),
        (described(&mycielskian(4), 3), "These 11 vertices need more than 3 colors"),
        (
            described(&listed, 2),
            "These 2 vertices cannot be colored with what is allowed for a and b.",
        ),
    ] {
        assert!(text.starts_with(start), "{text}");
    }
}

#[test]
fn a_search_that_is_cut_short_has_a_subgraph_that_is_not_called_minimal() {
    let resources = Resources { memory_budget: 1 << 30, seed: 1, error_bound: 1e-9 };
    let graph = queens(6);
    let mut reports = Vec::new();
    let keep = |found: &critical::Critical| reports.push(found.clone());
    finish(async |pace| critical::shrink(&graph, 6, resources, pace, keep).await);
    let (last, earlier) = reports.split_last().unwrap();
    assert!(last.minimal && last.vertices.len() < earlier[0].vertices.len());
    assert!(earlier.iter().all(|found| !found.minimal));
}

#[test]
fn the_command_asks_for_one_color_too_few_unless_told() {
    let paw = "a b\nb c\nc a\nc d";
    let expected = json!({
        "colors": 2, "vertices": ["a", "b", "c"], "minimal": true, "error_bound": 0,
        "stopped": null, "seed": 1, "chromatic": [3, 3],
    });
    assert_eq!(answer("critical - --seed 1", paw), expected);
    assert_eq!(answer("critical - --colors 3", paw)["vertices"], json!(null));
    assert_eq!(answer("critical -", "p edge 2 0")["vertices"].as_array().unwrap().len(), 1);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn just_the_lists_that_are_needed_are_blamed(problem in problems(8, 4)) {
        let (graph, colors) = (problem.layout().graph(), problem.colors().into());
        let resources = Resources { memory_budget: 1 << 30, seed: 1, error_bound: 1e-9 };
        let last = RefCell::new(None);
        let keep = |found| drop(last.replace(Some(found)));
        finish(async |pace| Obstacle::find(graph, colors, resources, pace, keep).await);
        let Some(Obstacle { critical, blamed }) = last.take() else { return Ok(()) };
        let can_be_colored = |vertices: &[usize], has_list: &dyn Fn(usize) -> bool| {
            let mut freed = graph.clone();
            graph.vertices().filter(|&vertex| !has_list(vertex)).for_each(|vertex| freed.set_list(vertex, None));
            is_colorable(&freed, vertices, colors)
        };
        prop_assert_eq!(blamed.is_empty(), !can_be_colored(problem.layout().order(), &|_| false));
        prop_assert!(!can_be_colored(&critical.vertices, &|vertex| blamed.contains(&vertex)));
        for &freed in &blamed {
            let has_list = |vertex| vertex != freed && blamed.contains(&vertex);
            prop_assert!(can_be_colored(&critical.vertices, &has_list));
        }
    }

    #[test]
    fn it_cannot_be_colored_until_any_vertex_goes(problem in problems(10, 5)) {
        let (graph, colors) = (problem.layout().graph(), problem.colors().into());
        let found = Solver::new().with_seed(1).critical_subgraph(graph, colors).unwrap();
        prop_assert_eq!(found.is_none(), is_colorable(graph, problem.layout().order(), colors));
        if let Some(found) = found {
            prop_assert!(found.minimal && !is_colorable(graph, &found.vertices, colors));
            for gone in 0..found.vertices.len() {
                let mut rest = found.vertices.clone();
                rest.remove(gone);
                prop_assert!(is_colorable(graph, &rest, colors));
            }
        }
    }
}
