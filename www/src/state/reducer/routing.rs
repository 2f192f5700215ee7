//! The run follows the view: along the line, on a part, or along a tree.

use crate::state::State;
use crate::work::{Job, Question};
use chromacut::present::document::Edit;
use chromacut::present::step::Step;
use chromacut::present::story::{Route, Run};

impl State {
    /// The board shows the line, whichever view lies beneath it.
    pub fn route(&self) -> Route {
        if self.editor.is_open { Route::Line } else { self.view().route() }
    }

    /// Each route keeps its own step. An embed is told its step, and keeps that.
    pub(super) fn follow_route(&mut self) {
        let (old, new) = (self.computation.route, self.route());
        if old == new {
            return;
        }
        self.computation.take_route(new, self.editor.document());
        self.forget_old_run();
        if !self.options.embedded {
            self.parked_steps[old as usize] = Some(self.playback.wanted());
            self.playback.rest_at(self.parked_steps[new as usize].unwrap_or(self.first_step()));
        }
    }

    /// A part opens on its outcome.
    pub(super) fn first_step(&self) -> Step {
        if self.route() == Route::Part && !self.options.embedded { Step::End } else { Step::Start }
    }

    /// Makes the part that the app has found the user's own, so that it stays when the colors change.
    pub(super) fn keep_part(&mut self) {
        let Run::Part(run) = self.computation.run() else { return };
        if let Some(counts) =
            run.counts.as_ref().filter(|_| self.document().division.part.is_none())
        {
            let edit = Edit::Part(Some(counts.inside.clone()));
            if let Ok(document) = self.document().edited(&edit) {
                self.adjust_document(document);
            }
        }
    }

    pub(super) fn jobs_off_the_line(&self) -> Vec<Job> {
        let (route, megabytes) = (self.route(), self.computation.megabytes);
        let mut jobs =
            vec![Job::RunAlong(route, Question::along(route, self.document(), megabytes))];
        jobs.extend(
            (route == Route::Part && self.options.editable)
                .then(|| Job::GoodParts(self.question())),
        );
        jobs
    }
}
