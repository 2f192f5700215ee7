//! Drawings of graphs that are too large for all their pairs of vertices to be looked at.

use crate::support::numbered;
use chromacut::internal::pace;
use chromacut::present::EDGE;
use chromacut::present::placement::place;
use chromacut::present::plane::{Area, Point};
use chromacut::{Graph, Layout};

fn grid(rows: usize, columns: usize) -> Graph {
    let cells = rows * columns;
    let across = (0..cells).filter(|cell| cell % columns > 0).map(|cell| (cell - 1, cell));
    numbered(cells, across.chain((columns..cells).map(|cell| (cell - columns, cell))))
}

/// The points, and the work that was counted.
fn placed(graph: &Graph) -> (Vec<Point>, u64) {
    pace::finish(async |pace| (place(&Layout::given(graph.clone()), pace).await, pace.spent()))
}

#[test]
fn the_order_runs_from_left_to_right() {
    for (rows, columns) in [(1, 9), (3, 10), (6, 6)] {
        let by_columns = |cell: usize| cell % rows * columns + cell / rows;
        let forwards = Vec::from_iter((0..rows * columns).map(by_columns));
        for order in [forwards.iter().rev().copied().collect(), forwards] {
            let layout = Layout::given(grid(rows, columns)).reordered(order).unwrap();
            let points = pace::finish(async |pace| place(&layout, pace).await);
            let middle = |column: &[usize]| column.iter().map(|&cell| points[cell].x).sum::<f64>();
            assert!(layout.order().chunks(rows).map(middle).is_sorted(), "{rows} by {columns}");
        }
    }
}

#[test]
fn lone_vertices_stand_beside_a_square_drawing_and_not_under_it() {
    let (points, _) = placed(&numbered(110, grid(10, 10).edges()));
    let height = |points: &[Point]| Area::around(points).size.y;
    assert!(height(&points) < 1.05 * height(&points[..100]));
}

#[test]
fn ten_times_the_vertices_take_about_ten_times_the_work() {
    let [short, long] = [500, 5000].map(|length| placed(&grid(1, length)).1);
    assert!(long < 12 * short, "{long} against {short}");
}

#[test]
fn a_large_grid_is_drawn_without_a_fold() {
    let (rows, columns) = (30, 50);
    let graph = grid(rows, columns);
    let (points, _) = placed(&graph);
    for (from, to) in graph.edges() {
        let length = (points[from] - points[to]).length() / EDGE;
        assert!((0.5..2.0).contains(&length), "an edge of {length}");
    }
    // In a folded drawing, some squares would be mirrored.
    let corners = (0..(rows - 1) * columns).filter(|cell| cell % columns < columns - 1);
    let mut turns = corners.map(|cell| {
        let [right, down] = [1, columns].map(|step| points[cell + step] - points[cell]);
        right.x * down.y > right.y * down.x
    });
    let first = turns.next();
    assert!(turns.all(|turn| Some(turn) == first));
}
