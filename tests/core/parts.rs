//! Any part, and trees of parts, against brute force.

use crate::cli::{answer, run};
use crate::oracle::{Sides, greedy_basis, is_colorable, is_proper, naive_table, prefix_colorings};
use crate::support::{example, layouts, numbered, problems, seeded};
use chromacut::api::{self, PartAnswer, SolveQuestion};
use chromacut::present::document::Edit;
use chromacut::present::document::link::{self, Parameters};
use chromacut::{
    Algorithm, Color, Graph, Layout, Problem, Pruning, Solver, Tree, TreeStepper, Vertex,
};
use proptest::prelude::*;
use serde_json::json;

fn question(problem: &Problem, algorithm: Algorithm) -> SolveQuestion {
    let mut question = SolveQuestion::new(problem.colors().into());
    question.algorithm = Some(algorithm);
    question
}

/// The same problem along a line that has these vertices first.
fn part_first(problem: &Problem, inside: &[Vertex]) -> Problem {
    let outside = problem.layout().graph().vertices().filter(|vertex| !inside.contains(vertex));
    let layout = problem.layout().reordered(inside.iter().copied().chain(outside).collect());
    problem.clone().with_layout(layout.unwrap())
}

fn rows(answer: &PartAnswer) -> Vec<Vec<Color>> {
    answer.kept.iter().map(|row| row.into_iter().map(|color| color as Color).collect()).collect()
}

/// The kept rows are true ones, and whatever fits any true row fits one of them. Returns the canonical table.
fn check_part(problem: &Problem, answer: &PartAnswer) -> Vec<Vec<Color>> {
    let inside = problem.layout().graph().find_all(&answer.inside).unwrap();
    let line = part_first(problem, &inside);
    let (sides, all, kept) =
        (Sides::new(line.layout(), inside.len()), naive_table(&line, inside.len()), rows(answer));
    assert_eq!(
        (answer.sizes.crossing, answer.sizes.naive),
        (sides.edges.len(), Some(all.len() as u64))
    );
    assert!(kept.iter().all(|row| all.contains(row)));
    for right in sides.right_colorings(problem.colors()) {
        assert_eq!(
            all.iter().any(|row| sides.fits(row, &right)),
            kept.iter().any(|row| sides.fits(row, &right))
        );
    }
    let all = Vec::from_iter(all);
    let basis = greedy_basis(all.iter().map(|row| sides.monomials(row)));
    basis.into_iter().map(|row| all[row as usize].clone()).collect()
}

fn random_tree(vertices: usize, seed: u64) -> Tree {
    let mut random = fastrand::Rng::with_seed(seed);
    Tree::of_joins(
        vertices,
        Vec::from_iter(
            (0..3 * vertices).map(|_| (random.usize(..vertices), random.usize(..vertices))),
        ),
    )
}

/// By trying every split of every set.
fn least_width(graph: &Graph, set: u32) -> usize {
    let leaving = graph.edges().filter(|&(one, other)| set >> one & 1 != set >> other & 1).count();
    let halves = (1..set).filter(|&half| half & set == half && half < set ^ half);
    halves
        .map(|half| least_width(graph, half).max(least_width(graph, set ^ half)))
        .min()
        .unwrap_or(0)
        .max(leaving)
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn a_part_has_the_canonical_table_of_all_its_colorings(problem in problems(7, 4), set in 0..128u32) {
        let graph = problem.layout().graph();
        let inside = Vec::from_iter(graph.vertices().filter(|vertex| set >> vertex & 1 == 1));
        let labels = Vec::from_iter(inside.iter().rev().map(|&vertex| graph.label(vertex).to_owned()));
        let asked = question(&problem, Algorithm::Reduce);
        let answer = api::part(problem.layout(), &asked, Some(&labels), &Solver::new()).unwrap();
        prop_assert_eq!(rows(&answer), check_part(&problem, &answer));
        let colorings = prefix_colorings(&part_first(&problem, &inside), inside.len()).len();
        prop_assert_eq!(answer.colorings, Some(colorings as u64));
    }

    #[test]
    fn every_node_of_any_tree_keeps_as_many_rows_as_its_rank(problem in problems(6, 4), seed: u64) {
        let tree = random_tree(problem.layout().order().len(), seed);
        for algorithm in [Algorithm::Reduce, Algorithm::TwoSided] {
            let asked = question(&problem, algorithm);
            let trace = api::trace_tree(problem.layout(), &asked, Some(&tree), &Solver::new()).unwrap();
            for node in &trace.nodes {
                let (rank, kept) = (check_part(&problem, node).len(), node.kept.iter().len());
                prop_assert!(kept == rank || (algorithm == Algorithm::TwoSided && kept < rank));
            }
        }
    }

    #[test]
    fn any_tree_gives_the_right_verdict_and_a_proper_coloring(problem in problems(9, 4), seed: u64) {
        let graph = problem.layout().graph();
        let (all, tree) = (Vec::from_iter(graph.vertices()), random_tree(graph.vertex_count(), seed));
        prop_assert_eq!(Tree::from_json(graph, &tree.to_json(graph)).unwrap().width(graph), tree.width(graph));
        for pruning in [Pruning::Naive, Pruning::Reduce, Pruning::TwoSided] {
            let mut stepper = TreeStepper::new(problem.clone().with_pruning(pruning), tree.clone()).unwrap();
            while stepper.step().is_some() {}
            let coloring = stepper.coloring();
            prop_assert_eq!(coloring.is_some(), is_colorable(graph, &all, problem.colors().into()));
            prop_assert!(coloring.is_none_or(|colors| is_proper(&problem, &all, &colors)));
        }
    }

    #[test]
    fn a_small_graph_gets_its_narrowest_tree(layout in layouts(6)) {
        let (graph, found) = (layout.graph(), api::tree(&layout, &Solver::new()));
        prop_assert_eq!(found.width, least_width(graph, (1 << graph.vertex_count()) - 1));
        prop_assert_eq!(Tree::from_json(graph, found.tree.get()).unwrap().width(graph), found.width);
    }
}

