//! The panels of a randomized run.

mod entry;
pub mod protocol;
pub mod table;
