//! Random problems, and ways to run them.

use chromacut::internal::dp::Trace;
use chromacut::internal::pace;
use chromacut::{Color, ColorSet, Graph, Layout, Problem, Pruning};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub const PRUNINGS: [Pruning; 5] = [
    Pruning::Naive,
    Pruning::Reduce,
    Pruning::TwoSided,
    Pruning::Renaming,
    Pruning::RenamingReduce,
];

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2018),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Vertices labelled 1 to n.
pub fn numbered(vertices: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Graph {
    let declared = (0..vertices).map(|vertex| (vertex, vertex));
    Graph::from_edges(
        declared.chain(edges).map(|(u, v)| ((u + 1).to_string(), (v + 1).to_string())),
    )
}

/// From empty to dense, in a random order.
pub fn layouts(max_vertices: usize) -> impl Strategy<Value = Layout> {
    (0..=max_vertices, 0.0..0.9f64).prop_flat_map(|(n, density)| {
        let present = prop::collection::vec(prop::bool::weighted(density), n * n);
        (present, Just((0..n).collect::<Vec<_>>()).prop_shuffle()).prop_map(
            move |(present, order)| {
                let pairs = (0..n).flat_map(|u| (0..u).map(move |v| (u, v)));
                let graph = numbered(n, pairs.filter(|(u, v)| present[u * n + v]));
                Layout::given(graph).reordered(order).unwrap()
            },
        )
    })
}

/// One in three has lists, which may be empty or name colors beyond q.
pub fn problems(max_vertices: usize, max_colors: Color) -> impl Strategy<Value = Problem> {
    let list = prop::option::of(prop::collection::vec(1..=max_colors, 0..8));
    let lists = prop::option::weighted(0.33, prop::collection::vec(list, max_vertices));
    (layouts(max_vertices), 1..=max_colors, lists).prop_map(|(layout, colors, lists)| {
        let mut graph = layout.graph().clone();
        for (vertex, list) in graph.vertices().zip(lists.unwrap_or_default()) {
            graph.set_list(vertex, list.map(ColorSet::from_iter));
        }
        Problem::new(Layout::given(graph).reordered(layout.order().to_vec()).unwrap(), colors)
            .unwrap()
    })
}

pub fn trace(problem: &Problem) -> Trace {
    pace::finish(async |pace| Trace::complete(problem.clone(), usize::MAX, pace).await)
}

pub fn example(name: &str) -> chromacut::present::document::Document {
    chromacut::present::gallery::open(name).unwrap()
}

/// Labels that mean something in HTML, LaTeX, a spreadsheet or an edge list.
pub const AWKWARD_LABELS: [&str; 9] = [
    "</script>",
    "a_b & 50%",
    "\\input{x}",
    "=1+1",
    "Zürich",
    "# no remark",
    "say \"hi\"",
    "x-y,z",
    "東京",
];

pub fn awkward_path() -> Graph {
    Graph::from_edges(AWKWARD_LABELS.windows(2).map(|pair| (pair[0], pair[1])))
}

/// Mycielski's graph that needs this many colors, from 2. It has no triangle.
pub fn mycielskian(needs: usize) -> Graph {
    let mut graph = numbered(2, [(0, 1)]);
    for _ in 2..needs {
        let size = graph.vertex_count();
        let copies = graph.edges().flat_map(|(u, v)| [(u, v), (u, size + v), (size + u, v)]);
        graph = numbered(2 * size + 1, copies.chain((size..2 * size).map(|u| (u, 2 * size))));
    }
    graph
}

/// The cells of a square board, adjacent where `attacks` holds for their rows and columns.
pub fn board(side: usize, attacks: impl Fn([usize; 2], [usize; 2]) -> bool) -> Graph {
    let cell = |index| [index / side, index % side];
    let pairs = (0..side * side).flat_map(|u| (0..u).map(move |v| (u, v)));
    numbered(side * side, pairs.filter(|&(u, v)| attacks(cell(u), cell(v))))
}

pub fn queens(side: usize) -> Graph {
    board(side, |[a, b], [c, d]| a == c || b == d || a.abs_diff(c) == b.abs_diff(d))
}

/// A planar map: a grid with a random diagonal in each square.
pub fn map(side: usize) -> Graph {
    let mut random = fastrand::Rng::with_seed(1);
    let corners = (0..side * (side - 1)).filter(|corner| corner % side < side - 1);
    let edges = corners.flat_map(|at| {
        let (right, below, across) = (at + 1, at + side, at + side + 1);
        let diagonal = if random.bool() { (at, across) } else { (right, below) };
        [(at, right), (at, below), (right, across), (below, across), diagonal]
    });
    numbered(side * side, edges)
}
