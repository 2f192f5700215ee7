//! A line of keys to a chart.

use super::{Anchor, Ink, SMALLEST_TEXT, Shape, text_width};
use crate::graph::plane::point;

/// Draws a key at an x.
pub type Key = Box<dyn Fn(f64) -> Shape>;

pub fn swatch(ink: Ink) -> Key {
    Box::new(move |x| Shape::rounded_box(point(x, -6.0), point(12.0, 12.0), 2.5).filled(ink))
}

pub fn stroke(ink: Ink) -> Key {
    Box::new(move |x| Shape::line(point(x + 1.0, 0.0), point(x + 11.0, 0.0), ink, 2.0))
}

/// The last keys that fit at the right, and the caption at the left if there is room.
pub fn row(caption: &str, keys: Vec<(String, Key)>, width: f64) -> Vec<Shape> {
    let size = SMALLEST_TEXT;
    let text = |x: f64, text: &str| {
        Shape::text(point(x, 0.0), text, size, Ink::Muted).anchored(Anchor::Start)
    };
    let (mut shapes, mut x) = (Vec::new(), width - 4.0);
    for (name, key) in keys.into_iter().rev() {
        let needed = text_width(&name, size) + 26.0;
        if x < needed {
            shapes.extend((x > 16.0).then(|| text(x - 16.0, "…")));
            return shapes;
        }
        x -= needed;
        shapes.extend([key(x), text(x + 17.0, &name)]);
    }
    shapes.extend((x > text_width(caption, size) + 30.0).then(|| text(12.0, caption)));
    shapes
}
