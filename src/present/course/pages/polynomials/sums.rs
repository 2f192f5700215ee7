//! The randomized algorithm's table: a few sums.

use super::weights::{beside, one_edge};
use crate::graph::plane::point;
use crate::present::course::example::Example;
use crate::present::course::figure::{BODY, Cell, Column, MIDDLE, NOTE, Row};
use crate::present::course::markup::{joined, total, weighted_sum};
use crate::present::course::page::Sheet;
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::Ink;
use crate::{Color, Pruning};

/// Of the two colors of `a`, and then of `b`.
pub const WEIGHTS: [u8; 4] = [3, 5, 2, 7];

/// One column of L under these rows' weights.
fn column_terms(example: &Example, rows: &[(i64, Vec<Color>)], column: usize) -> Vec<(i64, i64)> {
    rows.iter().map(|(weight, row)| (*weight, example.entry(row, column))).collect()
}

/// One vertex in each of two colors, after its weight.
fn weighed(weights: [i64; 2]) -> Vec<(i64, Vec<Color>)> {
    vec![(weights[0], vec![1]), (weights[1], vec![2])]
}

fn sum_cell(terms: &[(i64, i64)]) -> Cell {
    Cell::number(total(terms), format!("${}$", weighted_sum(terms))).bold().inked(Ink::Accent)
}

pub fn two_sums(turn: &Turn) -> Sheet {
    let example = one_edge();
    let mut figure = example.figure(58.0, &[]);
    beside(&mut figure, "weighs ", &WEIGHTS.map(|weight| format!("*{weight}*")));

    let left = weighed([WEIGHTS[0].into(), WEIGHTS[1].into()]);
    let sums = [0, 1].map(|column| column_terms(&example, &left, column));
    let row = |(weight, row): &(i64, Vec<Color>)| {
        Row::new(row, [vec![Cell::text(weight.to_string())], example.cells(row)].concat())
    };
    let mut rows: Vec<_> = left.iter().map(row).collect();
    rows.push(
        Row::named("sums", vec![Cell::text(""), sum_cell(&sums[0]), sum_cell(&sums[1])]).ruled(),
    );
    let mut columns = example.table_columns(70.0);
    columns.insert(0, Column::new("weight", 90.0));
    figure.table(140.0, "a", &columns, &rows);
    for (terms, y) in sums.iter().zip([272.0, 300.0]) {
        figure.write(
            point(MIDDLE, y),
            &format!("${}$", weighted_sum(terms)),
            BODY.inked(Ink::Accent),
        );
    }
    let [plain, times_a] = sums.map(|terms| total(&terms));
    let against = |b: i64| times_a - plain * b;
    let finish: Vec<_> =
        (1..).zip(&WEIGHTS[2..]).map(|(b, &weight)| (weight.into(), against(b))).collect();
    let derivation = format!("$3·(1 − b) + 5·(2 − b) = {times_a} − {plain}·b$");
    figure.write(point(MIDDLE, 338.0), &derivation, BODY);
    figure.write(
        point(MIDDLE, 366.0),
        &format!("That is ${}$ if $b$ is [1], and ${}$ if it is [2].", against(1), against(2)),
        BODY,
    );
    figure.write(
        point(MIDDLE, 394.0),
        &format!("With the weights of $b$: ${}$", weighted_sum(&finish)),
        BODY,
    );
    figure.conclude("*The same sum as before.*");
    let text = [
        "Colorings are too many to list. But $b$ sees $a$ only through the columns of $L$, here \
         $1$ and $a$.",
        "So add up each column, with every row times its weight. *Those two sums are the table*: \
         the rest follows from them alone.",
    ];
    let blank = |column| {
        let terms = column_terms(&example, &weighed([4, 1]), column);
        Blank::new(&example.heading(column), total(&terms), format!("${}$.", weighted_sum(&terms)))
    };
    let prompt = "What are the two sums if, for $a$, [1] weighs 4 and [2] weighs 1?";
    Sheet::new(figure, &text, Task::numbers(turn, prompt, &[0, 1].map(blank)))
}

