//! The saved form of a document: JSON with a format version. See docs/documents.md.

use super::{Division, Document, Look};
use crate::Algorithm;
use crate::formats::{Limits, map};
use crate::graph::Labelled;
use crate::graph::plane::{Point, point};
use crate::graph::setting::{Setting, Timetable};
use crate::graph::words::quoted;
use crate::present::step::Step;
use crate::solve::random::{Decomposition, Node};
use crate::solve::task::Randomized;
use crate::{Color, Layout, Problem, ReadError, Vertex};
use serde::{Deserialize, Serialize};
use std::collections::HashMap;
use std::sync::Arc;

const FORMAT: &str = "chromacut";
/// Version 2 adds `map`, `timetable`, `look`, `part` and `merges`. A document with none of them is written
/// as version 1, which every release opens.
const VERSION: u64 = 2;
/// Keeps sums and squares of coordinates finite.
const FARTHEST: f64 = 1e9;

/// Read first, because the rest of a newer version may have any shape.
#[derive(Deserialize)]
struct Envelope {
    format: String,
    version: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Saved {
    format: String,
    version: u64,
    #[serde(default)]
    title: String,
    colors: Color,
    #[serde(default)]
    algorithm: Algorithm,
    /// As text, because JSON's numbers do not hold 64 bits everywhere.
    #[serde(skip_serializing_if = "Option::is_none")]
    seed: Option<String>,
    #[serde(default)]
    step: Step,
    vertices: Vec<SavedVertex>,
    edges: Vec<(String, String)>,
    order: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bags: Option<Vec<Node<String>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    part: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    merges: Vec<(String, String)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    look: Option<Look>,
    #[serde(skip_serializing_if = "Option::is_none")]
    timetable: Option<Timetable>,
    #[serde(skip_serializing_if = "Option::is_none")]
    map: Option<SavedMap>,
}

/// Its features that have an area are the vertices, in their order.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct SavedMap {
    layer: usize,
    source: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct SavedVertex {
    label: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    at: Option<(f64, f64)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    list: Option<Vec<u32>>,
}

/// Whether a text claims to be a saved document, damaged or not.
pub fn recognizes(text: &str) -> bool {
    let names_format = |rest: &str| {
        let value = rest.trim_start().strip_prefix(':').unwrap_or_default();
        value.trim_start().starts_with("\"chromacut\"")
    };
    text.trim_start().starts_with('{') && text.split("\"format\"").skip(1).any(names_format)
}

impl Document {
    /// The text of a saved document that opens at `step`.
    pub fn to_json(&self, step: Step) -> String {
        let graph = self.graph();
        let label = |vertex| graph.label(vertex).to_owned();
        let vertex = |vertex: Vertex| SavedVertex {
            label: label(vertex),
            at: self.points.as_ref().map(|points| (points[vertex].x, points[vertex].y)),
            list: graph.list(vertex).map(|list| list.iter().map(u32::from).collect()),
        };
        let named = |node: &Node| node.try_map(|&vertex| Ok::<_, ()>(label(vertex)));
        let decomposition = self.randomized.decomposition.as_ref();
        let look = Some(self.look.clone()).filter(|look| *look != Look::default());
        let is_plain =
            self.setting.is_none() && look.is_none() && self.division == Division::default();
        let saved = Saved {
            part: self.division.part.as_ref().map(|part| part.iter().copied().map(label).collect()),
            merges: self
                .division
                .joins
                .iter()
                .map(|&(one, other)| (label(one), label(other)))
                .collect(),
            format: FORMAT.to_owned(),
            version: if is_plain { 1 } else { VERSION },
            look,
            timetable: self.timetable().cloned(),
            map: self.map().map(|map| SavedMap { layer: map.layer, source: map.source.clone() }),
            title: self.title.clone(),
            colors: self.problem.colors(),
            algorithm: self.algorithm(),
            seed: self.randomized.seed.map(|seed| seed.to_string()),
            bags: decomposition.map(|bags| bags.nodes().iter().flat_map(named).collect()),
            step,
            vertices: graph.vertices().map(vertex).collect(),
            edges: graph.edges().map(|(from, to)| (label(from), label(to))).collect(),
            order: Some(self.layout().order().iter().copied().map(label).collect()),
        };
        serde_json::to_string(&saved).expect("strings and numbers always serialize")
    }

