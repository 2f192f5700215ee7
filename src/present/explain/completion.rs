//! The colors on the drawing board, which should change as little as they can with each edit.

use crate::{Color, Graph};
use std::collections::HashMap;

/// The color that each vertex was given, or 0.
pub fn given(graph: &Graph) -> Vec<Color> {
    let only = |vertex| graph.list(vertex).filter(|list| list.len() == 1)?.iter().next();
    graph.vertices().map(|vertex| only(vertex).unwrap_or(0)).collect()
}

/// The given colors, then the `earlier` ones where they still fit, then the first that fits.
/// A vertex that none fits gets 0.
pub fn carried_over(graph: &Graph, colors: Color, earlier: &HashMap<String, Color>) -> Vec<Color> {
    let mut coloring = given(graph);
    for keeps_earlier in [true, false] {
        for vertex in graph.vertices() {
            let neighbors = graph.neighbors(vertex).iter().map(|&other| coloring[other]);
            let free = neighbors
                .filter(|&color| color > 0)
                .fold(graph.allowed(vertex, colors), |free, color| free.without(color));
            let is_wanted =
                |color: &Color| !keeps_earlier || earlier.get(graph.label(vertex)) == Some(color);
            if coloring[vertex] == 0 {
                coloring[vertex] = free.iter().find(is_wanted).unwrap_or(0);
            }
        }
    }
    coloring
}
