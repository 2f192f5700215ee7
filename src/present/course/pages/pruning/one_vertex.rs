//! One remembered vertex: a line, a parabola, and a combination.

use crate::Color;
use crate::graph::plane::point;
use crate::graph::words::minus;
use crate::present::course::example::Example;
use crate::present::course::figure::{
    BODY, Cell, Column, Curve, Disc, Figure, LARGE, MIDDLE, NOTE, Row, area,
};
use crate::present::course::markup::{dots, total, weighted_sum};
use crate::present::course::page::Sheet;
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::Ink;

const COLORS: Color = 5;

fn fork() -> Example {
    Example::new("ay az", COLORS, 1)
}

/// `a` is blank, and the knobs color its neighbors.
fn neighbors(example: &Example, turn: &Turn) -> Figure {
    let right = (0..turn.knobs.len()).map(|knob| Disc::pressable(&turn.knobs, knob, COLORS));
    let discs: Vec<_> = [Disc::default()].into_iter().chain(right).collect();
    example.figure(58.0, &discs)
}

/// The curve, with the kept colors marked. Also returns the first of those that fits.
fn plotted(example: &Example, turn: &Turn, axis: f64, room: (f64, f64)) -> (Figure, Color) {
    let mut figure = neighbors(example, turn);
    figure.curve(&Curve { zeros: &turn.knobs, colors: COLORS, axis, room });
    let kept = example.rows(crate::Pruning::Reduce).len() as f64;
    for (first, last, text, style, tint) in [
        (1.0, kept, "*kept*", NOTE.inked(Ink::Accent), Ink::Wash),
        (kept + 1.0, COLORS.into(), "never needed", NOTE, Ink::Page),
    ] {
        let (left, right) = (Curve::x(first) - 37.0, Curve::x(last) + 37.0);
        figure.plaque(area(left.midpoint(right), 386.0, right - left, 28.0), text, style, tint);
    }
    let fitting = (1..=COLORS).find(|&color| example.product(&[color], &turn.knobs) != 0);
    (figure, fitting.unwrap_or_default())
}

pub fn line(turn: &Turn) -> Sheet {
    let (mut figure, fitting) = plotted(&Example::new("ay", COLORS, 1), turn, 216.0, (68.0, 68.0));
    figure.write(
        point(50.0, 140.0),
        &format!("$a − {}$", turn.knobs[0]),
        LARGE.start().inked(Ink::Accent),
    );
    figure.conclude("*A line has one zero.*");
    let text = [
        "Tables grow huge, so we want to drop rows. A row *fits* a coloring of the right side if no \
         crossing edge clashes. It can go if, whenever it fits, a row that we keep fits too.",
        "Colors are numbers, so subtract them: $a − y$ is zero exactly at a clash.",
    ];
    let prompt = "We keep only [1] and [2] for $a$. Can you slide $y$ so that both clash?";
    let reason = "It cannot be done: $y$ equals one of them at most. So the other rows can go.";
    Sheet::new(
        figure,
        &text,
        Task::in_vain(turn, prompt, &format!("[{fitting}] still fits."), reason),
    )
}

pub fn parabola(turn: &Turn) -> Sheet {
    let (mut figure, fitting) = plotted(&fork(), turn, 254.0, (108.0, 30.0));
    let formula = format!("$(a − {})(a − {})$", turn.knobs[0], turn.knobs[1]);
    figure.write(point(250.0, 140.0), &formula, LARGE.inked(Ink::Accent));
    figure.conclude("*A parabola has two zeros at most.*");
    let text = [
        "With two edges, multiply their differences. This *product*, $(a − y)(a − z)$, is zero \
         exactly when some edge clashes.",
        "So a row fits exactly when its product is not zero.",
    ];
    let prompt = "Can you slide $y$ and $z$ so that [1], [2] and [3] all clash?";
    let reason = "Two edges make two zeros at most. So of any three rows, one fits.";
    Sheet::new(
        figure,
        &text,
        Task::in_vain(turn, prompt, &format!("[{fitting}] still fits."), reason),
    )
}

