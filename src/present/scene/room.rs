//! Gives each text a place where it meets no other. What finds none is left out, and counted.

use super::lines::Lines;
use super::{Anchor, Form, Ink, Item, Scene, Segment, Shape, text_width};
use crate::graph::plane::{Area, Point, point};
use crate::present::label::{label_within, start_within};
use crate::{Graph, Vertex};
use std::collections::HashMap;

/// No text of a scene is smaller. When space is short, a scene shows less instead.
pub const SMALLEST_TEXT: f64 = 13.0;
/// From one line of such text to the next.
pub const LINE_HEIGHT: f64 = 16.0;
/// Between two texts side by side.
const GAP: f64 = 3.0;
const BUCKET: f64 = 48.0;

/// Areas, sorted into a coarse grid so that a dense drawing is still quick.
#[derive(Clone, Default)]
struct Taken(HashMap<(i32, i32), Vec<Area>>);

fn buckets(area: Area) -> impl Iterator<Item = (i32, i32)> {
    let range = |center: f64, size: f64| {
        let [first, last] =
            [-0.5, 0.5].map(|side| ((center + side * (size + GAP)) / BUCKET).floor() as i32);
        first..=last
    };
    let rows = range(area.center.y, area.size.y);
    range(area.center.x, area.size.x)
        .flat_map(move |column| rows.clone().map(move |row| (column, row)))
}

impl Taken {
    fn add(&mut self, area: Area) {
        buckets(area).for_each(|bucket| self.0.entry(bucket).or_default().push(area));
    }

    fn meets(&self, area: Area) -> bool {
        buckets(area).filter_map(|bucket| self.0.get(&bucket)).flatten().any(|other| {
            let (apart, reach) = (area.center - other.center, (area.size + other.size) * 0.5);
            apart.x.abs() < reach.x + GAP && apart.y.abs() < reach.y
        })
    }
}

/// The free space of one scene.
#[derive(Clone)]
pub struct Room {
    size: Point,
    texts: Taken,
    obstacles: Taken,
    lines: Lines,
    /// How many things were in view, and found no place.
    pub left_out: usize,
}

fn area_of(origin: Point, shape: &Shape) -> Option<Area> {
    let Form::Text(text) = &shape.form else { return None };
    let area = text.area();
    Some(Area { center: origin + area.center, ..area })
}

impl Room {
    pub fn new(size: Point) -> Self {
        let (texts, obstacles) = Default::default();
        Self { size, texts, obstacles, lines: Lines::default(), left_out: 0 }
    }

    /// Lines that [`Self::best_clear`] keeps off as far as it can.
    pub fn avoid(&mut self, ways: &[Segment]) {
        self.lines = Lines::new(ways, self.size);
    }

    /// The x nearest to this one at which a text of this width is all in view.
    pub fn inside(&self, x: f64, width: f64) -> f64 {
        x.min(self.size.x - width / 2.0 - 0.5).max(width / 2.0 + 0.5)
    }

    pub fn holds(&self, area: Area) -> bool {
        let (low, high) = (area.center - area.size * 0.5, area.center + area.size * 0.5);
        low.x >= 0.0 && low.y >= 0.0 && high.x <= self.size.x && high.y <= self.size.y
    }

    /// Something that [`Self::best_clear`] keeps off, such as a disc.
    pub fn obstruct(&mut self, area: Area) {
        self.obstacles.add(area);
    }

    /// Takes the area, unless it leaves the scene or meets a text.
    pub fn claim_area(&mut self, area: Area) -> bool {
        let is_free = self.holds(area) && !self.texts.meets(area);
        if is_free {
            self.texts.add(area);
        }
        is_free
    }

    /// The same for a shape of an item at `origin`. Only a text can fail.
    pub fn claim(&mut self, origin: Point, shape: &Shape) -> bool {
        area_of(origin, shape).is_none_or(|area| self.claim_area(area))
    }

    /// Of these texts that are clear of the obstacles too, claims the first that fewest lines cross.
    pub fn best_clear(
        &mut self,
        origin: Point,
        texts: impl IntoIterator<Item = Shape>,
    ) -> Option<Shape> {
        let crossed = |text: &Shape| area_of(origin, text).map(|area| self.lines.within(area));
        let clear = texts.into_iter().filter(|text| self.is_clear(origin, text));
        let text = clear.min_by_key(crossed)?;
        self.claim(origin, &text);
        Some(text)
    }

    /// Drops those of the item's texts that find no place.
    pub fn thin(&mut self, item: &mut Item) {
        item.shapes.retain(|shape| {
            let is_kept = self.claim(item.at, shape);
            let is_in_view = area_of(item.at, shape).is_some_and(|area| self.holds(area));
            self.left_out += usize::from(!is_kept && is_in_view);
            is_kept
        });
    }

