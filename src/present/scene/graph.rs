//! The plain drawing of the graph.

use super::edge::{EdgeStyle, thinned_out};
use super::frontier;
use super::lens::nearest;
use super::map::MapView;
use super::route::route;
use super::vertex::{Captions, Pen, Stand};
use super::{Ink, Item, Paint, Room, SMALLEST_TEXT, Scene, Segment, Shape, text_width};
use crate::graph::drawing::EDGE;
use crate::graph::grouping::group_by_key;
use crate::graph::plane::{Area, Point, point};
use crate::graph::setting::Map;
use crate::present::document::Document;
use crate::present::placement::MOST_DISCS;
use crate::{Layout, Vertex};

pub use super::lens::Lens;

/// A marked subgraph of up to this size has discs, however small the other vertices are.
const MOST_MARKED_DISCS: usize = 80;
/// Among more vertices than this, the unmarked ones shrink to dots, and so hide none that is marked.
const MOST_DISCS_BESIDE_MARKED: usize = 40;
/// Among more vertices than this, discs leave wider gaps, through which the edges can be seen.
const MOST_CLOSE_DISCS: usize = 40;
/// Such a disc is just large enough for its name, if that takes no more than this radius.
const ROOMIEST_RADIUS: f64 = 16.0;
/// Or else just large enough for its color's number.
const NUMBER_RADIUS: f64 = 9.5;
/// What is left of a map that has given way to its graph.
const FAINTEST_MAP: f64 = 0.18;
/// With more pairs of an edge and a vertex in view, no edge bends. It would help no one to read them.
const MOST_PAIRS_TO_ROUTE: usize = 20_000;

/// What can be selected in the drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Vertex(Vertex),
    /// The smaller vertex first.
    Edge(Vertex, Vertex),
}

/// What the drawing of the graph is made from.
#[derive(Clone, Copy)]
pub struct GraphView<'a> {
    pub layout: &'a Layout,
    pub points: &'a [Point],
    pub lens: Lens,
    pub cut: usize,
    pub paint: &'a Paint,
    pub selected: &'a [Part],
    pub layer: Layer<'a>,
    /// Words at points of the plane, which are placed before the vertices' own.
    pub names: &'a [(Point, String)],
    /// Whether edges may be left out where all of them would make a gray patch.
    pub may_thin_out: bool,
    /// The map that the graph is of, and how far that has given way to the graph, from 0 to 1.
    pub map: Option<(&'a Map, f64)>,
}

/// While vertices are dragged, they and their edges are drawn apart from all that stands still.
#[derive(Clone, Copy)]
pub enum Layer<'a> {
    Whole,
    /// All but these, in ascending order.
    Still(&'a [Vertex]),
    Moving(&'a [Vertex]),
}

impl Layer<'_> {
    /// Whether it has the vertex or the edge with these ends.
    fn has(self, ends: &[Vertex]) -> bool {
        let moves = |moving: &[Vertex]| ends.iter().any(|end| moving.binary_search(end).is_ok());
        match self {
            Self::Whole => true,
            Self::Still(moving) => !moves(moving),
            Self::Moving(moving) => moves(moving),
        }
    }
}

/// The vertices in view, and how they are drawn.
struct Crowd {
    shown: Vec<Vertex>,
    places: Vec<Point>,
    radius: f64,
    spacing: f64,
}

impl<'a> GraphView<'a> {
    /// With no cut, and nothing selected.
    pub fn new(layout: &'a Layout, points: &'a [Point], lens: Lens, paint: &'a Paint) -> Self {
        Self {
            layout,
            points,
            lens,
            cut: 0,
            paint,
            selected: &[],
            layer: Layer::Whole,
            names: &[],
            may_thin_out: false,
            map: None,
        }
    }

    fn at(&self, vertex: Vertex) -> Point {
        self.lens.to_view(self.points[vertex])
    }

