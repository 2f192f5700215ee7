//! A run that the worker has chosen for a document.

use chromacut::internal::dp::Task;
use chromacut::internal::random::Decomposition;
use chromacut::present::document::{Document, Edit};
use chromacut::{Algorithm, Vertex};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    algorithm: Algorithm,
    order: Vec<Vertex>,
    bags: Option<Arc<Decomposition>>,
}

impl Choice {
    pub fn of(task: &Task) -> Self {
        let (order, bags) = (task.problem.layout().order(), &task.randomized.decomposition);
        Self { algorithm: task.algorithm(), order: order.to_vec(), bags: bags.clone() }
    }

    /// The edit that gives a document its order.
    pub fn reordering(&self) -> Edit {
        self.bags.clone().map_or_else(|| Edit::Order(self.order.clone()), Edit::Decompose)
    }

    /// `None` for a document of another graph.
    pub fn applied_to(&self, document: &Document) -> Option<Document> {
        document.clone().with_algorithm(self.algorithm).edited(&self.reordering()).ok()
    }
}
