//! A tree as JSON: nested pairs of labels. It may be as deep as the graph is large, so nothing here recurses.

use super::Tree;
use crate::Graph;
use crate::graph::words::{quoted, shortened};
use serde_json::value::RawValue;
use serde_json::{Deserializer, Value};

/// Why a text is no tree of a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TreeError {
    /// It is no JSON, or has something else than pairs and labels. This says what, and where.
    #[error("{0}")]
    Malformed(String),
    /// The graph has no vertex with this label.
    #[error("{} is not among the vertices", quoted(.0))]
    UnknownLabel(String),
    /// This vertex is a leaf twice.
    #[error("the tree has {} twice", quoted(.0))]
    Repeated(String),
    /// This vertex is no leaf.
    #[error("the tree misses {}", quoted(.0))]
    Missing(String),
}

#[derive(serde::Deserialize)]
struct Wrapped<'a> {
    #[serde(borrow)]
    tree: &'a RawValue,
}

impl Tree {
    /// As nested pairs of labels, such as `[["a","b"],"c"]`. A graph with no vertex gives `[]`.
    pub fn to_json(&self, graph: &Graph) -> String {
        let Some(root) = self.nodes().checked_sub(1) else { return "[]".to_owned() };
        let mut text = String::new();
        // A node that is yet to be written, or a mark.
        let mut waiting = vec![Ok(root)];
        while let Some(next) = waiting.pop() {
            match next.map(|node| (node, self.children(node))) {
                Err(mark) => text.push(mark),
                Ok((leaf, None)) => text += &Value::from(graph.label(leaf)).to_string(),
                Ok((_, Some([one, other]))) => {
                    waiting.extend([Err(']'), Ok(other), Err(','), Ok(one), Err('[')])
                }
            }
        }
        text
    }

    /// Reads nested pairs of labels, or an object that has them under `tree`.
    pub fn from_json(graph: &Graph, text: &str) -> Result<Self, TreeError> {
        let malformed = |error| TreeError::Malformed(format!("expected a tree in JSON: {error}"));
        let nested = match text.trim_start().starts_with('{') {
            true => serde_json::from_str::<Wrapped>(text).map_err(malformed)?.tree,
            false => serde_json::from_str::<&RawValue>(text).map_err(malformed)?,
        };
        let (vertices, mut is_met) = (graph.by_label(), vec![false; graph.vertex_count()]);
        // For each bracket that is open, one vertex of each part in it.
        let mut open = vec![Vec::new()];
        let (mut rest, mut joins) = (nested.get(), Vec::new());
        while let Some(next) = rest.chars().next() {
            let mut length = 1;
            let member = match next {
                '[' => {
                    open.push(Vec::new());
                    None
                }
                ']' => match open.pop().unwrap_or_default()[..] {
                    [] if open.len() == 1 => None,
                    [one, other] => {
                        joins.push((one, other));
                        Some(one)
                    }
                    ref parts => return Err(no_pair(graph, parts)),
                },
                ',' | ' ' | '\t' | '\r' | '\n' => None,
                _ => {
                    let label;
                    (label, length) = first_label(rest)?;
                    let vertex = *vertices
                        .get(label.as_str())
                        .ok_or(TreeError::UnknownLabel(label.clone()))?;
                    if std::mem::replace(&mut is_met[vertex], true) {
                        return Err(TreeError::Repeated(label));
                    }
                    Some(vertex)
                }
            };
            open.last_mut().into_iter().for_each(|parts| parts.extend(member));
            rest = &rest[length..];
        }
        match is_met.iter().position(|&is_met| !is_met) {
            Some(missing) => Err(TreeError::Missing(graph.label(missing).to_owned())),
            None => Ok(Self::of_joins(graph.vertex_count(), joins)),
        }
    }
}

/// The text or the number that valid JSON goes on with, and its length in bytes.
fn first_label(json: &str) -> Result<(String, usize), TreeError> {
    let mut values = Deserializer::from_str(json).into_iter();
    match values.next() {
        Some(Ok(Value::String(label))) => Ok((label, values.byte_offset())),
        Some(Ok(Value::Number(number))) => Ok((number.to_string(), values.byte_offset())),
        _ => Err(TreeError::Malformed(format!(
            "expected a label, found {}",
            quoted(&shortened(json, 20))
        ))),
    }
}

fn no_pair(graph: &Graph, parts: &[usize]) -> TreeError {
    let place =
        parts.first().map(|&first| format!(" that begins with {}", quoted(graph.label(first))));
    TreeError::Malformed(format!(
        "expected a pair, found a list of {}{}",
        parts.len(),
        place.unwrap_or_default()
    ))
}
