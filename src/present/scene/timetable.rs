//! A coloring as a timetable: a column for each slot, with the names of what is in it.

use super::classes::classes;
use super::{Anchor, Ink, Item, Scene, Shape, fitted, fitted_label, text_width};
use crate::graph::plane::{Point, point};
use crate::graph::words::count;
use crate::present::document::Document;
use crate::{Color, Vertex};
use std::collections::BTreeMap;

const FONT: f64 = 14.0;
const GAP: f64 = 8.0;
const HEADER: f64 = 32.0;
const NARROWEST: f64 = 92.0;
const WIDEST: f64 = 240.0;
/// From one card to the next: the least, and the most where there is room.
const ROWS: [f64; 2] = [24.0, 44.0];

pub struct TimetableView<'a> {
    document: &'a Document,
    slots: BTreeMap<u32, Vec<Vertex>>,
    /// How many slots stand side by side. Further ones go into further bands.
    columns: usize,
    pitch: f64,
    scale: f64,
}

impl<'a> TimetableView<'a> {
    /// A timetable that leaves much room free is drawn larger.
    pub fn new(document: &'a Document, coloring: &[u32], room: Point) -> Self {
        let at_scale = |scale| Self::at_scale(document, coloring, room.x, scale);
        let is_roomy =
            |view: &Self| view.depths().len() == 1 && 1.5 * view.scale * view.height() < room.y;
        [1.7, 1.35].into_iter().map(at_scale).find(is_roomy).unwrap_or_else(|| at_scale(1.0))
    }

    fn at_scale(document: &'a Document, coloring: &[u32], width: f64, scale: f64) -> Self {
        let (graph, slots) = (document.graph(), classes(coloring));
        let names = graph.vertices().map(|vertex| text_width(graph.label(vertex), FONT) + 24.0);
        let titles = slots.keys().map(|&slot| text_width(&document.slot_name(slot), FONT) + 44.0);
        let wanted = scale * names.chain(titles).fold(NARROWEST, f64::max).min(WIDEST);
        let bands = slots.len().div_ceil(((width / wanted) as usize).max(1)).max(1);
        let columns = slots.len().div_ceil(bands).max(1);
        let pitch = (width / columns as f64).min(scale * WIDEST + 2.0 * GAP);
        Self { document, slots, columns, pitch, scale }
    }

    fn font(&self) -> f64 {
        FONT * self.scale
    }

    fn header(&self) -> f64 {
        HEADER * self.scale
    }

    /// The most cards that a column of each band has.
    fn depths(&self) -> Vec<usize> {
        let sizes = Vec::from_iter(self.slots.values().map(Vec::len));
        sizes.chunks(self.columns).map(|band| band.iter().copied().max().unwrap_or(0)).collect()
    }

    /// The least in which nothing is left out.
    pub fn height(&self) -> f64 {
        self.height_of(&self.depths())
    }

    fn height_of(&self, depths: &[usize]) -> f64 {
        depths.iter().map(|&depth| self.header() + 2.0 * GAP + ROWS[0] * depth as f64).sum()
    }

    /// How many cards fit side by side in a column, with their whole names.
    fn most_abreast(&self) -> usize {
        let graph = self.document.graph();
        let widths = graph.vertices().map(|vertex| text_width(graph.label(vertex), self.font()));
        (((self.pitch - GAP - 5.0) / (widths.fold(0.0, f64::max) + 12.0)) as usize).max(1)
    }

