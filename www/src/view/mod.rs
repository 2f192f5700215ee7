//! Small components that draw the state and send actions.
//!
//! A file's `view` function picks from the state what its component draws. The component gets only
//! that, and so is drawn again only when that changes.
//!
//! A component always draws an element, and `view` leaves it out when there is nothing to show:
//! yew 0.23 loses the place of an empty component whose next sibling is removed.

mod algorithm;
mod answer;
mod board;
mod camera;
mod colors;
mod dialogs;
mod dispatch;
mod division;
mod drawing;
mod figure;
mod focus;
mod footer;
mod gradual;
mod graph;
mod header;
mod history;
mod input;
mod later;
mod lesson;
mod line;
mod math;
mod matrix;
mod message;
mod order_tools;
mod origin;
mod panning;
mod progress;
mod quiz;
mod root;
mod scrubber;
mod stage;
mod sums;
mod table;
mod tabs;
mod viewport;
mod why;
mod widgets;

pub use dispatch::{Dispatch, Receiver};
pub use root::{Root, RootProps};
