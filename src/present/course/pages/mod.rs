//! What the lessons show, say and ask.

pub mod cuts;
pub mod explosion;
pub mod limit;
pub mod order;
pub mod polynomials;
pub mod pruning;
