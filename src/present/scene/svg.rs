//! Shapes as SVG elements.

use super::{Anchor, EXPONENT_SCALE, Face, Form, Ink, Segment, Shape, Text, VARIABLE_SCALE};
use crate::graph::plane::Point;
use crate::graph::words::xml_escaped;
use std::fmt::Write;

const VARIABLE_STYLE: &str =
    " font-style=\"italic\" font-family=\"Chromacut Math, Times New Roman, serif\"";

pub struct Element<'a> {
    pub tag: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    pub text: Option<&'a str>,
    /// The markup of a text in several faces, which takes the place of the plain `text`.
    spans: Option<String>,
}

impl Element<'_> {
    pub(super) fn write(&self, markup: &mut String) {
        markup.extend(["<", self.tag]);
        for (name, value) in &self.attributes {
            markup.extend([" ", name, "=\"", value, "\""]);
        }
        let plain = xml_escaped(self.text.unwrap_or_default());
        markup.extend([">", self.spans.as_ref().unwrap_or(&plain), "</", self.tag, ">"]);
    }
}

fn spans(text: &Text) -> String {
    let mut markup = String::new();
    let mut lift = 0.0;
    for (run, face) in text.runs() {
        let sized = |scale: f64| format!(" font-size=\"{}\"", number(scale * text.size));
        let style = match face {
            Face::Plain => String::new(),
            Face::Bold => " font-weight=\"600\"".to_owned(),
            Face::Variable => sized(VARIABLE_SCALE) + VARIABLE_STYLE,
            Face::Exponent => sized(EXPONENT_SCALE),
        };
        // Not `baseline-shift`, which Firefox ignores.
        let raised = if face == Face::Exponent { 0.36 * text.size } else { 0.0 };
        let shift = number(std::mem::replace(&mut lift, raised) - raised);
        let _ = write!(markup, "<tspan dy=\"{shift}\"{style}>{}</tspan>", xml_escaped(run));
    }
    markup
}

/// To two decimals, with no trailing zeros.
pub fn number(value: f64) -> String {
    let hundredths = (value * 100.0).round() as i64;
    // By hand, since `format!` would take a third of the time of drawing a table.
    let (mut rest, mut reversed) = (hundredths.unsigned_abs(), Vec::with_capacity(8));
    for place in 0.. {
        if place == 2 && !reversed.is_empty() {
            reversed.push(b'.');
        }
        if place >= 2 || rest % 10 != 0 || !reversed.is_empty() {
            reversed.push(b'0' + (rest % 10) as u8);
        }
        rest /= 10;
        if place >= 2 && rest == 0 {
            break;
        }
    }
    reversed.extend((hundredths < 0).then_some(b'-'));
    reversed.reverse();
    String::from_utf8(reversed).unwrap_or_default()
}

/// The shapes as SVG text, in which a label is only ever text.
pub fn markup(shapes: &[Shape], color: &dyn Fn(Ink) -> String) -> String {
    let mut markup = String::with_capacity(120 * shapes.len());
    shapes.iter().for_each(|shape| element(shape, color).write(&mut markup));
    markup
}

pub fn element<'a>(shape: &'a Shape, color: &dyn Fn(Ink) -> String) -> Element<'a> {
    let numbers = |pairs: &[(&'static str, f64)]| -> Vec<_> {
        pairs.iter().map(|&(name, value)| (name, number(value))).collect()
    };
    let (tag, mut attributes, text) = match &shape.form {
        &Form::Box { corner, size, radius } => {
            let (width, height) = (size.x.max(0.0), size.y.max(0.0));
            let pairs = [
                ("x", corner.x),
                ("y", corner.y),
                ("width", width),
                ("height", height),
                ("rx", radius),
            ];
            ("rect", numbers(&pairs), None)
        }
        Form::Circle { center, radius } => {
            ("circle", numbers(&[("cx", center.x), ("cy", center.y), ("r", *radius)]), None)
        }
        Form::Path(segments) => {
            ("path", vec![("d", path_data(segments)), ("stroke-linecap", "round".into())], None)
        }
        Form::Polygons(outlines) => {
            let data = outlines.iter().map(|corners| polygon(corners)).collect();
            ("path", vec![("d", data), ("stroke-linejoin", "round".into())], None)
        }
        Form::Cells { corners, size } => {
            let rest = format!("h{0}v{1}h-{0}z", number(size.x), number(size.y));
            let cell = |at: &Point| format!("M{} {}{rest}", number(at.x), number(at.y));
            ("path", vec![("d", corners.iter().map(cell).collect())], None)
        }
        Form::Text(text) => {
            let mut attributes =
                numbers(&[("x", text.at.x), ("y", text.baseline()), ("font-size", text.size)]);
            attributes.extend(match text.anchor {
                Anchor::Start => None,
                Anchor::Middle => Some(("text-anchor", "middle".into())),
                Anchor::End => Some(("text-anchor", "end".into())),
            });
            attributes.extend(text.bold.then(|| ("font-weight", "600".into())));
            attributes.extend(text.italic.then(|| ("font-style", "italic".into())));

            ("text", attributes, Some(text.text.as_str()))
        }
    };
    attributes.push(("fill", shape.fill.map_or("none".into(), color)));
    if let Some(stroke) = shape.stroke {
        attributes.extend([("stroke", color(stroke.ink)), ("stroke-width", number(stroke.width))]);
        let dashes = || format!("{0} {0}", number(2.5 * stroke.width));
        attributes.extend(stroke.dashed.then(|| ("stroke-dasharray", dashes())));
    }
    attributes.extend((shape.opacity < 1.0).then(|| ("opacity", number(shape.opacity))));
    let spans = match &shape.form {
        Form::Text(text) if !text.faces.is_empty() => Some(spans(text)),
        _ => None,
    };
    Element { tag, attributes, text, spans }
}

fn polygon(corners: &[Point]) -> String {
    let mut data = String::new();
    for corner in corners {
        let command = if data.is_empty() { "M" } else { "L" };
        data.extend([command, &number(corner.x), " ", &number(corner.y)]);
    }
    if data.is_empty() { data } else { data + "z" }
}

fn path_data(segments: &[Segment]) -> String {
    let mut data = String::new();
    for segment in segments {
        let _ = match *segment {
            Segment::Line(from, to) => {
                let [a, b, c, d] = [from.x, from.y, to.x, to.y].map(number);
                write!(data, "M{a} {b}L{c} {d}")
            }
            Segment::Bend(from, control, to) => {
                let [a, b, c, d, e, f] =
                    [from.x, from.y, control.x, control.y, to.x, to.y].map(number);
                write!(data, "M{a} {b}Q{c} {d} {e} {f}")
            }
            Segment::Arch { from, width, height } => {
                let [x, y, across, up, end] =
                    [from.x, from.y, width / 2.0, height, from.x + width].map(number);
                write!(data, "M{x} {y}A{across} {up} 0 0 1 {end} {y}")
            }
        };
    }
    data
}

#[test]
fn numbers_have_two_decimals_at_most() {
    let values = [0.0, -0.004, 0.05, -0.5, 7.0, 10.0, 100.256, -1020.3];
    assert_eq!(values.map(number), ["0", "0", "0.05", "-0.5", "7", "10", "100.26", "-1020.3"]);
}