    /// Reads and checks a saved document, and the step at which it opens.
    pub fn from_json(text: &str, limits: Limits) -> Result<(Self, Step), ReadError> {
        let Envelope { format, version } = serde_json::from_str(text).map_err(damaged)?;
        if format != FORMAT || version == 0 {
            return Err(damaged("it has no known format and version"));
        }
        if version > VERSION {
            return Err(ReadError::new(format!(
                "this document is from a newer chromacut \
                 (format version {version}; this one reads up to {VERSION})"
            )));
        }
        let saved: Saved = serde_json::from_str(text).map_err(damaged)?;
        limits.check_graph(saved.vertices.len() as u64, saved.edges.len() as u64)?;
        let setting = saved.setting(limits).map_err(damaged)?;
        Ok((saved.document().map_err(damaged)?.with_setting(setting), saved.step))
    }
}

fn damaged(cause: impl std::fmt::Display) -> ReadError {
    ReadError::new(format!("the document is damaged: {cause}"))
}

impl Saved {
    fn setting(&self, limits: Limits) -> Result<Option<Setting>, String> {
        let vertices = self.vertices.len();
        match (&self.map, &self.timetable) {
            (None, None) => Ok(None),
            (Some(SavedMap { layer, source }), None) => {
                let map = map::shapes(source, *layer, limits)
                    .map_err(|error| format!("its map: {error}"))?;
                if map.regions.len() != vertices {
                    return Err(format!(
                        "its map has {} regions for {vertices} vertices",
                        map.regions.len()
                    ));
                }
                Ok(Some(Setting::Map(Arc::new(map))))
            }
            (None, Some(timetable)) => {
                let is_unfit =
                    |things: &[Vertex]| !things.is_sorted() || things.last() >= Some(&vertices);
                match timetable.sharers.iter().find(|(_, things)| is_unfit(things)) {
                    Some((name, _)) => {
                        Err(format!("{} must list vertices by rising numbers", quoted(name)))
                    }
                    None => Ok(Some(Setting::Timetable(Arc::new(timetable.clone())))),
                }
            }
            _ => Err("it is both a map and a timetable".to_owned()),
        }
    }
    fn document(&self) -> Result<Document, String> {
        let labels = || self.vertices.iter().map(|vertex| vertex.label.as_str());
        let is_unfit = |label: &&str| {
            label.is_empty() || label.trim() != *label || label.contains(char::is_control)
        };
        if let Some(label) = labels().find(is_unfit) {
            return Err(format!("{} cannot be a label", quoted(label)));
        }
        let lists = labels()
            .zip(&self.vertices)
            .filter_map(|(label, vertex)| Some((label, vertex.list.clone()?)));
        let labelled = Labelled {
            vertices: labels().collect(),
            edges: self.edges.iter().map(|(from, to)| (from.as_str(), to.as_str())).collect(),
            lists: lists.collect(),
        };
        let graph = labelled.checked()?;
        let numbers: HashMap<&str, Vertex> = labels().zip(0..).collect();
        let find = |label: &String| {
            let found = numbers.get(label.as_str()).copied();
            found.ok_or_else(|| format!("{} is not among the vertices", quoted(label)))
        };
        let mut layout = Layout::given(graph);
        if let Some(order) = &self.order {
            let reordered = layout.reordered(order.iter().map(find).collect::<Result<_, _>>()?);
            layout = reordered.ok_or("the order must name every vertex once")?;
        }
        let problem = Problem::new(layout, self.colors).map_err(|error| error.to_string())?;
        let mut document = Document {
            title: self.title.replace(char::is_control, " "),
            points: self.points()?,
            look: self.look.clone().unwrap_or_default(),
            randomized: Randomized { seed: self.seed()?, ..Randomized::default() },
            ..Document::asking(problem)
        };
        let join = |(one, other): &(String, String)| Ok((find(one)?, find(other)?));
        document.division.joins =
            self.merges.iter().map(join).collect::<Result<Vec<_>, String>>()?.into();
        if let Some(part) = &self.part {
            document.division =
                document.division.with_part(part.iter().map(find).collect::<Result<_, _>>()?);
        }
        if let Some(bags) = &self.bags {
            let nodes = bags.iter().map(|node| node.try_map(find)).collect::<Result<_, _>>()?;
            let decomposition = Decomposition::checked(document.graph(), nodes)?;
            document = document.with_decomposition(decomposition.into());
        }
        Ok(document.with_algorithm(self.algorithm))
    }

    /// `None` unless every vertex has a position.
    fn points(&self) -> Result<Option<Arc<[Point]>>, String> {
        let points = self.vertices.iter().map(|vertex| vertex.at.map(|(x, y)| point(x, y)));
        if points.clone().flatten().any(|at| at.length() > FARTHEST) {
            return Err("a vertex is drawn too far out".to_owned());
        }
        Ok(points.collect())
    }

    fn seed(&self) -> Result<Option<u64>, String> {
        let Some(text) = &self.seed else { return Ok(None) };
        let seed = text.parse().map_err(|_| format!("{} is no seed", quoted(text)))?;
        Ok(Some(seed))
    }
}
