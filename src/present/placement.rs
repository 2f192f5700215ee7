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
/// A drawing of more vertices than this is widened towards [`WIDENED_ASPECT`], to make room for names.
const MOST_IN_OWN_SHAPE: usize = 40;
const WIDENED_ASPECT: f64 = 1.35;
/// The directions that are tried for a drawing's right-hand side.
const DIRECTIONS: u32 = 180;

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
        drawings.push(widened(oriented(&drawing, &Vec::from_iter(places))));
        pace.spend(DIRECTIONS as usize * drawing.len()).await;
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

/// Turned so that it lies flat and square, since screens are wide, and so that the vertices' `places`
/// in the order rise to the right.
fn oriented(points: &[Point], places: &[f64]) -> Vec<Point> {
    let mean = places.iter().sum::<f64>() / places.len() as f64;
    let weighted = points.iter().zip(places).map(|(&at, place)| at * (place - mean));
    let later = weighted.fold(Point::default(), |sum, at| sum + at);
    let later = later * (1.0 / later.length().max(1e-9));
    let with_on_the_right = |right: Point| {
        let down = point(-right.y, right.x);
        Vec::from_iter(points.iter().map(|at| point(at.dot(right), at.dot(down))))
    };
    let cost = |&right: &Point| {
        let size = Area::around(&with_on_the_right(right)).size;
        (size.y + 0.3 * size.x) * (1.3 - 0.3 * right.dot(later))
    };
    let directions =
        (0..DIRECTIONS).map(|turn| Point::on_circle(1.0, f64::from(turn) / f64::from(DIRECTIONS)));
    let costs = directions.map(|right| (cost(&right), right));
    with_on_the_right(costs.min_by(|one, other| one.0.total_cmp(&other.0)).unwrap_or_default().1)
}

fn widened(points: Vec<Point>) -> Vec<Point> {
    if points.len() <= MOST_IN_OWN_SHAPE {
        return points;
    }
    let size = Area::around(&points).size;
    let stretch = (WIDENED_ASPECT * size.y / size.x).clamp(1.0, WIDENED_ASPECT);
    points.into_iter().map(|at| point(stretch * at.x, at.y)).collect()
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
