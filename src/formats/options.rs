//! What the user can settle, where a file's content does not.

use super::Format;
use serde::{Deserialize, Serialize};

/// How [`read_graph_with`](crate::read_graph_with) reads a file. The default goes by the content alone.
///
/// Where a method takes an `Option`, a plain value will do too.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format, if it is not to be recognized.
    pub format: Option<Format>,
    /// Which of a file's graphs, from 0.
    pub graph: usize,
    /// A workbook's sheet, by its name or by its number from 1.
    pub sheet: Option<String>,
    /// The line of a table that names its columns, from 1. With 0, none does.
    pub header_row: Option<usize>,
    /// The columns of an edge's two ends, each by its name or by its number from 1.
    pub columns: Option<[String; 2]>,
    /// Whether a line that starts with `#` and a word is data, and not a comment.
    pub hash_labels: bool,
    /// The property of a map's features that has their names.
    #[serde(default)]
    pub names: Option<String>,
}

impl ReadOptions {
    /// The default options, but for this format.
    pub fn of(format: impl Into<Option<Format>>) -> Self {
        Self::default().with_format(format)
    }

    /// Sets [`format`](Self::format).
    pub fn with_format(self, format: impl Into<Option<Format>>) -> Self {
        Self { format: format.into(), ..self }
    }

    /// Sets [`graph`](Self::graph).
    pub fn with_graph(self, graph: usize) -> Self {
        Self { graph, ..self }
    }

    /// Sets [`sheet`](Self::sheet).
    pub fn with_sheet(self, sheet: impl Into<Option<String>>) -> Self {
        Self { sheet: sheet.into(), ..self }
    }

    /// Sets [`header_row`](Self::header_row).
    pub fn with_header_row(self, header_row: impl Into<Option<usize>>) -> Self {
        Self { header_row: header_row.into(), ..self }
    }

    /// Sets [`columns`](Self::columns).
    pub fn with_columns(self, columns: impl Into<Option<[String; 2]>>) -> Self {
        Self { columns: columns.into(), ..self }
    }

    /// Sets [`hash_labels`](Self::hash_labels).
    pub fn with_hash_labels(self, hash_labels: bool) -> Self {
        Self { hash_labels, ..self }
    }

    /// Sets [`names`](Self::names).
    pub fn with_names(self, names: impl Into<Option<String>>) -> Self {
        Self { names: names.into(), ..self }
    }

    /// The format that is named, or that the options of a table imply.
    pub(super) fn implied_format(&self) -> Option<Format> {
        let is_table = self.header_row.is_some() || self.columns.is_some();
        self.format.or(is_table.then_some(Format::Table))
    }
}
