//! What a job is asked about.

use chromacut::Problem;
use chromacut::internal::dp::Randomized;
use chromacut::present::document::Document;
use chromacut::present::story::Route;
use serde::{Deserialize, Serialize};

/// A problem and its memory budget, in a form that crosses to the worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub(super) document: Document,
    megabytes: u32,
}

impl Question {
    pub fn new(problem: Problem, randomized: Randomized, megabytes: u32) -> Self {
        let document = Document { randomized, ..Document::asking(problem) };
        Self { document, megabytes }
    }

    /// Leaves out the title and the drawing, so that a change to them restarts no job.
    pub fn posed_by(document: &Document, megabytes: u32) -> Self {
        Self::new(document.problem.clone(), document.randomized.clone(), megabytes)
    }

    /// The same, with the part or the tree where the route has a use for it.
    pub fn along(route: Route, document: &Document, megabytes: u32) -> Self {
        let mut question = Self::posed_by(document, megabytes);
        match route {
            Route::Line => {}
            Route::Part => question.document.division.part.clone_from(&document.division.part),
            Route::Tree => question.document.division.joins.clone_from(&document.division.joins),
        }
        question
    }

    /// Keeps the title and the drawing, which an export needs.
    pub fn with_drawing(document: &Document, megabytes: u32) -> Self {
        Self { document: document.clone(), megabytes }
    }

    /// With the same budget, about another document.
    pub fn about(&self, document: &Document) -> Self {
        Self::posed_by(document, self.megabytes)
    }

    /// The document, with the budget applied to its problem.
    pub fn document(&self) -> Document {
        Document { problem: self.problem(), ..self.document.clone() }
    }

    /// The problem, with the budget applied.
    pub fn problem(&self) -> Problem {
        self.document.problem.clone().with_memory_budget(self.budget_in_bytes())
    }

    pub fn budget_in_bytes(&self) -> u64 {
        u64::from(self.megabytes) << 20
    }
}