    /// Discs shrink until three in four are clear of their neighbors.
    fn crowd(&self) -> Crowd {
        let vertices = self.layout.graph().vertices();
        let shown: Vec<_> =
            vertices.filter(|&vertex| self.lens.shows(self.points[vertex], 40.0)).collect();
        let places: Vec<_> = shown.iter().map(|&vertex| self.at(vertex)).collect();
        let usual = self.lens.radius(self.points.len());
        let spacing = if shown.len() > MOST_DISCS { 0.0 } else { usual_spacing(&places) };
        // Too many to measure get a share of the view each, however short their edges are drawn.
        let share = (self.lens.size.x * self.lens.size.y / shown.len() as f64).sqrt();
        let room = if shown.len() > MOST_DISCS {
            (0.15 * share).max(2.0)
        } else if self.points.len() > MOST_CLOSE_DISCS {
            self.least_radius().clamp(0.22 * spacing, 0.46 * spacing).max(3.0)
        } else {
            (0.46 * spacing).max(3.0)
        };
        let radius = usual.min(room);
        Crowd { shown, places, radius, spacing }
    }

    fn least_radius(&self) -> f64 {
        let graph = self.layout.graph();
        let widths = graph.vertices().map(|vertex| text_width(graph.label(vertex), SMALLEST_TEXT));
        let for_names = widths.fold(0.0, f64::max) / 2.0 + 2.0;
        if for_names <= ROOMIEST_RADIUS { for_names.max(13.0) } else { NUMBER_RADIUS }
    }

    fn routes(&self, crowd: &Crowd) -> Vec<(Vertex, Vertex, Segment)> {
        let edges = self.layout.graph().edges().filter(|&(from, to)| self.layer.has(&[from, to]));
        let edges: Vec<_> =
            edges.filter(|&(from, to)| self.lens.may_show(self.at(from), self.at(to))).collect();
        let is_routed =
            edges.len() * crowd.places.len() <= MOST_PAIRS_TO_ROUTE && crowd.radius >= 4.0;
        let discs = if is_routed { &crowd.places[..] } else { &[] };
        let routed =
            |(from, to)| (from, to, route(self.at(from), self.at(to), discs, crowd.radius));
        edges.into_iter().map(routed).collect()
    }

    /// The vertex at a point of the view, or else the edge.
    pub fn part_under(&self, at: Point) -> Option<Part> {
        self.lens.vertex_under(self.points, at).map(Part::Vertex).or_else(|| {
            let routes = self.routes(&self.crowd()).into_iter();
            nearest(routes.map(|(from, to, way)| (way.distance_to(at), Part::Edge(from, to))), 8.0)
        })
    }

    /// The vertices and edges that a stroke between two points of the view touches.
    pub fn parts_along(&self, from: Point, to: Point) -> Vec<Part> {
        let crowd = self.crowd();
        let is_touched =
            |&&vertex: &&Vertex| self.at(vertex).distance_to_segment(from, to) <= crowd.radius;
        let vertices = crowd.shown.iter().filter(is_touched).map(|&vertex| Part::Vertex(vertex));
        let steps = ((to - from).length() / 4.0).ceil().max(1.0);
        let stroke =
            (0..=steps as usize).map(|step| Segment::Line(from, to).at(step as f64 / steps));
        let routes = self.routes(&crowd).into_iter();
        let edges = routes.filter(|(.., way)| stroke.clone().any(|at| way.distance_to(at) <= 3.0));
        vertices.chain(edges.map(|(from, to, _)| Part::Edge(from, to))).collect()
    }

