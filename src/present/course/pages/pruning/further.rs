//! The whole matrices, elimination, and the two-sided bound.

use crate::Pruning;
use crate::graph::plane::point;
use crate::graph::words::minus;
use crate::present::course::example::{Example, TWO_EDGES};
use crate::present::course::figure::{BODY, Bar, Cell, Column, Figure, MIDDLE, NOTE, Row, area};
use crate::present::course::markup::{dots, joined};
use crate::present::course::page::Sheet;
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::Ink;
use crate::solve::pace;
use num_traits::Zero;

pub fn matrices(turn: &Turn) -> Sheet {
    let example = Example::new(TWO_EDGES, 3, 2);
    let matrices = example.matrices();
    let shows_products = turn.knobs[0] == 1;
    let rights: Vec<_> =
        (0..matrices.columns).map(|column| matrices.right_coloring(column)).collect();
    let mut figure = Figure::default();
    let row = |index| {
        let left = matrices.left_coloring(index);
        let cell = |right: &Vec<_>| {
            let product = example.product(&left, right);
            let fit = if product == 0 { "clashes with" } else { "fits" };
            let cell = match shows_products {
                true => Cell::number(
                    product,
                    format!("${} = {product}$", example.factors(&left, right)),
                ),
                false => Cell::number(
                    u8::from(product != 0),
                    format!("{} {fit} {}.", dots(&left), dots(right)),
                ),
            };
            if product == 0 { cell.inked(Ink::Danger) } else { cell.bold() }
        };
        Row::new(&left, rights.iter().map(cell).collect())
    };
    let columns: Vec<_> = rights.iter().map(|_| Column::new("", 43.0)).collect();
    figure.table(110.0, "ab", &columns, &Vec::from_iter((0..matrices.rows).map(row)));
    for (vertex, (name, y)) in [("$c$", 72.0), ("$d$", 100.0)].into_iter().enumerate() {
        figure.write(point(470.0, y), name, BODY);
        for (column, right) in rights.iter().enumerate() {
            figure.write(
                point(97.0 + 43.0 * column as f64, y),
                &dots(&right[vertex..=vertex]),
                NOTE,
            );
        }
    }
    let (name, other) = if shows_products { ("$M′$", "$M$") } else { ("$M$", "$M′$") };
    figure.button(
        area(MIDDLE, 24.0, 150.0, 38.0),
        &format!("show {other}"),
        vec![(0, 1 - turn.knobs[0])],
    );
    let ranks = pace::finish(async |pace| matrices.ranks(pace).await);
    let [fitting, product] = [ranks.fitting, ranks.product].map(Option::unwrap_or_default);
    figure.conclude(&format!(
        "{name} has *rank {}*.",
        if shows_products { product } else { fitting }
    ));
    let text = [
        "Set every left coloring against every right one. The matrix $M$ has 1 where they fit, and \
         $M′$ has their product. The zeros are the same.",
        "The rank counts the rows that remain when all combinations are gone. $M′$ is $L$ times $R$, \
         the matrix with a right coloring's “times” line in each column.",
    ];
    let choices = [
        (
            "$M$".to_owned(),
            fitting < product,
            format!("$M$ has rank {fitting}, so none of its rows is a combination."),
        ),
        (
            "$M′$".to_owned(),
            product < fitting,
            format!("Its rank is {product}, as $L$ has only {} columns.", matrices.monomials),
        ),
    ];
    Sheet::new(figure, &text, Task::choice(turn, "Which matrix lets more rows go?", &choices))
}

