//! Pruning in a whole run: the answer survives, and with few colors nothing goes.

use crate::graph::plane::point;
use crate::present::course::example::Example;
use crate::present::course::figure::{Arcs, BODY, Cell, Column, Figure, MIDDLE, Row};
use crate::present::course::markup::dots;
use crate::present::course::page::Sheet;
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::Ink;
use crate::{Color, Pruning};

pub fn later(turn: &Turn) -> Sheet {
    let example = Example::new("ab bc cd", 4, 0);
    let trace = example.run(Pruning::Reduce);
    let mut coloring: Vec<Color> = vec![4, 3, 2, 1];
    let mut rows = vec![Row::new(&coloring, vec![Cell::text(""), Cell::text("a proper coloring")])];
    for cut in 1..coloring.len() {
        // On a path, a row is the color of the last finished vertex.
        let (tables, own, next) = (trace.at(cut), coloring[cut - 1], coloring[cut]);
        let name = example.label(cut - 1);
        let mut words = format!("${name}$ = [{own}] is kept");
        if tables.kept_rows().all(|row| row != [own]) {
            let fitting =
                tables.kept_rows().position(|row| row != [next]).expect("a kept row fits");
            coloring.splice(..cut, trace.prefix_coloring(cut, tables.kept[fitting] as usize));
            words = format!("${name}$ = [{own}] is gone, but [{}] fits", coloring[cut - 1]);
        }
        let place = Cell::text(format!("after ${name}$")).inked(Ink::Muted);
        rows.push(Row::new(&coloring, vec![place, Cell::text(words)]));
    }
    let mut figure = Figure::default();
    figure.arcs(&Arcs { layout: example.layout(), cut: None, discs: &[], baseline: 70.0 });
    figure.write(
        point(MIDDLE, 150.0),
        &format!("At each cut, only {} and {} are kept.", dots(&[1]), dots(&[2])),
        BODY,
    );
    figure.table(210.0, "abcd", &[Column::new("cut", 86.0), Column::new("", 250.0)], &rows);
    figure.conclude("*Every line is a proper coloring.*");
    let text = [
        "At each cut, reduce drops the combinations, and extends only the kept rows. Can the answer \
         get lost later?",
        "Follow [4 3 2 1]. When its row is gone, a kept row fits the same right side. Swap in that \
         row's whole left side, which may recolor earlier vertices too, and go on.",
    ];
    let choices = [
        ("Some kept row can be completed", true, "Each swap keeps that true, up to the last cut."),
        ("The first coloring is kept", false, "[4 3 2 1] is gone at the very first cut."),
    ];
    Sheet::new(
        figure,
        &text,
        Task::choice(turn, "If a graph can be colored, what holds at every cut?", &choices),
    )
}

pub fn nothing(turn: &Turn) -> Sheet {
    let example = Example::new("ay az", turn.knobs[0], 1);
    let (all, kept) = (example.rows(Pruning::Naive), example.rows(Pruning::Reduce));
    let line = |row: &Vec<Color>| {
        let fate = match kept.contains(row) {
            true => Cell::text("kept").inked(Ink::Accent),
            false => Cell::text("pruned").inked(Ink::Danger),
        };
        Row::new(row, [example.cells(row), vec![fate]].concat())
    };
    let mut figure = example.figure(70.0, &[]);
    let mut columns = example.table_columns(70.0);
    columns.push(Column::new("", 100.0));
    figure.table(180.0, "a", &columns, &Vec::from_iter(all.iter().map(line)));
    figure.conclude(&format!(
        "{} colors, {} columns: *{} pruned*",
        all.len(),
        example.columns.count(),
        all.len() - kept.len()
    ));
    let text = [
        "Two edges can rule out any two colors. So of three colors, each may be the only one left.",
        "*Nothing is pruned* if each remembered vertex, with $m$ crossing edges, has at most $m + 1$ colors.",
    ];
    let prunes = |&colors: &Color| {
        let fan = Example::new("aw ax ay az", colors, 1);
        fan.rows(Pruning::Reduce).len() < colors.into()
    };
    let least = (1..).find(prunes).unwrap_or_default();
    let blank = Blank::new(
        "colors",
        least.into(),
        "There are $4 + 1 = 5$ columns, so the sixth row is the first to go.",
    )
    .with_slip(5, "gives as many rows as columns");
    let prompt = "If $a$ had 4 crossing edges, from how many colors on is a row pruned?";
    Sheet::new(figure, &text, Task::numbers(turn, prompt, &[blank]))
}
