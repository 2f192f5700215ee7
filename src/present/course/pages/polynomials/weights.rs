//! The sum over all colorings of one edge, and weights that keep it from cancelling.

use crate::Color;
use crate::graph::plane::point;
use crate::graph::words::{grouped, minus};
use crate::present::course::example::Example;
use crate::present::course::figure::{Arcs, BODY, Cell, Column, Figure, LARGE, MIDDLE, NOTE, Row};
use crate::present::course::markup::{dots, total, weighted_sum};
use crate::present::course::page::Sheet;
use crate::present::course::task::{Blank, Task, Turn};
use crate::solve::algebra::radix::digits;

const COLORINGS: [[Color; 2]; 4] = [[1, 1], [1, 2], [2, 1], [2, 2]];

pub fn one_edge() -> Example {
    Example::new("ab", 2, 1)
}

fn product([a, b]: [Color; 2]) -> i64 {
    i64::from(a) - i64::from(b)
}

fn product_cell(coloring @ [a, b]: [Color; 2]) -> Cell {
    Cell::number(product(coloring), format!("${a} − {b} = {}$", product(coloring)))
}

/// The edge, with no cut.
fn edge() -> Figure {
    let mut figure = Figure::default();
    figure.arcs(&Arcs { layout: one_edge().layout(), cut: None, discs: &[], baseline: 58.0 });
    figure
}

/// Writes what belongs to each color beside its vertex. `values` are those of `a`, then of `b`.
pub fn beside(figure: &mut Figure, verb: &str, values: &[String]) {
    for (index, value) in values.iter().enumerate() {
        let at = point(if index < 2 { 6.0 } else { 350.0 }, 42.0 + 34.0 * (index % 2) as f64);
        let style = if value.contains('^') { LARGE } else { BODY };
        figure.write(at, &format!("[{}] {verb}{value}", index % 2 + 1), style.start());
    }
}

/// The weights of a coloring's two vertices.
fn chosen<T: Copy>(weights: &[T], [a, b]: [Color; 2]) -> [T; 2] {
    [weights[usize::from(a) - 1], weights[usize::from(b) + 1]]
}

/// Each coloring's weight and its product.
fn terms(weights: &[u8]) -> [(i64, i64); 4] {
    COLORINGS.map(|coloring| {
        (chosen(weights, coloring).map(i64::from).iter().product(), product(coloring))
    })
}

pub fn plain_sum(turn: &Turn) -> Sheet {
    let products = COLORINGS.map(product);
    let sum: i64 = products.iter().sum();
    let working = format!("$0 + ({}) + {} + 0 = {sum}$.", products[1], products[2]);
    let row = |coloring| {
        let kind = if product(coloring) == 0 { "clashes" } else { "proper" };
        Row::new(&coloring, vec![product_cell(coloring), Cell::text(kind)])
    };
    let mut rows = Vec::from(COLORINGS.map(row));
    rows.push(
        Row::named("sum", vec![Cell::number(sum, &working).bold().shown_if(turn.is_answered())])
            .ruled(),
    );
    let mut figure = edge();
    figure.table(
        170.0,
        "ab",
        &[Column::new("product $a − b$", 150.0), Column::new("", 100.0)],
        &rows,
    );
    if turn.is_answered() {
        figure.conclude("*The proper colorings cancel each other.*");
    }
    let text = [
        "Finding combinations among $r$ rows takes up to $r³$ steps. A second algorithm does \
         without. It adds up, over all colorings, the product for *all* edges.",
        "A coloring with a clash adds 0. So a sum that is not 0 proves that some coloring is \
         proper.",
    ];
    let blank =
        Blank::new("sum", sum, format!("{working} That proves nothing, though two are proper."))
            .with_slip(2, "counts the proper colorings, and ignores their signs");
    Sheet::new(
        figure,
        &text,
        Task::numbers(turn, "What is the sum for one edge and two colors?", &[blank]),
    )
}

/// Of all ways to choose four numbers from 1 to `most`, how many there are and how many pass.
fn tally(most: usize, passes: impl Fn(&[u8]) -> bool) -> (String, String) {
    let ways = most.pow(4) as u64;
    let way = |index| {
        Vec::from_iter(digits(index, [most; 4].into_iter()).iter().map(|&digit| digit as u8 + 1))
    };
    (grouped(ways), grouped((0..ways).filter(|&index| passes(&way(index))).count() as u64))
}

