//! Where the vertices of a drawing go. Time O(n + m), beyond a few hundred vertices.

use super::stress::relax;
use crate::graph::drawing::EDGE;
use crate::graph::plane::{Area, Point, point};
use crate::solve::pace::Pace;
use crate::{Graph, Layout};
use std::sync::Arc;

const SPREADING_ROUNDS: usize = 30;
/// Between two vertices, enough for their discs and a badge.
const CLEARANCE: f64 = 0.65 * EDGE;
/// More vertices than this are drawn as dots, since each disc costs the page dearly.
pub(crate) const MOST_DISCS: usize = 400;
/// The width of a usual stage, against its height.
const STAGE_ASPECT: f64 = 1.5;
/// A drawing is turned to follow its order only if that shrinks it on the stage by less than this.
const MOST_SHRINKAGE: f64 = 1.15;

/// A position for each vertex, so that the order runs from left to right as far as it can.
/// The same layout always gets the same drawing.
pub async fn place(layout: &Layout, pace: &Pace) -> Vec<Point> {
    let graph = layout.graph();
    let mut components = graph.components();
    components.sort_by_cached_key(|component| std::cmp::Reverse(component.len()));
    let mut drawings = Vec::new();
    for component in &components {
        let mut drawing = relax(&graph.induced(component), pace).await;
        if drawing.len() <= MOST_DISCS {
            spread(&mut drawing, pace).await;
        }
        let places = component.iter().map(|&vertex| layout.index_of(vertex) as f64);
        drawings.push(oriented(&drawing, &Vec::from_iter(places)));
    }

    let room = |drawing: &Vec<Point>| Area::around(drawing).size + point(EDGE, EDGE) * 0.8;
    let centers = packed(&Vec::from_iter(drawings.iter().map(room)));
    let mut points = vec![Point::default(); graph.vertex_count()];
    for ((component, drawing), center) in components.iter().zip(&drawings).zip(centers) {
        let shift = center - Area::around(drawing).center;
        for (&vertex, &at) in component.iter().zip(drawing) {
            points[vertex] = (at + shift).rounded();
        }
    }
    points
}

/// How high a stage has to be, to hold a drawing of this size.
fn stage_height(size: Point) -> f64 {
    size.y.max(size.x / STAGE_ASPECT)
}

/// The centers of boxes of these sizes, in rows or in columns, whichever fills a stage better.
fn packed(sizes: &[Point]) -> Vec<Point> {
    let flipped = |points: &[Point]| Vec::from_iter(points.iter().map(|at| point(at.y, at.x)));
    let (in_rows, size_in_rows) = shelved(sizes, STAGE_ASPECT);
    let (in_columns, Point { x: height, y: width }) = shelved(&flipped(sizes), 1.0 / STAGE_ASPECT);
    if stage_height(size_in_rows) <= stage_height(point(width, height)) {
        in_rows
    } else {
        flipped(&in_columns)
    }
}

/// The centers of boxes that stand in rows, like words on a page of this aspect; and the page's size.
fn shelved(sizes: &[Point], aspect: f64) -> (Vec<Point>, Point) {
    let area: f64 = sizes.iter().map(|size| size.x * size.y).sum();
    let width = sizes.iter().map(|size| size.x).fold((aspect * area).sqrt(), f64::max);
    let (mut corner, mut page) = (Point::default(), Point::default());
    let mut centers = Vec::new();
    for &size in sizes {
        if corner.x + size.x > width {
            corner = point(0.0, page.y);
        }
        centers.push(corner + size * 0.5);
        corner.x += size.x;
        page = point(page.x.max(corner.x), page.y.max(corner.y + size.y));
    }
    (centers, page)
}

/// Pushes apart the vertices that stand too close, as those with the same neighbors do.
async fn spread(points: &mut [Point], pace: &Pace) {
    for _ in 0..SPREADING_ROUNDS {
        for from in 0..points.len() {
            for to in 0..from {
                let gap = points[from] - points[to];
                let push = gap * (0.5 * (CLEARANCE / gap.length().max(1e-6) - 1.0).max(0.0));
                points[from] = points[from] + push;
                points[to] = points[to] - push;
            }
            pace.spend(10 * from).await;
        }
    }
}

/// Turned so that the vertices' `places` in the order rise to the right. A long drawing stays level,
/// since screens are wide, and only has its earlier end on the left.
fn oriented(points: &[Point], places: &[f64]) -> Vec<Point> {
    let mean =
        points.iter().fold(Point::default(), |sum, &at| sum + at) * (1.0 / points.len() as f64);
    let centered = || points.iter().map(|&at| at - mean);
    let with_on_the_right = |direction: Point| {
        let (sin, cos) = direction.y.atan2(direction.x).sin_cos();
        let turned = |at: Point| point(at.x * cos + at.y * sin, at.y * cos - at.x * sin);
        Vec::from_iter(centered().map(turned))
    };

    let moment = |of: fn(Point) -> f64| centered().map(of).sum::<f64>();
    let angle = 0.5 * moment(|at| 2.0 * at.x * at.y).atan2(moment(|at| at.x * at.x - at.y * at.y));
    let longest_way = point(angle.cos(), angle.sin());
    let later = centered().zip(places).fold(Point::default(), |sum, (at, &place)| sum + at * place);
    let level = with_on_the_right(longest_way * longest_way.dot(later).signum());
    let along_order = with_on_the_right(later);
    let height = |points: &[Point]| stage_height(Area::around(points).size);
    if height(&along_order) <= MOST_SHRINKAGE * height(&level) { along_order } else { level }
}

/// Puts a few new vertices beside their neighbors. `None` if so many are new that the graph
/// is better placed afresh.
pub fn completed(graph: &Graph, mut points: Vec<Option<Point>>) -> Option<Arc<[Point]>> {
    let new: Vec<_> = graph.vertices().filter(|&vertex| points[vertex].is_none()).collect();
    if new.len() > 20.min(points.len() / 2) {
        return None;
    }
    for vertex in new {
        let mut near: Vec<_> = graph.neighbors(vertex).iter().filter_map(|&v| points[v]).collect();
        if near.is_empty() {
            near = points.iter().flatten().copied().collect();
        }
        points[vertex] = Some(free_spot(Area::around(&near).center, points.iter().flatten()));
    }
    points.into_iter().collect()
}

/// The first point on a spiral out of `center` that is clear of the others.
pub fn free_spot<'a>(center: Point, taken: impl Iterator<Item = &'a Point> + Clone) -> Point {
    let spiral = (0..).map(|turn| {
        center + Point::on_circle(0.3 * EDGE * f64::from(turn).sqrt(), 0.382 * f64::from(turn))
    });
    let mut clear = spiral.filter(|&at| taken.clone().all(|&v| (v - at).length() > 0.7 * EDGE));
    clear.next().unwrap_or(center).rounded()
}
