//! Exact graph coloring, and the algorithms of Bart M. P. Jansen and Jesper Nederlof, *Computing
//! the Chromatic Number Using Graph Decompositions via Matrix Rank* (ESA 2018).
//!
//! ```
//! let graph = chromacut::read_graph(b"a b\nb c\nc a\nc d\n")?.graph;
//! assert_eq!(chromacut::chromatic_number(&graph).exact(), Some(3));
//! assert_eq!(chromacut::color(&graph, 2)?.coloring, None);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Make, read or write a graph | [`Graph`], [`example`], [`read_graph`], [`write_graph`] |
//! | Say how a file is read | [`read_graph_with`], [`ReadOptions`] |
//! | Color it, with or without lists | [`color`], [`chromatic_number`] |
//! | Even out the sizes of a coloring's classes | [`balanced`] |
//! | See why some colors do not suffice | [`critical_subgraph`] |
//! | Choose an algorithm, an order or a limit | [`Solver`], [`Algorithm`] |
//! | Stop a search, or hear its progress | [`StopCondition`], [`Progress`] |
//! | Find an order of small cutwidth | [`narrowest_layout`] |
//! | Watch the deterministic DP step by step | [`Problem`], [`Stepper`] |
//! | Prune any part, or merge parts along a tree | [`api::part`], [`api::tree`], [`Tree`], [`TreeStepper`] |
//! | Ask and answer in JSON, as the command does | [`api`] |
//! | Turn a formula into a hard graph | [`from_cnf`] |
//!
//! What these pages document is stable. Items hidden from them serve the app and the command, and
//! may change in any release.

// Without `present` and `internal`, all that is visible is the stable API.
#![cfg_attr(all(doc, not(feature = "present")), warn(missing_docs))]

mod formats;
mod graph;
mod solve;

#[cfg(feature = "present")]
#[doc(hidden)]
pub mod present;

#[cfg(not(doc))]
#[doc(hidden)]
pub mod internal;

pub use formats::{Advice, Notice, NoticeKind, Rival};
pub use formats::{Format, ReadOptions};
pub use formats::{OutputFormat, WriteError, write_colored_graph, write_graph};
pub use formats::{ReadError, Reading, read_graph, read_graph_with};
pub use graph::examples::{UnknownExample, example};
pub use graph::layout::{Cut, Endpoint, Layout};
pub use graph::{Color, ColorSet, Graph, MAX_COLORS, Vertex};
pub use solve::algorithm::Algorithm;
pub use solve::api;
pub use solve::balance::balanced;
pub use solve::chromatic::Bounds;
pub use solve::chromatic::critical::Critical;
pub use solve::cnf::{CnfError, CnfGraph, from_cnf};
pub use solve::constructions::Construction;
pub use solve::dp::{ColorCountError, Event, OverBudget, Problem, Pruning, Stepper, Verdict};
pub use solve::method::Method;
pub use solve::narrowest::{Narrowest, narrowest_layout};
pub use solve::progress::Progress;
pub use solve::solution::{Solution, SolveError};
pub use solve::solver::{Solver, chromatic_number, color, critical_subgraph};
pub use solve::termination::{StopCondition, StopReason};
pub use solve::tree::{Tree, TreeError, TreeStepper};
