//! The largest table against the number of colors or the height of a grid, on a log scale.

use super::{Anchor, Ink, Item, SMALLEST_TEXT, Scene, Segment, Shape, fitted};
use crate::graph::plane::{Point, point};
use crate::graph::words::{compact, grouped, superscript};
use crate::present::explain::sweep::{Growing, Largest};
use crate::{Algorithm, Problem, Pruning};
use std::ops::RangeInclusive;

const LEFT: f64 = 56.0;
const TOP: f64 = 36.0;
const BOTTOM: f64 = 44.0;

/// The curves of a sweep, as far as it has come.
pub struct Chart<'a> {
    pub growing: Growing,
    /// Its own algorithm has a curve too, if that is not among the usual three.
    pub problem: &'a Problem,
    pub points: &'a [Largest],
    pub size: Point,
}

impl Chart<'_> {
    fn curves(&self) -> Vec<(Algorithm, &'static str, Ink)> {
        let mut curves = vec![
            (Algorithm::Naive, "naive", Ink::Muted),
            (Algorithm::Renaming, "renaming", Ink::Good),
            (Algorithm::Reduce, "reduce", Ink::Accent),
        ];
        curves.extend(match self.problem.pruning() {
            Pruning::TwoSided => Some((Algorithm::TwoSided, "two-sided", Ink::Danger)),
            Pruning::RenamingReduce => Some((Algorithm::RenamingReduce, "both", Ink::Danger)),
            _ => None,
        });
        curves
    }

    fn range(&self) -> RangeInclusive<u8> {
        self.growing.range(self.problem)
    }
    /// Past the plot stand the names of the curves.
    fn right(&self) -> f64 {
        self.size.x - (0.36 * self.size.x).clamp(124.0, 170.0)
    }

    fn pitch(&self) -> f64 {
        (self.right() - LEFT) / (self.range().len() - 1) as f64
    }

    fn x(&self, at: u8) -> f64 {
        LEFT + (f64::from(at) - f64::from(*self.range().start())) * self.pitch()
    }

    /// The number of colors, or the height, at this x.
    pub fn value_under(&self, x: f64) -> u8 {
        let steps = ((x - LEFT) / self.pitch()).round() as u8;
        steps.saturating_add(*self.range().start()).min(*self.range().end())
    }

    /// "4 colors" or "height 4".
    fn place_in_words(&self, at: u8) -> String {
        match self.growing {
            Growing::Colors => format!("{at} colors"),
            Growing::Grid => format!("height {at}"),
        }
    }

    pub fn scene(&self) -> Scene {
        let (cutwidth, curves) = (self.problem.layout().cutwidth(), self.curves());
        let largest = curves
            .iter()
            .flat_map(|curve| self.points.iter().filter_map(|point| point.of(curve.0)));
        // The grids have no one cutwidth.
        let limit = (self.growing == Growing::Colors).then(|| cutwidth as f64 * 2f64.log10());
        let least = limit.unwrap_or(0.0).clamp(1.0, 20.0);
        let decades = (largest.max().unwrap_or(1) as f64).log10().max(least) * 1.04;
        let floor = self.size.y - BOTTOM;
        let y = |decade: f64| floor - (floor - TOP) * decade / decades;
        let mut items = vec![self.axes(decades, y)];
        let mut names = Vec::new();
        if let Some(limit) = limit.filter(|&limit| limit <= decades) {
            let line =
                Shape::line(point(LEFT, y(limit)), point(self.right(), y(limit)), Ink::Text, 1.5);
            items.push(Item::fixed("limit", vec![line.dashed()]).hinted("2 to the cutwidth"));
            names.push((
                y(limit),
                format!("2{} = {}", superscript(cutwidth), compact(10f64.powf(limit).round())),
                Ink::Text,
            ));
        }
        for (algorithm, name, ink) in curves {
            let rows = |point: &Largest| point.of(algorithm);
            let known = self
                .points
                .iter()
                .filter_map(|point| Some((point.at, rows(point).filter(|&rows| rows > 0)?)));
            let dots: Vec<_> = known
                .map(|(value, rows)| (value, rows, point(self.x(value), y((rows as f64).log10()))))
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
            items.extend(dots.iter().map(|&(value, rows, at)| {
                Item::fixed(
                    format!("{name} {value}"),
                    vec![Shape::circle(at, (self.pitch() / 3.0).min(4.5)).filled(ink)],
                )
                .fact("data-point", format!("{name} {value} {rows}"))
                .hinted(format!(
                    "{name}, {}: {} rows",
                    self.place_in_words(value),
                    grouped(rows)
                ))
            }));
            let ends = self.points.last().is_some_and(|last| rows(last).is_none());
            names.extend(dots.last().map(|&(_, rows, at)| match ends {
                true if algorithm == Algorithm::RenamingReduce => {
                    (at.y, format!("{name}: too slow"), ink)
                }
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
        let (floor, colors) = (y(0.0), self.problem.colors());
        let current = (self.growing == Growing::Colors).then_some(colors);
        let width = self.pitch().clamp(8.0, 34.0);
        let band = |at: u8| {
            let corner = point(self.x(at) - width / 2.0, TOP - 8.0);
            Shape::rounded_box(corner, point(width, floor - TOP + 34.0), 6.0).filled(Ink::Wash)
        };
        let mut shapes = Vec::from_iter(current.map(band));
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
        let every = (22.0 / self.pitch()).ceil() as u8;
        for at in self.range().filter(|at| at.abs_diff(current.unwrap_or(0)).is_multiple_of(every))
        {
            let label = |ink| Shape::text(point(self.x(at), floor + 15.0), at, 13.0, ink);
            shapes.push(if Some(at) == current {
                label(Ink::Accent).bold()
            } else {
                label(Ink::Muted)
            });
        }
        let middle = point(LEFT.midpoint(self.right()), floor + 35.0);
        let name = match self.growing {
            Growing::Colors => "colors".to_owned(),
            Growing::Grid => format!("height of the grid, q = {colors}"),
        };
        shapes.push(Shape::text(middle, name, 13.0, Ink::Muted));
        let title = "rows in the largest table, log scale";
        shapes.push(Shape::text(point(8.0, 10.0), title, 13.0, Ink::Muted).anchored(Anchor::Start));
        Item::fixed("axes", shapes)
    }
}
