//! What reading a file gives.

use super::{Advice, Format, Notice, NoticeKind, ReadOptions, Rival};
use crate::Graph;
use crate::graph::plane::Point;
use crate::graph::setting::Setting;
use crate::graph::words::count;
use serde::{Deserialize, Serialize};

/// A graph, and what was dropped or guessed on the way to it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The graph, with its vertices in the file's order.
    pub graph: Graph,
    /// The message of each of `details`.
    pub notices: Vec<String>,
    /// Each thing that was dropped or guessed, and any doubt.
    pub details: Vec<Notice>,
    #[doc(hidden)]
    pub points: Option<Vec<Point>>,
    pub(crate) setting: Option<Setting>,
    pub(crate) info: FormatInfo,
}

/// How a file was read, and how else it could be.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FormatInfo {
    pub format: Format,
    /// How many graphs the file holds.
    pub graphs: usize,
    pub table: Option<TableInfo>,
    pub names: Option<NameInfo>,
    /// The other readings that fit, and give other graphs.
    pub rivals: Vec<Rival>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TableInfo {
    /// The header's line, or 0 for none.
    pub header_row: usize,
    /// The columns of an edge's two ends, from 0.
    pub ends: [usize; 2],
    /// Each column's name, or without a header its first cell.
    pub columns: Vec<String>,
}

/// Where a map's regions could get their names from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NameInfo {
    pub properties: Vec<String>,
    /// `None` if the regions are numbered.
    pub chosen: Option<String>,
}

impl Reading {
    /// The format that the file was read in.
    pub fn format(&self) -> Format {
        self.info.format
    }

    /// As another reading than the one that was taken, which these options give.
    pub(super) fn as_rival(&self, options: ReadOptions) -> Rival {
        let vertices = count(self.graph.vertex_count(), "vertex");
        let edges = count(self.graph.edge_count(), "edge");
        let description = format!("{}, with {vertices} and {edges}", self.format().with_article());
        Rival { options, description }
    }

    /// Whether it gave a graph that may not be the one that was meant.
    pub(super) fn is_doubted(&self) -> bool {
        self.has_notice(NoticeKind::Doubt)
    }

    pub(super) fn has_notice(&self, kind: NoticeKind) -> bool {
        self.details.iter().any(|notice| notice.kind == kind)
    }

    /// Whether the two have the same labels, and the same edges between them.
    pub(super) fn has_graph(&self, other: &Graph) -> bool {
        let own = &self.graph;
        if (own.vertex_count(), own.edge_count()) != (other.vertex_count(), other.edge_count()) {
            return false;
        }
        let by_label = other.by_label();
        let twins = own.vertices().map(|vertex| by_label.get(own.label(vertex)).copied());
        let Some(twins) = twins.collect::<Option<Vec<_>>>() else { return false };
        own.edges().all(|(from, to)| other.has_edge(twins[from], twins[to]))
    }
}

impl FormatInfo {
    /// The notice that has each rival as its advice.
    pub(super) fn doubt(&self) -> Option<Notice> {
        let format = self.format.with_article();
        let message = format!("The content leaves a doubt. It was read as {format}.");
        let advice = self.rivals.iter().cloned().map(Advice::Rival);
        (!self.rivals.is_empty()).then(|| Notice::new(NoticeKind::Doubt, message).advising(advice))
    }
}