fn width_when_shuffled(vertices: usize, edges: impl Iterator<Item = (Vertex, Vertex)>) -> usize {
    let mut names = Vec::from_iter(0..vertices);
    fastrand::Rng::with_seed(1).shuffle(&mut names);
    let graph = numbered(vertices, edges.map(|(one, other)| (names[one], names[other])));
    api::tree(&Layout::given(graph), &Solver::new()).width
}

#[test]
fn the_search_finds_the_narrow_trees_of_tree_like_graphs() {
    let binary = || (1..127).map(|vertex| (vertex, (vertex - 1) / 2));
    assert_eq!(width_when_shuffled(127, binary()), 3);
    assert_eq!(width_when_shuffled(243, example("hanoi-5").graph().edges()), 4);
    let ring = (63..127).map(|leaf| (leaf, if leaf == 126 { 63 } else { leaf + 1 }));
    assert!(width_when_shuffled(127, binary().chain(ring)) <= 5);
}

#[test]
fn a_part_too_large_to_list_still_gets_its_rank() {
    let half = Vec::from_iter((1..=24).map(|vertex| vertex.to_string())).join(",");
    let part = answer(&format!("part example:grid-6-8 --colors 40 --vertices {half}"), "");
    assert_eq!((&part["crossing"], part["kept"].as_array().unwrap().len()), (&json!(6), 64));
}

#[test]
fn a_good_part_is_found_and_named() {
    let part = answer("part example:hanoi-4", "");
    assert!(part["inside"].as_array().unwrap().len() >= 3, "{part}");
    assert!(
        part["naive"].as_u64().unwrap() > part["kept"].as_array().unwrap().len() as u64,
        "{part}"
    );
}

#[test]
fn a_tree_as_deep_as_its_graph_is_written_and_read() {
    let path = Layout::given(numbered(30_000, (1..30_000).map(|vertex| (vertex - 1, vertex))));
    let text = Tree::along(&path).to_json(path.graph());
    assert_eq!(
        Tree::from_json(path.graph(), &format!(r#"{{"tree": {text}}}"#)).unwrap(),
        Tree::along(&path)
    );
}

#[test]
fn bad_parts_and_trees_are_named_and_a_run_over_budget_is_refused() {
    for (tree, message) in [
        (r#"[["a","b"],"z"]"#, "“z” is not among the vertices"),
        (r#"[["a","b"],"a"]"#, "has “a” twice"),
        (r#"["a","b"]"#, "misses “c”"),
        (r#"["a","b","c"]"#, "a list of 3 that begins with “a”"),
        (r#"[["a","b"],"#, "line 1"),
    ] {
        let (status, _, said) = run("solve example:complete-3 --tree -", tree);
        assert!(status == 2 && said.contains(message), "{said}");
    }
    let (status, _, said) = run("part example:prism --vertices a,z", "");
    assert!(status == 2 && said.contains("no vertex “z”"), "{said}");
    let (status, _, said) =
        run("solve example:grid-20-20 --colors 5 --tree auto --memory 1 --seconds 60", "");
    assert!(status == 3 && said.contains("refused"), "{said}");
}

#[test]
fn the_part_and_the_tree_are_in_a_link_and_outlast_an_edit() {
    let open = |link: &str| {
        let parameters = Parameters::parse(link);
        parameters.applied_to(parameters.graph().unwrap().unwrap()).unwrap().document
    };
    let document = open(r#"edges=a-b,b-c,c-d&part=d,b&tree=[["a","b"],["c","d"]]"#);
    assert_eq!(open(&link::fragment(&link::naming(&document))).division, document.division);
    let edited = document.edited(&Edit::Remove { vertices: vec![0], edges: vec![] }).unwrap();
    assert_eq!(
        (&edited.division.part.unwrap()[..], &edited.division.joins[..]),
        (&[0, 2][..], &[(1, 2)][..])
    );
}
