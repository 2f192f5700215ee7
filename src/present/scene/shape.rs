//! The few shapes that scenes are made of.

use super::{Face, Ink};
use crate::Color;
use crate::graph::plane::{Area, Point, point};

/// A form with its fill, its outline and its opacity.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub form: Form,
    pub fill: Option<Ink>,
    pub stroke: Option<Stroke>,
    pub opacity: f64,
}

/// A shape's geometry.
#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Box {
        corner: Point,
        size: Point,
        radius: f64,
    },
    Circle {
        center: Point,
        radius: f64,
    },
    /// Ends are round.
    Path(Vec<Segment>),
    /// Closed outlines by their corners, filled as one.
    Polygons(Vec<Vec<Point>>),
    /// Many boxes of one size, by their corners.
    Cells {
        corners: Vec<Point>,
        size: Point,
    },
    Text(Text),
}

/// One piece of a path.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Line(Point, Point),
    /// A quadratic curve: its start, its control point and its end.
    Bend(Point, Point, Point),
    /// The upper half of an ellipse, from its left end.
    Arch {
        from: Point,
        width: f64,
        height: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f64,
    pub dashed: bool,
}

/// One line of text.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    /// Halfway up the capitals.
    pub at: Point,
    pub text: String,
    pub size: f64,
    pub anchor: Anchor,
    pub bold: bool,
    pub italic: bool,
    /// Where each stretch of the text ends, and its face. Empty if all of it is set alike.
    pub faces: Vec<(usize, Face)>,
}

/// Which part of a text stands at its x.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Segment {
    /// The point at this share of the way.
    pub fn at(self, share: f64) -> Point {
        let between = |from: Point, to: Point| from + (to - from) * share;
        match self {
            Self::Line(from, to) => between(from, to),
            Self::Bend(from, control, to) => between(between(from, control), between(control, to)),
            Self::Arch { from, width, height } => {
                let (sin, cos) = (share * std::f64::consts::PI).sin_cos();
                from + point(width * (1.0 - cos) / 2.0, -height * sin)
            }
        }
    }

    /// Points along it, near enough for straight lines between them to pass for it.
    pub fn corners(self) -> impl Iterator<Item = Point> + Clone {
        let pieces = if matches!(self, Self::Line(..)) { 1 } else { 12 };
        (0..=pieces).map(move |corner| self.at(f64::from(corner) / f64::from(pieces)))
    }

    pub fn distance_to(self, at: Point) -> f64 {
        let pieces = self.corners().zip(self.corners().skip(1));
        pieces.map(|(from, to)| at.distance_to_segment(from, to)).fold(f64::MAX, f64::min)
    }

    /// A hair long, so that it shows even where a line of no length is skipped.
    pub fn dot(center: Point) -> Self {
        Self::Line(center, center + point(0.01, 0.0))
    }
}

impl Text {
    pub fn baseline(&self) -> f64 {
        self.at.y + 0.36 * self.size
    }

    /// The text in stretches of one face.
    pub fn runs(&self) -> Vec<(&str, Face)> {
        if self.faces.is_empty() {
            return vec![(&self.text, if self.bold { Face::Bold } else { Face::Plain })];
        }
        let starts = [0].into_iter().chain(self.faces.iter().map(|&(end, _)| end));
        starts
            .zip(&self.faces)
            .map(|(start, &(end, face))| (&self.text[start..end], face))
            .collect()
    }

    pub fn width(&self) -> f64 {
        self.runs().into_iter().map(|(text, face)| face.width(text, self.size)).sum()
    }

    /// The room that its line takes.
    pub fn area(&self) -> Area {
        let size = point(self.width(), 1.2 * self.size);
        let center = self.at + point((0.5 - self.anchor.share()) * size.x, 0.0);
        Area { center, size }
    }
}

impl Anchor {
    /// How much of a text lies to the left of its x.
    pub fn share(self) -> f64 {
        match self {
            Self::Start => 0.0,
            Self::Middle => 0.5,
            Self::End => 1.0,
        }
    }
}

impl Shape {
    pub fn new(form: Form) -> Self {
        Self { form, fill: None, stroke: None, opacity: 1.0 }
    }

    pub fn rounded_box(corner: Point, size: Point, radius: f64) -> Self {
        Self::new(Form::Box { corner, size, radius })
    }

    pub fn circle(center: Point, radius: f64) -> Self {
        Self::new(Form::Circle { center, radius })
    }

    pub fn path(segments: Vec<Segment>, ink: Ink, width: f64) -> Self {
        Self::new(Form::Path(segments)).outlined(ink, width)
    }

    pub fn line(from: Point, to: Point, ink: Ink, width: f64) -> Self {
        Self::path(vec![Segment::Line(from, to)], ink, width)
    }

    pub fn text(at: Point, text: impl ToString, size: f64, ink: Ink) -> Self {
        let (text, anchor) = (text.to_string(), Anchor::Middle);
        let text = Text { at, text, size, anchor, bold: false, italic: false, faces: Vec::new() };
        Self::new(Form::Text(text)).filled(ink)
    }

    /// One line of text in several faces.
    pub fn runs(at: Point, runs: &[(String, Face)], size: f64, ink: Ink) -> Self {
        Self::text(at, "", size, ink).styled(|text| {
            for (run, face) in runs {
                text.text += run;
                text.faces.pop_if(|(_, last)| last == face);
                text.faces.push((text.text.len(), *face));
            }
        })
    }

    /// A color with its number.
    pub fn chip(center: Point, radius: f64, color: Color) -> [Self; 2] {
        let size = (radius * if color < 10 { 1.2 } else { 1.02 }).max(13.0);
        [
            Self::circle(center, radius).filled(Ink::Color(color)),
            Self::text(center, color, size, Ink::OnColor(color)).bold(),
        ]
    }

    pub fn filled(self, ink: Ink) -> Self {
        Self { fill: Some(ink), ..self }
    }

    pub fn outlined(self, ink: Ink, width: f64) -> Self {
        Self { stroke: Some(Stroke { ink, width, dashed: false }), ..self }
    }

    pub fn dashed(self) -> Self {
        Self { stroke: self.stroke.map(|stroke| Stroke { dashed: true, ..stroke }), ..self }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    fn styled(mut self, change: impl FnOnce(&mut Text)) -> Self {
        if let Form::Text(text) = &mut self.form {
            change(text);
        }
        self
    }

    pub fn bold(self) -> Self {
        self.styled(|text| text.bold = true)
    }

    pub fn italic(self) -> Self {
        self.styled(|text| text.italic = true)
    }

    pub fn anchored(self, anchor: Anchor) -> Self {
        self.styled(|text| text.anchor = anchor)
    }
}
