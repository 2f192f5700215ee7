//! The parts of the state. Each changes only itself, and is told what it needs of the others.

pub mod computation;
pub mod detour;
pub mod editor;
pub mod exports;
pub mod findings;
pub mod game;
pub mod history;
pub mod inquiry;
pub mod jobs;
pub mod options;
pub mod playback;
pub mod quiz;
pub mod screen;
pub mod sources;
