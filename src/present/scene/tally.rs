//! A few counts under one another, each as a number, a bar and some words.

use super::prose::{LEADING, Line, paragraph};
use super::{Anchor, Ink, Item, Shape, fitted, text_width};
use crate::graph::plane::{Point, point};
use crate::graph::words::compact;
use crate::present::story::Sentence;

const MARGIN: f64 = 14.0;
const TITLE_HEIGHT: f64 = 30.0;
const FONT: f64 = 14.0;
const NUMBER_SIZE: f64 = 18.0;
const BAR_HEIGHT: f64 = 14.0;
const MOST_GAP: f64 = 22.0;

pub struct Count {
    number: f64,
    ink: Ink,
    words: Sentence,
}

impl Count {
    pub fn new(number: f64, ink: Ink, words: Sentence) -> Self {
        Self { number, ink, words }
    }
}

/// The bars are on a log scale. They are the first to go where room is short, and then the last counts.
pub fn tally(title: &str, counts: &[Count], size: Point) -> Item {
    let widths = counts.iter().map(|count| text_width(&compact(count.number), NUMBER_SIZE));
    let left = MARGIN + widths.fold(0.0, f64::max) + 12.0;
    let width = size.x - left - MARGIN;
    let wrapped = |count: &Count| Line::new(&count.words).wrapped(width, FONT);
    let words = Vec::from_iter(counts.iter().map(wrapped));
    let height = |lines: &Vec<Line>| (LEADING * FONT * lines.len() as f64).max(NUMBER_SIZE + 4.0);
    let spare =
        (size.y - TITLE_HEIGHT - words.iter().map(height).sum::<f64>()) / counts.len() as f64;
    let bar_height = if spare >= BAR_HEIGHT + 8.0 { BAR_HEIGHT + 4.0 } else { 0.0 };
    let gap = (spare - bar_height).clamp(0.0, MOST_GAP);
    let length = |count: &Count| count.number.min(f64::MAX).ln_1p();
    let longest = counts.iter().map(length).fold(1.0, f64::max);

    let title = fitted(title, 15.0, size.x - 2.0 * MARGIN);
    let title = Shape::text(point(MARGIN, 10.0), title, 15.0, Ink::Text).bold();
    let mut shapes =
        Vec::from_iter((size.y >= TITLE_HEIGHT).then(|| title.anchored(Anchor::Start)));
    let mut top = TITLE_HEIGHT;
    for (count, lines) in counts.iter().zip(&words) {
        if top + bar_height + height(lines) > size.y + 0.01 {
            break;
        }
        let at = point(left - 12.0, top + 9.0);
        let number = Shape::text(at, compact(count.number), NUMBER_SIZE, Ink::Text);
        shapes.push(number.bold().anchored(Anchor::End));
        if bar_height > 0.0 {
            let bar = point(width * length(count) / longest, BAR_HEIGHT);
            shapes.push(Shape::rounded_box(point(left, top + 2.0), bar, 4.0).filled(count.ink));
        }
        let corner = point(left, top + bar_height);
        shapes.extend(paragraph("", lines, corner, FONT, Ink::Text, Anchor::Start).shapes);
        top += bar_height + height(lines) + gap;
    }
    let numbers = Vec::from_iter(counts.iter().map(|count| compact(count.number)));
    Item::fixed("tally of counts", shapes).fact("data-counts", numbers.join(" "))
}
