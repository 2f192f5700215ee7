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

fn width_of_key(name: &str) -> f64 {
    text_width(name, SMALLEST_TEXT) + 26.0
}

/// Whether one row holds the caption and all the keys.
pub fn fits(caption: &str, keys: &[(String, Key)], width: f64) -> bool {
    let of_keys: f64 = keys.iter().map(|(name, _)| width_of_key(name)).sum();
    of_keys + text_width(caption, SMALLEST_TEXT) + 34.0 < width
}

/// The last keys that fit at the right, and the caption at the left if there is room.
pub fn row(caption: &str, keys: Vec<(String, Key)>, width: f64) -> Vec<Shape> {
    let size = SMALLEST_TEXT;
    let text = |x: f64, text: &str| {
        Shape::text(point(x, 0.0), text, size, Ink::Muted).anchored(Anchor::Start)
    };
    let mut shapes = Vec::from_iter(fits(caption, &keys, width).then(|| text(12.0, caption)));
    let mut x = width - 4.0;
    for (name, key) in keys.into_iter().rev() {
        let needed = width_of_key(&name);
        if x < needed {
            shapes.extend((x > 16.0).then(|| text(x - 16.0, "…")));
            return shapes;
        }
        x -= needed;
        shapes.extend([key(x), text(x + 17.0, &name)]);
    }
    shapes
}
