//! A map as a map: filled regions, and the crossing edges as the borders of the done side.

use super::lens::Lens;
use super::{Form, Ink, Item, LINE_HEIGHT, Paint, Room, SMALLEST_TEXT, Segment, Shape, text_width};
use crate::graph::grouping::group_by_key;
use crate::graph::plane::{Area, Point, point};
use crate::graph::polygon::{clipped, thinned};
use crate::graph::setting::{Map, Region};
use crate::present::placement::MOST_DISCS;
use crate::{Layout, Vertex};

/// Points of an outline that are closer than this in the view are drawn as one.
const FINEST: f64 = 0.8;
/// Outlines reach this far past the view, so that no stroke shows along its edge.
const OVERHANG: f64 = 4.0;
/// A region with less room around its anchor cannot hold a digit.
const LEAST_ROOM: f64 = 4.5;
const PALE: f64 = 0.33;

pub struct MapView<'a> {
    pub map: &'a Map,
    pub layout: &'a Layout,
    pub lens: Lens,
    pub cut: usize,
    pub paint: &'a Paint,
    pub selected: Vec<Vertex>,
}

impl MapView<'_> {
    fn is_done(&self, vertex: Vertex) -> bool {
        self.layout.index_of(vertex) < self.cut
    }

    fn shown(&self) -> Vec<Vertex> {
        let is_in_view = |&vertex: &Vertex| {
            let [low, high] = self.map.regions[vertex].corners.map(|at| self.lens.to_view(at));
            self.lens.may_show(low, high)
        };
        self.layout.graph().vertices().filter(is_in_view).collect()
    }

    /// The regions and their borders, with no words.
    pub fn land(&self) -> Vec<Item> {
        let shown = self.shown();
        let is_crowded = shown.len() > MOST_DISCS;
        let area = |(ink, is_pale): (Ink, bool), outlines| {
            let shape = Shape::new(Form::Polygons(outlines)).filled(ink);
            let shape = shape.outlined(Ink::Paper, if is_crowded { 0.4 } else { 1.2 });
            shape.faded(if is_pale { PALE } else { 1.0 })
        };
        let mut items = Vec::new();
        if is_crowded {
            let by_fill = group_by_key(
                shown.iter().map(|&vertex| (self.fill(vertex), self.outlines(vertex))),
            );
            let areas = by_fill.into_iter().map(|(fill, outlines)| area(fill, outlines.concat()));
            items.push(Item::fixed("regions", areas.collect()).fact("data-regions", shown.len()));
        } else {
            let region = |&vertex: &Vertex| {
                self.region(vertex, area(self.fill(vertex), self.outlines(vertex)))
            };
            items.extend(shown.iter().map(region));
        }
        items.extend(self.borders(is_crowded));
        for &vertex in &self.selected {
            let outline = Shape::new(Form::Polygons(self.outlines(vertex)));
            let rims =
                vec![outline.clone().outlined(Ink::Paper, 6.0), outline.outlined(Ink::Text, 2.5)];
            items.push(Item::fixed(format!("selected {vertex}"), rims).fact("data-selected", true));
        }
        items
    }

    /// A region's ink, and whether that is pale.
    fn fill(&self, vertex: Vertex) -> (Ink, bool) {
        let is_in_bag = self.paint.bags.as_ref().is_some_and(|bags| bags.bag.contains(&vertex));
        let blobs = self.paint.blobs.as_ref();
        match self.paint.coat(vertex) {
            Some(coat) => (Ink::Color(coat.color), coat.pale),
            None if self.paint.marked.contains(&vertex) => (Ink::Danger, true),
            None if is_in_bag || blobs.is_some_and(|blobs| blobs.is_current(vertex)) => {
                (Ink::AccentSoft, false)
            }
            None if blobs.is_some_and(|blobs| blobs.part_of(vertex).is_some()) => {
                (Ink::AccentSoft, true)
            }
            None if self.is_done(vertex) => (Ink::AccentSoft, true),
            None => (Ink::Rule, false),
        }
    }

    fn region(&self, vertex: Vertex, shape: Shape) -> Item {
        let (label, coat) = (self.layout.graph().label(vertex), self.paint.coat(vertex));
        let hint = coat.map_or(label.to_owned(), |coat| format!("{label}: color {}", coat.color));
        let mut item = Item::fixed(format!("region {label}"), vec![shape]).hinted(hint);
        item.facts.push(("data-region", label.to_owned()));
        item.facts.extend(coat.map(|coat| ("data-color", coat.color.to_string())));
        item.facts.extend(
            self.paint.marked.contains(&vertex).then(|| ("data-critical", true.to_string())),
        );
        item
    }

    /// A region's rings in the view, cut off at its edges.
    fn outlines(&self, vertex: Vertex) -> Vec<Vec<Point>> {
        let (Region { rings, corners, .. }, lens) = (&self.map.regions[vertex], &self.lens);
        let is_whole = corners.iter().all(|&corner| lens.shows(corner, OVERHANG));
        let outline = |ring: &Vec<Point>| {
            let ring = thinned(ring.iter().map(|&at| lens.to_view(at)), FINEST);
            if is_whole { ring } else { within(&ring, lens.size) }
        };
        rings.iter().map(outline).filter(|ring| ring.len() > 2).collect()
    }

    /// Those that clash, that hold a reason together, or that the cut runs along.
    fn borders(&self, is_crowded: bool) -> Vec<Item> {
        let (marked, blobs) = (&self.paint.marked, self.paint.blobs.as_ref());
        let ink = |[one, other]: [Vertex; 2]| match self.is_done(one) != self.is_done(other) {
            _ if self.paint.clashes(one, other) => Some(Ink::Danger),
            _ if marked.contains(&one) && marked.contains(&other) => Some(Ink::Text),
            _ if blobs.is_some_and(|blobs| blobs.leads_out(one, other)) => Some(Ink::Accent),
            _ if blobs.is_some_and(|blobs| blobs.is_closing(one, other)) => Some(Ink::Text),
            _ if blobs.is_some_and(|blobs| blobs.part_of(one) != blobs.part_of(other)) => {
                Some(Ink::Line)
            }
            crosses => crosses.then_some(Ink::Accent),
        };
        let mut lines = Vec::new();
        for border in &self.map.borders {
            let Some(ink) = ink(border.between) else { continue };
            let line = thinned(border.line.iter().map(|&at| self.lens.to_view(at)), 2.0 * FINEST);
            let in_view = line.windows(2).filter(|side| self.lens.may_show(side[0], side[1]));
            lines.extend(in_view.map(|side| (ink, Segment::Line(side[0], side[1]))));
        }
        let usual = (self.lens.size.y / 110.0).clamp(2.0, 4.5);
        let item = |(ink, sides): (Ink, Vec<Segment>)| {
            let width =
                if is_crowded || matches!(ink, Ink::Text | Ink::Line) { 2.0 } else { usual };
            let shapes = vec![
                Shape::path(sides.clone(), Ink::Paper, width + 2.0),
                Shape::path(sides, ink, width),
            ];
            Item::fixed(format!("borders in {}", ink.name()), shapes)
                .fact("data-borders", ink.name())
        };
        group_by_key(lines).into_iter().map(item).collect()
    }

    /// Each color's number, and then the names, where they fit into their regions. Those that the picture
    /// is about come first, and get their names even if these reach out, where there is room.
    pub fn words(&self, room: &mut Room) -> Item {
        let graph = self.layout.graph();
        let is_subject = |vertex| {
            let is_in_row = (self.cut > 0 || self.paint.blobs.is_some())
                && self.paint.coat(vertex).is_some_and(|coat| !coat.pale);
            let is_few = is_in_row && self.cut < graph.vertex_count();
            is_few || self.paint.marked.contains(&vertex) || self.selected.contains(&vertex)
        };
        let inside = |vertex: Vertex| self.map.regions[vertex].room * self.lens.scale;
        let mut shown = self.shown();
        let all = shown.len();
        shown.retain(|&vertex| {
            is_subject(vertex) || (all <= MOST_DISCS && inside(vertex) >= LEAST_ROOM)
        });
        shown.sort_by_cached_key(|&vertex| (!is_subject(vertex), -inside(vertex) as i64));
        room.left_out += all - shown.len();

        let (mut shapes, mut reaching_out) = (Vec::new(), Vec::new());
        for vertex in shown {
            let (at, coat) =
                (self.lens.to_view(self.map.regions[vertex].anchor), self.paint.coat(vertex));
            let ink =
                coat.filter(|coat| !coat.pale).map_or(Ink::Text, |coat| Ink::OnColor(coat.color));
            let width = text_width(graph.label(vertex), SMALLEST_TEXT);
            // A region with room to spare gets larger type.
            let scale = (1.4 * inside(vertex) / width.max(3.0 * LINE_HEIGHT)).clamp(1.0, 1.6);
            let (font, half_line) = (scale * SMALLEST_TEXT, scale * LINE_HEIGHT / 2.0);
            let lines = 1.0 + f64::from(coat.is_some());
            let fits = width < 2.5 * inside(vertex) && lines * LINE_HEIGHT < 2.2 * inside(vertex);
            let (name_at, number_at) = match coat {
                Some(_) if fits => (at - point(0.0, half_line), at + point(0.0, half_line + 1.0)),
                Some(_) => (at - point(0.0, LINE_HEIGHT + 3.0), at),
                None => (at, at),
            };
            if let Some(coat) = coat {
                let [disc, _] = Shape::chip(number_at, 9.0 * scale, coat.color);
                let number = Shape::text(number_at, coat.color, font + 1.0, ink).bold();
                let is_given = graph.list(vertex).is_some();
                let needs_disc = is_given || inside(vertex) < 2.0 * LEAST_ROOM && !coat.pale;
                if room.claim(Point::default(), &number) {
                    shapes.extend(
                        needs_disc.then(|| if is_given { disc.outlined(ink, 1.5) } else { disc }),
                    );
                    shapes.push(number);
                } else {
                    room.left_out +=
                        usize::from(room.holds(Area { center: at, size: Point::default() }));
                }
            }
            let name = Shape::text(name_at, graph.label(vertex), font, ink);
            match (fits, is_subject(vertex)) {
                (true, _) if room.claim(Point::default(), &name) => shapes.push(name),
                (false, true) => reaching_out.push(name),
                _ => room.left_out += 1,
            }
        }
        // These come last, so that none takes the place of a neighbor's number.
        for name in reaching_out {
            match room.claim(Point::default(), &name) {
                true => shapes.extend(super::grounded(name.filled(Ink::Text))),
                false => room.left_out += 1,
            }
        }
        Item::fixed("names of regions", shapes)
    }
}

fn within(ring: &[Point], size: Point) -> Vec<Point> {
    let mut corners = Vec::from_iter(ring.iter().map(|&at| (at, ())));
    let edges = [
        (point(-1.0, 0.0), 0.0),
        (point(0.0, -1.0), 0.0),
        (point(1.0, 0.0), size.x),
        (point(0.0, 1.0), size.y),
    ];
    for (outwards, edge) in edges {
        corners = clipped(&corners, |at| at.dot(outwards) - edge - OVERHANG, ());
    }
    corners.into_iter().map(|(at, ())| at).collect()
}
