//! The drawing board.

mod canvas;
mod hand;
pub mod inspector;
mod keys;
mod name;
mod overlay;
mod screen;
mod text_pane;
mod toolbar;

pub use screen::view;
