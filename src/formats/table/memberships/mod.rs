//! Lists of who takes what, and the two graphs that each can mean.

mod clashes;
mod rows;

pub use clashes::{describe, read_groups, read_sharing};
pub use rows::{Layout, Memberships};
