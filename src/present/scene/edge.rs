//! An edge, as both drawings show it.

use super::vertex::Pen;
use super::{Ink, Item, Segment, Shape};
use crate::Vertex;
use crate::graph::grouping::group_by_key;
use crate::graph::plane::Point;

/// Past this many, edges share one path per style and lose their own identity.
const MOST_SEPARATE_EDGES: usize = 150;

/// Edges grow thinner so as to cover no more than this share of the view.
const USUAL_COVER: f64 = 0.09;
/// Where even the thinnest would cover more than this, they can no longer be told apart.
const MOST_COVER: f64 = 0.3;
const PLAIN_WIDTH: f64 = 1.6;
/// Against the plain width.
const LEAST_WEIGHT: f64 = 0.35;

/// Its ends, its way and its style.
pub type Edge = (Vertex, Vertex, Segment, EdgeStyle);

/// The share of a view that these edges would cover at the plain width.
fn cover(edges: &[Edge], size: Point) -> f64 {
    let length = |edge: &Edge| (edge.2.at(1.0) - edge.2.at(0.0)).length().min(size.length());
    PLAIN_WIDTH * edges.iter().map(length).sum::<f64>() / (size.x * size.y)
}

/// Keeps one in so many of the edges that do not stand out, and returns that number.
pub fn thinned_out(edges: &mut Vec<Edge>, size: Point) -> usize {
    let one_in = ((LEAST_WEIGHT * cover(edges, size) / MOST_COVER).round() as usize).max(1);
    // Not every k-th, which would fall in with the period of a regular graph.
    let is_chosen = |&(from, to, ..): &Edge| {
        fastrand::Rng::with_seed((from as u64) << 32 | to as u64).u32(..one_in as u32) == 0
    };
    edges.retain(|edge| edge.3 > EdgeStyle::Plain || is_chosen(edge));
    one_in
}

/// How an edge is drawn. Later styles lie on top of earlier ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum EdgeStyle {
    /// Outside a marked subgraph.
    Faint,
    Plain,
    Marked,
    Introduced,
    Crossing,
    /// Between two parts that are merging.
    Closing,
    Clashing,
    Selected,
}

impl Pen<'_> {
    /// An edge's style. In a randomized run the bags decide it, and not the cut.
    pub fn style(&self, from: Vertex, to: Vertex, crosses: bool) -> EdgeStyle {
        if self.paint.clashes(from, to) {
            return EdgeStyle::Clashing;
        }
        let marked = &self.paint.marked;
        if !marked.is_empty() {
            let is_inside = marked.contains(&from) && marked.contains(&to);
            return if is_inside { EdgeStyle::Marked } else { EdgeStyle::Faint };
        }
        match &self.paint.blobs {
            Some(blobs) if blobs.leads_out(from, to) => return EdgeStyle::Crossing,
            Some(blobs) if blobs.is_closing(from, to) => return EdgeStyle::Closing,
            _ => {}
        }
        if let Some(bags) = &self.paint.bags {
            return match (from.min(to), from.max(to)) {
                edge if bags.current == Some(edge) => EdgeStyle::Crossing,
                edge if bags.introduced.contains(&edge) => EdgeStyle::Introduced,
                _ => EdgeStyle::Plain,
            };
        }
        if crosses { EdgeStyle::Crossing } else { EdgeStyle::Plain }
    }

    /// The plain edges come first, so that the others lie on top.
    pub fn edges(&self, mut edges: Vec<Edge>, size: Point) -> Vec<Item> {
        let for_discs = (self.radius / 16.0).max(0.5);
        let weight = for_discs.min(USUAL_COVER / cover(&edges, size)).clamp(LEAST_WEIGHT, 1.1);
        let path = |segments, style| match style {
            EdgeStyle::Plain => Shape::path(segments, Ink::Line, PLAIN_WIDTH * weight).faded(0.8),
            EdgeStyle::Faint => Shape::path(segments, Ink::Line, PLAIN_WIDTH * weight).faded(0.45),
            EdgeStyle::Marked => Shape::path(segments, Ink::Danger, (3.0 * weight).max(2.0)),
            EdgeStyle::Introduced => Shape::path(segments, Ink::Text, 2.0 * weight),
            EdgeStyle::Crossing => Shape::path(segments, Ink::Accent, 3.0 * weight),
            EdgeStyle::Closing => Shape::path(segments, Ink::Text, 3.0 * weight).dashed(),
            EdgeStyle::Clashing => Shape::path(segments, Ink::Danger, 3.0 * weight).dashed(),
            EdgeStyle::Selected => Shape::path(segments, Ink::Text, 4.5),
        };
        if edges.len() > MOST_SEPARATE_EDGES {
            let by_style = group_by_key(edges.iter().map(|&(.., segment, style)| (style, segment)));
            let paths = by_style.into_iter().map(|(style, segments)| path(segments, style));
            return vec![Item::fixed("edges", paths.collect())];
        }
        edges.sort_by_cached_key(|edge| edge.3);
        let item = |(from, to, segment, style)| {
            let (from, to) = (self.graph.label(from), self.graph.label(to));
            let crosses = matches!(style, EdgeStyle::Crossing | EdgeStyle::Clashing);
            // No label has a line break, so the key is unique.
            Item::fixed(format!("edge {from}\n{to}"), vec![path(vec![segment], style)])
                .fact("data-edge", format!("{from} {to}"))
                .fact("data-crossing", crosses)
                .fact("data-clash", style == EdgeStyle::Clashing)
        };
        edges.into_iter().map(item).collect()
    }
}
