//! The first floor: graphs, colors and lists, orders and cuts, and the named graphs.

mod color;
pub mod decomposition;
pub mod drawing;
pub mod examples;
pub mod grouping;
mod labelled;
pub mod layout;
pub mod palette;
#[cfg(feature = "petgraph")]
mod petgraph;
pub mod plane;
pub mod polygon;
pub mod setting;
mod simple;
pub mod words;

pub use color::{Color, ColorSet, MAX_COLORS};
pub(crate) use simple::GraphBuilder;
pub use simple::{Graph, Vertex};
#[cfg(feature = "present")]
pub(crate) use {labelled::Labelled, simple::GraphFields};
