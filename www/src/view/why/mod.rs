//! The panel that says why: of the current row, or else of the current cut.

mod classes;
mod game;
mod panel;
mod products;
mod row;

pub use panel::view;
