//! Pictures as data. The live page and every export draw the same scenes.

pub mod bags;
mod blobs;
pub mod chart;
pub mod classes;
pub mod comparison;
pub mod dendrogram;
mod edge;
mod extent;
mod frontier;
pub mod graph;
mod ink;
pub mod instance;
mod legend;
mod lens;
pub mod line;
mod lines;
pub mod live;
mod map;
pub mod matrix;
mod measure;
pub mod merge;
mod midway;
mod overview;
mod paint;
pub mod prose;
mod room;
mod route;
mod ruler;
mod scale;
mod shape;
mod sizes;
pub mod sums;
pub mod svg;
pub mod table;
pub mod tally;
pub mod timetable;
mod vertex;
pub mod why;

pub use blobs::Blobs;
pub use ink::{Ink, Theme};
pub use measure::{EXPONENT_SCALE, Face, VARIABLE_SCALE, text_width};
pub use paint::Paint;
pub use room::{LINE_HEIGHT, Room, SMALLEST_TEXT, fitted, fitted_label, grounded};
pub use shape::{Anchor, Form, Segment, Shape, Stroke, Text};

use crate::graph::plane::Point;

/// A whole picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub size: Point,
    /// From back to front.
    pub items: Vec<Item>,
}

/// Shapes that move together and keep their identity from one scene to the next.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub key: String,
    /// The origin of the shapes.
    pub at: Point,
    pub motion: Motion,
    /// What the item stands for, as `data-` attributes.
    pub facts: Vec<(&'static str, String)>,
    pub hint: Option<String>,
    pub shapes: Vec<Shape>,
}

/// Times are in beats, which the page scales to the playback speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Motion {
    Still,
    /// Eases to each new place and shape.
    Glide,
    /// Fades in on its way from this offset, after a delay.
    Enter(Point, f64),
    /// Comes from this offset in full view, after a delay.
    Slide(Point, f64),
    /// Fades out on its way from this offset, after a delay.
    Leave(Point, f64),
    /// Folds flat.
    Fold,
    /// Shows for one beat, after a delay.
    Flash(f64),
}

impl Scene {
    /// With the items of another scene, whose corner comes to stand here.
    pub fn with(mut self, other: Self, corner: Point) -> Self {
        self.items
            .extend(other.items.into_iter().map(|item| Item { at: item.at + corner, ..item }));
        self
    }
}

impl Item {
    pub fn new(key: impl Into<String>, at: Point, shapes: Vec<Shape>) -> Self {
        let (key, facts) = (key.into(), Vec::new());
        Self { key, at, motion: Motion::Still, facts, hint: None, shapes }
    }

    /// An item whose shapes are in the scene's own coordinates.
    pub fn fixed(key: impl Into<String>, shapes: Vec<Shape>) -> Self {
        Self::new(key, Point::default(), shapes)
    }

    pub fn moving(self, motion: Motion) -> Self {
        Self { motion, ..self }
    }

    /// With a text to show when it is pointed at.
    pub fn hinted(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// With one more `data-` attribute.
    pub fn fact(mut self, name: &'static str, value: impl ToString) -> Self {
        self.facts.push((name, value.to_string()));
        self
    }

    /// Whether it is a vertex of a drawing or a line, and not a region or a timetable's card.
    pub fn is_disc(&self) -> bool {
        self.key.starts_with("vertex ")
    }

    /// The value of one of its facts.
    pub fn known(&self, name: &str) -> Option<&str> {
        self.facts.iter().find(|fact| fact.0 == name).map(|fact| fact.1.as_str())
    }

    /// Without its text, for a motion that would carry that over other text.
    pub fn wordless(mut self) -> Self {
        self.shapes.retain(|shape| !matches!(shape.form, Form::Text(_)));
        self
    }

    pub fn faded(mut self, opacity: f64) -> Self {
        self.shapes.iter_mut().for_each(|shape| shape.opacity *= opacity);
        self
    }

    /// Whether it is still there when its motion ends, and so belongs in a still picture.
    pub fn lasts(&self) -> bool {
        !matches!(self.motion, Motion::Leave(..) | Motion::Fold | Motion::Flash(_))
    }
}