    /// All that clashes with `pointed` stands out.
    pub fn scene(&self, size: Point, pointed: Option<Vertex>) -> Scene {
        let abreast = if self.height() <= size.y + 0.01 { 1 } else { self.most_abreast() };
        let card_pitch = (self.pitch - GAP - 5.0) / abreast as f64;
        let mut depths = Vec::from_iter(self.depths().iter().map(|cards| cards.div_ceil(abreast)));
        let is_whole = self.height_of(&depths) <= size.y + 0.01;
        let room = size.y - if is_whole { 0.0 } else { ROWS[0] };
        depths.truncate((room / (self.header() + 2.0 * GAP + ROWS[0])) as usize);
        let for_cards = room - depths.len() as f64 * (self.header() + 2.0 * GAP);
        if !is_whole {
            let most = (for_cards / ROWS[0]) as usize / depths.len().max(1);
            depths.iter_mut().for_each(|depth| *depth = most.min(*depth));
        }
        let row =
            (for_cards / depths.iter().sum::<usize>() as f64).clamp(ROWS[0], ROWS[1] * self.scale);

        let left = (size.x - self.pitch * self.columns as f64 + GAP) / 2.0;
        let (mut items, mut top, mut shown) = (Vec::new(), GAP, 0);
        for (band, depth) in Vec::from_iter(&self.slots).chunks(self.columns).zip(depths) {
            let height = self.header() + row * depth as f64 + GAP / 2.0;
            for (column, &(&slot, members)) in band.iter().enumerate() {
                let corner = point(left + self.pitch * column as f64, top);
                items.push(self.column(slot, corner, height));
                for (place, &vertex) in members.iter().take(depth * abreast).enumerate() {
                    let (across, down) = ((place % abreast) as f64, (place / abreast) as f64);
                    let at =
                        corner + point(4.0 + card_pitch * across, self.header() + 3.0 + row * down);
                    let card = self.card(vertex, at, point(card_pitch - 3.0, row - 3.0), pointed);
                    items.push(card.fact("data-color", slot));
                    shown += 1;
                }
            }
            top += height + 1.5 * GAP;
        }
        let left_out = self.slots.values().map(Vec::len).sum::<usize>() - shown;
        if left_out > 0 {
            let words = format!("{} left out", count(left_out, self.document.words().vertex));
            let note = Shape::text(
                point(size.x / 2.0, size.y - ROWS[0] / 2.0),
                words,
                self.font(),
                Ink::Muted,
            );
            items.push(Item::fixed("left out", vec![note]).fact("data-left-out", left_out));
        }
        Scene { size, items }
    }

    fn column(&self, slot: u32, corner: Point, height: f64) -> Item {
        let (width, color) = (self.pitch - GAP, slot as Color);
        let name = self.document.slot_name(slot);
        // A color always carries its number.
        let title = if self.document.has_named(slot) { format!("{slot} · {name}") } else { name };
        let title = fitted(&title, self.font(), width - 10.0);
        let shapes = vec![
            Shape::rounded_box(Point::default(), point(width, height), 8.0).filled(Ink::Page),
            Shape::rounded_box(Point::default(), point(width, self.header() - 2.0), 8.0)
                .filled(Ink::Color(color)),
            Shape::text(
                point(width / 2.0, self.header() / 2.0 - 1.0),
                title,
                self.font(),
                Ink::OnColor(color),
            )
            .bold(),
        ];
        Item::new(format!("slot {slot}"), corner, shapes).fact("data-slot", slot)
    }

    fn card(&self, vertex: Vertex, at: Point, size: Point, pointed: Option<Vertex>) -> Item {
        let (graph, Point { x: width, y: height }) = (self.document.graph(), size);
        let clashing = pointed.filter(|&pointed| graph.has_edge(pointed, vertex));
        let (fill, rim) = match clashing {
            Some(_) => (Ink::DangerWash, Ink::Danger),
            None if pointed == Some(vertex) => (Ink::Wash, Ink::Accent),
            None => (Ink::Paper, Ink::Rule),
        };
        let name = fitted_label(graph, vertex, self.font(), width - 7.0);
        let shapes = vec![
            Shape::rounded_box(Point::default(), point(width, height), 5.0)
                .filled(fill)
                .outlined(rim, 1.2),
            Shape::text(point(6.0, height / 2.0), name, self.font(), Ink::Text)
                .anchored(Anchor::Start),
        ];
        let item = Item::new(format!("card {vertex}"), at, shapes)
            .fact("data-vertex", graph.label(vertex));
        item.fact("data-clash", clashing.is_some()).hinted(graph.label(vertex))
    }
}
