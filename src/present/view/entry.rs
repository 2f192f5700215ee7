//! All that makes a view.

use super::{Framing, Studies, Subject};
use crate::graph::plane::Point;
use crate::present::document::Document;
use crate::present::scene::Scene;
use crate::present::story::{Route, Sentence};
use crate::solve::pace::Pace;
use std::pin::Pin;

/// Work that adds to the studies whatever a view lacks at a cut.
pub type Study = for<'a> fn(
    &'a Document,
    usize,
    &'a mut Studies,
    &'a Pace,
) -> Pin<Box<dyn Future<Output = ()> + 'a>>;

pub struct Entry {
    /// In a link, on the element and on the command line.
    pub name: &'static str,
    pub title: &'static str,
    pub place: Place,
    pub steps: Steps,
    pub scene: fn(&Subject, &Framing) -> Scene,
    /// A legend, which an export sets beside the scene where it has anything.
    pub key: Option<fn(&Subject, Point) -> Scene>,
    /// A few words beside the title.
    pub detail: fn(&Subject) -> String,
    pub sentence: fn(&Subject) -> Sentence,
    /// Its numbers, as CSV.
    pub data: fn(&Subject) -> String,
    pub study: Option<Study>,
}

/// Where the viewer finds a view.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Tab,
    More,
}

/// What changes the picture as a run goes on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Steps {
    /// Nothing. It has the stage to itself.
    None,
    /// Only the cut, so it needs no table, and has the stage to itself too.
    Cuts,
    /// Every step, beside the run's table.
    All(Route),
}
