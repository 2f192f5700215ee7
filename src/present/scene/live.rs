//! Markup for the page, where each element costs a browser dearly. A run of like discs or like digits
//! becomes one element. Exports keep them apart, to be edited one by one.

use super::svg::{element, number};
use super::{Form, Ink, Item, Segment, Shape, Text};
use crate::graph::words::xml_escaped;

/// Items that stand at the origin and do not move, each as a group with its facts and its hint.
pub fn groups(items: &[Item]) -> String {
    let mut groups = String::new();
    for item in items {
        groups += "<g";
        for (name, value) in &item.facts {
            groups.extend([" ", name, "=\"", &xml_escaped(value), "\""]);
        }
        groups += ">";
        if let Some(hint) = &item.hint {
            groups.extend(["<title>", &xml_escaped(hint), "</title>"]);
        }
        groups.extend([&markup(&item.shapes), "</g>"]);
    }
    groups
}

pub fn markup(shapes: &[Shape]) -> String {
    let mut markup = String::with_capacity(120 * shapes.len());
    for run in shapes.chunk_by(are_alike) {
        match (&run[0].form, run[0].fill) {
            (&Form::Circle { radius, .. }, Some(ink)) if run.len() > 1 => {
                let dots = Shape::path(run.iter().filter_map(dot).collect(), ink, 2.0 * radius);
                element(&dots.faded(run[0].opacity), &Ink::css).write(&mut markup);
            }
            (Form::Text(_), _) if run.len() > 1 => write_digits(run, &mut markup),
            _ => element(&run[0], &Ink::css).write(&mut markup),
        }
    }
    markup
}

/// SVG places each character by itself when `x` is a list.
fn write_digits(run: &[Shape], markup: &mut String) {
    let (mut digits, mut places) = (String::new(), String::new());
    for Text { at, text, .. } in run.iter().filter_map(digit) {
        digits += text;
        places.extend([&number(at.x), " "]);
    }
    let mut element = element(&run[0], &Ink::css);
    element.attributes.retain(|attribute| attribute.0 != "x");
    element.attributes.push(("x", places.trim_end().to_owned()));
    element.text = Some(&digits);
    element.write(markup);
}

fn dot(shape: &Shape) -> Option<Segment> {
    let Form::Circle { center, .. } = shape.form else { return None };
    Some(Segment::dot(center))
}

fn digit(shape: &Shape) -> Option<&Text> {
    let Form::Text(text) = &shape.form else { return None };
    (matches!(text.text.as_bytes(), [b'0'..=b'9']) && text.faces.is_empty()).then_some(text)
}

fn are_alike(first: &Shape, second: &Shape) -> bool {
    let paint = |shape: &Shape| (shape.fill, shape.stroke, shape.opacity);
    let setting = |text: &Text| (text.at.y, text.size, text.anchor, text.bold, text.italic);
    let is_plain = first.fill.is_some() && first.stroke.is_none();
    let has_like_form = match (&first.form, &second.form) {
        (Form::Circle { radius: one, .. }, Form::Circle { radius: other, .. }) => one == other,
        _ => digit(first).zip(digit(second)).is_some_and(|(a, b)| setting(a) == setting(b)),
    };
    is_plain && has_like_form && paint(first) == paint(second)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::plane::point;
    use crate::present::scene::svg;

    fn text(x: f64, y: f64, text: &str) -> Shape {
        Shape::text(point(x, y), text, 10.0, Ink::Text)
    }

    fn disc(x: f64, radius: f64) -> Shape {
        Shape::circle(point(x, 0.0), radius).filled(Ink::Text)
    }

    #[test]
    fn a_run_is_one_element() {
        let digits = markup(&[text(1.0, 0.0, "4"), text(2.5, 0.0, "7"), text(4.0, 0.0, "4")]);
        assert!(digits.ends_with(r#" x="1 2.5 4">474</text>"#), "{digits}");
        let discs = markup(&[disc(1.0, 3.0), disc(9.0, 3.0)]);
        assert!(discs.starts_with(r#"<path d="M1 0L1.01 0M9 0L9.01 0""#), "{discs}");
        assert!(discs.ends_with(r#"stroke-width="6"></path>"#), "{discs}");
    }

    #[test]
    fn a_fact_and_a_hint_stay_text() {
        let item = Item::fixed("edge", Vec::new()).fact("data-edge", "\"><b>").hinted("</title>");
        let expected = r#"<g data-edge="&quot;&gt;&lt;b&gt;"><title>&lt;/title&gt;</title></g>"#;
        assert_eq!(groups(&[item]), expected);
    }

    #[test]
    fn shapes_that_differ_stay_apart() {
        let (one, rimmed) = (|| text(9.0, 0.0, "1"), |x| disc(x, 3.0).outlined(Ink::Line, 1.0));
        let pairs = [
            [one(), text(1.0, 1.0, "1")],
            [one(), text(1.0, 0.0, "12")],
            [one(), text(1.0, 0.0, "<")],
            [one(), one().bold()],
            [one(), one().faded(0.5)],
            [one(), one().filled(Ink::Muted)],
            [one(), disc(1.0, 3.0)],
            [disc(1.0, 3.0), disc(9.0, 4.0)],
            [rimmed(1.0), rimmed(9.0)],
        ];
        for pair in pairs {
            assert_eq!(markup(&pair), svg::markup(&pair, &Ink::css));
        }
    }
}
