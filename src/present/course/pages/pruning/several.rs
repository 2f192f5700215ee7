//! Several remembered vertices: the rows of L, and their combinations.

use super::one_vertex::{expansion, multiplier};
use crate::Color;
use crate::graph::plane::point;
use crate::graph::words::minus;
use crate::present::course::example::{Example, PRISM, TWO_EDGES};
use crate::present::course::figure::{BODY, Cell, Column, Disc, Figure, LARGE, MIDDLE, NOTE, Row};
use crate::present::course::markup::{dots, total, weighted_sum};
use crate::present::course::page::Sheet;
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::Ink;

/// The left side has this row's colors, and the knobs color the right.
fn sides(example: &Example, baseline: f64, row: &[Color], turn: &Turn) -> Figure {
    let colors = example.problem.colors();
    let right = (0..turn.knobs.len()).map(|knob| Disc::pressable(&turn.knobs, knob, colors));
    let discs: Vec<_> = row.iter().copied().map(Disc::colored).chain(right).collect();
    example.figure(baseline, &discs)
}

/// A row of L, and its product worked out from that row.
fn with_product(example: &Example, row: &[Color], right: &[Color]) -> Vec<Cell> {
    let multipliers = example.multipliers(right).into_iter().enumerate();
    let terms: Vec<_> =
        multipliers.map(|(column, times)| (example.entry(row, column), times)).collect();
    let working = format!("${} = {}$", example.factors(row, right), weighted_sum(&terms));
    let value = example.product(row, right);
    let product =
        Cell::number(value, working).bold().inked(if value == 0 { Ink::Danger } else { Ink::Text });
    [example.cells(row), vec![product]].concat()
}

/// The line of what the right side multiplies each column by.
fn times(example: &Example, right: &[Color]) -> Row {
    let &[c, d] = right else { unreachable!("the page has two knobs") };
    let workings = [format!("c·d = {c}·{d}"), "−c".to_owned(), "−d".to_owned(), "1".to_owned()];
    let cell = |(value, working): (i64, String)| {
        Cell::number(value, format!("The right side multiplies this column by ${working}$."))
            .inked(Ink::Muted)
    };
    Row::named("times", example.multipliers(right).into_iter().zip(workings).map(cell).collect())
}

pub fn columns(turn: &Turn) -> Sheet {
    const ASKED: [Color; 2] = [2, 3];
    let (example, right) = (Example::new(TWO_EDGES, 3, 2), &turn.knobs);
    let mut figure = sides(&example, 58.0, &ASKED, turn);
    figure.write(point(MIDDLE, 130.0), "$(a − c)(b − d) =$", LARGE);
    let terms = [
        ("$1·cd$", 75.0, 80.0),
        ("$b·(−c)$", 185.0, 90.0),
        ("$a·(−d)$", 300.0, 90.0),
        ("$ab·1$", 410.0, 80.0),
    ];
    expansion(&mut figure, 168.0, &terms);
    let mut rows = Vec::new();
    for row in [[1, 1], [1, 2], [1, 3]] {
        rows.push(Row::new(&row, with_product(&example, &row, right)));
    }
    let asked = with_product(&example, &ASKED, right)
        .into_iter()
        .map(|cell| cell.shown_if(turn.is_answered()));
    rows.push(Row::new(&ASKED, asked.collect()));
    let symbols = ["$cd$", "$−c$", "$−d$", "$1$"].map(|name| Cell::text(name).inked(Ink::Muted));
    rows.push(Row::named("", symbols.to_vec()).ruled());
    rows.push(times(&example, right));
    let mut columns = example.table_columns(66.0);
    columns.push(Column::new("product", 90.0));
    figure.table(212.0, "ab", &columns, &rows);
    figure.write(
        point(MIDDLE, 425.0),
        "A product is a row of $L$ times the last line, added up.",
        NOTE,
    );
    let text = [
        "Now two vertices are remembered. Multiplied out, the product uses their colors only \
         through $1$, $b$, $a$ and $ab$.",
        "Write these four beside each row: that is the *matrix* $L$. The right side only supplies \
         the last line: $cd$, $−c$, $−d$ and $1$.",
    ];
    let blank = |column| {
        Blank::new(
            &example.heading(column),
            example.entry(&ASKED, column),
            example.working(&ASKED, column),
        )
    };
    let mut blanks = [0, 1, 2, 3].map(blank);
    blanks[1].slips.push((ASKED[0].into(), "is the color of $a$, but $b$ comes first"));
    blanks[3].slips.push(((ASKED[0] + ASKED[1]).into(), "adds the colors"));
    let prompt = format!("Which four numbers belong to {}?", dots(&ASKED));
    Sheet::new(figure, &text, Task::numbers(turn, &prompt, &blanks))
}

/// The products of the rows that stand in for this one, each after its multiplier.
fn products(example: &Example, row: &[Color], right: &[Color]) -> Vec<(i64, i64)> {
    let stand_ins = example.stand_ins(row).into_iter();
    stand_ins.map(|(times, other)| (times, example.product(&other, right))).collect()
}

