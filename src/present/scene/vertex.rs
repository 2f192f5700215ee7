//! Vertices, as both drawings show them: each a disc with its name, its color and its list.

use super::{
    Ink, Item, LINE_HEIGHT, Paint, Room, SMALLEST_TEXT, Shape, fitted_label, grounded, text_width,
};
use crate::graph::plane::{Area, Point, point};
use crate::{Color, ColorSet, Graph, Vertex};

/// A smaller disc has no room for a digit.
const SMALLEST_WRITTEN_RADIUS: f64 = 7.5;
/// From a disc to the ring that marks it as selected.
const RING_GAP: f64 = 5.0;
const BADGE_RADIUS: f64 = 8.5;
/// How far a disc with its badge reaches under its center, at least.
const BADGE_REACH: f64 = 27.0;

/// A name that is cut to fewer characters than these, with its ellipsis, tells nothing.
const SHORTEST_CUT_NAME: usize = 4;

/// Draws the vertices and edges of one graph at one size.
pub struct Pen<'a> {
    pub graph: &'a Graph,
    pub paint: &'a Paint,
    pub radius: f64,
    /// If so, a color's number is on a badge. If not, it is in the disc, and the name beside that.
    pub has_names_inside: bool,
}

/// Where the names and lists go that are not in a disc.
#[derive(Clone, Copy)]
pub enum Captions {
    /// On whichever side is free.
    Around,
    /// In one of so many lines under the disc, and no wider than this.
    Under { lines: usize, width: f64 },
}

/// A vertex at its place in the view.
#[derive(Clone, Copy)]
pub struct Stand {
    pub vertex: Vertex,
    pub at: Point,
    pub is_selected: bool,
}

fn square(center: Point, radius: f64) -> Area {
    Area { center, size: point(2.0 * radius, 2.0 * radius) }
}

impl<'a> Pen<'a> {
    /// `spacing` is the usual distance from a vertex to the nearest other.
    pub fn new(graph: &'a Graph, paint: &'a Paint, radius: f64, spacing: f64) -> Self {
        let fits = |vertex| text_width(graph.label(vertex), SMALLEST_TEXT) <= 2.0 * radius - 3.0;
        let is_colored = graph.vertices().any(|vertex| paint.coat(vertex).is_some());
        let has_names_inside = radius >= SMALLEST_WRITTEN_RADIUS
            && (!is_colored || spacing >= 2.0 * radius + 8.0)
            && graph.vertices().all(fits);
        Self { graph, paint, radius, has_names_inside }
    }

    /// When room is short, what is in the discs comes first, then the badges, then the captions.
    pub fn vertices(&self, stands: &[Stand], captions: Captions, room: &mut Room) -> Vec<Item> {
        let set = |text| if let Captions::Around = captions { grounded(text) } else { vec![text] };
        let mut items: Vec<_> = stands.iter().map(|&stand| self.disc(stand, room)).collect();
        for (stand, item) in stands.iter().zip(&mut items) {
            let coat = self.paint.coat(stand.vertex).filter(|_| self.has_names_inside);
            item.shapes
                .extend(coat.into_iter().flat_map(|coat| self.badge(stand.at, coat.color, room)));
        }
        for (stand, item) in stands.iter().zip(&mut items) {
            if !self.has_names_inside {
                item.shapes.extend(self.name(*stand, captions, room).into_iter().flat_map(set));
            }
        }
        for (stand, item) in stands.iter().zip(&mut items) {
            let list = self.graph.list(stand.vertex);
            item.shapes.extend(
                list.and_then(|list| self.list(*stand, list, captions, room))
                    .into_iter()
                    .flat_map(set),
            );
        }
        items
    }

    fn disc(&self, Stand { vertex, at, is_selected }: Stand, room: &mut Room) -> Item {
        let (label, radius, center) = (self.graph.label(vertex), self.radius, Point::default());
        let coat = self.paint.coat(vertex);
        let solid = coat.filter(|coat| !coat.pale).map(|coat| coat.color);
        let in_bag = self.paint.bags.as_ref().is_some_and(|bags| bags.bag.contains(&vertex));
        let is_marked = self.paint.marked.contains(&vertex);
        let rim = match coat {
            Some(coat) => Ink::Color(coat.color),
            None if in_bag => Ink::Accent,
            None if is_marked => Ink::Danger,
            None => Ink::Line,
        };
        let disc = Shape::circle(center, radius);
        let fill = solid.map_or(Ink::Paper, Ink::Color);
        let mut shapes = vec![disc.clone().filled(fill).outlined(rim, (radius / 9.0).max(1.0))];
        shapes.extend((solid.is_none() && rim != Ink::Line).then(|| disc.filled(rim).faded(0.25)));
        room.obstruct(square(at, 0.85 * radius));
        let number = coat.map(|coat| coat.color.to_string());
        if let Some(text) = if self.has_names_inside { Some(label.to_owned()) } else { number } {
            let size = (0.5 * radius + 6.0).min(1.65 * radius / text_width(&text, 1.0));
            let ink = solid.map_or(Ink::Text, Ink::OnColor);
            let text = Shape::text(center, text, size.max(SMALLEST_TEXT), ink).bold();
            let is_placed = radius >= SMALLEST_WRITTEN_RADIUS && room.claim(at, &text);
            shapes.extend(self.counted(at, is_placed.then_some(text), room));
        }
        if is_selected {
            shapes.push(Shape::circle(center, radius + RING_GAP).outlined(Ink::Accent, 2.5));
        }
        let hint = coat.map_or(label.to_owned(), |coat| format!("{label}: color {}", coat.color));
        let mut item = Item::new(format!("vertex {label}"), at, shapes)
            .fact("data-vertex", label)
            .hinted(hint);
        item.facts.extend(is_marked.then(|| ("data-critical", true.to_string())));
        item.facts.extend(is_selected.then(|| ("data-selected", true.to_string())));
        item.facts.extend(coat.map(|coat| ("data-color", coat.color.to_string())));
        item
    }