/// "× −3", for the last column.
pub fn multiplier(times: i64) -> Cell {
    let working = format!("This row is taken {} times.", minus(times));
    Cell::number(format!("× {times}"), working).inked(Ink::Accent)
}

pub fn combination(turn: &Turn) -> Sheet {
    let (example, right) = (fork(), &turn.knobs);
    let stand_ins = example.stand_ins(&[4]);
    let cells = |row: &[Color]| {
        vec![
            Cell::text(format!("${}$", example.factors(row, right))),
            example.product_cell(row, right),
        ]
    };
    let mut rows = Vec::new();
    for (times, row) in &stand_ins {
        rows.push(Row::new(row, [cells(row), vec![multiplier(*times)]].concat()));
    }
    let mut last: Vec<_> =
        cells(&[4]).into_iter().map(|cell| cell.shown_if(turn.is_answered())).collect();
    last.push(Cell::text("= their sum").inked(Ink::Accent));
    rows.push(Row::new(&[4], last).ruled());
    let mut figure = neighbors(&example, turn);
    let columns = [("$(a − y)(a − z)$", 160.0), ("product", 90.0), ("", 120.0)];
    figure.table(170.0, "a", &columns.map(|(heading, width)| Column::new(heading, width)), &rows);
    figure.write(point(MIDDLE, 360.0), "If the sum is not 0, one of its terms is not 0.", BODY);
    figure.conclude("Whenever [4] fits, so does [1], [2] or [3].");
    let terms: Vec<_> =
        stand_ins.iter().map(|(times, row)| (*times, example.product(row, right))).collect();
    let multipliers: Vec<_> = stand_ins.iter().map(|(times, _)| minus(times)).collect();
    let first = format!(
        "Three points fix a parabola. Multiply the first three products by {}, and add.",
        crate::graph::words::listing(multipliers)
    );
    let text = [
        &first,
        "This *combination* is always the product for [4], whatever $y$ and $z$ are. The next \
         page shows why.",
    ];
    let working =
        format!("${}$, and so is ${}$.", weighted_sum(&terms), example.factors(&[4], right));
    let unweighted = terms.iter().map(|term| term.1).sum();
    let blank = Blank::new("sum", total(&terms), working)
        .with_slip(unweighted, "leaves out the multipliers");
    let prompt = format!("Work out the combination, to get the product for {}.", dots(&[4]));
    Sheet::new(figure, &text, Task::numbers(turn, &prompt, &[blank]))
}

pub fn columns(turn: &Turn) -> Sheet {
    let example = fork();
    let stand_ins = example.stand_ins(&[4]);
    let mut figure = example.figure(58.0, &[]);
    figure.write(point(MIDDLE, 135.0), "$(a − y)(a − z) =$", LARGE);
    let terms = [("$1·yz$", 110.0, 80.0), ("$a·(−y − z)$", 240.0, 130.0), ("$a²·1$", 370.0, 80.0)];
    expansion(&mut figure, 175.0, &terms);
    let mut rows = Vec::new();
    for (times, row) in &stand_ins {
        rows.push(Row::new(row, [example.cells(row), vec![multiplier(*times)]].concat()));
    }
    let mut last: Vec<_> =
        example.cells(&[4]).into_iter().map(|cell| cell.shown_if(turn.is_answered())).collect();
    last.push(Cell::text("= their sum").inked(Ink::Accent));
    rows.push(Row::new(&[4], last).ruled());
    let mut columns = example.table_columns(70.0);
    columns.push(Column::new("", 120.0));
    figure.table(235.0, "a", &columns, &rows);
    figure.conclude("There is no $y$ or $z$ in this table.");
    let blank = |column: usize| {
        let terms: Vec<_> =
            stand_ins.iter().map(|(times, row)| (*times, example.entry(row, column))).collect();
        let heading = example.heading(column);
        let working =
            format!("In column {heading}, ${}$. That is {heading} for [4].", weighted_sum(&terms));
        Blank::new(&heading, total(&terms), working)
    };
    let text = [
        "Why for every $y$ and $z$? Multiplied out, the product uses $a$ only through three \
         numbers: $1$, $a$ and $a²$. The colors of $y$ and $z$ merely say what each is multiplied by.",
        "So multipliers that work in these three columns work for the product.",
    ];
    let prompt = "Combine the rows of [1], [2] and [3], column by column.";
    Sheet::new(figure, &text, Task::numbers(turn, prompt, &[0, 1, 2].map(blank)))
}

