//! Why pruning is safe, worked out for the user's own graph.

pub mod challenge;
mod columns;
mod combination;
pub mod compare;
pub mod completion;
mod fraction;
pub mod matrices;
pub mod obstacle;
pub mod products;
pub mod renamed_sum;
pub mod small_sums;
pub mod sweep;

pub use columns::{Columns, monomial, variable};
pub use combination::{Combination, MOST_SEARCHED_COLUMNS, Term, combine};
pub use fraction::{Fraction, readable};
