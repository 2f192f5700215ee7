//! Splitting a graph at shared vertices, and at edges.

use crate::graph::plane::{Point, point};
use crate::graph::words::grouped;
use crate::present::course::example::{Example, TWO_EDGES};
use crate::present::course::figure::{BODY, Cell, Column, Figure, LARGE, MIDDLE, NOTE, Row};
use crate::present::course::page::{Page, Sheet, page, slider};
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::{Ink, Item, Shape};
use crate::{Color, Pruning};

const MATRIX_SIDE: f64 = 180.0;

pub const PAGES: &[Page] = &[
    page("splits", "Two ways to split a graph", &[slider("Colors", 2, 5, 3)], splits),
    page("treewidth", "Treewidth and cutwidth", &[slider("Colors", 3, 9, 5)], widths),
];

/// Two halves that overlap in two vertices, or that two edges join.
fn draw_halves(figure: &mut Figure, middle: Point, is_shared: bool) {
    let (inner, ends) = if is_shared { (-16.0, 0.0) } else { (14.0, 30.0) };
    for (left, tint) in [(-100.0, Ink::AccentSoft), (inner, Ink::GoodSoft)] {
        let half =
            Shape::rounded_box(middle + point(left, -36.0), point(100.0 - inner, 72.0), 18.0);
        figure.draw(half.filled(tint).faded(0.45));
    }
    for y in [-17.0, 17.0] {
        let [from, to] = [-ends, ends].map(|x| middle + point(x, y));
        figure.draw(Shape::line(from, to, Ink::Accent, 2.8));
        for end in [from, to] {
            figure.draw(Shape::circle(end, 9.0).filled(Ink::Paper).outlined(Ink::Text, 1.5));
        }
    }
}

/// A square is filled where a row of the left half goes with one of the right.
fn draw_matrix(
    figure: &mut Figure,
    x: f64,
    rows: &[Vec<Color>],
    fits: impl Fn(&[Color], &[Color]) -> bool,
) {
    let (corner, pitch) = (point(x - MATRIX_SIDE / 2.0, 160.0), MATRIX_SIDE / rows.len() as f64);
    let frame = Shape::rounded_box(corner, point(MATRIX_SIDE, MATRIX_SIDE), 0.0);
    let mut shapes = vec![frame.filled(Ink::Page)];
    for (down, left) in rows.iter().enumerate() {
        for (across, _) in rows.iter().enumerate().filter(|(_, right)| fits(left, right)) {
            let square = corner + point(across as f64 + 0.08, down as f64 + 0.08) * pitch;
            shapes.push(
                Shape::rounded_box(square, point(0.84, 0.84) * pitch, 1.0).filled(Ink::Accent),
            );
        }
    }
    let filled = shapes.len() - 1;
    figure.add(Item::fixed(format!("matrix {x}"), shapes).fact("data-filled", filled));
}

fn splits(turn: &Turn) -> Sheet {
    const ASKED: Color = 10;
    let sizes = |colors| {
        let example = Example::new(TWO_EDGES, colors, 2);
        [Pruning::Naive, Pruning::Reduce].map(|pruning| example.rows(pruning).len())
    };
    let example = Example::new(TWO_EDGES, turn.knobs[0], 2);
    let (rows, mut figure) = (example.rows(Pruning::Naive), Figure::default());
    let halves = [(122.0, "2 shared vertices", true), (358.0, "2 crossing edges", false)];
    for ((x, name, is_shared), needed) in halves.into_iter().zip(sizes(turn.knobs[0])) {
        figure.write(point(x, 16.0), &format!("*{name}*"), BODY);
        draw_halves(&mut figure, point(x, 76.0), is_shared);
        figure.write(
            point(x, 140.0),
            if is_shared { "colors must agree" } else { "colors must differ" },
            NOTE,
        );
        draw_matrix(&mut figure, x, &rows, |left, right| match is_shared {
            true => left == right,
            false => example.crossing.fits(left, right),
        });
        figure.write(point(x, 364.0), &format!("*{needed}* of {} rows needed", rows.len()), BODY);
    }
    figure.write(
        point(MIDDLE, 400.0),
        "Down: the left half's rows. Across: the right half's.",
        NOTE,
    );
    figure.write(point(MIDDLE, 424.0), "A square is filled where the two go together.", NOTE);
    let text = [
        "If the halves *share vertices*, each row has one partner: its equal. That is the identity \
         matrix, of full rank. With lists, every row is needed.",
        "If *edges* join them, a row has many partners. With well chosen numbers in its squares, \
         that matrix has rank 4, and 4 rows serve. The next lesson shows why.",
    ];
    let [all, kept] = sizes(ASKED).map(|rows| rows as i64);
    let blanks = [
        Blank::new("vertices", all, format!("Every row is needed: ${ASKED}·{ASKED} = {all}$.")),
        Blank::new(
            "edges",
            kept,
            format!("Across two edges, {kept} rows serve for any number of colors."),
        ),
    ];
    let prompt = format!("How many rows does each split need with {ASKED} colors?");
    Sheet::new(figure, &text, Task::numbers(turn, &prompt, &blanks))
}

fn widths(turn: &Turn) -> Sheet {
    let colors = u64::from(turn.knobs[0]);
    let cell = |base: u64, size: u32| {
        Cell::number(grouped(base.pow(size)), format!("${base}^{size} = {}$", base.pow(size)))
    };
    let line = |size: u32| {
        let cells = vec![cell(colors, size), cell(2, size).bold().inked(Ink::Accent)];
        Row::named(&format!("$k = {size}$"), cells)
    };
    let mut figure = Figure::default();
    for (x, is_shared, name, rows) in
        [(122.0, true, "*treewidth*", "$q^k$"), (358.0, false, "*cutwidth*", "$2^k$")]
    {
        figure.write(point(x, 16.0), name, BODY);
        draw_halves(&mut figure, point(x, 72.0), is_shared);
        figure.write(point(x, 134.0), &format!("{rows} rows"), LARGE);
    }
    let columns = [Column::new("$k$ vertices", 150.0), Column::new("$k$ edges", 130.0)];
    figure.table(196.0, "", &columns, &[1, 2, 3, 4, 6, 8].map(line));
    figure.conclude(&format!("Rows needed with $q$ = {colors} colors"));
    let text = [
        "Most algorithms split at shared vertices, about as many as the *treewidth*. With $q$ colors, $k$ \
         of those vertices cost $q^k$ rows.",
        "The paper's point: $k$ edges, as in *cutwidth*, cost only $2^k$. But a split may take more \
         edges than vertices.",
    ];
    let choices = [
        (
            "A vertex pins one color; an edge bars just one",
            true,
            "So rows can stand in for others.",
        ),
        ("There are always fewer edges", false, "One vertex can have many edges."),
    ];
    Sheet::new(
        figure,
        &text,
        Task::choice(turn, "Why are $k$ edges cheaper than $k$ vertices?", &choices),
    )
}
