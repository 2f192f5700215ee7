//! Trees of cuts: finding one, and the stepper that merges its parts.
//!
//! The conclusion of Jansen and Nederlof suggests `reduce` for decompositions that are shaped like trees,
//! and gives no algorithm. This one is ours.

mod exact;
pub mod forecast;
mod greedy;
mod measure;
pub mod merge;
mod nested;
mod rotations;
pub mod seams;
pub mod search;
mod shape;
mod stepper;

pub use measure::Measure;
pub use nested::TreeError;
pub use shape::{Join, Spans, Tree};
pub use stepper::TreeStepper;
