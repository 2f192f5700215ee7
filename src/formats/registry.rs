//! Every format: its name, how it announces itself, its reader and its writer.

use super::announced::{dimacs, dot, gexf, gml, graph6, graphml};
use super::announced::{julia, matrix_market, mermaid, pajek};
use super::entry::Reader::{Lines, Shapes, Text, Value};
use super::entry::{Entry, Writer};
use super::table::{edges, matrix, memberships};
use super::typed::{adjacency, counted, edge_list, flat, lgl, metis, multiline};
use super::typed::{neighbors, pairs, textbook, tgf, tuples};
use super::{Format, OutputFormat, map};
use crate::Graph;
use crate::graph::words::{count, quoted, shortened};

/// Makes both the list and the lookup, so that a format without an entry does not compile.
macro_rules! registry {
    ($($format:ident => $entry:expr,)*) => {
        /// Of two formats that fit a text equally well, the earlier is taken.
        pub const FORMATS: &[Format] = &[$(Format::$format),*];

        pub fn entry(format: Format) -> Entry {
            match format {
                $(Format::$format => $entry,)*
            }
        }
    };
}

registry! {
    MatrixMarket => Entry::new("mtx", "Matrix Market file", Text(matrix_market::read))
        .announced_by(matrix_market::is_announced),
    NonzeroMatrixMarket =>
        Entry::new("mtx-nonzero", "Matrix Market file without its zeros", Text(matrix_market::read)),
    Edges => Entry::new("edges", "edge list", Lines(edge_list::read))
        .announced_by(edge_list::is_announced)
        .written_by(Writer::new(OutputFormat::Edges, "Edge list", "txt", edge_list::write)),
    Graph6 => Entry::new("graph6", "graph6 or sparse6 file", Text(graph6::read))
        .announced_by(graph6::is_announced)
        .written_by(Writer::new(OutputFormat::Graph6, "graph6", "g6", graph6::write).up_to(20_000)),
    Gexf => Entry::new("gexf", "GEXF file", Text(gexf::read)).announced_by(gexf::is_announced),
    Graphml => Entry::new("graphml", "GraphML file", Text(graphml::read))
        .announced_by(graphml::is_announced)
        .written_by(Writer::new(OutputFormat::Graphml, "GraphML", "graphml", graphml::write)),
    Mermaid => Entry::new("mermaid", "Mermaid chart", Text(mermaid::read))
        .announced_by(mermaid::is_announced),
    Gml => Entry::new("gml", "GML file", Text(gml::read)).announced_by(gml::is_announced),
    Dot => Entry::new("dot", "DOT file", Text(dot::read))
        .announced_by(dot::is_announced)
        .written_by(Writer::new(OutputFormat::Dot, "DOT", "dot", dot::write)),
    Pajek => Entry::new("pajek", "Pajek file", Text(pajek::read)).announced_by(pajek::is_announced),
    Julia => Entry::new("lg", "Julia graph file", Text(julia::read)).announced_by(julia::is_announced),
    Dimacs => Entry::new("dimacs", "DIMACS file", Text(dimacs::read))
        .announced_by(dimacs::is_announced)
        .written_by(Writer::new(OutputFormat::Dimacs, "DIMACS", "col", dimacs::write)),
    Geojson => Entry::new("geojson", "GeoJSON map", Shapes)
        .announced_by(map::is_geojson)
        .written_by(Writer::new(OutputFormat::Geojson, "GeoJSON", "geojson", map::geojson)),
    Topojson => Entry::new("topojson", "TopoJSON map", Shapes).announced_by(map::is_topojson),
    Json => Entry::new("json", "JSON or Python value", Value),
    Matrix => Entry::new("matrix", "adjacency matrix", Lines(matrix::read))
        .written_by(Writer::new(OutputFormat::Matrix, "Matrix", "csv", matrix::write).up_to(5_000)),
    Csv => Entry::new("csv", "edge list under a header", Lines(edges::read)),
    Textbook => Entry::new("textbook", "set of edges like ab", Lines(textbook::read)),
    Lgl => Entry::new("lgl", "Large Graph Layout file", Lines(lgl::read)),
    Tgf => Entry::new("tgf", "TGF file", Lines(tgf::read)),
    Tuples => Entry::new("tuples", "edge list of tuples", Lines(tuples::read)),
    Metis => Entry::new("metis", "METIS file", Lines(metis::read)),
    MultilineAdjlist => Entry::new("multiline", "multiline adjacency list", Lines(multiline::read)),
    Adjlist => Entry::new("adjlist", "adjacency list", Lines(adjacency::read)),
    Neighbors => Entry::new("neighbors", "list of neighbors by position", Lines(neighbors::read)),
    Counted => Entry::new("counted", "edge list under counts", Lines(counted::read)),
    Table => Entry::new("table", "table", Lines(edges::read)),
    Pairs => Entry::new("pairs", "list of pairs", Lines(pairs::read)),
    Flat => Entry::new("flat", "flat list of endpoints", Lines(flat::read)),
    Groups => Entry::new("groups", "list of groups whose members clash", Lines(memberships::read_groups)),
    Sharing =>
        Entry::new("sharing", "list of groups that clash by a member", Lines(memberships::read_sharing)),
}

