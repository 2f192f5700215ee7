//! The named graphs and the families. Links name these, so what a name builds never changes.

mod australia;
mod families;
mod islands;
mod named;
mod sketch;

pub use families::{FAMILIES, Family, Size};
pub use sketch::Sketch;

use crate::Graph;
use crate::graph::words::quoted;

/// A named graph such as `prism`, or one of a family such as `grid-3-4`. The manual lists them.
///
/// ```
/// assert_eq!(chromacut::example("petersen")?.edge_count(), 15);
/// # Ok::<(), chromacut::UnknownExample>(())
/// ```
pub fn example(name: &str) -> Result<Graph, UnknownExample> {
    build(&name.to_lowercase()).map(|sketch| sketch.graph).map_err(UnknownExample)
}

/// There is no example of that name, or its family has none of that size.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct UnknownExample(String);

/// The example with this lowercase name, such as `prism` or `grid-3-4`.
pub fn build(name: &str) -> Result<Sketch, String> {
    if let Some(sketch) = named::sketch(name) {
        return Ok(sketch);
    }
    families::sketch(name)
        .unwrap_or_else(|| Err(format!("there is no example named {}", quoted(name))))
}
