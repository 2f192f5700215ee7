//! A visit to a critical subgraph, while the whole graph is set aside.

use super::history::History;
use super::inquiry::Inquiry;
use super::playback::Playback;
use super::sources::Sources;
use crate::work::Extent;
use chromacut::Algorithm;
use chromacut::present::view::View;

/// All that going back restores.
pub struct Detour {
    pub history: History,
    pub sources: Sources,
    pub inquiry: Inquiry,
    pub playback: Playback,
    pub extent: Extent,
    pub awaited_choice: bool,
    pub replaced: Option<Algorithm>,
    pub was_drawing: bool,
    pub view: View,
}

impl Detour {
    /// The whole graph's title.
    pub fn title(&self) -> &str {
        self.sources
            .undrawn
            .as_ref()
            .map_or(&self.history.document().title, |undrawn| &undrawn.document.title)
    }
}
