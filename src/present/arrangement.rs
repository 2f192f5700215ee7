//! Ways to place all vertices at once.

use crate::graph::drawing::{EDGE, circle};
use crate::graph::plane::{Point, point};
use crate::{Graph, Layout, Vertex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    Force,
    Circle,
    Layers,
    Grid,
}

impl Arrangement {
    pub const ALL: [(&str, Self); 4] = [
        ("Force", Self::Force),
        ("Circle", Self::Circle),
        ("Layers", Self::Layers),
        ("Grid", Self::Grid),
    ];

    /// `None` for a drawing that takes time, and is left to [`super::placement`].
    pub fn points(self, layout: &Layout, drawn: &[Point]) -> Option<Vec<Point>> {
        let placed: Vec<(Vertex, Point)> = match self {
            Self::Force => return None,
            Self::Circle => {
                depth_first(layout).into_iter().zip(circle(drawn.len()).iter().copied()).collect()
            }
            Self::Layers => in_columns(&layers(layout.graph()), 1.4 * EDGE, true),
            Self::Grid => in_columns(&grid(drawn), EDGE, false),
        };
        let mut points = drawn.to_vec();
        placed.into_iter().for_each(|(vertex, at)| points[vertex] = at.rounded());
        Some(points)
    }
}

/// In this order a path or a cycle goes once around the circle.
fn depth_first(layout: &Layout) -> Vec<Vertex> {
    let mut is_seen = vec![false; layout.order().len()];
    let mut waiting: Vec<_> = layout.order().iter().rev().copied().collect();
    let mut order = Vec::new();
    while let Some(vertex) = waiting.pop() {
        if !std::mem::replace(&mut is_seen[vertex], true) {
            order.push(vertex);
            waiting.extend(layout.graph().neighbors(vertex).iter().rev());
        }
    }
    order
}

/// Each component by its distance from a far vertex. Within a layer, a vertex stands near its
/// neighbors in the layer before.
fn layers(graph: &Graph) -> Vec<Vec<Vertex>> {
    let mut all = Vec::new();
    for component in graph.components() {
        let part = graph.induced(&component);
        let from_first = part.distances(0);
        let far = part.vertices().max_by_key(|&vertex| from_first[vertex]).unwrap_or(0);
        let depths = part.distances(far);
        let mut layers =
            vec![Vec::new(); depths.iter().max().map_or(0, |&deepest| deepest as usize + 1)];
        part.vertices().for_each(|vertex| layers[depths[vertex] as usize].push(vertex));
        let mut place = vec![0; component.len()];
        for mut layer in layers {
            let mean_place = |&vertex: &Vertex| {
                let before =
                    part.neighbors(vertex).iter().filter(|&&other| depths[other] < depths[vertex]);
                before.clone().map(|&other| 100 * place[other]).sum::<usize>()
                    / before.count().max(1)
            };
            layer.sort_by_cached_key(mean_place);
            layer.iter().enumerate().for_each(|(index, &vertex)| place[vertex] = index);
            all.push(layer.into_iter().map(|vertex| component[vertex]).collect());
        }
    }
    all
}

/// Columns of one height, which keep what was left or above roughly so.
fn grid(drawn: &[Point]) -> Vec<Vec<Vertex>> {
    let rows = ((drawn.len() as f64 / 1.5).sqrt().round() as usize).max(1);
    let mut vertices: Vec<_> = (0..drawn.len()).collect();
    vertices.sort_by(|&one, &other| drawn[one].x.total_cmp(&drawn[other].x));
    let mut columns: Vec<_> = vertices.chunks(rows).map(<[Vertex]>::to_vec).collect();
    for column in &mut columns {
        column.sort_by(|&one, &other| drawn[one].y.total_cmp(&drawn[other].y));
    }
    columns
}

fn in_columns(columns: &[Vec<Vertex>], pitch: f64, is_centered: bool) -> Vec<(Vertex, Point)> {
    let mut placed = Vec::new();
    for (across, column) in columns.iter().enumerate() {
        let top = if is_centered { -EDGE * (column.len() - 1) as f64 / 2.0 } else { 0.0 };
        let at = |down: usize| point(pitch * across as f64, top + EDGE * down as f64);
        placed.extend(column.iter().enumerate().map(|(down, &vertex)| (vertex, at(down))));
    }
    placed
}
