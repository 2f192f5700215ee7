//! A page of a lesson: one idea, one figure, and something to do.

use super::figure::Figure;
use super::task::{Task, Turn};
use crate::present::story::Sentence;

#[derive(Debug)]
pub struct Page {
    /// Links have it, so it never changes.
    pub name: &'static str,
    pub title: &'static str,
    pub knobs: &'static [Knob],
    /// All that the page shows follows from what the reader has done.
    pub(super) sheet: fn(&Turn) -> Sheet,
    /// What a slide asks in place of a task that takes moves. It is marked up.
    pub question: Option<&'static str>,
}

/// A small number that the reader can change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Knob {
    pub start: u8,
    /// `None` for one that is pressed in the figure.
    pub slider: Option<Slider>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slider {
    /// Marked up.
    pub label: &'static str,
    pub least: u8,
    pub most: u8,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub paragraphs: Vec<Sentence>,
    pub figure: Figure,
    pub task: Task,
}

pub(super) const fn page(
    name: &'static str,
    title: &'static str,
    knobs: &'static [Knob],
    sheet: fn(&Turn) -> Sheet,
) -> Page {
    Page { name, title, knobs, sheet, question: None }
}

pub(super) const fn pressed(start: u8) -> Knob {
    Knob { start, slider: None }
}

pub(super) const fn slider(label: &'static str, least: u8, most: u8, start: u8) -> Knob {
    Knob { start, slider: Some(Slider { label, least, most }) }
}

impl Page {
    pub(super) const fn asking(self, question: &'static str) -> Self {
        Self { question: Some(question), ..self }
    }
}

impl Sheet {
    pub(super) fn new(figure: Figure, paragraphs: &[&str], task: Task) -> Self {
        let paragraphs = paragraphs.iter().map(|text| Sentence::marked_up(text)).collect();
        Self { paragraphs, figure, task }
    }
}