    /// Draws with `draw`. If that leaves anything out, a note says so in a corner that is free. With
    /// none free, it draws again around the note, in a corner where only texts have to yield.
    pub fn with_note(size: Point, note: &str, draw: impl Fn(&mut Self) -> Vec<Item>) -> Vec<Item> {
        let mut room = Self::new(size);
        let mut items = draw(&mut room);
        if room.left_out == 0 {
            return items;
        }
        let mut placings = note_placings(note, size);
        let is_clear = |line: &Shape| room.is_clear(Point::default(), line);
        let free = placings.iter().position(|lines| lines.iter().all(is_clear));
        let is_off_obstacles = |line: &Shape| {
            area_of(Point::default(), line).is_some_and(|area| !room.obstacles.meets(area))
        };
        let yielding = || placings.iter().position(|lines| lines.iter().all(is_off_obstacles));
        let chosen = free.or_else(yielding).unwrap_or(0);
        let lines = placings.swap_remove(chosen);
        if free.is_none() {
            room = Self::new(size);
            for line in &lines {
                room.claim(Point::default(), line);
            }
            items = draw(&mut room);
        }
        let note = Item::fixed("left out", lines.into_iter().flat_map(grounded).collect());
        items.push(note.fact("data-left-out", room.left_out));
        items
    }

    fn is_clear(&self, origin: Point, text: &Shape) -> bool {
        area_of(origin, text).is_some_and(|area| {
            self.holds(area) && !self.texts.meets(area) && !self.obstacles.meets(area)
        })
    }
}

/// A note on one line, and then a word to a line, in each corner but that of the zoom buttons.
fn note_placings(note: &str, size: Point) -> Vec<Vec<Shape>> {
    const INSET: f64 = 4.0;
    let whole = fitted(note, SMALLEST_TEXT, size.x - 2.0 * INSET);
    let mut placings = Vec::new();
    for lines in [vec![whole.as_str()], note.split(' ').collect()] {
        let low = size.y - LINE_HEIGHT * lines.len() as f64;
        for (corner, anchor) in [
            (point(INSET, 0.0), Anchor::Start),
            (point(size.x - INSET, 0.0), Anchor::End),
            (point(INSET, low), Anchor::Start),
        ] {
            let line = |(index, &text): (usize, &&str)| {
                let at = corner + point(0.0, LINE_HEIGHT * (index as f64 + 0.5));
                Shape::text(at, text, SMALLEST_TEXT, Ink::Muted).anchored(anchor)
            };
            placings.push(lines.iter().enumerate().map(line).collect());
        }
    }
    placings
}

impl Scene {
    /// Without the texts that meet an earlier one or leave the scene. For the ticks of a scale and
    /// their like, where the others still tell the reader all.
    pub fn thinned(mut self) -> Self {
        let mut room = Room::new(self.size);
        self.items.iter_mut().filter(|item| item.lasts()).for_each(|item| room.thin(item));
        self
    }
}

/// A text on a patch of paper, so that the lines behind it do not strike it through.
pub fn grounded(text: Shape) -> Vec<Shape> {
    let Area { center, size } = area_of(Point::default(), &text).unwrap_or_default();
    vec![Shape::rounded_box(center - size * 0.5, size, 4.0).filled(Ink::Paper), text]
}

/// The text, or as much of it as fits in `width` with an ellipsis.
pub fn fitted(text: &str, size: f64, width: f64) -> String {
    if text_width(text, size) <= width {
        return text.to_owned();
    }
    let start = start_within(text, width - text_width("…", size), &|text| text_width(text, size));
    format!("{start}…")
}

/// As much of a vertex's label as fits in `width`.
pub fn fitted_label(graph: &Graph, vertex: Vertex, size: f64, width: f64) -> String {
    label_within(graph, vertex, width, &|text| text_width(text, size))
}

#[test]
fn in_a_full_scene_the_note_displaces_a_text_and_not_a_disc() {
    let size = point(200.0, 120.0);
    let disc = Area { center: point(30.0, 12.0), size: point(24.0, 24.0) };
    let items = Room::with_note(size, "Some labels hidden", |room| {
        room.obstruct(disc);
        room.claim_area(Area { center: size * 0.5, size });
        room.left_out += 1;
        Vec::new()
    });
    let mut written = Room::new(size);
    items.iter().flat_map(|item| &item.shapes).for_each(|shape| {
        written.claim(Point::default(), shape);
    });
    assert_eq!(items.len(), 1);
    assert!(written.claim_area(disc));
}
