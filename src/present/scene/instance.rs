//! A lower-bound instance: its graph, its columns, the names of its parts, and what has failed.

use super::graph::{GraphView, Lens};
use super::{Ink, Item, Paint, Scene, Segment, Shape};
use crate::graph::plane::{Area, Point, point};
use crate::solve::constructions::{Instance, Painting, Role};

/// The area that holds the whole drawing, with its names.
pub fn whole_area(instance: &Instance) -> Area {
    let names = instance.names.iter().map(|name| name.0);
    Lens::framing(&instance.points.iter().copied().chain(names).collect::<Vec<_>>())
}

/// The whole, or the left end of a drawing that is far wider than the view.
pub fn opening_area(instance: &Instance, size: Point) -> Area {
    let whole = whole_area(instance);
    let width = whole.size.y * size.x / size.y;
    if whole.size.x > 3.0 * width {
        let center = whole.center - point((whole.size.x - width) / 2.0, 0.0);
        return Area { center, size: point(width, whole.size.y) };
    }
    whole
}

/// The painted instance, with a halo behind each vertex that has failed.
pub fn scene(instance: &Instance, painting: &Painting, lens: Lens) -> Scene {
    let layout = instance.layout();
    let points = &instance.points;
    let paint = &Paint::of_coloring(&painting.colors);
    let names = &names(instance, lens);
    let view = GraphView { names, ..GraphView::new(layout, points, lens, paint) };
    let mut scene = view.scene();
    let rules = instance
        .rules
        .iter()
        .map(|&(from, to)| Segment::Line(lens.to_view(from), lens.to_view(to)));
    let failed =
        painting.failed.iter().map(|&vertex| lens.to_view(points[vertex])).map(Segment::dot);
    let halos = Shape::path(failed.collect(), Ink::Danger, 2.0 * lens.radius(points.len()) + 7.0);
    let rules = Shape::path(rules.collect(), Ink::Rule, 2.0).dashed();
    scene.items.insert(0, Item::fixed("behind", vec![rules, halos]));
    for item in &mut scene.items {
        let label = item.facts.iter().find(|fact| fact.0 == "data-vertex").map(|fact| &fact.1);
        if let Some(vertex) = label.and_then(|label| instance.graph().find(label)) {
            item.hint = Some(instance.describe(vertex));
        }
    }

    scene
}

/// The names of the rows and columns, and over each literal in view its words.
pub fn names(instance: &Instance, lens: Lens) -> Vec<(Point, String)> {
    let radius = lens.radius(instance.points.len());
    let is_shown = |&vertex: &usize| radius >= 6.0 && lens.shows(instance.points[vertex], 0.0);
    let words = |vertex| {
        let Role::Literal { literal, .. } = instance.role(vertex) else { return None };
        let above = instance.points[vertex] - point(0.0, (radius + 10.0) / lens.scale);
        Some((above, instance.formula.literal_in_words(literal)))
    };
    let literals = instance.graph().vertices().filter(is_shown).filter_map(words);
    instance.names.iter().cloned().chain(literals).collect()
}
