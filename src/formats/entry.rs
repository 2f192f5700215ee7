//! What the registry knows of a format.

use super::annotated::Annotated;
use super::typed::source::{Fit, Source};
use super::{Collector, OutputFormat, ReadError};

pub struct Entry {
    /// On the command line.
    pub name: &'static str,
    /// What a file in it is called.
    pub noun: &'static str,
    /// Whether a text says that it is in this format. No other is then tried, so it has to be sure.
    pub signature: fn(&str) -> bool,
    pub reader: Reader,
    pub writer: Option<Writer>,
}

#[derive(Clone, Copy)]
pub enum Reader {
    /// Of a format with a syntax of its own. It is told which of the file's graphs to read, from 0.
    Text(ReadText),
    /// Of a form that only its shape tells. It is tried on every text that has no signature.
    Lines(ReadLines),
    /// Of a map, which is told its layer and the property with the names.
    Shapes,
    /// Of a value in brackets, whose rows may go on to the readers of lines.
    Value,
}

pub type ReadText = fn(&str, usize, &mut Collector) -> Result<(), ReadError>;
pub type ReadLines = fn(&Source, &mut Collector) -> Result<Fit, ReadError>;

#[derive(Clone, Copy)]
pub struct Writer {
    pub output: OutputFormat,
    /// Its name in a menu.
    pub title: &'static str,
    pub extension: &'static str,
    pub(super) most_vertices: usize,
    pub(super) write: fn(Annotated) -> String,
}

impl Entry {
    pub fn new(name: &'static str, noun: &'static str, reader: Reader) -> Self {
        Self { name, noun, signature: |_| false, reader, writer: None }
    }

    pub fn announced_by(self, signature: fn(&str) -> bool) -> Self {
        Self { signature, ..self }
    }

    pub fn written_by(self, writer: Writer) -> Self {
        Self { writer: Some(writer), ..self }
    }
}

impl Writer {
    pub(super) fn new(
        output: OutputFormat,
        title: &'static str,
        extension: &'static str,
        write: fn(Annotated) -> String,
    ) -> Self {
        Self { output, title, extension, most_vertices: usize::MAX, write }
    }

    /// For a format that has a cell for every pair of vertices.
    pub(super) fn up_to(self, most_vertices: usize) -> Self {
        Self { most_vertices, ..self }
    }
}