pub fn weighted(turn: &Turn) -> Sheet {
    let weights = &turn.knobs;
    let (terms, mut figure) = (terms(weights), edge());
    beside(
        &mut figure,
        "weighs ",
        &Vec::from_iter(weights.iter().map(|weight| format!("*{weight}*"))),
    );
    let row = |(coloring, (weight, product)): ([Color; 2], (i64, i64))| {
        let [of_a, of_b] = chosen(weights, coloring);
        let term =
            Cell::number(weight * product, format!("${}$", weighted_sum(&[(weight, product)])));
        Row::new(
            &coloring,
            vec![Cell::text(format!("${of_a}·{of_b} = {weight}$")), product_cell(coloring), term],
        )
    };
    let mut rows: Vec<_> = COLORINGS.into_iter().zip(terms).map(row).collect();
    let (sum, working) = (total(&terms), format!("${}$", weighted_sum(&terms[1..3])));
    rows.push(
        Row::named("sum", vec![Cell::text(""), Cell::text(""), Cell::number(sum, &working).bold()])
            .ruled(),
    );
    let columns = [("weight", 120.0), ("product", 100.0), ("multiplied", 110.0)];
    figure.table(170.0, "ab", &columns.map(|(heading, width)| Column::new(heading, width)), &rows);
    figure.conclude(if sum == 0 {
        "*They cancel.*"
    } else {
        "*Not 0, so a proper coloring exists.*"
    });
    let (ways, cancelling) = tally(9, |weights| total(&self::terms(weights)) == 0);
    let status = match sum {
        0 => format!(
            "Only {cancelling} of all {ways} choices cancel. With large random weights, almost none do."
        ),
        _ => format!("The sum is {}. Make the two proper colorings weigh the same.", minus(sum)),
    };
    let text = [
        "Give each color of each vertex a random *weight*. A coloring weighs its vertices' weights, \
         multiplied.",
        "To cancel, the weights must now solve an equation. Random ones hardly ever do.",
    ];
    Sheet::new(
        figure,
        &text,
        Task::goal(turn, "Try to pick weights that cancel.", sum == 0, &status),
    )
}

pub fn powers(turn: &Turn) -> Sheet {
    let exponent = |knobs: &[u8], coloring| chosen(knobs, coloring).iter().sum::<u8>();
    let ties = |knobs: &[u8]| exponent(knobs, [1, 2]) == exponent(knobs, [2, 1]);
    let mut figure = edge();
    beside(&mut figure, "", &Vec::from_iter(turn.knobs.iter().map(|power| format!("$t^{power}$"))));
    figure.write(point(MIDDLE, 160.0), "The two proper colorings", NOTE);
    for (coloring, y) in [([1, 2], 205.0), ([2, 1], 255.0)] {
        let ([of_a, of_b], sign) = (chosen(&turn.knobs, coloring), product(coloring));
        let term = format!("{}t^{}", if sign < 0 { "−" } else { "" }, of_a + of_b);
        let factors = format!("t^{of_a}·t^{of_b}·({} − {})", coloring[0], coloring[1]);
        figure.write(
            point(80.0, y),
            &format!("{} ${factors} = {term}$", dots(&coloring)),
            LARGE.start(),
        );
    }
    let [minus, plus] = [[1, 2], [2, 1]].map(|coloring| exponent(&turn.knobs, coloring));
    let sum = if minus == plus { "0".to_owned() } else { format!("t^{plus} − t^{minus}") };
    figure.write(point(MIDDLE, 330.0), &format!("sum = ${sum}$"), LARGE);
    figure.conclude(if minus == plus {
        "*A tie: they cancel.*"
    } else {
        "*The lowest power stands alone.*"
    });
    let (ways, tying) = tally(8, ties);
    let status = match minus == plus {
        true => format!("Only {tying} of all {ways} choices tie."),
        false => format!("Their exponents are {minus} and {plus}."),
    };
    let text = [
        "In the paper, each weight is a power of an unknown $t$. Its exponent is random, up to \
         twice the number of weights.",
        "By the *isolation lemma*, on any graph a single proper coloring then has the lowest power, \
         at least half of the time. Nothing can cancel it.",
    ];
    Sheet::new(
        figure,
        &text,
        Task::goal(turn, "Pick exponents that cancel.", minus == plus, &status),
    )
}