pub fn elimination(turn: &Turn) -> Sheet {
    let example = Example::new(TWO_EDGES, 3, 2);
    let trace = example.run(Pruning::Reduce);
    let (tables, current) = (trace.at(2), usize::from(turn.knobs[0]) - 1);
    let own = tables.candidates.row(current);
    let combination = example.combination(&trace, current);
    let mut rows = Vec::new();
    for (index, row) in tables.candidates.rows().enumerate() {
        let taken = combination.terms.iter().find(|term| tables.kept_index(index) == Ok(term.kept));
        let fate = match (taken, tables.kept_index(index)) {
            _ if index > current => Cell::text(""),
            (Some(term), _) => {
                Cell::text(format!("take × {}", minus(term.coefficient.exact()))).inked(Ink::Accent)
            }
            (_, Ok(_)) => Cell::text("kept").inked(Ink::Muted),
            (_, Err(_)) => Cell::text("pruned").inked(Ink::Danger),
        };
        let cells = [example.cells(row), vec![fate]].concat();
        rows.push(Row::new(row, cells).framed((index == current).then_some(Ink::Accent)));
    }
    let stages = combination
        .remainders(&example.columns, example.columns.count(), own, |kept| tables.kept_row(kept));
    let rest = stages.last().cloned().unwrap_or_default();
    let cell = |(column, left)| {
        let taken = combination.terms.iter().map(|term| {
            format!(
                " − ({})·{}",
                term.coefficient.exact(),
                example.entry(tables.kept_row(term.kept), column)
            )
        });
        Cell::number(
            left,
            format!("${}{} = {left}$", example.entry(own, column), joined(taken, "")),
        )
        .bold()
    };
    rows.push(Row::named("rest", rest.iter().enumerate().map(cell).collect()).ruled());
    let mut columns = example.table_columns(60.0);
    columns.push(Column::new("", 120.0));
    let mut figure = example.figure(58.0, &[]);
    figure.table(150.0, "ab", &columns, &rows);
    let new = rest.iter().position(|left| !left.is_zero());
    let status = match new {
        Some(column) => {
            format!("Column {} has a rest, so {} is kept.", example.heading(column), dots(own))
        }
        None => format!("Nothing is left, so {} is a combination.", dots(own)),
    };
    figure.conclude(&status);
    let text = [
        "*Gaussian elimination* goes through the rows of $L$ in turn. From each it takes away \
         multiples of the kept rows, to clear as many columns as it can.",
        "If the rest is all zeros, the row was their combination, and is pruned.",
    ];
    Sheet::new(
        figure,
        &text,
        Task::goal(turn, "Slide to a row that is pruned.", new.is_none(), &status),
    )
}

pub fn two_sided(turn: &Turn) -> Sheet {
    let example = Example::new("az bz cz", 5, 3);
    let mut figure = example.figure(110.0, &[]);
    figure.write(point(MIDDLE, 195.0), "product = $(a − z)(b − z)(c − z)$", BODY);
    let [left, right] =
        [Pruning::Reduce, Pruning::TwoSided].map(|pruning| example.rows(pruning).len());
    let bar = |name: &str, value, ink, working: &str| Bar {
        name: name.to_owned(),
        value,
        ink,
        working: format!("${working} = {value}$"),
    };
    let mut bars = vec![bar("by the left", left, Ink::AccentSoft, "(1 + 1)(1 + 1)(1 + 1)")];
    bars.extend(turn.is_answered().then(|| bar("by the right", right, Ink::Accent, "3 + 1")));
    figure.write(point(MIDDLE, 255.0), "Rows that are kept", NOTE);
    figure.bars(300.0, 48.0, left, &bars);
    let text = [
        "The columns could just as well be powers of the right side's colors. When edges meet on \
         the right, that takes fewer columns.",
        "The app's *Two-sided* algorithm stays within the smaller count. Jansen and Nederlof's \
         paper, which these lessons follow, counts from the left.",
    ];
    let blank = Blank::new("columns", right as i64, "They are $1$, $z$, $z²$ and $z³$.")
        .with_slip(3, "leaves out the power 0")
        .with_slip(left as i64, "counts by the left side");
    Sheet::new(
        figure,
        &text,
        Task::numbers(turn, "How many columns do the powers of $z$ make?", &[blank]),
    )
}
