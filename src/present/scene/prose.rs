//! Sentences in a scene, with their emphasis, their formulas and their dots.

use super::{Anchor, Face, Ink, Item, Scene, Shape};
use crate::Color;
use crate::graph::plane::{Point, point};
use crate::present::story::{Sentence, Span, Token};

/// The distance from one dot to the next, against the font size.
const DOT_PITCH: f64 = 1.6;
/// From one line of a paragraph to the next, against the font size.
pub const LEADING: f64 = 1.3;
/// The fact that marks a paragraph, so that a slide can make one text box of its lines.
pub const PARAGRAPH: &str = "data-paragraph";

/// What a sentence is set from.
#[derive(Clone, PartialEq)]
enum Piece {
    Run(String, Face),
    Dot(Color),
    /// Where a line may break.
    Space,
}

/// One line of a sentence.
#[derive(Clone, Default)]
pub struct Line(Vec<Piece>);

impl Piece {
    fn run(&self) -> Option<(String, Face)> {
        match self {
            Self::Run(text, face) => Some((text.clone(), *face)),
            Self::Space => Some((" ".to_owned(), Face::Plain)),
            Self::Dot(_) => None,
        }
    }

    fn width(&self, size: f64) -> f64 {
        self.run().map_or(DOT_PITCH * size, |(text, face)| face.width(&text, size))
    }

    fn of_token(token: &Token) -> Self {
        match token {
            Token::Variable(letter) => Self::Run(letter.to_string(), Face::Variable),
            Token::Exponent(power) => Self::Run(power.clone(), Face::Exponent),
            _ => Self::Run(token.to_string(), Face::Plain),
        }
    }
}

fn width(pieces: &[Piece], size: f64) -> f64 {
    pieces.iter().map(|piece| piece.width(size)).sum()
}

fn words(text: &str, face: Face) -> Vec<Piece> {
    let words = text.split(' ').map(|word| vec![Piece::Run(word.to_owned(), face)]);
    let mut pieces = words.collect::<Vec<_>>().join(&Piece::Space);
    pieces.retain(|piece| *piece != Piece::Run(String::new(), face));
    pieces
}

impl Line {
    pub fn new(sentence: &Sentence) -> Self {
        let pieces = |span: &Span| match span {
            Span::Plain(text) | Span::Called(_, text) => words(text, Face::Plain),
            Span::Strong(text) => words(text, Face::Bold),
            Span::Symbol(symbol) => words(&symbol.plain(), Face::Plain),
            Span::Dots(colors) => colors.iter().copied().map(Piece::Dot).collect(),
            Span::Formula(formula) => {
                let set = |tokens: &[Token]| Vec::from_iter(tokens.iter().map(Piece::of_token));
                formula.pieces().map(set).collect::<Vec<_>>().join(&Piece::Space)
            }
        };
        Self(sentence.0.iter().flat_map(pieces).collect())
    }

    pub fn width(&self, size: f64) -> f64 {
        width(&self.0, size)
    }

    /// As many lines as it takes for none to be wider than `room`.
    pub fn wrapped(&self, room: f64, size: f64) -> Vec<Self> {
        let mut lines: Vec<Self> = Vec::new();
        for word in self.0.split(|piece| *piece == Piece::Space) {
            let needed = Piece::Space.width(size) + width(word, size);
            match lines.last_mut().filter(|line| line.width(size) + needed <= room) {
                Some(line) => line.0.extend([&[Piece::Space], word].concat()),
                None => lines.push(Self(word.to_vec())),
            }
        }
        lines
    }

    /// The same number of lines, of about one length, so that no word is left alone on the last.
    pub fn balanced(&self, room: f64, size: f64) -> Vec<Self> {
        let lines = self.wrapped(room, size);
        let even = 1.12 * self.width(size) / lines.len() as f64;
        let narrower = self.wrapped(even.min(room), size);
        if narrower.len() == lines.len() { narrower } else { lines }
    }

    pub fn shapes(&self, at: Point, size: f64, ink: Ink, anchor: Anchor) -> Vec<Shape> {
        let mut x = at.x - anchor.share() * self.width(size);
        let mut shapes = Vec::new();
        let are_text = |one: &Piece, other: &Piece| one.run().is_some() && other.run().is_some();
        for stretch in self.0.chunk_by(are_text) {
            if let [Piece::Dot(color)] = *stretch {
                let center = point(x + DOT_PITCH * size / 2.0, at.y);
                shapes.push(Shape::circle(center, 0.76 * size).filled(Ink::Color(color)));
                shapes.push(Shape::text(center, color, size, Ink::OnColor(color)).bold());
            } else if let Some(first) = stretch.iter().position(|piece| *piece != Piece::Space) {
                // SVG drops the spaces at both ends of a text.
                let last = stretch.iter().rposition(|piece| *piece != Piece::Space);
                let inner = &stretch[first..=last.unwrap_or(first)];
                let left = x + width(&stretch[..first], size);
                let own = point(left + anchor.share() * width(inner, size), at.y);
                let runs: Vec<_> = inner.iter().filter_map(Piece::run).collect();
                shapes.push(Shape::runs(own, &runs, size, ink).anchored(anchor));
            }
            x += width(stretch, size);
        }
        shapes
    }
}

/// A scene of nothing but a few words, which say why there is no picture.
pub fn excuse(text: &str, size: Point) -> Scene {
    let lines = Line::new(&Sentence(vec![text.into()])).wrapped(size.x - 24.0, 16.0);
    let top = point(size.x / 2.0, (size.y - LEADING * 16.0 * lines.len() as f64) / 2.0);
    Scene { size, items: vec![paragraph("excuse", &lines, top, 16.0, Ink::Muted, Anchor::Middle)] }
}

/// Lines under one another. `top` is on the upper edge of the first.
pub fn paragraph(
    key: impl Into<String>,
    lines: &[Line],
    top: Point,
    size: f64,
    ink: Ink,
    anchor: Anchor,
) -> Item {
    let middle = |index: usize| top + point(0.0, LEADING * size * (index as f64 + 0.5));
    let shapes = lines
        .iter()
        .enumerate()
        .flat_map(|(index, line)| line.shapes(middle(index), size, ink, anchor));
    Item::fixed(key, shapes.collect()).fact(PARAGRAPH, lines.len())
}
