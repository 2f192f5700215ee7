//! Opens a file that holds either a saved document or a bare graph.

use super::{Document, saved};
use crate::formats::{
    FormatInfo, Limits, Notice, ReadOptions, Unpacked, read_each, read_text, unpack,
};
use crate::present::step::Step;
use crate::{ReadError, Reading};
use serde::{Deserialize, Serialize};

/// A document that has just been read, with what else its file or link said.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub document: Document,
    /// `None` for a bare graph, whose colors and algorithm are then only defaults.
    pub step: Option<Step>,
    pub notices: Vec<Notice>,
    /// How a bare graph was read from a file.
    pub info: Option<FormatInfo>,
}

impl From<Document> for Opened {
    fn from(document: Document) -> Self {
        Self { document, step: None, notices: Vec::new(), info: None }
    }
}

impl Opened {
    fn of_reading(title: &str, reading: Reading) -> Self {
        let points = reading.points.map(Into::into);
        let document = Document { points, ..Document::new(title, reading.graph) };
        let document = document.with_setting(reading.setting);
        Self { document, step: None, notices: reading.details, info: Some(reading.info) }
    }
}

/// Reads a file. A bare graph gets `title`, and `options` say which format and graph to read.
pub fn open(
    title: &str,
    bytes: &[u8],
    limits: Limits,
    options: &ReadOptions,
) -> Result<Opened, ReadError> {
    open_unpacked(title, &unpack(bytes, limits, options)?, limits, options)
}

pub fn open_unpacked(
    title: &str,
    file: &Unpacked,
    limits: Limits,
    options: &ReadOptions,
) -> Result<Opened, ReadError> {
    if saved::recognizes(&file.text) {
        let (document, step) = Document::from_json(&file.text, limits)?;
        return Ok(Opened {
            document,
            step: Some(step),
            notices: file.notices.clone(),
            info: None,
        });
    }
    Ok(Opened::of_reading(title, read_text(file, limits, options)?))
}

/// Hands over every graph of a file in turn.
pub fn open_each(
    file: &Unpacked,
    limits: Limits,
    options: &ReadOptions,
    mut take: impl FnMut(Opened),
) -> Result<(), ReadError> {
    if saved::recognizes(&file.text) {
        return open_unpacked("", file, limits, options).map(take);
    }
    read_each(file, limits, options, |reading| take(Opened::of_reading("", reading)))
}
