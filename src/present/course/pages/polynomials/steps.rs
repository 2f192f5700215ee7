//! How the randomized table changes: an edge, and a vertex's switch from coefficients to sums.

use super::sums::WEIGHTS;
use crate::graph::plane::point;
use crate::graph::words::minus;
use crate::present::course::example::{Example, layout};
use crate::present::course::figure::{
    Arcs, BODY, Cell, Column, Disc, Figure, LARGE, MIDDLE, NOTE, Row, area,
};
use crate::present::course::markup::{joined, total, weighted_sum};
use crate::present::course::page::Sheet;
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::{Ink, Shape};
use crate::solve::random::Form;

pub fn edge(turn: &Turn) -> Sheet {
    let weight = |vertex: usize, color: usize| i64::from(WEIGHTS[2 * vertex + color - 1]);
    let terms =
        |vertex: usize, power: usize| [(weight(vertex, 1), 1), (weight(vertex, 2), 1 << power)];
    // Before their edge counts, the two vertices are independent, so their sums multiply.
    let factors = |[of_a, of_b]: [usize; 2]| (total(&terms(0, of_a)), total(&terms(1, of_b)));
    let old = |powers: [usize; 2]| total(&[factors(powers)]);
    let old_at = |[of_a, of_b]: [usize; 2]| point(50.0 + 76.0 * (2 * of_a + of_b) as f64, 216.0);
    let mut figure = Figure::default();
    figure.arcs(&Arcs { layout: &layout("ab ac"), cut: None, discs: &[], baseline: 46.0 });
    for (vertex, name, sums, y) in [(0, "a", 3, 106.0), (1, "b", 2, 129.0)] {
        let sums = (0..sums).map(|power| format!("${}$", weighted_sum(&terms(vertex, power))));
        figure.write(
            point(MIDDLE, y),
            &format!("${name}$: {}", joined(sums, ", ")),
            NOTE.inked(Ink::Text),
        );
    }
    figure.write(point(MIDDLE, 157.0), "The old table: a sum of $a$ times a sum of $b$", NOTE);
    for (index, name) in ["1", "b", "a", "ab", "a²", "a²b"].into_iter().enumerate() {
        let powers = [index / 2, index % 2];
        let at = old_at(powers);
        figure.write(at - point(0.0, 34.0), &format!("${name}$"), BODY);
        figure.plaque(area(at.x, at.y, 68.0, 36.0), &old(powers).to_string(), BODY, Ink::Page);
        figure.explain(
            area(at.x, at.y, 68.0, 36.0),
            &format!("${}$", weighted_sum(&[factors(powers)])),
        );
    }
    let new = |power: usize| [old([power + 1, 0]), old([power, 1])];
    for (power, name) in ["1", "a"].into_iter().enumerate() {
        let at = point(164.0 + 152.0 * power as f64, 326.0);
        for (source, sign, side) in [([power + 1, 0], "*+*", 1.0), ([power, 1], "*−*", -1.0)] {
            let (tail, tip) = (old_at(source) + point(0.0, 20.0), at + point(12.0 * side, -22.0));
            let back = (tail - tip) * (10.0 / (tail - tip).length());
            for end in [
                tail,
                tip + back + point(back.y, -back.x) * 0.5,
                tip + back - point(back.y, -back.x) * 0.5,
            ] {
                figure.draw(Shape::line(end, tip, Ink::Accent, 2.0));
            }
            figure.write(
                (tail + tip) * 0.5 + point(16.0 * side, 6.0),
                sign,
                LARGE.inked(Ink::Accent),
            );
        }
        let [plus, less] = new(power);
        let value =
            if power == 0 || turn.is_answered() { minus(plus - less) } else { "?".to_owned() };
        figure.plaque(area(at.x, at.y, 68.0, 36.0), &format!("*{value}*"), BODY, Ink::Wash);
        figure.write(at + point(0.0, 34.0), &format!("${name}$"), BODY);
    }
    figure.write(point(MIDDLE, 388.0), "The new table. No edge of $b$ is to come.", NOTE);
    let [plus, less] = new(0);
    figure.conclude(&format!("For column $1$: ${plus} − {less} = {}$", plus - less));
    let text = [
        "Now one edge at a time. The colors of $a$ weigh 3 and 5, and those of $b$ 2 and 7. With two \
         edges to come, $a$ has three sums: for $1$, $a$ and $a²$.",
        "The edge $a–b$ multiplies every term by $a − b$. So a new entry is the old one with an extra \
         $a$, less the old one with an extra $b$.",
    ];
    let [plus, less] = new(1);
    let blank = Blank::new(
        "entry",
        plus - less,
        format!("Column $a²$ less column $ab$: ${plus} − {less} = {}$.", plus - less),
    );
    Sheet::new(
        figure,
        &text,
        Task::numbers(turn, "What is the new entry for column $a$?", &[blank]),
    )
}

