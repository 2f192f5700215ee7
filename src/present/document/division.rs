//! The part and the tree that the user has chosen.

use crate::Vertex;
use crate::solve::tree::Join;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Division {
    /// In ascending order. With `None`, the app finds a good part.
    pub part: Option<Arc<[Vertex]>>,
    /// The first merges of the tree. The app finds the rest.
    pub joins: Arc<[Join]>,
}

impl Division {
    pub fn with_part(self, mut vertices: Vec<Vertex>) -> Self {
        vertices.sort_unstable();
        vertices.dedup();
        Self { part: Some(vertices.into()), ..self }
    }

    /// With each vertex under its new number, and without those that have none.
    pub(super) fn renumbered(&self, new: impl Fn(Vertex) -> Option<Vertex>) -> Self {
        let joins =
            self.joins.iter().filter_map(|&(one, other)| new(one).zip(new(other))).collect();
        let part =
            self.part.as_ref().map(|part| part.iter().filter_map(|&vertex| new(vertex)).collect());
        part.into_iter().fold(Self { part: None, joins }, Self::with_part)
    }
}
