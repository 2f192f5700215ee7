//! Why a file could not be read.

use super::Advice;
use crate::graph::words::quoted;

/// Of brackets, subgraphs or elements. It is also the JSON parser's own limit.
pub(super) const MOST_DEPTH: usize = 128;

/// Why a file could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{message}", .line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct ReadError {
    line: Option<usize>,
    message: String,
    kind: Kind,
    advice: Vec<Advice>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Wrong,
    OverLimit,
    Ambiguous,
    /// A format fits, but gives a graph that nobody would have meant.
    Implausible,
    /// A format was tried, and the text is nothing like it.
    Unlike,
}

impl ReadError {
    /// The line at fault, counting from 1, if it is one line.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// Whether the file may be sound but is too large.
    pub fn is_over_limit(&self) -> bool {
        self.kind == Kind::OverLimit
    }

    /// Whether naming the format would settle it.
    #[doc(hidden)]
    pub fn is_ambiguous(&self) -> bool {
        self.kind == Kind::Ambiguous
    }

    /// How the file might yet be read.
    pub fn advice(&self) -> &[Advice] {
        &self.advice
    }

    pub(super) fn advising(mut self, advice: impl IntoIterator<Item = Advice>) -> Self {
        self.advice.extend(advice);
        self
    }

    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { line: None, message: message.into(), kind: Kind::Wrong, advice: Vec::new() }
    }

    /// Line 0 stands for none.
    pub(crate) fn at(line: usize, message: impl Into<String>) -> Self {
        Self::new(message).on_line(line)
    }

    pub(crate) fn expected(line: usize, what: &str, found: &str) -> Self {
        Self::at(line, format!("expected {what}, found {}", quoted(found)))
    }

    pub(super) fn ambiguous(line: usize, message: &str) -> Self {
        Self { kind: Kind::Ambiguous, ..Self::at(line, message) }
    }

    pub(super) fn implausible(line: usize, message: String) -> Self {
        Self { kind: Kind::Implausible, ..Self::at(line, message) }
    }

    pub(super) fn is_implausible(&self) -> bool {
        self.kind == Kind::Implausible
    }

    pub(super) fn unlike() -> Self {
        Self { kind: Kind::Unlike, ..Self::new("the text is in another format") }
    }

    pub(super) fn is_unlike(&self) -> bool {
        self.kind == Kind::Unlike
    }

    /// The same fault, in this part of a file that has no lines to speak of.
    pub(super) fn within(self, place: &str) -> Self {
        Self { message: format!("{place}: {}", self.message), line: None, ..self }
    }

    /// The same fault, with more said after it.
    pub(super) fn followed_by(self, more: &str) -> Self {
        Self { message: self.message + more, ..self }
    }

    pub(super) fn over_limit(message: String) -> Self {
        Self { kind: Kind::OverLimit, ..Self::new(message) }
    }

    /// The same fault on another line. Line 0 stands for none.
    pub(crate) fn on_line(self, line: usize) -> Self {
        Self { line: (line > 0).then_some(line), ..self }
    }

    pub(super) fn too_deep(line: usize) -> Self {
        Self::over_limit(format!("nested too deep: the limit is {MOST_DEPTH} levels")).on_line(line)
    }
}