    pub fn scene(&self) -> Scene {
        let Some((map, fade)) = self.map else { return self.graph() };
        let &Self { layout, lens, cut, paint, .. } = self;
        let vertex =
            |part: &Part| if let Part::Vertex(vertex) = *part { Some(vertex) } else { None };
        let selected = self.selected.iter().filter_map(vertex).filter(|_| fade < 0.5).collect();
        let view = MapView { map, layout, lens, cut, paint, selected };
        let faded =
            |items: Vec<Item>, opacity: f64| items.into_iter().map(move |item| item.faded(opacity));
        let mut land = view.land();
        if fade >= 0.5 {
            // The vertices now stand for the regions.
            land.iter_mut().for_each(|item| item.facts.retain(|fact| fact.0 == "data-region"));
        }
        let mut items = Vec::from_iter(faded(land, 1.0 - (1.0 - FAINTEST_MAP) * fade));
        // The words of the two would meet, so those of the fainter one go.
        if fade > 0.0 {
            let graph = self.graph().items.into_iter();
            items.extend(faded(
                graph.map(|item| if fade < 0.5 { item.wordless() } else { item }).collect(),
                fade,
            ));
        }
        if fade < 0.5 {
            items.retain(|item| item.key != "left out");
            items.extend(Room::with_note(lens.size, "Some labels hidden", |room| {
                vec![view.words(room)]
            }));
        }
        Scene { size: lens.size, items }
    }

    fn graph(&self) -> Scene {
        let (graph, crowd) = (self.layout.graph(), self.crowd());
        let pen = Pen::new(graph, self.paint, crowd.radius, crowd.spacing);
        let is_left = |vertex| self.layout.index_of(vertex) < self.cut;
        let styled = |(from, to, way)| match self.selected.contains(&Part::Edge(from, to)) {
            true => (from, to, way, EdgeStyle::Selected),
            false => (from, to, way, pen.style(from, to, is_left(from) != is_left(to))),
        };
        let mut edges: Vec<_> = self.routes(&crowd).into_iter().map(styled).collect();
        let one_in = if self.may_thin_out { thinned_out(&mut edges, self.lens.size) } else { 1 };
        let ways: Vec<_> = edges.iter().map(|edge| edge.2).collect();

        let mut items = Vec::new();
        if self.cut > 0 && self.map.is_none() {
            let is_done = Vec::from_iter(crowd.shown.iter().map(|&vertex| is_left(vertex)));
            items = frontier::items(&crowd.places, &is_done, crowd.radius, self.lens.size);
        }
        if let Some(blobs) = self.paint.blobs.as_ref().filter(|_| self.map.is_none()) {
            let width = (3.4 * crowd.radius)
                .min(0.85 * EDGE * self.lens.scale)
                .max(2.0 * crowd.radius + 4.0);
            items = blobs.items(graph, |vertex| self.at(vertex), width);
        }
        items.extend(pen.edges(edges, self.lens.size));

        let is_crowded =
            crowd.shown.len() > MOST_DISCS || (pen.radius < 5.0 && graph.vertex_count() > 80);
        let marked = &self.paint.marked;
        let is_uncolored =
            |&vertex: &Vertex| marked.contains(&vertex) || self.paint.coat(vertex).is_none();
        let hides_others = !marked.is_empty()
            && crowd.shown.iter().all(is_uncolored)
            && crowd.shown.len() > MOST_DISCS_BESIDE_MARKED;
        let stand = |&vertex: &Vertex| Stand {
            vertex,
            at: self.at(vertex),
            is_selected: self.selected.contains(&Part::Vertex(vertex)),
        };
        let is_disc = |stand: &Stand| match marked.contains(&stand.vertex) {
            _ if stand.is_selected => true,
            true => !is_crowded || marked.len() <= MOST_MARKED_DISCS,
            false => !is_crowded && !hides_others,
        };
        let stands = crowd.shown.iter().filter(|&&vertex| self.layer.has(&[vertex])).map(stand);
        let (discs, dots): (Vec<_>, Vec<_>) = stands.partition(is_disc);
        items.push(self.dots(&dots, if hides_others { pen.radius.min(3.5) } else { pen.radius }));

        let pen = if marked.is_empty() || !is_crowded {
            pen
        } else {
            Pen::new(graph, self.paint, pen.radius.max(9.0), 0.0)
        };
        let written = |room: &mut Room| {
            let names = self.written_names(room);
            room.left_out += dots.len() + one_in - 1;
            if !pen.has_names_inside && !discs.is_empty() {
                room.avoid(&ways);
            }
            let mut items = pen.vertices(&discs, Captions::Around, room);
            items.push(names);
            items
        };
        let note = match one_in {
            1 => "Some labels hidden".to_owned(),
            _ => format!("Too dense: 1 in {one_in} edges drawn"),
        };
        items.extend(match self.layer {
            Layer::Moving(_) => written(&mut Room::new(self.lens.size)),
            _ => Room::with_note(self.lens.size, &note, written),
        });
        Scene { size: self.lens.size, items }
    }