/// What the products show for this coloring of the right side.
fn outcome(example: &Example, row: &[Color], right: &[Color]) -> String {
    let stand_ins = example.stand_ins(row);
    match stand_ins.iter().find(|(_, other)| example.product(other, right) != 0) {
        Some((_, other)) if example.product(row, right) != 0 => {
            format!("{} fits, but so does {}.", dots(row), dots(other))
        }
        _ => format!("{} clashes, so it is not missed.", dots(row)),
    }
}

pub fn combination(turn: &Turn) -> Sheet {
    const PRUNED: [Color; 2] = [1, 3];
    let (example, right) = (Example::new(TWO_EDGES, 3, 2), &turn.knobs);
    let stand_ins = example.stand_ins(&PRUNED);
    let mut figure = sides(&example, 58.0, &PRUNED, turn);
    let mut rows = Vec::new();
    for (times, row) in &stand_ins {
        rows.push(Row::new(
            row,
            [with_product(&example, row, right), vec![multiplier(*times)]].concat(),
        ));
    }
    let sum = Cell::text("= sum").inked(Ink::Accent);
    rows.push(
        Row::new(&PRUNED, [with_product(&example, &PRUNED, right), vec![sum]].concat()).ruled(),
    );
    rows.push(times(&example, right));
    let mut columns = example.table_columns(56.0);
    columns.extend([Column::new("product", 84.0), Column::new("", 76.0)]);
    figure.table(150.0, "ab", &columns, &rows);
    let in_column: Vec<_> =
        stand_ins.iter().map(|(times, row)| (*times, example.entry(row, 1))).collect();
    for (y, name, terms) in [
        (325.0, "Column $b$:", in_column),
        (362.0, "Products:", products(&example, &PRUNED, right)),
    ] {
        figure.write(point(180.0, y), name, BODY.end());
        figure.write(
            point(192.0, y),
            &format!("${}$", weighted_sum(&terms)),
            LARGE.start().inked(Ink::Accent),
        );
    }
    let outcome = outcome(&example, &PRUNED, right);
    figure.conclude(&outcome);
    let first = format!(
        "In every column of $L$, the row of [1 3] is {} times that of {}, plus {} times that of {}.",
        minus(stand_ins[0].0),
        dots(&stand_ins[0].1),
        minus(stand_ins[1].0),
        dots(&stand_ins[1].1),
    );
    let text = [
        &first,
        "A product just adds up the columns, each times its number in the last line. *So the \
         products obey the same combination.*",
    ];
    let prompt = "Can you recolor $c$ and $d$ so that [1 3] fits and both others clash?";
    let reason = "If both clash, their products are 0. Then so is any combination of them, and \
                  [1 3] clashes too. So it can go.";
    Sheet::new(figure, &text, Task::in_vain(turn, prompt, &outcome, reason))
}

pub fn prism(turn: &Turn) -> Sheet {
    const PRUNED: [Color; 3] = [1, 4, 2];
    let (example, right) = (Example::new(PRISM, 4, 3), &turn.knobs);
    let mut figure = sides(&example, 95.0, &PRUNED, turn);
    let cells =
        |row: &[Color]| [example.cells(row), vec![example.product_cell(row, right)]].concat();
    let mut rows = Vec::new();
    for (times, row) in example.stand_ins(&PRUNED) {
        rows.push(Row::new(&row, [cells(&row), vec![multiplier(times)]].concat()));
    }
    let mut last = example.cells(&PRUNED);
    last.push(example.product_cell(&PRUNED, right).shown_if(turn.is_answered()));
    last.push(Cell::text("= sum").inked(Ink::Accent));
    rows.push(Row::new(&PRUNED, last).ruled());
    let mut columns = example.table_columns(32.0);
    columns.extend([Column::new("product", 78.0), Column::new("", 50.0)]);
    figure.write(point(MIDDLE, 180.0), "product = $(a − d)(b − e)(c − f)$", BODY);
    figure.table(228.0, "abc", &columns, &rows);
    if turn.is_answered() {
        figure.conclude(&outcome(&example, &PRUNED, right));
    }
    let text = [
        "Now with four colors. Three crossing edges give $L$ eight columns. Here the row of \
         [1 4 2] is a combination of three kept rows.",
        "If its product is not zero, one of theirs is not, and that row fits. So at each cut, the \
         step *reduce* drops the combinations of kept rows. Only kept rows are extended.",
    ];
    let terms = products(&example, &PRUNED, right);
    let working =
        format!("${}$, and so is ${}$.", weighted_sum(&terms), example.factors(&PRUNED, right));
    let unweighted = terms.iter().map(|term| term.1).sum();
    let blank = Blank::new("product", total(&terms), working)
        .with_slip(unweighted, "leaves out the multipliers");
    Sheet::new(
        figure,
        &text,
        Task::numbers(turn, "Find its product from the other three.", &[blank]),
    )
}
