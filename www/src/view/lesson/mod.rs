//! A lesson's page, which has the whole screen.

mod figure;
mod frame;
mod task;

pub use frame::view;
