//! The largest table against the number of colors, on a log scale.

use super::{Anchor, Ink, Item, SMALLEST_TEXT, Scene, Segment, Shape, fitted};
use crate::graph::plane::{Point, point};
use crate::graph::words::{compact, grouped, superscript};
use crate::present::explain::sweep::{Largest, last_colors};
use crate::{Color, Problem};

const LEFT: f64 = 56.0;
const TOP: f64 = 36.0;
const BOTTOM: f64 = 44.0;

/// The curves of a sweep, as far as it has come.
pub struct Chart<'a> {
    pub problem: &'a Problem,
    pub points: &'a [Largest],
    pub size: Point,
}

struct Curve {
    name: &'static str,
    ink: Ink,
    rows: fn(&Largest) -> Option<u64>,
}

const CURVES: [Curve; 3] = [
    Curve { name: "naive", ink: Ink::Muted, rows: |point| point.naive },
    Curve { name: "two-sided", ink: Ink::Good, rows: |point| point.two_sided },
    Curve { name: "reduce", ink: Ink::Accent, rows: |point| point.reduce },
];

impl Chart<'_> {
    /// Past the plot stand the names of the curves.
    fn right(&self) -> f64 {
        self.size.x - (0.36 * self.size.x).clamp(124.0, 170.0)
    }

    fn pitch(&self) -> f64 {
        (self.right() - LEFT) / f64::from(last_colors(self.problem.colors()) - 1)
    }

    fn x(&self, colors: Color) -> f64 {
        LEFT + f64::from(colors - 1) * self.pitch()
    }

    /// The number of colors at this x.
    pub fn colors_under(&self, x: f64) -> Color {
        (((x - LEFT) / self.pitch()).round() as Color)
            .saturating_add(1)
            .min(last_colors(self.problem.colors()))
    }

    pub fn scene(&self) -> Scene {
        let cutwidth = self.problem.layout().cutwidth();
        let largest = self
            .points
            .iter()
            .flat_map(|point| CURVES.iter().filter_map(|curve| (curve.rows)(point)));
        let limit = cutwidth as f64 * 2f64.log10();
        let decades =
            (largest.max().unwrap_or(1) as f64).log10().max(limit.min(20.0)).max(1.0) * 1.04;
        let floor = self.size.y - BOTTOM;
        let y = |decade: f64| floor - (floor - TOP) * decade / decades;
        let mut items = vec![self.axes(decades, y)];
        let mut names = Vec::new();
        if limit <= decades {
            let line =
                Shape::line(point(LEFT, y(limit)), point(self.right(), y(limit)), Ink::Text, 1.5);
            items.push(Item::fixed("limit", vec![line.dashed()]).hinted("2 to the cutwidth"));
            names.push((
                y(limit),
                format!("2{} = {}", superscript(cutwidth), compact(10f64.powf(limit).round())),
                Ink::Text,
            ));
        }
        for Curve { name, ink, rows } in CURVES {
            let known = self
                .points
                .iter()
                .filter_map(|point| Some((point.colors, rows(point).filter(|&rows| rows > 0)?)));
            let dots: Vec<_> = known
                .map(|(colors, rows)| {
                    (colors, rows, point(self.x(colors), y((rows as f64).log10())))
                })
                .collect();
            let segments = dots.windows(2).map(|pair| Segment::Line(pair[0].2, pair[1].2));
            items.push(Item::fixed(
                name,
                vec![Shape::path(
                    segments.collect(),
                    ink,
                    if ink == Ink::Accent { 3.5 } else { 2.5 },
                )],
            ));
            items.extend(dots.iter().map(|&(colors, rows, at)| {
                Item::fixed(
                    format!("{name} {colors}"),
                    vec![Shape::circle(at, (self.pitch() / 3.0).min(4.5)).filled(ink)],
                )
                .fact("data-point", format!("{name} {colors} {rows}"))
                .hinted(format!("{name}, {colors} colors: {} rows", grouped(rows)))
            }));
            let ends = self.points.last().is_some_and(|last| rows(last).is_none());
            names.extend(dots.last().map(|&(_, rows, at)| match ends {
                true => (at.y, format!("{name}: too large"), ink),
                false => (at.y, format!("{name} {}", compact(rows as f64)), ink),
            }));
        }
        names.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut above = f64::MIN;
        let spread = names.into_iter().map(|(y, name, ink)| {
            above = y.max(above + 18.0);
            let size = (self.size.x / 40.0).clamp(SMALLEST_TEXT, 14.5);
            let name = fitted(&name, size, self.size.x - self.right() - 12.0);
            Shape::text(point(self.right() + 12.0, above), name, size, ink)
                .bold()
                .anchored(Anchor::Start)
        });
        items.push(Item::fixed("names", spread.collect()));
        Scene { size: self.size, items }.thinned()
    }

    fn axes(&self, decades: f64, y: impl Fn(f64) -> f64) -> Item {
        let (floor, current) = (y(0.0), self.problem.colors());
        let band = self.pitch().clamp(8.0, 34.0);
        let corner = point(self.x(current) - band / 2.0, TOP - 8.0);
        let mut shapes = vec![
            Shape::rounded_box(corner, point(band, floor - TOP + 34.0), 6.0).filled(Ink::Wash),
        ];
        for decade in (0..=decades as i32).step_by(decades as usize / 7 + 1) {
            let level = y(decade.into());
            shapes.push(Shape::line(
                point(LEFT, level),
                point(self.right(), level),
                Ink::Rule,
                1.0,
            ));
            let label = Shape::text(
                point(LEFT - 12.0, level),
                compact(10f64.powi(decade)),
                SMALLEST_TEXT,
                Ink::Muted,
            );
            shapes.push(label.anchored(Anchor::End));
        }
        let every = (22.0 / self.pitch()).ceil() as Color;
        for colors in (1..=last_colors(current))
            .filter(|colors| colors.abs_diff(current).is_multiple_of(every))
        {
            let label = |ink| Shape::text(point(self.x(colors), floor + 15.0), colors, 13.0, ink);
            shapes.push(if colors == current {
                label(Ink::Accent).bold()
            } else {
                label(Ink::Muted)
            });
        }
        let middle = point(LEFT.midpoint(self.right()), floor + 35.0);
        shapes.push(Shape::text(middle, "colors", 13.0, Ink::Muted));
        let title = "rows in the largest table, log scale";
        shapes.push(Shape::text(point(8.0, 10.0), title, 13.0, Ink::Muted).anchored(Anchor::Start));
        Item::fixed("axes", shapes)
    }
}
