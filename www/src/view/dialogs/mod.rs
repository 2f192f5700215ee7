//! Modal dialogs.

mod bags;
mod bounds;
mod gallery;
mod generator;
mod keys;
mod lessons;
mod modal;
mod readings;
mod saved;
mod share;

pub use modal::view;
