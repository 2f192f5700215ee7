//! Any part, and part by part: the drawing that is divided by hand, and the panels beside it.

mod drawing;
mod hand;
mod panels;

pub use drawing::view as drawing;
pub use panels::{beside, tools};
