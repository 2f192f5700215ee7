//! What every reader does with the vertices and edges that it finds.

use super::reading::{FormatInfo, NameInfo, TableInfo};
use super::{Format, Limits, Notice, NoticeKind, ReadError, Reading, slips};
use crate::graph::GraphBuilder;
use crate::graph::drawing::to_scale;
use crate::graph::plane::Point;
use crate::graph::setting::Setting;
use crate::graph::words::cleaned;
use crate::graph::words::{count, quoted};
use crate::{ColorSet, Graph, Vertex};
use fixedbitset::FixedBitSet;
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use unicode_normalization::{UnicodeNormalization, is_nfc};

pub const DIRECTIONS: &str = "Ignored the directions of the edges.";
pub const WEIGHTS: &str = "Ignored the edge weights.";

pub struct Collector {
    builder: GraphBuilder,
    pub limits: Limits,
    /// Counting repeats. A line of DOT can ask for a square number of them.
    edges_left: usize,
    notices: Vec<Notice>,
    loops: usize,
    first_loop: Option<(usize, Vertex)>,
    /// Where a format has both ids and labels, the builder knows the ids.
    labels: HashMap<Vertex, String>,
    points: HashMap<Vertex, Point>,
    /// Edges between ids, which may come before the vertices that they name.
    links: Vec<(usize, [String; 2])>,
    lists: HashMap<Vertex, ColorSet>,
    /// Whether two spellings of one accented name are one vertex.
    joins_spellings: bool,
    /// The first spelling of each vertex that the builder knows by another.
    spellings: HashMap<Vertex, String>,
    /// The vertices that some edge starts with.
    pub first_ends: FixedBitSet,
    pub format: Format,
    /// How many graphs the file holds.
    pub graphs: usize,
    pub table: Option<TableInfo>,
    pub names: Option<NameInfo>,
    pub setting: Option<Setting>,
}

impl Collector {
    pub fn new(format: Format, limits: Limits, bytes: usize) -> Self {
        Self {
            builder: GraphBuilder::default(),
            limits,
            edges_left: 2 * limits.edges + bytes,
            notices: Vec::new(),
            loops: 0,
            first_loop: None,
            labels: HashMap::new(),
            points: HashMap::new(),
            links: Vec::new(),
            lists: HashMap::new(),
            joins_spellings: true,
            spellings: HashMap::new(),
            first_ends: FixedBitSet::new(),
            format,
            graphs: 1,
            table: None,
            names: None,
            setting: None,
        }
    }

    /// For a link or for what is being typed, whose labels stay exactly as they are.
    pub fn exact(limits: Limits, bytes: usize) -> Self {
        Self { joins_spellings: false, ..Self::new(Format::Edges, limits, bytes) }
    }

