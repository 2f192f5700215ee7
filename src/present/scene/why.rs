//! The Why panel as a picture: a pruned row's product under those of its stand-ins, or the reason
//! for any other step in words.

use super::prose::{LEADING, Line, paragraph};
use super::{Anchor, Ink, Item, SMALLEST_TEXT, Scene, Shape, fitted, text_width};
use crate::Color;
use crate::graph::plane::{Point, point};
use crate::graph::words::count;
use crate::present::explain::products::{Product, StandIn, argued_against};
use crate::present::explain::{Combination, readable};
use crate::present::label::short_label;
use crate::present::story::{BagMoment, Moment, Reason, Sentence, Span, say};
use crate::solve::dp::crossing::Crossing;

const ROW: f64 = 25.0;
const DOT: f64 = 23.0;
const FONT: f64 = 14.0;
/// Where the text under the title begins.
const TOP: f64 = 24.0;
const GAP: f64 = 12.0;

pub fn of_rows(moment: Moment, combination: Option<&Combination>, size: Point) -> Scene {
    let Reason { title, paragraphs } = moment.reason(combination);
    let exact = combination.filter(|sum| sum.exact && !sum.terms.is_empty());
    let argued = moment.current_row().zip(exact).zip(argued_against(moment));
    let products = argued.and_then(|((row, combination), (crossing, right))| {
        let tables = moment.tables();
        let own = Product::new(&crossing, tables.candidates.row(row), &right);
        let stand_ins = StandIn::all(&crossing, tables, combination, &right);
        products(right_side(moment, &crossing, &right, size.x), &own, stand_ins, size)
    });
    titled(&title, products.unwrap_or_else(|| in_words(&paragraphs, size)), size)
}

/// What the table of a randomized run keeps for each vertex of the bag, the newest first.
pub fn of_sums(moment: BagMoment, size: Point) -> Scene {
    let graph = moment.plan().graph();
    let mut lines = Vec::new();
    for axis in moment.bag().iter().rev() {
        let edges =
            format!("{} in, {} to come", count(axis.introduced, moment.words.edge), axis.remaining);
        let label = Span::Strong(short_label(graph, axis.vertex, 32));
        lines.push(say![label, format!(": {edges}; {}", axis.message())]);
    }
    lines.extend(lines.is_empty().then(|| say!["The bag is empty."]));
    titled("What the table keeps", in_words(&lines, size), size)
}

fn titled(title: &str, mut items: Vec<Item>, size: Point) -> Scene {
    let title = Shape::text(point(0.0, 11.0), fitted(title, 15.0, size.x), 15.0, Ink::Text);
    items.insert(0, Item::fixed("title", vec![title.bold().anchored(Anchor::Start)]));
    Scene { size, items }
}

/// As many lines as fit, and a count of the others.
fn in_words(paragraphs: &[Sentence], size: Point) -> Vec<Item> {
    // Dots are taller than letters, so lines that have them are set one by one, further apart.
    let has_dots =
        paragraphs.iter().flat_map(|text| &text.0).any(|span| matches!(span, Span::Dots(_)));
    let (leading, together) = if has_dots { (ROW, 1) } else { (LEADING * FONT, usize::MAX) };
    let wrapped: Vec<_> =
        paragraphs.iter().map(|text| Line::new(text).wrapped(size.x, FONT)).collect();
    let all: usize = wrapped.iter().map(Vec::len).sum();
    let room = ((size.y - TOP) / leading) as usize;
    let shown = if all > room { room.saturating_sub(1) } else { all };
    let (mut items, mut written) = (Vec::new(), 0);
    let top = |line: usize| point(0.0, TOP + leading * line as f64);
    for lines in wrapped.iter().flat_map(|lines| lines.chunks(together)) {
        let lines = &lines[..lines.len().min(shown - written)];
        let key = format!("paragraph {}", items.len());
        items.push(paragraph(key, lines, top(written), FONT, Ink::Text, Anchor::Start));
        written += lines.len();
    }
    if shown < all {
        let note = format!("… {} left out", count(all - shown, "line"));
        let note =
            Shape::text(top(shown) + point(0.0, leading / 2.0), note, SMALLEST_TEXT, Ink::Muted);
        items.push(Item::fixed("left out", vec![note.anchored(Anchor::Start)]));
    }
    items
}

/// Such as "Against d (2), e (3)", for as many vertices as fit.
fn right_side(moment: Moment, crossing: &Crossing, right: &[Color], width: f64) -> Line {
    let named = |(shown, longest): (usize, usize)| {
        let mut sentence = say!["Against"];
        for (index, (end, &color)) in crossing.right.iter().zip(right).take(shown).enumerate() {
            sentence.0.extend((index > 0).then(|| ",".into()));
            let label = short_label(moment.layout().graph(), end.vertex, longest);
            sentence.0.extend([Span::Strong(format!(" {label}")), Span::Dots(vec![color])]);
        }
        sentence.0.extend(
            (shown < right.len()).then(|| format!(" and {} more", right.len() - shown).into()),
        );
        Line::new(&sentence)
    };
    let counts = (1..=right.len().min(12)).rev();
    let mut lines = counts.flat_map(|shown| [32, 16, 8].map(|longest| (shown, longest))).map(named);
    lines.find(|line| line.width(FONT) <= width).unwrap_or_else(|| named((0, 0)))
}

