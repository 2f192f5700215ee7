//! What can go wrong, and the exit status for it.

use crate::answers::why_stopped;
use crate::wording;
use chromacut::api::Unanswered;
use chromacut::internal::constructions::ConstructionError;
use chromacut::present::export::ExportError;
use chromacut::{ReadError, StopReason, TreeError, WriteError};
use std::io;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{file}: {error}")]
    Open { file: String, error: io::Error },
    #[error("{file}: {}", wording::error(.error))]
    Read { file: String, error: ReadError },
    #[error("{file}: {error}")]
    Tree { file: String, error: TreeError },
    #[error("{0}")]
    Example(String),
    #[error("--vertices: {0}")]
    Vertices(String),
    #[error(transparent)]
    Question(Unanswered),
    #[error("{0}. Try a narrower order, fewer colors, or a larger --memory.")]
    Budget(Unanswered),
    #[error("--colors Q is required, unless the file is a saved document or there are lists")]
    NoColors,
    #[error("a randomized run has no rows to trace; `export --as csv` gives its table sizes")]
    NoRows,
    #[error("only the degree construction takes other than 3 colors")]
    ThreeColors,
    #[error(transparent)]
    Construction(#[from] ConstructionError),
    #[error("{0}; see --memory")]
    Undecided(Unanswered),
    #[error("there is no answer yet: {}", why_stopped(*.0))]
    Stopped(StopReason),
    #[error("stopped after cut {done} of {all}: {}", why_stopped(*.reason))]
    StoppedAtCut { done: usize, all: usize, reason: StopReason },
    #[error("nothing was written: {}", why_stopped(*.0))]
    StoppedDrawing(StopReason),
    #[error("{0} is read by this command, and would be lost; give --output another name")]
    OutputIsInput(String),
    #[error("{file} could not be written: {error}")]
    NotWritten { file: String, error: io::Error },
    #[error("that is not text for a terminal; name a file with --output")]
    NoOutput,
    #[error(
        "{0}: end the name in .svg, .png, .tex, .pptx, .gif or .csv, or give the format with --as"
    )]
    UnknownEnding(String),
    #[error("--{0}")]
    Lesson(String),
    #[error("a picture could not be painted: {0}")]
    Paint(#[from] resvg::usvg::Error),
    #[error(transparent)]
    Export(#[from] ExportError),
    #[error(transparent)]
    Write(#[from] WriteError),
    #[error("could not write the output: {0}")]
    Output(#[from] io::Error),
}

impl From<Unanswered> for Failure {
    fn from(cause: Unanswered) -> Self {
        match cause {
            Unanswered::NoRows => Self::NoRows,
            Unanswered::OverBudget(_) | Unanswered::TooLarge(_) => Self::Budget(cause),
            Unanswered::Stopped(StopReason::Memory) | Unanswered::TreeTooLarge(_) => {
                Self::Undecided(cause)
            }
            Unanswered::Stopped(reason) => Self::Stopped(reason),
            _ => Self::Question(cause),
        }
    }
}

impl Failure {
    pub fn exit_status(&self) -> u8 {
        match self {
            Self::Export(ExportError::Backwards(..) | ExportError::NoSuchCut(..)) => 2,
            Self::Export(ExportError::NoPanel | ExportError::NoSizes) => 2,
            Self::Construction(ConstructionError::TooLarge { .. }) => 3,
            Self::Budget(_) | Self::Undecided(_) => 3,
            Self::Stopped(_) | Self::StoppedAtCut { .. } | Self::StoppedDrawing(_) => 3,
            Self::Write(error) if !error.is_over_limit() => 2,
            Self::Export(_) | Self::Write(_) => 3,
            Self::Read { error, .. } if error.is_over_limit() => 3,
            _ => 2,
        }
    }
}
