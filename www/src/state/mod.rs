//! Everything that the page shows, and the one function that changes it. Nothing here touches the
//! browser, so it is tested natively.
//!
//! [`State`] is made of the small `parts`, each with its own actions. The `reducer` hands an action
//! to its part, and then does whatever that means for the others.

mod action;
mod answer;
mod board;
mod bookmark;
mod extras;
#[cfg(test)]
mod fixtures;
mod itinerary;
mod keys;
mod message;
mod parts;
mod reducer;
mod shown;
mod staged;
#[cfg(test)]
mod tests;
mod whole;

pub use action::Action;
pub use bookmark::Bookmark;
pub use chromacut::internal::fresh_seed;
pub use chromacut::present::panel::Panel;
pub use chromacut::present::view::View;
pub use extras::Extras;
pub use itinerary::MOST_STEPS;
pub use keys::Press;
pub use message::{Message, Tone};
pub use parts::computation::{Computation, ComputationAction, MOST_MEGABYTES};
pub use parts::editor::{Aim, EditorAction, Tool, removal, vertices_among};
pub use parts::exports::{ExportAction, Exports};
pub use parts::game::{Game, GameAction, Search};
pub use parts::history::Gesture;
pub use parts::inquiry::{Colorable, Inquiry, InquiryAction};
pub use parts::options::{Options, STRIDES, stride};
pub use parts::playback::{Playback, PlaybackAction};
pub use parts::quiz::{Asking, QuizAction};
pub use parts::screen::{Dialog, Pointed, ScreenAction};
pub use parts::sources::{Origin, SourceAction};
pub use shown::Shown;
pub use staged::Staged;
pub use whole::State;
