//! The third floor: the order search, the two DPs and their algebra, the shortcuts around them,
//! and the lower-bound constructions.

pub(crate) mod algebra;
pub mod algorithm;
pub mod api;
pub mod balance;
pub mod best_run;
pub mod chromatic;
pub mod cnf;
pub mod constructions;
pub mod dp;
pub mod method;
pub mod narrowest;
pub mod order;
pub mod pace;
pub mod part;
pub mod progress;
mod race;
pub mod random;
pub mod seed;
pub mod solution;
pub mod solver;
pub mod task;
pub mod termination;
pub mod trace;
pub mod tree;
pub mod unanswered;
