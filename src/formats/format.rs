//! The formats, as values. All else about each is in `registry.rs`.

/// A format that a graph can be read from. With serde it is its [name](Self::name).
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(into = "&str", try_from = "String")]
#[non_exhaustive]
pub enum Format {
    /// The `.col` files of the DIMACS coloring benchmarks.
    Dimacs,
    /// Every line is an edge or a vertex.
    Edges,
    /// An edge list under a line that names its columns.
    Csv,
    /// An adjacency matrix, with or without labels.
    Matrix,
    /// graph6 or sparse6, one graph a line.
    Graph6,
    /// Graphviz's DOT.
    Dot,
    /// GraphML.
    Graphml,
    /// GML.
    Gml,
    /// Pajek's `.net`.
    Pajek,
    /// Matrix Market, where every stored entry is an edge.
    MatrixMarket,
    /// JSON, or a value as Python prints it.
    Json,
    /// Every line is a vertex and its neighbors.
    Adjlist,
    /// NetworkX's multiline adjacency list.
    MultilineAdjlist,
    /// METIS's graph files.
    Metis,
    /// The i-th line lists the neighbors of vertex i.
    Neighbors,
    /// Pairs in brackets, such as `{a, b}`.
    Pairs,
    /// An edge list whose labels are tuples, such as `(0, 1)`.
    Tuples,
    /// One list of labels, of which every two are an edge.
    Flat,
    /// Edges under their counts, as programming contests have them.
    Counted,
    /// Any two columns, under a header or none.
    Table,
    /// Gephi's GEXF.
    Gexf,
    /// The Trivial Graph Format.
    Tgf,
    /// The `.lg` files of Julia's Graphs.jl.
    Julia,
    /// Large Graph Layout's `.lgl`.
    Lgl,
    /// A Mermaid flowchart.
    Mermaid,
    /// Matrix Market, where a stored zero is no edge.
    NonzeroMatrixMarket,
    /// Edges with nothing between their ends, such as `{ab, bc}`.
    Textbook,
    /// A map in GeoJSON. Regions that share a stretch of border are adjacent.
    Geojson,
    /// The same in TopoJSON.
    Topojson,
    /// Who takes what. The things on one line, or those that share a value of a table's first column,
    /// are adjacent.
    Groups,
    /// The same the other way round: lines, or the things of the first column, that share a member.
    Sharing,
}

/// A format that graphs can be written in. None of them holds color lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutputFormat {
    /// DIMACS `.col`. It numbers the vertices from 1, and names other labels in comments.
    Dimacs,
    /// Two labels a line, or one for a vertex that has no edge.
    Edges,
    /// graph6, which has no labels. For up to 20,000 vertices.
    Graph6,
    /// Graphviz's DOT. It can hold a coloring.
    Dot,
    /// GraphML. It can hold a coloring.
    Graphml,
    /// The adjacency matrix as CSV, with a label on each row and column. For up to 5,000 vertices.
    Matrix,
    /// A map's features. It can hold a coloring. A graph has no shapes, so only
    /// [`Reading::write`](crate::Reading::write) of a map can give it.
    Geojson,
}
