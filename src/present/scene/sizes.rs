//! The table sizes at each cut, as bars on a log scale under the gaps of the line.

use super::ruler::Ruler;
use super::{
    Anchor, Ink, Item, LINE_HEIGHT, Motion, Room, SMALLEST_TEXT, Shape, legend, text_width,
};
use crate::graph::plane::{Point, point};
use crate::graph::words::{compact, grouped};
use crate::present::story::Run;
use crate::solve::dp::crossing::most_kept;
use crate::{Problem, Pruning};

const NUMBERS_HEIGHT: f64 = 20.0;
const LEGEND_HEIGHT: f64 = 22.0;
const CAPTION: &str = "rows in the table, log scale";
/// The bars keep this much height, with their numbers, before the legend gets any.
const LOWEST_BARS: f64 = 66.0;

#[derive(Clone, Copy, PartialEq)]
enum Series {
    Naive,
    Extended,
    Candidates,
    Paper,
    Kept,
    /// Of a randomized run, the largest table between this vertex and the next.
    Entries,
}

impl Series {
    /// From the largest to the smallest, as a rule.
    fn of(run: &Run) -> &'static [Self] {
        match run.problem().pruning() {
            _ if matches!(run, Run::Sums(_)) => &[Self::Entries],
            Pruning::Naive => &[Self::Naive],
            Pruning::Renaming => &[Self::Naive, Self::Extended, Self::Kept],
            Pruning::Reduce | Pruning::RenamingReduce => {
                &[Self::Naive, Self::Candidates, Self::Kept]
            }
            Pruning::TwoSided => &[Self::Naive, Self::Paper, Self::Kept],
        }
    }

    fn size(self, run: &Run, cut: usize) -> Option<u64> {
        let trace = match run {
            Run::Rows(trace) => trace,
            Run::Part(_) | Run::Tree(_) => return None,
            Run::Sums(recording) => {
                let first = *recording.starts.get(cut - 1)?;
                let next = *recording.starts.get(cut)?;
                let bags = &recording.plan.bounds[first..next];
                let largest = bags.iter().map(|bag| bag.entries() as u64).max();
                // The cast saturates for a table that is too large to count.
                return largest.filter(|&entries| entries < u64::MAX);
            }
        };
        match self {
            Self::Naive => trace.naive_size(cut),
            Self::Candidates => trace.get(cut).map(|tables| tables.candidates.len() as u64),
            Self::Extended => trace.get(cut).map(|tables| tables.parents.len() as u64),
            Self::Paper => trace.paper_size(cut),
            Self::Kept | Self::Entries => trace.get(cut).map(|tables| tables.kept.len() as u64),
        }
    }

    /// Its name in the legend, its `data-` attribute and its ink.
    fn look(self) -> (&'static str, &'static str, Ink) {
        match self {
            Self::Naive => ("unpruned", "data-naive", Ink::Naive),
            Self::Candidates => ("before reduce", "data-candidates", Ink::AccentSoft),
            Self::Extended => ("before folding", "data-extended", Ink::AccentSoft),
            Self::Paper => ("the paper keeps", "data-paper", Ink::AccentSoft),
            Self::Entries => ("entries", "data-entries", Ink::Accent),
            Self::Kept => ("kept", "data-kept", Ink::Accent),
        }
    }
}

struct Chart<'a> {
    view: &'a SizeBars<'a>,
    series: &'static [Series],
    floor: f64,
    tallest: f64,
    largest: f64,
    /// Bars share one column, the smaller in front, where there is no room side by side.
    nested: bool,
    width: f64,
}

/// What the bars are drawn from.
pub struct SizeBars<'a> {
    pub problem: &'a Problem,
    /// The run whose sizes are drawn. It may be of the order before a drag.
    pub run: &'a Run,
    pub ruler: Ruler,
    /// The bars beyond this cut are faded.
    pub cut: usize,
    pub motion: Motion,
    /// Nothing of the bars reaches above this.
    pub ceiling: f64,
}

/// A group of bars for each visible cut, and the legend.
pub fn bars(view: &SizeBars, room: &mut Room) -> Vec<Item> {
    let (ruler, layout) = (&view.ruler, view.problem.layout());
    let series = Series::of(view.run);
    let cuts = 1..=layout.order().len();
    let sizes =
        cuts.flat_map(|cut| series.iter().filter_map(move |series| series.size(view.run, cut)));
    let sizes: Vec<_> = sizes.collect();
    let widest = sizes
        .iter()
        .map(|&size| text_width(&compact(size as f64), SMALLEST_TEXT))
        .fold(0.0, f64::max);
    let beside = (0.29 * ruler.slot).min(36.0);
    let nested = beside < (widest + 1.5).max(18.0) || series.len() == 1;
    let legend = legend(series, ruler, ruler.floor - view.ceiling - LOWEST_BARS);
    let floor = ruler.floor - NUMBERS_HEIGHT - legend.as_ref().map_or(0.0, |(_, height)| *height);
    let chart = Chart {
        view,
        series,
        floor,
        tallest: (floor - view.ceiling - 19.0).max(6.0),
        largest: sizes.into_iter().max().unwrap_or(1).max(4) as f64,
        nested,
        width: if nested { (0.66 * ruler.slot).min(44.0) } else { beside },
    };
    let places = ruler.visible_places();
    let cuts = std::iter::successors(Some(layout.cut(places.start)), |cut| layout.next_cut(cut));
    let bounds = cuts.take(places.len() + 1).filter(|cut| cut.after > 0);
    let groups = bounds.map(|cut| chart.group(cut.after, most_kept(view.problem, &cut)));
    let mut items: Vec<_> = groups.chain(legend.map(|(item, _)| item)).collect();
    items.iter_mut().for_each(|item| room.thin(item));
    items
}

