//! The geometry of a shape. A slide clips nothing, so what leaves its panel is cut off here.

use super::pen::{Rectangle, length};
use crate::graph::plane::{Area, Point, point};
use crate::present::scene::{Form, Segment};
use std::fmt::Write;

/// The control points of a quarter ellipse lie this share of a radius from its ends.
const ROUNDNESS: f64 = 0.5523;
/// An arch that is cut off is drawn as so many straight pieces.
const PIECES: u32 = 32;

pub struct Outline {
    pub bounds: Rectangle,
    pub xml: String,
}

/// A step of a freeform: its tag and its points.
type Stroke = (&'static str, Vec<Point>);

impl Outline {
    pub fn preset(name: &str, adjustment: &str, bounds: Rectangle) -> Self {
        let xml =
            format!(r#"<a:prstGeom prst="{name}"><a:avLst>{adjustment}</a:avLst></a:prstGeom>"#);
        Self { bounds, xml }
    }

    /// `None` for a text, and for a form that has nothing inside the frame.
    pub fn of(form: &Form, frame: Rectangle) -> Option<Self> {
        match form {
            &Form::Box { corner, size, radius } => {
                let bounds = Rectangle { low: corner, high: corner + size }.within(frame);
                let shorter =
                    Some(bounds.size().x.min(bounds.size().y)).filter(|&side| side > 0.0)?;
                let rounding = format!(
                    r#"<a:gd name="adj" fmla="val {:.0}"/>"#,
                    (radius / shorter).min(0.5) * 1e5
                );
                Some(Self::preset("roundRect", &rounding, bounds))
            }
            &Form::Circle { center, radius } => {
                let bounds = Rectangle::from(Area { center, size: point(radius, radius) * 2.0 });
                frame.holds(center).then(|| Self::preset("ellipse", "", bounds))
            }
            Form::Path(segments) => {
                freeform(segments.iter().flat_map(|&part| strokes(part, frame)).collect())
            }
            Form::Polygons(outlines) => {
                freeform(outlines.iter().flat_map(|corners| polygon(corners)).collect())
            }
            Form::Cells { corners, size } => {
                freeform(corners.iter().flat_map(|&corner| cell(corner, *size)).collect())
            }
            Form::Text(_) => None,
        }
    }
}

fn cell(corner: Point, size: Point) -> Vec<Stroke> {
    let corners = [Point::default(), point(size.x, 0.0), size, point(0.0, size.y)];
    polygon(&corners.map(|to| corner + to))
}

fn polygon(corners: &[Point]) -> Vec<Stroke> {
    let tags = ["moveTo"].into_iter().chain(std::iter::repeat("lnTo"));
    let sides = tags.zip(corners).map(|(tag, &corner)| (tag, vec![corner]));
    sides.chain(corners.first().map(|_| ("close", Vec::new()))).collect()
}

fn strokes(segment: Segment, frame: Rectangle) -> Vec<Stroke> {
    let start = ("moveTo", vec![segment.at(0.0)]);
    match segment {
        Segment::Arch { from, width, .. }
            if from.x < frame.low.x || from.x + width > frame.high.x =>
        {
            cut_off_arch(segment, frame)
        }
        Segment::Arch { from, width, height } => {
            let at =
                |across: f64, up: f64| from + point(width * (1.0 + across) / 2.0, -height * up);
            let rise = vec![at(-1.0, ROUNDNESS), at(-ROUNDNESS, 1.0), at(0.0, 1.0)];
            let fall = vec![at(ROUNDNESS, 1.0), at(1.0, ROUNDNESS), at(1.0, 0.0)];
            vec![start, ("cubicBezTo", rise), ("cubicBezTo", fall)]
        }
        Segment::Bend(_, control, to) => vec![start, ("quadBezTo", vec![control, to])],
        // Only level and upright lines leave a panel.
        Segment::Line(from, to) => match [from, to].map(|end| frame.nearest(end)) {
            [near, far] if near == far && !frame.holds(from) => Vec::new(),
            [near, far] => vec![("moveTo", vec![near]), ("lnTo", vec![far])],
        },
    }
}

fn cut_off_arch(arch: Segment, frame: Rectangle) -> Vec<Stroke> {
    let (left, right) = (arch.at(0.0).x, arch.at(1.0).x);
    let share_at = |x: f64| {
        (1.0 - 2.0 * (x - left) / (right - left)).clamp(-1.0, 1.0).acos() / std::f64::consts::PI
    };
    let (first, last) = (share_at(frame.low.x), share_at(frame.high.x));
    let corner = |piece: u32| {
        let share = first + (last - first) * f64::from(piece) / f64::from(PIECES);
        (if piece == 0 { "moveTo" } else { "lnTo" }, vec![arch.at(share)])
    };
    (0..=PIECES).filter(|_| first < last).map(corner).collect()
}

fn freeform(strokes: Vec<Stroke>) -> Option<Outline> {
    let corners: Vec<_> = strokes.iter().flat_map(|stroke| stroke.1.iter().copied()).collect();
    let bounds = Rectangle::from(corners.first().map(|_| Area::around(&corners))?);
    let [width, height] = [bounds.size().x, bounds.size().y].map(|side| length(side).max(1));
    let mut xml = format!(r#"<a:custGeom><a:pathLst><a:path w="{width}" h="{height}">"#);
    for (tag, points) in strokes {
        let _ = write!(xml, "<a:{tag}>");
        for at in points.into_iter().map(|at| at - bounds.low) {
            let _ = write!(xml, r#"<a:pt x="{}" y="{}"/>"#, length(at.x), length(at.y));
        }
        let _ = write!(xml, "</a:{tag}>");
    }
    Some(Outline { bounds, xml: xml + "</a:path></a:pathLst></a:custGeom>" })
}
