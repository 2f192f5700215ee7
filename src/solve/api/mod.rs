//! Questions and answers as plain data, which name vertices by their labels.
//!
//! The command prints these answers as JSON, and the JS API hands them over. Each function also takes
//! a [`Solver`](crate::Solver), for its limits, its stop condition and its listener.
//!
//! ```
//! use chromacut::{Graph, Layout, Solver, api};
//!
//! let path = Layout::given(Graph::from_edges([("a", "b"), ("b", "c")]));
//! let question = serde_json::from_str(r#"{ "colors": 2, "algorithm": "reduce" }"#)?;
//! let answer = api::solve(&path, &question, &Solver::new())?;
//! assert_eq!(serde_json::to_value(&answer)?["colorable"], true);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod by_parts;
mod chromatic;
mod critical;
mod layout;
mod measure;
mod parts;
mod question;
mod solve;
mod trace;

pub use super::random::TooLarge;
pub use super::tree::forecast::TreeTooLarge;
pub use super::unanswered::Unanswered;
pub use by_parts::{PartAnswer, TreeAnswer, TreeTraceAnswer, part, solve_tree, trace_tree, tree};
pub use chromatic::{ChromaticAnswer, ChromaticQuestion, chromatic};
pub use critical::{CriticalAnswer, CriticalQuestion, critical};
pub use layout::{LayoutAnswer, layout};
pub use measure::{Measurement, measure};
pub use parts::Coloring;
pub use question::{Order, SolveQuestion};
pub use solve::{SolveAnswer, solve};
pub use trace::{CutSizes, Rows, TraceAnswer, TracedCut, TwoSidedSizes, trace};
