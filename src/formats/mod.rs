//! The second floor: bytes to a graph and back.
//!
//! `unpack` gives the text, and `detect` chooses its reading among the formats of the `registry`.

mod annotated;
mod announced;
pub mod bags;
mod collector;
mod decode;
mod detect;
mod entry;
mod error;
mod format;
mod limits;
mod lines;
pub mod lists;
pub mod map;
mod notice;
mod options;
mod read;
mod reading;
mod registry;
mod slips;
mod table;
mod typed;
mod unpack;
mod write;
mod xml;

pub use decode::decode;
pub use error::ReadError;
pub use format::{Format, OutputFormat};
pub use limits::Limits;
pub use notice::{Advice, Notice, NoticeKind, Rival};
pub use options::ReadOptions;
#[cfg(feature = "present")]
pub use read::read_each;
pub use read::{read_graph, read_graph_with, read_text};
pub use reading::{FormatInfo, NameInfo, Reading, TableInfo};
pub use registry::writers;
pub use typed::edge_list;
pub use unpack::{Unpacked, unpack};
pub use write::{WriteError, caveat, write_colored_graph, write_graph};
#[cfg(feature = "present")]
pub use {
    annotated::Annotated,
    table::cells::{guard_notice, text_cell},
    write::write_annotated,
};

use collector::Collector;
use error::MOST_DEPTH;
pub(crate) use lines::numbered_lines;
