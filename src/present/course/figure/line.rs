//! Vertices, and a line of them with its cut.

use super::{BODY, Figure, LARGE, MIDDLE, SIZE, area};
use crate::graph::plane::{Point, point};
use crate::present::scene::{Ink, Item, Motion, Segment, Shape};
use crate::{Color, Layout, Vertex};

const RADIUS: f64 = 17.0;

/// A vertex as a figure shows it. Its number is its color, just as in a row of the table.
#[derive(Clone, Copy, Default)]
pub struct Disc {
    /// 0 for none.
    pub color: Color,
    pub is_pale: bool,
    /// The knob that a press turns on to the next of this many colors.
    pub knob: Option<(usize, Color)>,
}

impl Disc {
    pub fn colored(color: Color) -> Self {
        Self { color, ..Self::default() }
    }

    pub fn pressable(knobs: &[u8], knob: usize, colors: Color) -> Self {
        Self { knob: Some((knob, colors)), ..Self::colored(knobs[knob]) }
    }
}

/// Vertices in a line, with the edges as arcs above them and their names below.
pub struct Arcs<'a> {
    pub layout: &'a Layout,
    pub cut: Option<usize>,
    /// By vertex. Those that it leaves out are blank.
    pub discs: &'a [Disc],
    pub baseline: f64,
}

impl Arcs<'_> {
    fn slot(&self) -> f64 {
        ((SIZE.x - 12.0) / self.layout.order().len() as f64).min(100.0)
    }

    pub fn gap_x(&self, gap: usize) -> f64 {
        MIDDLE + (gap as f64 - self.layout.order().len() as f64 / 2.0) * self.slot()
    }

    pub fn x(&self, vertex: Vertex) -> f64 {
        self.gap_x(self.layout.index_of(vertex)) + self.slot() / 2.0
    }

    fn disc(&self, vertex: Vertex) -> Disc {
        self.discs.get(vertex).copied().unwrap_or_default()
    }

    fn arc(&self, (from, to): (Vertex, Vertex)) -> Item {
        let span = |(from, to)| (self.x(from) - self.x(to)).abs();
        let longest = self.layout.graph().edges().map(span).fold(0.0, f64::max);
        let width = span((from, to));
        let height = ((self.baseline - 12.0) * (width / longest).powf(0.6)).max(RADIUS + 12.0);
        let start = point(self.x(from).min(self.x(to)), self.baseline);
        let arch = vec![Segment::Arch { from: start, width, height: height.min(0.8 * width) }];
        let is_left = |vertex| self.cut.is_some_and(|cut| self.layout.index_of(vertex) < cut);
        let crosses = is_left(from) != is_left(to);
        let clashes = self.disc(from).color > 0 && self.disc(from).color == self.disc(to).color;
        let shape = match (clashes, crosses) {
            (true, _) => Shape::path(arch, Ink::Danger, 3.0).dashed(),
            (_, true) => Shape::path(arch, Ink::Accent, 2.8),
            _ => Shape::path(arch, Ink::Line, 1.5),
        };
        let graph = self.layout.graph();
        let name = format!("{} {}", graph.label(from), graph.label(to));
        let item = Item::fixed(format!("edge {name}"), vec![shape]).moving(Motion::Glide);
        item.fact("data-edge", name).fact("data-crossing", crosses)
    }
}

impl Figure {
    pub fn arcs(&mut self, arcs: &Arcs) {
        let graph = arcs.layout.graph();
        if let Some(cut) = arcs.cut {
            self.cut(point(arcs.gap_x(0), 4.0), point(arcs.gap_x(cut), arcs.baseline + 48.0), cut);
        }
        graph.edges().for_each(|edge| self.add(arcs.arc(edge)));
        for vertex in graph.vertices() {
            let (at, name) = (point(arcs.x(vertex), arcs.baseline), graph.label(vertex));
            self.vertex(at, name, arcs.disc(vertex));
            self.write(at + point(0.0, 34.0), &format!("${name}$"), BODY);
        }
    }

    /// Shades the left side, between these corners.
    pub fn cut(&mut self, corner: Point, foot: Point, after: usize) {
        let shapes = vec![
            Shape::rounded_box(corner, foot - corner, 7.0).filled(Ink::Wash),
            Shape::line(point(foot.x, corner.y), foot, Ink::Accent, 2.0).dashed(),
        ];
        self.add(Item::fixed("cut", shapes).fact("data-cut", after).moving(Motion::Glide));
    }

    pub fn vertex(&mut self, at: Point, name: &str, disc: Disc) {
        let (center, color) = (Point::default(), disc.color);
        let rim = if color > 0 { Ink::Color(color) } else { Ink::Line };
        let mut shapes = vec![Shape::circle(center, RADIUS).filled(Ink::Paper).outlined(rim, 1.5)];
        if color > 0 && disc.is_pale {
            shapes.push(Shape::circle(center, RADIUS).filled(rim).faded(0.2));
            shapes.push(Shape::text(center, color, LARGE.size, Ink::Muted));
        } else if color > 0 {
            shapes.extend(Shape::chip(center, RADIUS, color));
        }
        if let Some((knob, colors)) = disc.knob {
            self.draw_control(Shape::circle(at, RADIUS + 4.5).outlined(Ink::Accent, 1.2).dashed());
            let label = format!("Recolor {name}, now {color}");
            self.press(area(at.x, at.y, 52.0, 52.0), label, vec![(knob, color % colors + 1)]);
        }
        let item = Item::new(format!("vertex {name}"), at, shapes);
        self.add(item.fact("data-vertex", name).fact("data-color", color));
    }

    /// A straight edge, which is marked if it clashes.
    pub fn edge(&mut self, from: Point, to: Point, clashes: bool) {
        self.draw(match clashes {
            true => Shape::line(from, to, Ink::Danger, 3.5).dashed(),
            false => Shape::line(from, to, Ink::Line, 2.0),
        });
    }
}
