//! A few counts under one another, each as a number, a bar and some words.

use super::prose::{LEADING, Line, paragraph};
use super::{Anchor, Ink, Item, Shape, fitted, text_width};
use crate::Endpoint;
use crate::graph::plane::{Point, point};
use crate::graph::words::{compact, grouped};
use crate::present::story::{Sentence, say};
use crate::solve::dp::crossing::rough_product;

const MARGIN: f64 = 14.0;
const TITLE_HEIGHT: f64 = 30.0;
const FONT: f64 = 14.0;
const NUMBER_SIZE: f64 = 18.0;
const BAR_HEIGHT: f64 = 14.0;
const MOST_GAP: f64 = 22.0;

pub struct Count {
    number: f64,
    text: String,
    ink: Ink,
    words: Sentence,
}

impl Count {
    pub fn new(number: f64, ink: Ink, words: Sentence) -> Self {
        Self {
            number,
            text: if number < 1e6 { grouped(number as u64) } else { compact(number) },
            ink,
            words,
        }
    }

    pub fn at_most(number: f64, ink: Ink, words: Sentence) -> Self {
        if !number.is_finite() || number == f64::MAX {
            return Self::unknown(ink, words);
        }
        let exact = Self::new(number, ink, words);
        Self { text: format!("≤ {}", exact.text), ..exact }
    }

    pub fn unknown(ink: Ink, words: Sentence) -> Self {
        Self { number: 0.0, text: "?".to_owned(), ink, words }
    }
}

/// How the bound of a boundary is multiplied out, to follow "are enough". Empty if that takes too long.
pub fn factors(boundary: &[Endpoint], kept: f64) -> String {
    let product = Vec::from_iter(boundary.iter().map(|end| (end.degree + 1).to_string())).join("·");
    match boundary.len() {
        2..=6 if kept == rough_product(boundary) => format!(": {product}"),
        2..=6 => format!(", under the bound {product}"),
        _ => String::new(),
    }
}

/// The bars are on a log scale. They are the first to go where room is short, then the ends of long words,
/// and then the last counts.
/// Only the first `reached` are shown, where they will stand among all.
pub fn tally(title: &str, counts: &[Count], reached: usize, size: Point) -> Item {
    let widths = counts.iter().map(|count| text_width(&count.text, NUMBER_SIZE));
    let left = MARGIN + widths.fold(0.0, f64::max) + 12.0;
    let width = size.x - left - MARGIN;
    let wrapped = |count: &Count| Line::new(&count.words).wrapped(width, FONT);
    let mut words = Vec::from_iter(counts.iter().map(wrapped));
    let height = |lines: &Vec<Line>| (LEADING * FONT * lines.len() as f64).max(NUMBER_SIZE + 4.0);
    if TITLE_HEIGHT + words.iter().map(height).sum::<f64>() > size.y {
        let shortened = |count: &Count| say![fitted(&count.words.to_string(), FONT, width)];
        words = counts.iter().map(|count| vec![Line::new(&shortened(count))]).collect();
    }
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
    for (count, lines) in counts.iter().zip(&words).take(reached) {
        if top + bar_height + height(lines) > size.y + 0.01 {
            break;
        }
        let at = point(left - 12.0, top + 9.0);
        let number = Shape::text(at, &count.text, NUMBER_SIZE, Ink::Text);
        shapes.push(number.bold().anchored(Anchor::End));
        if bar_height > 0.0 {
            let bar = point(width * length(count) / longest, BAR_HEIGHT);
            shapes.push(Shape::rounded_box(point(left, top + 2.0), bar, 4.0).filled(count.ink));
        }
        let corner = point(left, top + bar_height);
        shapes.extend(paragraph("", lines, corner, FONT, Ink::Text, Anchor::Start).shapes);
        top += bar_height + height(lines) + gap;
    }
    let numbers =
        Vec::from_iter(counts.iter().take(reached).map(|count| count.text.replace(' ', "")));
    Item::fixed("tally of counts", shapes).fact("data-counts", numbers.join(" "))
}
