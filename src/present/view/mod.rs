//! The views of the stage. Each is one entry in one registry, from which the screen, a link, an embed
//! and every export take its name, its picture, its sentence and its data.

pub mod coloring;
mod compare;
mod entry;
mod growth;
pub mod matrices;
pub mod part;
mod registry;
mod run;
mod subject;
pub mod tree;

pub use entry::{Entry, Place, Steps};
pub use registry::View;
pub use subject::{Answer, Framing, Studies, Subject};