pub fn switch(turn: &Turn) -> Sheet {
    let example = Example::new("av bv vz", 4, 3);
    let discs = [1, 2].map(Disc::colored);
    let mut figure = example.figure(64.0, &discs);
    figure.write(
        point(MIDDLE, 128.0),
        "The edge from $a$ gives $1 − v$. That from $b$ multiplies it:",
        NOTE,
    );
    figure.write(point(MIDDLE, 158.0), "$(1 − v)(2 − v) = 2 − 3v + v²$", LARGE);
    figure.write(point(MIDDLE, 188.0), "coefficients: *2*, *−3* and *1*", BODY);
    let value = |color: u8| (1 - i64::from(color)) * (2 - i64::from(color));
    let line = |color: u8| {
        let own =
            Cell::number(value(color), format!("$2 − 3·{color} + {color}² = {}$", value(color)));
        Row::new(&[color], [vec![own.bold()], example.cells(&[color])].concat())
    };
    let terms = |column| [1, 2, 3, 4].map(|color| (value(color), example.entry(&[color], column)));
    let sum = |column| {
        let cell =
            Cell::number(total(&terms(column)), format!("${}$", weighted_sum(&terms(column))));
        cell.bold().inked(Ink::Accent).shown_if(column == 0 || turn.is_answered())
    };
    let mut rows = Vec::from([1, 2, 3, 4].map(line));
    rows.push(Row::named("sums", vec![Cell::text(""), sum(0), sum(1)]).ruled());
    let mut columns = example.table_columns(70.0);
    columns.insert(0, Column::new("worth", 90.0));
    figure.table(228.0, "v", &columns, &rows);
    figure.conclude("*Three coefficients become two sums.* All weights are 1.");
    let text = [
        "A vertex can wait for its color, which may take fewer numbers. Leave $v$ unknown, and multiply \
         out its finished edges' differences. The table adds up the *coefficients* over all colorings of \
         $a$ and $b$. We show one coloring.",
        "To *switch* to sums, put in each color, and add up the columns as before.",
    ];
    let blank = Blank::new("sum", total(&terms(1)), format!("${}$.", weighted_sum(&terms(1))));
    Sheet::new(figure, &text, Task::numbers(turn, "What is the sum for column $v$?", &[blank]))
}

pub fn square_root(turn: &Turn) -> Sheet {
    const DEGREE: usize = 4;
    let done = usize::from(turn.knobs[0]);
    let left = ["av", "bv", "cv", "ev"].into_iter().take(done);
    let right = ["vw", "vx", "vy", "vz"].into_iter().take(DEGREE - done);
    let example = Example::new(&joined(left.chain(right), " "), 5, done + 1);
    let width = |done| {
        Form::Isolation.axis(example.layout().graph(), 5, usize::from(turn.knobs[0]), done).width
    };
    let mut figure = example.figure(90.0, &[]);
    let row = |edges: usize| {
        let cells = vec![
            Cell::number(edges + 1, format!("One for each power of $v$ from 0 to {edges}.")),
            Cell::number(
                DEGREE - edges + 1,
                format!("One for each power of $v$ from 0 to {}.", DEGREE - edges),
            ),
            Cell::number(width(edges), "The smaller of the two.").bold().inked(Ink::Accent),
        ];
        Row::named(&format!("{edges} done"), cells).framed((edges == done).then_some(Ink::Accent))
    };
    let columns = [("coefficients", 150.0), ("sums", 90.0), ("fewer", 90.0)];
    let columns = columns.map(|(heading, width)| Column::new(heading, width));
    figure.table(178.0, "", &columns, &Vec::from_iter((0..=DEGREE).map(row)));
    let [without, with] = [DEGREE + 1, width(DEGREE / 2)];
    for (y, name, each) in [(364.0, "Without", without), (394.0, "With", with)] {
        let (edges, bound) = (each - 1, 1 << (each - 1));
        let line = format!("{name} switching: *{each}* ≤ $2^{edges} = {bound}$");
        figure.write(point(MIDDLE, y), &line, LARGE);
    }
    let [wide, narrow] = [without, with].map(|each| format!("${each}^6 = {}$", each.pow(6)));
    figure.write(point(MIDDLE, 424.0), &format!("Six such vertices: {wide}, or {narrow}"), LARGE);
    let text = [
        "With 4 edges to come, $v$ starts with 5 sums. If it keeps coefficients until half way, it \
         never needs more than 3.",
        "$m$ edges need $m + 1$ numbers, at most $2^m$. Switching halves $m$, which takes the \
         *square root* of that bound: 16 becomes 4. The true size, already smaller, falls less.",
    ];
    let blank =
        Blank::new("numbers", 6 / 2 + 1, "At worst 3 are done and 3 to come: $6/2 + 1 = 4$.")
            .with_slip(6 + 1, "never switches")
            .with_slip(6 / 2, "leaves out the power 0");
    let prompt = "At most how many numbers does a vertex with 6 edges need?";
    Sheet::new(figure, &text, Task::numbers(turn, prompt, &[blank]))
}
