//! The one value that undo, links, autosaves and saved files all hold.

mod division;
mod edit;
pub mod first_look;
pub mod link;
mod message;
mod open;
mod renaming;
mod saved;
mod setting;
pub mod typed;
mod value;

pub use division::Division;
pub use edit::Edit;
pub use message::SharedGraph;
pub use open::{Opened, open, open_each, open_unpacked};
pub use value::{Document, Look};
