//! A graph from a file comes with no run. The app finds the best, and takes it when a run is asked for.

use crate::state::State;
use crate::work::{Extent, Job};
use chromacut::present::document::Document;
use chromacut::present::story::Route;
use chromacut::present::view::Steps;

impl State {
    /// For a document that has just been opened.
    pub(in crate::state) fn leave_run_open(&mut self) {
        self.set_extent(Extent::FirstCuts);
        self.computation.awaits_choice = true;
    }

    /// Whether the view on the stage follows the run along the line.
    pub fn asks_for_run(&self) -> bool {
        self.route() == Route::Line
            && self.view().entry().steps != Steps::None
            && !self.shows_answer()
            && !self.editor.is_open
    }

    /// Until a run is asked for, the drawing and its coloring come first.
    pub(super) fn job_for_the_choice(&self) -> Option<Job> {
        let is_on_show = self.document().points.is_some() && self.inquiry.bounds.is_some();
        let is_due = self.asks_for_run()
            || (is_on_show && !self.editor.is_open && self.route() == Route::Line);
        (self.computation.awaits_choice && is_due).then(|| Job::ChooseRun(self.question()))
    }

    pub(super) fn take_chosen_run(&mut self) {
        if !self.computation.awaits_choice || !self.asks_for_run() {
            return;
        }
        let Some(choice) = self.findings.choice.clone() else { return };
        self.computation.awaits_choice = false;
        let (asked, own) = (self.document().algorithm(), self.document().clone());
        let chosen = choice.and_then(|choice| choice.applied_to(&own));
        if let Some(document) = chosen.filter(|chosen| !chosen.asks_the_same_as(&own)) {
            // Whoever asked for the line gets it, although a randomized run opens on its bags.
            self.screen.chosen_view = self.view();
            self.adjust_document(document);
            self.computation.replaced = Some(asked);
        }
        self.plan_jobs();
    }

    /// A change that the app makes by itself: it is nothing to undo, and closes no message.
    pub(super) fn adjust_document(&mut self, document: Document) {
        if let Some(origin) = &mut self.sources.origin {
            origin.problem = Some(document.problem.clone());
        }
        let said = (self.screen.message.take(), self.screen.reopenable.take());
        self.change_document(|history| *history.document_mut() = document);
        (self.screen.message, self.screen.reopenable) = said;
    }

    /// The document with the user's own algorithm, which the next graph takes over.
    pub(super) fn document_as_asked(&self) -> Document {
        let document = self.document().clone();
        self.computation.replaced.into_iter().fold(document, Document::with_algorithm)
    }
}
