//! What a sentence calls a vertex whose label is too long for it.

use crate::graph::words::short_label;
use crate::{Graph, Vertex};

/// At most `limit` characters. Where another label would be cut to the same, the middle goes.
pub fn name(graph: &Graph, vertex: Vertex, limit: usize) -> String {
    let label = graph.label(vertex);
    let short = short_label(label, limit);
    let is_alike = |other| other != vertex && short_label(graph.label(other), limit) == short;
    if short == label || !graph.vertices().any(is_alike) {
        return short;
    }
    let characters: Vec<_> = label.chars().collect();
    let (start, end) = (limit / 3, characters.len() - (limit - limit / 3 - 1));
    characters[..start].iter().chain(&['…']).chain(&characters[end..]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_that_begin_alike_are_told_apart() {
        let text = "Introduction to Algorithms,Introduction to Analysis\nDonaudampfschifffahrt,a\n";
        let graph = crate::read_graph(text.as_bytes()).unwrap().graph;
        let names: Vec<_> = graph.vertices().map(|vertex| name(&graph, vertex, 16)).collect();
        assert_eq!(names, ["Intro…Algorithms", "Intro…o Analysis", "Donaudampfschif…", "a"]);
    }
}
