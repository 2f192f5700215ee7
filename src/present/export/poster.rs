//! One step on a 16:9 page: the layout, the graph, the table and the sentence.

use crate::Problem;
use crate::graph::plane::{Point, point};
use crate::graph::words::shortened;
use crate::present::explain::small_sums::SmallSums;
use crate::present::explain::{Combination, combine};
use crate::present::scene::bags::Strip;
use crate::present::scene::graph::{GraphView, Lens};
use crate::present::scene::line::{LineView, Ruler};
use crate::present::scene::sums::SumsView;
use crate::present::scene::table::{Grid, TableView};
use crate::present::scene::{Anchor, Ink, Item, Paint, Scene, Shape, sums, text_width};
use crate::present::step::Step;
use crate::present::story::{BagMoment, Moment, Notation, Run, Sight, Status};
use crate::solve::pace::Pace;
use crate::solve::random::Axis;

pub const SIZE: Point = point(1040.0, 585.0);
/// Each panel's corner and size.
const LINE: (Point, Point) = (point(12.0, 40.0), point(590.0, 320.0));
const GRAPH: (Point, Point) = (point(12.0, 364.0), point(230.0, 156.0));
const EQUATION: (Point, Point) = (point(262.0, 364.0), point(340.0, 156.0));
const TABLE: (Point, Point) = (point(622.0, 36.0), point(408.0, 484.0));

/// The scenes of one step, placed on a page.
pub struct Poster {
    /// Each scene with its corner. A scene is clipped to its size.
    pub scenes: Vec<(Point, Scene)>,
    pub title: String,
    pub narration: String,
}

impl Poster {
    pub async fn new(run: &Run, step: Step, title: &str, points: &[Point], pace: &Pace) -> Self {
        let sight = run.at(step);
        let problem = run.problem();
        let (paint, heading, [top, aside, table]) = match sight {
            Sight::Rows(moment) => {
                (Paint::new(moment, None), moment.heading(), rows(run, moment, pace).await)
            }
            Sight::Sums(moment) => {
                let small = SmallSums::at(moment);
                let view = SumsView {
                    moment,
                    small: small.as_ref(),
                    numbers: sums::prefers_numbers(moment),
                    notation: Notation::Plain,
                    opened: None,
                    size: TABLE.1,
                    scrolls: false,
                };
                let table = Scene { size: TABLE.1, ..view.scene() };
                (
                    Paint::of_bags(moment),
                    moment.heading(),
                    [Strip::new(moment, LINE.1).scene(Notation::Plain), axes(moment), table],
                )
            }
        };
        let layout = problem.layout();
        let lens = Lens::new(Lens::framing(points), GRAPH.1);
        let graph = GraphView { cut: sight.cut(), ..GraphView::new(layout, points, lens, &paint) };
        let narration = sight.narration().to_string();
        let scenes = vec![
            (Point::default(), backdrop(problem, title, heading, &narration)),
            (LINE.0, top),
            (GRAPH.0, graph.scene()),
            (EQUATION.0, aside),
            (TABLE.0, table),
        ];
        Self { scenes, title: title.to_owned(), narration }
    }
}

/// The line, the equation and the table.
async fn rows(run: &Run, moment: Moment<'_>, pace: &Pace) -> [Scene; 3] {
    let problem = run.problem();
    let cut = moment.cut();
    let paint = &Paint::new(moment, None);
    let combination = match moment.judged_rows() {
        Some((rows, pruned)) => combine(problem, &moment.tables().cut, &rows, pruned, pace).await,
        None => None,
    };
    let vertices = problem.layout().order().len();
    let centered_on_cut = Ruler::new(vertices, LINE.1, 0.0).scroll_to(cut);
    let ruler = Ruler::new(vertices, LINE.1, centered_on_cut);
    let line = LineView { problem, run: Some(run), ruler, cut, paint, held: None, selected: None };
    let grid = &Grid::new(moment, TABLE.1);
    let combination = combination.as_ref();
    let scroll = point(0.0, moment.current_row().map_or(0.0, |row| grid.following(0.0, row)));
    let table = TableView {
        moment,
        grid,
        scroll,
        combination,
        pointed: None,
        challenge: None,
        arriving: false,
    };
    [line.scene(), equation(moment, combination), table.scene()]
}

