//! The table grows with the number of colors.

use crate::graph::plane::point;
use crate::present::course::example::{Example, PRISM};
use crate::present::course::figure::{Bar, Figure, MIDDLE, NOTE};
use crate::present::course::page::{Page, Sheet, page, slider};
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::Ink;
use crate::{Color, Pruning};

pub const PAGES: &[Page] = &[
    page("more-colors", "More colors, more rows", &[slider("Colors", 3, 8, 3)], more_colors)
        .asking("How many colors make more than 100 rows?"),
    page("growth", "It never stops growing", &[], growth),
    page("kept", "Most rows are never needed", &[slider("Colors", 3, 8, 4)], kept)
        .asking("Guess: can more colors make it keep more than 8 rows?"),
];

/// The cut after the prism's first triangle.
fn triangle(colors: Color) -> Example {
    Example::new(PRISM, colors, 3)
}

fn size(colors: Color, pruning: Pruning) -> usize {
    triangle(colors).rows(pruning).len()
}

fn working(colors: Color) -> String {
    format!("${colors}·{}·{} = {}$", colors - 1, colors - 2, size(colors, Pruning::Naive))
}

fn all_rows(name: String, colors: Color) -> Bar {
    Bar { name, value: size(colors, Pruning::Naive), ink: Ink::Naive, working: working(colors) }
}

fn more_colors(turn: &Turn) -> Sheet {
    let colors = turn.knobs[0];
    let example = triangle(colors);
    let rows = example.rows(Pruning::Naive);
    let mut figure = example.figure(125.0, &[]);
    figure.rows(215.0, &example.remembered(), &rows, 5, &[]);
    figure.conclude(&format!("{} rows", working(colors)));
    let text = [
        "This cut remembers $a$, $b$ and $c$. They form a triangle, so a row is any three \
         different colors.",
        "With more colors, a proper coloring is easier to find. Yet the table gets longer.",
    ];
    let status = format!("{colors} colors make {} rows.", rows.len());
    let prompt = "Add colors until the table has more than 100 rows.";
    Sheet::new(figure, &text, Task::goal(turn, prompt, rows.len() > 100, &status))
}

fn growth(turn: &Turn) -> Sheet {
    const ASKED: Color = 10;
    let mut figure = Figure::default();
    let shown = (3..=8).chain(turn.is_answered().then_some(ASKED));
    let bars: Vec<_> = shown.map(|colors| all_rows(format!("{colors} colors"), colors)).collect();
    let most = size(ASKED, Pruning::Naive);
    figure.write(point(MIDDLE, 30.0), "Rows for the triangle $a$, $b$, $c$", NOTE);
    figure.bars(85.0, 48.0, most, &bars);
    let text = [
        "The first vertex has every color to choose from, the second one less, the third two less.",
        "In general each remembered vertex multiplies the table by up to the number of colors.",
    ];
    let blank = Blank::new("rows", most as i64, working(ASKED))
        .with_slip(i64::from(ASKED).pow(3), "also counts the colorings that clash");
    let prompt = format!("How many rows are there with {ASKED} colors?");
    Sheet::new(figure, &text, Task::numbers(turn, &prompt, &[blank]))
}

fn kept(turn: &Turn) -> Sheet {
    let colors = turn.knobs[0];
    let (all, kept) = (size(colors, Pruning::Naive), size(colors, Pruning::Reduce));
    let mut figure = triangle(colors).figure(125.0, &[]);
    let working = format!("{kept} rows stand in for all {all}.");
    let needed = Bar { name: "kept".to_owned(), value: kept, ink: Ink::Accent, working };
    figure.write(point(MIDDLE, 225.0), &format!("With {colors} colors"), NOTE);
    figure.bars(
        275.0,
        50.0,
        size(8, Pruning::Naive),
        &[all_rows("all rows".to_owned(), colors), needed],
    );
    let most = triangle(colors).cut.rank_bound().unwrap_or_default();
    let text = [
        "We need only one proper coloring, not all of them. So a row can go, as long as the \
         others can stand in for it.",
        "Jansen and Nederlof's method *reduce* finds such rows, and keeps the rest. We first see why \
         that matters, and then how it works.",
    ];
    let prompt = format!("Add colors until more than {most} rows are kept.");
    let status = format!("Still {kept} are kept, of {all}.");
    let reason = format!("It cannot be done: {most} rows are enough for any number of colors.");
    Sheet::new(figure, &text, Task::in_vain(turn, &prompt, &status, &reason))
}
