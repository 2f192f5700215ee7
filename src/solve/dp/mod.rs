//! The deterministic dynamic program of the paper's Section 3.1.

pub mod crossing;
pub mod forecast;
pub mod naive_count;
mod packed;
pub mod pattern;
mod problem;
pub mod reduce;
mod stepper;
mod table;
mod transition;

pub use problem::{ColorCountError, OverBudget, Problem, Pruning, Verdict};
pub use stepper::{Event, Stepper};
pub use table::{CutTables, Table};
pub use transition::Transition;
