//! Modal dialogs.

mod bags;
mod bounds;
mod embed;
mod exports;
mod gallery;
mod generator;
mod keys;
mod lessons;
mod modal;
mod readings;
mod saved;
mod share;
mod slides;
mod snippet;

pub use modal::view;
