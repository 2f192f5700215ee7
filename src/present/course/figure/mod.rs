//! A lesson's picture, and the places in it that can be pressed or pointed at.
//!
//! Every figure is drawn at one size and scaled as a whole. No text in it is under 16 units, which
//! is still 12 px on a phone.

mod line;
mod plot;
mod table;

pub use line::{Arcs, Disc};
pub use plot::{Bar, Curve};
pub use table::{Cell, Column, Row};

use crate::graph::plane::{Area, Point, point};
use crate::present::scene::prose::Line;
use crate::present::scene::{Anchor, Ink, Item, Scene, Shape};
use crate::present::story::Sentence;

pub const SIZE: Point = point(480.0, 440.0);
pub const MIDDLE: f64 = SIZE.x / 2.0;
const CONTROL: &str = "data-control";

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub scene: Scene,
    pub spots: Vec<Spot>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    pub area: Area,
    /// What a screen reader calls it.
    pub label: String,
    pub effect: Effect,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// Gives these knobs these values.
    Turn(Vec<(usize, u8)>),
    /// Shows how the number here comes about.
    Explain(Sentence),
}

/// How a line of text is set.
#[derive(Clone, Copy)]
pub struct Style {
    size: f64,
    ink: Ink,
    anchor: Anchor,
}

pub const NOTE: Style = Style { size: 16.0, ink: Ink::Muted, anchor: Anchor::Middle };
pub const BODY: Style = Style { size: 17.0, ink: Ink::Text, ..NOTE };
/// Large enough for an exponent to be read.
pub const LARGE: Style = Style { size: 21.5, ..BODY };

impl Style {
    pub fn inked(self, ink: Ink) -> Self {
        Self { ink, ..self }
    }

    pub fn start(self) -> Self {
        Self { anchor: Anchor::Start, ..self }
    }

    pub fn end(self) -> Self {
        Self { anchor: Anchor::End, ..self }
    }

    /// `text` is marked up as for [`Sentence::marked_up`].
    fn shapes(self, at: Point, text: &str) -> Vec<Shape> {
        Line::new(&Sentence::marked_up(text)).shapes(at, self.size, self.ink, self.anchor)
    }
}

/// The ink of what holds, or of what fails.
pub fn verdict_ink(holds: bool) -> Ink {
    if holds { Ink::Good } else { Ink::Danger }
}

impl Default for Figure {
    fn default() -> Self {
        Self { scene: Scene { size: SIZE, items: Vec::new() }, spots: Vec::new() }
    }
}

impl Figure {
    pub fn add(&mut self, item: Item) {
        self.scene.items.push(item);
    }

    /// An item for these shapes, with a key that no other has.
    fn part(&self, shapes: Vec<Shape>) -> Item {
        Item::fixed(format!("part {}", self.scene.items.len()), shapes)
    }

    /// Its words and its rows, for a screen reader.
    pub fn description(&self) -> String {
        let facts = self.scene.items.iter().flat_map(|item| &item.facts);
        let spoken =
            facts.filter(|(name, _)| ["data-says", "data-row", "data-cells"].contains(name));
        spoken.map(|(_, text)| text.as_str()).collect::<Vec<_>>().join("; ")
    }

    pub fn draw(&mut self, shape: Shape) {
        self.add(self.part(vec![shape]));
    }

    /// A shape that only invites a press.
    fn draw_control(&mut self, shape: Shape) {
        self.add(self.part(vec![shape]).fact(CONTROL, true));
    }

    /// The picture without its controls, for where nothing can be pressed.
    pub fn still(mut self) -> Scene {
        self.scene.items.retain(|item| item.known(CONTROL).is_none());
        self.scene
    }

    pub fn write(&mut self, at: Point, text: &str, style: Style) {
        let said = Sentence::marked_up(text);
        self.add(self.part(style.shapes(at, text)).fact("data-says", said));
    }

    /// Text in the middle of a tinted box.
    pub fn plaque(&mut self, area: Area, text: &str, style: Style, tint: Ink) {
        self.draw(Shape::rounded_box(area.center - area.size * 0.5, area.size, 7.0).filled(tint));
        self.write(area.center, text, style);
    }

    /// The line at the foot, which says what the picture shows.
    pub fn conclude(&mut self, text: &str) {
        self.write(point(MIDDLE, SIZE.y - 16.0), text, BODY);
    }

    /// A button that says what it does.
    pub fn button(&mut self, area: Area, text: &str, changes: Vec<(usize, u8)>) {
        self.switch(area, text, changes);
        let words = self.scene.items.pop().map(|words| words.fact(CONTROL, true));
        self.scene.items.extend(words);
    }

    /// A button that says how its knob stands.
    pub fn switch(&mut self, area: Area, text: &str, changes: Vec<(usize, u8)>) {
        let frame = Shape::rounded_box(area.center - area.size * 0.5, area.size, area.size.y / 2.0);
        self.draw_control(frame.filled(Ink::Paper).outlined(Ink::Accent, 1.5));
        self.write(area.center, text, BODY.inked(Ink::Accent));
        self.press(area, Sentence::marked_up(text).to_string(), changes);
    }

    pub fn press(&mut self, area: Area, label: String, changes: Vec<(usize, u8)>) {
        self.spots.push(Spot { area, label, effect: Effect::Turn(changes) });
    }

    pub fn explain(&mut self, area: Area, working: &str) {
        let working = Sentence::marked_up(working);
        self.spots.push(Spot {
            area,
            label: working.to_string(),
            effect: Effect::Explain(working),
        });
    }
}

pub const fn area(x: f64, y: f64, width: f64, height: f64) -> Area {
    Area { center: point(x, y), size: point(width, height) }
}
