//! The fourth floor: documents, the story of a run, its explanations and lessons, and pictures.

pub mod advice;
pub mod arrangement;
pub mod course;
pub mod document;
pub mod explain;
pub mod export;
pub mod gallery;
pub mod label;
pub mod panel;
pub mod placement;
pub mod scene;
pub mod spreadsheet;
pub mod step;
pub mod story;
mod stress;
pub mod view;

// The first floor's words and geometry, of which scenes and documents are made.
pub use crate::graph::drawing::EDGE;
pub use crate::graph::{plane, setting, words};