pub fn way_back(turn: &Turn) -> Sheet {
    let (example, weights) = (one_edge(), WEIGHTS.map(i64::from));
    let mut figure = example.figure(58.0, &[]);
    beside(&mut figure, "weighs ", &WEIGHTS.map(|weight| format!("*{weight}*")));
    let of_a = weighed([weights[0], weights[1]]);
    let [plain, times_a] = [0, 1].map(|column| total(&column_terms(&example, &of_a, column)));
    let share_of_b = |b: i64| {
        let weight = weights[b as usize + 1];
        (format!("{weight}·({times_a} − {plain}·{b})"), weight * (times_a - plain * b))
    };
    let share_of_a = |a: i64| {
        let [of_a, of_b] = [weights[a as usize - 1], weights[2]];
        (format!("{of_a}·{of_b}·({a} − 1)"), of_a * of_b * (a - 1))
    };
    let row = |color: Color, (working, share): (String, i64), is_shown: bool| {
        let share = Cell::number(share, format!("${working} = {share}$")).bold().shown_if(is_shown);
        Row::new(&[color], vec![Cell::text(format!("${working} =$")), share])
    };
    let columns = [Column::new("", 170.0), Column::new("share", 80.0)];
    figure.write(point(MIDDLE, 136.0), "The sum, split by the color of $b$", NOTE);
    figure.table(166.0, "b", &columns, &[1, 2].map(|b| row(b, share_of_b(b.into()), true)));
    figure.write(point(MIDDLE, 276.0), "Keep [1] for $b$, and split its share by $a$", NOTE);
    let rows = [1, 2].map(|a| row(a, share_of_a(a.into()), turn.is_answered()));
    figure.table(306.0, "a", &columns, &rows);
    figure.conclude("*A share that is not 0 holds a proper coloring.*");
    let text = [
        "The sum says that a coloring exists. To find one, split the sum by the last vertex's color, \
         using the stored sums of $a$, 8 and 13.",
        "Some share is not 0. Keep that color, and split its share by the vertex before. In a longer \
         graph, start from the table saved before that vertex, once for each color, with the later \
         colors fixed.",
    ];
    let working =
        format!("Only the share of [2] is not 0: ${} = {}$.", share_of_a(2).0, share_of_a(2).1);
    let blank = Blank::new("color", 2, working).with_slip(1, "clashes with $b$, so its share is 0");
    Sheet::new(figure, &text, Task::numbers(turn, "Which color does $a$ get?", &[blank]))
}

pub fn entry(turn: &Turn) -> Sheet {
    const ASKED: usize = 2;
    const BY_COLOR: [[i64; 3]; 2] = [[1, 2, 1], [3, 1, 2]];
    let example = Example::new("ab ac bd", 3, 2);
    let mut figure = example.figure(52.0, &[]);
    let weigh = |name, weights| format!("${name}$ weighs {}", joined(weights, ", "));
    let key = format!("By color, {} and {}.", weigh("a", BY_COLOR[0]), weigh("b", BY_COLOR[1]));
    figure.write(point(MIDDLE, 126.0), &key, NOTE);
    let (mut left, mut rows) = (Vec::new(), Vec::new());
    for row in example.rows(Pruning::Naive) {
        let [of_a, of_b] = [0, 1].map(|vertex| BY_COLOR[vertex][usize::from(row[vertex]) - 1]);
        let worth = of_a * of_b * (i64::from(row[0]) - i64::from(row[1]));
        let working = format!("${of_a}·{of_b}·({} − {}) =$", row[0], row[1]);
        let own =
            Cell::number(worth, "The weights of $a$ and $b$, times $a − b$ for their edge.").bold();
        rows.push(Row::new(&row, [vec![Cell::text(working), own], example.cells(&row)].concat()));
        left.push((worth, row));
    }
    let sum = |column| {
        sum_cell(&column_terms(&example, &left, column))
            .shown_if(column != ASKED || turn.is_answered())
    };
    let sums =
        [Cell::text(""), Cell::text("")].into_iter().chain((0..example.columns.count()).map(sum));
    rows.push(Row::named("sums", sums.collect()).ruled());
    let mut columns = vec![Column::new("", 140.0), Column::new("worth", 58.0)];
    columns.extend(example.table_columns(52.0));
    figure.table(166.0, "ab", &columns, &rows);
    figure.conclude("*The table is the line of sums: one entry for each column.*");
    let text = [
        "Multiply a left coloring's weights, and the differences along its finished edges. That is its \
         *worth*. An *entry* of the table adds up one column of $L$, each row times its worth.",
        "The algorithm keeps only the entries, at most $2^k$ for $k$ crossing edges. After the last \
         vertex one is left, the whole sum. If that is 0, almost surely no coloring is proper.",
    ];
    let terms = column_terms(&example, &left, ASKED);
    let blank = Blank::new("entry", total(&terms), format!("${}$.", weighted_sum(&terms)))
        .with_slip(terms.iter().map(|term| term.1).sum(), "leaves out the worths");
    let prompt = format!("Work out the entry for column {}.", example.heading(ASKED));
    Sheet::new(figure, &text, Task::numbers(turn, &prompt, &[blank]))
}