/// The formats that can be written, in the order of their names.
pub fn writers() -> impl Iterator<Item = (Format, Writer)> {
    Format::all().into_iter().filter_map(|format| Some((format, entry(format).writer?)))
}

impl Format {
    /// In the order of their names.
    #[doc(hidden)]
    pub fn all() -> Vec<Self> {
        let mut all = FORMATS.to_vec();
        all.sort_by_cached_key(|format| format.name());
        all
    }

    /// The format with this name, in any case.
    pub fn named(name: &str) -> Option<Self> {
        FORMATS.iter().copied().find(|format| format.name().eq_ignore_ascii_case(name))
    }

    /// Its name on the command line, such as `dimacs`.
    pub fn name(self) -> &'static str {
        entry(self).name
    }

    /// Such as "adjacency list".
    #[doc(hidden)]
    pub fn noun(self) -> &'static str {
        entry(self).noun
    }

    /// Such as "an adjacency list".
    #[doc(hidden)]
    pub fn with_article(self) -> String {
        let article = if self.noun().starts_with(['a', 'e']) { "an" } else { "a" };
        format!("{article} {}", self.noun())
    }

    /// Such as "Read as: edge list, 2 vertices, 1 edge. Names: “a”, “b”." A wrong guess shows in the labels.
    #[doc(hidden)]
    pub fn summary(self, graph: &Graph) -> String {
        const SHOWN: usize = 4;
        let labels: Vec<_> = graph
            .vertices()
            .take(SHOWN)
            .map(|vertex| quoted(&shortened(graph.label(vertex), 16)))
            .collect();
        let end = if graph.vertex_count() > SHOWN { " …" } else { "." };
        let labels = if self.is_guessed() && !labels.is_empty() {
            format!(" Names: {}{end}", labels.join(", "))
        } else {
            String::new()
        };
        self.brief_summary(graph) + &labels
    }

    /// The same without the names.
    #[doc(hidden)]
    pub fn brief_summary(self, graph: &Graph) -> String {
        let (vertices, edges) =
            (count(graph.vertex_count(), "vertex"), count(graph.edge_count(), "edge"));
        format!("Read as: {}, {vertices}, {edges}.", self.noun())
    }

    /// Whether only its shape tells it, so that a file in it may be something else.
    #[doc(hidden)]
    pub fn is_guessed(self) -> bool {
        !matches!(entry(self).reader, Text(_) | Shapes) && !self.is_of_memberships()
    }

    /// Whether it is one of the two readings of who takes what.
    #[doc(hidden)]
    pub fn is_of_memberships(self) -> bool {
        matches!(self, Self::Groups | Self::Sharing)
    }
}

impl From<Format> for &'static str {
    fn from(format: Format) -> Self {
        format.name()
    }
}

impl TryFrom<String> for Format {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        Self::named(&name).ok_or_else(|| format!("there is no format named {name}"))
    }
}
