//! The key to a coloring: each color, with how many vertices have it and their first names.

use super::{Anchor, Ink, Item, Scene, Shape, fitted, text_width};
use crate::graph::plane::{Point, point};
use crate::graph::words::{count, grouped};
use crate::present::label::label_within;
use crate::{Color, Graph, Vertex};
use std::collections::BTreeMap;

const FONT: f64 = 14.0;
const ROW: f64 = 27.0;
const CHIP: f64 = 11.5;

/// The vertices that have each color.
pub fn classes(coloring: &[u32]) -> BTreeMap<u32, Vec<Vertex>> {
    let mut classes = BTreeMap::<_, Vec<_>>::new();
    for (vertex, &color) in coloring.iter().enumerate() {
        classes.entry(color).or_default().push(vertex);
    }
    classes
}

pub fn scene(graph: &Graph, coloring: &[u32], size: Point) -> Scene {
    let classes = classes(coloring);
    let room = (size.y / ROW) as usize;
    let shown = if classes.len() > room { room.saturating_sub(1) } else { classes.len() };
    let top = (size.y - ROW * classes.len().min(room) as f64) / 2.0;
    let origin = |row: usize| point(0.0, top + ROW * (row as f64 + 0.5));
    let text =
        |x, text: &str, ink| Shape::text(point(x, 0.0), text, FONT, ink).anchored(Anchor::Start);
    let largest = classes.values().map(Vec::len).max().unwrap_or(0);
    let sizes_end = 2.0 * CHIP + 8.0 + text_width(&grouped(largest as u64), FONT);

    let mut items = Vec::new();
    for (row, (&color, members)) in classes.iter().take(shown).enumerate() {
        let mut shapes = Shape::chip(point(CHIP + 1.0, 0.0), CHIP, color as Color).to_vec();
        let number = text(sizes_end, &grouped(members.len() as u64), Ink::Text);
        shapes.push(number.bold().anchored(Anchor::End));
        let left = sizes_end + 8.0;
        shapes.push(text(left, &names(graph, members, size.x - left), Ink::Muted));
        items.push(
            Item::new(format!("class {color}"), origin(row), shapes).fact("data-class", color),
        );
    }
    if shown < classes.len() && room > 0 {
        let rest =
            fitted(&format!("and {}", count(classes.len() - shown, "more color")), FONT, size.x);
        items.push(Item::new("left out", origin(shown), vec![text(0.0, &rest, Ink::Muted)]));
    }
    Scene { size, items }
}

/// As many whole names as fit in `room`, and an ellipsis for the others.
pub fn names(graph: &Graph, members: &[Vertex], room: f64) -> String {
    let width = |text: &str| text_width(text, FONT);
    let has_commas = members.iter().any(|&vertex| graph.label(vertex).contains(','));
    let (separator, more) = if has_commas { ("; ", "; …") } else { (", ", ", …") };
    let rest = |shown: usize| if shown < members.len() { more } else { "" };
    let mut text = label_within(graph, members[0], room - width(rest(1)), &width);
    let mut shown = 1;
    while let Some(&next) = members.get(shown) {
        let longer = format!("{text}{separator}{}", graph.label(next));
        if width(&longer) + width(rest(shown + 1)) > room {
            break;
        }
        (text, shown) = (longer, shown + 1);
    }
    text + rest(shown)
}
