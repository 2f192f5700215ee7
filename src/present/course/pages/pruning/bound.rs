//! How many rows are left.

use crate::graph::plane::point;
use crate::graph::words::{count, superscript};
use crate::present::course::example::Example;
use crate::present::course::figure::{
    BODY, Cell, Column, Disc, Figure, LARGE, MIDDLE, NOTE, Row, area,
};
use crate::present::course::markup::joined;
use crate::present::course::page::Sheet;
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::{Ink, Shape};

/// Enough that no power of a color depends on the lower ones.
const COLORS: u8 = 5;

/// "(2 + 1)(1 + 1)".
fn factors(example: &Example) -> String {
    example.cut.left.iter().map(|end| format!("({} + 1)", end.degree)).collect()
}

/// `a` and `b` with so many crossing edges, each to a vertex of its own.
fn two_fans(degrees: &[u8]) -> Example {
    let of_a = ["au", "av", "aw"].into_iter().take(degrees[0].into());
    let of_b = ["bx", "by", "bz"].into_iter().take(degrees[1].into());
    Example::new(&joined(of_a.chain(of_b), " "), COLORS, 2)
}

pub fn columns(turn: &Turn) -> Sheet {
    let example = two_fans(&turn.knobs);
    let mut figure = example.figure(90.0, &[]);
    for (knob, (name, x)) in [("a", 125.0), ("b", 355.0)].into_iter().enumerate() {
        let edges = turn.knobs[knob];
        let label = format!("${name}$ has {}", count(edges.into(), "edge"));
        figure.switch(area(x, 172.0, 180.0, 38.0), &label, vec![(knob, edges % 3 + 1)]);
    }
    let [across, down] = [0, 1].map(|knob| f64::from(turn.knobs[knob]));
    for column in 0..example.columns.count() {
        let powers = example.columns.digits(column);
        let x = MIDDLE + 84.0 * (powers[0] as f64 - across / 2.0);
        let y = 300.0 + 45.0 * (powers[1] as f64 - down / 2.0);
        figure.plaque(area(x, y, 78.0, 39.0), &example.heading(column), LARGE, Ink::Wash);
    }
    figure.conclude(&format!("${} = {}$ columns", factors(&example), example.columns.count()));
    let text = [
        "A vertex with $m$ crossing edges is in $m$ factors, so its color has the powers 0 to $m$. \
         A column of $L$ picks one of these $m + 1$ for each vertex.",
        "No kept row is a combination of the others. So by linear algebra, there are no more kept \
         rows than columns.",
    ];
    let asked = two_fans(&[3, 2]);
    let most = asked.columns.count();
    let blank = Blank::new("rows", most as i64, format!("${} = {most}$ columns.", factors(&asked)))
        .with_slip(3 * 2, "leaves out the power 0")
        .with_slip(4 + 3, "adds the choices, which multiply");
    let prompt = "If $a$ had 3 crossing edges and $b$ had 2, at most how many rows are kept?";
    Sheet::new(figure, &text, Task::numbers(turn, prompt, &[blank]))
}

/// Each knob is the left end of one of four edges.
pub fn doubling(turn: &Turn) -> Sheet {
    const LEFT: [&str; 4] = ["a", "b", "c", "e"];
    const RIGHT: [&str; 4] = ["w", "x", "y", "z"];
    let left_of = |edge: usize| usize::from(turn.knobs[edge]) - 1;
    let edges = (0..4).map(|edge| [LEFT[left_of(edge)], RIGHT[edge]].concat());
    let mut used = turn.knobs.clone();
    used.sort_unstable();
    used.dedup();
    let example = Example::new(&joined(edges, " "), COLORS, used.len());
    let y = |place: usize| 32.0 + 46.0 * place as f64;
    let mut figure = Figure::default();
    figure.cut(point(10.0, 4.0), point(225.0, 198.0), used.len());
    for edge in 0..4 {
        figure.draw(Shape::line(
            point(165.0, y(left_of(edge))),
            point(290.0, y(edge)),
            Ink::Accent,
            2.8,
        ));
    }
    for place in 0..4 {
        let degree = (0..4).filter(|&edge| left_of(edge) == place).count();
        figure.vertex(point(165.0, y(place)), LEFT[place], Disc::default());
        figure.vertex(point(290.0, y(place)), RIGHT[place], Disc::default());
        figure.write(point(132.0, y(place)), &count(degree, "edge"), NOTE.end());
        let next = vec![(place, turn.knobs[place] % 4 + 1)];
        figure.button(
            area(395.0, y(place), 140.0, 36.0),
            &format!("move edge {}", place + 1),
            next,
        );
    }
    let (columns, size) = (example.columns.count(), example.cut.size());
    figure.write(point(MIDDLE, 232.0), &format!("${} = {columns}$", factors(&example)), LARGE);
    let line =
        |value: fn(usize) -> usize| (1..=4).map(|d| Cell::text(value(d).to_string())).collect();
    let headings = [1, 2, 3, 4].map(|degree| Column::new(&format!("$m = {degree}$"), 74.0));
    let rows = [Row::named("$m + 1$", line(|d| d + 1)), Row::named("", line(|d| 1 << d))];
    figure.table(295.0, "", &headings, &rows);
    figure.write(point(66.0, 355.0), "$2^m$", LARGE.start().inked(Ink::Muted));
    let bound = 1 << size;
    figure.write(
        point(MIDDLE, 420.0),
        &format!("*At most 2{} = {bound} rows are kept.*", superscript(size)),
        BODY,
    );
    let text = [
        "Always $m + 1 ≤ 2^m$. Multiply that over the left vertices: if $k$ edges cross, $L$ has at \
         most $2^k$ columns.",
        "So no table keeps more than $2^cutwidth$ rows. *The number of colors is nowhere in it.*",
    ];
    let status = match columns == bound {
        true => format!("With no left end shared, there are exactly $2^{size}$."),
        false => format!("That makes {columns}. Edges that share a left end cost less."),
    };
    let prompt = "Move the four edges so that $L$ gets as many columns as it can.";
    Sheet::new(figure, &text, Task::goal(turn, prompt, columns == bound, &status))
}
