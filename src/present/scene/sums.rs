//! A randomized run's table, as numbers or as a heat map, and at its end the sum.

use super::bags::basis_ink;
use super::prose::Line;
use super::tally::{Count, tally};
use super::{
    Anchor, Form as Outline, Ink, Item, LINE_HEIGHT, SMALLEST_TEXT, Scene, Segment, Shape, fitted,
    fitted_label, text_width,
};
use crate::graph::grouping::group_by_key;
use crate::graph::plane::{Point, point};
use crate::graph::words::{compact, grouped, minus, shortened, subscript, superscript};
use crate::present::explain::small_sums::{SmallSums, power_of};
use crate::present::story::{BagMoment, Notation, say};
use crate::solve::random::{Axis, Basis, Form, Plan, RandomizedAnswer, Snapshot};

const ROW: f64 = 28.0;
const MOST_COLUMNS: usize = 12;

/// Whether the numbers are few enough to be the first thing shown.
pub fn prefers_numbers(moment: BagMoment) -> bool {
    moment.entries() <= 64.0
}

/// What the picture of a randomized run's table is made from.
pub struct SumsView<'a> {
    pub moment: BagMoment<'a>,
    /// Takes the place of the run's own numbers.
    pub small: Option<&'a SmallSums<'a>>,
    /// A list, or else a heat map.
    pub numbers: bool,
    pub notation: Notation,
    /// The entry whose sum is on show.
    pub opened: Option<usize>,
    pub size: Point,
    /// If not, a list has only the rows that fit.
    pub scrolls: bool,
}

/// The entry of the list at this height.
pub fn entry_under(y: f64) -> Option<usize> {
    (y >= 1.15 * ROW).then(|| (y / ROW - 1.15) as usize)
}

/// The middle of an entry's line.
pub fn entry_y(entry: usize) -> f64 {
    (entry as f64 + 1.65) * ROW
}

impl SumsView<'_> {
    /// A list is as tall as its rows need.
    pub fn scene(&self) -> Scene {
        let &Self { moment, size, .. } = self;
        let listed = |mut texts: Vec<String>| {
            if !self.scrolls {
                texts.truncate(((size.y - 2.0 * LINE_HEIGHT) / ROW - 1.3) as usize);
            }
            let height =
                size.y.max(entry_y(texts.len()) + 3.0 * LINE_HEIGHT * f64::from(self.scrolls));
            Scene { size: point(size.x, height), items: rows(self, &texts) }.thinned()
        };
        let items = match (moment.answer(), self.small, moment.table()) {
            (Some(_), Some(small), _) => {
                let total = minus(&small.entries[0]);
                single_sum(&total, "over all colorings, with these small weights", size)
            }
            (Some(answer), ..) if moment.plan().form == Form::Isolation => {
                plot(moment, answer, size)
            }
            (Some(answer), ..) => {
                single_sum(&answer.sum.lightest, "modulo the prime 2³¹ − 1", size)
            }
            (_, Some(small), Some(_)) => return listed(small.entries.iter().map(minus).collect()),
            (.., Some(table)) if self.numbers => {
                return listed(table.texts.lines().map(str::to_owned).collect());
            }
            (.., Some(table)) => heat(moment, table, size),
            _ if moment.done() == 0 => outlook(moment.plan(), size),
            _ => vec![note(&["Not computed: the run is over the memory budget."], size, 40.0)],
        };
        Scene { size, items }.thinned()
    }
}

/// Before the first bag: how large the table will get.
fn outlook(plan: &Plan, size: Point) -> Vec<Item> {
    let first = note(&["Before the first bag, the one entry is 1."], size, 16.0);
    let all_colorings = plan.bounds.iter().map(|bag| bag.naive).fold(0.0, f64::max).exp2().round();
    let counts = [
        Count::new(plan.largest_table(), Ink::Accent, say!["entries in its largest table"]),
        Count::new(all_colorings, Ink::Naive, say!["colorings of its largest bag"]),
    ];
    let ahead = tally("What lies ahead", &counts, counts.len(), size - point(0.0, 56.0));
    vec![first, Item { at: point(0.0, 56.0), ..ahead }]
}

/// The fast form's one number.
fn single_sum(sum: &str, meaning: &str, size: Point) -> Vec<Item> {
    let at = point(size.x / 2.0, 0.3 * size.y);
    let font = ((size.x - 16.0) / text_width(sum, 1.0)).clamp(SMALLEST_TEXT, 36.0);
    let value = Shape::text(at, sum, font, Ink::Accent).bold();
    vec![Item::fixed("sum", vec![value]).fact("data-sum", sum), note(&[meaning], size, at.y + 44.0)]
}

fn note(lines: &[&str], size: Point, y: f64) -> Item {
    let lines =
        lines.iter().flat_map(|text| Line::new(&say![*text]).wrapped(size.x - 16.0, SMALLEST_TEXT));
    let at = |index: usize| point(size.x / 2.0, y + (LINE_HEIGHT + 1.0) * index as f64);
    let shapes = lines.enumerate().flat_map(|(index, line)| {
        line.shapes(at(index), SMALLEST_TEXT, Ink::Muted, Anchor::Middle)
    });
    Item::fixed("note", shapes.collect())
}

