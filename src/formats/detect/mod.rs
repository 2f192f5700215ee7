//! The one place that chooses a reading.
//!
//! A format that the user names, or that the text announces, is read with no questions asked. For any
//! other text, `guess` tries every form, `plausibility` judges what each gives, and `verdict` takes one.

mod choice;
mod foreign;
mod guess;
mod hash_labels;
mod likeness;
mod memberships;
mod plausibility;
mod verdict;
mod ways;

pub use choice::read;
