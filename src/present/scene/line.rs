//! The linear layout as an arc diagram, with the cut, and the table sizes under its gaps.

use super::overview::overview;
use super::sizes::{self, SizeBars};
use super::vertex::{Captions, Pen, Stand};
use super::{
    Ink, Item, LINE_HEIGHT, Motion, Paint, Room, SMALLEST_TEXT, Scene, Segment, Shape, text_width,
};
use crate::graph::plane::{Point, point};
use crate::graph::words::count;
use crate::present::story::Run;
use crate::{Problem, Vertex};

pub use super::ruler::Ruler;

const PILL_HEIGHT: f64 = 26.0;
/// However tight the line, a name may be this wide. Then fewer vertices get theirs.
const NARROWEST_CAPTION: f64 = 56.0;

/// Such as "3 edges cross".
pub fn edges_cross(crossing: usize, edge: &str) -> String {
    match crossing {
        0 => format!("no {edge} crosses"),
        1 => format!("1 {edge} crosses"),
        _ => format!("{} cross", count(crossing, edge)),
    }
}

/// What the arc diagram is made from.
pub struct LineView<'a> {
    pub problem: &'a Problem,
    /// The run whose sizes and cut are drawn, if any. It may be of the order before a drag.
    pub run: Option<&'a Run>,
    pub ruler: Ruler,
    pub cut: usize,
    pub paint: &'a Paint,
    /// A vertex in the hand, and its x.
    pub held: Option<(Vertex, f64)>,
    pub selected: Option<Vertex>,
}

