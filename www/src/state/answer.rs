//! The answer as it is shown: of which document, and in which coloring.

use super::{Colorable, State, View};
use crate::work::Job;
use chromacut::Method;
use chromacut::present::document::Document;
use chromacut::present::view::Answer;

impl State {
    /// The one in the header's question, which may be too large to be the editor's.
    pub fn document_on_show(&self) -> &Document {
        self.sources.undrawn.as_ref().map_or(self.document(), |undrawn| &undrawn.document)
    }

    /// A map or a timetable has one at any size.
    pub fn has_picture(&self) -> bool {
        self.sources.undrawn.as_ref().is_none_or(|undrawn| undrawn.document.setting.is_some())
    }

    /// Whether a coloring has the stage, and not the reason for a "no".
    pub fn shows_coloring(&self) -> bool {
        self.view_on_show() == View::Coloring
            && self.inquiry.colors_explained(self.colors()).is_none()
    }

    /// The best that is known, evened out if the user wants that.
    pub fn coloring_on_show(&self) -> Option<(&[u32], Method)> {
        let (found, method) = self.inquiry.best_coloring(self.colors())?;
        Some((self.findings.evened.as_deref().unwrap_or(found), method))
    }

    pub(super) fn job_for_evening_out(&self) -> Option<Job> {
        let found = self.inquiry.best_coloring(self.colors());
        let (coloring, _) = found.filter(|_| self.document_on_show().look.even)?;
        Some(Job::Balance(self.inquiry.subject.graph.clone(), coloring.to_vec()))
    }

    /// For the number of colors whose failure is on show, or else for the question's.
    pub(super) fn answer(&self) -> Option<Answer> {
        let inquiry = &self.inquiry;
        let colors = inquiry.why_not.unwrap_or(self.colors());
        let is_no = inquiry.answer(colors) == Colorable::No;
        let coloring = self.coloring_on_show().map(|(coloring, _)| coloring.to_vec());
        let obstacle = inquiry.obstacle(colors).cloned();
        (is_no || coloring.is_some()).then(|| Answer {
            colors,
            is_no,
            coloring: coloring.unwrap_or_default(),
            obstacle,
        })
    }
}