impl Chart<'_> {
    fn height(&self, rows: f64) -> f64 {
        self.tallest * (rows.ln_1p() / self.largest.ln_1p()).min(1.0)
    }

    fn group(&self, cut: usize, bound: f64) -> Item {
        let view = self.view;
        let is_reached = cut <= view.cut;
        let has_bound = self.series.len() > 1;
        let x = |index: usize| {
            if self.nested { 0.0 } else { (index as f64 - 1.0) * (self.width + 2.0) }
        };
        let column = |index: usize, height: f64| {
            Shape::rounded_box(
                point(x(index) - self.width / 2.0, -height),
                point(self.width, height),
                3.0,
            )
        };
        let label = |at: Point, rows: u64, ink: Ink| {
            Shape::text(at, compact(rows as f64), SMALLEST_TEXT, ink)
        };
        let ceiling = (has_bound && bound <= self.largest).then(|| self.height(bound));
        // A number stands on its bar, or on the bound's line if that is in the way.
        let above = |index: usize, height: f64| {
            let in_the_way =
                |&line: &f64| x(index) == x(2) && (height..height + 19.0).contains(&line);
            point(x(index), -ceiling.filter(in_the_way).unwrap_or(height) - 10.0)
        };
        let mut bars = Vec::new();
        let mut labels = Vec::new();
        let mut facts = Vec::new();
        let mut hints = Vec::new();
        for (index, series) in self.series.iter().enumerate() {
            let (name, fact, ink) = series.look();
            let size = series.size(view.run, cut);
            let height = self.height(size.unwrap_or(0) as f64);
            bars.push(column(index, height).filled(ink).faded(if is_reached { 1.0 } else { 0.45 }));
            let Some(rows) = size else { continue };
            facts.push((fact, rows));
            hints.push(format!("{name} {}", grouped(rows)));
            let ink = if is_reached { Ink::Text } else { Ink::Muted };
            match series {
                Series::Kept if self.nested => {
                    labels.push(label(point(0.0, 11.0), rows, ink).bold())
                }
                Series::Kept => labels.push(label(above(index, height), rows, ink).bold()),
                _ if self.nested && index > 0 => {}
                _ => labels.push(label(above(index, height), rows, ink)),
            }
        }
        if has_bound {
            let ink = if cut == view.cut { Ink::Accent } else { Ink::Muted };
            bars.extend(ceiling.map(|height| bound_line(point(x(2), -height), self.width)));
            if !self.nested {
                labels.push(Shape::text(
                    point(x(2), 11.0),
                    format!("≤ {}", compact(bound)),
                    SMALLEST_TEXT,
                    ink,
                ));
            }
            hints.push(format!("bound {}", compact(bound)));
        }
        bars.extend(labels);
        let item = Item::new(format!("bars {cut}"), point(view.ruler.gap_x(cut), self.floor), bars)
            .fact("data-bars", cut)
            .fact("data-bound", compact(bound))
            .hinted(format!("Cut {cut}: {}", hints.join(", ")))
            .moving(view.motion);
        facts.into_iter().fold(item, |item, (name, rows)| item.fact(name, rows))
    }
}

/// The legend and its height, unless that is more than `room`. Its caption may need a line of its own.
fn legend(series: &[Series], ruler: &Ruler, room: f64) -> Option<(Item, f64)> {
    let key = |series: &Series| (series.look().0.to_owned(), legend::swatch(series.look().2));
    let mut keys = Vec::from_iter(series.iter().map(key));
    if series.len() > 1 {
        keys.push(("bound".to_owned(), legend::stroke(Ink::Text)));
    }
    let has_two_lines = !legend::fits(CAPTION, &keys, ruler.size.x) && room >= 3.0 * LEGEND_HEIGHT;
    let mut shapes = legend::row(CAPTION, keys, ruler.size.x);
    if has_two_lines {
        let at = point(ruler.size.x - 13.0, -LINE_HEIGHT);
        shapes.push(Shape::text(at, CAPTION, SMALLEST_TEXT, Ink::Muted).anchored(Anchor::End));
    }
    let item = Item::new("legend", point(0.0, ruler.floor - 11.0), shapes);
    let height = LEGEND_HEIGHT + if has_two_lines { LINE_HEIGHT } else { 0.0 };
    (room >= height).then(|| (item.fact("data-legend", "sizes"), height))
}

fn bound_line(middle: Point, width: f64) -> Shape {
    let half = point(width / 2.0, 0.0);
    Shape::line(middle - half, middle + half, Ink::Text, 2.0)
}
