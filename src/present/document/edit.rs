//! Every change that a user can make to a document.

use super::{Division, Document, Look};
use crate::Algorithm;
use crate::formats::Limits;
use crate::graph::plane::Point;
use crate::graph::words::{cleaned, quoted};
use crate::present::arrangement::Arrangement;
use crate::solve::dp::pattern::LISTS_FORBID_RENAMING;
use crate::solve::random::Decomposition;
use crate::{Color, ColorSet, Graph, Layout, Vertex};
use std::borrow::Cow;
use std::collections::HashSet;
use std::ops::Range;
use std::sync::Arc;

/// One change to a document, and one step of undo.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Colors(Color),
    Algorithm(Algorithm),
    Seed(u64),
    /// Follows this decomposition, which must be of the document's graph.
    Decompose(Arc<Decomposition>),
    Title(String),
    Look(Look),
    /// With `None`, the app finds a good part.
    Part(Option<Vec<Vertex>>),
    /// The first merges of the tree, each by one vertex of either part.
    Joins(Vec<(Vertex, Vertex)>),
    Order(Vec<Vertex>),
    /// Takes a vertex out of the line and puts it back at this place.
    MoveInOrder(Vertex, usize),
    /// The vertex gets the next free label and the last place in the line.
    AddVertex(Point),
    /// The same, with an edge to this vertex.
    AddNeighbor(Vertex, Point),
    /// Moves vertices by this much.
    Move(Vec<Vertex>, Point),
    /// Copies vertices and the edges among them. The copies come last, this far from the originals.
    Duplicate(Vec<Vertex>, Point),
    Arrange(Arrangement),
    Rename(Vertex, String),
    List(Vec<Vertex>, Option<ColorSet>),
    Remove {
        vertices: Vec<Vertex>,
        edges: Vec<(Vertex, Vertex)>,
    },
    AddEdge(Vertex, Vertex),
}

impl Edit {
    fn highest_vertex(&self) -> Option<Vertex> {
        match self {
            Self::MoveInOrder(vertex, _)
            | Self::AddNeighbor(vertex, _)
            | Self::Rename(vertex, _) => Some(*vertex),
            Self::Move(vertices, _) | Self::Duplicate(vertices, _) | Self::List(vertices, _) => {
                vertices.iter().copied().max()
            }
            Self::Remove { vertices, edges } => {
                edges.iter().map(|edge| edge.0.max(edge.1)).chain(vertices.iter().copied()).max()
            }
            Self::AddEdge(from, to) => Some(*from.max(to)),
            Self::Part(part) => part.iter().flatten().copied().max(),
            Self::Joins(joins) => joins.iter().map(|join| join.0.max(join.1)).max(),
            _ => None,
        }
    }
}

