//! The portfolio's answer: in the header, and on a screen of its own.

mod coloring;
pub mod exhibit;
pub mod fade;
mod picture;
mod reason;
mod slots;
pub mod verdict;
mod ways;