    /// Counts what found no place, unless its vertex is out of view.
    fn counted<T>(&self, at: Point, placed: Option<T>, room: &mut Room) -> Option<T> {
        room.left_out += usize::from(placed.is_none() && room.holds(square(at, 0.0)));
        placed
    }

    fn badge(&self, at: Point, color: Color, room: &mut Room) -> Vec<Shape> {
        let reach = 0.72 * self.radius + 3.0;
        let low =
            point(0.8 * self.radius, (0.3 * self.radius + 12.5).max(BADGE_REACH - BADGE_RADIUS));
        let corners =
            [point(reach, reach), low, point(low.x, -low.y), point(-low.x, low.y), low * -1.0];
        let corner =
            corners.into_iter().find(|&corner| room.claim_area(square(at + corner, BADGE_RADIUS)));
        let Some(corner) = self.counted(at, corner, room) else { return Vec::new() };
        let [disc, number] = Shape::chip(corner, BADGE_RADIUS + 0.75, color);
        vec![disc.outlined(Ink::Paper, 1.5), number]
    }

    fn name(&self, stand: Stand, captions: Captions, room: &mut Room) -> Option<Shape> {
        let widths = match captions {
            Captions::Around => vec![260.0, 130.0, 80.0, 56.0],
            Captions::Under { width, .. } => vec![width, width / 2.0],
        };
        let texts = widths
            .into_iter()
            .map(|width| fitted_label(self.graph, stand.vertex, SMALLEST_TEXT, width));
        let is_telling = |text: &String| {
            text == self.graph.label(stand.vertex) || text.chars().count() >= SHORTEST_CUT_NAME
        };
        self.caption(stand, texts.filter(is_telling), captions, room)
    }

    /// A list is never cut short, which would look like a shorter list.
    fn list(
        &self,
        stand: Stand,
        list: ColorSet,
        captions: Captions,
        room: &mut Room,
    ) -> Option<Shape> {
        let colors: Vec<_> = list.iter().collect();
        let runs = colors.chunk_by(|one, next| one + 1 == *next).map(|run| match *run {
            [first, _, .., last] => format!("{first}–{last}"),
            _ => run.iter().map(Color::to_string).collect::<Vec<_>>().join(","),
        });
        let whole = format!("{{{}}}", runs.collect::<Vec<_>>().join(","));
        let fits = |text: &String| match captions {
            Captions::Around => true,
            Captions::Under { width, .. } => text_width(text, SMALLEST_TEXT) <= width,
        };
        self.caption(stand, [whole, "{…}".to_owned()].into_iter().filter(fits), captions, room)
    }

    /// The first of the texts that has a place.
    fn caption(
        &self,
        Stand { at, is_selected, .. }: Stand,
        mut texts: impl Iterator<Item = String>,
        captions: Captions,
        room: &mut Room,
    ) -> Option<Shape> {
        let radius = self.radius + if is_selected { RING_GAP + 1.0 } else { 0.0 };
        let half = LINE_HEIGHT / 2.0;
        let under = self.reach() + half;
        let placed = texts.find_map(|text| {
            let width = text_width(&text, SMALLEST_TEXT);
            let places: Vec<_> = match captions {
                Captions::Under { lines, .. } => {
                    let is_in_view = room.holds(square(at, 0.0));
                    let x = if is_in_view { room.inside(at.x, width) - at.x } else { 0.0 };
                    (0..lines).map(|line| point(x, under + LINE_HEIGHT * line as f64)).collect()
                }
                Captions::Around => {
                    let (near, aside) = (radius + half + 1.0, radius + 4.0 + width / 2.0);
                    let (x, y) = (0.5 * radius + width / 2.0, near - 0.1 * radius);
                    let sides = [(0.0, near), (0.0, -near), (aside, 0.0), (-aside, 0.0)];
                    let corners = [(x, y), (-x, y), (x, -y), (-x, -y)];
                    let lower = [(0.0, under), (0.0, near + LINE_HEIGHT)];
                    let places = sides.into_iter().chain(corners).chain(lower);
                    places.map(|(x, y)| point(x, y)).collect()
                }
            };
            let set = |place| Shape::text(place, &text, SMALLEST_TEXT, Ink::Text);
            room.best_clear(at, places.into_iter().map(set))
        });
        self.counted(at, placed, room)
    }

    /// How far under its center a vertex reaches.
    pub fn reach(&self) -> f64 {
        if self.has_names_inside { (self.radius + 7.0).max(BADGE_REACH) } else { self.radius + 2.0 }
    }
}