/// Says how many entries are shown, or nothing if all are.
fn shown_of(shown: usize, moment: BagMoment) -> String {
    if (shown as f64) < moment.entries() {
        format!("the first {} of {} entries", grouped(shown as u64), compact(moment.entries()))
    } else {
        String::new()
    }
}

/// An index on an axis: a color, a power of x, or the number of a weighted sum.
fn index_cell(view: &SumsView, at: Point, axis: Axis, index: usize) -> Vec<Shape> {
    let plan = view.moment.plan();
    let is_letter = plan.graph().label(axis.vertex).chars().map(char::is_alphabetic).eq([true]);
    let text = match (axis.basis, view.notation) {
        (Basis::Values, _) => {
            return Shape::chip(at, 10.5, plan.colors_of(axis.vertex)[index]).to_vec();
        }
        (Basis::Evaluations, Notation::Paper) => format!("Σ{}", subscript(index)),
        (_, Notation::Plain) if is_letter || index == 0 => power_of(plan, axis.vertex, index),
        _ => format!("x{}", superscript(index)),
    };
    let ink = if axis.basis == Basis::Evaluations { Ink::Good } else { Ink::Accent };
    vec![Shape::text(at, text, 14.0, ink)]
}

fn axis_heading(plan: &Plan, x: f64, width: f64, axis: Axis) -> [Shape; 2] {
    let (label, font) =
        (fitted_label(plan.graph(), axis.vertex, SMALLEST_TEXT, width - 3.0), SMALLEST_TEXT);
    let tab = Shape::rounded_box(point(x - width / 2.0, 3.0), point(width, 24.0), 6.0);
    [tab.filled(basis_ink(axis.basis)), Shape::text(point(x, 15.0), label, font, Ink::Text).bold()]
}

/// The entries as a list, each beside its indices.
fn rows(view: &SumsView, texts: &[String]) -> Vec<Item> {
    let &SumsView { moment, size, .. } = view;
    let (plan, bag) = (moment.plan(), moment.bag());
    // In a wide bag, only the axes that change over these rows.
    let mut axes: Vec<usize> =
        (0..bag.len()).filter(|&axis| bag.len() <= 7 || bag[axis].width > 1).collect();
    axes.drain(..axes.len().saturating_sub(MOST_COLUMNS.min((size.x / 60.0) as usize)));
    let labels = axes
        .iter()
        .map(|&axis| text_width(plan.graph().label(bag[axis].vertex), SMALLEST_TEXT) + 8.0);
    let pitch = labels.fold(0.0, f64::max).min(0.6 * size.x / axes.len() as f64).clamp(32.0, 200.0);
    let x = |column: usize| 8.0 + pitch * (column as f64 + 0.5);
    let start = x(axes.len()) - pitch / 2.0 + 14.0;
    let meaning = match (plan.form, plan.is_teaching_size()) {
        _ if view.small.is_some() => "entry",
        (Form::Random, _) => "entry, modulo a prime",
        (Form::Isolation, true) => "entry; each power of t is a total weight",
        (Form::Isolation, false) => "entry by total weight, modulo a prime",
    };
    let cell = |text: &str, y: f64, ink: Ink| {
        Shape::text(point(start, y), fitted(text, 13.5, size.x - start - 8.0), 13.5, ink)
            .anchored(Anchor::Start)
    };
    let mut header = Vec::new();
    for (column, &axis) in axes.iter().enumerate() {
        header.extend(axis_heading(plan, x(column), pitch - 2.0, bag[axis]));
    }
    header.push(cell(meaning, 15.0, Ink::Muted));
    let mut items = vec![Item::fixed("header", header)];

    for (row, text) in texts.iter().enumerate() {
        let indices = Snapshot::indices(&bag, row);
        let band = Shape::rounded_box(point(2.0, -ROW / 2.0), point(size.x - 4.0, ROW), 7.0);
        let mut shapes = Vec::from_iter((view.opened == Some(row)).then(|| band.filled(Ink::Wash)));
        for (column, &axis) in axes.iter().enumerate() {
            shapes.extend(index_cell(view, point(x(column), 0.0), bag[axis], indices[axis]));
        }
        shapes.push(cell(text, 0.0, if text == "0" { Ink::Muted } else { Ink::Text }));
        let item = Item::new(format!("entry {row}"), point(0.0, entry_y(row)), shapes);
        items.push(item.fact("data-entry", text).hinted(text));
    }
    let shown = texts.len();
    let hidden = if axes.len() < bag.len() {
        format!("{} of {} vertices", axes.len(), bag.len())
    } else {
        String::new()
    };
    items.push(note(&[&shown_of(shown, moment), &hidden], size, entry_y(shown)));
    items
}

/// The columns of a roughly square map. Its lines end where an axis does, so that the table's
/// pattern lines up.
fn map_columns(bag: &[Axis], entries: usize) -> usize {
    let mut columns = 1;
    for axis in bag.iter().rev() {
        let wider = axis.width.saturating_mul(columns);
        if wider.saturating_mul(wider) > 2 * entries {
            break;
        }
        columns = wider;
    }
    columns
}

