//! A product against a vertex's color, and bars.

use super::{BODY, Figure, NOTE, area, verdict_ink};
use crate::Color;
use crate::graph::plane::{Point, point};
use crate::graph::words::minus;
use crate::present::course::markup::{differences, dots};
use crate::present::scene::{Ink, Segment, Shape};

/// The product of `a` minus each of some colors.
pub struct Curve<'a> {
    pub zeros: &'a [Color],
    pub colors: Color,
    /// The height of the axis, and the room above and below it.
    pub axis: f64,
    pub room: (f64, f64),
}

impl Curve<'_> {
    pub fn x(color: f64) -> f64 {
        4.0 + 82.0 * color
    }

    fn value(&self, a: f64) -> f64 {
        self.zeros.iter().map(|&zero| a - f64::from(zero)).product()
    }
}

/// A number as a length. Its texts are marked up.
pub struct Bar {
    pub name: String,
    pub value: usize,
    pub ink: Ink,
    pub working: String,
}

impl Figure {
    /// The curve, and under each color whether it fits.
    pub fn curve(&mut self, curve: &Curve) {
        let steps = 20 * (i32::from(curve.colors) - 1);
        let samples: Vec<_> = (-2..=steps + 2).map(|step| 1.0 + f64::from(step) / 20.0).collect();
        let reach = |sign: f64| samples.iter().map(|&a| sign * curve.value(a)).fold(0.1, f64::max);
        let unit = (curve.room.0 / reach(1.0)).min(curve.room.1 / reach(-1.0));
        let at = |a: f64| point(Curve::x(a), curve.axis - unit * curve.value(a));
        self.draw(Shape::line(point(50.0, curve.axis), point(450.0, curve.axis), Ink::Line, 1.0));
        let segments = samples.windows(2).map(|pair| Segment::Line(at(pair[0]), at(pair[1])));
        self.draw(Shape::path(segments.collect(), Ink::Accent, 2.8));
        self.write(point(30.0, 326.0), "$a =$", BODY);
        for color in 1..=curve.colors {
            let a = f64::from(color);
            let slope = curve.value(a + 0.1) - curve.value(a - 0.1);
            self.curve_point(curve, color, at(a), if slope > 0.0 { -12.0 } else { 12.0 });
        }
    }

    /// The number stands `aside` from its point, where the curve is not.
    fn curve_point(&mut self, curve: &Curve, color: Color, at: Point, aside: f64) {
        let value = curve.value(color.into()) as i64;
        let fill = if value == 0 { Ink::Paper } else { Ink::Accent };
        let label = at + if value < 0 { point(-aside, 19.0) } else { point(aside, -18.0) };
        self.draw(Shape::circle(at, 5.5).filled(fill).outlined(Ink::Accent, 2.2));
        self.write(label, &format!("*{}*", minus(value)), BODY);
        let factors = differences(curve.zeros.iter().map(|&zero| (color, zero)));
        self.explain(area(label.x, label.y, 40.0, 32.0), &format!("${factors} = {value}$"));
        self.write(point(at.x, 326.0), &dots(&[color]), BODY);
        let word = if value == 0 { "*clashes*" } else { "*fits*" };
        self.write(point(at.x, 355.0), word, NOTE.inked(verdict_ink(value != 0)));
    }

    /// Level bars from `top` down, on a scale where `longest` fills the width.
    pub fn bars(&mut self, top: f64, pitch: f64, longest: usize, bars: &[Bar]) {
        for (index, bar) in bars.iter().enumerate() {
            let y = top + pitch * index as f64;
            let length = 300.0 * bar.value as f64 / longest as f64;
            self.write(point(108.0, y), &bar.name, BODY.end());
            let shape = Shape::rounded_box(point(118.0, y - 10.0), point(length, 20.0), 3.0);
            self.add(self.part(vec![shape.filled(bar.ink)]).fact("data-bar", bar.value));
            self.write(point(126.0 + length, y), &format!("*{}*", bar.value), BODY.start());
            self.explain(area(142.0 + length / 2.0, y, length + 48.0, pitch), &bar.working);
        }
    }
}