/// One line of the table of products.
struct Entry {
    /// The row's dots, or words for several rows.
    name: Result<Vec<Color>, String>,
    factors: String,
    product: String,
    share: String,
}

impl Entry {
    fn new(product: &Product, share: String) -> Self {
        let (factors, value) = (product.factors() + " =", readable(product.value.clone()));
        Self { name: Ok(product.row.clone()), factors, product: value, share }
    }

    fn name_width(&self) -> f64 {
        self.name
            .as_ref()
            .map_or_else(|words| text_width(words, FONT), |dots| DOT * dots.len() as f64)
    }
}

/// The stand-ins in `places` lines, the last of which sums up those that find no place.
fn entries(own: &Product, mut stand_ins: Vec<StandIn>, places: usize) -> Vec<Entry> {
    let mut folded = Vec::new();
    if stand_ins.len() > places {
        StandIn::put_fitting_first(&mut stand_ins);
        folded = stand_ins.split_off(places - 1);
    }
    let listed = |one: &StandIn| {
        Entry::new(&one.product, format!("× {}", readable(one.coefficient.exact())))
    };
    let rest = (!folded.is_empty()).then(|| Entry {
        name: Err(format!("{} more", folded.len())),
        factors: String::new(),
        product: readable(StandIn::sum(&folded)),
        share: "in all".to_owned(),
    });
    stand_ins
        .iter()
        .map(listed)
        .chain(rest)
        .chain([Entry::new(own, "= their sum".to_owned())])
        .collect()
}

/// `None` if they do not fit.
fn products(
    against: Line,
    own: &Product,
    stand_ins: Vec<StandIn>,
    size: Point,
) -> Option<Vec<Item>> {
    let lines = ((size.y - TOP) / ROW) as usize;
    let entries = entries(own, stand_ins, lines.checked_sub(2).filter(|&places| places >= 2)?);
    let widest = |width: &dyn Fn(&Entry) -> f64| entries.iter().map(width).fold(0.0, f64::max);
    let names = widest(&Entry::name_width) + GAP;
    let values = widest(&|entry| text_width(&entry.product, FONT));
    let spare = size.x - names - values - GAP - widest(&|entry| text_width(&entry.share, FONT));
    let factors = Some(widest(&|entry| text_width(&entry.factors, FONT)) + 6.0)
        .filter(|&width| width <= spare);
    if spare < 0.0 {
        return None;
    }
    let value_end = names + factors.unwrap_or(0.0) + values;
    let origin = |line: usize| point(0.0, TOP + ROW * (line as f64 + 0.5));
    let text = |x: f64, text: &str, ink| {
        Shape::text(point(x, 0.0), text, FONT, ink).anchored(Anchor::Start)
    };

    let mut items =
        vec![Item::fixed("right side", against.shapes(origin(0), FONT, Ink::Text, Anchor::Start))];
    for (index, entry) in entries.iter().enumerate() {
        let is_own = index + 1 == entries.len();
        let ink = if is_own { Ink::Danger } else { Ink::Accent };
        let rule = Shape::line(
            point(0.0, -ROW / 2.0),
            point(size.x - spare + factors.unwrap_or(0.0), -ROW / 2.0),
            Ink::Line,
            1.0,
        );
        let mut shapes = Vec::from_iter(is_own.then_some(rule));
        match &entry.name {
            Ok(colors) => {
                let dot =
                    |(at, &color)| Shape::chip(point(DOT * (at as f64 + 0.5), 0.0), 10.5, color);
                shapes.extend(colors.iter().enumerate().flat_map(dot));
            }
            Err(words) => shapes.push(text(0.0, words, Ink::Muted)),
        }
        shapes.extend(factors.map(|_| text(names, &entry.factors, Ink::Muted)));
        shapes.push(text(value_end, &entry.product, Ink::Text).bold().anchored(Anchor::End));
        shapes.push(text(value_end + GAP, &entry.share, ink).bold());
        items.push(Item::new(format!("product {index}"), origin(index + 1), shapes));
    }
    let conclusion =
        Line::new(&say!["0 means a clash. The sum is not 0, so a row above fits too."])
            .wrapped(size.x, FONT);
    let top = point(0.0, TOP + ROW * (entries.len() + 1) as f64 + 2.0);
    if own.fits() && top.y + LEADING * FONT * conclusion.len() as f64 <= size.y {
        items.push(paragraph("conclusion", &conclusion, top, FONT, Ink::Text, Anchor::Start));
    }
    Some(items)
}
