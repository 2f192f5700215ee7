//! What follows from a change of document.

use crate::state::parts::editor::Effect;
use crate::state::parts::history::History;
use crate::state::{ComputationAction, EditorAction, Message, State, Tone, View};
use crate::work::{Extent, Job};
use chromacut::Notice;
use chromacut::present::document::Opened;
use chromacut::present::setting::Setting;
use chromacut::present::step::Step;
use chromacut::present::story::Route;

impl State {
    pub(super) fn apply_to_editor(&mut self, action: EditorAction) {
        self.playback.playing &= !matches!(action, EditorAction::Open(true));
        let own_run =
            |state: &Self| (state.document().algorithm(), state.document().layout().clone());
        let (before, is_search) = (own_run(self), matches!(action, EditorAction::SearchOrder(_)));
        let is_edit = !matches!(action, EditorAction::Undo | EditorAction::Redo);
        let (setting, part) =
            (self.document().setting.clone(), self.document().division.part.clone());
        let effect = self.editor.apply(action);
        // The user's own choice of an algorithm or an order comes before the app's.
        self.computation.awaits_choice &=
            !self.asks_for_run() || (own_run(self) == before && !is_search);
        self.follow_editor(effect);
        if part != self.document().division.part && self.route() == Route::Part {
            self.playback.rest_at(Step::End);
        }
        if is_edit && setting.is_some() && self.document().setting.is_none() {
            let whole = Setting::words(setting.as_ref()).whole;
            let line = format!(
                "It is now a graph, and no longer a {whole}. Undo brings the {whole} back."
            );
            self.screen.message = Some(Message::passing(line));
        }
    }

    /// For a change of document that is no action of the editor's.
    pub(super) fn change_document(&mut self, change: impl FnOnce(&mut History)) {
        let effect = self.editor.change(change);
        self.follow_editor(effect);
    }

    fn follow_editor(&mut self, effect: Effect) {
        match effect {
            Effect::Nothing => {}
            Effect::Say(message) => self.screen.message = Some(message),
            Effect::SearchStarted => self.screen.message = None,
            Effect::Changed { is_same_graph } => {
                self.screen.replace_message(None);
                let has_restarted = self.computation.follow(self.editor.document(), is_same_graph);
                if has_restarted {
                    self.forget_old_run();
                }
            }
        }
    }

    pub(in crate::state) fn set_extent(&mut self, extent: Extent) {
        if self.computation.extent != extent {
            self.computation.apply(ComputationAction::Extent(extent), self.editor.document());
            self.forget_old_run();
        }
    }

    /// Drops what referred to a run that has been started over.
    pub(super) fn forget_old_run(&mut self) {
        self.game = None;
        self.screen.pointed = None;
        self.playback.arriving = false;
        self.jobs.remove(Job::feeds_the_run);
    }

    /// Shows a document that is no edit of the current one.
    pub(super) fn load(&mut self, opened: Opened) {
        self.change_document(|history| history.load(opened.document));
        self.show_start(opened.step, opened.notices);
        self.screen.dialog = None;
        self.sources.reading = None;
        self.sources.undrawn = None;
        self.sources.origin = None;
        self.inquiry.why_not = None;
        self.set_extent(Extent::Whole);
        self.computation.awaits_choice = false;
        self.playback.playing = self.options.autoplay;
        if self.options.embedded {
            self.editor.history.forget_past();
        } else if self.document().map().is_some() {
            // A map is swept on the stage, and its line is the small picture.
            if self.view() == View::Layout {
                self.screen.choose(View::Drawing);
            }
            self.screen.is_swapped = true;
        }
    }

    /// Shows the current document as a link has changed it, which counts as an edit.
    pub(super) fn revise(&mut self, opened: Opened) {
        self.sources.undrawn = None;
        self.change_document(|history| history.commit(None, opened.document));
        self.show_start(opened.step, opened.notices);
    }

    pub(super) fn show_notices(&mut self, notices: Vec<String>) {
        if !notices.is_empty() {
            self.screen.message = Some(Message { tone: Tone::Notice, lines: notices });
        }
    }

    /// These are kept with the graph for as long as they are on show.
    pub(in crate::state) fn show_notices_of_file(&mut self, notices: Vec<String>) {
        self.sources.notices.clone_from(&notices);
        self.show_notices(notices);
    }

    fn show_start(&mut self, step: Option<Step>, notices: Vec<Notice>) {
        self.parked_steps = [None; 3];
        self.seek(step.unwrap_or(self.first_step()));
        self.show_notices(messages(&notices));
    }
}

/// Without their advice, for which the app has the dialog of a file's readings.
pub(super) fn messages(notices: &[Notice]) -> Vec<String> {
    notices.iter().map(|notice| notice.message.clone()).collect()
}
