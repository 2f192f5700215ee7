//! From a graph to the text of a file that other programs read.

use super::annotated::Annotated;
use super::table::cells::guard_notice;
use super::typed::edge_list;
use super::{OutputFormat, Reading, read_graph, registry};
use crate::Graph;
use crate::graph::setting::Setting;
use crate::graph::words::grouped;

/// The graph is too large for the format, or lacks the shapes that it needs.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct WriteError {
    message: String,
}

impl WriteError {
    /// Whether a smaller graph could have been written.
    #[doc(hidden)]
    pub fn is_over_limit(&self) -> bool {
        self.message != NO_SHAPES
    }
}

const NO_SHAPES: &str = "GeoJSON is only for a graph that was read from a map";

impl Reading {
    /// The text of a file, with a color for each vertex where the format can hold one. A map can be
    /// written as GeoJSON, with all its features and their properties.
    ///
    /// ```
    /// let square = br#"{"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 0]]]}"#;
    /// let map = chromacut::read_graph(square)?;
    /// let colored = map.write(Some(&[1]), chromacut::OutputFormat::Geojson)?;
    /// assert!(colored.contains(r#""properties":{"coloring":1}"#));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write(
        &self,
        coloring: Option<&[u32]>,
        format: OutputFormat,
    ) -> Result<String, WriteError> {
        let map = if let Some(Setting::Map(map)) = &self.setting { Some(&**map) } else { None };
        write_annotated(Annotated { graph: &self.graph, points: None, coloring, map }, format)
    }
}

/// The text of a graph file.
///
/// ```
/// use chromacut::{Graph, OutputFormat, write_graph};
///
/// let path = Graph::from_edges([("1", "2"), ("2", "3")]);
/// assert_eq!(write_graph(&path, OutputFormat::Dimacs)?, "p edge 3 2\ne 1 2\ne 2 3\n");
/// # Ok::<(), chromacut::WriteError>(())
/// ```
pub fn write_graph(graph: &Graph, format: OutputFormat) -> Result<String, WriteError> {
    write_annotated(Annotated { graph, points: None, coloring: None, map: None }, format)
}

/// The text of a graph file with a color for each vertex, where the format can hold one.
///
/// ```
/// use chromacut::{Graph, OutputFormat, write_colored_graph};
///
/// let edge = Graph::from_edges([("a", "b")]);
/// let dot = write_colored_graph(&edge, &[1, 2], OutputFormat::Dot)?;
/// assert!(dot.contains(r#""b" [coloring=2"#));
/// # Ok::<(), chromacut::WriteError>(())
/// ```
pub fn write_colored_graph(
    graph: &Graph,
    coloring: &[u32],
    format: OutputFormat,
) -> Result<String, WriteError> {
    write_annotated(Annotated { graph, points: None, coloring: Some(coloring), map: None }, format)
}

/// The text of a graph file, with as many of the annotations as the format can hold.
pub fn write_annotated(annotated: Annotated, format: OutputFormat) -> Result<String, WriteError> {
    let graph = annotated.graph;
    let mut writers = registry::writers().map(|(_, writer)| writer);
    let writer = writers.find(|writer| writer.output == format).expect("each has an entry");
    if graph.vertex_count() > writer.most_vertices {
        let (title, most) = (writer.title, grouped(writer.most_vertices as u64));
        let message = format!("{title} is for up to {most} vertices; write DIMACS instead");
        return Err(WriteError { message });
    }
    if format == OutputFormat::Geojson && annotated.map.is_none() {
        return Err(WriteError { message: NO_SHAPES.to_owned() });
    }
    let text = (writer.write)(annotated);
    Ok(if format == OutputFormat::Edges { unmistakable_edge_list(graph, text) } else { text })
}

/// Other programs take no comment and no quotes in an edge list. But its first line can pass for a header,
/// so this tries other first lines, then a comment, and quotes only as a last resort.
fn unmistakable_edge_list(graph: &Graph, bare: String) -> String {
    let reads_back = |text: &String| {
        read_graph(text.as_bytes())
            .is_ok_and(|read| read.has_graph(graph) && read.info.rivals.is_empty())
    };
    let turned = |count: usize| {
        let lines: Vec<_> = bare.split_inclusive('\n').collect();
        let (first, rest) = lines.split_at(count.min(lines.len()));
        [rest, first].concat().concat()
    };
    let marked = |text: &str| format!("{}\n{text}", edge_list::MARK);
    let mut texts = (0..4).map(turned).chain(std::iter::once_with(|| marked(&bare)));
    texts.find(reads_back).unwrap_or_else(|| marked(&edge_list::typed_text(graph)))
}

/// What another program will make of the file that `text` is, if that is not the graph as it stands.
pub fn caveat(graph: &Graph, format: OutputFormat, text: &str) -> Option<String> {
    if format != OutputFormat::Edges {
        return guard_notice(graph).filter(|_| format == OutputFormat::Matrix);
    }
    let mut fields =
        text.lines().filter_map(|line| line.split_once(' ')).flat_map(|(from, to)| [from, to]);
    let has_lone_vertex = graph.vertices().any(|vertex| graph.neighbors(vertex).is_empty());
    let troubles = [
        (
            fields.any(|field| field.starts_with('"')),
            "labels in quotes, which other programs keep as part of the name",
        ),
        (has_lone_vertex, "lone vertices, which other programs drop or refuse"),
        (edge_list::is_announced(text), "a comment on top, which igraph refuses"),
    ];
    let found: Vec<_> =
        troubles.iter().filter(|(is_there, _)| *is_there).map(|(_, trouble)| *trouble).collect();
    (!found.is_empty()).then(|| {
        format!(
            "This edge list needs {}. GraphML keeps every label and vertex.",
            found.join("; and ")
        )
    })
}