/// What the table keeps for the newest vertices of the bag.
fn axes(moment: BagMoment) -> Scene {
    let bag = moment.bag();
    let line = |(index, axis): (usize, &Axis)| {
        let label = shortened(moment.plan().graph().label(axis.vertex), 8);
        let text = format!(
            "{label}: {} in, {} to come; {}",
            axis.introduced,
            axis.remaining,
            axis.message()
        );
        let ink = if moment.has_switched(*axis) { Ink::Accent } else { Ink::Text };
        Shape::text(point(0.0, 18.0 + 21.0 * index as f64), text, 14.0, ink).anchored(Anchor::Start)
    };
    let lines = bag[bag.len().saturating_sub(7)..].iter().enumerate().map(line);
    Scene { size: EQUATION.1, items: vec![Item::fixed("axes", lines.collect())] }
}

fn backdrop(
    problem: &Problem,
    title: &str,
    (heading, detail): (String, String),
    narration: &str,
) -> Scene {
    let start = |x: f64, text: String| {
        Shape::text(point(x, 20.0), text, 16.0, Ink::Text).bold().anchored(Anchor::Start)
    };
    let end = |x: f64, text: String| {
        Shape::text(point(x, 20.0), text, 13.0, Ink::Muted).anchored(Anchor::End)
    };
    let question = format!("{} colors, cutwidth {}", problem.colors(), problem.layout().cutwidth());
    let mut shapes = vec![
        Shape::rounded_box(Point::default(), SIZE, 0.0).filled(Ink::Paper),
        Shape::line(point(612.0, 12.0), point(612.0, 516.0), Ink::Rule, 1.0),
        Shape::line(point(12.0, 526.0), point(SIZE.x - 12.0, 526.0), Ink::Rule, 1.0),
        start(24.0, shortened(title, 36)),
        end(590.0, question),
        start(634.0, heading),
        end(SIZE.x - 22.0, detail),
    ];
    let lines = wrapped(narration, SIZE.x - 60.0, 19.0);
    let size = 19f64.min(40.0 / lines.len() as f64);
    let y = |line: usize| 556.0 + 1.25 * size * (line as f64 - (lines.len() - 1) as f64 / 2.0);
    for (index, line) in lines.iter().enumerate() {
        shapes.push(Shape::text(point(SIZE.x / 2.0, y(index)), line, size, Ink::Text));
    }
    Scene { size: SIZE, items: vec![Item::fixed("backdrop", shapes)] }
}

fn wrapped(text: &str, width: f64, size: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if text_width(line, size) + text_width(word, size) < width => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// A pruned row as its combination, where that fits.
fn equation(moment: Moment, combination: Option<&Combination>) -> Scene {
    let (tables, size) = (moment.tables(), EQUATION.1);
    let mut scene = Scene { size, items: Vec::new() };
    let (Some(row), Some(sum)) = (moment.current_row(), combination) else { return scene };
    if moment.status(row) != Status::Pruned || !sum.exact || sum.terms.is_empty() {
        return scene;
    }
    let terms = sum.terms.iter().enumerate().map(|(index, term)| {
        let equals = if index == 0 { "= " } else { "" };
        (format!("{equals}{}", term.coefficient.signed()), tables.kept_row(term.kept))
    });
    let title = Shape::text(point(0.0, 22.0), "Why this row can go, in rows of L", 15.0, Ink::Text);
    let mut shapes = vec![title.bold().anchored(Anchor::Start)];
    let mut at = point(0.0, 58.0);
    for (sign, colors) in [(String::new(), tables.candidates.row(row))].into_iter().chain(terms) {
        let lead = if sign.is_empty() { 0.0 } else { text_width(&sign, 16.0) + 6.0 };
        let width = lead + 24.0 * colors.len() as f64;
        if at.x + width > size.x {
            at = point(0.0, at.y + 30.0);
        }
        if width > size.x || at.y + 12.0 > size.y {
            return scene;
        }
        let sign = Shape::text(at + point(lead - 5.0, 0.0), sign, 16.0, Ink::Text);
        shapes.push(sign.bold().anchored(Anchor::End));
        for (column, &color) in colors.iter().enumerate() {
            let center = at + point(lead + 12.0 + 24.0 * column as f64, 0.0);
            shapes.extend(Shape::chip(center, 11.5, color));
        }
        at.x += width + 12.0;
    }
    scene.items.push(Item::fixed("equation", shapes));
    scene
}
