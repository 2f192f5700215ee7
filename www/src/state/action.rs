//! Everything that can happen.

use super::{
    ComputationAction, EditorAction, ExportAction, Extras, GameAction, Gesture, InquiryAction,
    Options, PlaybackAction, QuizAction, ScreenAction, SourceAction,
};
use crate::work::{JobId, Reply};
use chromacut::present::course::{Idea, Move, Place};
use chromacut::present::document::link::Parameters;
use chromacut::present::document::{Edit, Look};

/// An action of one part, or one of the few that belong to no part alone.
#[derive(Debug)]
pub enum Action {
    Editor(EditorAction),
    Sources(SourceAction),
    Computation(ComputationAction),
    Playback(PlaybackAction),
    Screen(ScreenAction),
    Game(GameAction),
    Quiz(QuizAction),
    Lesson(Move),
    Inquiry(InquiryAction),
    Exports(ExportAction),

    /// A link may name a document, a step and a lesson at once. The extras go with its document.
    OpenLink(Parameters, Extras),
    /// Goes to a place in the course, or with `None` back to the user's own work.
    Learn(Option<Place>),
    /// Forgets all progress through the lessons.
    StartOver,
    /// Leaves a lesson for its idea on the user's own graph.
    Try(Idea),
    /// Asks about this many colors, of a graph that is drawn or not.
    Colors(usize),
    /// Changes how the answer is shown, likewise. A gesture joins changes in one undo step.
    Look(Look, Option<Gesture>),
    /// Runs the DP on the critical subgraph that is on show.
    BeginDetour,
    /// Goes back from a critical subgraph to the whole graph.
    EndDetour,
    Configure(Options),
    Replies(Vec<(JobId, Reply)>),
    WorkerFailed(String),
}

/// Lets a part's action be sent as it is.
macro_rules! from_parts {
    ($($variant:ident($action:ty),)*) => {$(
        impl From<$action> for Action {
            fn from(action: $action) -> Self {
                Self::$variant(action)
            }
        }
    )*};
}

from_parts! {
    Editor(EditorAction),
    Sources(SourceAction),
    Computation(ComputationAction),
    Playback(PlaybackAction),
    Screen(ScreenAction),
    Game(GameAction),
    Quiz(QuizAction),
    Lesson(Move),
    Inquiry(InquiryAction),
    Exports(ExportAction),
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Editor(EditorAction::Edit(edit))
    }
}
