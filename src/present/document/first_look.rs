//! The question and the order that suit a graph which comes without them.

use super::Document;
use crate::solve::chromatic::{Resources, narrow};
use crate::solve::order::{self, Effort, Objective};
use crate::solve::pace::Pace;
use crate::{Color, Graph, Layout, MAX_COLORS, Vertex};

/// Each takes a few tenths of a second in a browser, on a graph that needs all of it.
const ORDER_WORK: usize = 30_000_000;
const COLOR_WORK: u64 = 20_000_000;
/// A part of a larger drawing is seldom a good drawing of that part.
const MOST_VERTICES_TO_KEEP_POINTS: usize = 40;

/// The highest color on a list, or else the fewest colors that a short search makes do with.
pub async fn colors_for(graph: &Graph, resources: Resources, pace: &Pace) -> usize {
    if let Some(highest) = graph.highest_listed_color() {
        return highest.into();
    }
    let mut upper = None;
    // DSATUR's coloring comes first, and within this allowance.
    let allowance = COLOR_WORK + 100 * (graph.vertex_count() + graph.edge_count()) as u64;
    pace.within(allowance, narrow(graph, resources, pace, |bounds| upper = Some(bounds.upper)))
        .await;
    upper.unwrap_or(0).max(1)
}

impl Document {
    /// With this many colors, or with the nearest number that a DP takes.
    pub fn with_colors_near(self, colors: usize) -> Self {
        let colors = colors.clamp(1, MAX_COLORS.into()) as Color;
        Self { problem: self.problem.with_colors(colors).expect("it is in range"), ..self }
    }

    /// In the narrowest order that a short search finds. Its own stays unless that is wider.
    pub async fn narrowed(self, pace: &Pace) -> Self {
        let (own, effort) = (self.layout(), Effort::Work(ORDER_WORK));
        let found = order::search(own, Objective::Cutwidth, effort, pace, |_| {}).await;
        let found: Layout = found.applied_to(own);
        let narrowest =
            if found.cutwidth() < own.cutwidth() { self.with_layout(found) } else { self };
        narrowest.eastwards()
    }

    /// A map is swept from its left to its right, and its order is as narrow either way.
    fn eastwards(self) -> Self {
        let (Some(map), order) = (self.map(), self.layout().order()) else { return self };
        let middle = (order.len() as f64 - 1.0) / 2.0;
        let placed = order.iter().enumerate();
        let drift: f64 = placed
            .map(|(place, &vertex)| (place as f64 - middle) * map.regions[vertex].anchor.x)
            .sum();
        match self.layout().reordered(order.iter().rev().copied().collect()) {
            Some(reversed) if drift < 0.0 => self.with_layout(reversed),
            _ => self,
        }
    }

    /// The subgraph on these vertices, with the same question.
    pub fn excerpt(&self, title: &str, vertices: &[Vertex]) -> Self {
        let points = self.points.as_ref().filter(|all| all.len() <= MOST_VERTICES_TO_KEEP_POINTS);
        let points = points.map(|all| vertices.iter().map(|&vertex| all[vertex]).collect());
        let whole = Self::new(title, self.graph().induced(vertices));
        let excerpt = Self { points, ..whole.with_colors_near(self.problem.colors().into()) };
        excerpt.with_part_of(self, vertices)
    }
}
