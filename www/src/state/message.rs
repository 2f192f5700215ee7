//! What the app tells the user.

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    pub tone: Tone,
    pub lines: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Error,
    Notice,
    /// Goes away by itself.
    Passing,
}

impl Message {
    pub fn error(line: impl Into<String>) -> Self {
        Self { tone: Tone::Error, lines: vec![line.into()] }
    }

    pub fn notice(line: impl Into<String>) -> Self {
        Self { tone: Tone::Notice, lines: vec![line.into()] }
    }

    /// A message that goes away by itself.
    pub fn passing(line: impl Into<String>) -> Self {
        Self { tone: Tone::Passing, lines: vec![line.into()] }
    }

    pub fn storage_full() -> Self {
        Self::error(
            "This graph is not saved: the browser's storage is full. Download it, or delete other graphs.",
        )
    }

    /// The error for a file, link or example that could not be opened.
    pub fn not_opened(what: &str, cause: &str) -> Self {
        Self::error(format!("{what} could not be opened: {cause}."))
    }
}