    fn written_names(&self, room: &mut Room) -> Item {
        let name = |(at, name): &(Point, String)| {
            Shape::text(self.lens.to_view(*at), name, 13.0, Ink::Accent).bold()
        };
        let mut names = Item::fixed("names", self.names.iter().map(name).collect());
        room.thin(&mut names);
        names
    }

    fn dots(&self, stands: &[Stand], radius: f64) -> Item {
        let ink = |vertex| self.paint.coat(vertex).map_or(Ink::Line, |coat| Ink::Color(coat.color));
        let by_ink =
            group_by_key(stands.iter().map(|stand| (ink(stand.vertex), Segment::dot(stand.at))));
        Item::fixed(
            "dots",
            by_ink.into_iter().map(|(ink, dots)| Shape::path(dots, ink, 2.0 * radius)).collect(),
        )
    }
}

/// Three places in four are at least this far from every other. The closest pair never counts, so
/// that discs keep their size while one is dragged past another.
fn usual_spacing(places: &[Point]) -> f64 {
    let squared = |step: Point| step.x * step.x + step.y * step.y;
    let to_nearest = |(index, &own): (usize, &Point)| {
        let others = places[..index].iter().chain(&places[index + 1..]);
        others.map(|&other| squared(other - own)).fold(f64::MAX, f64::min)
    };
    let mut distances: Vec<_> = places.iter().enumerate().map(to_nearest).collect();
    distances.sort_by(f64::total_cmp);
    distances.get((places.len() / 4).max(2)).map_or(f64::MAX, |distance| distance.sqrt())
}

/// The area that holds all of a document's drawing.
pub fn whole_area(document: &Document) -> Area {
    match document.map() {
        Some(map) => map.area_of(document.graph().vertices()),
        None => Lens::framing(&document.drawn_points()),
    }
}

/// A small picture of a document, with a cut halfway along its order.
pub fn thumbnail(document: &Document, size: Point) -> Scene {
    let (layout, points) = (document.layout(), document.drawn_points());
    let lens = Lens::new(whole_area(document), size + point(14.0, 14.0)).cropped(size);
    if let Some(map) = document.map() {
        let (cut, paint) = (points.len() / 2, &Paint::default());
        let land = MapView { map, layout, lens, cut, paint, selected: Vec::new() }.land();
        let shapes = land.into_iter().flat_map(|item| item.shapes).collect();
        return Scene { size, items: vec![Item::fixed("thumbnail", shapes)] };
    }
    let at = |vertex: Vertex| lens.to_view(points[vertex]);
    let is_left = |vertex| layout.index_of(vertex) < points.len() / 2;
    let weight = (30.0 / points.len() as f64).sqrt().clamp(0.25, 1.0);
    let edges = layout
        .graph()
        .edges()
        .map(|(from, to)| (is_left(from) != is_left(to), Segment::Line(at(from), at(to))));
    let edges = group_by_key(edges).into_iter().map(|(crosses, lines)| {
        let (ink, width) = if crosses { (Ink::Accent, 2.0) } else { (Ink::Line, 1.3) };
        Shape::path(lines, ink, width * weight)
    });
    let mut shapes: Vec<_> = edges.collect();
    let dots =
        |vertices: &[Vertex]| vertices.iter().map(|&vertex| Segment::dot(at(vertex))).collect();
    shapes.push(Shape::path(dots(layout.order()), Ink::Text, 8.5 * weight));
    shapes.push(Shape::path(dots(&layout.order()[points.len() / 2..]), Ink::Paper, 5.9 * weight));
    Scene { size, items: vec![Item::fixed("thumbnail", shapes)] }
}