impl LineView<'_> {
    pub fn scene(&self) -> Scene {
        let size = self.ruler.size;
        let items = match self.ruler.is_squeezed() {
            true => Room::with_note(size, "Some labels hidden", |room| self.items(room)),
            false => self.items(&mut Room::new(size)),
        };
        Scene { size, items }
    }

    fn items(&self, room: &mut Room) -> Vec<Item> {
        let (layout, ruler) = (self.problem.layout(), &self.ruler);
        let pen = Pen::new(layout.graph(), self.paint, ruler.radius, ruler.slot);
        let cut_sizes: Vec<usize> = [0].into_iter().chain(layout.cut_sizes()).collect();
        let lines = self.caption_lines(&pen);
        // The cut's line and its shade end above the names.
        let below = if lines > 0 { pen.reach() - 1.0 } else { ruler.radius + 17.0 };
        let foot = (ruler.baseline + below).min(ruler.floor);

        let mut items = Vec::from_iter(self.run.map(|_| self.shade(foot)));
        items.extend(self.arcs(&pen));
        let crossing = cut_sizes[self.cut];
        items.extend(self.run.iter().flat_map(|_| self.cut_marker(crossing, foot, room)));
        if !ruler.has_vertices() {
            room.left_out += layout.order().len();
            return items;
        }

        let mut vertices = layout.order()[ruler.visible_places()].to_vec();
        let stand = |&vertex: &Vertex| Stand {
            vertex,
            at: point(self.x(vertex), ruler.baseline),
            is_selected: self.selected == Some(vertex),
        };
        let width = (ruler.slot * lines.clamp(1, 2) as f64 - 4.0).max(NARROWEST_CAPTION);
        let captions = Captions::Under { lines, width };
        // The vertex in the hand is the first to get room for its name, and then those of the row.
        let is_in_row = |vertex| self.paint.coat(vertex).is_some_and(|coat| !coat.pale);
        let must_wait = |vertex| ruler.is_squeezed() && !is_in_row(vertex);
        vertices.sort_by_cached_key(|&vertex| (!self.is_held(vertex), must_wait(vertex)));
        let drawn = pen.vertices(&Vec::from_iter(vertices.iter().map(stand)), captions, room);
        let mut drawn: Vec<_> = vertices.into_iter().zip(drawn).collect();
        // In an order that a drag does not change, so that no element is moved and loses its glide.
        drawn.sort_by_cached_key(|&(vertex, _)| (self.is_held(vertex), vertex));

        if let Some(run) = self.run.filter(|_| ruler.has_bars) {
            let ceiling = ruler.baseline + pen.reach() + LINE_HEIGHT * lines as f64;
            let (problem, motion) = (self.problem, self.motion(self.held.is_some()));
            items.extend(sizes::bars(
                &SizeBars { problem, run, ruler: self.ruler, cut: self.cut, motion, ceiling },
                room,
            ));
        }
        if self.held.is_some() || self.selected.is_some() {
            let mut labels = self.cut_size_labels(&cut_sizes);
            room.thin(&mut labels);
            items.push(labels);
        }
        items.extend(drawn.into_iter().map(|(vertex, item)| {
            item.fact("data-place", layout.index_of(vertex))
                .moving(self.motion(self.is_held(vertex)))
        }));
        if ruler.has_overview() {
            items.push(overview(ruler, &cut_sizes, self.run.map(|_| self.cut)));
        }
        items
    }

    /// Names or lists that are wider than a vertex's place take turns on two lines.
    fn caption_lines(&self, pen: &Pen) -> usize {
        let (graph, ruler) = (pen.graph, &self.ruler);
        let lines =
            |width: Option<f64>| width.map_or(0, |width| 1 + usize::from(width > ruler.slot - 4.0));
        let names = graph
            .vertices()
            .filter(|_| !pen.has_names_inside)
            .map(|vertex| text_width(graph.label(vertex), SMALLEST_TEXT));
        let lists = graph
            .vertices()
            .filter_map(|vertex| graph.list(vertex))
            .map(|list| 8.0 + 13.0 * list.len() as f64);
        let wanted = lines(names.reduce(f64::max)) + lines(lists.reduce(f64::max));
        let for_bars = if ruler.has_bars { 46.0 } else { 0.0 };
        wanted.min(((ruler.floor - for_bars - ruler.baseline - pen.reach()) / LINE_HEIGHT) as usize)
    }

    /// The number of crossing edges, in each gap that has room for it.
    fn cut_size_labels(&self, cut_sizes: &[usize]) -> Item {
        let ruler = &self.ruler;
        let mut shapes = Vec::new();
        for gap in ruler.visible_places().filter(|&gap| gap > 0 && gap != self.cut) {
            let text = cut_sizes[gap].to_string();
            if ruler.slot - 2.0 * ruler.radius > text_width(&text, 13.0) + 2.0 {
                let at = point(ruler.gap_x(gap), ruler.baseline);
                shapes.push(Shape::text(at, text, 13.0, Ink::Accent).bold());
            }
        }
        Item::fixed("cut sizes", shapes).hinted("edges across this gap")
    }

    fn is_held(&self, vertex: Vertex) -> bool {
        self.held.is_some_and(|(held, _)| held == vertex)
    }

    /// A scrolled line must not lag behind its scrollbar, nor a held vertex behind the hand.
    /// In a drag the arcs and bars do not glide either: so many transitions would drop frames.
    fn motion(&self, held: bool) -> Motion {
        if held || self.ruler.length() > self.ruler.size.x + 0.5 {
            Motion::Still
        } else {
            Motion::Glide
        }
    }

    fn x(&self, vertex: Vertex) -> f64 {
        match self.held {
            Some((held, x)) if held == vertex => x,
            _ => self.ruler.place_x(self.problem.layout().index_of(vertex)),
        }
    }

    fn shade(&self, foot: f64) -> Item {
        let ruler = &self.ruler;
        let corner = point(ruler.gap_x(0).max(-20.0), PILL_HEIGHT / 2.0);
        let end = point(ruler.gap_x(self.cut).min(ruler.size.x + 20.0), foot);
        let shade = Shape::rounded_box(corner, end - corner, 8.0).filled(Ink::Wash);
        Item::fixed("shade", vec![shade]).moving(self.motion(false))
    }

    fn arcs(&self, pen: &Pen) -> Vec<Item> {
        let (layout, ruler) = (self.problem.layout(), &self.ruler);
        let places = |(from, to): (Vertex, Vertex)| {
            let (from, to) = (layout.index_of(from), layout.index_of(to));
            (from.min(to), from.max(to))
        };
        let longest = layout.graph().edges().map(places).map(|(from, to)| to - from).max();
        let longest = longest.unwrap_or(0).max(2) as f64 * ruler.slot;
        let visible = ruler.visible_places();
        let tallest = ruler.baseline - if self.run.is_some() { PILL_HEIGHT + 6.0 } else { 4.0 };
        let arcs = layout.graph().edges().filter_map(|(from, to)| {
            let (first, last) = places((from, to));
            let left = self.x(from).min(self.x(to));
            let width = (self.x(from) - self.x(to)).abs();
            let height = (tallest * (width / longest).min(1.0).powf(0.7))
                .max(ruler.radius + 12.0)
                .min(0.5 * width + ruler.radius);
            let arch = Segment::Arch { from: point(left, ruler.baseline), width, height };
            let style =
                pen.style(from, to, self.run.is_some() && first < self.cut && self.cut <= last);
            (first < visible.end && last >= visible.start).then_some((from, to, arch, style))
        });
        let motion = self.motion(self.held.is_some());
        pen.edges(arcs.collect(), ruler.size).into_iter().map(|item| item.moving(motion)).collect()
    }

    fn cut_marker(&self, crossing: usize, foot: f64, room: &mut Room) -> Vec<Item> {
        let (ruler, x) = (&self.ruler, self.ruler.gap_x(self.cut));
        let label = edges_cross(crossing, "edge");
        let width = text_width(&label, 13.5) + 24.0;
        if !(0.0..=ruler.size.x).contains(&x) {
            return Vec::new();
        }
        let middle = point(x.min(ruler.size.x - width / 2.0).max(width / 2.0), PILL_HEIGHT / 2.0);
        let size = point(width, PILL_HEIGHT);
        let line = Shape::line(point(0.0, PILL_HEIGHT), point(0.0, foot), Ink::Accent, 2.0);
        // An item of its own, so that the words stay in the pill while it glides.
        let pill = vec![
            Shape::rounded_box(size * -0.5, size, PILL_HEIGHT / 2.0).filled(Ink::Accent),
            Shape::text(Point::default(), label, 13.5, Ink::Paper).bold(),
        ];
        let mut pill = Item::new("cut", middle, pill).fact("data-cut", self.cut);
        room.thin(&mut pill);
        [Item::new("cut line", point(x, 0.0), vec![line.dashed()]), pill]
            .map(|item| item.moving(self.motion(false)))
            .into()
    }
}
