//! The pages of the lessons.

pub mod cuts;
pub mod explosion;
pub mod limit;
mod map;
pub mod order;
pub mod parts;
pub mod polynomials;
pub mod pruning;
pub mod renaming;
pub mod separators;