impl Document {
    /// The document after an edit, or a sentence on why it cannot be made.
    pub fn edited(&self, edit: &Edit) -> Result<Self, String> {
        if edit.highest_vertex().is_some_and(|vertex| vertex >= self.graph().vertex_count()) {
            return Err("that vertex is no longer in the graph".to_owned());
        }
        let mut next = self.clone();
        let mut order = self.layout().order().to_vec();
        let mut points = self.points.as_deref().map(<[Point]>::to_vec);
        let drawn = || self.drawn_points().to_vec();
        // Copied only by an edit that changes it.
        let mut graph = Cow::Borrowed(self.graph());
        match *edit {
            Edit::Colors(colors) => {
                next.problem =
                    next.problem.with_colors(colors).map_err(|error| error.to_string())?;
            }
            Edit::Algorithm(algorithm) if !algorithm.takes(self.graph()) => {
                return Err(LISTS_FORBID_RENAMING.to_owned());
            }
            Edit::Algorithm(algorithm) => next = next.with_algorithm(algorithm),
            Edit::Seed(seed) => next.randomized.seed = Some(seed),
            Edit::Decompose(ref decomposition) => {
                return Ok(next.with_decomposition(decomposition.clone()));
            }
            Edit::Title(ref title) => next.title = clean_label(title)?,
            Edit::Look(ref look) => {
                // Spaces stay, since a name is taken at each key that is typed.
                let slots =
                    look.slots.iter().map(|name| name.replace(char::is_control, " ")).collect();
                next.look = Look { slots, ..look.clone() };
            }
            Edit::Part(None) => next.division.part = None,
            Edit::Part(Some(ref part)) => next.division = next.division.with_part(part.clone()),
            Edit::Joins(ref joins) => next.division.joins = joins.as_slice().into(),
            Edit::Order(ref new) => order.clone_from(new),
            Edit::MoveInOrder(vertex, place) => {
                order.remove(self.layout().index_of(vertex));
                order.insert(place.min(order.len()), vertex);
            }
            Edit::AddVertex(at) | Edit::AddNeighbor(_, at) => {
                let new = graph
                    .to_mut()
                    .push_vertex(&free_labels(self.graph()).next().unwrap_or_default());
                order.push(new);
                points.get_or_insert_with(drawn).push(at.rounded());
                if let Edit::AddNeighbor(old, _) = *edit {
                    graph.to_mut().add_edge(old, new);
                }
            }
            Edit::Move(ref vertices, by) => {
                let points = points.get_or_insert_with(drawn);
                vertices
                    .iter()
                    .for_each(|&vertex| points[vertex] = (points[vertex] + by).rounded());
            }
            Edit::Duplicate(ref vertices, by) => {
                order.extend(append_copies(graph.to_mut(), self.graph(), vertices));
                let copies =
                    vertices.iter().map(|&vertex| (self.drawn_points()[vertex] + by).rounded());
                points.get_or_insert_with(drawn).extend(copies);
            }
            Edit::Arrange(arrangement) => {
                points = arrangement.points(self.layout(), &self.drawn_points())
            }
            Edit::Rename(vertex, ref label) => {
                let label = clean_label(label)?;
                if self.graph().find(&label).is_some_and(|other| other != vertex) {
                    return Err(format!("another vertex is named {}", quoted(&label)));
                }
                graph.to_mut().rename(vertex, &label);
            }
            Edit::List(ref vertices, list) => {
                vertices.iter().for_each(|&vertex| graph.to_mut().set_list(vertex, list))
            }
            Edit::Remove { ref vertices, ref edges } => {
                edges.iter().for_each(|&(from, to)| graph.to_mut().remove_edge(from, to));
                let gone: HashSet<_> = vertices.iter().collect();
                let kept: Vec<_> =
                    graph.vertices().filter(|vertex| !gone.contains(vertex)).collect();
                graph = Cow::Owned(graph.induced(&kept));
                order = order.iter().flat_map(|vertex| kept.binary_search(vertex)).collect();
                points = points.map(|points| kept.iter().map(|&vertex| points[vertex]).collect());
            }
            Edit::AddEdge(from, to) => graph.to_mut().add_edge(from, to),
        }
        let layout = match graph {
            Cow::Borrowed(_) => self.layout().clone(),
            Cow::Owned(graph) => {
                let checked = Limits::DRAWN.check_size(&graph);
                checked.map_err(|error| format!("the graph would be {error}"))?;
                Layout::given(graph)
            }
        };
        let layout = layout.reordered(order).ok_or("the order must name every vertex once")?;
        Ok(self.replaced(next.with_layout(layout), points.map(Arc::from)))
    }

    /// Keeps the decomposition, whether or not it still fits.
    pub(super) fn with_layout(self, layout: Layout) -> Self {
        Self { problem: self.problem.with_layout(layout), ..self }
    }

    /// `next` with these points, as the successor of this document. It loses a decomposition or a
    /// setting that no longer fits, and stays an example only if nothing but the question changed.
    pub(super) fn replaced(&self, mut next: Self, points: Option<Arc<[Point]>>) -> Self {
        if next.randomized.decomposition.is_some() {
            let (old, new) = (self.layout(), next.layout());
            if old.order() != new.order() || !old.graph().edges().eq(new.graph().edges()) {
                next.randomized.decomposition = None;
            }
        }
        if next.setting.is_some() || next.division != Division::default() {
            let (old, new) = (self.graph(), &next.shared_graph());
            let has_same_edges =
                old.vertex_count() == new.vertex_count() && old.edges().eq(new.edges());
            if !has_same_edges {
                next.division = next.division.renumbered(|vertex| new.find(old.label(vertex)));
            }
            if !has_same_edges || (next.map().is_some() && points != self.points) {
                next = next.without_setting();
            }
        }
        let same = (next.layout(), &points, &next.title, &next.look, &next.division)
            == (self.layout(), &self.points, &self.title, &self.look, &self.division);
        Self { points, example: next.example.filter(|_| same), ..next }
    }
}

fn clean_label(text: &str) -> Result<String, String> {
    let label = cleaned(text);
    if label.is_empty() {
        return Err("a name cannot be empty".to_owned());
    }
    Ok(label)
}

/// Adds a copy of the subgraph on `vertices` of `original`, and returns its vertices.
fn append_copies(graph: &mut Graph, original: &Graph, vertices: &[Vertex]) -> Range<Vertex> {
    let (part, first) = (original.induced(vertices), graph.vertex_count());
    for (vertex, label) in part.vertices().zip(free_labels(original)) {
        graph.push_vertex(&label);
        graph.set_list(first + vertex, part.list(vertex));
    }
    part.edges().for_each(|(from, to)| graph.add_edge(first + from, first + to));
    first..graph.vertex_count()
}

/// The unused letters in a graph of letters, and then the unused numbers.
fn free_labels(graph: &Graph) -> impl Iterator<Item = String> {
    let taken = graph.by_label();
    let numbered = taken.keys().any(|label| label.parse::<u64>().is_ok());
    let letters = ('a'..='z').filter(move |_| !numbered).map(String::from);
    let labels = letters.chain((1u64..).map(|number| number.to_string()));
    labels.filter(move |label| !taken.contains_key(label.as_str()))
}