    /// What the builder knows an id by.
    fn key<'a>(&self, id: &'a str) -> Cow<'a, str> {
        if id.is_ascii() || !self.joins_spellings || is_nfc(id) {
            id.into()
        } else {
            id.nfc().collect()
        }
    }

    /// The vertex with this id, if there is one so far.
    pub fn find(&self, id: &str) -> Option<Vertex> {
        self.builder.find(&self.key(id))
    }

    pub fn vertex_count(&self) -> usize {
        self.builder.vertex_count()
    }

    pub fn vertex(&mut self, line: usize, id: &str) -> Result<Vertex, ReadError> {
        let is_clean = !id.contains(char::is_control) && id.trim() == id;
        let id = if is_clean { Cow::Borrowed(id) } else { cleaned(id).into() };
        if id.is_empty() {
            return Err(ReadError::at(line, "a vertex has an empty name"));
        }
        let (key, known) = (self.key(&id), self.builder.vertex_count());
        let vertex = self.builder.vertex(&key);
        if vertex == known && key != id {
            self.spellings.insert(vertex, id.to_string());
        }
        self.check_vertices(line, self.builder.vertex_count() as u64)?;
        Ok(vertex)
    }

    /// A vertex that must not have been declared before.
    pub fn new_vertex(&mut self, line: usize, id: &str) -> Result<Vertex, ReadError> {
        let expected = self.builder.vertex_count();
        let vertex = self.vertex(line, id)?;
        if vertex == expected {
            Ok(vertex)
        } else {
            Err(ReadError::at(line, format!("two vertices are named {}", quoted(id))))
        }
    }

    /// Adds the vertices that a header promises, after checking that they fit.
    pub fn numbered_vertices(
        &mut self,
        line: usize,
        first: u64,
        count: u64,
    ) -> Result<(), ReadError> {
        self.check_vertices(line, count)?;
        for number in first..first + count {
            self.builder.vertex(&number.to_string());
        }
        Ok(())
    }

    /// The vertex with a number from 1, among those that a header promised.
    pub fn numbered(&self, line: usize, word: &str) -> Result<Vertex, ReadError> {
        let count = self.builder.vertex_count();
        let number = word.parse().ok().filter(|number| (1..=count).contains(number));
        number
            .map(|number| number - 1)
            .ok_or_else(|| ReadError::expected(line, &format!("a vertex from 1 to {count}"), word))
    }

    pub fn label(&mut self, vertex: Vertex, label: &str) {
        self.labels.extend(Some((vertex, cleaned(label))).filter(|(_, label)| !label.is_empty()));
    }

    pub fn place(&mut self, vertex: Vertex, x: Option<f64>, y: Option<f64>) {
        let point =
            x.zip(y).map(|(x, y)| Point { x, y }).filter(|point| point.length().is_finite());
        self.points.extend(point.map(|point| (vertex, point)));
    }

    pub fn edge(&mut self, line: usize, from: Vertex, to: Vertex) -> Result<(), ReadError> {
        self.edges_left = self.edges_left.saturating_sub(1);
        if self.edges_left == 0 {
            return self.limits.check_graph(0, u64::MAX);
        }
        if from == to {
            self.loops += 1;
            self.first_loop.get_or_insert((line, from));
        }
        self.first_ends.grow_and_insert(from);
        self.builder.edge(from, to);
        Ok(())
    }

    /// Adds the vertices with these ids, and an edge from the first to each of the others.
    pub fn star<S: AsRef<str>>(
        &mut self,
        line: usize,
        center: &str,
        others: impl IntoIterator<Item = S>,
    ) -> Result<(), ReadError> {
        let center = self.vertex(line, center)?;
        others.into_iter().try_for_each(|other| {
            let other = self.vertex(line, other.as_ref())?;
            self.edge(line, center, other)
        })
    }

    /// Adds these colors to the vertex's list.
    pub fn allow(&mut self, vertex: Vertex, colors: ColorSet) {
        let list = self.lists.entry(vertex).or_default();
        *list = list.iter().chain(colors.iter()).collect();
    }

    /// An edge between ids that the file must declare somewhere.
    pub fn link(&mut self, line: usize, from: &str, to: &str) {
        self.links.push((line, [from, to].map(cleaned)));
    }

    pub fn is_empty(&self) -> bool {
        self.builder.vertex_count() == 0
    }

    /// Adds a notice, unless it was given already.
    pub fn notice(&mut self, notice: Notice) {
        if !self.notices.contains(&notice) {
            self.notices.push(notice);
        }
    }

    pub fn dropped(&mut self, message: &str) {
        self.notice(Notice::new(NoticeKind::Dropped, message));
    }

    pub fn skipped(&mut self, message: &str) {
        self.notice(Notice::new(NoticeKind::Skipped, message));
    }

    pub fn guessed(&mut self, message: &str) {
        self.notice(Notice::new(NoticeKind::Guessed, message));
    }

    pub fn suspect(&mut self, message: &str) {
        self.notice(Notice::new(NoticeKind::Suspect, message));
    }

    pub fn finish(mut self) -> Result<Reading, ReadError> {
        for (line, ids) in std::mem::take(&mut self.links) {
            let [from, to] = ids.map(|id| {
                let unknown = || {
                    ReadError::at(
                        line,
                        format!("an edge ends at {}, which is not among the nodes", quoted(&id)),
                    )
                };
                self.find(&id).ok_or_else(unknown)
            });
            self.edge(line, from?, to?)?;
        }
        let mut graph = std::mem::take(&mut self.builder).build();
        self.limits.check_size(&graph)?;
        self.spellings.iter().for_each(|(&vertex, spelling)| graph.rename(vertex, spelling));
        self.lists.iter().for_each(|(&vertex, &list)| graph.set_list(vertex, Some(list)));
        self.relabel(&mut graph);
        let alike = self.joins_spellings.then(|| slips::names_alike(&graph)).flatten();
        // Nobody typed a map's names.
        let is_typed = self.names.is_none();
        for slip in
            [slips::word_among_numbers(&graph), alike].into_iter().flatten().filter(|_| is_typed)
        {
            self.suspect(&slip);
        }
        if let Some((line, vertex)) = self.first_loop {
            let which = if self.loops == 1 { "" } else { ", the first" };
            let place = if line > 0 { format!(" on line {line}") } else { String::new() };
            let (loops, label) = (count(self.loops, "loop"), quoted(graph.label(vertex)));
            self.dropped(&format!("Dropped {loops}{which} at vertex {label}{place}."));
        }
        let points: Option<Vec<_>> =
            graph.vertices().map(|vertex| self.points.get(&vertex).copied()).collect();
        let points = points.and_then(|points| to_scale(&graph, &points));
        let Self { format, graphs, table, names, setting, notices, .. } = self;
        Ok(Reading {
            graph,
            notices: Vec::new(),
            details: notices,
            points,
            setting,
            info: FormatInfo { format, graphs, table, names, rivals: Vec::new() },
        })
    }

    fn relabel(&mut self, graph: &mut Graph) {
        if self.labels.is_empty() {
            return;
        }
        let mut seen = HashSet::new();
        let mut names = graph
            .vertices()
            .map(|vertex| self.labels.get(&vertex).map_or(graph.label(vertex), String::as_str));
        match names.find(|&name| !seen.insert(name)).map(quoted) {
            Some(name) => self.guessed(&format!(
                "Named the vertices by their ids, because several are labelled {name}."
            )),
            None => self.labels.iter().for_each(|(&vertex, label)| graph.rename(vertex, label)),
        }
    }

    pub fn check_vertices(&self, line: usize, count: u64) -> Result<(), ReadError> {
        self.limits.check_graph(count, 0).map_err(|error| error.on_line(line))
    }
}
