//! `reduce` on any set of vertices, as the conclusion of Jansen and Nederlof suggests.
//!
//! A part is the start of a line: put its vertices first, and its boundary is the left side of a cut.

mod line;
pub mod proposals;
mod table;

pub use line::PartLine;
#[cfg(feature = "present")]
pub use table::PartTable;
