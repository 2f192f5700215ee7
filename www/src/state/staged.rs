//! What is on the stage, as a value that a component can hold.

use super::{Shown, State};
use chromacut::present::document::Document;
use chromacut::present::scene::{Paint, Scene};
use chromacut::present::view::{Framing, Studies, Subject, View, matrices};
use std::rc::Rc;

#[derive(Clone)]
pub struct Staged {
    pub view: View,
    pub document: Document,
    pub shown: Shown,
    pub paint: Paint,
    pub studies: Rc<Studies>,
}

impl Staged {
    pub fn subject(&self) -> Subject<'_> {
        let Self { document, shown, paint, studies, .. } = self;
        Subject { document, run: &shown.run, step: shown.sight().step(), paint, studies }
    }

    pub fn scene(&self, framing: &Framing) -> Scene {
        (self.view.entry().scene)(&self.subject(), framing)
    }
}

/// A drawing is costly, and so is not drawn again for tables that it does not show.
impl PartialEq for Staged {
    fn eq(&self, other: &Self) -> bool {
        let has_same_run = match self.view {
            View::Coloring => true,
            View::Drawing => self.subject().cut() == other.subject().cut(),
            _ => self.shown == other.shown,
        };
        (self.view, &self.paint, &self.studies) == (other.view, &other.paint, &other.studies)
            && self.document == other.document
            && has_same_run
    }
}

impl State {
    /// Just what this view is drawn from, so that nothing else makes it draw again.
    pub fn staged(&self, view: View) -> Staged {
        let mut studies = Studies::default();
        match view {
            View::Coloring => studies.answer = self.answer(),
            View::Growth | View::Grids => studies.sweep.clone_from(&self.findings.sweep),
            View::Compare => studies.contenders.clone_from(&self.findings.contenders),
            View::Matrices => {
                let cut = matrices::cut_at(self.document().layout(), self.sight().step());
                studies.ranks = self.findings.ranks.map(|ranks| (cut, ranks));
            }
            View::Bags | View::Layout | View::Drawing | View::Part | View::Tree => {}
        }
        let paint = if view == View::Coloring { Paint::default() } else { self.paint() };
        let (document, shown) = (self.document_on_show().clone(), self.shown());
        Staged { view, document, shown, paint, studies: Rc::new(studies) }
    }
}
