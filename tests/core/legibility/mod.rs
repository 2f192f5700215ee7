//! Text in a scene can be read: it is large enough, inside the picture, and clear of other text.

pub mod faults;
