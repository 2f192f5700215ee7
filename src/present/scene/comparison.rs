//! Every algorithm's largest table and time on one graph and order, as bars on a log scale.

use super::{Anchor, Ink, Item, SMALLEST_TEXT, Scene, Shape, fitted, text_width};
use crate::Algorithm;
use crate::graph::plane::{Point, point};
use crate::graph::words::compact;
use crate::present::explain::compare::{Contender, Entrant, Finish, MOST_SECONDS};

const MARGIN: f64 = 8.0;
const HEADER: f64 = 26.0;
const TALLEST_ROW: f64 = 84.0;
/// In a narrower view, each algorithm's name and answer stand above its bars.
const NARROWEST_IN_ONE_LINE: f64 = 560.0;

/// One column of bars.
struct Measure {
    title: &'static str,
    value: fn(&Contender) -> Option<f64>,
    text: fn(f64) -> String,
}

const MEASURES: [Measure; 2] = [
    Measure { title: "Largest table", value: |contender| contender.largest_table, text: compact },
    Measure { title: "Time", value: Contender::milliseconds, text: duration },
];

/// `contenders` are those that have been timed so far.
pub fn scene(contenders: &[Contender], size: Point) -> Scene {
    let rows = Entrant::all().len() as f64;
    let pitch = ((size.y - HEADER) / rows).min(TALLEST_ROW);
    let is_stacked = size.x < NARROWEST_IN_ONE_LINE && pitch >= 36.0;
    let font = (pitch / 2.0).min(size.x / 46.0).clamp(SMALLEST_TEXT, 20.0);
    let widths = Entrant::all().into_iter().map(|entrant| text_width(title(entrant), font));
    let widest_name = widths.fold(0.0, f64::max).min(0.36 * size.x);
    let [names, answers] = if is_stacked { [0.0; 2] } else { [widest_name + font, 4.4 * font] };
    let column = (size.x - 2.0 * MARGIN - names - answers) / MEASURES.len() as f64;
    let x = |measure: usize| MARGIN + names + column * measure as f64;
    let text =
        |x, y, text: &str, ink| Shape::text(point(x, y), text, font, ink).anchored(Anchor::Start);
    let at_the_end =
        |y, words: &str, ink| text(size.x - MARGIN, y, words, ink).anchored(Anchor::End);

    let top = (size.y - HEADER - rows * pitch) / 2.0;
    let heading =
        |(index, measure): (usize, &Measure)| text(x(index), 0.0, measure.title, Ink::Muted);
    let mut headings = Vec::from_iter(MEASURES.iter().enumerate().map(heading));
    headings.push(at_the_end(0.0, "Answer", Ink::Muted));
    let mut items = vec![Item::new("headings", point(0.0, top + HEADER / 2.0), headings)];

    for (index, entrant) in Entrant::all().into_iter().enumerate() {
        let name = entrant.name();
        let [upper, lower] =
            if is_stacked { [0.27, 0.72] } else { [0.5; 2] }.map(|share| share * pitch);
        let room = if is_stacked { size.x - 80.0 } else { widest_name + 0.1 };
        let mut shapes = vec![
            Shape::line(point(MARGIN, 0.0), point(size.x - MARGIN, 0.0), Ink::Rule, 1.0),
            text(MARGIN, upper, &fitted(title(entrant), font, room), Ink::Text).bold(),
        ];
        let contender = contenders.get(index);
        for (place, measure) in MEASURES.iter().enumerate() {
            let Some(value) = contender.and_then(measure.value) else { continue };
            let (share, is_least) = measure.standing(value, contenders);
            let bar = point(share * (column - 5.0 * font).max(4.0), font);
            let ink = if is_least { Ink::Accent } else { Ink::Naive };
            shapes.push(
                Shape::rounded_box(point(x(place), lower - font / 2.0), bar, 3.0).filled(ink),
            );
            let number = text(x(place) + bar.x + 6.0, lower, &(measure.text)(value), Ink::Text);
            shapes.push(if is_least { number.bold() } else { number });
        }
        let excuse =
            |words: &str| text(x(1), lower, &fitted(words, font, column + answers), Ink::Muted);
        shapes.extend(match contender.map(|contender| contender.finish) {
            Some(Finish::Answered { colorable, .. }) => {
                Some(at_the_end(upper, if colorable { "yes" } else { "no" }, Ink::Text))
            }
            Some(Finish::OverBudget) => Some(excuse("too large")),
            Some(Finish::OutOfTime) => Some(excuse(&format!("over {MOST_SECONDS} s"))),
            Some(Finish::Refused) => Some(excuse("takes no lists")),
            None => (index == contenders.len()).then(|| excuse("running…")),
        });
        let row = Item::new(name, point(0.0, top + HEADER + pitch * index as f64), shapes);
        items.push(row.fact("data-algorithm", name));
    }
    Scene { size, items }.thinned()
}

pub fn title(entrant: Entrant) -> &'static str {
    match entrant {
        Entrant::AlongLine(Algorithm::Random) => "randomized, fast",
        Entrant::AlongLine(Algorithm::Isolation) => "randomized, paper's",
        Entrant::AlongLine(algorithm) => algorithm.name(),

        Entrant::Tree => "reduce, on a tree",
    }
}

impl Measure {
    /// A value's share of the longest bar, on a log scale from a little under the least value to the
    /// most; and whether it is the least.
    fn standing(&self, value: f64, contenders: &[Contender]) -> (f64, bool) {
        let known = || contenders.iter().filter_map(self.value).filter(|value| value.is_finite());
        let (least, most) = (known().fold(value, f64::min), known().fold(0.0, f64::max));
        (((3.0 * value / least).ln() / (3.0 * most / least).ln()).min(1.0), value == least)
    }
}

pub fn duration(milliseconds: f64) -> String {
    match milliseconds {
        ..1.0 => format!("{:.0} µs", 1000.0 * milliseconds),
        ..10.0 => format!("{milliseconds:.1} ms"),
        ..1000.0 => format!("{milliseconds:.0} ms"),
        _ => format!("{:.1} s", milliseconds / 1000.0),
    }
}