/// The entries as shaded cells.
fn heat(moment: BagMoment, table: &Snapshot, size: Point) -> Vec<Item> {
    let entries = table.shades.len() / table.bins;
    let columns = if table.bins > 1 { table.bins } else { map_columns(&moment.bag(), entries) };
    let lines = table.shades.len().div_ceil(columns);
    let cell = point(
        ((size.x - 24.0) / columns as f64).min(48.0),
        ((size.y - 76.0).max(8.0) / lines as f64).min(48.0),
    );
    let corner = point((size.x - cell.x * columns as f64) / 2.0, 6.0);
    let largest = table.shades.iter().map(|shade| shade % 128).max().unwrap_or(1).max(1);
    let mut by_shade = Vec::new();
    for (index, &shade) in table.shades.iter().enumerate().filter(|(_, shade)| **shade > 0) {
        let at =
            corner + point((index % columns) as f64 * cell.x, (index / columns) as f64 * cell.y);
        let is_negative = shade >= 128;
        let level = (5 * u32::from(shade % 128) / u32::from(largest)) as u8;
        by_shade.push(((is_negative, level), at));
    }
    let cells = group_by_key(by_shade).into_iter().map(|((negative, level), corners)| {
        let cells = Shape::new(Outline::Cells { corners, size: cell * 0.94 });
        cells
            .filled(if negative { Ink::Good } else { Ink::Accent })
            .faded(0.3 + 0.13 * f64::from(level))
    });
    let extent = point(cell.x * columns as f64, cell.y * lines as f64);
    let frame = Shape::rounded_box(corner - point(2.0, 2.0), extent + point(3.0, 3.0), 2.0)
        .outlined(Ink::Rule, 1.0);
    let key = if table.bins > 1 {
        "a row per entry, weights to the right; green is negative"
    } else {
        "a cell per entry; blank is zero, green is negative"
    };
    let map = Item::fixed("heat", cells.chain([frame]).collect()).fact("data-heat", entries);
    vec![map, note(&[key, &shown_of(entries, moment)], size, extent.y + 24.0)]
}

/// P_G(z) over z, on a scale that is logarithmic on both sides of zero.
fn plot(moment: BagMoment, answer: &RandomizedAnswer, size: Point) -> Vec<Item> {
    let terms = &answer.sum.terms;
    let heaviest = moment.plan().graph().vertex_count() * moment.plan().heaviest();
    // The height of zero, and how far the largest stem reaches from it.
    let middle = 0.45 * size.y.min(520.0);
    let reach = 0.28 * size.y.min(520.0);
    let x = |z: usize| 24.0 + (size.x - 48.0) * z as f64 / heaviest.max(1) as f64;
    let largest = terms.iter().map(|term| term.1.abs()).fold(1.0, f64::max);
    let tip = |&(z, value): &(usize, f64)| {
        point(x(z), middle - reach * value.signum() * value.abs().ln_1p() / largest.ln_1p())
    };
    let stems = terms
        .iter()
        .step_by(terms.len() / 1500 + 1)
        .map(|term| Segment::Line(point(x(term.0), middle), tip(term)));
    let label = |z: usize, anchor| {
        Shape::text(point(x(z), middle + reach + 16.0), format!("weight {z}"), 13.0, Ink::Muted)
            .anchored(anchor)
    };
    let axis = Shape::line(point(x(0), middle), point(x(heaviest), middle), Ink::Line, 1.0);
    let shapes = vec![
        axis,
        Shape::path(stems.collect(), Ink::Line, 1.3),
        label(0, Anchor::Start),
        label(heaviest, Anchor::End),
    ];
    let mut items = vec![Item::fixed("plot", shapes).fact("data-terms", terms.len())];
    if let Some(lightest @ &(z, _)) = terms.first() {
        let tip = tip(lightest);
        let text = format!("the lightest: {} at weight {z}", shortened(&answer.sum.lightest, 16));
        let text = fitted(&text, 15.0, size.x - 16.0);
        let left = (tip.x - 20.0).min(size.x - text_width(&text, 15.0) - 8.0).max(8.0);
        let at = point(left, middle - reach - 34.0);
        let pointer_end = point(tip.x, middle.min(tip.y));
        let shapes = vec![
            Shape::line(point(tip.x, at.y + 14.0), pointer_end, Ink::Accent, 1.2).dashed(),
            Shape::line(point(tip.x, middle), tip, Ink::Accent, 3.5),
            Shape::circle(tip, 5.5).filled(Ink::Accent),
            Shape::text(at, text, 15.0, Ink::Accent).bold().anchored(Anchor::Start),
        ];
        items.push(Item::fixed("lightest", shapes).fact("data-lightest", z));
    }
    let what = if terms.is_empty() {
        "Zero for every total weight."
    } else {
        "Each stem adds up the colorings of one total weight."
    };
    let scale =
        if answer.sum.exact || terms.is_empty() { "" } else { "The numbers are modulo a prime." };
    items.push(note(&[what, scale], size, middle + reach + 48.0));
    items
}