/// A sum of terms in the tints of their columns. Each is its text, its middle and its width.
pub fn expansion(figure: &mut Figure, y: f64, terms: &[(&str, f64, f64)]) {
    for (index, &(text, x, width)) in terms.iter().enumerate() {
        let tint = if index.is_multiple_of(2) { Ink::Wash } else { Ink::GoodWash };
        figure.plaque(area(x, y, width, 34.0), text, LARGE, tint);
        if index > 0 {
            figure.write(point(x - width / 2.0 - 12.5, y), "+", LARGE);
        }
    }
}

pub fn multipliers(turn: &Turn) -> Sheet {
    let example = fork();
    let mut figure = Figure::default();
    let sides = |column| [4, 5].map(|color| example.entry(&[color], column));
    let line = |name: &str, left: &str, right: [i64; 2]| {
        let right = right.map(|number| Cell::text(minus(number)));
        Row::named(name, [vec![Cell::text(format!("${left} =$"))], right.to_vec()].concat())
    };
    let less = |column: usize| [0, 1].map(|side| sides(column)[side] - sides(column - 1)[side]);
    let [for_four, for_five] = [4, 5].map(|color| {
        Vec::from_iter(example.stand_ins(&[color]).into_iter().map(|(times, _)| times))
    });
    let solved = |(index, name): (usize, &str)| {
        let [known, asked] =
            [for_four[index], for_five[index]].map(|times| Cell::text(minus(times)).bold());
        Row::named(
            "",
            vec![Cell::text(format!("${name} =$")), known, asked.shown_if(turn.is_answered())],
        )
    };
    let mut rows = vec![
        line("A", "r + s + t", sides(0)),
        line("B", "r + 2s + 3t", sides(1)),
        line("C", "r + 4s + 9t", sides(2)),
        line("D", "s + 2t", less(1)).ruled(),
        line("E", "2s + 6t", less(2)),
    ];
    rows.extend(["r", "s", "t"].into_iter().enumerate().map(solved));
    let first_solved = rows.remove(5).ruled();
    rows.insert(5, first_solved);
    figure.write(point(MIDDLE, 30.0), "Take [1] $r$ times, [2] $s$ times and [3] $t$ times.", BODY);
    let columns = [("", 170.0), ("for [4]", 90.0), ("for [5]", 90.0)];
    figure.table(96.0, "", &columns.map(|(heading, width)| Column::new(heading, width)), &rows);
    figure.write(point(MIDDLE, 390.0), "A, B and C are the columns $1$, $a$ and $a²$.", NOTE);
    let text = [
        "Call the multipliers $r$, $s$ and $t$. Each column gives one equation: A, B and C.",
        "Subtract them: D is B − A, and E is C − B. Then E less twice D leaves $2t$, so start with $t$.",
    ];
    let [r, s, t] = [0, 1, 2].map(|index| for_five[index]);
    let [fourth, fifth] = [less(1)[1], less(2)[1]];
    let blanks = [
        Blank::new("$t$", t, format!("$2t = {fifth} − 2·{fourth}$, so $t$ is {t}.")),
        Blank::new("$s$", s, format!("By D, $s = {fourth} − 2·{t} = {s}$.")),
        Blank::new("$r$", r, format!("By A, $r = 1 + {} − {t} = {r}$.", -s)),
    ];
    Sheet::new(figure, &text, Task::numbers(turn, "Find the multipliers for [5].", &blanks))
}
